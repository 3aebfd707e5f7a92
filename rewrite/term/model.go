package term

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
	RaceFree  bool // none of its events races with any

	// These two describe the mailbox that the action names, if it names one.
	Ordered  bool // messages are taken in the order in which they were sent
	Capacity int  // a step that would leave more messages is not possible; 0 for no bound
}

// Partner says that an event communicates with each event of action With that has the same
// arguments, as far as both have any. The result is the event of action Result with as many of the
// longer one's arguments as it takes.
type Partner struct{ With, Result int }

// Proc is a declared process.
type Proc struct {
	Name       string
	Params     []Sort
	ParamNames []string // distinct; without them, the process has no Generic name
}

// Variable is a variable of the data state.
type Variable struct {
	Name    string
	Sort    Sort
	Initial int64
	Start   *Formula // stands for Initial unless it is nil: a value with parts has no number outside a Store
}

// Signature is what a specification declares. It does not change, and Stores may share it.
type Signature struct {
	Theory    Theory
	Symbols   []string
	Actions   []Action
	Procs     []Proc
	Variables []Variable
	HasRaces  bool

	DefersErrors bool // data without a value is an error only once a guard or a step needs it
	ConflictFree bool // no event conflicts with any, so theta and <| change nothing

	// SourceNames is nil unless the model comes from mCRL2. It then gives the name there of each action,
	// symbol and constructor that has another here. Only labels use it.
	SourceNames map[string]string

	Structs      []string // the sorts that have constructors
	Constructors []Constructor
	Functions    []Function
	Abstracts    []string   // the sorts that stand for any set that is not empty
	Constants    []Constant // those that stand for any value that meets a condition
	Ranges       []Range    // those whose bounds depend on such constants
}

// Model gives the declarations' meaning for the terms of one Store. Bodies are instantiated on
// demand, so bad input can come to light in any call; the call then ends through limit.Abort.
type Model interface {
	Store() *Store
	// Body gives the right-hand side of a Name. No name reaches itself from there without a step,
	// and every Theta in it is defined. Of a symbolic Name it promises neither.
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

// SymbolicModel is a Model whose effects can also be applied to expressions.
type SymbolicModel interface {
	Model
	// Assignments gives the variables' values after an event of the action with these arguments, as
	// expressions that read the data state before it.
	Assignments(action int, args []Expr) []Expr
	// BlameStuck gives the error, with its place, of a leaf that Store.Stuck reports.
	BlameStuck(leaf ID) error
}
