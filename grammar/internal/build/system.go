package build

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// systemState builds the body of the state that is the instance's argument.
func (in *instance) systemState(n *tree.Node) piece {
	if in.env.IsGround() {
		return piece{id: in.transitions(n, uint32(in.env.Values[0]))}
	}
	var summands []term.ID
	parameter := in.Store.NameArguments(in.Store.Generic(n.Table.Proc))[0]
	for i, t := range n.Table.Transitions {
		if i == 0 || t.From != n.Table.Transitions[i-1].From {
			summands = append(summands, in.Store.Guarded(in.Store.Equal(parameter, in.Store.Int(int64(t.From))), in.transitions(n, t.From)))
		}
	}
	return piece{id: in.Store.Sum(summands)}
}

func (in *instance) transitions(n *tree.Node, state uint32) term.ID {
	all := n.Table.Transitions
	first, _ := slices.BinarySearchFunc(all, state, func(t aut.Transition, state uint32) int { return cmp.Compare(t.From, state) })
	whole := term.Nil
	for _, t := range all[first:] {
		if t.From != state {
			break
		}
		label := n.Operands[t.Label]
		summand := in.labelTerm(label)
		if label.Op != term.Eps {
			summand = in.Store.Make(term.Seq, summand, in.Store.Name(n.Table.Proc, int64(t.To)))
		}
		whole = in.extend(term.Choice, whole, summand)
	}
	if whole == term.Nil {
		whole = term.DeltaID
	}
	return whole
}

// labelTerm gives the term of a label. Its events in parallel are its one step, and stored
// certificates rest on that form. Events that race are not, though a communication can put them in
// one step, so that step is made directly.
func (in *instance) labelTerm(label *tree.Node) term.ID {
	if label.Op != term.Par || !in.Spec.Sig.HasRaces {
		return in.build(label).id
	}
	bag := lists.Map(label.Operands, func(n *tree.Node) term.Event { return in.Store.Events(in.leaf(n))[0] })
	slices.Sort(bag)
	if !in.holdsRace(bag) {
		return in.build(label).id
	}
	return in.Store.Step(slices.DeleteFunc(slices.Clone(bag), func(e term.Event) bool {
		_, present := slices.BinarySearch(bag, e.Real())
		return e.IsShadow() && present // a shadow vanishes beside its event
	})...)
}

// holdsRace reports whether two events of a bag race.
func (in *instance) holdsRace(bag []term.Event) bool {
	races := &in.Spec.Races
	var earlier []int
	for _, e := range bag {
		classes := races.Holding(in.Store, e)
		if in.spend(len(earlier)); races.Joins(classes, earlier) {
			return true
		}
		for _, class := range classes {
			if !slices.Contains(earlier, class) {
				earlier = append(earlier, class)
			}
		}
	}
	return false
}
