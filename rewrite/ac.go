package rewrite

import (
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxAddends bounds the operands of a sum that matching takes apart. Counted with repetition, they
// can be exponentially many in a shared term.
const maxAddends = 1 << 20

// Addends gives the operands of the sum t in ascending order. Unlike Store.Summands it keeps delta
// and repetitions, as A1 and A2 do. It reports false if they are too many.
func Addends(s *term.Store, t term.ID) ([]term.ID, bool) {
	var addends []term.ID
	for stack := []term.ID{t}; len(stack) > 0; {
		t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if op, left, right := s.Split(t); op == term.Choice {
			stack = append(stack, left, right)
		} else if addends = append(addends, t); len(addends) > maxAddends {
			return nil, false
		}
	}
	slices.Sort(addends)
	return addends, true
}

// Match is one way in which a pattern matches modulo associativity and commutativity of "+".
type Match struct {
	Bindings Bindings
	Rest     []term.ID // the addends that the pattern leaves over
}

// MatchAC yields the ways in which p matches t, or some of the addends of t, modulo associativity
// and commutativity of "+". Every sum in t must be Store.Sum of its Addends; so is each sum that a
// variable is bound to. As with Pattern.Match, calls match anything. The search calls tick at each
// choice, since there can be exponentially many.
func (p *Pattern) MatchAC(s *term.Store, t term.ID, tick func()) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		if addends, ok := Addends(s, t); ok {
			matcher{s, tick}.each(p.addends(), addends, Bindings{}, func(b Bindings, rest []term.ID) bool {
				return yield(Match{b, rest})
			})
		}
	}
}

// addends lists the operands of the sum p, with the variables that can take several last.
func (p *Pattern) addends() []*Pattern {
	if p.Form != Operator || p.Op != term.Choice {
		return []*Pattern{p}
	}
	all := append(p.Operands[0].addends(), p.Operands[1].addends()...)
	rigid := slices.DeleteFunc(slices.Clone(all), (*Pattern).takesSums)
	return append(rigid, slices.DeleteFunc(all, func(q *Pattern) bool { return !q.takesSums() })...)
}

func (p *Pattern) takesSums() bool { return p.Form == Variable && p.Op == term.None }

// The methods of a matcher call found for each match, and return false once found has.
type matcher struct {
	store *term.Store
	tick  func()
}

// whole matches p against all of t.
func (m matcher) whole(p *Pattern, t term.ID, b Bindings, found func(Bindings) bool) bool {
	op, left, right := m.store.Split(t)
	switch {
	case p.Form != Operator:
		return !p.Match(m.store, t, &b) || found(b)
	case op != p.Op:
		return true
	case op != term.Choice:
		return m.whole(p.Operands[0], left, b, func(b Bindings) bool {
			return m.whole(p.Operands[1], right, b, found)
		})
	}
	addends, ok := Addends(m.store, t)
	return !ok || m.each(p.addends(), addends, b, func(b Bindings, rest []term.ID) bool {
		return len(rest) > 0 || found(b)
	})
}

// each gives every pattern its own part of the addends.
func (m matcher) each(patterns []*Pattern, addends []term.ID, b Bindings, found func(Bindings, []term.ID) bool) bool {
	m.tick()
	if len(patterns) == 0 {
		return found(b, addends)
	}
	p := patterns[0]
	switch {
	case p.takesSums() && b[p.Index] != term.Nil:
		rest, ok := m.remove(addends, b[p.Index])
		return !ok || m.each(patterns[1:], rest, b, found)
	case p.takesSums():
		return m.subBags(addends, nil, nil, func(taken, rest []term.ID) bool {
			b[p.Index] = m.store.Sum(taken)
			return m.each(patterns[1:], rest, b, found)
		})
	}
	for i, t := range addends {
		if i > 0 && t == addends[i-1] {
			continue
		}
		if !m.whole(p, t, b, func(b Bindings) bool {
			return m.each(patterns[1:], slices.Concat(addends[:i], addends[i+1:]), b, found)
		}) {
			return false
		}
	}
	return true
}

func (m matcher) remove(addends []term.ID, sum term.ID) ([]term.ID, bool) {
	parts, ok := Addends(m.store, sum)
	rest := slices.Clone(addends)
	for _, part := range parts {
		i, present := slices.BinarySearch(rest, part)
		if !present {
			return nil, false
		}
		rest = slices.Delete(rest, i, i+1)
	}
	return rest, ok
}

// subBags splits the addends in every way that takes some, the largest parts first.
func (m matcher) subBags(addends, taken, rest []term.ID, found func(taken, rest []term.ID) bool) bool {
	if len(addends) == 0 {
		return len(taken) == 0 || found(taken, rest)
	}
	run := 1
	for run < len(addends) && addends[run] == addends[0] {
		run++
	}
	for n := run; n >= 0; n-- {
		if !m.subBags(addends[run:], slices.Concat(taken, addends[:n]), slices.Concat(rest, addends[n:run]), found) {
			return false
		}
	}
	return true
}
