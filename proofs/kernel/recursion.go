package kernel

import (
	"cmp"
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

var (
	errNoName     = errors.New("RDP: the term is no name")
	errNotFresh   = errors.New("definition: the name is not fresh")
	errOpenBody   = errors.New("definition: a step must be followed by eps or a defined name")
	errNotLinear  = errors.New("an equation is not linear: each summand must start with a step, or terminate")
	errNoSolution = errors.New("RSP: the second list of equations does not have the shape of the first")
	errTauCycle   = errors.New("RSP: the system has a cycle of tau steps, so it has many solutions")
	errWeak       = errors.New("CFAR: the equations of a cluster must hold strongly")
	errNoCluster  = errors.New("CFAR: the terms do not all reach each other by tau steps")
	errExits      = errors.New("CFAR: the sum is not that of the cluster's exits")
	errNoMember   = errors.New("there is no such conclusion")
)

// RDP gives name == its body, for a declared or defined name.
func (k *Kernel) RDP(name term.ID) (Theorem, error) {
	if !k.processes(name) {
		return Theorem{}, errFlawed
	}
	body := k.context.Body(name)
	if body == term.Nil {
		return Theorem{}, errNoName
	}
	return k.conclude(RDP, k.theorem(name, body, term.Strong), nil), nil
}

// Define gives bodies to Fresh names that have none. The list holds each name, then its body.
// A body is linear, and goes on only to eps and to names defined now or before. So it is guarded
// and closed, and the names have a meaning.
func (k *Kernel) Define(list []term.ID) error {
	if !k.processes(list...) {
		return errFlawed
	}
	bodies := map[term.ID]term.ID{}
	for pair := range slices.Chunk(list, 2) {
		if len(pair) != 2 || k.store.Op(pair[0]) != term.Fresh || k.defined[pair[0]] != term.Nil || bodies[pair[0]] != term.Nil {
			return errNotFresh
		}
		bodies[pair[0]] = pair[1]
	}
	for pair := range slices.Chunk(list, 2) {
		summands, ok := k.linear(0, pair[1])
		if !ok || len(k.store.Free(pair[1])) > 0 {
			return errNotLinear
		}
		for _, m := range summands {
			if m.Step != term.Nil && m.Next != term.EpsID && bodies[m.Next] == term.Nil && k.defined[m.Next] == term.Nil {
				return errOpenBody
			}
		}
	}
	k.note(Definition, Theorem{}, list)
	for name, body := range bodies {
		k.defined[name] = body
	}
	return nil
}

// Family holds the conclusions of one use of RSP or CFAR, one for each equation.
type Family struct {
	members []Theorem
	step    uint32
}

// Member gives a conclusion of a Family.
func (k *Kernel) Member(f Family, i int) (Theorem, error) {
	if i < 0 || i >= len(f.members) || !k.owns(f.members[i]) {
		return Theorem{}, errNoMember
	}
	return k.concludeGiven(f.members[i].given, Member, f.members[i], []term.ID{term.ID(i)}, Theorem{basis: basis{step: f.step}}), nil
}

// family gives the members the conditions of all the premises.
func (k *Kernel) family(rule Rule, members []Theorem, terms []term.ID, premises []Theorem) Family {
	given, marks := k.inherited(premises), resting(Theorem{}, premises).mark
	for i := range members {
		members[i].given = given
		members[i].mark |= marks
	}
	return Family{members, k.note(rule, Theorem{}, terms, premises...)}
}

// RSP says that a guarded linear system has one solution. Equation i of system reads
// t_i = a . t_j + ..., and equation i of other must read y_i = a . y_j + ... with the same
// summands, in any order. Member i of the result is t_i = y_i. What follows a step and is no t_j
// is a constant, the same in both. Unless all premises are strong, no cycle of tau steps is allowed.
func (k *Kernel) RSP(system, other []Theorem) (Family, error) {
	if !k.owns(system...) || !k.owns(other...) {
		return Family{}, errForeign
	}
	if len(system) != len(other) {
		return Family{}, errNoSolution
	}
	position, relation := positions(system), term.Strong
	silent := graph{ends: make([]uint32, 0, len(system))}
	for i := range system {
		relation = max(relation, system[i].Relation(), other[i].Relation())
		want, ok := k.linear(0, system[i].right)
		got, alsoOK := k.linear(1, other[i].right)
		if !ok || !alsoOK {
			return Family{}, errNotLinear
		}
		for n, m := range want {
			if j := position.Get(m.Next); j != 0 && m.Step != term.Nil {
				want[n].Next = other[j-1].left
				silent.addIf(m.Step == term.TauID, j-1)
			}
		}
		silent.closeNode()
		if !sameSummands(want, got) {
			return Family{}, errNoSolution
		}
	}
	if relation != term.Strong && !silent.acyclic() {
		return Family{}, errTauCycle
	}
	members := make([]Theorem, len(system))
	for i := range members {
		members[i] = k.theorem(system[i].left, other[i].left, relation)
	}
	return k.family(RSP, members, nil, slices.Concat(system, other)), nil
}

// CFAR leaves a cycle of tau steps by its exits. Equation i reads t_i == a . t_j + ..., and the t_i
// must all reach each other by unguarded tau steps. An exit is any summand but a tau step to some
// t_j. Member i of the result is tau . t_i = tau . exits.
//
// The premises must be strong: X = tau . X + a has solutions, such as tau . (a + b) + a, for which
// the conclusion is false.
func (k *Kernel) CFAR(cluster []Theorem, exits term.ID) (Family, error) {
	if !k.owns(cluster...) {
		return Family{}, errForeign
	}
	if !k.processes(exits) {
		return Family{}, errFlawed
	}
	position := make(map[term.ID]uint32, len(cluster))
	for i, p := range cluster {
		position[p.left] = uint32(i)
	}
	var silent graph
	var want []term.Summand
	for _, p := range cluster {
		summands, _ := k.linear(0, p.right)
		if p.Relation() != term.Strong {
			return Family{}, errWeak
		}
		for _, m := range summands {
			if j, inside := position[m.Next]; inside && m.Step == term.TauID {
				silent.addIf(m.Guard == term.Nil, j)
			} else {
				want = append(want, m)
			}
		}
		silent.closeNode()
	}
	if len(cluster) == 0 || !silent.reachesAll() || !silent.reversed().reachesAll() {
		return Family{}, errNoCluster
	}
	if got, _ := k.linear(0, exits); !sameSummands(want, got) {
		return Family{}, errExits
	}
	afterTau := func(t term.ID) term.ID { return k.store.Make(term.Seq, term.TauID, t) }
	members := make([]Theorem, len(cluster))
	for i, p := range cluster {
		members[i] = k.theorem(afterTau(p.left), afterTau(exits), term.Branching)
		members[i].mark |= fair
	}
	return k.family(CFAR, members, []term.ID{exits}, cluster), nil
}

// positions maps each left-hand side to its position plus one.
func positions(equations []Theorem) *term.Table[uint32] {
	var position term.Table[uint32]
	for i, p := range equations {
		position.Set(p.left, uint32(i+1))
	}
	return &position
}

// linear takes a sum apart, into the scratch list with this number, and reports whether it is linear.
// A summand that is not has only a Next, which is itself.
func (k *Kernel) linear(list int, sum term.ID) (_ []term.Summand, all bool) {
	k.terms[0] = k.store.Summands(k.terms[0][:0], sum)
	k.context.Count(len(k.terms[0]))
	summands, all := k.scratch[list][:0], true
	for _, t := range k.terms[0] {
		m, ok := k.store.Linear(t)
		if !ok {
			m, all = term.Summand{Next: t}, false
		}
		summands = append(summands, m)
	}
	k.scratch[list] = summands
	return summands, all
}

// sameSummands compares two lists as sets. It may reorder them.
func sameSummands(a, b []term.Summand) bool {
	const few = 12
	if len(a) <= few && len(b) <= few {
		return isSubset(a, b) && isSubset(b, a)
	}
	slices.SortFunc(a, compareSummands)
	slices.SortFunc(b, compareSummands)
	return slices.Equal(slices.Compact(a), slices.Compact(b))
}

func isSubset(a, b []term.Summand) bool {
	for _, m := range a {
		if !slices.Contains(b, m) {
			return false
		}
	}
	return true
}

func compareSummands(a, b term.Summand) int {
	if a.Step != b.Step {
		return cmp.Compare(a.Step, b.Step)
	}
	return cmp.Compare(uint64(a.Next)<<32|uint64(a.Guard), uint64(b.Next)<<32|uint64(b.Guard))
}
