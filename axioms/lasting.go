package axioms

import (
	"strconv"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// A variable lasts if every effect either leaves it alone or gives it the value that it has. A flag
// that is set once is the usual case.

// lasting gives for each variable its value if no effect can change that, and else the variable itself.
// It is nil if no value lasts.
func (c *Context) lasting(state term.ID) (values []term.Expr) {
	model, ok := c.model.(term.SymbolicModel)
	if !ok || state == term.Nil {
		return nil
	}
	s, count := c.store, 0
	for i, value := range s.StateValues(state) {
		variable := s.Expr(term.Numbered(term.ExprVariable, int64(i)))
		lasts := s.IsValue(value) && c.logic.Seen(i, value) == value
		for index, action := range c.sig.Actions {
			if !lasts || !action.HasEffect {
				continue
			}
			args := make([]term.Expr, len(action.Params))
			for j, sort := range action.Params {
				args[j] = s.Parameter(anyValue+strconv.Itoa(j), s.SortID(sort))
			}
			next := model.Assignments(index, args)[i]
			lasts = next == variable || next == value
		}
		if values = append(values, variable); lasts {
			values[i], count = value, count+1
		}
	}
	if count == 0 {
		return nil
	}
	return values
}

// withLasting gives t with the values that last in its guards, as far as its merges, sequences and choices reach.
func (c *Context) withLasting(state, t term.ID) term.ID {
	values, done := c.lasting(state), map[term.ID]term.ID{}
	var visit func(t term.ID) term.ID
	visit = func(t term.ID) term.ID {
		if result, known := done[t]; known {
			return result
		}
		c.meter.Tick()
		c.descend()
		defer c.ascend()
		switch op, left, right := c.store.Split(t); op {
		case term.Guard:
			if truth := c.store.ValueIn(c.store.GuardExpr(t), values); truth == term.True || truth == term.False {
				done[t] = c.store.Test(truth)
			} else {
				done[t] = t
			}
		case term.Merge, term.Seq, term.Choice, term.Scope:
			done[t] = c.store.Make(op, visit(left), visit(right))
		default:
			done[t] = t
		}
		return done[t]
	}
	if values == nil {
		return t
	}
	return visit(t)
}
