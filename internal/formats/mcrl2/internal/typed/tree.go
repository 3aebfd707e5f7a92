// Package typed resolves the names of an mCRL2 specification and gives each expression its sort.
//
// A name may be overloaded, and a number may be widened from Pos to Nat, Int and Real. So an
// expression is read twice: from its leaves up, for the sorts that it could have, and then from its
// root down, for the one meaning that its place calls for. Bad input ends a call through limit.Abort.
package typed

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
)

// Spec is a checked specification.
type Spec struct {
	Sorts   []NamedSort
	Symbols []*Symbol
	Actions []*Action
	Procs   []*Proc
	Init    *Proc
	Laws    []*Equation // those that are about what is built in

	actions map[string][]*Action
}

// NamedSort is a declaration of a sort.
type NamedSort struct {
	read.Name
	Sort *Sort
}

// Role tells what a Symbol is.
type Role uint8

// The roles.
const (
	Variable Role = iota
	Global
	Map
	Constructor
	Projection
	Recogniser
)

// Symbol is a name of data with one of its meanings.
type Symbol struct {
	read.Name
	Role      Role
	Sort      *Sort
	Equations []*Equation // whose left side starts with it
	Fields    []Field     // that a projection reads, or the constructors that a recogniser knows
}

// Field is an argument of a constructor.
type Field struct {
	Constructor *Symbol
	Position    int
}

// Equation is "Condition -> Left = Right". The Condition may be nil.
type Equation struct {
	Condition, Left, Right *Expr
}

// Form tells what an Expr is.
type Form uint8

// The forms of data.
const (
	Named         Form = iota // Symbol
	Number                    // Value
	Builtin                   // Op, on Args
	Application               // Args: the function, then its arguments
	Lambda                    // Bound; Args: the body
	Forall                    // likewise
	Exists                    // likewise
	Comprehension             // likewise
	Where                     // Bound; Args: the body, then their values
)

// The built-in operators that have no name of their own in the text.
const (
	ListOf = "[]"
	SetOf  = "{}"
	BagOf  = "{:}" // each element is followed by its count
	Update = "[->]"
)

// Expr is a data expression.
type Expr struct {
	Form   Form
	Sort   *Sort
	Op     string
	Symbol *Symbol
	Value  int64
	Bound  []*Symbol
	Args   []*Expr
	Place  source.Place
}

// Ref gives the expression that names a symbol.
func Ref(s *Symbol, place source.Place) *Expr { return &Expr{Sort: s.Sort, Symbol: s, Place: place} }

// Is reports whether x applies this built-in operator.
func (x *Expr) Is(op string) bool { return x.Form == Builtin && x.Op == op }

// Spine takes apart "head(a, b)(c)", into its head and each list of arguments.
func (x *Expr) Spine() (head *Expr, layers [][]*Expr) {
	for ; x.Form == Application; x = x.Args[0] {
		layers = append(layers, x.Args[1:])
	}
	slices.Reverse(layers)
	return x, layers
}

// Holds reports whether x, or a part of it, passes the test.
func (x *Expr) Holds(test func(*Expr) bool) bool {
	return test(x) || slices.ContainsFunc(x.Args, func(arg *Expr) bool { return arg.Holds(test) })
}

// Mentions reports whether x names one of the symbols.
func (x *Expr) Mentions(symbols ...*Symbol) bool {
	return x.Holds(func(part *Expr) bool { return part.Form == Named && slices.Contains(symbols, part.Symbol) })
}

// Free gives the variables that x does not bind itself, in the order of their first use.
func (x *Expr) Free() (free []*Symbol) {
	var bound []*Symbol
	x.Holds(func(part *Expr) bool {
		bound = append(bound, part.Bound...)
		if s := part.Symbol; s != nil && s.Role == Variable && !slices.Contains(bound, s) && !slices.Contains(free, s) {
			free = append(free, s)
		}
		return false
	})
	return free
}

// With gives x with expressions for some of its variables. What x binds is renewed, so nothing is captured.
func (x *Expr) With(values map[*Symbol]*Expr) *Expr {
	if value := values[x.Symbol]; value != nil {
		return value
	}
	y := *x
	y.Bound, y.Args = slices.Clone(x.Bound), slices.Clone(x.Args)
	for i, bound := range x.Bound {
		y.Bound[i] = new(*bound)
		values[bound] = Ref(y.Bound[i], bound.Place)
	}
	for i, arg := range x.Args {
		y.Args[i] = arg.With(values)
	}
	return &y
}

// Action is a name of an action with one list of sorts.
type Action struct {
	read.Name
	Params []*Sort
	Index  int // in Spec.Actions
}

// Proc is a named process.
type Proc struct {
	read.Name
	Params []*Symbol
	Body   *Process
}

// Process is a process expression. No Op is read.Assignments: each call has all its Args.
type Process struct {
	Op       read.Op
	Operands []*Process
	Action   *Action // a read.Call has this or the next
	Proc     *Proc
	Args     []*Expr
	Bound    []*Symbol
	Rules    []read.Rule
	Place    source.Place
}

// Walk visits p and all the processes that are written in it.
func (p *Process) Walk(visit func(*Process)) {
	visit(p)
	for _, operand := range p.Operands {
		operand.Walk(visit)
	}
}

// Called gives the actions of a name.
func (s *Spec) Called(name string) []*Action { return s.actions[name] }

// Like gives the action of this name that takes these sorts, or nil.
func (s *Spec) Like(name string, params []*Sort) *Action {
	if i := slices.IndexFunc(s.actions[name], func(a *Action) bool { return slices.Equal(a.Params, params) }); i >= 0 {
		return s.actions[name][i]
	}
	return nil
}

// Declare is Like, but adds the action if there is none. A renaming or a communication can make one so.
func (s *Spec) Declare(name read.Name, params []*Sort) *Action {
	a := s.Like(name.Text, params)
	if a == nil {
		a = &Action{name, params, len(s.Actions)}
		s.Actions, s.actions[name.Text] = append(s.Actions, a), append(s.actions[name.Text], a)
	}
	return a
}
