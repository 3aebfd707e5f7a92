package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// naive is the transition rules as they are written down: one data state at a time, with no
// pruning, no memory and no tidying of successors.
type naive struct {
	term.Model
	*term.Store
	rules *rules // for the operators that are defined by others
}

type naiveMove struct {
	events []term.Event
	next   term.ID
	hidden []term.Event
}

func (m naiveMove) to(next term.ID) naiveMove { return naiveMove{m.events, next, m.hidden} }

func (n naive) within(t term.ID, data []int64) []int64 {
	op, state, _ := n.Split(t)
	if op == term.First {
		_, state = n.FilterParts(state)
	}
	if (op == term.Run || op == term.First) && state != term.Nil {
		data, _ = n.StateParts(state)
	}
	return data
}

func (n naive) ends(t term.ID, data []int64) bool {
	switch op, p, q := n.Split(t); op {
	case term.Eps:
		return true
	case term.Guard:
		v, _ := n.Eval(n.GuardExpr(t), data)
		return v != 0
	case term.Choice:
		return n.ends(p, data) || n.ends(q, data)
	case term.Seq, term.Merge, term.Par, term.LeftPar:
		return n.ends(p, data) && n.ends(q, data)
	case term.Block, term.Hide, term.Run, term.First, term.Ends:
		return n.ends(q, n.within(t, data))
	case term.Name, term.Unless, term.New, term.Scope, term.Theta:
		return n.ends(n.rules.meaning(t), data)
	default:
		return false
	}
}

func (n naive) moves(t term.ID, data []int64) (moves []naiveMove) {
	switch op, p, q := n.Split(t); op {
	case term.Step:
		return []naiveMove{{withoutMatchedShadows(n.Events(t)), term.EpsID, nil}}
	case term.Choice:
		return append(n.moves(p, data), n.moves(q, data)...)
	case term.Seq:
		for _, m := range n.moves(p, data) {
			moves = append(moves, m.to(n.Make(op, m.next, q)))
		}
		if n.ends(p, data) {
			moves = append(moves, n.moves(q, data)...)
		}
	case term.Moves, term.Block, term.Hide, term.Run, term.First:
		for _, m := range n.moves(q, n.within(t, data)) {
			moves = append(moves, n.through(op, p, m)...)
		}
	case term.Merge, term.Par, term.Comm, term.LeftPar, term.LeftMerge, term.RightMerge:
		return n.parallel(op, p, q, data)
	case term.Name, term.Unless, term.New, term.Scope, term.Theta:
		return n.moves(n.rules.meaning(t), data)
	default:
	}
	return moves
}

func (n naive) through(op term.Op, param term.ID, m naiveMove) []naiveMove {
	if op == term.First {
		param, _ = n.FilterParts(param)
	}
	member := func(e term.Event) bool { return n.Contains(param, e) }
	switch {
	case op == term.Run:
		return n.run(param, m)
	case op == term.Hide:
		hidden := slices.DeleteFunc(slices.Clone(m.events), func(e term.Event) bool { return !member(e) })
		return []naiveMove{{slices.DeleteFunc(slices.Clone(m.events), member), n.Make(op, param, m.next), append(hidden, m.hidden...)}}
	case op == term.Moves, op == term.First && !slices.ContainsFunc(m.events, member):
		return []naiveMove{m}
	case op == term.Block && !slices.ContainsFunc(m.events, member) && !slices.ContainsFunc(m.events, term.Event.IsShadow):
		return []naiveMove{m.to(n.Make(op, param, m.next))}
	default:
		return nil
	}
}

func (n naive) run(state term.ID, m naiveMove) (moves []naiveMove) {
	values, mail := n.StateParts(state)
	var sent, effects []term.Event
	for _, e := range slices.DeleteFunc(slices.Clone(m.events), term.Event.IsShadow) {
		index, args := n.EventParts(e)
		action := n.Signature().Actions[index]
		if action.Receives != term.NoMailbox {
			i := slices.Index(mail, n.Event(action.Receives, args...))
			if i < 0 {
				return nil
			}
			mail = without(mail, i)
		}
		if action.Sends != term.NoMailbox {
			sent = append(sent, n.Event(action.Sends, args...))
		}
		if action.HasEffect {
			effects = append(effects, e)
		}
	}
	var apply func(effects []term.Event, values []int64)
	apply = func(effects []term.Event, values []int64) {
		if len(effects) == 0 {
			moves = append(moves, m.to(n.Make(term.Run, n.State(values, slices.Concat(mail, sent)), m.next)))
		}
		for i, e := range effects {
			apply(without(effects, i), n.Effect(e, values))
		}
	}
	apply(effects, values)
	return moves
}

func (n naive) parallel(op term.Op, p, q term.ID, data []int64) (moves []naiveMove) {
	theory := n.Signature().Theory
	if op == term.Merge && theory == term.Lockstep {
		return append(n.parallel(term.Par, p, q, data), n.parallel(term.Comm, p, q, data)...)
	}
	outlives := op == term.Par || op == term.LeftPar
	left, right := n.moves(p, data), n.moves(q, data)
	for _, m := range left {
		if op == term.Merge || op == term.LeftMerge {
			moves = append(moves, m.to(n.Make(term.Merge, m.next, q)))
		} else if outlives && n.ends(q, data) {
			moves = append(moves, m)
		}
	}
	for _, m := range right {
		if op == term.Merge || op == term.RightMerge {
			moves = append(moves, m.to(n.Make(term.Merge, p, m.next)))
		} else if outlives && n.ends(p, data) {
			moves = append(moves, m)
		}
	}
	for _, a := range left {
		for _, b := range right {
			moves = append(moves, n.together(op, a, b)...)
		}
	}
	return moves
}

func (n naive) together(op term.Op, a, b naiveMove) (moves []naiveMove) {
	theory := n.Signature().Theory
	joint := op == term.Par || op == term.LeftPar || op == term.Merge && theory == term.Async
	before := func(e, f term.Event) bool { return slices.Contains(n.Later(e), f) }
	if op == term.LeftPar && related(b.events, a.events, before) && !related(a.events, b.events, before) {
		return nil
	}
	if related(a.events, b.events, n.Race) {
		if !joint || theory != term.Lockstep {
			return nil
		}
		return []naiveMove{
			a.to(n.Make(term.Merge, a.next, n.Make(term.Seq, n.Step(b.events...), b.next))),
			b.to(n.Make(term.Merge, n.Make(term.Seq, n.Step(a.events...), a.next), b.next)),
		}
	}
	for _, bag := range n.pairings(a.events, b.events) {
		if talked := len(bag) < len(a.events)+len(b.events); talked && (op == term.Comm || op == term.Merge) || !talked && joint {
			moves = append(moves, naiveMove{withoutMatchedShadows(bag), n.Make(term.Merge, a.next, b.next), slices.Concat(a.hidden, b.hidden)})
		}
	}
	return moves
}

func (n naive) pairings(alpha, beta []term.Event) (bags [][]term.Event) {
	if len(alpha) == 0 {
		return [][]term.Event{slices.Clone(beta)}
	}
	for _, bag := range n.pairings(alpha[1:], beta) {
		bags = append(bags, append(bag, alpha[0]))
	}
	action, args := n.EventParts(alpha[0])
	for _, partner := range n.Signature().Actions[action].Partners {
		if j := slices.Index(beta, n.Event(partner.With, args...)); j >= 0 && !alpha[0].IsShadow() {
			for _, bag := range n.pairings(alpha[1:], without(beta, j)) {
				bags = append(bags, append(bag, n.Event(partner.Result, args...)))
			}
		}
	}
	return bags
}

func without(events []term.Event, i int) []term.Event { return slices.Concat(events[:i], events[i+1:]) }

func withoutMatchedShadows(bag []term.Event) []term.Event {
	return slices.DeleteFunc(slices.Clone(bag), func(e term.Event) bool { return e.IsShadow() && slices.Contains(bag, e.Real()) })
}
