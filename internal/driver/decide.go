package driver

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/misstep"
	"github.com/aptc-prover/aptc/internal/tools/pes"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// difference says why an equation is false. Its zero value says that it holds.
type difference struct {
	text, oneLine string
	witness       *sos.Witness // if the transition rules found it
}

// comparer decides the equations of one claim, without a proof.
type comparer func(term.Equation) (difference, error)

// Semantics is a way to decide claims that uses no law.
type Semantics func(*grammar.Model, grammar.Claim, *limit.Meter) comparer

// Decide settles a claim by a semantics. Its verdict Proved only says that the claim holds there:
// the kernel takes no part.
func (r *Runner) Decide(ctx context.Context, task Task, by Semantics) (*Result, error) {
	result, err := metered(ctx, r, task.Claim.Name, func(meter *limit.Meter) (*Result, error) {
		model := task.Spec.NewModel(meter)
		return decide(task, model, by(model, task.Claim, meter))
	})
	if limit.IsReached(err) {
		return task.unknown(err), nil
	}
	return result, err
}

// decide compares the sides of each step of a claim. Where a step of a derivation is false, it also
// compares those of the statement, which may still be true.
func decide(task Task, model *grammar.Model, compare comparer) (r *Result, err error) {
	if about := task.Spec.HoldsFor(&task.Claim); about != nil {
		cure := "pick an instance with -D"
		if len(task.Spec.GeneralsOf(&task.Claim)) == 0 {
			cure = "write values for its variables in -e"
		}
		return nil, limit.Reachedf("the claim is about %s; use \"aptc prove\", or %s", strings.Join(about, ", "), cure)
	}
	r = task.result(&proofs.Result{Claim: task.Claim, Verdict: proofs.Proved})
	links := model.Derivation(task.Claim)
	var found difference
	var firstLimit error
	for _, link := range links {
		if found, err = compare(link.Equation); err != nil && !limit.IsReached(err) {
			return nil, err
		}
		if firstLimit = cmp.Or(firstLimit, err); found.text != "" && task.Claim.Kind == grammar.Derive {
			r.Faults = append(r.Faults, misstep.FalseStep(link, "", found.oneLine))
		}
	}
	if r.Fault = cmp.Or(r.Faults...); r.Fault != nil && len(links) > 1 {
		if found, err = compare(model.Equation(task.Claim)); err != nil && !limit.IsReached(err) {
			return nil, err
		}
	}
	switch {
	case found.text != "":
		r.Verdict, r.Witness, r.Difference = proofs.Refuted, found.witness, found.text
	case r.Fault != nil:
		r.Verdict, r.Reason = proofs.Unknown, misstep.Failure(len(r.Faults), err == nil)
	case firstLimit != nil:
		return nil, firstLimit
	}
	return r, nil
}

// Rules says how the transition rules read a claim.
type Rules struct {
	Strong, Silent sos.Equivalence // what "==" and "=" stand for
	Hide           []string        // actions to hide in the processes first
}

// ByRules is the Semantics of the transition rules. After a limit it still looks for a short trace.
func ByRules(rules Rules) Semantics {
	return func(model *grammar.Model, claim grammar.Claim, meter *limit.Meter) comparer {
		engine := sos.New(model, meter)
		return func(e term.Equation) (difference, error) {
			if len(claim.Variables) > 0 {
				return difference{}, limit.Reachedf("the transition rules decide only closed terms; use \"aptc prove\" for forall")
			}
			witness, err := rules.witness(engine, model.Store(), claim, e)
			if witness == nil {
				return difference{}, err
			}
			return difference{witness.String(), witness.Compact(), witness}, nil
		}
	}
}

func (r Rules) witness(engine *sos.Engine, s *term.Store, claim grammar.Claim, e term.Equation) (*sos.Witness, error) {
	if claim.IsQuestion() {
		q := claim.Question(e, s)
		if q.Process = hiding(s, r.Hide, q.Process); q.Property == term.Refines {
			q.Other = hiding(s, r.Hide, q.Other)
		}
		return engine.Ask(q)
	}
	by := r.Silent
	if e.Left, e.Right = hiding(s, r.Hide, e.Left), hiding(s, r.Hide, e.Right); e.Relation == term.Strong {
		by = r.Strong
	}
	witness, err := engine.CompareBy(e, by)
	if limit.IsReached(err) {
		witness, _ = engine.RefuteBy(e, by) // otherwise the first limit is the reason
	}
	return witness, err
}

// OnEventStructures is the semantics in which "=" and "==" both mean the chosen equivalence.
func OnEventStructures(by pes.Equivalence) Semantics {
	return func(model *grammar.Model, claim grammar.Claim, meter *limit.Meter) comparer {
		return func(e term.Equation) (difference, error) {
			if claim.IsQuestion() {
				return difference{}, claim.Place.Errorf("event structures are compared only for an equation")
			}
			why, err := pes.Compare(model, e.Left, e.Right, by, meter)
			if _, unsupported := errors.AsType[*pes.Unsupported](err); unsupported {
				err = claim.Place.Errorf("%w", err)
			}
			if why == "" || err != nil {
				return difference{}, err
			}
			verdict := "not " + by.String() + " bisimilar"
			return difference{text: verdict + ":\n" + why, oneLine: "its sides are " + verdict}, nil
		}
	}
}
