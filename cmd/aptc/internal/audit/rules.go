package audit

import (
	"errors"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// trial is one attempt to use a rule: what it concluded, or why it was refused and what it would
// have concluded otherwise.
type trial struct {
	conclusions []term.Equation
	refusal     error
}

type rule func(*workshop) trial

// usedRules call the kernel, under the names of axioms.Principles.
var usedRules = map[string]rule{
	"RDP": (*workshop).rdp, "RSP": (*workshop).rsp, "CFAR": (*workshop).cfar, "Expansion": (*workshop).expansion,
	rspWithData: (*workshop).solve,
}

const printedCFAR = "if X is in a cluster for I, then tau . hide(I, X) = tau . hide(I, the sum of its exits)"

var printedRules = []struct {
	name, table, statement string
	rule                   rule
}{
	{"RDP", "6", "X_i = t_i(X_1, ..., X_n), for a guarded specification", (*workshop).rdp},
	{"RSP", "6", "if y_i = t_i(y_1, ..., y_n) for all i, and the specification is guarded, then y_i = X_i", (*workshop).bookRSP},
	{"CFAR", "7", printedCFAR, (*workshop).bookCFAR},
	{"CFAR", "14", printedCFAR, (*workshop).bookCFAR},
}

const (
	rspWithData = "RSP with data"
	ruleQuota   = 1200
)

// ruleQuotas has the rules whose trials are too costly for ruleQuota.
var ruleQuotas = map[string]int{rspWithData: 200}

// try judges the conclusions of many trials. Of the false ones it keeps the shortest.
func (j *job) try(r rule, in domain, quota int) (evidence Evidence, refusals []Refusal) {
	benches := j.benches(false, in.races)
	calcs := make([]*calc.Calc, len(benches))
	for i, b := range benches {
		calcs[i] = calc.New(b, b.meter, false)
	}
	var wrong shortest
	needs := map[string]*shortest{}
	for n := range quota * j.effort {
		b := benches[n%len(benches)]
		t := r(&workshop{calcs[n%len(benches)], newDrawer(j.random, b.world, in), b})
		if t.refusal == nil {
			evidence.count(wrong.judge(b, t.conclusions))
			continue
		}
		evidence.count(missed)
		reason := t.refusal.Error()
		if needs[reason] == nil {
			needs[reason], refusals = new(shortest), append(refusals, Refusal{Reason: reason})
		}
		needs[reason].judge(b, t.conclusions)
	}
	evidence.Witness = wrong.witness()
	slices.SortFunc(refusals, func(a, b Refusal) int { return strings.Compare(a.Reason, b.Reason) })
	for i, r := range refusals {
		need := needs[r.Reason]
		refusals[i] = Refusal{r.Reason, need.trials, need.failures, need.witness()}
	}
	return evidence, refusals
}

// shortest keeps the shortest of the false conclusions that it has seen.
type shortest struct {
	trials, failures int
	bench            *bench
	claim            string
	writable         bool
}

func (s *shortest) judge(b *bench, conclusions []term.Equation) outcome {
	s.trials++
	result := holds
	for _, eq := range conclusions {
		switch b.judge(eq) {
		case undecided:
			result = undecided
		case fails:
			s.failures++
			if claim := b.claim(claimName, eq); !s.writable || len(claim) < len(s.claim) {
				if writable := b.refutes(b.world.file(claim)); writable || !s.writable {
					s.bench, s.claim, s.writable = b, claim, writable
				}
			}
			return fails
		default:
		}
	}
	return result
}

func (s *shortest) witness() string {
	if s.bench == nil {
		return ""
	}
	return s.bench.world.simplest(func(w *world) bool { return s.bench.refutes(w.file(s.claim)) }).file(s.claim)
}

func stated(p kernel.Theorem) term.Equation {
	return term.Equation{Left: p.Left(), Right: p.Right(), Relation: p.Relation()}
}

// members gives the kernel's own conclusions, or if it refused, the ones that were aimed at.
func (w *workshop) members(family kernel.Family, refusal error, aimed []term.Equation) trial {
	for i := 0; refusal == nil && i < len(aimed); i++ {
		aimed[i] = stated(calc.Must(w.Kernel.Member(family, i)))
	}
	return trial{aimed, refusal}
}

// rdp unfolds guarded specifications that are not linear.
func (w *workshop) rdp() (t trial) {
	names := w.bench.newNames(1 + w.IntN(2))
	for _, name := range names {
		next := w.Store.Make(term.Seq, w.leaf().build(w.Store, term.Nil), pick(w.Rand, names))
		w.bench.bodies[name] = w.Store.Make(term.Choice, w.Store.Make(term.Seq, w.term(term.Step), next), w.term(term.None))
		t.conclusions = append(t.conclusions, stated(calc.Must(w.Kernel.RDP(name))))
	}
	return t
}

func (w *workshop) rsp() trial {
	sys := w.system()
	last, idles := len(sys.names)-1, w.oneIn(8)
	if idles {
		sys.equations[last] = []term.Summand{{Step: term.TauID, Next: sys.names[last]}}
	}
	other := w.likeness(sys)
	first, second := w.declare(sys), w.declare(other)
	for i, p := range second {
		second[i] = w.Then(p, w.unpadded(p.Right()))
	}
	if idles {
		second[last] = w.idling(other.names[last])
	}
	family, err := w.Kernel.RSP(first, second)
	return w.members(family, err, pairwise(sys.names, other.names))
}

func pairwise(lefts, rights []term.ID) (equations []term.Equation) {
	for i := range lefts {
		equations = append(equations, term.Equation{Left: lefts[i], Right: rights[i], Relation: term.Branching})
	}
	return equations
}

// bookRSP leaves the premises to the transition rules. A guarded system has no cycle of tau steps.
func (w *workshop) bookRSP() trial {
	sys := w.system()
	for i, summands := range sys.equations {
		sys.equations[i] = slices.DeleteFunc(summands, func(m term.Summand) bool {
			return m.Step == term.TauID && slices.Contains(sys.names[:i+1], m.Next)
		})
	}
	other := w.likeness(sys)
	w.declare(other)
	solution := map[term.ID]term.ID{}
	for i, name := range sys.names {
		solution[name] = other.names[i]
	}
	t := trial{conclusions: pairwise(sys.names, other.names)}
	for _, p := range w.declare(sys) {
		premise := term.Equation{Left: solution[p.Left()], Right: w.Store.Substitute(p.Right(), solution), Relation: term.Branching}
		if w.bench.judge(premise) != holds {
			t.refusal = errors.New("the y_i do not solve the equations")
		}
	}
	return t
}

// leaving gives tau . wrap(X) = tau . wrap(exits) for each name.
func (w *workshop) leaving(names []term.ID, exits term.ID, wrap func(term.ID) term.ID) (equations []term.Equation) {
	side := func(t term.ID) term.ID { return w.Store.Make(term.Seq, term.TauID, wrap(t)) }
	for _, name := range names {
		equations = append(equations, term.Equation{Left: side(name), Right: side(exits), Relation: term.Branching})
	}
	return equations
}

func (w *workshop) cfar() trial {
	sys := w.system()
	size := 1 + w.IntN(len(sys.names))
	if !w.oneIn(5) {
		sys.ring(size, func() term.Summand { return term.Summand{Guard: w.summand(sys.names).Guard, Step: term.TauID} })
	}
	cluster := w.declare(sys)[:size]
	exits := w.sum(w.disturbed(sys.exits(size, func(step term.ID) bool { return step == term.TauID }), sys.names, 6))
	if w.oneIn(12) {
		size, cluster, exits = 1, []kernel.Theorem{w.idling(sys.names[0])}, term.DeltaID
	}
	family, err := w.Kernel.CFAR(cluster, exits)
	return w.members(family, err, w.leaving(sys.names[:size], exits, func(t term.ID) term.ID { return t }))
}

func (w *workshop) bookCFAR() trial {
	sys, hidden := w.system(), w.bag(term.Set, 1+w.IntN(2), false)
	size, set := 1+w.IntN(len(sys.names)), hidden.build(w.Store, term.Nil)
	sys.ring(size, func() term.Summand {
		return term.Summand{Step: (&value{op: term.Step, members: hidden.members[w.IntN(2):]}).build(w.Store, term.Nil)}
	})
	w.declare(sys)
	exits := sys.exits(size, func(step term.ID) bool { return w.bench.context.Without(step, set) == term.TauID })
	return trial{conclusions: w.leaving(sys.names[:size], w.sum(exits), func(t term.ID) term.ID { return w.Store.Make(term.Hide, set, t) })}
}

// expansion expands one or two names beneath a few operators. Beneath @first it prunes the sides,
// at times by the filter itself, which the kernel has to refuse.
func (w *workshop) expansion() trial {
	premises := []kernel.Theorem{w.declare(w.system())[0]}
	t := premises[0].Left()
	if !w.oneIn(5) {
		premises = append(premises, w.declare(w.system())[0])
		t = w.Store.Make(term.Merge, t, premises[1].Left())
	}
	for depth := range w.IntN(4) {
		op := pick(w.Rand, []term.Op{term.Block, term.Hide, term.First, term.First})
		parameter := w.term(op.Parameter())
		if t = w.Store.Make(op, parameter, t); depth == 0 && op == term.First && len(premises) == 2 {
			premises = []kernel.Theorem{w.pruned(parameter, premises[0], premises[1]), w.pruned(parameter, premises[1], premises[0])}
		}
	}
	p, err := w.Kernel.Expand(t, premises...)
	if err != nil {
		return trial{refusal: err}
	}
	return trial{conclusions: []term.Equation{stated(p)}}
}

func (w *workshop) pruned(filter term.ID, side, other kernel.Theorem) kernel.Theorem {
	if unpaired := w.Kernel.Context().Unpaired(filter, other.Left()); unpaired != term.Nil && !w.oneIn(6) {
		filter = unpaired
	}
	if p, err := w.Kernel.Expand(w.Store.Make(term.First, filter, side.Left()), side); err == nil && !w.oneIn(4) {
		return p
	}
	return side
}
