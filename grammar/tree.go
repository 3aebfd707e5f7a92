package grammar

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The checked trees. They have the shapes of package syntax, with indices in place of names.

// node is a process. Beyond the shapes of syntax.Term, op is Step with a call for an event, Name
// only for a process, and Var for a process variable.
type node struct {
	op       term.Op
	shadow   bool
	spawns   bool // it is a new, or news in parallel
	operands []*node
	call     *call
	variable string
	test     *expr
	domain   *domain
	set      *eventSet
	state    *dataState
	table    *stateTable
	place    syntax.Place
}

// call is an action or a process with its arguments. A bare action has none.
type call struct {
	index int
	args  []*expr
	place syntax.Place
}

// domain is a sort or, in a binder, a range whose bounds are computed on instantiation.
type domain struct {
	sort      term.Sort
	listed    []int64 // the symbols, in the order of the declaration
	low, high *expr
}

type eventSet struct {
	name   string // as written, where that is by names alone
	parts  []*eventSet
	events []*call
	open   bool // it mentions a parameter
}

type dataState struct {
	values []assignment
	mail   []*call
}

type assignment struct {
	variable int
	value    *expr
}

// exprParameter is the leaf whose number is an index into the environment: the parameters of the
// declaration, and then the names bound on the way in.
const exprParameter = term.NumExprOps

type expr struct {
	op           term.ExprOp
	kind         term.Kind
	open         bool // it mentions a parameter
	readsState   bool
	number       int64
	size         int
	operands     []*expr
	place, start syntax.Place
}

// leafOps gives the leaf that holds a value of each kind.
var leafOps = [...]term.ExprOp{term.Int: term.ExprInt, term.Bool: term.ExprBool, term.Symbol: term.ExprSymbol}

// eval gives the value of x where the parameters are env and the variables are state.
func (x *expr) eval(env, state []int64) (int64, error) {
	switch {
	case x.op == exprParameter:
		return env[x.number], nil
	case x.op == term.ExprVariable:
		return state[x.number], nil
	case len(x.operands) == 0:
		return x.number, nil
	}
	a, err := x.operands[0].eval(env, state)
	var b int64
	switch {
	case err != nil:
		return 0, err
	case x.op == term.ExprIf && a != 0:
		return x.operands[1].eval(env, state)
	case x.op == term.ExprIf:
		return x.operands[2].eval(env, state)
	case x.op == term.ExprOr && a != 0, x.op == term.ExprAnd && a == 0:
		return a, nil
	case len(x.operands) == 2:
		if b, err = x.operands[1].eval(env, state); err != nil {
			return 0, err
		}
	}
	v, err := x.op.Apply(a, b)
	if err != nil {
		return 0, x.blame(a, b, err)
	}
	return v, nil
}

func (x *expr) blame(a, b int64, err error) error {
	if len(x.operands) == 1 {
		return x.place.Errorf("cannot compute -(%d): %w", a, err)
	}
	return x.place.Errorf("cannot compute %d %s %d: %w", a, exprForms[x.op].ascii, b, err)
}

// value is eval that aborts on an error.
func (x *expr) value(env, state []int64) int64 {
	v, err := x.eval(env, state)
	if err != nil {
		limit.Abort(err)
	}
	return v
}

// within is value that also aborts outside the sort, which belongs to owner.
func (x *expr) within(sig *term.Signature, sort term.Sort, owner string, env, state []int64) int64 {
	v := x.value(env, state)
	if !sort.Has(v) {
		limit.Abort(x.start.Errorf("the value %s is outside %s, which %s takes",
			valueText(sig, x.kind, v), describeSort(sort), owner))
	}
	return v
}

// arguments gives the values of a call's arguments, which must lie in the sorts of its owner.
func (c *call) arguments(sig *term.Signature, sorts []term.Sort, owner string, env []int64) []int64 {
	values := make([]int64, len(c.args))
	for i, arg := range c.args {
		values[i] = arg.within(sig, sorts[i], owner, env, nil)
	}
	return values
}

// eventArguments is arguments for the call of an action.
func (c *call) eventArguments(sig *term.Signature, env []int64) []int64 {
	action := &sig.Actions[c.index]
	return c.arguments(sig, action.Params, action.Name, env)
}

func (c *call) isOpen() bool {
	for _, arg := range c.args {
		if arg.open {
			return true
		}
	}
	return false
}

// walk visits n and, where visit returns true, its operands.
func (n *node) walk(visit func(*node) bool) {
	if visit(n) {
		for _, operand := range n.operands {
			operand.walk(visit)
		}
	}
}

// each visits the calls of a set and of the sets that it names, each set once. It gives the
// number of sets and calls.
func (s *eventSet) each(visit func(*call)) (size int) {
	seen := map[*eventSet]bool{}
	for stack := []*eventSet{s}; len(stack) > 0; {
		s, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if !seen[s] {
			seen[s] = true
			stack, size = append(stack, s.parts...), size+1+len(s.events)
			for _, c := range s.events {
				visit(c)
			}
		}
	}
	return size
}
