package axioms

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (c *Context) connect(op term.ExprOp, guards ...term.ID) term.ID {
	node := term.ExprNode{Op: op}
	for i, guard := range guards {
		node.Operands[i] = c.store.GuardExpr(guard)
	}
	return c.store.Guard(c.store.Expr(node))
}

func (c *Context) value(state, guard term.ID) term.ID {
	values, ground := c.groundValues(state)
	if !ground || c.store.IsSymbolic(guard) {
		seen := c.store.StateValues(state)
		for i, x := range seen {
			seen[i] = c.logic.Seen(i, x)
		}
		return c.store.Test(c.store.ValueIn(c.store.GuardExpr(guard), seen))
	}
	v, err := c.store.Eval(c.store.GuardExpr(guard), values)
	if err != nil {
		limit.Abort(c.model.Blame(guard, err))
	}
	return certain(v != 0)
}

func (c *Context) plainGuard(guard term.ID) term.ID {
	if !c.logic.Decides(guard) {
		return term.Nil
	}
	return c.logic.Guard(c.logic.Of(guard))
}

// holdsIn is the result of the predicate that the guard holds in just these data states.
func (c *Context) holdsIn(guard term.ID, states logic.Pred) term.ID {
	if !c.logic.Decides(guard) {
		return term.Nil
	}
	return certain(c.logic.Of(guard) == states)
}
