package term

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// The limits of one evaluation. The first keeps it within Go's stack.
const (
	maxEvalDepth = maxExprDepth + 100_000
	maxEvalWork  = 20_000_000
)

// The failures that are no fault of the data.
var (
	// ErrRunaway is that of an evaluation which has reached its limits.
	ErrRunaway = errors.New("the computation is too long, or its result too large")
	// ErrOpen is that of an expression which depends on a parameter or a general constant.
	ErrOpen = errors.New("the value is not known")
)

var (
	errNoField  = errors.New("the value has no such field")
	errIllTyped = errors.New("the expression is not well formed")
)

// Failure is the error of an evaluation that went beyond the plain operators.
type Failure struct {
	At       Expr   // the operation that failed, on the values of its operands
	Function string // whose body holds it, or ""
	Err      error
}

func (f *Failure) Error() string {
	switch {
	case f.Function == "":
		return f.Err.Error()
	case errors.Is(f.Err, ErrRunaway):
		return fmt.Sprintf("the function %s runs away: %v", f.Function, f.Err)
	default:
		return fmt.Sprintf("%v (in the function %s)", f.Err, f.Function)
	}
}

func (f *Failure) Unwrap() error { return f.Err }

// Eval gives the value of x where the variables of the data state have these values.
func (s *Store) Eval(x Expr, values []int64) (int64, error) {
	if s.exprFlaw(x) != 0 {
		return 0, errIllTyped
	}
	ev := evaluation{Store: s, state: values}
	v := ev.value(x)
	if ev.failure == nil {
		return v, nil
	}
	if s.IsPlain(x) {
		return 0, ev.failure.Err
	}
	return 0, ev.failure
}

// evaluation computes one expression. After a failure, no value that it gives means anything.
type evaluation struct {
	*Store
	state       []int64
	bound       []bound
	known       map[Expr]int64 // of the parts without parameters
	function    *Function      // whose body is being computed, or nil
	depth, work int
	deepest     int
	failure     *Failure
}

type bound struct{ parameter, value Expr }

func (ev *evaluation) fail(at Expr, err error) int64 {
	if ev.failure == nil {
		if ev.failure = (&Failure{At: at, Err: err}); ev.function != nil {
			ev.failure.Function = ev.function.Name
		}
	}
	return 0
}

// spend reports whether the evaluation may go on with this much more work.
func (ev *evaluation) spend(at Expr, work int64) bool {
	ev.deepest = max(ev.deepest, ev.depth)
	if ev.work += int(min(work, maxEvalWork+1)); ev.work > maxEvalWork || ev.depth > maxEvalDepth {
		ev.fail(at, ErrRunaway)
	}
	return ev.failure == nil
}

func (ev *evaluation) value(x Expr) int64 {
	if ev.shapes[x].traits&pending == 0 || ev.exprs.at(uint32(x))[0] == int64(ExprBool) {
		return ev.Value(x)
	}
	if v, ok := ev.known[x]; ok || !ev.spend(x, 1) {
		return v
	}
	n := ev.ExprNode(x)
	if n.Op.Arity() == 0 {
		return ev.lookup(x, n)
	}
	ev.depth++
	v := ev.compound(x, n)
	if ev.depth--; ev.shapes[x].free == 0 && ev.depth > 0 {
		ev.note(x, v)
	}
	return v
}

func (ev *evaluation) note(x Expr, v int64) {
	if ev.known == nil {
		ev.known = map[Expr]int64{}
	}
	ev.known[x] = v
}

func (ev *evaluation) lookup(x Expr, n ExprNode) int64 {
	if n.Op == ExprVariable && isIndex(n.Number, ev.state) {
		return ev.state[n.Number]
	}
	for _, b := range slices.Backward(ev.bound) {
		if b.parameter == x {
			return ev.Value(b.value)
		}
	}
	return ev.fail(x, ErrOpen)
}

func (ev *evaluation) compound(x Expr, n ExprNode) int64 {
	if n.Op.Binds() {
		return ev.binder(x, n)
	}
	values := [3]int64{ev.value(n.Operands[0])}
	switch {
	case n.Op == ExprIf:
		return ev.value(n.Operands[2-truth(values[0] != 0)])
	case n.Op == ExprOr && values[0] != 0, n.Op == ExprAnd && values[0] == 0:
		return truth(values[0] != 0)
	}
	for i := 1; i < n.Op.Arity(); i++ {
		values[i] = ev.value(n.Operands[i])
	}
	switch {
	case ev.failure != nil:
		return 0
	case n.Op == ExprCall:
		return ev.call(n.Number, Expr(values[0]))
	default:
		return ev.strict(n, values)
	}
}

// strict applies any other operator to the values of its operands.
func (ev *evaluation) strict(n ExprNode, values [3]int64) int64 {
	spelt := func() ExprNode {
		for i, operand := range n.Operands[:n.Op.Arity()] {
			n.Operands[i] = ev.Literal(ev.kind(ev.TypeOf(operand)), values[i])
		}
		return n
	}
	if n.Op < ExprIf || n.Op == ExprAbs || n.Op >= ExprPower && n.Op <= ExprMax {
		v, err := n.Op.Apply(values[0], values[1])
		if err != nil {
			return ev.fail(ev.Expr(spelt()), err)
		}
		return v
	}
	at := ev.Expr(spelt())
	result, err := ev.apply(at, n)
	if err == nil && !ev.IsValue(result) {
		err = ErrRunaway // it is too deep
	}
	if err != nil {
		return ev.fail(at, err)
	}
	return ev.Value(result)
}

// apply gives the value of at, whose root is n and whose operands are values.
func (ev *evaluation) apply(at Expr, n ExprNode) (Expr, error) {
	x := n.Operands[0]
	switch inner := ev.ExprNode(x); n.Op {
	case ExprPair, ExprCons:
		return at, nil
	case ExprPart:
		return ev.Items(x)[n.Number], nil
	case ExprConstruct:
		c := &ev.sig.Constructors[n.Number]
		return at, ev.outside(c.Params, ev.Items(x), c.Name)
	case ExprIs:
		return Expr(truth(inner.Number == n.Number)), nil
	case ExprField:
		if c, field := n.Field(); int64(c) == inner.Number {
			return ev.Items(inner.Operands[0])[field], nil
		}
		return 0, errNoField
	case ExprWithin:
		if sort := ev.SortOf(SortID(n.Number)); !ev.dependsOnConstants(sort) {
			return Expr(truth(ev.holds(sort, x))), nil
		}
		return 0, ErrOpen
	case ExprLength:
		size, err := checked(ev.shapes[x].size, ev.shapes[x].size < math.MaxInt64)
		return ev.Int(size), err
	default:
		return ev.onCollection(at, n)
	}
}

// outside gives the error for the first of the values that does not lie in its sort.
func (s *Store) outside(sorts []Sort, values []Expr, owner string) error {
	for i, sort := range sorts {
		if !s.holds(sort, values[i]) {
			return &Outside{values[i], sort, owner}
		}
	}
	return nil
}

// Outside is the error for a value that does not lie in a sort of its Owner.
type Outside struct {
	Value Expr
	Sort  Sort
	Owner string
}

func (o *Outside) Error() string {
	return fmt.Sprintf("a value is outside the sort %s, which %s takes", o.Sort.Name, o.Owner)
}

func (ev *evaluation) binder(x Expr, n ExprNode) int64 {
	list := ev.value(n.Operands[1])
	if ev.failure != nil || !ev.spend(x, ev.shapes[list].size) {
		return 0
	}
	var joined []Expr
	for _, element := range ev.Elements(Expr(list)) {
		ev.bound = append(ev.bound, bound{n.Operands[0], element})
		v := ev.value(n.Operands[2])
		if ev.bound = ev.bound[:len(ev.bound)-1]; ev.failure != nil || n.Op != ExprEach && v == truth(n.Op == ExprExists) {
			return v
		}
		if n.Op == ExprEach && ev.spend(x, ev.shapes[v].size) {
			joined = append(joined, ev.Elements(Expr(v))...)
		}
	}
	if n.Op != ExprEach {
		return truth(n.Op == ExprForall)
	}
	if len(joined) > maxElements {
		return ev.fail(x, ErrRunaway)
	}
	result := ev.List(ev.TypeOf(x), joined...)
	if !ev.IsValue(result) {
		return ev.fail(x, ErrRunaway)
	}
	return int64(result)
}
