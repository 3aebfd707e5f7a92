package tree

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Env gives the parameters of a declaration their meaning in one Store: each is a value, or stays a
// parameter of the Store.
type Env struct {
	Store  *term.Store
	Values []int64
	State  []int64 // the data state, if it is known

	open  []term.Expr // by slot, up to the last that stays a parameter; False for a value
	types map[*term.Sort]term.SortID
	forms map[*Expr]form
}

// form is an expression in the Store, with a parameter for each slot that it reads.
type form struct {
	expr       term.Expr
	parameters []term.Expr // by slot; False where it reads none
}

// NewEnv returns an Env without parameters.
func NewEnv(store *term.Store) Env {
	return Env{Store: store, types: map[*term.Sort]term.SortID{}, forms: map[*Expr]form{}}
}

// With returns an Env for the same Store whose parameters have these values.
func (e *Env) With(values []int64) Env {
	return Env{Store: e.Store, Values: slices.Clip(values), types: e.types, forms: e.forms}
}

// IsGround reports whether every parameter has a value.
func (e *Env) IsGround() bool { return len(e.open) == 0 }

// Push adds a parameter with a value, or with any other expression in its place.
func (e *Env) Push(x term.Expr) {
	if !e.Store.IsValue(x) {
		e.open = append(append(e.open, make([]term.Expr, len(e.Values)-len(e.open))...), x)
	}
	e.Values = append(e.Values, e.Store.Value(x))
}

// Truncate keeps this many parameters.
func (e *Env) Truncate(size int) {
	e.Values = e.Values[:size]
	for len(e.open) > size || len(e.open) > 0 && e.open[len(e.open)-1] == term.False {
		e.open = e.open[:len(e.open)-1]
	}
}

// Expr gives x in the Store, with all computed that can be. A part that fails is an error only if
// it is surely needed; otherwise it stays, to fail if it is ever evaluated.
func (e *Env) Expr(x *Expr, needed bool) term.Expr {
	if e.IsGround() && x.Open && x.Operands != nil && !x.General && !x.ReadsState {
		// Most expressions have a value, and the Store can compute that without spelling every part.
		f := e.formOf(x)
		if v, err := e.Store.EvalAt(f.expr, f.parameters, e.Values); err == nil {
			return e.Store.Literal(x.Type.Kind, v)
		}
	}
	return e.folded(x, needed)
}

func (e *Env) formOf(x *Expr) form {
	f, known := e.forms[x]
	if !known {
		x.Walk(func(part *Expr) {
			if slot := int(part.Number); part.Op == ExprParameter {
				f.parameters = append(f.parameters, make([]term.Expr, max(slot+1-len(f.parameters), 0))...)
				f.parameters[slot] = e.Store.Parameter("$"+strconv.Itoa(slot), e.typeOf(part))
			}
		})
		open := e.With(nil)
		open.open = f.parameters
		f.expr = open.folded(x, false)
		e.forms[x] = f
	}
	return f
}

// folded is Expr, part by part.
func (e *Env) folded(x *Expr, needed bool) term.Expr {
	s := e.Store
	switch x.Op {
	case term.ExprInt, term.ExprBool:
		return s.Literal(x.Type.Kind, x.Number)
	case ExprFormula:
		return s.Load(x.Formula)
	case ExprParameter:
		if int(x.Number) < len(e.open) && e.open[x.Number] != term.False {
			return e.open[x.Number]
		}
		return s.Literal(x.Type.Kind, e.Values[x.Number])
	case term.ExprVariable:
		if e.State != nil {
			return s.Literal(x.Type.Kind, e.State[x.Number])
		}
	default:
	}
	y := e.compound(x, needed)
	switch {
	case s.TypeOf(y) == 0:
		limit.Abort(x.Start.Errorf("this value is too long, or nested too deeply"))
	case needed && !s.IsValue(y) && !s.IsOpen(y) && !s.ReadsState(y):
		v, err := s.Eval(y, nil)
		if err != nil {
			limit.Abort(x.Place.Errorf("%w", Explain(s, y, err)))
		}
		return s.Literal(x.Type.Kind, v)
	}
	return y
}

func (e *Env) compound(x *Expr, needed bool) term.Expr {
	s, n := e.Store, term.Numbered(x.Op, x.Number)
	switch x.Op {
	case ExprTuple:
		return s.Tuple(e.allFolded(x.Operands, needed)...)
	case ExprList:
		return s.List(e.typeOf(x), e.allFolded(x.Operands, needed)...)
	case term.ExprCollect:
		n.Number = int64(e.typeOf(x))
	case term.ExprWithin:
		n.Number = int64(s.SortID(*x.Formula.Sort))
	default:
	}
	lazy := x.Op == term.ExprOr || x.Op == term.ExprAnd || x.Op == term.ExprIf
	for i, operand := range x.Operands {
		n.Operands[i] = e.folded(operand, needed && (i == 0 || !lazy) && (i < 2 || !x.Op.Binds()))
		switch first := n.Operands[0]; {
		case !lazy || first > term.True:
		case x.Op == term.ExprIf:
			return e.folded(x.Operands[2-first], needed)
		case (first == term.True) == (x.Op == term.ExprOr):
			return first
		default:
			return e.folded(x.Operands[1], needed)
		}
	}
	switch first := n.Operands[0]; {
	case x.Op == term.ExprPart && s.ExprNode(first).Op == term.ExprPair:
		return s.Items(first)[x.Number]
	case x.Op == term.ExprCall && needed:
		return s.Expr(n) // the caller computes it, so that one which runs away does so only once
	default:
		return s.Fold(n)
	}
}

func (e *Env) allFolded(list []*Expr, needed bool) []term.Expr {
	return lists.Map(list, func(x *Expr) term.Expr { return e.folded(x, needed) })
}

// Exprs is Expr for a list.
func (e *Env) Exprs(list []*Expr, needed bool) []term.Expr {
	return lists.Map(list, func(x *Expr) term.Expr { return e.Expr(x, needed) })
}

func (e *Env) typeOf(x *Expr) term.SortID {
	of, known := e.types[x.Type]
	if !known {
		of = e.Store.Type(*x.Type)
		e.types[x.Type] = of
	}
	return of
}

// Within is Expr that also aborts where a value that is needed lies outside the sort, which belongs to owner.
func (e *Env) Within(x *Expr, sort term.Sort, owner string, needed bool) term.Expr {
	y := e.Expr(x, needed)
	if needed && e.Store.IsValue(y) && !e.Store.Has(sort, e.Store.Value(y)) {
		limit.Abort(x.Start.Errorf("%w", Explain(e.Store, y, &term.Outside{Value: y, Sort: sort, Owner: owner})))
	}
	return y
}

// Arguments is Within for each argument of a call.
func (e *Env) Arguments(c *Call, sorts []term.Sort, owner string, needed bool) []term.Expr {
	args := make([]term.Expr, len(c.Args))
	for i, arg := range c.Args {
		args[i] = e.Within(arg, sorts[i], owner, needed)
	}
	return args
}

// Nowhere is the position at which "undefined(S)" reads the empty list of S.
const Nowhere = -1

// Explain puts the error of computing x in the user's terms.
func Explain(store *term.Store, x term.Expr, err error) error {
	within := ""
	if failure, ok := errors.AsType[*term.Failure](err); ok && !errors.Is(err, term.ErrRunaway) {
		if x = failure.At; failure.Function != "" {
			within = " (in the function " + failure.Function + ")"
		}
		if n := store.ExprNode(x); n.Op == term.ExprIndex && store.ExprNode(n.Operands[0]).Op == term.ExprEmpty && n.Operands[1] == store.Int(Nowhere) {
			if failure.Function == "" {
				return errors.New("this is undefined")
			}
			return fmt.Errorf("%s is undefined", write.Brief(store, failure.Call))
		}
	}
	if outside, ok := errors.AsType[*term.Outside](err); ok {
		return fmt.Errorf("the value %s is outside %s, which %s takes%s", write.Brief(store, outside.Value), DescribeSort(outside.Sort), outside.Owner, within)
	}
	return fmt.Errorf("cannot compute %s: %w", write.Brief(store, x), err)
}
