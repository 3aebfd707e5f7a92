package audit

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// system is a linear recursive specification.
type system struct {
	names     []term.ID
	equations [][]term.Summand
}

// workshop makes up systems in one world, and proves things about them.
type workshop struct {
	*calc.Calc
	*drawer
	bench *bench
}

func (w *workshop) term(kind term.Op) term.ID { return w.value(kind).build(w.Store, term.Nil) }

// system draws equations, which are not yet the bodies of their names.
func (w *workshop) system() system {
	sys := system{names: w.bench.newNames(1 + w.IntN(4))}
	for range sys.names {
		var summands []term.Summand
		for range w.IntN(4) {
			summands = append(summands, w.summand(sys.names))
		}
		sys.equations = append(sys.equations, summands)
	}
	return sys
}

func (w *workshop) summand(names []term.ID) (m term.Summand) {
	if w.guards && w.oneIn(3) {
		m.Guard = w.term(term.Guard)
	}
	if w.oneIn(8) {
		return m
	}
	if m.Step, m.Next = w.term(term.Step), pick(w.Rand, names); w.oneIn(4) {
		m.Step = term.TauID
	}
	if w.oneIn(4) {
		m.Next = pick(w.Rand, []term.ID{term.EpsID, term.EpsID, w.Store.Name(1)})
	}
	return m
}

func (w *workshop) sum(summands []term.Summand) term.ID {
	terms := make([]term.ID, len(summands))
	for i, m := range summands {
		terms[i] = w.Store.Join(m)
	}
	return w.Store.Sum(terms)
}

// declare gives the names their bodies, and gives RDP for each.
func (w *workshop) declare(sys system) (equations []kernel.Theorem) {
	for i, name := range sys.names {
		w.bench.bodies[name] = w.sum(sys.equations[i])
		equations = append(equations, calc.Must(w.Kernel.RDP(name)))
	}
	return equations
}

// likeness copies a system under new names, with its summands shuffled. Half of the copies have
// silent steps put in, and some have a summand too many or too few.
func (w *workshop) likeness(sys system) system {
	other := system{names: w.bench.newNames(len(sys.names))}
	padded := w.oneIn(2)
	for _, summands := range sys.equations {
		summands = slices.Clone(summands)
		for n, m := range summands {
			if i := slices.Index(sys.names, m.Next); i >= 0 {
				summands[n].Next = other.names[i]
			}
			if padded && m.Step != term.Nil && w.oneIn(2) {
				summands[n].Step = w.Store.Make(term.Seq, m.Step, term.TauID)
			}
		}
		other.equations = append(other.equations, w.disturbed(summands, other.names, 8))
	}
	return other
}

// disturbed shuffles the summands, and one time in so many adds or drops one.
func (w *workshop) disturbed(summands []term.Summand, names []term.ID, rarity int) []term.Summand {
	w.Shuffle(len(summands), func(i, j int) { summands[i], summands[j] = summands[j], summands[i] })
	switch {
	case !w.oneIn(rarity):
		return summands
	case len(summands) > 0 && w.oneIn(2):
		return summands[1:]
	default:
		return append(summands, w.summand(names))
	}
}

// unpadded removes by B1 the silent steps that likeness put in.
func (w *workshop) unpadded(t term.ID) kernel.Theorem {
	switch op, left, right := w.Store.Split(t); {
	case op == term.Seq && w.Store.Op(left) == term.Step && right == term.TauID:
		return w.Law("B1", t)
	case op == term.Seq || op == term.Choice:
		return w.Within(t, w.unpadded(left), w.unpadded(right))
	default:
		return w.Same(t)
	}
}

// idling declares the name as tau . p, for some p, and proves name = tau . name.
func (w *workshop) idling(name term.ID) kernel.Theorem {
	rest := w.term(term.Step)
	w.bench.bodies[name] = w.Store.Make(term.Seq, term.TauID, rest)
	unfolded, twice := calc.Must(w.Kernel.RDP(name)), w.Store.Make(term.Seq, term.TauID, term.TauID)
	longer := w.Store.Make(term.Seq, twice, rest)
	p := w.Then(w.Then(unfolded, w.Flip(w.InLeft(longer, w.Law("B1", twice)))), w.Law("A5", longer))
	return w.Then(p, w.InRight(p.Right(), w.Flip(unfolded)))
}

// ring joins the first names of a system in a cycle of the steps given.
func (sys system) ring(size int, link func() term.Summand) {
	for i := range size {
		m := link()
		m.Next = sys.names[(i+1)%size]
		sys.equations[i] = append(sys.equations[i], m)
	}
}

// exits gives the summands of the first equations, but for the silent steps among their names.
func (sys system) exits(size int, silent func(step term.ID) bool) []term.Summand {
	return slices.DeleteFunc(slices.Concat(sys.equations[:size]...), func(m term.Summand) bool {
		return slices.Contains(sys.names[:size], m.Next) && silent(m.Step)
	})
}
