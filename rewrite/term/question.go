package term

// Property is what a Question asks of a process.
type Property uint8

// The properties. A guard outside run may hold or fail anew at every step.
const (
	NoProperty     Property = iota // the claim is an equation
	DeadlockFree                   // every reachable state can take a step or terminate
	DivergenceFree                 // no reachable state has an endless path of tau steps
	Refines                        // every sequence of visible steps, with termination as a last mark, is one of Other
	Never                          // no reachable step holds an event of the set Other
)

// String gives the words that follow the process in a claim.
func (p Property) String() string {
	return [...]string{"", "is deadlockfree", "is divergencefree", "refines", "never"}[p]
}

// Question is a statement that a process has a property. Other is Nil unless the property takes it.
type Question struct {
	Property       Property
	Process, Other ID
}
