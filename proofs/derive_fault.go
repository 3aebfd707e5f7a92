package proofs

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/internal/engine/misstep"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Work, in ticks of the meter, for finding the laws that give a step: for one set, and for all.
const (
	suggestionWork     = 400_000
	allSuggestionsWork = 6_000_000
)

// reject gives the outcome of a derivation with a wrong step. A false step does not make the
// statement false, so that is then decided by itself.
func (p *prover) reject(claim grammar.Claim, links []grammar.Link, steps []outcome) outcome {
	var statement outcome
	if len(links) == 1 {
		statement = steps[0]
	} else if slices.ContainsFunc(steps, func(o outcome) bool { return o.witness != nil }) {
		err := limit.Try(func() { statement = p.sibling().automatically(goal{p.model.Equation(claim), claim, wholeClaim}) })
		if err != nil && !limit.IsReached(err) {
			limit.Abort(err)
		}
	}
	whole := outcome{witness: statement.witness, instance: statement.instance}
	for _, o := range steps {
		whole.faults = append(whole.faults, o.faults...)
	}
	whole.reason = misstep.Failure(len(whole.faults), statement.proved())
	return whole
}

func faulty(place source.Place, format string, args ...any) outcome {
	return outcome{faults: []error{place.Errorf(format, args...)}}
}

// falseStep blames a link for the witness in o.
func (p *prover) falseStep(l *link, o outcome) outcome {
	o.faults = []error{misstep.FalseStep(l.written, o.instance, o.witness.Compact()+p.misuse(l))}
	return o
}

// diagnose says why the cited laws do not give a link.
func (p *prover) diagnose(l *link, exhausted bool) outcome {
	trial := p.sibling()
	truth := trial.automatically(l.goal)
	if truth.witness != nil {
		return p.falseStep(l, truth)
	}
	cited := citedNames(l.written.Cites)
	failure := "it does not follow from " + strings.Join(cited, ", ")
	if !exhausted {
		failure = "the search for a way by " + strings.Join(cited, ", ") + " alone ran out of its budget"
	}
	if !truth.proved() {
		return faulty(l.written.Place, "whether this step is true is unknown (%s), and %s%s", truth.reason, failure, p.misuse(l))
	}
	used := trial.rulesBehind(truth.proof)
	advice := "the prover's proof uses " + strings.Join(p.among(used), ", ") + "; cite auto, or take smaller steps"
	if names := p.suggest(l, used); names != nil {
		advice = "it follows from " + strings.Join(names, ", ")
	} else if needed := slices.DeleteFunc(slices.Clone(principles), func(name string) bool { return !used[name] }); len(needed) > 0 {
		advice = "it follows from " + strings.Join(needed, ", ")
	}
	return faulty(l.written.Place, "this step is true, but %s%s; %s", failure, p.misuse(l), advice)
}

func citedNames(cites []grammar.Cite) (names []string) {
	for _, cite := range cites {
		names = append(names, cite.Name)
	}
	return names
}

// misuse explains a link that would follow if its laws for "=" could be used where it uses them.
func (p *prover) misuse(l *link) string {
	var weak []string
	for _, name := range l.means.Laws {
		if slices.ContainsFunc(derive.Named(p.Theory, name), func(law int) bool { return calc.Laws()[law].Relation != term.Strong }) {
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
		plan, _ := derive.Find(p.Calc, term.Equation{Left: l.Left, Right: l.Right, Relation: term.Branching}, means)
		return plan != nil
	}
	switch names := strings.Join(weak, ", "); {
	case weak == nil:
		return ""
	case l.Relation == term.Strong && follows(false):
		return fmt.Sprintf(" (by %s one gets only =, and the step says ==)", names)
	case p.Theory == term.Lockstep && follows(true):
		return fmt.Sprintf(" (by %s one gets only =, which may not be used beneath a parallel operator in lockstep)", names)
	default:
		return ""
	}
}

// among lists the citable laws behind these names of the kernel's rules.
func (p *prover) among(used map[string]bool) []string {
	return slices.DeleteFunc(lawNames(p.Theory), func(name string) bool {
		return !used[name] && (!used["rearrangement"] || name != "A3" && name != "A6") || name == "PS"
	})
}

// adviser looks for laws that give a link.
type adviser struct {
	*prover
	link *link
	end  uint64 // the tick at which it stops
}

// suggest gives a set of names from which the link follows, and of which none can be left out;
// or nil. It starts from the laws of the prover's own proof, or any one law, with or without
// the cited ones.
func (p *prover) suggest(l *link, used map[string]bool) []string {
	a := adviser{p, l, p.Meter.Ticks() + allSuggestionsWork}
	cited, all := slices.Clone(l.means.Laws), lawNames(p.Theory)
	for _, lemma := range l.means.Lemmas {
		cited = append(cited, lemma.Name)
	}
	var best []string
	consider := func(names []string) {
		if names != nil && (best == nil || len(names) < len(best)) {
			best = names
		}
	}
	consider(a.least(slices.Concat(cited, p.among(used))))
	if len(best) != 1 {
		consider(a.least(p.among(used)))
	}
	for _, kept := range [][]string{nil, cited} {
		if best == nil || len(best) > len(kept)+1 {
			consider(a.withOneMore(kept, all))
		}
	}
	slices.SortStableFunc(best, func(x, y string) int { return cmp.Compare(slices.Index(all, x), slices.Index(all, y)) })
	return best
}

// withOneMore is least for the kept names and the first of the others with which they give the link.
func (a adviser) withOneMore(kept, others []string) []string {
	for _, name := range others {
		if names := append(slices.Clone(kept), name); a.needs(names, briefSearch) != nil {
			return a.least(names)
		}
	}
	return nil
}

// least shrinks a set of names that gives the link, dropping the later ones first. For any other
// set it gives nil.
func (a adviser) least(names []string) []string {
	best := a.needs(names, 4*suggestionWork)
	for _, name := range slices.Backward(slices.Clone(best)) {
		if rest := slices.DeleteFunc(slices.Clone(best), func(other string) bool { return other == name }); len(rest) < len(best) {
			if fewer := a.needs(rest, suggestionWork); fewer != nil {
				best = fewer
			}
		}
	}
	return best
}

// needs gives the names, each once, if the link follows from them.
func (a adviser) needs(names []string, work uint64) (needed []string) {
	if a.Meter.Ticks() > a.end {
		return nil
	}
	means := derive.Means{Hasty: true}
	for _, name := range names {
		if !slices.Contains(needed, name) {
			needed = append(needed, name)
		}
	}
	means.Laws = needed
	means.Lemmas = slices.DeleteFunc(slices.Clone(a.link.means.Lemmas), func(l derive.Lemma) bool { return !slices.Contains(names, l.Name) })
	var plan *derive.Plan
	if a.attempt(work, func() { plan, _ = derive.Find(a.Calc, a.link.Equation, means) }); plan == nil {
		return nil
	}
	return needed
}
