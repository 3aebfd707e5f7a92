// Package proofs settles claims. It searches for a proof and has the kernel check each step of it.
// Where there is none, it has the SOS engine, which knows no law, give a witness.
//
// This package only chooses who does the work, and holds the theorem against the claim. The work is
// done by the packages under internal. Each of closed, forall, general, question and derivation takes a goal and
// gives an outcome, and the first four open with the table of their strategies. They rest on the stages,
// which package canonical puts in order.
package proofs

import (
	"context"
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/closed"
	"github.com/aptc-prover/aptc/proofs/internal/derivation"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/forall"
	"github.com/aptc-prover/aptc/proofs/internal/general"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/instances"
	"github.com/aptc-prover/aptc/proofs/internal/lemma"
	"github.com/aptc-prover/aptc/proofs/internal/question"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Options steers the search. The zero value is the default.
type Options struct {
	Flat      bool // linearise each side whole, without reducing its components first
	Shortcuts normalform.Shortcuts
	Keep      bool // keep the proof, for a certificate or a transcript
	Strict    bool // a step of a derivation cites just what it needs, and never the full prover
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
	p.reducer.Kernel.Confine(spec.ConstantsOf(&claim))
	err := limit.Try(func() {
		meter.Poll()
		whole := goal.Whole(result.Model, claim)
		if result.Equation, result.Conditions = whole.Equation, whole.Given; p.isGeneral(claim) {
			result.HoldsFor = spec.HoldsFor(&claim)
		}
		if result.conclude(p.reducer.Kernel, p.settle(whole)); result.Record != nil {
			result.Lemmas = p.lemmas.Steps()
		}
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
	general     general.Prover
	questions   question.Prover
	spec        *grammar.Spec
	lemmas      *lemma.Library
	derivations derivation.Checker
}

func newReducer(model *grammar.Model, meter *limit.Meter, options Options) *canonical.Reducer {
	return canonical.NewReducer(normalform.New(calc.New(model, meter, options.Keep || options.Strict), options.Shortcuts))
}

func newProver(spec *grammar.Spec, model *grammar.Model, meter *limit.Meter, options Options) *prover {
	p := &prover{spec: spec, reducer: newReducer(model, meter, options)}
	p.closed = closed.Prover{Reducer: p.reducer, Model: model, Flat: options.Flat}
	p.lemmas = lemma.NewLibrary(p.reducer.Calc, spec, model, p.settle)
	p.forall = forall.Prover{Closed: p.closed, Instances: instances.Judge{Spec: spec, Model: model, Meter: meter}, Lemmas: p.lemmas}
	p.general = general.Prover{Normalizer: p.reducer.Normalizer, Model: model, Lemmas: p.lemmas, Instances: p.forall.Instances}
	p.questions = question.Prover{Reducer: p.reducer, Model: model, General: p.general, Infinite: hasInfiniteSort(p.reducer.Store), Flat: options.Flat}
	p.derivations = derivation.Checker{
		Normalizer: p.reducer.Normalizer, Strict: options.Strict, Model: model, Lemmas: p.lemmas, General: p.general,
		IsGeneral: p.isGeneral, Auto: p.automatically,
		Trial: func(g goal.Goal) (goal.Outcome, *kernel.Kernel) {
			trial := newProver(spec, model, meter, Options{Flat: options.Flat, Shortcuts: options.Shortcuts, Keep: true})
			return trial.automatically(g), trial.reducer.Kernel
		},
	}
	return p
}

func (p *prover) settle(whole goal.Goal) goal.Outcome {
	switch isGeneral := p.isGeneral(whole.Claim); {
	case whole.Claim.Kind == grammar.Derive:
		return p.derivations.Follow(whole)
	case !whole.Claim.IsQuestion():
		return p.automatically(whole)
	case isGeneral || len(whole.Variables(p.reducer.Store)) > 0:
		return p.questions.Open(whole, isGeneral)
	default:
		return p.questions.Closed(whole)
	}
}

// isGeneral reports whether a claim has data variables, or depends on an open sort or constant.
func (p *prover) isGeneral(claim grammar.Claim) bool {
	return len(claim.Parameters) > 0 || len(p.spec.Generals()) > 0 && len(p.spec.GeneralsOf(&claim)) > 0
}

// automatically is the full prover, for an equation with or without variables.
func (p *prover) automatically(g goal.Goal) goal.Outcome {
	hasVariables := len(g.Variables(p.reducer.Store)) > 0
	switch {
	case p.isGeneral(g.Claim) || len(g.Given) > 0:
		o := goal.OrUnknown(p.reducer.Meter, func() goal.Outcome { return p.general.Decide(g) })
		if !o.Decided() && hasVariables {
			return provedOr(o, goal.OrUnknown(p.reducer.Meter, func() goal.Outcome {
				if p.general.Flaw(g) != "" {
					return o
				}
				return p.forall.ByLaws(g)
			}))
		}
		return o
	case hasVariables:
		return p.forall.Decide(g)
	default:
		return p.withoutVariables(g)
	}
}

// withoutVariables lists the states if it can, and otherwise gives them parameters. Where the model
// has infinite sorts, it tries that briefly first, since the list may only end at the limit.
func (p *prover) withoutVariables(g goal.Goal) goal.Outcome {
	var proof *general.Proof
	meter, listing := p.reducer.Meter, p.closed
	generally := func(effort func(*general.Proof) goal.Outcome) goal.Outcome {
		return goal.OrUnknown(meter, func() goal.Outcome {
			if proof == nil {
				proof = p.general.Start(g)
			}
			return effort(proof)
		})
	}
	listing.Hasten = func(work uint64) (o goal.Outcome, promising bool) {
		if proof == nil && !p.general.MayHasten(g, work) {
			return o, false
		}
		o = generally(func(proof *general.Proof) goal.Outcome {
			o, promising = proof.Hastily(work)
			return o
		})
		return o, promising
	}
	if hasInfiniteSort(p.reducer.Store) {
		listing.Shortcut = func() goal.Outcome { return generally((*general.Proof).Briefly) }
	}
	o := goal.OrUnknown(meter, func() goal.Outcome { return listing.Decide(g.Equation) })
	if !o.Decided() {
		o = provedOr(o, p.lemmas.Prove(g.Claim, derive.Itself(p.reducer.Calc, g.Equation)))
	}
	if o.Decided() {
		return o
	}
	if listing.Shortcut == nil && !p.reducer.Grew { // the states are finite in number, and only too many
		return provedOr(o, generally((*general.Proof).Briefly))
	}
	found := generally((*general.Proof).Thoroughly)
	o.Reason += "; with parameters, " + found.Reason
	return provedOr(o, found)
}

func provedOr(otherwise, o goal.Outcome) goal.Outcome {
	if o.Proved() {
		return o
	}
	return otherwise
}

func hasInfiniteSort(s *term.Store) bool {
	sig := s.Signature()
	infinite := func(sort term.Sort) bool { return s.Count(sort) == term.Infinite }
	return slices.ContainsFunc(sig.Procs, func(p term.Proc) bool { return slices.ContainsFunc(p.Params, infinite) }) ||
		slices.ContainsFunc(sig.Actions, func(a term.Action) bool { return slices.ContainsFunc(a.Params, infinite) }) ||
		slices.ContainsFunc(sig.Variables, func(v term.Variable) bool { return infinite(v.Sort) })
}
