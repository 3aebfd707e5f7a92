package check

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/gather"
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (c *checker) checkSystems() {
	for _, s := range c.in.Systems {
		g := c.globals[s.StateName().Text]
		if g.role != aProcess || g.place != s.Name.Place {
			continue // the clash has been reported
		}
		c.errs.Add(s.CheckTermination())
		table := &tree.StateTable{Proc: g.index, Transitions: slices.Clone(s.Transitions)}
		slices.SortStableFunc(table.Transitions, func(a, b aut.Transition) int { return cmp.Compare(a.From, b.From) })
		labels := lists.Map(s.Labels, func(l aut.Label) *tree.Node { return c.label(s, l) })
		c.Bodies[g.index] = &tree.Node{Op: term.Choice, Operands: labels, Table: table, Place: s.Name.Place}
	}
}

// label gives the events of a label in parallel, tau, or eps for termination.
func (c *checker) label(s gather.System, l aut.Label) *tree.Node {
	if l.Is(aut.Terminate) {
		return &tree.Node{Op: term.Eps, Place: l.Place}
	}
	events := l.Events()
	if len(events) == 0 || l.Is(aut.Internal) && c.silentI(s) {
		return &tree.Node{Op: term.Step, Place: l.Place}
	}
	return &tree.Node{Op: term.Par, Place: l.Place, Operands: lists.Map(events, func(event string) *tree.Node { return c.labelEvent(event, l.Place) })}
}

// silentI settles the label i. It is the model's action, if there is one of that name, unless the
// file writes that action in another way, as "aptc lts --silent i" does.
func (c *checker) silentI(s gather.System) bool {
	silence, place := s.SilenceOfI()
	if g := c.globals[aut.Internal]; g == nil || g.role != anAction {
		if silence != aut.Silent {
			c.errorf(place, "i may be an action or the silent step here; declare act i; and, if it is silent, write hide({i}, %s)", s.Name.Text)
		}
		return true
	}
	if silence != aut.Silent {
		return false
	}
	if s.SetsActionIApart() {
		return true
	}
	c.remark(place, "i is read as the model's action, though this file seems to mean the silent step; if it does, write hide({i}, %s)", s.Name.Text)
	return false
}
