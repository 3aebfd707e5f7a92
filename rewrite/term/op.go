package term

// Op is the operator at the root of a term.
type Op uint8

// The leaves come first, then the operators with one process operand, then those with two.
// A lone process operand is always the right one.
const (
	None           Op = iota
	Delta             // deadlock
	Eps               // the empty process
	Step              // a bag of events; the empty bag is tau
	Guard             // a test of the data state
	Name              // a declared process with values for its parameters
	Fresh             // a name that a proof defines
	Var               // a process variable of a forall claim
	Hole              // an unknown of a recursive specification, with arguments
	Set               // a set of events: the left operand of Block and Hide
	State             // variables and mail: the left operand of Run
	Filter            // events and perhaps a State: the left operand of First
	Renaming          // new names for actions: the left operand of Rename
	Bags              // bags of actions: the left operand of Allow
	Communications    // rules that join events: the left operand of Communicate
	Binder            // a parameter that ranges over its sort: the left operand of Sum
	Span              // a parameter that ranges between two bounds: the left operand of MergeAll and ParAll
	Datum             // any expression, for a law or a rule that takes one

	Theta       // conflict elimination
	New         // process creation; outside the spine of a Scope it behaves as its operand
	Scope       // auxiliary: the reach of the New terms in its operand's spine of Seq and Choice
	Moves       // auxiliary: the transitions of its operand, without its termination
	Ends        // auxiliary: the termination of its operand, without its transitions
	Block       // encapsulation
	Hide        // abstraction
	Run         // evaluation from a State
	First       // auxiliary: its operand, with a Filter on the first step alone
	Rename      // its operand, with other names for some actions
	Allow       // the steps of its operand that are silent, or whose actions are one of some bags
	Communicate // its operand, with each group of events that a rule joins replaced by its result
	Sum         // the choice between the instances of its operand
	MergeAll    // the instances of its operand joined by Merge, in ascending order; eps for none
	ParAll      // the same, joined by Par

	Choice     // +
	Seq        // .
	Merge      // &
	Par        // ||
	Comm       // |
	LeftMerge  // ||_
	RightMerge // auxiliary _||: the right side moves alone, to left & right'
	LeftPar    // <||
	Unless     // <|

	NumOps
)

// IsLeaf reports whether terms with this root have no operands.
func (op Op) IsLeaf() bool { return op < Theta }

// IsBinary reports whether both operands are processes.
func (op Op) IsBinary() bool { return op >= Choice && op < NumOps }

// IsParallel reports whether the operator composes its operands side by side.
func (op Op) IsParallel() bool { return op >= Merge && op <= LeftPar }

// IsProcess reports whether terms with this root are processes, not parameters of an operator.
func (op Op) IsProcess() bool { return op != None && op < NumOps && (op < Set || op >= Theta) }

// Binds reports whether the left operand is a parameter that is bound in the right one.
func (op Op) Binds() bool { return op >= Sum && op <= ParAll }

// Parameter gives the kind of leaf that the operator takes as its left operand, or None.
func (op Op) Parameter() Op {
	switch op {
	case Block, Hide:
		return Set
	case Run:
		return State
	case First:
		return Filter
	case Rename:
		return Renaming
	case Allow:
		return Bags
	case Communicate:
		return Communications
	case Sum:
		return Binder
	case MergeAll, ParAll:
		return Span
	default:
		return None
	}
}

// Relation is an equivalence between processes.
type Relation uint8

const (
	// Strong is "==": strong bisimilarity over steps and termination.
	Strong Relation = iota
	// Branching is "=": rooted branching bisimilarity, blind to divergence.
	Branching
)

// Implies reports whether processes related by r are related by other.
func (r Relation) Implies(other Relation) bool { return r <= other }

func (r Relation) String() string {
	if r == Strong {
		return "=="
	}
	return "="
}

// Equation is a statement that two processes are related.
type Equation struct {
	Left, Right ID
	Relation    Relation
}
