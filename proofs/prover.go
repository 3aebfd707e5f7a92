// Package proofs settles claims. It searches for a proof and has the kernel check each step of it.
// Where there is none, it has the SOS engine, which knows no law, give a witness.
//
// A proof has four stages. Package normalform linearises both sides. Then CFAR removes the cycles
// of tau steps (clusters.go), partition refinement finds the classes of states (partition.go), and
// RSP equates the states with their classes (quotient.go). For finitely many states that finds a
// proof whenever there is one, unless tau steps mix with guards outside run.
package proofs

import (
	"cmp"
	"context"
	"errors"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// Verdict is what became of a claim's equation.
type Verdict string

// The verdicts.
const (
	Proved  Verdict = "proved"
	Refuted Verdict = "refuted"
	Unknown Verdict = "unknown"
)

// Options steers the search. The zero value is the default.
type Options struct {
	Flat      bool // linearise each side whole, without reducing its components first
	Shortcuts normalform.Shortcuts
	Keep      bool // keep the proof, for a certificate or a transcript
	MaxStates int
	Progress  *limit.Progress
}

// Result is the outcome for one claim.
type Result struct {
	Claim    grammar.Claim
	Model    *grammar.Model // the owner of all terms here
	Equation term.Equation
	Verdict  Verdict

	Steps  int            // that the kernel checked in the search
	Rules  map[string]int // those steps, by rule and law
	States int            // of the largest System

	Record *kernel.Record // if proved and kept
	Last   uint32         // the step of Record that states the claim
	Links  []uint32       // for a derivation, the step of Record that states each written link

	Witness  *sos.Witness // if refuted
	Instance string       // the values of the variables for which a forall claim is refuted
	Reason   string       // if unknown
	Faults   []error      // the wrong steps of a derivation, each with its place
	Fault    error        // the first of those
}

// Expected gives the verdict that the claim states.
func (r *Result) Expected() Verdict {
	if r.Claim.Kind == grammar.Refute {
		return Refuted
	}
	return Proved
}

// Wrong reports whether the claim came out the other way, or is a derivation with a wrong step.
func (r *Result) Wrong() bool {
	return r.Fault != nil || r.Verdict != Unknown && r.Verdict != r.Expected()
}

// Counterexample gives the witness of a refuted claim as text.
func (r *Result) Counterexample() string {
	if r.Instance != "" {
		return "for " + r.Instance + ":\n" + r.Witness.String()
	}
	return r.Witness.String()
}

// prover holds the search for one claim, with a model and a kernel of its own.
type prover struct {
	*normalform.Normalizer
	spec    *grammar.Spec
	model   *grammar.Model
	options Options
	states  int
	origins map[term.ID]term.ID // for the name of a class, and for a reduced component, a term that it stands for
	lemmas  map[string]outcome  // the earlier claims that it has settled again
}

func newProver(ctx context.Context, spec *grammar.Spec, options Options) *prover {
	meter := limit.NewMeter(ctx, options.MaxStates, options.Progress)
	return proverOver(spec, spec.NewModel(meter), meter, options)
}

// sibling returns a prover for the same terms with a kernel of its own, which keeps a record.
func (p *prover) sibling() *prover {
	options := p.options
	options.Keep = true
	return proverOver(p.spec, p.model, p.Meter, options)
}

func proverOver(spec *grammar.Spec, model *grammar.Model, meter *limit.Meter, options Options) *prover {
	return &prover{
		Normalizer: normalform.New(calc.New(model, meter, options.Keep), options.Shortcuts),
		spec:       spec, model: model, options: options, lemmas: map[string]outcome{}, origins: map[term.ID]term.ID{},
	}
}

// Prove settles a claim of the Spec. A limit gives the verdict Unknown. An error is bad input, in a
// citation or where instantiation revealed it; or else a *limit.InternalError.
func Prove(ctx context.Context, spec *grammar.Spec, claim grammar.Claim, options Options) (*Result, error) {
	if claim.Kind == grammar.Derive {
		if err := CheckCitations(spec); err != nil {
			return nil, err
		}
	}
	p := newProver(ctx, spec, options)
	result := &Result{Claim: claim, Model: p.model, Verdict: Unknown}
	err := limit.Try(func() {
		p.Meter.Poll()
		result.Equation = p.model.Equation(claim)
		p.report(result, p.settle(claim, result.Equation))
	})
	result.Steps, result.Rules, result.States = p.Kernel.Steps(), p.Kernel.Tally(), p.states
	var reached *limit.Reached
	if errors.As(err, &reached) {
		result.Reason, err = reached.Reason, nil
	}
	return result, err
}

// outcome holds a proof, a witness, or the reason why there is neither. A search may also abort
// with that reason.
type outcome struct {
	proof    kernel.Theorem
	links    []kernel.Theorem // of a derivation
	witness  *sos.Witness
	instance string
	reason   string
	faults   []error // the wrong steps of a derivation
}

func (o outcome) proved() bool { return o.proof != kernel.Theorem{} }

func (o outcome) wrong() bool { return len(o.faults) > 0 }

func (p *prover) settle(claim grammar.Claim, equation term.Equation) outcome {
	if claim.Kind == grammar.Derive {
		return p.follow(claim)
	}
	return p.automatically(goal{equation, claim, wholeClaim})
}

// report is the only place where a claim becomes Proved.
func (p *prover) report(result *Result, o outcome) {
	result.Faults, result.Fault = o.faults, cmp.Or(o.faults...)
	switch {
	case o.witness != nil:
		result.Verdict, result.Witness, result.Instance = Refuted, o.witness, o.instance
	case o.reason != "":
		result.Reason = o.reason
	case p.Kernel.Establishes(o.proof, result.Equation):
		result.Verdict = Proved
		result.Record, result.Last = p.Kernel.Proof(o.proof)
		for _, link := range o.links {
			if record, step := p.Kernel.Proof(link); record != nil {
				result.Links = append(result.Links, step)
			}
		}
	default:
		limit.Fail("the kernel's theorem is not the claim")
	}
}
