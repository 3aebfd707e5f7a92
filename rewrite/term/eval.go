package term

import (
	"errors"
	"fmt"
	"math"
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
	Call     Expr   // of that function, on values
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
func (s *Store) Eval(x Expr, values []int64) (int64, error) { return s.eval(x, values, nil, nil) }

// EvalAt gives the value of x where each of the parameters has the value in its position, which must be
// one of its type. A parameter that is False stands for none.
func (s *Store) EvalAt(x Expr, parameters []Expr, values []int64) (int64, error) {
	return s.eval(x, nil, parameters, values)
}

func (s *Store) eval(x Expr, state []int64, parameters []Expr, values []int64) (int64, error) {
	if s.exprFlaw(x) != 0 {
		return 0, errIllTyped
	}
	ev := evaluation{Store: s, state: state, bound: s.spareStack[:0]}
	s.spareStack = nil
	for i, parameter := range parameters {
		if parameter != False {
			ev.bound = append(ev.bound, bound{parameter, values[i]})
		}
	}
	v := ev.value(x)
	if s.spareStack = ev.bound; ev.failure == nil {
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
	known       map[Expr]int64   // of the parts without parameters
	results     map[uint32]int64 // of calls, by their keys
	active      *Definition      // the function whose body is being computed, or nil
	base        int              // where its arguments are in bound
	depth, work int
	deepest     int
	failure     *Failure
}

type bound struct {
	parameter Expr
	value     int64
}

func (ev *evaluation) fail(at Expr, err error) int64 {
	if ev.failure == nil {
		if ev.failure = (&Failure{At: at, Err: err}); ev.active != nil {
			ev.failure.Function, ev.failure.Call = ev.sig.Functions[ev.active.index].Name, ev.spellCall(ev.active.index, ev.base)
		}
	}
	return 0
}

// spend reports whether the evaluation may go on with this much more work.
func (ev *evaluation) spend(at Expr, work int64) bool {
	if ev.work += int(min(work, maxEvalWork+1)); ev.work > maxEvalWork || ev.depth > maxEvalDepth {
		ev.fail(at, ErrRunaway)
	}
	return ev.failure == nil
}

func (ev *evaluation) value(x Expr) int64 {
	shape := &ev.shapes[x]
	switch {
	case shape.Op <= ExprSymbol:
		return shape.Number
	case shape.traits&pending == 0:
		return int64(x)
	case shape.Op == ExprParameter:
		for i := len(ev.bound) - 1; i >= 0; i-- {
			if ev.bound[i].parameter == x {
				return ev.bound[i].value
			}
		}
		return ev.fail(x, ErrOpen)
	case shape.free == 0:
		return ev.closed(x)
	default:
		return ev.compound(x)
	}
}

// closed remembers the parts that an expression may share.
func (ev *evaluation) closed(x Expr) int64 {
	v, known := ev.known[x]
	if known {
		return v
	}
	if v = ev.compound(x); ev.depth > 0 {
		if ev.known == nil {
			ev.known = map[Expr]int64{}
		}
		ev.known[x] = v
	}
	return v
}

func (ev *evaluation) compound(x Expr) (v int64) {
	if ev.work++; ev.work > maxEvalWork || ev.depth > maxEvalDepth || ev.failure != nil {
		return ev.fail(x, ErrRunaway)
	}
	ev.deepest = max(ev.deepest, ev.depth)
	ev.depth++
	// A node never changes, so it can be read here even if the shapes have moved since.
	switch n := &ev.shapes[x].ExprNode; n.Op {
	case ExprIf:
		v = ev.value(n.Operands[2-truth(ev.value(n.Operands[0]) != 0)])
	case ExprAnd:
		v = truth(ev.value(n.Operands[0]) != 0 && ev.value(n.Operands[1]) != 0)
	case ExprOr:
		v = truth(ev.value(n.Operands[0]) != 0 || ev.value(n.Operands[1]) != 0)
	case ExprEqual:
		v = truth(ev.value(n.Operands[0]) == ev.value(n.Operands[1]))
	case ExprCall:
		v = ev.call(n)
	case ExprForall, ExprExists, ExprEach:
		v = ev.binder(x, n)
	case ExprVariable, ExprConstant:
		if n.Op == ExprConstant || !isIndex(n.Number, ev.state) {
			ev.fail(x, ErrOpen)
		} else {
			v = ev.state[n.Number]
		}
	default:
		var values [3]int64
		for i := range n.Op.Arity() {
			values[i] = ev.value(n.Operands[i])
		}
		if ev.failure == nil {
			v = ev.strict(x, n, &values)
		}
	}
	ev.depth--
	return v
}

// strict applies any other operator to the values of its operands.
func (ev *evaluation) strict(x Expr, n *ExprNode, values *[3]int64) int64 {
	var (
		v   int64
		err error
	)
	if n.Op < ExprIf || n.Op == ExprAbs || n.Op >= ExprPower && n.Op <= ExprMax {
		v, err = n.Op.Apply(values[0], values[1])
	} else if n.Op == ExprLength {
		v, err = checked(ev.shapes[values[0]].size, ev.shapes[values[0]].size < math.MaxInt64)
	} else {
		var result Expr
		if result, err = ev.apply(x, ev.spelt(n, values)); err == nil && !ev.IsValue(result) {
			err = ErrRunaway // it is too deep
		}
		v = ev.Value(result)
	}
	if err != nil {
		return ev.fail(ev.Expr(ev.spelt(n, values)), err)
	}
	return v
}

// spelt gives the node with these values for its operands.
func (ev *evaluation) spelt(n *ExprNode, values *[3]int64) ExprNode {
	on := *n
	for i := range n.Op.Arity() {
		on.Operands[i] = ev.Literal(ev.kind(ev.TypeOf(n.Operands[i])), values[i])
	}
	return on
}

// apply gives the value of n, whose operands are the values of those of the expression written.
func (ev *evaluation) apply(written Expr, n ExprNode) (Expr, error) {
	x := n.Operands[0]
	switch inner := &ev.shapes[x].ExprNode; n.Op {
	case ExprPair, ExprCons:
		return ev.Expr(n), nil
	case ExprPart:
		return ev.item(x, int(n.Number)), nil
	case ExprConstruct:
		made, c := ev.Expr(n), &ev.sig.Constructors[n.Number]
		if ev.IsValue(made) {
			return made, nil
		}
		return made, ev.outside(c.Params, ev.Items(x), c.Name)
	case ExprIs:
		return Expr(truth(inner.Number == n.Number)), nil
	case ExprField:
		if c, field := n.Field(); int64(c) == inner.Number {
			return ev.item(inner.Operands[0], field), nil
		}
		return 0, errNoField
	case ExprWithin:
		if !ev.dependsOnConstants(ev.SortOf(SortID(n.Number))) {
			return Expr(truth(ev.liesIn(SortID(n.Number), ev.Value(x)))), nil
		}
		return 0, ErrOpen
	default:
		return ev.onCollection(written, n)
	}
}

// item gives one of a tuple or a list that is written out.
func (s *Store) item(tuple Expr, position int) Expr {
	for range position {
		tuple = s.shapes[tuple].Operands[1]
	}
	return s.shapes[tuple].Operands[0]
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

func (ev *evaluation) binder(x Expr, n *ExprNode) int64 {
	list := Expr(ev.value(n.Operands[1]))
	if ev.failure != nil || !ev.spend(x, ev.shapes[list].size) {
		return 0
	}
	var joined []Expr
	for ; ev.shapes[list].Op == ExprCons; list = ev.shapes[list].Operands[1] {
		ev.bound = append(ev.bound, bound{n.Operands[0], ev.Value(ev.shapes[list].Operands[0])})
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
