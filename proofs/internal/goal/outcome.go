package goal

import (
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/sos"
)

// SecondOpinionWork is the work, in ticks of the meter, that the SOS engine may spend on judging
// what is proved. A law that is unsound then shows as an internal error, not as a verdict.
const SecondOpinionWork = 100_000

// Outcome holds a proof, a witness, or the reason why there is neither. A search may also abort
// with that reason. The zero value is that of a strategy which leaves the goal to the next.
type Outcome struct {
	Proof    kernel.Theorem
	Answer   kernel.Answer    // in place of a Proof, for a question
	Links    []kernel.Theorem // of a derivation
	Witness  *sos.Witness
	Instance string  // the values of the variables for which the witness holds
	Values   []Value // those of the data, one by one
	Reason   string
	Faults   []error   // the wrong steps of a derivation
	Steps    []Outcome // of each of its links, up to a limit that ended the check
}

// Value is that of a data variable, of a general constant, or the size of an open sort.
type Value struct {
	Name, Text string
	IsDefine   bool // -D gives it
}

// Describe writes values as "-D D=2, n := 1".
func Describe(values []Value) string {
	texts := make([]string, len(values))
	for i, v := range values {
		if texts[i] = v.Name + " := " + v.Text; v.IsDefine {
			texts[i] = "-D " + v.Name + "=" + v.Text
		}
	}
	return strings.Join(texts, ", ")
}

// Proved reports whether there is a proof.
func (o Outcome) Proved() bool { return o.Proof != kernel.Theorem{} || o.Answer != kernel.Answer{} }

// Decided reports whether there is a proof or a witness.
func (o Outcome) Decided() bool { return o.Proved() || o.Witness != nil }

// Wrong reports whether a step of a derivation is wrong.
func (o Outcome) Wrong() bool { return len(o.Faults) > 0 }

// OrUnknown runs a search, and turns a limit that leaves time for other work into an Outcome.
func OrUnknown(meter *limit.Meter, search func() Outcome) (o Outcome) {
	if err := meter.UntilLimit(func() { o = search() }); err != nil {
		return Outcome{Reason: err.Error()}
	}
	return o
}
