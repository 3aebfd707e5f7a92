package build

import (
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// members is a set of events in the making.
type members struct {
	*Builder
	actions []int64
	events  []term.Event
}

func (m *members) done() term.ID { return m.Store.Set(m.actions, m.events) }

func (in *instance) set(s *tree.EventSet) term.ID {
	if t, known := in.sets[s]; known {
		return t
	}
	t := in.union(s)
	if s.Minus != nil {
		t = in.difference(t, in.set(s.Minus))
	}
	if !s.Open {
		in.sets[s] = t
	}
	if in.setNames[t] == "" && s.Name != "" {
		in.setNames[t] = s.Name
	}
	return t
}

// union gives the events of a set before any are taken away.
func (in *instance) union(whole *tree.EventSet) term.ID {
	m := members{Builder: in.Builder}
	whole.Walk(func(s *tree.EventSet) bool {
		if in.spend(1 + len(s.Events)); s != whole && s.Minus != nil {
			in.spend(m.addSet(in.set(s)))
			return false
		}
		for _, c := range s.Events {
			if len(c.Args) == 0 {
				m.actions = append(m.actions, int64(c.Index))
			} else {
				m.addEvent(in.event(c), term.True)
			}
		}
		for _, p := range s.Patterns {
			in.addPattern(&m, p)
		}
		return true
	})
	return m.done()
}

// addSet gives the size of the set.
func (m *members) addSet(set term.ID) int {
	actions, events := m.Store.SetParts(set)
	m.actions, m.events = append(m.actions, actions...), append(m.events, events...)
	return len(actions) + len(events)
}

// placeholders gives the arguments of an action as the condition of a family names them.
func (b *Builder) placeholders(action int) []term.Expr {
	return b.Store.Items(b.Store.Placeholder(action))
}

// addEvent adds an event, which may be symbolic, where the condition holds.
func (m *members) addEvent(e term.Event, condition term.Expr) {
	if m.Store.IsGround(e) && condition == term.True {
		m.events = append(m.events, e)
	} else if action, _ := m.Store.EventParts(e); condition != term.False {
		m.addFamily(action, m.Store.And(m.Store.AllEqual(m.placeholders(action), m.Store.Arguments(e)), condition))
	}
}

func (m *members) addFamily(action int, condition term.Expr) {
	switch condition {
	case term.False:
	case term.True:
		m.actions = append(m.actions, int64(action))
	default:
		m.events = append(m.events, m.Store.Family(action, condition))
	}
}

func (in *instance) addPattern(m *members, p tree.Pattern) {
	in.spend(p.Condition.Size)
	condition := in.env.Expr(p.Condition, false)
	if p.Listed == nil || condition <= term.True {
		m.addFamily(p.Action, condition)
		return
	}
	list, action := in.env.Expr(p.Listed, in.certain), &m.Spec.Sig.Actions[p.Action]
	if !m.Store.IsValue(list) {
		m.addFamily(p.Action, condition)
		return
	}
	for _, tuple := range m.Store.Elements(list) {
		in.spend(len(action.Params))
		// An argument outside its sort makes no event, just as it meets no family's condition.
		if e := m.Store.EventOf(p.Action, m.Store.Items(tuple)); m.Store.IsGround(e) {
			m.events = append(m.events, e)
		}
	}
}

// addWhere adds the events of an action whose arguments meet a condition: one by one if they are few
// and the condition is known for each, and otherwise as a family.
func (in *instance) addWhere(m *members, action int, condition func(args []term.Expr) term.Expr) {
	general, sort := condition(m.placeholders(action)), tree.TupleOf(m.Spec.Sig.Actions[action].Params)
	if general <= term.True || m.Store.Count(sort) > tree.MostListedEvents {
		m.addFamily(action, general)
		return
	}
	before := len(m.events)
	for _, tuple := range m.Store.Values(sort) {
		in.spend(1)
		switch args := m.Store.Items(tuple); condition(args) {
		case term.False:
		case term.True:
			m.events = append(m.events, m.Store.EventOf(action, args))
		default:
			m.events = m.events[:before]
			m.addFamily(action, general)
			return
		}
	}
}

func (in *instance) difference(whole, minus term.ID) term.ID {
	s, m := in.Store, members{Builder: in.Builder}
	spared := func(action int, args []term.Expr) term.Expr {
		return s.Not(s.Membership(minus, s.EventOf(action, args)))
	}
	actions, events := s.SetParts(whole)
	in.spend(len(actions) + len(events))
	for _, action := range actions {
		in.addWhere(&m, int(action), func(args []term.Expr) term.Expr { return spared(int(action), args) })
	}
	for _, e := range events {
		action, _ := s.EventParts(e)
		if condition, isFamily := s.FamilyCondition(e); !isFamily {
			m.addEvent(e, s.Not(s.Membership(minus, e)))
		} else if rest := spared(action, in.placeholders(action)); rest != term.False {
			m.addFamily(action, s.And(condition, rest))
		}
	}
	return m.done()
}

// withPartials adds to a set that is blocked each auxiliary event of which it holds a party.
func (in *instance) withPartials(set term.ID) term.ID {
	if in.Spec.Partials == nil {
		return set
	}
	if wider, known := in.blocked[set]; known {
		return wider
	}
	s, m := in.Store, members{Builder: in.Builder}
	in.spend(m.addSet(set))
	for _, p := range in.Spec.Partials {
		in.addWhere(&m, p.Action, func(args []term.Expr) (some term.Expr) {
			for _, party := range p.Parties {
				held := s.Membership(set, s.EventOf(party, args[:len(in.Spec.Sig.Actions[party].Params)]))
				if held == term.True {
					return held
				}
				some = s.Or(some, held)
			}
			return some
		})
	}
	in.blocked[set] = m.done()
	return in.blocked[set]
}
