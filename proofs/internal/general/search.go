package general

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// search looks for one recursive specification that both sides of a pair solve. It goes depth first,
// and takes each pair that it is working on for true. If one fails, it forgets what rests on that.
type search struct {
	*attempt
	relation term.Relation
	nodes    []*node
	open     []*node // those being worked on, the oldest first
	stated   []*node // those that the user has stated
	outlined map[[2]uint64][]*node
	failed   map[pairKey]bool
}

// node is a pair that the specification has an unknown for.
type node struct {
	fact
	plan      *plan
	uses      []*node     // those that have a hole in the plan
	measure   []term.Expr // that the user has given
	forgotten bool
}

type pairKey struct {
	given    term.Expr
	sides    [2]term.ID
	strength strength
}

func (a *attempt) newSearch(relation term.Relation) *search {
	return &search{attempt: a, relation: relation, outlined: map[[2]uint64][]*node{}, failed: map[pairKey]bool{}}
}

// shaped brings the sides of a pair into shape.
func (s *search) shaped(p pair) (_ pair, into [2]kernel.Theorem) {
	for side, t := range p.sides {
		q := s.Shape(p.given, t)
		p.sides[side], into[side] = q.Right(), s.lift(p.strength, q)
	}
	return p, into
}

// settle finds a plan by any means.
func (s *search) settle(p pair) *plan {
	p, into := s.shaped(p)
	found := s.recognise(p)
	if found == nil && s.rewrites {
		found = s.byRewriting(p)
	}
	if found == nil && s.divides {
		found = s.byParts(p, (*search).settle)
	}
	if found == nil {
		found = s.byNewNode(p)
	}
	return s.via(into, found)
}

// quickly finds a plan that needs no new node.
func (s *search) quickly(p pair) *plan {
	p, into := s.shaped(p)
	return s.via(into, s.recognise(p))
}

func (s *search) recognise(p pair) *plan {
	if same := s.proved(p.sides[1], s.Equate(p.given, p.sides[0], p.sides[1])); same != nil && s.maySkip(p) {
		return s.weakened(p.strength, same)
	}
	if found := s.byKnown(p); found != nil {
		return found
	}
	return s.byParts(p, (*search).quickly)
}

func (s *search) outline(p pair) [2]uint64 {
	return [2]uint64{s.Outline(p.sides[0]).Hash, s.Outline(p.sides[1]).Hash}
}

func (s *search) byNewNode(p pair) *plan {
	wide := s.widened(p)
	key := pairKey{s.Store.Tuple(wide.given...), wide.sides, wide.strength}
	if s.failed[key] || s.keepsGrowing(wide) {
		return nil
	}
	first := len(s.nodes)
	n := s.newNode(wide)
	found := s.byInstance(&n.fact, p)
	if found == nil || !s.work(n, s.expand) {
		s.forget(first)
		s.failed[key] = true
		return nil
	}
	return found
}

// forget drops the node at this position, and the later ones whose plans lead to it.
func (s *search) forget(position int) {
	users := map[*node][]*node{}
	for _, user := range s.nodes[position+1:] {
		for _, used := range user.uses {
			users[used] = append(users[used], user)
		}
	}
	s.Meter.Spend(len(users) / 8)
	for lost := []*node{s.nodes[position]}; len(lost) > 0; lost = lost[1:] {
		if !lost[0].forgotten {
			lost[0].forgotten, lost = true, append(lost, users[lost[0]]...)
		}
	}
	kept := slices.DeleteFunc(s.nodes[position:], func(n *node) bool { return n.forgotten })
	s.nodes = s.nodes[:position+len(kept)]
}

func (s *search) newNode(p pair) *node {
	parameters := s.parameters(p)
	n := &node{fact: fact{pair: p, patterns: p.sides, parameters: parameters, hole: s.Store.Hole(len(s.numbered), parameters)}}
	s.numbered, s.nodes = append(s.numbered, n), append(s.nodes, n)
	s.Meter.States(len(s.nodes))
	s.checkPace()
	if s.outlined[s.outline(p)] = append(s.outlined[s.outline(p)], n); len(s.open) == 0 {
		s.stated, n.measure = append(s.stated, n), s.measure
	}
	return n
}

// work finds the plan of a node, and reports whether there is one.
func (s *search) work(n *node, settle func(pair) *plan) bool {
	s.open = append(s.open, n)
	n.plan = settle(n.pair)
	if s.open = s.open[:len(s.open)-1]; n.plan != nil {
		s.holes(n.plan.template, func(_ term.ID, used *node, _ []term.Expr) { n.uses = append(n.uses, used) })
	}
	return n.plan != nil
}
