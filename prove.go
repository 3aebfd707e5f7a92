package aptc

import (
	"cmp"
	"context"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs"
)

// Verdict is what became of an equation.
type Verdict string

// The verdicts.
const (
	Proved  Verdict = "proved"  // the kernel holds a theorem of exactly the equation
	Refuted Verdict = "refuted" // a witness tells its sides apart
	Unknown Verdict = "unknown"
)

// Options steers a search. The zero value is the default.
type Options struct {
	MaxStates int  // the most states to explore; 0 for 2,000,000
	Flat      bool // linearise each side whole, without reducing its components first
	KeepProof bool // for a certificate or a transcript; it takes memory for as long as the Result lives
	Strict    bool // a step of a derivation must cite just what it needs, and never auto
}

// Result is the outcome for one claim. Only one call at a time may write a certificate or a
// transcript from it.
type Result struct {
	Claim   Claim
	Verdict Verdict
	Steps   int            // that the kernel checked
	Rules   map[string]int // those steps, by rule and law
	Witness string         // if Refuted, for people to read
	Reason  string         // if Unknown
	Faults  []error        // an *Error at each wrong step of a derivation
	Fault   error          // the first of those
	Fair    bool           // if an equation is Proved: the proof assumes that a silent loop is left if it can be

	HoldsFor []string          // if a claim about all data is Proved: "every D", "every n: Nat where n >= 1"
	Instance map[string]string // if one is Refuted: the value of each variable and constant, and the size of each open sort
	Hints    []string          // guesses at a slip in the model, if a claim that should hold is not Proved

	spec *grammar.Spec
	kept *driver.Result
}

// AsStated reports whether the claim came out as it says, and has no wrong step.
func (r *Result) AsStated() bool { return r.Verdict == r.Claim.Expected && r.Fault == nil }

// Prove settles the claim with this name. A limit other than the context gives the verdict Unknown.
// Processes are instantiated on demand, so a fault in the model can still give an *Error here.
func (m *Model) Prove(ctx context.Context, claim string, options Options) (*Result, error) {
	task, err := driver.Named(m.name, m.spec, claim)
	if err != nil {
		return nil, err
	}
	return prove(ctx, task, options)
}

// ProveEquation settles an equation over the model's declarations, such as "a . tau = a". It reads
// the model again, and so takes at least as long as loading did.
func (m *Model) ProveEquation(ctx context.Context, equation string, options Options) (*Result, error) {
	with := m.options
	with.Equation = present(equation)
	spec, err := m.read(ctx, with)
	if err != nil {
		return nil, err
	}
	return prove(ctx, driver.Tasks(m.name, spec)[0], options)
}

// present makes an empty text a syntax error, where the front end would take it for none.
func present(text string) string { return cmp.Or(text, " ") }

func prove(ctx context.Context, task driver.Task, options Options) (*Result, error) {
	runner := driver.Runner{MaxStates: options.MaxStates}
	r, err := call(ctx, func() (*driver.Result, error) {
		return runner.Prove(ctx, task, proofs.Options{Flat: options.Flat, Keep: options.KeepProof, Strict: options.Strict})
	})
	if err != nil {
		return nil, err
	}
	if r.Verdict == proofs.Unknown && ctx.Err() != nil {
		return nil, ctx.Err()
	}
	result := &Result{
		Claim: claimOf(r.Claim), Verdict: Verdict(r.Verdict), Steps: r.Steps, Rules: r.Rules, Fair: r.Fair,
		Witness: r.Difference, Reason: reworded(r.Reason), Instance: r.Values, Hints: r.Hints(), spec: r.Spec,
	}
	if r.Verdict == proofs.Proved {
		result.HoldsFor = r.HoldsFor
	}
	for _, fault := range r.Faults {
		result.Faults = append(result.Faults, exported(ctx, fault))
	}
	result.Fault = cmp.Or(result.Faults...)
	if options.KeepProof {
		result.kept = r
	}
	return result, nil
}

// NormalizeOptions steers Normalize. The zero value is the default.
type NormalizeOptions struct {
	Strong    bool // normalise for "==", and so keep every tau
	MaxStates int  // as in Options
}

// NormalForm is what the kernel has proved equal to a term.
type NormalForm struct {
	// Text is a basic term. For a recursive or huge one it is proc declarations, of which the first
	// is the normal form.
	Text   string
	IsTerm bool // Text is a term, not declarations
	Steps  int  // that the kernel checked
}

// Normalize gives the normal form of a term over the model's declarations. Like ProveEquation, it
// reads the model again.
func (m *Model) Normalize(ctx context.Context, text string, options NormalizeOptions) (*NormalForm, error) {
	with := m.options
	with.Term = present(text)
	spec, err := m.read(ctx, with)
	if err != nil {
		return nil, err
	}
	runner := driver.Runner{MaxStates: options.MaxStates}
	form, err := call(ctx, func() (*driver.NormalForm, error) {
		return runner.Normalize(ctx, spec, options.Strong, proofs.Options{})
	})
	if err != nil {
		return nil, err
	}
	return &NormalForm{form.Text, form.IsTerm, form.Steps}, nil
}
