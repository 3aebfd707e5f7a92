// Package misstep words what is wrong with a derivation, so that the prover and the engines that
// decide without a proof say it alike.
package misstep

import (
	"fmt"

	"github.com/aptc-prover/aptc/grammar"
)

// FalseStep is the fault of a link that a witness refutes, for these values of its variables if it has any.
func FalseStep(link grammar.Link, instance, witness string) error {
	if instance != "" {
		instance = " for " + instance
	}
	return link.Place.Errorf("this step is false%s: %s", instance, witness)
}

// Failure says why a derivation with this many wrong steps proves nothing.
func Failure(wrongSteps int, statementHolds bool) string {
	reason := "one of its steps fails its check"
	if wrongSteps > 1 {
		reason = fmt.Sprintf("%d of its steps fail their check", wrongSteps)
	}
	if statementHolds {
		reason += ", though its statement is true"
	}
	return reason
}
