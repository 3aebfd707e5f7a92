package reason

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file chooses the facts that a branch is told.

const (
	maxRounds   = 4  // of the facts that bring new expressions without end
	maxDescents = 12 // calls unfolded on values that were split, since the next split makes the smaller call as large again
	maxFinite   = 16 // values of a sort whose constructors are tried for a disequality
)

// topic is an expression, with what has been said about it in a branch.
type topic struct {
	x      term.Expr
	aspect aspect
}

type aspect uint8

const (
	meaning aspect = iota // the kernel's fact
	stated                // it is itself the claim
	result                // of a call: that it lies in its sort
	body                  // of a call
)

// isNew reports whether the branch meets a topic for the first time.
func (s *search) isNew(x term.Expr, a aspect) bool {
	t := topic{x, a}
	if s.met[t] {
		return false
	}
	s.met[t], s.trail = true, append(s.trail, t)
	return true
}

// tell adds the fact about x, unless the branch has had it.
func (s *search) tell(queue []*step, x term.Expr) []*step {
	if s.isNew(x, meaning) {
		queue = append(queue, s.fact(x))
	}
	return queue
}

func (s *search) constants() (queue []*step) {
	for i := range s.s.Signature().Constants {
		queue = s.tell(queue, s.s.Expr(term.Numbered(term.ExprConstant, int64(i))))
	}
	return queue
}

// split says that the first piece of a list is empty or has a head, or that a value has a constructor.
func (s *search) split(queue []*step, x term.Expr) []*step {
	if n := s.s.ExprNode(x); n.Op == term.ExprAppend {
		x = n.Operands[0]
	}
	switch op := s.op(x); {
	case op == term.ExprCons, op == term.ExprEmpty, op == term.ExprConstruct, op == term.ExprEach:
		return queue
	case op == term.ExprRange:
		return s.tell(queue, x)
	case s.kind(x) == term.ListKind:
		return s.tell(queue, s.node(term.ExprHead, x))
	default:
		first := s.s.Signature().ConstructorsOf(s.s.SortOf(s.s.TypeOf(x)))[0]
		return s.tell(queue, s.s.Expr(term.Numbered(term.ExprIs, int64(first), x)))
	}
}

// plainFacts gives those that are nearly always needed, and come to an end.
func (s *search) plainFacts(parts []term.Expr) (queue []*step) {
	for _, x := range parts {
		switch n := s.s.ExprNode(x); n.Op {
		case term.ExprConstant:
			queue = append(queue, s.constants()...)
		case term.ExprMin, term.ExprMax, term.ExprAbs:
			queue = s.tell(queue, x)
		case term.ExprDiv, term.ExprMod:
			queue = s.tell(queue, s.node(term.ExprDiv, n.Operands[0], n.Operands[1]))
		case term.ExprLength:
			queue = s.tell(queue, x)
		case term.ExprHead, term.ExprTail, term.ExprField:
			queue = s.split(queue, n.Operands[0])
		case term.ExprCall:
			if f := s.function(int(n.Number)); f.result != nil && s.isNew(x, result) {
				queue = append(queue, s.instance(f.result, s.s.Items(n.Operands[0])))
			}
		default:
		}
	}
	for _, rule := range s.rules {
		if kind := s.kind(rule.from); s.isBuilt(rule.from) && kind != term.TupleKind {
			queue = s.congruent(queue, rule, func(x term.Expr) term.Expr { return s.node(term.ExprLength, x) })
		}
	}
	return queue
}

// congruent puts both sides of an equality in one context, where normal forms would hide them from the rule.
func (s *search) congruent(queue []*step, by rule, context func(term.Expr) term.Expr) []*step {
	to := s.s.ExprNode(by.claim).Operands[1]
	claim := s.node(term.ExprEqual, context(by.from), context(to))
	if conditions := []term.Expr{s.s.Not(claim), by.claim}; s.isNew(claim, stated) && s.a.Contradicts(conditions, nil) {
		queue = append(queue, derive(claim, conditions, by.step))
	}
	return queue
}

// lateFacts gives those that come to an end, but bring many cases.
func (s *search) lateFacts(parts []term.Expr) (queue []*step) {
	for _, x := range parts {
		switch n := s.s.ExprNode(x); n.Op {
		case term.ExprIndex:
			if queue = s.tell(queue, x); s.kind(n.Operands[0]) == term.ListKind && n.Operands[1] == s.s.Int(0) {
				queue = s.split(queue, n.Operands[0])
			}
		case term.ExprMember:
			queue = s.tell(queue, x)
		case term.ExprWithin:
			if s.kind(n.Operands[0]) == term.Symbol {
				queue = s.tell(queue, x)
			}
		case term.ExprCall:
			if !s.met[topic{x, body}] && s.shrinks(x) {
				queue = s.unfold(queue, x)
			}
		default:
		}
	}
	if len(queue) > 0 {
		return queue
	}
	for _, rule := range s.rules {
		switch n, holds := s.atom(rule.literal); {
		case n.Op == term.ExprForall && !holds:
			queue = s.tell(queue, rule.from)
		case n.Op == term.ExprEqual && !holds:
			queue = s.difference(queue, rule.from)
		}
	}
	return queue
}

// difference says how two unequal values with parts can differ.
func (s *search) difference(queue []*step, equality term.Expr) []*step {
	n := s.s.ExprNode(equality)
	l, r := n.Operands[0], n.Operands[1]
	switch s.kind(l) {
	case term.StructKind:
		if s.isBuilt(l) || s.isBuilt(r) || s.s.Count(s.s.SortOf(s.s.TypeOf(l))) <= maxFinite {
			queue = s.split(s.split(queue, l), r)
		}
	case term.SetKind, term.BagKind, term.MapKind:
		queue = s.tell(queue, equality)
	case term.ListKind:
		if s.op(l) == term.ExprUpdate || s.op(r) == term.ExprUpdate {
			queue = s.tell(queue, equality)
		}
	default:
	}
	return queue
}

// endlessFacts gives a round of those that may bring new expressions, and so more facts, for ever.
func (s *search) endlessFacts(parts []term.Expr) (queue []*step) {
	if s.rounds >= maxRounds {
		return nil
	}
	for _, x := range parts {
		switch n := s.s.ExprNode(x); n.Op {
		case term.ExprCall:
			queue = s.unfold(queue, x)
		case term.ExprPower:
			queue = s.tell(queue, x)
		case term.ExprMultiply:
			queue = s.signs(queue, x)
		default:
		}
	}
	for _, rule := range s.rules {
		queue = s.commonFactors(queue, rule.literal, parts)
		switch n, holds := s.atom(rule.literal); {
		case n.Op == term.ExprForall && holds:
			queue = s.instances(queue, rule.from, parts)
		case n.Op == term.ExprWithin && !holds && s.kind(n.Operands[0]) == term.StructKind:
			queue = s.split(queue, n.Operands[0])
		case n.Op == term.ExprEqual && s.kind(n.Operands[0]) == term.ListKind && (!holds || s.isBuilt(rule.from)):
			queue = s.byPieces(queue, n, holds, parts)
		case n.Op == term.ExprEqual && holds && s.isBuilt(rule.from) && s.kind(rule.from) != term.StructKind:
			queue = s.byElements(queue, rule, parts)
		}
	}
	if queue = append(queue, s.lemmaInstances(parts)...); len(queue) > 0 {
		s.rounds++
	}
	return queue
}

// byPieces splits the lists of an equality that is not solved. Where it is denied, that helps only
// if something is known of their lengths.
func (s *search) byPieces(queue []*step, equality term.ExprNode, holds bool, parts []term.Expr) []*step {
	for i, side := range equality.Operands[:2] {
		pieces := s.a.Pieces(side)
		if len(pieces) > 0 && s.op(equality.Operands[1-i]) != term.ExprEmpty &&
			(holds || s.op(pieces[0]) == term.ExprRange || slices.Contains(parts, s.node(term.ExprLength, pieces[0]))) {
			queue = s.split(queue, side)
		}
	}
	return queue
}

// byElements reads an equality of sets, bags or maps at each element in play.
func (s *search) byElements(queue []*step, by rule, parts []term.Expr) []*step {
	for _, e := range s.elements(parts, s.s.PartTypes(s.s.TypeOf(by.from))[0]) {
		queue = s.congruent(queue, by, func(x term.Expr) term.Expr { return s.node(term.ExprMember, e, x) })
		if s.kind(by.from) != term.SetKind {
			queue = s.congruent(queue, by, func(x term.Expr) term.Expr { return s.node(term.ExprIndex, x, e) })
		}
	}
	return queue
}

// elements lists what is used as an element, a position or a key of this type, and its parameters.
func (s *search) elements(parts []term.Expr, of term.SortID) (found []term.Expr) {
	for _, x := range parts {
		switch n := s.s.ExprNode(x); {
		case n.Op == term.ExprMember, n.Op == term.ExprCons:
			x = n.Operands[0]
		case n.Op == term.ExprIndex, n.Op == term.ExprUpdate:
			x = n.Operands[1]
		case n.Op == term.ExprCall && len(s.s.Items(n.Operands[0])) == 1:
			x = s.s.Items(n.Operands[0])[0]
		case n.Op != term.ExprParameter && (n.Op != term.ExprHead || s.op(n.Operands[0]) != term.ExprEach):
			continue
		}
		if s.s.TypeOf(x) == of && !slices.Contains(found, x) {
			found = append(found, x)
		}
	}
	return found
}

// instances applies a condition on all the elements of a list to those in play that may be among them.
func (s *search) instances(queue []*step, forall term.Expr, parts []term.Expr) []*step {
	n := s.s.ExprNode(forall)
	for _, e := range s.elements(parts, s.s.TypeOf(n.Operands[0])) {
		if member := s.reduced(s.node(term.ExprMember, e, n.Operands[1])); member != term.False && s.op(member) != term.ExprMember {
			queue = s.tell(queue, s.s.Tuple(forall, e))
		}
	}
	return queue
}

func (s *search) unfold(queue []*step, call term.Expr) []*step {
	n := s.s.ExprNode(call)
	if f := s.function(int(n.Number)); f.unfolding != nil && s.isNew(call, body) {
		queue = append(queue, s.instance(f.unfolding, s.s.Items(n.Operands[0])))
	}
	return queue
}

// shrinks reports whether unfolding a call leaves only smaller calls of recursive functions.
func (s *search) shrinks(call term.Expr) bool {
	if f := s.function(int(s.s.ExprNode(call).Number)); f.unfolding == nil || !f.recursive {
		return true
	}
	if s.descents == maxDescents {
		return false
	}
	shrinks := !slices.ContainsFunc(s.calls(s.a.Normal(s.bodyOf(call))), func(inner term.Expr) bool {
		return s.function(int(s.s.ExprNode(inner).Number)).recursive && s.a.Size(inner) >= s.a.Size(call)
	})
	if shrinks && s.some(call, func(n term.ExprNode) bool { return n.Op == term.ExprTail || n.Op == term.ExprField }) {
		s.descents++
	}
	return shrinks
}
