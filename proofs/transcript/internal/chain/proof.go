// Package chain lays the kernel's record out as chains of equalities.
//
// A record is a graph of small steps, most of them transitivity and congruence. Some steps are set
// apart as lemmas: those that are shared, and enough others to keep every chain short. What is left
// beneath a lemma is a small tree, and Chain plays it as rewriting: all over the term at once, one
// family of laws to a line.
package chain

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// A step becomes a lemma beyond these bounds, which also bound all recursion here.
const (
	mostRepeated = 8   // moves in a step that is used twice
	mostMoves    = 400 // in one chain
	mostNested   = 120 // congruences and transitivities
)

// Proof is the part of a record that some theorems rest on.
type Proof struct {
	*kernel.Record
	Store  *term.Store
	Needed []bool

	views         []view
	silent, lemma []bool
	moves         []uint16
}

// Reading says how to read a record.
type Reading struct {
	Alike   func(a, b term.ID) bool // whether two terms look the same in print
	Literal bool                    // facts about data keep their steps
	Lemmas  []uint32                // the steps that are proved elsewhere
}

// view is the way in which one step is read.
type view uint8

const (
	asRecorded view = iota
	asFact          // it refutes conditions on data, or is proved elsewhere; it has no premises
	asFirst         // a split into cases of which only the first can arise
	asSecond
)

// New returns the proof of some steps.
func New(record *kernel.Record, goals []uint32, store *term.Store, reading Reading) *Proof {
	size := slices.Max(goals) + 1
	p := &Proof{
		Record: record, Store: store, Needed: make([]bool, size),
		views: make([]view, size), silent: make([]bool, size), lemma: make([]bool, size), moves: make([]uint16, size),
	}
	for _, n := range reading.Lemmas {
		if n < size {
			p.views[n], p.lemma[n] = asFact, true
		}
	}
	p.findNeeded(goals, reading.Literal)
	p.silent[0] = true
	for n := range p.Steps {
		switch step := p.Step(n); {
		case isStructural(step.Rule):
			p.silent[n] = !slices.ContainsFunc(p.Premises(n), func(m uint32) bool { return !p.silent[m] })
		case step.Rule.String() == "PS":
			p.silent[n] = reading.Alike(step.Left, step.Right)
		case step.Rule == kernel.Replacement:
			p.silent[n] = step.Left == step.Right
		}
	}
	return p
}

func (p *Proof) findNeeded(goals []uint32, literal bool) {
	for _, n := range goals {
		p.Needed[n] = true
	}
	for n := uint32(len(p.Needed) - 1); n > 0; n-- {
		if p.Needed[n] = p.Needed[n] || p.Step(n).Rule == kernel.Definition; !p.Needed[n] {
			continue
		}
		if !literal && p.views[n] == asRecorded {
			p.views[n] = p.viewOf(n)
		}
		for _, premise := range p.Premises(n) {
			p.Needed[premise] = true
		}
	}
	p.Needed[0] = false
}

func (p *Proof) viewOf(n uint32) view {
	switch {
	case p.Refutes(n):
		return asFact
	case p.Step(n).Rule != kernel.Cases:
		return asRecorded
	case p.Refutes(p.Premises(n)[1]):
		return asFirst
	case p.Refutes(p.Premises(n)[0]):
		return asSecond
	default:
		return asRecorded
	}
}

// Refutes reports whether a step says that its conditions never all hold.
func (p *Proof) Refutes(n uint32) bool {
	step := p.Record.Step(n)
	return step.Left == term.EpsID && step.Right == term.DeltaID
}

// Step gives step n as it is read. A split into cases of which one cannot arise is a transitivity with
// one premise: the conditions of the step imply those of that premise.
func (p *Proof) Step(n uint32) kernel.Step {
	step := p.Record.Step(n)
	switch p.views[n] {
	case asFact:
		step.Rule = kernel.Fact
	case asFirst, asSecond:
		step.Rule = kernel.Transitivity
	case asRecorded:
	}
	return step
}

// Premises gives those of Step(n).
func (p *Proof) Premises(n uint32) []uint32 {
	switch premises := p.Record.Premises(n); p.views[n] {
	case asFact:
		return nil
	case asFirst:
		return premises[:1:1]
	case asSecond:
		return premises[1:]
	default:
		return premises
	}
}

func isStructural(rule kernel.Rule) bool {
	return rule == kernel.Reflexivity || rule == kernel.Symmetry || rule == kernel.Transitivity || rule == kernel.Congruence
}

// Steps yields the steps that are needed, each after those that it cites.
func (p *Proof) Steps(yield func(uint32) bool) {
	for n, needed := range p.Needed {
		if needed && !yield(uint32(n)) {
			return
		}
	}
}

// Silent reports whether the two sides of a step look the same.
func (p *Proof) Silent(n uint32) bool { return p.silent[n] }

// IsLemma reports whether chains cite the step, rather than go through it.
func (p *Proof) IsLemma(n uint32) bool { return p.lemma[n] }

// SetApart makes the step a lemma, unless it is silent.
func (p *Proof) SetApart(n uint32) { p.lemma[n] = !p.silent[n] }

// Cut chooses the remaining lemmas. It comes after SetApart and before Chain.
func (p *Proof) Cut() {
	uses, depth := make([]uint8, len(p.Needed)), make([]uint8, len(p.Needed))
	for n := range p.Steps {
		rule := p.Step(n).Rule
		for _, m := range p.Premises(n) {
			uses[m] = min(uses[m]+1, 2)
			if rule == kernel.Expansion || rule == kernel.Substitution || rule == kernel.Cases ||
				rule == kernel.Instantiation && p.Step(m).Rule != kernel.Member {
				p.SetApart(m)
			}
		}
	}
	for n := range p.Steps {
		if p.silent[n] {
			continue
		}
		if !isStructural(p.Step(n).Rule) {
			p.moves[n] = 1
			continue
		}
		for _, m := range p.Premises(n) {
			if p.lemma[m] {
				p.moves[n]++
			} else {
				p.moves[n], depth[n] = p.moves[n]+p.moves[m], max(depth[n], depth[m]+1)
			}
		}
		if uses[n] > 1 && p.moves[n] > mostRepeated || p.moves[n] > mostMoves || depth[n] > mostNested {
			p.lemma[n] = true
		}
	}
}

// Move is one use of a law, a rule or a lemma.
type Move struct {
	Step     uint32
	Backward bool
	Cited    bool // it is a lemma, and is not gone through
}

// Equation gives what the move does, in its direction.
func (p *Proof) Equation(m Move) term.Equation {
	e := p.Step(m.Step).Equation
	if m.Backward {
		e.Left, e.Right = e.Right, e.Left
	}
	return e
}

// Moves gives the moves of the chain of step n, without the cost of its terms.
func (p *Proof) Moves(n uint32) (moves []Move) {
	for stack := []uint32{n}; len(stack) > 0; {
		m := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch cited := m != n && p.lemma[m]; {
		case p.silent[m]:
		case cited || !isStructural(p.Step(m).Rule):
			moves = append(moves, Move{Step: m, Cited: cited})
		default:
			stack = append(stack, p.Premises(m)...)
		}
	}
	return moves
}
