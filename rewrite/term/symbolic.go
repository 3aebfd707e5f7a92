package term

import (
	"cmp"
	"math"
	"slices"
)

// This file makes the leaves that hold expressions. Each constructor gives the ground leaf where the
// expressions are values within their sorts, so a ground leaf has no second spelling.
//
// A symbolic leaf stands for the ground one that values of its parameters make of it. In a step, a
// shadow then vanishes beside its event.

// form tells the tuples of events and names apart. A ground one has an index and then values. Any
// other has a negative head and one expression: the tuple of its arguments, or a family's condition.
type form int64

const (
	symbolicForm form = iota
	familyForm
	groundForm
)

// groundHead keeps a negative index from passing for another form: it becomes one that is not declared.
func groundHead(index int) int64 { return int64(min(uint64(index), math.MaxInt32)) }

func formOf(tuple []int64) form {
	if tuple[0] >= 0 {
		return groundForm
	}
	return form(^tuple[0] & 1)
}

func parts(tuple []int64) (index int, args []int64) {
	if tuple[0] >= 0 {
		return int(tuple[0]), tuple[1:]
	}
	return int(^tuple[0] >> 1), nil
}

func (f form) tuple(index int, x Expr) []int64 {
	return []int64{^(int64(index)<<1 | int64(f)), int64(x)}
}

// ground gives the values of the expressions, if each is one of its sort.
func (s *Store) ground(sorts []Sort, list []Expr) ([]int64, bool) {
	if len(list) != len(sorts) {
		return nil, false
	}
	values := make([]int64, len(list))
	for i, x := range list {
		if !s.IsValue(x) || s.TypeOf(x) != s.Type(sorts[i]) || !s.holds(sorts[i], x) {
			return nil, false
		}
		values[i] = s.Value(x)
	}
	return values, true
}

func (s *Store) arguments(sorts []Sort, tuple []int64) []Expr {
	if tuple[0] >= 0 {
		return s.Literals(sorts, tuple[1:])
	}
	return s.Items(Expr(tuple[1]))
}

// EventOf returns the event of an action with these arguments.
func (s *Store) EventOf(action int, args []Expr) Event {
	if values, ok := s.ground(s.sig.Actions[action].Params, args); ok {
		return s.Event(action, values...)
	}
	s.hasSymbolicEvents = true
	return Event(s.events.intern(symbolicForm.tuple(action, s.Tuple(args...))) << 1)
}

// MessageOf returns the message that an event of the action, with these arguments, sends to or takes
// from the mailbox. Another sender may have wider sorts than the one that names the mailbox.
func (s *Store) MessageOf(mailbox int, args []Expr) Event {
	for _, a := range s.sig.Actions {
		if a.Sends != mailbox {
			continue
		}
		if values, ok := s.ground(a.Params, args); ok {
			return s.Event(mailbox, values...)
		}
	}
	return s.EventOf(mailbox, args)
}

// Arguments gives those of an event that is no family, or of the one that it is the shadow of.
func (s *Store) Arguments(e Event) []Expr {
	action, _ := s.EventParts(e)
	return s.arguments(s.sig.Actions[action].Params, s.events.at(uint32(e>>1)))
}

// IsGround reports whether e is neither symbolic nor a family.
func (s *Store) IsGround(e Event) bool {
	return !s.hasSymbolicEvents || s.events.at(uint32(e >> 1))[0] >= 0
}

// CompareEvents orders events by how they are written, so the order is the same in every Store.
func (s *Store) CompareEvents(e, f Event) int {
	a, b := s.events.at(uint32(e>>1)), s.events.at(uint32(f>>1))
	action, _ := parts(a)
	other, _ := parts(b)
	order := cmp.Or(cmp.Compare(action, other), cmp.Compare(formOf(b), formOf(a)))
	switch {
	case order != 0:
		return order
	case formOf(a) == groundForm:
		order = s.CompareValues(s.sig.Actions[action].Params, a[1:], b[1:])
	default:
		order = s.Compare(Expr(a[1]), Expr(b[1]))
	}
	return cmp.Or(order, cmp.Compare(e, f))
}

// StepOf is Step without the shadows of the events that it holds.
func (s *Store) StepOf(events []Event) ID {
	return s.Step(slices.DeleteFunc(slices.Clone(events), func(e Event) bool { return e.IsShadow() && slices.Contains(events, e.Real()) })...)
}

// Placeholder gives the parameter by which the condition of a family names the tuple of an event's
// arguments. It is not free in the family.
func (s *Store) Placeholder(action int) Expr {
	return s.Parameter("@", s.TupleType(s.sig.Actions[action].Params))
}

// Family returns the member of a set that stands for all the events of an action whose arguments
// meet the condition. No step holds one.
func (s *Store) Family(action int, condition Expr) Event {
	s.hasSymbolicEvents = true
	return Event(s.events.intern(familyForm.tuple(action, condition)) << 1)
}

// FamilyCondition gives the condition of e, if it is a Family.
func (s *Store) FamilyCondition(e Event) (condition Expr, isFamily bool) {
	if tuple := s.events.at(uint32(e >> 1)); formOf(tuple) == familyForm {
		return Expr(tuple[1]), true
	}
	return True, false
}

// Members gives the ground events and the families of one action that a set lists, in the order of CompareEvents.
func (s *Store) Members(set ID, action int) (members []Event) {
	_, events := s.SetParts(set)
	for _, e := range events {
		if of, _ := s.EventParts(e); of == action {
			members = append(members, e)
		}
	}
	slices.SortFunc(members, s.CompareEvents)
	return members
}

// Membership gives the condition on which the set holds e, which is no family.
func (s *Store) Membership(set ID, e Event) Expr {
	if s.Contains(set, e) {
		return True
	}
	if e.IsShadow() || s.IsGround(e) && !s.IsSymbolic(set) {
		return False
	}
	action, _ := s.EventParts(e)
	some := False
	for _, member := range s.Members(set, action) {
		some = s.Or(some, s.covers(member, e))
	}
	return some
}

func (s *Store) covers(member, e Event) Expr {
	condition, isFamily := s.FamilyCondition(member)
	if !isFamily {
		return s.AllEqual(s.Arguments(e), s.Arguments(member))
	}
	action, _ := s.EventParts(e)
	return s.SubstituteIn(condition, map[Expr]Expr{s.Placeholder(action): s.Tuple(s.Arguments(e)...)})
}

// inFamily reports whether a family of the set surely holds e, which may be a family itself.
func (s *Store) inFamily(set ID, e Event) bool {
	if !s.IsSymbolic(set) {
		return false
	}
	action, _ := s.EventParts(e)
	_, many := s.FamilyCondition(e)
	_, members := s.SetParts(set)
	return slices.ContainsFunc(members, func(member Event) bool {
		of, _ := s.EventParts(member)
		condition, isFamily := s.FamilyCondition(member)
		return of == action && isFamily && (condition == True || !many && s.covers(member, e) == True)
	})
}

// MayContain is false only if the set surely lacks e or, where that is a family, all its events.
func (s *Store) MayContain(set ID, e Event) bool {
	if _, many := s.FamilyCondition(e); many {
		action, _ := s.EventParts(e)
		return s.Contains(set, e) || !e.IsShadow() && len(s.Members(set, action)) > 0
	}
	return s.Membership(set, e) != False
}

// NameOf returns a process with these arguments.
func (s *Store) NameOf(proc int, args []Expr) ID {
	if values, ok := s.ground(s.sig.Procs[proc].Params, args); ok {
		return s.Name(proc, values...)
	}
	return s.leaf(Name, s.names.intern(symbolicForm.tuple(proc, s.Tuple(args...))))
}

// NameArguments gives the arguments of any Name.
func (s *Store) NameArguments(name ID) []Expr {
	proc, _ := s.NameParts(name)
	return s.arguments(s.sig.Procs[proc].Params, s.names.at(s.payload(name)))
}

// Generic returns a process with its own parameters for its arguments.
func (s *Store) Generic(proc int) ID {
	return s.NameOf(proc, s.parameters(s.sig.Procs[proc].ParamNames, s.sig.Procs[proc].Params))
}

// StateOf is State for expressions.
func (s *Store) StateOf(values []Expr, mail []Event) ID {
	sorts, numbers := make([]Sort, len(s.sig.Variables)), make([]int64, len(values))
	for i, v := range s.sig.Variables {
		sorts[i] = v.Sort
	}
	if ground, ok := s.ground(sorts, values); ok {
		return s.State(ground, mail)
	}
	for i, x := range values {
		numbers[i] = int64(x)
	}
	return s.leaf(State, s.pairs.intern([]uint32{s.values.intern(numbers), s.mail(mail), 0})) // the third item marks it
}

// StateValues gives the values of the variables in any State.
func (s *Store) StateValues(state ID) []Expr {
	pair := s.pairs.at(s.payload(state))
	values := make([]Expr, len(s.sig.Variables))
	for i, v := range s.values.at(pair[0]) {
		if values[i] = Expr(v); len(pair) == 2 {
			values[i] = s.Literal(s.sig.Variables[i].Sort.Kind, v)
		}
	}
	return values
}

// Test is Guard, but gives eps for true and delta for false.
func (s *Store) Test(x Expr) ID {
	if x <= True {
		return DeltaID + ID(x)
	}
	return s.Guard(x)
}

// Guarded returns {x} . t, but t where x is true, and the test alone where x is false or t is eps.
func (s *Store) Guarded(x Expr, t ID) ID {
	switch {
	case x == True:
		return t
	case x == False || t == EpsID:
		return s.Test(x)
	default:
		return s.Make(Seq, s.Guard(x), t)
	}
}

// Condition gives what t tests, if it is a guard that does not read the data state. Such a guard
// keeps its truth from step to step.
func (s *Store) Condition(t ID) (Expr, bool) {
	if s.Op(t) != Guard || !s.IsCondition(s.GuardExpr(t)) {
		return False, false
	}
	return s.GuardExpr(t), true
}

// Datum returns the leaf that holds x.
func (s *Store) Datum(x Expr) ID { return s.leaf(Datum, uint32(x)) }

// Binder returns the leaf by which a Sum lets a parameter range over its sort.
func (s *Store) Binder(parameter Expr) ID { return s.leaf(Binder, uint32(parameter)) }

// Span returns the leaf by which a parameter ranges from low to high. Its own sort plays no part.
func (s *Store) Span(parameter, low, high Expr) ID {
	return s.leaf(Span, uint32(s.Tuple(parameter, low, high)))
}

// Hole returns the unknown with this number, with arguments.
func (s *Store) Hole(number int, args []Expr) ID {
	return s.leaf(Hole, uint32(s.Tuple(append([]Expr{s.Int(int64(number))}, args...)...)))
}

// HoleParts gives the number and the arguments of a Hole.
func (s *Store) HoleParts(hole ID) (number int, args []Expr) {
	items := s.Items(s.Data(hole))
	return int(s.Value(items[0])), items[1:]
}

// Data gives the expression of a Datum, the parameter of a Binder, and the tuple of what a Span or a
// Hole was made from.
func (s *Store) Data(leaf ID) Expr { return Expr(s.payload(leaf)) }

// Bound gives the parameter of a Binder or a Span.
func (s *Store) Bound(leaf ID) Expr {
	if s.Op(leaf) == Span {
		return s.Items(s.Data(leaf))[0]
	}
	return s.Data(leaf)
}

// IsSymbolic reports whether t holds a binder, a family, a guard that IsOpen, or an event, a name or
// a state that is not ground.
func (s *Store) IsSymbolic(t ID) bool { return s.node(t).symbolic }

// Stuck gives the reason why a symbolic Step, Name or State that depends on nothing is not ground:
// an expression in it fails, or a value lies Outside its sort. Otherwise it gives nil. Of a State it
// reads the values: ask about a message as the Step that holds it.
func (s *Store) Stuck(leaf ID) error {
	for _, place := range s.Places(leaf) {
		if s.IsOpen(place.Expr) {
			continue
		}
		v, err := s.Eval(place.Expr, nil)
		if err != nil {
			return err
		}
		if !s.Has(place.Sort, v) {
			return &Outside{s.Literal(place.Sort.Kind, v), place.Sort, place.Owner}
		}
	}
	return nil
}

// Place is an expression, with the sort in which it must lie and what takes that sort.
type Place struct {
	Expr  Expr
	Sort  Sort
	Owner string
}

// Places lists the arguments of a Step or a Name, or the values of a State without its mail.
func (s *Store) Places(leaf ID) (places []Place) {
	add := func(owner string, sorts []Sort, args []Expr) {
		for i, x := range args {
			places = append(places, Place{x, sorts[i], owner})
		}
	}
	switch s.Op(leaf) {
	case Step:
		for _, e := range s.Events(leaf) {
			action, _ := s.EventParts(e)
			add(s.sig.Actions[action].Name, s.sig.Actions[action].Params, s.Arguments(e))
		}
	case Name:
		proc, _ := s.NameParts(leaf)
		add(s.sig.Procs[proc].Name, s.sig.Procs[proc].Params, s.NameArguments(leaf))
	case State:
		for i, x := range s.StateValues(leaf) {
			places = append(places, Place{x, s.sig.Variables[i].Sort, s.sig.Variables[i].Name})
		}
	default:
	}
	return places
}
