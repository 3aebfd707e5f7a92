package kernel

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/rewrite/term"
)

var errExpansion = errors.New("expansion: it needs strong, linear, guard-free equations for the operands, ground steps and sets, and a model without races")

// Expand is the expansion theorem, a derived rule. In one step it does what P1, the laws for the
// merges and those for block, hide and @first do summand by summand.
//
// The term t is any number of block, hide and @first around a core. With one premise, that premise
// gives the core as a linear sum. With two, the core is x & y and they give x and y; directly under
// @first(F, _) they may instead give the sides pruned as in F22.
func (k *Kernel) Expand(t term.ID, premises ...Theorem) (Theorem, error) {
	if !k.owns(premises...) {
		return Theorem{}, errForeign
	}
	if !k.processes(t) {
		return Theorem{}, errFlawed
	}
	e := expansion{Kernel: k, out: k.terms[1][:0]}
	var buffer [4]wrapper
	core, wrappers := t, buffer[:0]
	for op := k.store.Op(core); (op == term.Block || op == term.Hide || op == term.First) &&
		(len(premises) != 1 || premises[0].left != core); op = k.store.Op(core) {
		if !k.context.IsExact(k.store.Left(core)) {
			return Theorem{}, errExpansion
		}
		wrappers, core = append(wrappers, wrapper{op, k.store.Left(core)}), k.store.Right(core)
	}
	slices.Reverse(wrappers)
	e.wrappers = wrappers

	var sides [2]*linearSum
	for i, p := range premises {
		if i > 1 || p.Relation() != term.Strong || !e.isAbout(p, core, i, len(premises)) {
			return Theorem{}, errExpansion
		}
		if sides[i] = k.groundSum(p.right); sides[i] == nil {
			return Theorem{}, errExpansion
		}
	}
	switch {
	case len(premises) == 1:
		e.pass(sides[0])
	case len(premises) == 2 && !k.store.Signature().HasRaces:
		e.merge(k.store.Left(core), k.store.Right(core), sides[0], sides[1])
	default:
		return Theorem{}, errExpansion
	}
	k.terms[1] = e.out
	sum := k.store.Sum(e.out)
	if !k.processes(sum) {
		return Theorem{}, errFlawed
	}
	return k.conclude(Expansion, k.theorem(t, sum, term.Strong), nil, premises...), nil
}

type expansion struct {
	*Kernel
	wrappers []wrapper // from the inside out
	out      []term.ID
}

// wrapper is a block, hide or @first without its operand.
type wrapper struct {
	op        term.Op
	parameter term.ID
}

// isAbout reports whether p may be premise i of count.
func (e *expansion) isAbout(p Theorem, core term.ID, i, count int) bool {
	op, x, y := e.store.Split(core)
	if count == 1 || op != term.Merge {
		return count == 1 && p.left == core
	}
	if i == 1 {
		x, y = y, x
	}
	if p.left == x || len(e.wrappers) == 0 || e.wrappers[0].op != term.First {
		return p.left == x
	}
	op, filter, operand := e.store.Split(p.left)
	return op == term.First && operand == x && filter == e.context.Unpaired(e.wrappers[0].parameter, y)
}

// linearSum is a linear sum of ground steps without guards, taken apart.
type linearSum struct {
	moves []portedStep
	endAt int          // the number of moves before the first summand that terminates; -1 if none does
	ports axioms.Ports // of all the steps together
}

type portedStep struct {
	step, next term.ID
	ports      axioms.Ports
}

// groundSum gives nil for any other term. The same few sums are the operands of many merges, so it
// remembers the latest.
func (k *Kernel) groundSum(t term.ID) *linearSum {
	const mostRemembered = 1 << 14
	if sum := k.sums[t]; sum != nil {
		k.context.Count(len(sum.moves))
		return sum
	}
	summands, ok := k.linear(0, t)
	sum := &linearSum{moves: make([]portedStep, 0, len(summands)), endAt: -1}
	for _, m := range summands {
		if !ok || m.Guard != term.Nil || k.store.IsSymbolic(m.Step) {
			return nil
		}
		if m.Step != term.Nil {
			ports := k.context.Ports(m.Step)
			sum.moves, sum.ports = append(sum.moves, portedStep{m.Step, m.Next, ports}), sum.ports.With(ports)
		} else if sum.endAt < 0 {
			sum.endAt = len(sum.moves)
		}
	}
	if len(k.sums) == mostRemembered {
		clear(k.sums)
	}
	k.sums[t] = sum
	return sum
}

func (e *expansion) pass(sum *linearSum) {
	for i, m := range sum.moves {
		if i == sum.endAt {
			e.out = append(e.out, term.EpsID)
		}
		e.emit(m.step, m.next, term.EpsID)
	}
	if sum.endAt == len(sum.moves) {
		e.out = append(e.out, term.EpsID)
	}
}

func (e *expansion) merge(x, y term.ID, left, right *linearSum) {
	leftEnds, rightEnds := left.endAt >= 0, right.endAt >= 0
	lockstep := e.theory == term.Lockstep
	if lockstep { // a side moves alone only where the other terminates, and then that one is gone
		x, y = term.EpsID, term.EpsID
	}
	for _, a := range left.moves {
		if rightEnds || !lockstep {
			e.emit(a.step, a.next, y)
		}
	}
	var buffer [64]bool
	joins := buffer[:0]
	for _, b := range right.moves {
		if leftEnds || !lockstep {
			e.emit(b.step, x, b.next)
		}
		joins = append(joins, e.mayJoin(b.step))
	}
	for _, a := range left.moves {
		e.context.Count(len(right.moves))
		aJoins := e.mayJoin(a.step)
		if !aJoins && !a.ports.MayMeet(right.ports) {
			continue
		}
		for i, b := range right.moves {
			if aJoins && joins[i] {
				e.emit(e.context.Join(a.step, b.step), a.next, b.next)
			}
			if a.ports.MayMeet(b.ports) {
				for _, step := range e.context.Communications(a.step, b.step) {
					e.emit(step, a.next, b.next)
				}
			}
		}
	}
	if leftEnds && rightEnds {
		e.out = append(e.out, term.EpsID)
	}
}

// mayJoin reports whether the theory has joint steps, and one that holds this step could pass the
// innermost wrapper. Joining never takes an event away, so those that could not need not be built.
func (e *expansion) mayJoin(step term.ID) bool {
	if e.theory == term.Interleaving || len(e.wrappers) == 0 {
		return e.theory != term.Interleaving
	}
	op, parameter := e.wrappers[0].op, e.wrappers[0].parameter
	return op == term.Hide || op == term.Block && !e.context.Meets(step, parameter) || op == term.First && !e.context.Stops(parameter, step)
}

// emit adds what the wrappers make of step . (x & y).
func (e *expansion) emit(step, x, y term.ID) {
	for _, w := range e.wrappers {
		switch {
		case w.op == term.Hide:
			step = e.context.Without(step, w.parameter)
		case w.op == term.Block && !e.context.Passes(step, w.parameter), w.op == term.First && e.context.Stops(w.parameter, step):
			return
		}
	}
	next := x
	if x == term.EpsID {
		next = y
	} else if y != term.EpsID {
		next = e.store.Make(term.Merge, x, y)
	}
	for _, w := range e.wrappers {
		if w.op != term.First && next != term.EpsID {
			next = e.store.Make(w.op, w.parameter, next)
		}
	}
	e.context.Count(1)
	e.out = append(e.out, e.store.Join(term.Summand{Step: step, Next: next}))
}
