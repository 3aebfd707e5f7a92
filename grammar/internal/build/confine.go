package build

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// A set that mentions a parameter lists its events where that has a value, and otherwise states a
// condition. A list holds no event outside its sorts, but a condition may. The kernel takes both bodies
// of a name for the same, and knows such events too, so both forms must leave them out.

// setOf gives the set of an operator.
func (in *instance) setOf(n *tree.Node) term.ID {
	set := in.set(n.Set)
	if n.Op == term.Block {
		set = in.withPartials(set)
	}
	if !n.Set.Open {
		return set
	}
	return in.confined(set, in.varying(n))
}

// varying gives the actions of which the events may be listed in one instance, and not in another.
func (in *instance) varying(n *tree.Node) map[int]bool {
	named, varying := map[int]bool{}, map[int]bool{}
	for sets := []*tree.EventSet{n.Set}; len(sets) > 0; sets = sets[1:] {
		sets[0].Walk(func(s *tree.EventSet) bool {
			in.spend(1 + len(s.Events))
			for _, c := range s.Events {
				if c.IsOpen() {
					named[c.Index] = true
				}
			}
			for _, p := range s.Patterns {
				if p.Condition.Open {
					named[p.Action], varying[p.Action] = true, true
				}
			}
			if s.Minus != nil && s.Minus.Open {
				sets = append(sets, s.Minus)
			}
			return s.Open
		})
	}
	if n.Set.Depth > 0 {
		maps.Copy(varying, named)
	}
	for _, p := range in.Spec.Partials {
		if n.Op == term.Block && slices.ContainsFunc(p.Parties, func(party int) bool { return named[party] }) {
			varying[p.Action] = true
		}
	}
	return varying
}

// confined gives the set without those events of the actions that lie outside their sorts.
func (in *instance) confined(set term.ID, actions map[int]bool) term.ID {
	if len(actions) == 0 {
		return set
	}
	s, m := in.Store, members{Builder: in.Builder}
	within := func(action int, args []term.Expr) term.Expr {
		all := term.True
		for i, sort := range in.Spec.Sig.Actions[action].Params {
			if actions[action] {
				all = s.And(all, s.Within(args[i], s.SortID(sort)))
			}
		}
		return all
	}
	whole, events := s.SetParts(set)
	in.spend(len(whole) + len(events))
	for _, action := range whole {
		in.addWhere(&m, int(action), func(args []term.Expr) term.Expr { return within(int(action), args) })
	}
	for _, e := range events {
		action, _ := s.EventParts(e)
		if condition, isFamily := s.FamilyCondition(e); isFamily {
			m.addFamily(action, conjoined(s, condition, within(action, in.placeholders(action))))
		} else {
			m.addEvent(e, within(action, s.Arguments(e)))
		}
	}
	return m.done()
}

// conjoined does not repeat the last condition, so a set that is printed reads back as itself.
func conjoined(s *term.Store, x, last term.Expr) term.Expr {
	if n := s.ExprNode(x); x == last || n.Op == term.ExprAnd && n.Operands[1] == last {
		return x
	}
	return s.And(x, last)
}
