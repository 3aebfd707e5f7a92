package term

// Op is the operator at the root of a term.
type Op uint8

// The leaves come first, then the operators with one process operand, then those with two.
// A lone process operand is always the right one.
const (
	None   Op = iota
	Delta     // deadlock
	Eps       // the empty process
	Step      // a bag of events; the empty bag is tau
	Guard     // a test of the data state
	Name      // a declared process with values for its parameters
	Fresh     // a name that a proof defines
	Var       // a process variable of a forall claim
	Set       // a set of events: the left operand of Block and Hide
	State     // variables and mail: the left operand of Run
	Filter    // events and perhaps a State: the left operand of First

	Theta // conflict elimination
	New   // process creation; outside the spine of a Scope it behaves as its operand
	Scope // auxiliary: the reach of the New terms in its operand's spine of Seq and Choice
	Moves // auxiliary: the transitions of its operand, without its termination
	Ends  // auxiliary: the termination of its operand, without its transitions
	Block // encapsulation
	Hide  // abstraction
	Run   // evaluation from a State
	First // auxiliary: its operand, with a Filter on the first step alone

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
func (op Op) IsProcess() bool { return op != None && op < NumOps && (op < Set || op > Filter) }

// Parameter gives the kind of leaf that the operator takes as its left operand, or None.
func (op Op) Parameter() Op {
	switch op {
	case Block, Hide:
		return Set
	case Run:
		return State
	case First:
		return Filter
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
