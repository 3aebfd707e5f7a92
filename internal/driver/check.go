package driver

import (
	"context"
	"io"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/cert"
)

// Standing is what a sound certificate does for a claim.
type Standing string

// The standings, in the words of the command's JSON.
const (
	Established  Standing = "established"
	NotCovered   Standing = "not covered"  // a refute claim, which no certificate can show
	Contradicted Standing = "contradicted" // a refute claim whose equation is proved
	EndsOnly     Standing = "ends only"    // a derivation whose statement is proved, but not every step
	Missing      Standing = "missing"
)

// AsStated reports whether the certificate does all for the claim that one can.
func (s Standing) AsStated() bool { return s == Established || s == NotCovered }

// Checked is a claim with its Standing.
type Checked struct {
	Name     string
	Standing Standing
	Steps    int // that the kernel checked, if the equation is proved
}

// Check replays a certificate against the Spec, and gives the standing of the claim of each task.
// The errors are those of cert.Check.
func (r *Runner) Check(ctx context.Context, spec *grammar.Spec, tasks []Task, certificate io.Reader) ([]Checked, error) {
	report, err := metered(ctx, r, "check", func(meter *limit.Meter) (*cert.Report, error) { return cert.Check(certificate, spec, meter) })
	if err != nil {
		return nil, err
	}
	endsOnly := map[string]bool{}
	for _, name := range report.EndsOnly {
		endsOnly[name] = true
	}
	var claims []Checked
	for _, task := range tasks {
		claims = append(claims, Checked{task.Claim.Name, standing(task.Claim, report, endsOnly), report.Established[task.Claim.Name]})
	}
	return claims, nil
}

func standing(claim grammar.Claim, report *cert.Report, endsOnly map[string]bool) Standing {
	switch _, proved := report.Established[claim.Name]; {
	case claim.Kind == grammar.Refute && proved:
		return Contradicted
	case claim.Kind == grammar.Refute:
		return NotCovered
	case proved:
		return Established
	case endsOnly[claim.Name]:
		return EndsOnly
	default:
		return Missing
	}
}
