package term

import (
	"maps"
	"slices"
)

// This file puts expressions for parameters. A bound parameter that would capture one is renamed, and
// whatever can then be computed is. The results do not depend on the history of the Store.

type substitution struct {
	*Store
	with  map[Expr]Expr
	exprs map[Expr]Expr
	terms map[ID]ID
}

func (s *Store) substitution(with map[Expr]Expr) *substitution {
	return &substitution{s, with, map[Expr]Expr{}, map[ID]ID{}}
}

// SubstituteIn gives x with each free parameter that is a key of the map replaced by its value, which
// must be of its type. A key may also be a variable of the data state.
func (s *Store) SubstituteIn(x Expr, with map[Expr]Expr) Expr { return s.substitution(with).expr(x) }

// Instantiate is SubstituteIn for the parameters of a term. What follows a guard that has become false
// is left out, and so is a guard that has become true.
func (s *Store) Instantiate(t ID, with map[Expr]Expr) ID { return s.substitution(with).term(t) }

// ValueIn gives x with the values of a State for the variables of the data state.
func (s *Store) ValueIn(x Expr, values []Expr) Expr {
	with := map[Expr]Expr{}
	for i, value := range values {
		with[s.Expr(Numbered(ExprVariable, int64(i)))] = value
	}
	return s.SubstituteIn(x, with)
}

// Origin gives the leaf of which this one was first made an instance, or Nil.
func (s *Store) Origin(leaf ID) ID { return s.binding.origins[leaf] }

func (u *substitution) expr(x Expr) Expr {
	if y, replaced := u.with[x]; replaced {
		return y
	}
	n := u.ExprNode(x)
	if u.IsValue(x) || n.Op.Arity() == 0 {
		return x
	}
	if y, known := u.exprs[x]; known {
		return y
	}
	switch first := &n.Operands[0]; {
	case n.Op.Binds():
		inner, bound := u.beneath(*first, u.FreeIn(n.Operands[2]))
		n.Operands = [3]Expr{bound, u.expr(n.Operands[1]), inner.expr(n.Operands[2])}
	default:
		*first = u.expr(*first)
		for i := 1; i < n.Op.Arity(); i++ {
			if !skips(n, i) {
				n.Operands[i] = u.expr(n.Operands[i])
			}
		}
	}
	y := u.Fold(n)
	if n.Op == ExprPart && u.ExprNode(n.Operands[0]).Op == ExprPair && u.TypeOf(y) != noType {
		y = u.Items(n.Operands[0])[n.Number]
	}
	u.exprs[x] = y
	return y
}

// skips reports whether the first operand has decided that operand i does not count.
func skips(n ExprNode, i int) bool {
	first := n.Operands[0]
	return n.Op == ExprAnd && first == False || n.Op == ExprOr && first == True || n.Op == ExprIf && first <= True && i == 1+int(first)
}

// beneath gives the substitution for a body with these free parameters, and the parameter to bind there.
func (u *substitution) beneath(bound Expr, free []Expr) (*substitution, Expr) {
	var entering []Expr
	for key, value := range u.with {
		if key != bound && (slices.Contains(free, key) || u.ExprNode(key).Op == ExprVariable) {
			entering = append(entering, u.FreeIn(value)...)
		}
	}
	_, hides := u.with[bound]
	captures := slices.Contains(entering, bound)
	if !hides && !captures {
		return u, bound
	}
	with := maps.Clone(u.with)
	delete(with, bound)
	if captures {
		with[bound] = u.Primed(bound, slices.Concat(entering, free))
		bound = with[bound]
	}
	return u.substitution(with), bound
}

func (u *substitution) term(t ID) ID {
	if !slices.ContainsFunc(u.Free(t), func(x Expr) bool { _, replaced := u.with[x]; return replaced }) {
		return t
	}
	result, known := u.terms[t]
	if !known {
		result = u.rebuilt(t)
		u.terms[t] = result
	}
	return result
}

func (u *substitution) rebuilt(t ID) ID {
	op, left, right := u.Split(t)
	switch {
	case op.IsLeaf():
		leaf := u.leafWith(t, u.within)
		if _, known := u.binding.origins[leaf]; !known && leaf > t && u.Op(leaf) == op && (op == Guard || u.IsSymbolic(leaf)) {
			u.binding.origins[leaf] = t
		}
		return leaf
	case op.Binds():
		inner, bound := u.beneath(u.Bound(left), u.Free(right))
		return u.Make(op, u.Rebound(u.term(left), bound), inner.term(right))
	}
	first := u.term(left)
	switch decided := op == Seq && u.Op(left) == Guard; {
	case decided && first == DeltaID:
		return first
	case decided && first == EpsID && !u.endsInNew(u.term(right)):
		return u.term(right)
	default:
		return u.Make(op, first, u.term(right))
	}
}

// endsInNew holds of a New, and of each Par of nothing else. A true guard stays before one: without
// it, a Par above might start to create, and so an instance would mean something else than its term.
func (s *Store) endsInNew(t ID) bool {
	for s.Op(t) == Par {
		t = s.Right(t)
	}
	return s.Op(t) == New
}

// within substitutes in an expression of a leaf. A placeholder is never renamed: were it free in
// what enters, the result is ill formed.
func (u *substitution) within(h held) Expr {
	if h.bound == False {
		return u.expr(h.x)
	}
	inner, bound := u.beneath(h.bound, u.FreeIn(h.x))
	if bound != h.bound {
		return Unit
	}
	return inner.expr(h.x)
}

// Rebound gives a Binder or a Span with another parameter.
func (s *Store) Rebound(leaf ID, parameter Expr) ID {
	if s.Op(leaf) == Binder {
		return s.Binder(parameter)
	}
	items := s.Items(s.Data(leaf))
	return s.Span(parameter, items[1], items[2])
}

// MapData gives the leaf with f(x) for each of its arguments, values, bounds and conditions.
func (s *Store) MapData(leaf ID, f func(Expr) Expr) ID {
	return s.leafWith(leaf, func(h held) Expr { return f(h.x) })
}

func (s *Store) leafWith(t ID, f func(held) Expr) ID {
	each := func(list []Expr) []Expr {
		for i, x := range list {
			list[i] = f(held{x: x})
		}
		return list
	}
	switch op := s.Op(t); op {
	case Step:
		return s.StepOf(s.eventsWith(s.Events(t), f, s.EventOf))
	case Guard:
		return s.Test(f(held{x: s.GuardExpr(t)}))
	case Name:
		proc, _ := s.NameParts(t)
		return s.NameOf(proc, each(s.NameArguments(t)))
	case Hole:
		number, args := s.HoleParts(t)
		return s.Hole(number, each(args))
	case Set:
		actions, events := s.SetParts(t)
		ground := slices.DeleteFunc(slices.Clone(events), func(e Event) bool { return !s.IsGround(e) })
		return s.Set(actions, append(ground, s.eventsWith(slices.DeleteFunc(slices.Clone(events), s.IsGround), f, nil)...))
	case State:
		_, mail := s.StateParts(t)
		return s.StateOf(each(s.StateValues(t)), s.eventsWith(mail, f, s.MessageOf))
	case Filter:
		set, state := s.FilterParts(t)
		return s.Filter(s.leafWith(set, f), s.leafWith(state, f))
	case Span:
		items := s.Items(s.Data(t))
		each(items[1:])
		return s.Span(items[0], items[1], items[2])
	case Datum:
		return s.Datum(f(held{x: s.Data(t)}))
	default:
		return t
	}
}

func (s *Store) eventsWith(events []Event, f func(held) Expr, event func(int, []Expr) Event) (mapped []Event) {
	for _, e := range events {
		action, _ := s.EventParts(e)
		if condition, isFamily := s.FamilyCondition(e); isFamily {
			mapped = append(mapped, s.Family(action, f(held{condition, s.Placeholder(action)})))
			continue
		}
		args := s.Arguments(e)
		for i, x := range args {
			args[i] = f(held{x: x})
		}
		mapped = append(mapped, event(action, args)|e&1)
	}
	return mapped
}
