package kernel

import (
	"errors"
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the rules that answer a Question. Each takes equations that lead from the processes
// of the question to other terms, and reads the answer off a chart of those terms: see chart.go.
//
// Both equivalences keep the sequences of visible steps, and whether a state can still come to a
// visible step or to termination. But "=" equates a silent loop with a deadlock. So the kernel marks
// as Fair each theorem that rests on CFAR, or on a law for "=" that is not in keepsDivergence. One
// without the mark holds for rooted branching bisimilarity with explicit divergence, where a state
// with an endless path of tau steps is related only to states with one:
//
//   - Strong bisimilarity implies that relation, and B1, B2, B4 and B5 add or drop a single tau step.
//   - CF1 takes one tau step early. It commutes with all others, so an endless path stays one.
//   - It is a congruence wherever "=" is, since an endless silent path of a term is, from some point
//     on, made of endless paths of its operands, which related operands can follow.
//   - RSP for "=" allows no endless silent path through the unknowns. So such a path of a solution
//     stays, from some point on, in a part that both solutions share.
//
// A state without steps is related by it only to states whose tau steps all end in another such. So
// a theorem without the mark carries freedom from divergence and from deadlock, in both directions.

// fair marks a theorem that may equate a process that diverges with one that does not.
const fair = 1 << 2

// keepsDivergence lists the laws for "=" that give no such theorem.
var keepsDivergence = []string{"B1", "B2", "B4", "B5", "CF1"}

// Fair reports whether t rests on the assumption that a silent loop is left if it can be.
func (t Theorem) Fair() bool { return t.mark&fair != 0 }

var (
	errLead       = errors.New("the first premises do not lead from the processes of the question")
	errFair       = errors.New("a premise rests on fairness, and so may overlook a silent loop")
	errDeadlock   = errors.New("a state is not shown to take a step or terminate")
	errDivergence = errors.New("there may be a cycle of silent steps")
	errTrace      = errors.New("a sequence of visible steps is not shown to be one of the specification")
	errEvent      = errors.New("a step may hold an event of the set")
)

// Answer says that a Question holds in the model of the Kernel that made it, wherever its conditions
// on data do. Its zero value says nothing. It is no Theorem, so no rule takes it as a premise.
type Answer struct {
	question term.Question
	grounds  Theorem // has no sides
}

// Answers reports whether a is of this Kernel, and answers just this question under these conditions.
func (k *Kernel) Answers(a Answer, q term.Question, conditions []term.Expr) bool {
	return a.question == q && k.EstablishesGiven(a.grounds, term.Equation{}, conditions)
}

// Strays is Theorem.Strays.
func (a Answer) Strays() bool { return a.grounds.Strays() }

// ProofOf is Proof for an Answer.
func (k *Kernel) ProofOf(a Answer) (*Record, uint32) { return k.Proof(a.grounds) }

// Answer answers a question. The first two premises are its leads, which each property explains
// below; one that needs only the first ignores the second. The others are those of the chart.
func (k *Kernel) Answer(q term.Question, premises []Theorem) (Answer, error) {
	switch {
	case !k.owns(premises...):
		return Answer{}, errForeign
	case len(premises) < 2 || !k.processes(q.Process, premises[0].left, premises[1].left):
		return Answer{}, errLead
	}
	first, second := premises[0], premises[1]
	c, err := k.newChart(premises[2:])
	switch {
	case err != nil:
	case q.Property == term.DeadlockFree && q.Other == term.Nil:
		err = c.deadlockFree(q.Process, first, second)
	case q.Property == term.DivergenceFree && q.Other == term.Nil:
		err = c.divergenceFree(q.Process, first)
	case q.Property == term.Refines && k.processes(q.Other):
		err = c.refines(q.Process, q.Other, first, second)
	case q.Property == term.Never && k.store.Flaw(q.Other) == nil && k.store.Op(q.Other) == term.Set:
		err = c.never(q.Process, q.Other, first)
	default:
		err = errFlawed
	}
	if err != nil {
		return Answer{}, err
	}
	rule, grounds := DeadlockFreedom+Rule(q.Property-term.DeadlockFree), k.theorem(term.Nil, term.Nil, term.Strong)
	return Answer{q, k.concludeGiven(k.inherited(premises[:2]), rule, grounds, []term.ID{q.Process, q.Other}, premises...)}, nil
}

// isAbout reports whether t is p or tau . p. No property tells those apart.
func (k *Kernel) isAbout(t, p term.ID) bool {
	op, left, right := k.store.Split(t)
	return t == p || op == term.Seq && left == term.TauID && right == p
}

// bare takes the hides and first tau steps off t. They neither make a deadlock nor remove one.
func (k *Kernel) bare(t term.ID) term.ID {
	for op, left, _ := k.store.Split(t); op == term.Hide || op == term.Seq && left == term.TauID; op, left, _ = k.store.Split(t) {
		t = k.store.Right(t)
	}
	return t
}

// deadlockFree takes p = u without fairness, and v = r, where u and v differ only in what they hide.
// Every state of r must move or terminate. If v = r is Fair, a silent loop of r may stand for a
// deadlock of v, so every state must then come to a visible step or to termination.
func (c *chart) deadlockFree(p term.ID, first, second Theorem) error {
	switch {
	case first.left != p || c.bare(first.right) != c.bare(second.left):
		return errLead
	case first.Fair():
		return errFair
	}
	states, err := c.reach(second.right)
	if err != nil {
		return err
	}
	var onward graph // node 0 is the goal, and node i + 1 is state i
	onward.closeNode()
	for _, moves := range states {
		var enough []term.Expr
		for _, m := range moves {
			if m.step != term.TauID || !second.Fair() {
				enough = append(enough, m.surely)
			} else {
				onward.addIf(m.surely == term.True, m.to+1)
			}
		}
		onward.addIf(c.oneHolds(enough), 0)
		onward.closeNode()
	}
	if !onward.reversed().reachesAll() {
		return errDeadlock
	}
	return nil
}

// divergenceFree takes p = hide(I, block(H, c1 & (c2 & ...))) without fairness. Either operator may be
// missing, and there may be just one component: it is the first term that the chart has.
//
// No component may have a cycle of steps that MayFallSilent beside the components after it. Then c1
// takes part in only finitely many steps of a silent path. The rest of that path is one of c2 & ...,
// of which the same holds.
func (c *chart) divergenceFree(p term.ID, lead Theorem) error {
	switch {
	case !c.isAbout(lead.left, p):
		return errLead
	case lead.Fair():
		return errFair
	}
	t, sets := lead.right, [2]term.ID{term.NoEvents, term.NoEvents}
	for i, wrapper := range [2]term.Op{term.Hide, term.Block} {
		if op, set, operand := c.store.Split(t); op == wrapper && !c.has(t) {
			sets[i], t = set, operand
		}
	}
	for t != term.Nil {
		component, rest, others := t, term.Nil, term.Nil
		if op, left, right := c.store.Split(t); op == term.Merge && !c.has(t) {
			if component, rest, others = left, right, c.context.Alphabet(right); others == term.Nil {
				return errDivergence
			}
		}
		states, err := c.reach(component)
		if err != nil {
			return err
		}
		var silent graph
		for _, moves := range states {
			for _, m := range moves {
				silent.addIf(m.step != term.Nil && c.MayFallSilent(m.step, sets[0], sets[1], others), m.to)
			}
			silent.closeNode()
		}
		if t = rest; !silent.acyclic() {
			return errDivergence
		}
	}
	return nil
}

// MayFallSilent is false only if the step of a component is in no tau step of the whole: one of its
// events shows or is blocked, and has no partner among the others. Those are Nil if it is alone.
func (k *Kernel) MayFallSilent(step, hidden, blocked, others term.ID) bool {
	return !slices.ContainsFunc(k.store.Events(step), func(e term.Event) bool {
		if others != term.Nil && (e.IsShadow() || k.context.HasPartnerIn(e, others)) {
			return false
		}
		return e.IsShadow() || !k.store.MayContain(hidden, e) || k.store.Contains(blocked, e)
	})
}

// never takes p = r, or hide(I, p) = r where I has no event of the set. Either r blocks the set, or
// none of its steps meets it.
func (c *chart) never(p, set term.ID, lead Theorem) error {
	op, hidden, operand := c.store.Split(lead.left)
	if !c.isAbout(lead.left, p) && (op != term.Hide || operand != p || !c.context.Disjoint(hidden, set)) {
		return errLead
	}
	if op, blocked, _ := c.store.Split(lead.right); op == term.Block && blocked == set {
		return nil
	}
	states, err := c.reach(lead.right)
	for _, moves := range states {
		for _, m := range moves {
			if m.step != term.Nil && slices.ContainsFunc(c.store.Events(m.step), func(e term.Event) bool { return !e.IsShadow() && c.store.MayContain(set, e) }) {
				return errEvent
			}
		}
	}
	return err
}

// refines takes p = r and q = s. Unless r is s, it pairs each state of r with all the states of s to
// which the same visible steps surely lead. Some of those must be able to take each step of the first.
func (c *chart) refines(p, q term.ID, first, second Theorem) error {
	switch {
	case !c.isAbout(first.left, p) || !c.isAbout(second.left, q):
		return errLead
	case first.right == second.right:
		return nil
	}
	states, err := c.reach(first.right)
	allowed, alsoErr := c.reach(second.right)
	if err != nil || alsoErr != nil {
		return errors.Join(err, alsoErr)
	}
	type pair struct{ state, set uint32 }
	sets := subsets{chart: c, states: allowed, numbers: map[string]uint32{}, next: map[[2]uint32]uint32{}}
	pairs := []pair{{0, sets.closed([]uint32{0})}}
	seen := map[pair]bool{pairs[0]: true}
	for i := 0; i < len(pairs); i++ {
		c.context.Count(1)
		for _, m := range states[pairs[i].state] {
			next := pair{m.to, pairs[i].set}
			if m.step != term.TauID {
				next.set = sets.after(next.set, m.step)
			}
			if len(sets.members[next.set]) == 0 || m.step != term.Nil && c.store.IsSymbolic(m.step) {
				return errTrace
			}
			if m.step != term.Nil && !seen[next] {
				seen[next], pairs = true, append(pairs, next)
			}
		}
	}
	return nil
}

// subsets numbers sets of states, each with all that it surely reaches by tau steps.
type subsets struct {
	*chart
	states  [][]move
	members [][]uint32
	numbers map[string]uint32
	next    map[[2]uint32]uint32 // by set and step
}

func (s *subsets) targets(from []uint32, step term.ID) (to []uint32) {
	for _, i := range from {
		s.context.Count(len(s.states[i]))
		for _, m := range s.states[i] {
			if m.step == step && m.surely == term.True {
				to = append(to, m.to)
			}
		}
	}
	return to
}

func (s *subsets) closed(states []uint32) uint32 {
	var set []uint32
	for seen := map[uint32]bool{}; len(states) > 0; states = states[1:] {
		if !seen[states[0]] {
			seen[states[0]], set, states = true, append(set, states[0]), append(states, s.targets(states[:1], term.TauID)...)
		}
	}
	slices.Sort(set)
	key := fmt.Sprint(set)
	if _, known := s.numbers[key]; !known {
		s.numbers[key], s.members = uint32(len(s.members)), append(s.members, set)
	}
	return s.numbers[key]
}

func (s *subsets) after(set uint32, step term.ID) uint32 {
	key := [2]uint32{set, uint32(step)}
	if _, known := s.next[key]; !known {
		s.next[key] = s.closed(s.targets(s.members[set], step))
	}
	return s.next[key]
}
