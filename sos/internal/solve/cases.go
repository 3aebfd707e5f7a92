package solve

import (
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// fewValues is how many values of a parameter of the goal are tried without looking for a better way.
const fewValues = 32

// cases is a way to split a problem. Its zero value is none.
type cases struct {
	count uint64
	each  iter.Seq[problem]
}

func (c *cases) prefer(other cases) {
	if other.each != nil && (c.each == nil || other.count < c.count) {
		*c = other
	}
}

// split chooses the fewest cases that bear on the goal.
func (s *search) split(p problem, ranges intervals) (best cases) {
	wanted := s.store.FreeIn(p.goal)
	for _, x := range wanted {
		best.prefer(s.byValue(p, x, ranges))
	}
	if best.each != nil && best.count <= fewValues {
		return best
	}
	unknowns, conditions := s.connected(wanted, p.conditions)
	for _, c := range conditions {
		best.prefer(s.byCondition(p, c))
	}
	for _, x := range unknowns {
		best.prefer(s.byShape(p, x, conditions, ranges))
	}
	// Each value of another parameter may bring all those of the goal again, so it comes last.
	if best.each == nil || best.count > casesForSample {
		for _, x := range unknowns[len(wanted):] {
			if other := s.byValue(p, x, ranges); best.each == nil || other.count <= fewValues {
				best.prefer(other)
			}
		}
	}
	if best.each == nil && s.samples {
		s.gaps = true
		return s.among(p, wanted[0], s.someValues(s.narrowed(wanted[0], ranges), nil))
	}
	return best
}

func (s *search) narrowed(x term.Expr, ranges intervals) term.Sort {
	if sort, known := ranges[x]; known {
		return sort
	}
	return s.sortOf(x)
}

func (s *search) among(p problem, x term.Expr, values []term.Expr) cases {
	return cases{uint64(len(values)), func(yield func(problem) bool) {
		for _, value := range values {
			if !yield(s.assign(p, x, value)) {
				return
			}
		}
	}}
}

// byValue tries each value of x, if there are few enough.
func (s *search) byValue(p problem, x term.Expr, ranges intervals) cases {
	sort := s.narrowed(x, ranges)
	count := s.store.Count(sort)
	if count > uint64(s.left) {
		return cases{}
	}
	return cases{count, func(yield func(problem) bool) { s.among(p, x, s.store.Values(sort)).each(yield) }}
}

// byCondition replaces c by each of the ways in which it can hold.
func (s *search) byCondition(p problem, c term.Expr) cases {
	ways, ok := s.alternatives(c)
	if !ok {
		return cases{}
	}
	return cases{uint64(len(ways)), func(yield func(problem) bool) {
		others := slices.DeleteFunc(slices.Clone(p.conditions), func(other term.Expr) bool { return other == c })
		for _, way := range ways {
			if !yield(problem{p.goal, append(slices.Clip(others), way)}) {
				return
			}
		}
	}}
}

func (s *search) alternatives(c term.Expr) (ways []term.Expr, ok bool) {
	n := s.store.ExprNode(c)
	x, y := n.Operands[0], n.Operands[1]
	switch n.Op {
	case term.ExprOr:
		for ; n.Op == term.ExprOr; n = s.store.ExprNode(x) {
			s.meter.Tick()
			x, ways = n.Operands[0], append(ways, n.Operands[1])
		}
		return append(ways, x), true
	case term.ExprMember:
		elements, known := s.members(y)
		for _, element := range elements {
			ways = append(ways, s.store.Equal(x, element))
		}
		return ways, known
	case term.ExprEqual:
		if s.op(y) == term.ExprAppend {
			x, y = y, x
		}
		return s.cuts(x, y)
	default:
		return nil, false
	}
}

// members gives the elements or keys of a collection, and reports whether they are written out.
func (s *search) members(collection term.Expr) ([]term.Expr, bool) {
	switch n := s.store.ExprNode(collection); {
	case n.Op != term.ExprCollect:
		return s.spine(collection)
	case s.store.SortOf(s.store.TypeOf(collection)).Kind == term.MapKind:
		return s.spine(s.node(term.ExprElements, collection))
	default:
		return s.spine(n.Operands[0])
	}
}

// cuts gives the ways in which two lists that are joined can be one that is written out.
func (s *search) cuts(joined, list term.Expr) (ways []term.Expr, ok bool) {
	n := s.store.ExprNode(joined)
	if n.Op != term.ExprAppend {
		return nil, false
	}
	elements, known := s.spine(list)
	end, endKnown := s.spine(n.Operands[1])
	for i := 0; known && i <= len(elements); i++ {
		if !endKnown || len(end) == len(elements)-i {
			s.meter.Spend(len(elements))
			front, back := s.store.List(s.store.TypeOf(list), elements[:i]...), s.store.List(s.store.TypeOf(list), elements[i:]...)
			ways = append(ways, s.store.AllEqual(n.Operands[:2], []term.Expr{front, back}))
		}
	}
	return ways, known
}

// byShape tries each way to build x, where a condition looks at its parts or bounds its length.
func (s *search) byShape(p problem, x term.Expr, conditions []term.Expr, ranges intervals) cases {
	var shapes []term.Expr
	switch sort := s.sortOf(x); {
	case sort.Kind == term.ListKind:
		if length, known := ranges[s.node(term.ExprLength, x)]; !known || length.NoHigh {
			return cases{}
		}
		shapes = []term.Expr{s.store.List(s.store.Type(sort)), s.node(term.ExprCons, s.unknown(sort.Parts[0]), s.unknown(sort))}
	case sort.Kind != term.TupleKind && sort.Kind != term.StructKind, !s.isInspected(x, conditions):
		return cases{}
	case sort.Kind == term.TupleKind:
		shapes = []term.Expr{s.unknownItems(sort)}
	default:
		for _, c := range s.store.Signature().ConstructorsOf(sort) {
			shapes = append(shapes, s.store.Fold(term.Numbered(term.ExprConstruct, int64(c), s.unknownItems(s.fields(c)))))
		}
	}
	return s.among(p, x, shapes)
}

func (s *search) unknownItems(tuple term.Sort) term.Expr {
	items := make([]term.Expr, len(tuple.Parts))
	for i, part := range tuple.Parts {
		items[i] = s.unknown(part)
	}
	return s.store.Tuple(items...)
}

// isInspected reports whether a condition tests the constructor of x, or takes a part of it.
func (s *search) isInspected(x term.Expr, conditions []term.Expr) bool {
	seen := map[term.Expr]bool{}
	for queue := slices.Clone(conditions); len(queue) > 0; queue = queue[1:] {
		s.meter.Tick()
		n := s.store.ExprNode(queue[0])
		if (n.Op == term.ExprIs || n.Op == term.ExprField || n.Op == term.ExprPart) && n.Operands[0] == x {
			return true
		}
		if !seen[queue[0]] && slices.Contains(s.store.FreeIn(queue[0]), x) {
			seen[queue[0]], queue = true, append(queue, n.Operands[:n.Op.Arity()]...)
		}
	}
	return false
}
