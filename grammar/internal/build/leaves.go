package build

import (
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (in *instance) leaf(n *tree.Node) term.ID {
	switch {
	case n.Op == term.Delta:
		return term.DeltaID
	case n.Op == term.Eps:
		return term.EpsID
	case n.Op == term.Var:
		return in.Store.Var(n.Variable)
	case n.Op == term.Name:
		return in.written(in.name(n.Call), n.Call)
	case n.Call == nil:
		return term.TauID
	case n.Shadow:
		return in.written(in.Store.Step(in.event(n.Call).Shadow()), n.Call)
	default:
		return in.written(in.Store.Step(in.event(n.Call)), n.Call)
	}
}

// written notes where a symbolic leaf comes from.
func (in *instance) written(leaf term.ID, c *tree.Call) term.ID {
	if in.Store.IsSymbolic(leaf) && in.calls[leaf] == nil {
		in.calls[leaf] = c
	}
	return leaf
}

// spendOn reports whether the arguments are plain values that must lie in their sorts.
func (in *instance) spendOn(c *tree.Call) bool {
	for _, arg := range c.Args {
		in.spend(arg.Size)
	}
	return in.isPlain() && c.IsPlain()
}

func (in *instance) isPlain() bool { return in.certain && in.env.IsGround() }

func (in *instance) name(c *tree.Call) term.ID {
	proc := &in.Spec.Sig.Procs[c.Index]
	if in.spendOn(c) {
		return in.Store.Name(c.Index, c.Arguments(&in.Spec.Sig, proc.Params, proc.Name, in.env.Values)...)
	}
	return in.Store.NameOf(c.Index, in.env.Arguments(c, proc.Params, proc.Name, in.certain))
}

func (in *instance) event(c *tree.Call) term.Event {
	if in.spendOn(c) {
		return in.Store.Event(c.Index, c.EventArguments(&in.Spec.Sig, in.env.Values)...)
	}
	action := &in.Spec.Sig.Actions[c.Index]
	return in.Store.EventOf(c.Index, in.env.Arguments(c, action.Params, action.Name, in.certain))
}

func (in *instance) guard(n *tree.Node) piece {
	in.spend(n.Test.Size)
	x := term.False
	switch {
	case !in.isPlain() || n.Test.Rich:
		x = in.env.Expr(n.Test, in.certain)
	case n.Test.ReadsState:
		x = in.fold(n.Test, true)
	case n.Test.Value(in.env.Values, nil) != 0:
		x = term.True
	}
	if x <= term.True {
		return piece{id: in.Store.Test(x), facts: skipped.when(x == term.True) | dead.when(x == term.False && !n.Test.ReadsState)}
	}
	if _, known := in.guardPlaces[x]; !known {
		in.guardPlaces[x] = n.Place
	}
	return piece{id: in.Store.Guard(x), facts: mayDie.when(!in.Store.ReadsState(x))}
}

// fold computes the parts of a plain expression that read no variable, and leaves all the others as
// they are written: stored certificates rest on that form.
func (in *instance) fold(x *tree.Expr, needed bool) term.Expr {
	if !x.ReadsState {
		v, err := x.Eval(in.env.Values, nil)
		if err == nil {
			return in.Store.Literal(x.Type.Kind, v)
		}
		if needed {
			limit.Abort(err)
		}
		in.spend(x.Size)
	}
	n := term.ExprNode{Op: x.Op, Number: x.Number}
	lazy := x.Op == term.ExprOr || x.Op == term.ExprAnd || x.Op == term.ExprIf
	for i, operand := range x.Operands {
		n.Operands[i] = in.fold(operand, needed && (i == 0 || !lazy))
	}
	return in.Store.Expr(n)
}
