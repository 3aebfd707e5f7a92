package compose

import (
	"errors"
	"maps"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// longestReadable is the number of tokens in the equations of a proof that fills some twenty pages.
const longestReadable = 50_000

var errTooLong = errors.New("the proof is too long to read")

// isTooLong composes a proof on trial, for as long as somebody might still read it.
func (d *Document) isTooLong(spec *grammar.Spec, r *proofs.Result, poll func()) bool {
	theorems := map[string]bool{} // the trial asks only about lemmas, and a file may have very many claims
	for name := range r.Lemmas {
		theorems[name] = d.told[spec].theorems[name]
	}
	var size counter
	trial := Document{
		Out: &size, ASCII: d.ASCII, cited: map[kernel.Rule]bool{},
		told: map[*grammar.Spec]*told{spec: {theorems, maps.Clone(d.told[spec].declarations)}},
	}
	err := limit.Try(func() {
		trial.newClaim(spec, r).write(func() {
			if poll(); size.tokens > longestReadable {
				limit.Abort(errTooLong)
			}
		})
	})
	if err != nil && !errors.Is(err, errTooLong) {
		limit.Abort(err)
	}
	return size.tokens > longestReadable
}

// counter is the Renderer that only measures.
type counter struct{ tokens int }

func (c *counter) Equation(e doc.Equation) {
	c.tokens += len(e.Left)
	for _, l := range e.Lines {
		c.tokens += len(l.Term)
	}
}

func (*counter) Claim(doc.Heading)   {}
func (*counter) Section(int, string) {}
func (*counter) Paragraph(doc.Text)  {}
func (*counter) Verbatim([]string)   {}
func (*counter) Close([]doc.Law)     {}
