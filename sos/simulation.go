package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Move is a transition of a term.
type Move struct {
	Step
	Guard string  // the condition on the data state, such as "{x > 0}", or "" for none
	To    term.ID // Nil where the move is to terminate, which is written "eps"
}

// Moves gives what a term can do next. It looks no further, so it suits a system of any size.
func (e *Engine) Moves(t term.ID) (moves []Move, err error) {
	defer limit.Recover(&err)
	s := e.newSpace()
	state := s.state(t, noParent)
	for _, edge := range s.out(state) {
		moves = append(moves, s.move(hop{from: state, edge: edge}))
	}
	return moves, nil
}

func (s *space) move(h hop) (m Move) {
	if h.guard != logic.True {
		printer := grammar.NewPrinter(s.engine.rules.store)
		printer.MaxLength = componentLength
		m.Guard = printer.Term(s.logic.Guard(h.guard))
	}
	if m.Label = (&comparison{words: s}).text(h.label); h.label != done {
		m.Hidden, m.To = s.hidden(h), s.terms[h.to]
	}
	return m
}

// Quotient is Explore and then Reduce. It also gives the state of the result for each term that is reached.
func (e *Engine) Quotient(t term.ID, by Equivalence) (reduced *LTS, states map[term.ID]int, err error) {
	whole, err := e.Explore(t)
	if err != nil {
		return nil, nil, err
	}
	reduced, image, err := whole.reduce(by, e.rules.meter)
	if err != nil {
		return nil, nil, err
	}
	states = map[term.ID]int{}
	for state, reached := range e.space.terms {
		states[reached] = image(state)
	}
	return reduced, states, nil
}

// Replay gives the moves by which t, which stands for one side of a witness, gets to where the sides
// differ. The witness may come from another Model of the same text, or from a Reduced one. So only
// its visible steps and its end are binding, and its silent steps are followed where they can be.
// Found is false if t has no such run.
func (e *Engine) Replay(w *Witness, side Side, t term.ID) (moves []Move, found bool, err error) {
	defer limit.Recover(&err)
	s := e.newSpace()
	r := replay{space: s, root: s.state(t, noParent), weak: w.weak}
	steps, goal := r.plan(w, side)
	if !w.Reduced && (w.Path != nil || w.Side == side) {
		if moves, found = r.find(steps, false, goal); found {
			return moves, true, nil
		}
	}
	if w.weak {
		steps = slices.DeleteFunc(slices.Clone(steps), Step.silent)
	}
	moves, found = r.find(steps, true, goal)
	return moves, found, nil
}

// replay looks for the run of a witness in a space.
type replay struct {
	*space
	root uint32
	weak bool
}

// plan gives the steps of one side's run, and tells the states in which it may end.
func (r replay) plan(w *Witness, side Side) (steps []Step, goal func(state uint32) bool) {
	switch path := w.Path; {
	case path != nil:
		// The other side may have the step too, in other data states.
		return [2]Run{path.Left, path.Right}[side].Trace, func(state uint32) bool {
			return r.can(state, path.Kind, path.Only) == (side == path.Side) || side != path.Side && path.Only.Data != ""
		}
	case side != w.Side:
		return w.Trace, func(uint32) bool { return true }
	case w.Kind == DeadlockWitness:
		return w.Trace, func(state uint32) bool { return r.dead(state) || w.Data != "" && r.stuckWhere(state) != logic.False }
	case w.Kind == LivelockWitness:
		return w.Trace, func(state uint32) bool {
			return !r.reaches(state, func(e edge) bool { return e.label != silent })
		}
	case w.Kind == DivergenceWitness:
		return w.Trace, r.loops
	default:
		return w.Trace, func(state uint32) bool { return slices.ContainsFunc(r.out(state), r.labelled(w.Only.Label)) }
	}
}

func (r replay) labelled(text string) func(edge) bool {
	return func(e edge) bool { return (&comparison{words: r.space}).text(e.label) == text }
}

// can reports whether a state can do what only one side of a Path can.
func (r replay) can(state uint32, kind Kind, only Step) bool {
	switch {
	case kind == DivergenceWitness:
		return r.reaches(state, func(e edge) bool { return e.label == silent && r.loops(e.to) })
	case r.weak && !only.silent():
		return r.reaches(state, r.labelled(only.Label))
	default:
		return slices.ContainsFunc(r.out(state), r.labelled(only.Label))
	}
}

// reaches reports whether silent steps lead from a state to one with such an edge.
func (r replay) reaches(state uint32, wanted func(edge) bool) bool {
	return slices.ContainsFunc(r.silentReach(state, nil), func(via edge) bool { return slices.ContainsFunc(r.out(via.to), wanted) })
}

func (r replay) loops(state uint32) bool {
	return r.reaches(state, func(e edge) bool { return e.label == silent && e.to == state })
}

// find gives a shortest run with these steps that ends in the goal. If it is loose, any events may be
// hidden from them, and silent steps may come between them unless the witness is strong.
func (r replay) find(steps []Step, loose bool, goal func(state uint32) bool) (moves []Move, found bool) {
	type position struct {
		state uint32
		taken int
	}
	type arrival struct {
		from position
		by   edge
	}
	start := position{r.root, 0}
	arrivals := map[position]arrival{start: {}}
	for queue := []position{start}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		if at.taken == len(steps) && goal(at.state) {
			for ; at != start; at = arrivals[at].from {
				moves = append(moves, r.move(hop{from: arrivals[at].from.state, edge: arrivals[at].by}))
			}
			slices.Reverse(moves)
			return moves, true
		}
		for _, e := range r.out(at.state) {
			r.meter.Tick()
			next := position{e.to, at.taken}
			if !loose || !r.weak || e.label != silent {
				if at.taken == len(steps) || !r.labelled(steps[at.taken].Label)(e) ||
					!loose && r.hidden(hop{from: at.state, edge: e}) != steps[at.taken].Hidden {
					continue
				}
				next.taken++
			}
			if _, seen := arrivals[next]; !seen {
				arrivals[next], queue = arrival{at, e}, append(queue, next)
			}
		}
	}
	return nil, false
}
