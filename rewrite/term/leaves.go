package term

import (
	"cmp"
	"iter"
	"maps"
	"slices"
)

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
	return Event(s.events.internHeaded(groundHead(action), args) << 1)
}

// EventParts gives the action and arguments of e, or of the event that it is the shadow of. An event
// that is not ground has no arguments here: see Arguments.
func (s *Store) EventParts(e Event) (action int, args []int64) {
	return parts(s.events.at(uint32(e >> 1)))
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
	return s.leaf(Name, s.names.internHeaded(groundHead(proc), args))
}

// NameParts gives the process and arguments of a Name. A symbolic one has none here: see NameArguments.
func (s *Store) NameParts(name ID) (proc int, args []int64) {
	return parts(s.names.at(s.payload(name)))
}

// Fresh returns the name with this number among those that proofs define.
func (s *Store) Fresh(number uint32) ID { return s.leaf(Fresh, number) }

// FreshNumber gives the number of a Fresh name.
func (s *Store) FreshNumber(name ID) uint32 { return s.payload(name) }

// Var returns the process variable with this name, or with this Label of a Class.
func (s *Store) Var(name string) ID {
	i := slices.Index(s.labels, name)
	if i < 0 {
		i = len(s.labels)
		s.labels = append(s.labels, name)
	}
	return s.leaf(Var, uint32(i))
}

// Set returns the set that holds all events of the given actions, and the given events,
// each of which must be ground or a Family.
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

// Contains reports whether e is surely in the set. A shadow is in no set.
func (s *Store) Contains(set ID, e Event) bool {
	actions, events := s.SetParts(set)
	if _, found := slices.BinarySearch(events, e); found || e.IsShadow() {
		return found
	}
	action, _ := s.EventParts(e)
	_, found := slices.BinarySearch(actions, int64(action))
	return found || s.hasSymbolicEvents && s.inFamily(set, e)
}

// State returns the data state with one value for each variable of the Signature, and this bag
// of mail. A message is an event of the action that names its mailbox.
func (s *Store) State(values []int64, mail []Event) ID {
	return s.pair(State, s.values.intern(values), s.mail(mail))
}

// mail puts the messages of each ordered mailbox last, in the order given, and sorts the others.
func (s *Store) mail(messages []Event) uint32 {
	queue := func(e Event) int {
		if box, ok := s.declared(e); ok && s.sig.Actions[box].Ordered {
			return box
		}
		return -1
	}
	if !s.hasQueues {
		return s.bag(messages)
	}
	return s.bags.intern(slices.SortedStableFunc(slices.Values(messages), func(e, f Event) int {
		if queue(e) < 0 && queue(f) < 0 {
			return cmp.Compare(e, f)
		}
		return cmp.Compare(queue(e), queue(f))
	}))
}

// StateParts gives the values and the mail of a State. The mail is ascending, but for that of ordered
// mailboxes, which comes last and oldest first. If a value is symbolic there are none: see StateValues.
func (s *Store) StateParts(state ID) (values []int64, mail []Event) {
	pair := s.pairs.at(s.payload(state))
	if len(pair) > 2 {
		return nil, s.bags.at(pair[1])
	}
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

// Renaming returns the renaming that calls each key of the map by its value.
func (s *Store) Renaming(to map[int]int) ID {
	var list []int64
	for _, from := range slices.Sorted(maps.Keys(to)) {
		if to[from] != from {
			list = append(list, int64(from), int64(to[from]))
		}
	}
	return s.leaf(Renaming, s.values.intern(list))
}

// RenamingParts yields each action that gets another name, ascending, with that name.
func (s *Store) RenamingParts(renaming ID) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		for pair := range slices.Chunk(s.values.at(s.payload(renaming)), 2) {
			if !yield(int(pair[0]), int(pair[1])) {
				return
			}
		}
	}
}

// Bags returns the set of these bags of actions. The empty bag is left out.
func (s *Store) Bags(bags [][]int64) ID {
	var sorted [][]int64
	for _, bag := range bags {
		if len(bag) > 0 {
			sorted = append(sorted, slices.Sorted(slices.Values(bag)))
		}
	}
	slices.SortFunc(sorted, slices.Compare)
	var list []uint32
	for _, bag := range slices.CompactFunc(sorted, slices.Equal) {
		list = append(list, s.values.intern(bag))
	}
	return s.leaf(Bags, s.pairs.intern(list))
}

// BagsParts gives the bags, each ascending, in ascending order.
func (s *Store) BagsParts(bags ID) (list [][]int64) {
	for _, bag := range s.pairs.at(s.payload(bags)) {
		list = append(list, s.values.at(bag))
	}
	return list
}

func (s *Store) pair(op Op, first, second uint32) ID {
	return s.leaf(op, s.pairs.intern([]uint32{first, second}))
}
