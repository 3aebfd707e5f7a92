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

// Matcher matches modulo associativity and commutativity of "+". Every sum in a term must be
// Store.Sum of its Addends; so is each sum that a variable is bound to. As with Pattern.Match,
// calls match anything.
type Matcher struct {
	Store *term.Store
	// Proceed is asked at each choice, since there can be exponentially many. False ends the search.
	Proceed func() bool
	// Views, unless it is nil, gives other terms with this root that t may be read as.
	Views func(root term.Op, t term.ID) []term.ID
}

// Matches yields the ways in which p matches t, or some of the addends of t.
func (m Matcher) Matches(p *Pattern, t term.ID) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		if addends, ok := Addends(m.Store, t); ok {
			m.each(p.addends(), addends, false, Bindings{}, func(b Bindings, rest []term.ID) bool {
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

// The methods below call found for each match, and return false once the search is to end.

// whole matches p against all of t.
func (m Matcher) whole(p *Pattern, t term.ID, b Bindings, found func(Bindings) bool) bool {
	if p.Form != Operator {
		return !p.Match(m.Store, t, &b) || found(b)
	}
	if m.Store.Op(t) == p.Op && !m.operands(p, t, b, found) {
		return false
	}
	return m.Views == nil || !slices.ContainsFunc(m.Views(p.Op, t), func(view term.ID) bool {
		return !m.Proceed() || !m.operands(p, view, b, found)
	})
}

// operands is whole for a term with the root of p.
func (m Matcher) operands(p *Pattern, t term.ID, b Bindings, found func(Bindings) bool) bool {
	if p.Op != term.Choice {
		return m.whole(p.Operands[0], m.Store.Left(t), b, func(b Bindings) bool {
			return m.whole(p.Operands[1], m.Store.Right(t), b, found)
		})
	}
	addends, ok := Addends(m.Store, t)
	return !ok || m.each(p.addends(), addends, true, b, func(b Bindings, _ []term.ID) bool { return found(b) })
}

// each gives every pattern its own part of the addends. If exact is set, none may be left over.
func (m Matcher) each(patterns []*Pattern, addends []term.ID, exact bool, b Bindings, found func(Bindings, []term.ID) bool) bool {
	switch {
	case !m.Proceed():
		return false
	case len(patterns) == 0:
		return exact && len(addends) > 0 || found(b, addends)
	case len(patterns) > len(addends):
		return true
	}
	if i := slices.IndexFunc(patterns, func(p *Pattern) bool { return p.takesSums() && b[p.Index] != term.Nil }); i >= 0 {
		rest, ok := m.remove(addends, b[patterns[i].Index])
		return !ok || m.each(slices.Concat(patterns[:i], patterns[i+1:]), rest, exact, b, found)
	}
	p, others := patterns[0], patterns[1:]
	if !p.takesSums() {
		return m.eachAddend(p, others, addends, exact, b, found)
	}
	take := func(taken, rest []term.ID) bool {
		b[p.Index] = m.Store.Sum(taken)
		return m.each(others, rest, exact, b, found)
	}
	if exact && len(others) == 0 {
		return take(addends, nil)
	}
	copies := len(slices.DeleteFunc(slices.Clone(patterns), func(q *Pattern) bool { return q.Index != p.Index }))
	return subBags(addends, nil, nil, copies, take)
}

// eachAddend is each where the first pattern, p, takes just one addend.
func (m Matcher) eachAddend(p *Pattern, others []*Pattern, addends []term.ID, exact bool, b Bindings, found func(Bindings, []term.ID) bool) bool {
	for i, t := range addends {
		if i > 0 && t == addends[i-1] {
			continue
		}
		rest := func() []term.ID { return slices.Concat(addends[:i], addends[i+1:]) }
		var more bool
		if exact && len(others) == 1 { // the other pattern has no choice, and what it binds narrows p
			more = m.each(others, rest(), true, b, func(b Bindings, _ []term.ID) bool {
				return m.whole(p, t, b, func(b Bindings) bool { return found(b, nil) })
			})
		} else {
			more = m.whole(p, t, b, func(b Bindings) bool { return m.each(others, rest(), exact, b, found) })
		}
		if !more {
			return false
		}
	}
	return true
}

func (m Matcher) remove(addends []term.ID, sum term.ID) ([]term.ID, bool) {
	parts, ok := Addends(m.Store, sum)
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

// subBags splits the addends in every way that takes some, the largest parts first. It takes only
// a part of which the addends hold this many copies.
func subBags(addends, taken, rest []term.ID, copies int, found func(taken, rest []term.ID) bool) bool {
	if len(addends) == 0 {
		return len(taken) == 0 || found(taken, rest)
	}
	run := 1
	for run < len(addends) && addends[run] == addends[0] {
		run++
	}
	for n := run / copies; n >= 0; n-- {
		if !subBags(addends[run:], slices.Concat(taken, addends[:n]), slices.Concat(rest, addends[n:run]), copies, found) {
			return false
		}
	}
	return true
}
