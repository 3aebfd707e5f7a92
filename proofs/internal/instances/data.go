package instances

import (
	"iter"
	"math"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// data lists values by their size. That of a scalar is its place among those of its sort, and that of
// a value with parts is their sum, plus one for each element.
type data struct {
	*term.Store
	meter   *limit.Meter
	numbers []int64
}

// numbers lists integers in the order in which they are tried: the smallest, those beside the ones
// that the conditions mention, more small ones, and those beside the ones that guards mention.
func (j Judge) numbers(g goal.Goal) (numbers []int64) {
	s := j.Model.Store()
	conditions := slices.Clone(g.Given)
	for _, c := range s.Signature().Constants {
		if c.Where != nil {
			conditions = append(conditions, s.Load(c.Where))
		}
	}
	upTo := func(last int64) (list []int64) {
		for n := range last + 1 {
			list = append(list, n)
		}
		return list
	}
	for _, n := range slices.Concat(upTo(3), j.beside(conditions, 2), upTo(largestInstance/2), j.beside(j.guards(g), 1), upTo(largestInstance)) {
		if !slices.Contains(numbers, n) {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

// beside lists the numbers from one below to some above each large one in the conditions, ascending.
func (j Judge) beside(conditions []term.Expr, above int64) (numbers []int64) {
	for ; len(conditions) > 0; conditions = conditions[1:] {
		j.Meter.Tick()
		n := j.Model.Store().ExprNode(conditions[0])
		if conditions = append(conditions, n.Operands[:n.Op.Arity()]...); n.Op == term.ExprInt && n.Number > largestInstance/2 && n.Number < math.MaxInt64-above {
			for x := n.Number - 1; x <= n.Number+above; x++ {
				numbers = append(numbers, x)
			}
		}
	}
	slices.Sort(numbers)
	return numbers
}

// guards lists the conditions that the sides test, and the processes that they call.
func (j Judge) guards(g goal.Goal) (conditions []term.Expr) {
	s := j.Model.Store()
	j.Meter.Attempt(instanceWork, func() {
		s.Leaves(s.Make(term.Choice, g.Left, g.Right), func(leaf term.ID) term.ID {
			switch j.Meter.Tick(); s.Op(leaf) {
			case term.Guard:
				conditions = append(conditions, s.GuardExpr(leaf))
			case term.Name:
				proc, _ := s.NameParts(leaf)
				return j.Model.Body(s.Generic(proc))
			default:
			}
			return term.Nil
		})
	})
	return conditions
}

// shares yields the ways to divide a size among this many.
func shares(size, count int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if count == 0 {
			_ = size == 0 && yield(nil)
			return
		}
		for first := range size + 1 {
			for rest := range shares(size-first, count-1) {
				if !yield(append([]int{first}, rest...)) {
					return
				}
			}
		}
	}
}

func (d data) tuples(sorts []term.Sort, size int) iter.Seq[[]term.Expr] {
	return func(yield func([]term.Expr) bool) {
		if d.meter.Tick(); len(sorts) == 0 {
			_ = size == 0 && yield(nil)
			return
		}
		for first := range size + 1 {
			for rest := range d.tuples(sorts[1:], size-first) {
				for _, x := range d.values(sorts[0], first) {
					if !yield(append([]term.Expr{x}, rest...)) {
						return
					}
				}
			}
		}
	}
}

func (d data) values(sort term.Sort, size int) (values []term.Expr) {
	switch sort.Kind {
	case term.Int:
		return d.integers(sort, size)
	case term.Bool, term.Symbol:
		if all := d.Values(sort); size < len(all) {
			return all[size : size+1]
		}
	case term.TupleKind:
		for items := range d.tuples(sort.Parts, size) {
			values = append(values, d.Tuple(items...))
		}
	case term.StructKind:
		for _, c := range d.Signature().ConstructorsOf(sort) {
			fields := d.Signature().Constructors[c].Params
			if own := min(len(fields), 1); size >= own {
				for items := range d.tuples(fields, size-own) {
					values = append(values, d.Fold(term.Numbered(term.ExprConstruct, int64(c), d.Tuple(items...))))
				}
			}
		}
	case term.AbstractKind:
	default:
		return d.collections(sort, size)
	}
	return values
}

func (d data) integers(sort term.Sort, size int) (values []term.Expr) {
	n := d.numbers[size]
	candidates := []int64{n, -n}
	if !sort.NoLow && sort.Low != 0 {
		candidates = []int64{sort.Low + n}
	}
	for _, v := range slices.Compact(candidates) {
		if sort.Has(v) {
			values = append(values, d.Int(v))
		}
	}
	return values
}

func (d data) collections(sort term.Sort, size int) (values []term.Expr) {
	element := sort.Parts[0]
	if sort.Kind == term.MapKind {
		element = term.Sort{Kind: term.TupleKind, Parts: sort.Parts}
	}
	for length := range size + 1 {
		for elements := range d.tuples(slices.Repeat([]term.Sort{element}, length), size-length) {
			x := d.List(d.TypeFrom(term.ListKind, d.Type(element)), elements...)
			if sort.Kind != term.ListKind {
				x = d.Expr(term.Numbered(term.ExprCollect, int64(d.Type(sort)), x))
			}
			if d.IsValue(x) { // the elements of a set are then distinct and in order
				values = append(values, x)
			}
		}
	}
	return values
}
