package tree

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The forms that an Expr has beyond those of package term.
const (
	// ExprParameter has an index into the environment: the parameters of the declaration, and then
	// the names that binders of processes have bound on the way in.
	ExprParameter = term.NumExprOps + iota
	// ExprFormula is a constant that is no scalar value, or a name that is bound within data.
	ExprFormula
	ExprTuple
	ExprList
)

// Expr is a data expression. The value of any scalar has the Op ExprInt or ExprBool.
type Expr struct {
	Op           term.ExprOp
	Open         bool // it mentions a parameter
	ReadsState   bool
	General      bool       // it mentions a general constant
	Rich         bool       // it goes beyond the plain operators on scalars, so only a Store can compute it
	Type         *term.Sort // any sort that lies in its type
	Number       int64
	Size         int
	Operands     []*Expr
	Formula      *term.Formula // of ExprFormula; of ExprWithin, it holds the sort
	Place, Start syntax.Place
}

// Walk visits x and all that it holds.
func (x *Expr) Walk(visit func(*Expr)) {
	visit(x)
	for _, operand := range x.Operands {
		operand.Walk(visit)
	}
}

// Written gives an expression that is not Open as a Formula, with nothing computed.
func (x *Expr) Written() *term.Formula {
	operands := lists.Map(x.Operands, (*Expr).Written)
	chain := func(op term.ExprOp, end *term.Formula) *term.Formula {
		for _, item := range slices.Backward(operands) {
			end = &term.Formula{Op: op, Operands: []*term.Formula{item, end}}
		}
		return end
	}
	switch x.Op {
	case term.ExprInt:
		return &term.Formula{Op: write.LeafOps[x.Type.Kind], Number: x.Number}
	case ExprFormula:
		return x.Formula
	case ExprTuple:
		return chain(term.ExprPair, &term.Formula{Op: term.ExprUnit})
	case ExprList:
		return chain(term.ExprCons, &term.Formula{Op: term.ExprEmpty, Sort: new(TypeOf(*x.Type))})
	case term.ExprCollect:
		return &term.Formula{Op: x.Op, Sort: new(TypeOf(*x.Type)), Operands: operands}
	case term.ExprWithin:
		return &term.Formula{Op: x.Op, Sort: x.Formula.Sort, Operands: operands}
	default:
		return &term.Formula{Op: x.Op, Number: x.Number, Operands: operands}
	}
}

// FormulaOf is the inverse of Store.Load.
func FormulaOf(store *term.Store, x term.Expr) *term.Formula {
	done := map[term.Expr]*term.Formula{}
	var convert func(x term.Expr) *term.Formula
	convert = func(x term.Expr) *term.Formula {
		if done[x] != nil {
			return done[x]
		}
		n := store.ExprNode(x)
		f := &term.Formula{Op: n.Op, Operands: lists.Map(n.Operands[:n.Op.Arity()], convert)}
		switch n.Op {
		case term.ExprParameter:
			name, sort := store.ParameterParts(x)
			f.Name, f.Sort = name, new(store.SortOf(sort))
		case term.ExprEmpty, term.ExprCollect, term.ExprWithin:
			f.Sort = new(store.SortOf(term.SortID(n.Number)))
		default:
			f.Number = n.Number
		}
		done[x] = f
		return f
	}
	return convert(x)
}
