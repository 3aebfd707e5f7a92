package reason

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// outlines remembers what expressions are made of.
type outlines struct {
	store      *term.Store
	masks      []uint64 // by expression: one bit for each of its parts; 0 until it is asked for
	partsOf    map[term.Expr][]term.Expr
	subjectsOf map[term.Expr][]term.Expr
}

func newOutlines(s *term.Store) outlines {
	return outlines{store: s, partsOf: map[term.Expr][]term.Expr{}, subjectsOf: map[term.Expr][]term.Expr{}}
}

func (o *outlines) mask(x term.Expr) uint64 {
	if int(x) >= len(o.masks) {
		o.masks = append(o.masks, make([]uint64, int(x)+1024-len(o.masks))...)
	}
	if o.masks[x] == 0 {
		mask, n := uint64(1)<<(uint64(x)*0x9e3779b97f4a7c15>>58), o.store.ExprNode(x)
		for _, operand := range n.Operands[:n.Op.Arity()] {
			mask |= o.mask(operand)
		}
		o.masks[x] = mask
	}
	return o.masks[x]
}

// occurs reports whether part is written in x, which it walks as a tree.
func (o *outlines) occurs(part, x term.Expr) bool {
	if part >= x || o.mask(part)&^o.mask(x) != 0 { // operands are older than what holds them
		return part == x
	}
	n := o.store.ExprNode(x)
	for _, operand := range n.Operands[:n.Op.Arity()] {
		if o.occurs(part, operand) {
			return true
		}
	}
	return false
}

// collect lists x and its parts, each once, but only the operands that it may enter.
func (o *outlines) collect(x term.Expr, enter func(n term.ExprNode, operand int) bool) []term.Expr {
	list, seen := []term.Expr{x}, map[term.Expr]bool{x: true}
	for i := 0; i < len(list); i++ {
		n := o.store.ExprNode(list[i])
		for j, operand := range n.Operands[:n.Op.Arity()] {
			if !seen[operand] && enter(n, j) {
				list, seen[operand] = append(list, operand), true
			}
		}
	}
	return list
}

// everything lists x and all its parts.
func (o *outlines) everything(x term.Expr) []term.Expr {
	return o.collect(x, func(term.ExprNode, int) bool { return true })
}

func (o *outlines) some(x term.Expr, test func(term.ExprNode) bool) bool {
	return slices.ContainsFunc(o.everything(x), func(part term.Expr) bool { return test(o.store.ExprNode(part)) })
}

// parts lists what surely counts in x: neither values, the branches of an "if", nor the body of a binder.
func (o *outlines) parts(x term.Expr) []term.Expr {
	return remembered(o.partsOf, x, func() []term.Expr {
		return o.collect(x, func(n term.ExprNode, i int) bool {
			return !o.store.IsValue(n.Operands[i]) && n.Op != term.ExprIf && (!n.Op.Binds() || i == 1)
		})
	})
}

func (r *Reasoner) op(x term.Expr) term.ExprOp { return r.s.ExprNode(x).Op }

func (r *Reasoner) kind(x term.Expr) term.Kind { return r.s.SortOf(r.s.TypeOf(x)).Kind }

// node builds an expression as it is given.
func (r *Reasoner) node(op term.ExprOp, operands ...term.Expr) term.Expr {
	return r.s.Expr(term.Node(op, operands...))
}

func (r *Reasoner) plus(x term.Expr, k int64) term.Expr {
	return r.a.Normal(r.node(term.ExprAdd, x, r.s.Int(k)))
}

func (r *Reasoner) isEmpty(list term.Expr) term.Expr {
	return r.s.Equal(list, r.s.List(r.s.TypeOf(list)))
}

func (r *Reasoner) conjunction(conditions []term.Expr) term.Expr {
	all := term.True
	for _, x := range conditions {
		all = r.s.And(all, x)
	}
	return all
}

// atom strips the negation from a condition in normal form.
func (r *Reasoner) atom(x term.Expr) (atom term.ExprNode, holds bool) {
	if n := r.s.ExprNode(x); n.Op == term.ExprNot {
		return r.s.ExprNode(n.Operands[0]), false
	}
	return r.s.ExprNode(x), true
}

// firstLiteral gives the leftmost literal of a condition in normal form, as it would favour the condition.
func (r *Reasoner) firstLiteral(x term.Expr) term.Expr {
	n, holds := r.atom(x)
	switch {
	case n.Op != term.ExprAnd:
		return x
	case holds:
		return r.firstLiteral(n.Operands[0])
	default:
		return r.s.Not(r.firstLiteral(n.Operands[0]))
	}
}

// smaller orders expressions by size, and then by how they are written.
func (r *Reasoner) smaller(x, y term.Expr) bool {
	if m, n := r.a.Size(x), r.a.Size(y); m != n {
		return m < n
	}
	return r.s.Compare(x, y) < 0
}

func assignment(parameters, values []term.Expr) map[term.Expr]term.Expr {
	with := make(map[term.Expr]term.Expr, len(parameters))
	for i, p := range parameters {
		with[p] = values[i]
	}
	return with
}
