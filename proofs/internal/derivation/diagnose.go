package derivation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/internal/engine/misstep"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// reject gives the outcome of a derivation with a wrong step. A false step does not make the
// statement false, so that is then decided by itself.
func (c Checker) reject(claim goal.Goal, links []grammar.Link, steps []goal.Outcome) goal.Outcome {
	var statement goal.Outcome
	if len(links) == 1 {
		statement = steps[0]
	} else if slices.ContainsFunc(steps, func(o goal.Outcome) bool { return o.Witness != nil }) {
		err := limit.Try(func() { statement, _ = c.Trial(claim) })
		if err != nil && !limit.IsReached(err) {
			limit.Abort(err)
		}
	}
	whole := goal.Outcome{Witness: statement.Witness, Instance: statement.Instance, Values: statement.Values}
	for _, o := range steps {
		whole.Faults = append(whole.Faults, o.Faults...)
	}
	whole.Reason = misstep.Failure(len(whole.Faults), statement.Proved())
	return whole
}

func faulty(place source.Place, format string, args ...any) goal.Outcome {
	return goal.Outcome{Faults: []error{place.Errorf(format, args...)}}
}

// falseStep blames a link for the witness in o.
func (c Checker) falseStep(l *link, o goal.Outcome) goal.Outcome {
	o.Faults = []error{misstep.FalseStep(l.written, o.Instance, o.Witness.Compact()+c.misuse(l))}
	return o
}

// diagnose says why the cited laws do not give a link.
func (c Checker) diagnose(l *link, exhausted bool) goal.Outcome {
	truth, trial := c.Trial(l.Goal)
	if truth.Witness != nil {
		return c.falseStep(l, truth)
	}
	cited := citedNames(l.written.Cites)
	failure := "it does not follow from " + strings.Join(cited, ", ")
	if !exhausted {
		failure = "the search for a way by " + strings.Join(cited, ", ") + " alone ran out of its budget"
	}
	if l.written.Solution != nil {
		return faulty(l.written.Place, "these terms are a solution, but putting them for their processes does not give this step%s", c.misuse(l))
	}
	if !truth.Proved() {
		return faulty(l.written.Place, "whether this step is true is unknown (%s), and %s%s", truth.Reason, failure, c.misuse(l))
	}
	used := rulesBehind(trial, truth.Proof)
	remedy := "cite auto, or take smaller steps"
	if c.Strict {
		remedy = "take smaller steps"
	}
	advice := "the prover's proof uses " + strings.Join(c.among(used), ", ") + "; " + remedy
	if names := c.suggest(l, used); names != nil {
		advice = "it follows from " + strings.Join(names, ", ")
	} else if needed := slices.DeleteFunc(slices.Clone(principles), func(name string) bool { return !used[name] }); len(needed) > 0 {
		advice = "it follows from " + strings.Join(needed, ", ")
	}
	return faulty(l.written.Place, "this step is true, but %s%s; %s", failure, c.misuse(l), advice)
}

func citedNames(cites []grammar.Cite) (names []string) {
	for _, cite := range cites {
		names = append(names, cite.Name)
	}
	return names
}

// misuse explains a link that would follow if its laws for "=" could be used where it uses them.
func (c Checker) misuse(l *link) string {
	var weak []string
	for _, name := range l.means.Laws {
		if slices.ContainsFunc(derive.Named(c.Theory, name), func(law int) bool { return calc.Laws()[law].Relation != term.Strong }) {
			weak = append(weak, name)
		}
	}
	for _, lemma := range l.means.Lemmas {
		if lemma.Relation != term.Strong {
			weak = append(weak, lemma.Name)
		}
	}
	follows := func(reckless bool) bool {
		means := l.means
		means.Reckless, means.Hasty = reckless, true
		plan, _ := derive.Find(c.Calc, term.Equation{Left: l.Left, Right: l.Right, Relation: term.Branching}, means)
		return plan != nil
	}
	switch names := strings.Join(weak, ", "); {
	case weak == nil:
		return ""
	case l.Relation == term.Strong && follows(false):
		return fmt.Sprintf(" (by %s one gets only =, and the step says ==)", names)
	case c.Theory == term.Lockstep && follows(true):
		return fmt.Sprintf(" (by %s one gets only =, which may not be used beneath a parallel operator in lockstep)", names)
	default:
		return ""
	}
}
