package term

import "slices"

// The slices that the methods in this file return belong to the Store: do not change them.

// Event is an action with values for its arguments, or the shadow of one. The values need not lie
// in the action's sorts until the event is put in a step or a set.
type Event uint32

// Shadow gives the shadow of e.
func (e Event) Shadow() Event { return e | 1 }

// Real gives the event that e is the shadow of, or else e.
func (e Event) Real() Event { return e &^ 1 }

// IsShadow reports whether e is a shadow.
func (e Event) IsShadow() bool { return e&1 != 0 }

// Event returns the event of an action, given by its index in the Signature.
func (s *Store) Event(action int, args ...int64) Event {
	return Event(s.events.internHeaded(int64(action), args) << 1)
}

// EventParts gives the action and arguments of e, or of the event that it is the shadow of.
func (s *Store) EventParts(e Event) (action int, args []int64) {
	tuple := s.events.at(uint32(e >> 1))
	return int(tuple[0]), tuple[1:]
}

// Step returns the step that holds exactly these events and shadows, in whatever order.
func (s *Store) Step(events ...Event) ID { return s.leaf(Step, s.bag(events)) }

// Events gives the contents of a step, in ascending order.
func (s *Store) Events(step ID) []Event { return s.bags.at(s.payload(step)) }

func (s *Store) bag(events []Event) uint32 {
	if !slices.IsSorted(events) {
		events = slices.Clone(events)
		slices.Sort(events)
	}
	return s.bags.intern(events)
}

// Name returns a process, given by its index in the Signature, with values for its parameters.
func (s *Store) Name(proc int, args ...int64) ID {
	return s.leaf(Name, s.names.internHeaded(int64(proc), args))
}

// NameParts gives the process and arguments of a Name.
func (s *Store) NameParts(name ID) (proc int, args []int64) {
	tuple := s.names.at(s.payload(name))
	return int(tuple[0]), tuple[1:]
}

// Fresh returns the name with this number among those that proofs define.
func (s *Store) Fresh(number uint32) ID { return s.leaf(Fresh, number) }

// FreshNumber gives the number of a Fresh name.
func (s *Store) FreshNumber(name ID) uint32 { return s.payload(name) }

// Var returns the process variable with this name.
func (s *Store) Var(name string) ID {
	i := slices.Index(s.labels, name)
	if i < 0 {
		i = len(s.labels)
		s.labels = append(s.labels, name)
	}
	return s.leaf(Var, uint32(i))
}

// VarName gives the name of a process variable.
func (s *Store) VarName(variable ID) string { return s.labels[s.payload(variable)] }

// Set returns the set that holds all events of the given actions, and the given events.
func (s *Store) Set(actions []int64, events []Event) ID {
	actions = slices.Compact(slices.Sorted(slices.Values(actions)))
	rest := make([]Event, 0, len(events))
	for _, e := range events {
		action, _ := s.EventParts(e)
		if _, whole := slices.BinarySearch(actions, int64(action)); !whole && !e.IsShadow() {
			rest = append(rest, e)
		}
	}
	slices.Sort(rest)
	return s.pair(Set, s.values.intern(actions), s.bags.intern(slices.Compact(rest)))
}

// SetParts gives the actions that a set holds whole, and its other events, both ascending.
func (s *Store) SetParts(set ID) (actions []int64, events []Event) {
	pair := s.pairs.at(s.payload(set))
	return s.values.at(pair[0]), s.bags.at(pair[1])
}

// Contains reports whether e is in the set. A shadow is in no set.
func (s *Store) Contains(set ID, e Event) bool {
	actions, events := s.SetParts(set)
	if _, found := slices.BinarySearch(events, e); found || e.IsShadow() {
		return found
	}
	action, _ := s.EventParts(e)
	_, found := slices.BinarySearch(actions, int64(action))
	return found
}

// State returns the data state with one value for each variable of the Signature, and this bag
// of mail. A message is an event of the action that names its mailbox.
func (s *Store) State(values []int64, mail []Event) ID {
	return s.pair(State, s.values.intern(values), s.bag(mail))
}

// StateParts gives the values and the mail of a State, the mail ascending.
func (s *Store) StateParts(state ID) (values []int64, mail []Event) {
	pair := s.pairs.at(s.payload(state))
	return s.values.at(pair[0]), s.bags.at(pair[1])
}

// Filter returns the filter that stops steps holding an event of the set. Where state is not Nil,
// guards read its values, whatever the data state is; its mail plays no part.
func (s *Store) Filter(set, state ID) ID { return s.pair(Filter, uint32(set), uint32(state)) }

// FilterParts gives the set and the state of a Filter.
func (s *Store) FilterParts(filter ID) (set, state ID) {
	pair := s.pairs.at(s.payload(filter))
	return ID(pair[0]), ID(pair[1])
}

func (s *Store) pair(op Op, first, second uint32) ID {
	return s.leaf(op, s.pairs.intern([]uint32{first, second}))
}
