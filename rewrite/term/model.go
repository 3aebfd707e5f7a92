package term

import "slices"

// Theory says how the two sides of "&" move.
type Theory uint8

// The three theories.
const (
	Lockstep Theory = iota
	Async
	Interleaving
	NumTheories
)

func (t Theory) String() string { return [...]string{"lockstep", "async", "interleaving"}[t] }

// TheoryNamed gives the theory with this name.
func TheoryNamed(name string) (Theory, bool) {
	for t := range NumTheories {
		if t.String() == name {
			return t, true
		}
	}
	return Lockstep, false
}

// Kind is the type of a data value.
type Kind uint8

// The kinds of value. Each is held as an int64, as in an Expr.
const (
	Int Kind = iota
	Bool
	Symbol
)

// Sort is a finite set of values: Members for symbols, otherwise Low to High inclusive.
type Sort struct {
	Name      string // as the user wrote it: "D" or "0..3"
	Kind      Kind
	Low, High int64
	Members   []int64 // ascending
}

// Has reports whether v is a value of the sort.
func (s Sort) Has(v int64) bool {
	if s.Kind == Symbol {
		_, found := slices.BinarySearch(s.Members, v)
		return found
	}
	return s.Low <= v && v <= s.High
}

// Admit reports whether there is one value for each of the sorts, and within it.
func Admit(sorts []Sort, values []int64) bool { return slices.EqualFunc(sorts, values, Sort.Has) }

// NoMailbox is the mailbox of an action that sends, or receives, nothing.
const NoMailbox = -1

// Action is a declared action. A mailbox is named by the first action that sends to it.
type Action struct {
	Name      string
	Params    []Sort
	Partners  []Partner // each pair is listed from both of its sides
	Sends     int       // the mailbox that its events add a message to
	Receives  int       // the mailbox that its events take a message from
	HasEffect bool
}

// Partner says that an event communicates with the event of action With that has the same
// arguments, and gives the event of action Result with those arguments.
type Partner struct{ With, Result int }

// Proc is a declared process.
type Proc struct {
	Name   string
	Params []Sort
}

// Variable is a variable of the data state.
type Variable struct {
	Name    string
	Sort    Sort
	Initial int64
}

// Signature is what a specification declares. It does not change, and Stores may share it.
type Signature struct {
	Theory    Theory
	Symbols   []string
	Actions   []Action
	Procs     []Proc
	Variables []Variable
	HasRaces  bool
}

// Model gives the declarations' meaning for the terms of one Store. Bodies are instantiated on
// demand, so bad input can come to light in any call; the call then ends through limit.Abort.
type Model interface {
	Store() *Store
	// Body gives the right-hand side of a Name. No name reaches itself from there without a step,
	// and every Theta in it is defined.
	Body(name ID) ID
	// Conflicts gives the events in declared conflict with e.
	Conflicts(e Event) []Event
	// Later gives the events strictly after e in the transitive closure of the order.
	Later(e Event) []Event
	// Race reports whether the two events race. The relation is symmetric.
	Race(e, f Event) bool
	// Effect gives, in a new slice, the variables' values after e, whose action has an effect.
	Effect(e Event, values []int64) []int64
	// Blame gives err the place in the input where the guard is written.
	Blame(guard ID, err error) error
}
