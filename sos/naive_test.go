package sos

import (
	"maps"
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
	case term.Block, term.Hide, term.Run, term.First, term.Ends, term.Rename, term.Allow, term.Communicate:
		return n.ends(q, n.within(t, data))
	case term.Name, term.Unless, term.New, term.Scope, term.Theta:
		return n.ends(n.rules.meaning(t), data)
	case term.Sum, term.MergeAll, term.ParAll:
		return n.ends(n.writtenOut(t), data)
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
	case term.Moves, term.Block, term.Hide, term.Run, term.First, term.Rename, term.Allow, term.Communicate:
		for _, m := range n.moves(q, n.within(t, data)) {
			moves = append(moves, n.through(op, p, m)...)
		}
	case term.Merge, term.Par, term.Comm, term.LeftPar, term.LeftMerge, term.RightMerge:
		return n.parallel(op, p, q, data)
	case term.Name, term.Unless, term.New, term.Scope, term.Theta:
		return n.moves(n.rules.meaning(t), data)
	case term.Sum, term.MergeAll, term.ParAll:
		return n.moves(n.writtenOut(t), data)
	default:
	}
	return moves
}

func (n naive) writtenOut(t term.ID) term.ID {
	op, binder, body := n.Split(t)
	_, id := n.ParameterParts(n.Bound(binder))
	sort, whole := n.SortOf(id), term.DeltaID
	if op != term.Sum {
		items := n.Items(n.Data(binder))
		sort, whole = term.Sort{Low: n.Value(items[1]), High: n.Value(items[2])}, term.EpsID
	}
	for i, value := range n.Values(sort) {
		instance := n.Instantiate(body, map[term.Expr]term.Expr{n.Bound(binder): value})
		if i > 0 {
			instance = n.Make(map[term.Op]term.Op{term.Sum: term.Choice, term.MergeAll: term.Merge, term.ParAll: term.Par}[op], whole, instance)
		}
		whole = instance
	}
	return whole
}

func (n naive) rename(renaming term.ID, m naiveMove) naiveMove {
	var events []term.Event
	for _, e := range m.events {
		action, args := n.EventParts(e)
		if to, ok := maps.Collect(n.RenamingParts(renaming))[action]; ok {
			e = n.Event(to, args...) | e&1
		}
		events = append(events, e)
	}
	return naiveMove{withoutMatchedShadows(events), n.Make(term.Rename, renaming, m.next), m.hidden}
}

// communicate takes out one group after another, until there is none.
func (n naive) communicate(rules term.ID, m naiveMove) naiveMove {
	rest, results := m.events, []term.Event{}
	for _, rule := range n.CommunicationsParts(rules) {
		for _, e := range m.events {
			_, args := n.EventParts(e)
			left := slices.Clone(rest)
			for _, party := range rule.Parties {
				if i := slices.Index(left, n.Event(int(party), args...)); i >= 0 {
					left = slices.Delete(left, i, i+1)
				}
			}
			if len(left) == len(rest)-len(rule.Parties) {
				rest, results = left, append(results, n.Event(int(rule.Result), args...))
			}
		}
	}
	return naiveMove{withoutMatchedShadows(slices.Concat(rest, results)), n.Make(term.Communicate, rules, m.next), m.hidden}
}

func (n naive) allows(bags term.ID, events []term.Event) bool {
	var actions []int64
	for _, e := range events {
		action, _ := n.EventParts(e)
		actions = append(actions, int64(action))
	}
	slices.Sort(actions)
	listed := slices.ContainsFunc(n.BagsParts(bags), func(bag []int64) bool { return slices.Equal(bag, actions) })
	return len(events) == 0 || listed && !slices.ContainsFunc(events, term.Event.IsShadow)
}

func (n naive) through(op term.Op, param term.ID, m naiveMove) []naiveMove {
	if op == term.First {
		param, _ = n.FilterParts(param)
	}
	member := func(e term.Event) bool { return n.Contains(param, e) }
	switch {
	case op == term.Run:
		return n.run(param, m)
	case op == term.Rename:
		return []naiveMove{n.rename(param, m)}
	case op == term.Communicate:
		return []naiveMove{n.communicate(param, m)}
	case op == term.Allow && n.allows(param, m.events):
		return []naiveMove{m.to(n.Make(op, param, m.next))}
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

// run tries the events in every order, once for the receives and once each for the sends and the effects.
func (n naive) run(state term.ID, m naiveMove) (moves []naiveMove) {
	values, mail := n.StateParts(state)
	var taken, sent, effects []term.Event
	for _, e := range slices.DeleteFunc(slices.Clone(m.events), term.Event.IsShadow) {
		index, args := n.EventParts(e)
		action := n.Signature().Actions[index]
		if action.Receives != term.NoMailbox {
			taken = append(taken, n.Event(action.Receives, args...))
		}
		if action.Sends != term.NoMailbox {
			sent = append(sent, n.Event(action.Sends, args...))
		}
		if action.HasEffect {
			effects = append(effects, e)
		}
	}
	for _, taking := range orders(taken) {
		left, ok := n.take(mail, taking)
		for _, sending := range orders(sent) {
			for _, applying := range orders(effects) {
				after := values
				for _, e := range applying {
					after = n.Effect(e, after)
				}
				next := n.Make(term.Run, n.State(after, slices.Concat(left, sending)), m.next)
				if ok && n.fits(slices.Concat(left, sending)) && !slices.ContainsFunc(moves, func(m naiveMove) bool { return m.next == next }) {
					moves = append(moves, m.to(next))
				}
			}
		}
	}
	return moves
}

func orders(events []term.Event) (all [][]term.Event) {
	if len(events) == 0 {
		return [][]term.Event{nil}
	}
	for i, e := range events {
		for _, rest := range orders(without(events, i)) {
			all = append(all, append(rest, e))
		}
	}
	return all
}

func (n naive) take(mail, messages []term.Event) ([]term.Event, bool) {
	for _, message := range messages {
		box, _ := n.EventParts(message)
		i := slices.IndexFunc(mail, func(e term.Event) bool {
			of, _ := n.EventParts(e)
			return e == message || of == box && n.Signature().Actions[box].Ordered
		})
		if i < 0 || mail[i] != message {
			return nil, false
		}
		mail = without(mail, i)
	}
	return mail, true
}

func (n naive) fits(mail []term.Event) bool {
	counts := map[int]int{}
	return !slices.ContainsFunc(mail, func(e term.Event) bool {
		box, _ := n.EventParts(e)
		counts[box]++
		return counts[box] == n.Signature().Actions[box].Capacity+1 && counts[box] > 1
	})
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
		for j, f := range beta {
			with, short := n.EventParts(f)
			long := args
			if len(short) > len(long) {
				long, short = short, long
			}
			if with != partner.With || f.IsShadow() || alpha[0].IsShadow() || !slices.Equal(short, long[:len(short)]) || slices.Index(beta, f) < j {
				continue
			}
			for _, bag := range n.pairings(alpha[1:], without(beta, j)) {
				bags = append(bags, append(bag, n.Event(partner.Result, long[:len(n.Signature().Actions[partner.Result].Params)]...)))
			}
		}
	}
	return bags
}

func without(events []term.Event, i int) []term.Event { return slices.Concat(events[:i], events[i+1:]) }

func withoutMatchedShadows(bag []term.Event) []term.Event {
	return slices.DeleteFunc(slices.Clone(bag), func(e term.Event) bool { return e.IsShadow() && slices.Contains(bag, e.Real()) })
}
