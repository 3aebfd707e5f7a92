package instances

import (
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// askWork bounds the search in one instance of a question, in ticks of the meter.
const askWork = generalInstanceWork / 3

// ask gives a witness against a closed instance of a question, if this much work finds one.
func ask(g goal.Goal, e term.Equation, model *grammar.Model, meter *limit.Meter, work uint64) (w *sos.Witness) {
	var err error
	meter.Within(work, func() {
		if w, err = sos.New(model, meter).Ask(g.Claim.Question(e, model.Store())); !limit.IsReached(err) {
			w = limit.OrAbort(w, err)
		}
	})
	return w
}
