package kernel

import (
	"errors"
	"slices"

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
	var buffer [4]term.ID
	core, wrappers := t, buffer[:0]
	for op := k.store.Op(core); (op == term.Block || op == term.Hide || op == term.First) &&
		(len(premises) != 1 || premises[0].left != core); op = k.store.Op(core) {
		if !k.context.IsExact(k.store.Left(core)) {
			return Theorem{}, errExpansion
		}
		wrappers, core = append(wrappers, core), k.store.Right(core)
	}
	slices.Reverse(wrappers)
	e.wrappers = wrappers

	var sides [2][]term.Summand
	for i, p := range premises {
		if i > 1 || p.Relation() != term.Strong || !e.isAbout(p, core, i, len(premises)) {
			return Theorem{}, errExpansion
		}
		var ok bool
		sides[i], ok = k.linear(i, p.right)
		if !ok || slices.ContainsFunc(sides[i], func(m term.Summand) bool { return m.Guard != term.Nil || k.store.IsSymbolic(m.Step) }) {
			return Theorem{}, errExpansion
		}
	}
	switch {
	case len(premises) == 1:
		for _, m := range sides[0] {
			e.emit(m.Step, m.Next, term.EpsID)
		}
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
	wrappers []term.ID // from the inside out
	out      []term.ID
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
	if p.left == x || len(e.wrappers) == 0 || e.store.Op(e.wrappers[0]) != term.First {
		return p.left == x
	}
	op, filter, operand := e.store.Split(p.left)
	return op == term.First && operand == x && filter == e.context.Unpaired(e.store.Left(e.wrappers[0]), y)
}

func (e *expansion) merge(x, y term.ID, left, right []term.Summand) {
	terminates := func(m term.Summand) bool { return m.Step == term.Nil }
	leftEnds, rightEnds := slices.ContainsFunc(left, terminates), slices.ContainsFunc(right, terminates)
	left, right = slices.DeleteFunc(left, terminates), slices.DeleteFunc(right, terminates)
	lockstep := e.theory == term.Lockstep
	if lockstep { // a side moves alone only where the other terminates, and then that one is gone
		x, y = term.EpsID, term.EpsID
	}
	for _, a := range left {
		if rightEnds || !lockstep {
			e.emit(a.Step, a.Next, y)
		}
	}
	for _, b := range right {
		if leftEnds || !lockstep {
			e.emit(b.Step, x, b.Next)
		}
	}
	var buffer [64]bool
	joins := buffer[:0]
	for _, b := range right {
		joins = append(joins, e.mayJoin(b.Step))
	}
	for _, a := range left {
		e.context.Count(len(right))
		aJoins := e.mayJoin(a.Step)
		for i, b := range right {
			if aJoins && joins[i] {
				e.emit(e.context.Join(a.Step, b.Step), a.Next, b.Next)
			}
			for _, step := range e.context.Communications(a.Step, b.Step) {
				e.emit(step, a.Next, b.Next)
			}
		}
	}
	if leftEnds && rightEnds {
		e.emit(term.Nil, term.Nil, term.Nil)
	}
}

// mayJoin reports whether the theory has joint steps, and one that holds this step could pass the
// innermost wrapper. Joining never takes an event away, so those that could not need not be built.
func (e *expansion) mayJoin(step term.ID) bool {
	if e.theory == term.Interleaving || len(e.wrappers) == 0 {
		return e.theory != term.Interleaving
	}
	op, parameter, _ := e.store.Split(e.wrappers[0])
	return op == term.Hide || op == term.Block && !e.context.Meets(step, parameter) || op == term.First && !e.context.Stops(parameter, step)
}

// emit adds what the wrappers make of step . (x & y), or of eps if there is no step.
func (e *expansion) emit(step, x, y term.ID) {
	if step == term.Nil {
		e.out = append(e.out, term.EpsID)
		return
	}
	for _, w := range e.wrappers {
		switch op, parameter, _ := e.store.Split(w); {
		case op == term.Hide:
			step = e.context.Without(step, parameter)
		case op == term.Block && !e.context.Passes(step, parameter), op == term.First && e.context.Stops(parameter, step):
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
		if op, parameter, _ := e.store.Split(w); op != term.First && next != term.EpsID {
			next = e.store.Make(op, parameter, next)
		}
	}
	e.context.Count(1)
	e.out = append(e.out, e.store.Join(term.Summand{Step: step, Next: next}))
}
