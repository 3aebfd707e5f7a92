// Package proofs settles claims. It searches for a proof and has the kernel check each step of it.
// Where there is none, it has the SOS engine, which knows no law, give a witness.
//
// This package only chooses who does the work, and holds the theorem against the claim. The work is
// done by the packages under internal. Each of closed, forall and derivation takes a goal and gives
// an outcome, and the first two open with the table of their strategies. They rest on the stages,
// which package canonical puts in order.
package proofs

import (
	"context"
	"errors"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/closed"
	"github.com/aptc-prover/aptc/proofs/internal/derivation"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/forall"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/instances"
	"github.com/aptc-prover/aptc/proofs/internal/lemma"
	"github.com/aptc-prover/aptc/proofs/kernel"
)

// Options steers the search. The zero value is the default.
type Options struct {
	Flat      bool // linearise each side whole, without reducing its components first
	Shortcuts normalform.Shortcuts
	Keep      bool // keep the proof, for a certificate or a transcript
	MaxStates int
	Progress  *limit.Progress
}

// Prove settles a claim of the Spec. A limit gives the verdict Unknown. An error is bad input, in a
// citation or where instantiation revealed it; or else a *limit.InternalError.
func Prove(ctx context.Context, spec *grammar.Spec, claim grammar.Claim, options Options) (*Result, error) {
	if claim.Kind == grammar.Derive {
		if err := CheckCitations(spec); err != nil {
			return nil, err
		}
	}
	meter := limit.NewMeter(ctx, options.MaxStates, options.Progress)
	result := &Result{Claim: claim, Model: spec.NewModel(meter), Verdict: Unknown}
	p := newProver(spec, result.Model, meter, options)
	err := limit.Try(func() {
		meter.Poll()
		result.Equation = result.Model.Equation(claim)
		result.conclude(p.reducer.Kernel, p.settle(goal.Whole(claim, result.Equation)))
	})
	result.Steps, result.Rules, result.States = p.reducer.Kernel.Steps(), p.reducer.Kernel.Tally(), p.reducer.States
	if reached, ok := errors.AsType[*limit.Reached](err); ok {
		result.Reason, err = reached.Reason, nil
	}
	return result, err
}

// CheckCitations finds the names in the derivations of a Spec that stand for nothing they may use.
func CheckCitations(spec *grammar.Spec) error { return derivation.CheckCitations(spec) }

// prover joins the parts that work on one claim, in a kernel of their own.
type prover struct {
	reducer     *canonical.Reducer
	closed      closed.Prover
	forall      forall.Prover
	lemmas      *lemma.Library
	derivations derivation.Checker
}

func newReducer(model *grammar.Model, meter *limit.Meter, options Options) *canonical.Reducer {
	return canonical.NewReducer(normalform.New(calc.New(model, meter, options.Keep), options.Shortcuts))
}

func newProver(spec *grammar.Spec, model *grammar.Model, meter *limit.Meter, options Options) *prover {
	p := &prover{reducer: newReducer(model, meter, options)}
	p.closed = closed.Prover{Reducer: p.reducer, Model: model, Flat: options.Flat}
	p.lemmas = lemma.NewLibrary(p.reducer.Calc, spec, model, p.settle)
	p.forall = forall.Prover{Closed: p.closed, Instances: instances.Judge{Spec: spec, Model: model, Meter: meter}, Lemmas: p.lemmas}
	p.derivations = derivation.Checker{
		Calc: p.reducer.Calc, Model: model, Lemmas: p.lemmas, Auto: p.automatically,
		Trial: func(g goal.Goal) (goal.Outcome, *kernel.Kernel) {
			trial := newProver(spec, model, meter, Options{Flat: options.Flat, Shortcuts: options.Shortcuts, Keep: true})
			return trial.automatically(g), trial.reducer.Kernel
		},
	}
	return p
}

func (p *prover) settle(whole goal.Goal) goal.Outcome {
	if whole.Claim.Kind == grammar.Derive {
		return p.derivations.Follow(whole.Claim)
	}
	return p.automatically(whole)
}

// automatically is the full prover, for an equation with or without variables.
func (p *prover) automatically(g goal.Goal) goal.Outcome {
	if len(g.Variables(p.reducer.Store)) > 0 {
		return p.forall.Decide(g)
	}
	o := goal.OrUnknown(p.reducer.Meter, func() goal.Outcome { return p.closed.Decide(g.Equation) })
	if !o.Decided() {
		if byLemmas := p.lemmas.Prove(g.Claim, derive.Itself(p.reducer.Calc, g.Equation)); byLemmas.Proved() {
			return byLemmas
		}
	}
	return o
}
