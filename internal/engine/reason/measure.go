package reason

import (
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file guesses the measures by which functions terminate.

// The bounds on the search for one measure.
const (
	maxGuesses  = 300
	maxGuessing = 2 * maxEffort
)

// measures finds one for each function of a group, with the refutation that the kernel's Termination takes.
func (r *Reasoner) measures(group []int, domain term.Expr) ([]algebra.Measure, *step) {
	guesses, start := 0, r.effort
	for measures := range r.guesses(group, domain) {
		descent, err := r.a.Descent(measures)
		if err != nil { // the domain calls the function
			break
		}
		if proof, _ := r.refute([]term.Expr{r.s.Not(descent)}); proof != nil {
			return measures, proof
		}
		if guesses++; guesses == maxGuesses || r.effort > start+maxGuessing {
			break
		}
	}
	return nil, nil
}

// guesses gives measures of no item, then of one, two and three. In a mutual recursion the last item
// ranks the functions, for the calls that pass their arguments on as they are.
func (r *Reasoner) guesses(group []int, domain term.Expr) iter.Seq[[]algebra.Measure] {
	quantities := make([][]term.Expr, len(group))
	for i, f := range group {
		quantities[i] = r.quantities(f, group)
	}
	return func(yield func([]algebra.Measure) bool) {
		for length := range 4 {
			var choices [][]term.Expr
			for _, own := range quantities {
				choices = append(choices, slices.Repeat([][]term.Expr{own}, length)...)
			}
			for items := range combinations(choices) {
				for _, ranks := range rankings(len(group)) {
					measures := make([]algebra.Measure, len(group))
					for i, f := range group {
						measures[i] = algebra.Measure{Function: f, Domain: domain, Items: slices.Clone(items[i*length : (i+1)*length])}
						if len(group) > 1 {
							measures[i].Items = append(measures[i].Items, r.s.Int(int64(ranks[i])))
						}
					}
					if !yield(measures) {
						return
					}
				}
			}
		}
	}
}

// combinations gives each way to take one item from each list.
func combinations(lists [][]term.Expr) iter.Seq[[]term.Expr] {
	return func(yield func([]term.Expr) bool) {
		if len(lists) == 0 {
			yield(nil)
			return
		}
		for _, first := range lists[0] {
			for rest := range combinations(lists[1:]) {
				if !yield(append([]term.Expr{first}, rest...)) {
					return
				}
			}
		}
	}
}

// rankings gives the orders of a cycle of functions, from each start and in both directions.
func rankings(count int) (all [][]int) {
	for start := range count {
		up, down := make([]int, count), make([]int, count)
		for i := range count {
			up[i], down[i] = (start+i)%count, (start+count-i)%count
		}
		if all = append(all, up); count > 2 {
			all = append(all, down)
		}
	}
	return all
}

// quantities lists what may fall in a function: the size of a parameter, the distance between two
// integers that it compares, and the sum of the sizes.
func (r *Reasoner) quantities(function int, group []int) (list []term.Expr) {
	d := r.s.Function(function)
	add := func(x term.Expr) {
		foreign := func(p term.Expr) bool { return !slices.Contains(d.Params, p) }
		recurs := func(f int) bool { return slices.Contains(group, f) }
		if x = r.a.Normal(x); len(r.s.FreeIn(x)) > 0 && !slices.Contains(list, x) && !slices.ContainsFunc(r.s.FreeIn(x), foreign) && !slices.ContainsFunc(r.a.Reached(x), recurs) {
			list = append(list, x)
		}
	}
	total := r.s.Int(0)
	for _, size := range r.sizes(d.Params) {
		add(size)
		total = r.node(term.ExprAdd, total, size)
	}
	for _, x := range r.everything(d.Body) {
		if n := r.s.ExprNode(x); n.Op >= term.ExprEqual && n.Op <= term.ExprGreaterEqual && r.s.TypeOf(n.Operands[0]) == term.IntType {
			add(r.node(term.ExprSubtract, n.Operands[0], n.Operands[1]))
			add(r.node(term.ExprSubtract, n.Operands[1], n.Operands[0]))
		}
	}
	add(total)
	return list
}

func (r *Reasoner) sizes(values []term.Expr) (sizes []term.Expr) {
	for _, x := range values {
		switch r.kind(x) {
		case term.Int:
			sizes = append(sizes, x)
		case term.TupleKind:
			sizes = append(sizes, r.sizes(r.s.Items(x))...)
		case term.ListKind, term.SetKind, term.BagKind, term.MapKind, term.StructKind:
			sizes = append(sizes, r.node(term.ExprLength, x))
		default:
		}
	}
	return sizes
}
