package build

import (
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Effect gives, in a new slice, the variables' values after e.
func (b *Builder) Effect(e term.Event, values []int64) []int64 {
	action, args := b.Store.EventParts(e)
	after := slices.Clone(values)
	for _, a := range b.Spec.Effects[action] {
		if v := &b.Spec.Sig.Variables[a.Variable]; a.Value.Rich {
			after[a.Variable] = b.assigned(a.Value, v, args, values)
		} else {
			after[a.Variable] = a.Value.Within(&b.Spec.Sig, v.Sort, v.Name, args, values)
		}
	}
	return after
}

func (b *Builder) assigned(x *tree.Expr, v *term.Variable, args, state []int64) int64 {
	var value term.Expr
	env := b.env.With(args)
	env.State = state
	if err := limit.Try(func() { value = env.Within(x, v.Sort, v.Name, true) }); err != nil {
		limit.Abort(asLimit(err))
	}
	if !b.Store.IsValue(value) {
		giveUp(x.Start, "the value of %s depends on a general constant", v.Name)
	}
	return b.Store.Value(value)
}

// Assignments is that of term.SymbolicModel.
func (b *Builder) Assignments(action int, args []term.Expr) []term.Expr {
	// The arguments enter by substitution, so that no binder in the effect captures a parameter of theirs.
	parameters := make([]term.Expr, len(args))
	for i, x := range args {
		parameters[i] = b.Store.Parameter("@"+strconv.Itoa(i), b.Store.TypeOf(x))
	}
	env, after := b.Env(parameters), make([]term.Expr, len(b.Spec.Sig.Variables))
	for i := range after {
		after[i] = b.Store.Expr(term.Numbered(term.ExprVariable, int64(i)))
	}
	for _, a := range b.Spec.Effects[action] {
		after[a.Variable] = b.Store.SubstituteIn(env.Expr(a.Value, false), substitution(parameters, args))
	}
	return after
}
