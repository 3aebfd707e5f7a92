package kernel

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

var (
	errChart     = errors.New("an equation of the states is not strong, or has conditions")
	errUncharted = errors.New("a state that is reached has no linear equation")
)

// chart reads strong linear equations as a graph. They have no conditions, so a state with parameters
// stands for all its instances, and a name with parameters for all its arguments covers every call.
// Each step that an instance can take is one of the moves, and it can take those that are sure.
type chart struct {
	*Kernel
	sums        term.Table[term.ID] // by state
	refutations [][]term.Expr       // conditions that never all hold
}

// move is a summand. One that terminates has no step, and leads nowhere.
type move struct {
	step   term.ID
	to     uint32
	surely term.Expr // a condition on the state's parameters under which it is possible
}

// newChart takes the equations of the states, and refutations, in any order.
func (k *Kernel) newChart(premises []Theorem) (*chart, error) {
	c := &chart{Kernel: k}
	for _, p := range premises {
		switch {
		case p.Refutes():
			c.refutations = append(c.refutations, k.Conditions(p))
		case p.Relation() != term.Strong || p.given != 0:
			return nil, errChart
		default:
			c.sums.Set(p.left, p.right)
		}
	}
	return c, nil
}

func (c *chart) has(t term.ID) bool { return c.sums.Get(t) != term.Nil }

// reach gives the moves of the root, which is state 0, and of all that it reaches.
func (c *chart) reach(root term.ID) (states [][]move, err error) {
	var terms, summands []term.ID
	numbers := map[term.ID]uint32{}
	number := func(t term.ID) uint32 {
		if !c.has(t) && c.store.Op(t) == term.Name {
			proc, _ := c.store.NameParts(t)
			if declared := c.store.Signature().Procs[proc]; len(declared.ParamNames) == len(declared.Params) {
				t = c.store.Generic(proc)
			}
		}
		if _, known := numbers[t]; !known {
			numbers[t], terms = uint32(len(terms)), append(terms, t)
		}
		return numbers[t]
	}
	for number(root); len(states) < len(terms); {
		if !c.has(terms[len(states)]) {
			return nil, errUncharted
		}
		summands = c.store.Summands(summands[:0], c.sums.Get(terms[len(states)]))
		c.context.Count(len(summands))
		moves := make([]move, len(summands))
		for i, t := range summands {
			m, surely, ok := c.Summand(t)
			if !ok {
				return nil, errUncharted
			}
			if moves[i] = (move{step: m.Step, surely: surely}); m.Step != term.Nil {
				moves[i].to = number(m.Next)
			}
		}
		states = append(states, moves)
	}
	return states, nil
}

// Summand is Store.Linear beneath any sums over data. It also gives a condition on the free parameters
// of t under which the summand is possible. That is false if its guard reads anything else.
func (k *Kernel) Summand(t term.ID) (m term.Summand, surely term.Expr, ok bool) {
	s, surely := k.store, term.True
	var bound []term.Expr
	for ; s.Op(t) == term.Sum; t = s.Right(t) {
		bound = append(bound, s.Bound(s.Left(t)))
		_, sort := s.ParameterParts(bound[len(bound)-1])
		surely = s.And(surely, s.Inhabited(s.SortOf(sort)))
	}
	if m, ok = s.Linear(t); !ok || m.Guard == term.Nil {
		return m, surely, ok
	}
	x, isCondition := s.Condition(m.Guard)
	if !isCondition || slices.ContainsFunc(s.FreeIn(x), func(p term.Expr) bool { return slices.Contains(bound, p) }) {
		return m, term.False, true
	}
	return m, s.And(surely, x), true
}

// oneHolds reports whether one of the conditions is true, or a refutation says that they never all fail.
func (c *chart) oneHolds(conditions []term.Expr) bool {
	if slices.Contains(conditions, term.True) {
		return true
	}
	denials := make([]term.Expr, len(conditions))
	for i, x := range conditions {
		denials[i] = c.store.Not(x)
	}
	c.context.Count(len(c.refutations))
	return slices.ContainsFunc(c.refutations, func(refuted []term.Expr) bool { return isWithin(refuted, denials) })
}
