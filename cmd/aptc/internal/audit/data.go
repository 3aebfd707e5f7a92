package audit

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file builds the values that have to do with data. An expression is one of five arguments:
// 0, 1, or one of the first three parameters.

// parameters are so few that they collide. The last two have one value, and none.
var parameters = []struct {
	name string
	sort term.Sort
}{
	{"i", term.Sort{Name: "0..1", High: 1}}, {"j", term.Sort{Name: "0..1", High: 1}},
	{"k", term.Sort{Name: "1..1", Low: 1, High: 1}}, {"l", term.Sort{Name: "1..0", Low: 1}},
}

const (
	argumentI = 2 + iota
	argumentJ
	argumentK
	numArguments
)

const (
	numDataActions = 3 // d, e and f
	numSpans       = 2 * 4 * 2
)

func parameter(s *term.Store, number int) term.Expr {
	return s.Parameter(parameters[number].name, s.SortID(parameters[number].sort))
}

func argument(s *term.Store, number int) term.Expr {
	if number < argumentI {
		return s.Int(int64(number))
	}
	return parameter(s, number-argumentI)
}

// counter gives what the variable n may hold: 0, 1, 2, i or j.
func counter(s *term.Store, number int) term.Expr {
	if number <= 2 {
		return s.Int(int64(number))
	}
	return parameter(s, number-3)
}

// withArgument gives an event of d, e or f.
func withArgument(action, argument int) letter {
	return letterD0 + letter(action*numArguments+argument)
}

func (l letter) action() int {
	if l < letterD0 {
		return int(l)
	}
	return int(letterD0 + (l-letterD0)/numArguments)
}

func (l letter) event(s *term.Store) term.Event {
	if l < letterD0 {
		return s.Event(l.action())
	}
	return s.EventOf(l.action(), []term.Expr{argument(s, int((l-letterD0)%numArguments))})
}

// family gives the event as a set holds it.
func (l letter) family(s *term.Store) term.Event {
	e := l.event(s)
	if s.IsGround(e) {
		return e
	}
	return s.Family(l.action(), s.AllEqual(s.Items(s.Placeholder(l.action())), s.Arguments(e)))
}

// buildOpenGuard compares i, j, k or the variable n with an argument.
func buildOpenGuard(s *term.Store, number int) term.ID {
	left := s.Expr(term.Numbered(term.ExprVariable, 1))
	if which := number / numArguments; which < 3 {
		left = parameter(s, which)
	}
	return s.Guard(s.Expr(term.Node(term.ExprEqual, left, argument(s, number%numArguments))))
}

func (v *value) buildData(s *term.Store) term.ID {
	switch v.op {
	case term.Binder:
		return s.Binder(parameter(s, v.number))
	case term.Datum:
		return s.Datum(argument(s, v.number))
	case term.Span: // the first is i: 0..1
		low, high, bound := v.number%2, []int{1, 0, argumentJ, argumentI}[v.number/2%4], v.number/8
		return s.Span(parameter(s, bound), argument(s, low), argument(s, high))
	case term.Renaming:
		to := map[int]int{}
		for pair := range slices.Chunk(v.members, 2) {
			if from, other := pair[0], pair[len(pair)-1]; (from.letter < letterD0) == (other.letter < letterD0) {
				to[from.action()] = other.action()
			}
		}
		return s.Renaming(to)
	case term.Communications:
		return v.buildRules(s)
	default:
		bags := [][]int64{nil}
		for _, m := range v.members {
			if !m.marked {
				bags = append(bags, nil)
			}
			bags[len(bags)-1] = append(bags[len(bags)-1], int64(m.action()))
		}
		return s.Bags(bags)
	}
}

// buildRules leaves out those that would be ill formed.
func (v *value) buildRules(s *term.Store) term.ID {
	var rules []term.Communication
	for three := range slices.Chunk(v.members, 3) {
		last := len(three) - 1
		rule := term.Communication{Result: int64(three[last].action())}
		for _, m := range three[:last] {
			if rule.Parties = append(rule.Parties, int64(m.action())); m.marked {
				rule.Parties = append(rule.Parties, int64(m.action()))
			}
		}
		if more := append(rules, rule); s.Flaw(s.Communications(more)) == nil {
			rules = more
		}
	}
	return s.Communications(rules)
}
