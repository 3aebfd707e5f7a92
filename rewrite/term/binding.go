package term

import "slices"

// This file says which parameters are free in an expression or a term.

// parameter is a name for any value of the type in which its sort lies. The sort itself counts only
// where a Sum binds the parameter. Two that differ in name or sort are different parameters.
type parameter struct {
	name string
	sort SortID
}

// binding holds the parameters of a Store.
type binding struct {
	parameters []parameter
	numbers    map[parameter]int
	sets       tuples[Expr] // ascending; the first is empty
	scopes     Table[scope] // of symbolic terms
	folded     map[Expr]Expr
	origins    map[ID]ID
}

type scope struct {
	free  uint32 // among the sets
	depth uint32 // of the part in which a parameter is free
}

func (b *binding) start() {
	b.numbers, b.folded, b.origins = map[parameter]int{}, map[Expr]Expr{}, map[ID]ID{}
	b.sets.intern(nil)
}

func (b *binding) union(x, y uint32) uint32 {
	if x == y || x == 0 || y == 0 {
		return max(x, y)
	}
	both := slices.Concat(b.sets.at(x), b.sets.at(y))
	slices.Sort(both)
	return b.sets.intern(slices.Compact(both))
}

func (b *binding) without(set uint32, bound Expr) uint32 {
	if i := slices.Index(b.sets.at(set), bound); i >= 0 {
		return b.sets.intern(slices.Delete(slices.Clone(b.sets.at(set)), i, i+1))
	}
	return set
}

// Parameter returns the parameter with this name and sort.
func (s *Store) Parameter(name string, sort SortID) Expr {
	p := parameter{name, sort}
	if !isIndex(int64(sort), s.sorts.known) {
		p.sort = noType
	}
	number, known := s.binding.numbers[p]
	if !known {
		number = len(s.binding.parameters)
		s.binding.parameters, s.binding.numbers[p] = append(s.binding.parameters, p), number
	}
	return s.Expr(Numbered(ExprParameter, int64(number)))
}

// ParameterParts gives the name and the sort of a parameter.
func (s *Store) ParameterParts(x Expr) (name string, sort SortID) {
	p := s.binding.parameters[s.ExprNode(x).Number]
	return p.name, p.sort
}

// parameters gives one for each name, or none unless there is a distinct name for each sort.
func (s *Store) parameters(names []string, sorts []Sort) (list []Expr) {
	if len(names) != len(sorts) || len(slices.Compact(slices.Sorted(slices.Values(names)))) != len(names) {
		return nil
	}
	for i, name := range names {
		list = append(list, s.Parameter(name, s.SortID(sorts[i])))
	}
	return list
}

// Primed returns a parameter of the sort of x, with primes added to its name until none of the
// others has that name.
func (s *Store) Primed(x Expr, others []Expr) Expr {
	name, sort := s.ParameterParts(x)
	for slices.ContainsFunc(others, func(other Expr) bool { taken, _ := s.ParameterParts(other); return taken == name }) {
		name += "'"
	}
	return s.Parameter(name, sort)
}

// FreeIn gives the parameters that are free in x. Do not change the slice.
func (s *Store) FreeIn(x Expr) []Expr { return s.binding.sets.at(s.shapes[x].free) }

// Free gives the parameters that are free in t. Do not change the slice.
func (s *Store) Free(t ID) []Expr { return s.binding.sets.at(s.binding.scopes.Get(t).free) }

func isSubset(some, all []Expr) bool {
	return !slices.ContainsFunc(some, func(x Expr) bool { return !slices.Contains(all, x) })
}

func (s *Store) freeBeneath(x Expr, n ExprNode) (free uint32) {
	switch b := &s.binding; {
	case n.Op == ExprParameter:
		return b.sets.intern([]Expr{x})
	case n.Op.Binds():
		return b.union(s.shapes[n.Operands[1]].free, b.without(s.shapes[n.Operands[2]].free, n.Operands[0]))
	default:
		for _, operand := range n.Operands[:n.Op.Arity()] {
			free = b.union(free, s.shapes[operand].free)
		}
		return free
	}
}

// held is an expression of a leaf, and the parameter that the leaf binds in it, if that is not False.
type held struct{ x, bound Expr }

// leafData gives the expressions that make a well-formed leaf symbolic.
func (s *Store) leafData(op Op, index uint32) (data []held) {
	var events []Event
	switch op {
	case Step:
		events = s.bags.at(index)
	case Set, State:
		pair := s.pairs.at(index)
		if events = s.bags.at(pair[1]); len(pair) > 2 {
			for _, x := range s.values.at(pair[0]) {
				data = append(data, held{x: Expr(x)})
			}
		}
	case Name:
		if tuple := s.names.at(index); tuple[0] < 0 {
			return []held{{x: Expr(tuple[1])}}
		}
	case Filter:
		for _, part := range s.pairs.at(index) {
			data = append(data, s.leafData(s.Op(ID(part)), s.payload(ID(part)))...)
		}
	case Guard, Datum, Hole:
		if op != Guard || s.IsOpen(Expr(index)) {
			return []held{{x: Expr(index)}}
		}
	case Binder:
		return []held{{x: Unit}}
	case Span:
		return []held{{x: s.ExprNode(Expr(index)).Operands[1]}}
	default:
	}
	if !s.hasSymbolicEvents {
		return data
	}
	for _, e := range events {
		if tuple := s.events.at(uint32(e >> 1)); formOf(tuple) == familyForm {
			action, _ := parts(tuple)
			data = append(data, held{Expr(tuple[1]), s.Placeholder(action)})
		} else if tuple[0] < 0 {
			data = append(data, held{x: Expr(tuple[1])})
		}
	}
	return data
}

// noteScope finds the free parameters of a symbolic term as it is made, and any flaw in them.
func (s *Store) noteScope(t ID, n node) flaw {
	b, found := &s.binding, scope{}
	if n.op.IsLeaf() {
		for _, h := range s.leafData(n.op, uint32(n.left)) {
			found.free = b.union(found.free, b.without(s.shapes[h.x].free, h.bound))
		}
		b.scopes.Set(t, found)
		return 0
	}
	left, right := b.scopes.Get(n.left), b.scopes.Get(n.right)
	if (n.op == Theta || n.op == Unless) && s.nodes.at(n.right).symbolic {
		return openOperand
	}
	if n.op.Binds() {
		right.free = b.without(right.free, s.Bound(n.left))
	}
	if found.free = b.union(left.free, right.free); found.free != 0 {
		found.depth = max(left.depth, right.depth) + 1
	}
	b.scopes.Set(t, found)
	return deepExpr.unless(found.depth <= maxExprDepth)
}

// Granted gives the conditions that hold wherever the right operand of t counts: the test of a guard
// on parameters before it, or that a bound parameter lies in its range.
func (s *Store) Granted(t ID) []Expr {
	switch op, left, _ := s.Split(t); {
	case op == Seq:
		if x, ok := s.Condition(left); ok {
			return []Expr{x}
		}
	case op == Sum:
		_, sort := s.ParameterParts(s.Bound(left))
		return []Expr{s.Within(s.Bound(left), sort)}
	case op.Binds() && !slices.Contains(s.Free(left), s.Bound(left)):
		span := s.Items(s.Data(left))
		return []Expr{s.Fold(Node(ExprLessEqual, span[1], span[0])), s.Fold(Node(ExprLessEqual, span[0], span[2]))}
	}
	return nil
}
