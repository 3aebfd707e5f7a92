package driver

import (
	"context"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Result is what became of a Task.
type Result struct {
	*proofs.Result
	File       string
	Spec       *grammar.Spec
	Difference string // if it is refuted, the witness as text
}

// Hints gives guesses at a slip in the model, where a claim that should hold is not proved.
func (r *Result) Hints() []string {
	if r.Verdict == proofs.Proved || r.Claim.Kind == grammar.Refute {
		return nil
	}
	return r.Spec.Hints(&r.Claim)
}

func (t Task) result(r *proofs.Result) *Result {
	result := &Result{Result: r, File: t.File, Spec: t.Spec}
	if r.Witness != nil {
		result.Difference = r.Counterexample()
	}
	return result
}

func (t Task) unknown(reason error) *Result {
	return t.result(&proofs.Result{Claim: t.Claim, Verdict: proofs.Unknown, Reason: reason.Error()})
}

// Prove has the prover settle a claim. The Runner sets the options' limit and progress.
func (r *Runner) Prove(ctx context.Context, task Task, options proofs.Options) (*Result, error) {
	result, err := run(ctx, r, task.Claim.Name, r.proving(task, options))
	if !limit.IsReached(err) {
		return result, err
	}
	if result = task.unknown(err); !options.Keep {
		return result, nil
	}
	// The job was left behind with its terms, and a transcript states the claim all the same.
	result.Model = task.Spec.NewModel(nil)
	if err := limit.Try(func() { result.Equation = result.Model.Equation(task.Claim) }); err != nil && !limit.IsReached(err) {
		return nil, err
	}
	return result, nil
}

func (r *Runner) proving(task Task, options proofs.Options) job[*Result] {
	return func(ctx context.Context, progress *limit.Progress) (*Result, error) {
		options.MaxStates, options.Progress = r.MaxStates, progress
		settled, err := proofs.Prove(ctx, task.Spec, task.Claim, options)
		if err != nil {
			return nil, err
		}
		return task.result(settled), nil
	}
}

// NormalForm is the proof that a term equals its normal form, and the text of that form.
type NormalForm struct {
	*Result
	Text   string
	IsTerm bool // Text is a term, not declarations
}

// Normalize finds the normal form of the Spec's term: for "==" if strong is set, and else for "=".
func (r *Runner) Normalize(ctx context.Context, spec *grammar.Spec, strong bool, options proofs.Options) (*NormalForm, error) {
	relation := term.Branching
	if strong {
		relation = term.Strong
	}
	return run(ctx, r, "normalize", func(ctx context.Context, progress *limit.Progress) (*NormalForm, error) {
		options.MaxStates, options.Progress = r.MaxStates, progress
		form, err := proofs.Normalize(ctx, spec, relation, options)
		if err != nil {
			return nil, err
		}
		text, isTerm := form.Text()
		return &NormalForm{Task{Spec: spec}.result(&form.Result), text, isTerm}, nil
	})
}
