package derivation

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/proofs/internal/cfar"
	"github.com/aptc-prover/aptc/proofs/internal/closed"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/general"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has what a strict check adds, so that a teacher can mark with it: a step cites just what
// it needs, and leaves nothing to the full prover that a student should do.

// admit refuses the citations that stand for the full prover.
func (c Checker) admit(l *link) goal.Outcome {
	switch {
	case !c.Strict:
	case l.auto:
		return faulty(l.written.Place, "a strict check does not accept auto; cite the laws that give this step")
	case slices.Contains(l.principles, rspName):
		return faulty(l.written.Place, "a strict check needs the specification and its solution, as in [RSP(X := p, Y := q)]")
	}
	return goal.Outcome{}
}

// mark accepts a link that its citations give, unless a strict check finds fault with them. There is
// no plan if it took facts about data, or a named solution.
func (c Checker) mark(l *link, plan *derive.Plan, proof kernel.Theorem) goal.Outcome {
	if !c.Strict {
		return goal.Outcome{Proof: proof}
	}
	if l.fair && !slices.Contains(l.principles, cfarName) {
		return faulty(l.written.Place, "these terms are a solution only by CFAR, which this step does not cite")
	}
	return c.unlessNeedless(l, c.needless(l, plan), proof)
}

func (Checker) unlessNeedless(l *link, needless []string, proof kernel.Theorem) goal.Outcome {
	if needless != nil {
		return faulty(l.written.Place, "this step is true, but it does not need %s", strings.Join(needless, ", "))
	}
	return goal.Outcome{Proof: proof}
}

// needless drops one citation after another, the last first, and lists those without which the link still follows.
func (c Checker) needless(l *link, plan *derive.Plan) (names []string) {
	rest, cited := *l, citedNames(l.written.Cites)
	rest.means.Hasty = false
	for i, name := range slices.Backward(cited) {
		var dispensable bool
		trial := rest.without(name)
		switch {
		case slices.Contains(cited[:i], name):
			names = append(names, name)
			continue
		case name == cfarName:
			dispensable = !l.fair
		case plan == nil:
			// A step that only rewrites data has no law to cite, and yet its brackets cannot be empty.
			dispensable = len(cited) > 1 && !isOnSums(name) && c.withData(&trial).Proved()
		case isOnSums(name):
			dispensable = !c.rearranges(l, plan, name)
		default:
			dispensable = c.followsWithout(&trial, plan, name)
		}
		if dispensable {
			rest, names = trial, append(names, name)
		}
	}
	slices.Reverse(names)
	return names
}

func (l link) without(name string) link {
	l.means.Laws = slices.DeleteFunc(slices.Clone(l.means.Laws), func(law string) bool { return law == name })
	l.means.Lemmas = slices.DeleteFunc(slices.Clone(l.means.Lemmas), func(lemma derive.Lemma) bool { return lemma.Name == name })
	l.known = slices.DeleteFunc(slices.Clone(l.known), func(known general.Known) bool { return known.Name == name })
	return l
}

// followsWithout reports whether the link, which no longer cites the name, follows all the same. A law
// that comes free is needed if it is used.
func (c Checker) followsWithout(l *link, plan *derive.Plan, name string) bool {
	other, _ := derive.Find(c.Calc, l.Equation, l.means)
	return other != nil && (!other.Applies(name) || !plan.Applies(name))
}

func isOnSums(law string) bool { return law == "A1" || law == "A2" }

// rearranges reports whether a link may need A1 or A2. The search takes both for granted, so that is known
// exactly only where it takes no other law.
func (c Checker) rearranges(l *link, plan *derive.Plan, law string) bool {
	if len(plan.Uses()) > 0 {
		return c.hasSum(l.Left) || c.hasSum(l.Right)
	}
	known := map[term.ID]term.ID{}
	return c.modulo(law == "A2", l.Left, known) != c.modulo(law == "A2", l.Right, known)
}

func (c Checker) hasSum(t term.ID) bool {
	for stack, seen := []term.ID{t}, map[term.ID]bool{}; len(stack) > 0; {
		t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if op, left, right := c.Store.Split(t); op == term.Choice {
			return true
		} else if !op.IsLeaf() && !seen[t] {
			seen[t], stack = true, append(stack, left, right)
		}
	}
	return false
}

// modulo gives one term for all that A1 makes equal, if commuting is set, and otherwise for all that A2 does.
func (c Checker) modulo(commuting bool, t term.ID, known map[term.ID]term.ID) term.ID {
	op, left, right := c.Store.Split(t)
	if op.IsLeaf() {
		return t
	}
	if c.Meter.Tick(); known[t] == term.Nil {
		left, right = c.modulo(commuting, left, known), c.modulo(commuting, right, known)
		switch {
		case op != term.Choice:
			known[t] = c.Store.Make(op, left, right)
		case commuting:
			known[t] = c.Store.Make(op, min(left, right), max(left, right))
		default:
			known[t] = c.appended(left, right)
		}
	}
	return known[t]
}

// appended joins two sums that are nested to the left into one that is.
func (c Checker) appended(first, second term.ID) term.ID {
	if op, left, right := c.Store.Split(second); op == term.Choice {
		c.Meter.Tick()
		return c.Store.Make(op, c.appended(first, left), right)
	}
	return c.Store.Make(term.Choice, first, second)
}

// fairnessWork is the work, in ticks of the meter, for listing the states of a link.
const fairnessWork = 5_000_000

// byFairness checks a true link that cites CFAR: it must follow by CFAR, RDP and the axioms, without RSP.
// Where its states cannot be listed, the full prover's proof has to do.
func (c Checker) byFairness(l *link) goal.Outcome {
	var o goal.Outcome
	sides := c.Store.Make(term.Choice, l.Left, l.Right)
	listed := c.Store.IsClosed(sides) && len(c.Store.Free(sides)) == 0 && c.Meter.Attempt(fairnessWork, func() {
		o.Proof = closed.UnfoldAlike(c.Normalizer, l.Equation, cfar.Expansions(c.Normalizer, l.Left, l.Right))
	})
	if listed && !o.Proved() {
		return faulty(l.written.Place, "this step is true, but CFAR and a few unfoldings do not give it; take smaller steps, or name a solution with RSP(X := p)")
	}
	if !listed {
		if o = c.Auto(l.Goal); !o.Proved() {
			return o
		}
	}
	used := rulesBehind(c.Kernel, o.Proof)
	var needless []string
	for _, name := range citedNames(l.written.Cites) {
		rearranges := used[kernel.Rearrange.String()] && (isOnSums(name) || name == "A3" || name == "A6")
		if !used[name] && !rearranges {
			needless = append(needless, name)
		}
	}
	return c.unlessNeedless(l, needless, o.Proof)
}
