package tree

import (
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file is the short cut for plain expressions on values, which spares a Store their parts.

// Eval gives the value of x, which is not Rich, where the parameters are env and the variables are state.
func (x *Expr) Eval(env, state []int64) (int64, error) {
	switch {
	case x.Op == ExprParameter:
		return env[x.Number], nil
	case x.Op == term.ExprVariable:
		return state[x.Number], nil
	case len(x.Operands) == 0:
		return x.Number, nil
	}
	a, err := x.Operands[0].Eval(env, state)
	var b int64
	switch {
	case err != nil:
		return 0, err
	case x.Op == term.ExprIf && a != 0:
		return x.Operands[1].Eval(env, state)
	case x.Op == term.ExprIf:
		return x.Operands[2].Eval(env, state)
	case x.Op == term.ExprOr && a != 0, x.Op == term.ExprAnd && a == 0:
		return a, nil
	case len(x.Operands) == 2:
		if b, err = x.Operands[1].Eval(env, state); err != nil {
			return 0, err
		}
	}
	v, err := x.Op.Apply(a, b)
	if err != nil {
		return 0, x.blame(a, b, err)
	}
	return v, nil
}

func (x *Expr) blame(a, b int64, err error) error {
	if len(x.Operands) == 1 {
		return x.Place.Errorf("cannot compute -(%d): %w", a, err)
	}
	return x.Place.Errorf("cannot compute %d %s %d: %w", a, write.Operator(x.Op), b, err)
}

// Value is Eval that aborts on an error.
func (x *Expr) Value(env, state []int64) int64 {
	v, err := x.Eval(env, state)
	if err != nil {
		limit.Abort(err)
	}
	return v
}

// Within is Value that also aborts outside the sort, which belongs to owner.
func (x *Expr) Within(sig *term.Signature, sort term.Sort, owner string, env, state []int64) int64 {
	v := x.Value(env, state)
	if !sort.Has(v) {
		limit.Abort(x.Start.Errorf("the value %s is outside %s, which %s takes",
			write.Value(sig, x.Type.Kind, v), DescribeSort(sort), owner))
	}
	return v
}

// Arguments gives the values of a call's arguments, which must lie in the sorts of its owner.
func (c *Call) Arguments(sig *term.Signature, sorts []term.Sort, owner string, env []int64) []int64 {
	values := make([]int64, len(c.Args))
	for i, arg := range c.Args {
		values[i] = arg.Within(sig, sorts[i], owner, env, nil)
	}
	return values
}

// EventArguments is Arguments for the call of an action.
func (c *Call) EventArguments(sig *term.Signature, env []int64) []int64 {
	action := &sig.Actions[c.Index]
	return c.Arguments(sig, action.Params, action.Name, env)
}
