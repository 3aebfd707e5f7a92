// Package read parses an mCRL2 specification into plain trees, in which no name is resolved yet.
// It refuses time and probability. Bad input ends a call through limit.Abort.
package read

import "github.com/aptc-prover/aptc/internal/base/source"

// Name is a word or a symbol at one place.
type Name struct {
	Text  string
	Place source.Place
}

// Spec is the declarations of a file, each kind in the order of the text.
type Spec struct {
	Sorts                       []Typed // the Sort is nil unless the name stands for one
	Constructors, Maps, Globals []Typed
	Equations                   []Equation
	Actions                     []Action
	Procs                       []Proc
	Init                        *Process
}

// Typed is "Name: Sort". The name of a field may be empty.
type Typed struct {
	Name
	Sort *Sort
}

// Sort is a function sort if it has a Result, and a structured sort if it has Constructors. Otherwise
// it is a name, with one Part if it is a container.
type Sort struct {
	Name
	Parts        []*Sort
	Result       *Sort
	Constructors []Constructor
}

// Constructor is an alternative of a structured sort. The name of its Recogniser may be empty.
type Constructor struct {
	Name
	Fields     []Typed
	Recogniser Name
}

// Equation is "Condition -> Left = Right". The Condition may be nil.
type Equation struct {
	Variables              []Typed
	Condition, Left, Right *Expr
}

// Action declares an action.
type Action struct {
	Name
	Params []*Sort
}

// Proc defines a process.
type Proc struct {
	Name
	Params []Typed
	Body   *Process
}

// Form tells what an Expr is.
type Form uint8

// The forms of data. An operator is the Application of an Identifier such as "+".
const (
	Identifier Form = iota
	Number
	Application   // Args: the function, then its arguments
	Update        // Args: the function, an argument and its new value
	List          // Args: the elements
	Set           // likewise
	Bag           // Args: each element, followed by its count
	Comprehension // one of Variables; Args: the condition or the count
	Lambda        // Variables; Args: the body
	Forall        // likewise
	Exists        // likewise
	Where         // Variables without sorts; Args: the body, then their values
)

// Expr is a data expression.
type Expr struct {
	Name
	Form      Form
	Variables []Typed
	Args      []*Expr
}

// Op tells what a Process is.
type Op uint8

// The operators on processes.
const (
	Call        Op = iota // of an action or a process, with Args
	Assignments           // a call that gives Args to the parameters named in Variables
	Delta
	Tau
	Choice    // this and the next four have two or more Operands
	Sequence  //
	Parallel  //
	LeftMerge // groups to the right
	Together  // "|"
	Sum       // over Variables
	If        // the condition is in Args; a second operand is for when it is false
	Block     // this and the rest have Rules
	Allow
	Hide
	Rename
	Comm
)

// Process is a process expression.
type Process struct {
	Name
	Op        Op
	Operands  []*Process
	Args      []*Expr
	Variables []Typed
	Rules     []Rule
}

// Rule is "a | b -> Result", or as much of it as the operator takes.
type Rule struct {
	Actions []Name
	Result  Name
}
