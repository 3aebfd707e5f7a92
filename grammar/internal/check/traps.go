package check

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// warnOfCopies finds "merge i: S . a(i) & b", whose b is part of the body and so is copied.
func (c *checker) warnOfCopies(binder *syntax.Term) {
	body, name := binder.Operands[0], binder.Binding.Name.Text
	if binder.Op == term.Choice || binder.Op == term.Sum || !body.Op.IsParallel() || body.Binding != nil || body.Enclosed {
		return
	}
	last := len(body.Operands) - 1
	mentions := func(t *syntax.Term) bool { return t.Mentions(name) }
	if !mentions(body.Operands[last]) && slices.ContainsFunc(body.Operands[:last], mentions) {
		c.remark(body.Operands[last].Place, "this does not mention %s, but is in the body of its binder, so there is a copy for each %[1]s; "+
			"put the binder in parentheses or, if copies are meant, its body", name)
	}
}

// warnOfPartials finds the claims in which some parties of a communication can meet without the others,
// and nothing stops the auxiliary action that stands for them.
func (c *checker) warnOfPartials() {
	if c.Partials == nil {
		return
	}
	for _, side := range c.sides {
		for _, p := range c.Partials {
			if c.shows(side, p) {
				parties := lists.Map(p.Parties, func(party int) string { return c.Sig.Actions[party].Name })
				c.remark(side.Place, "%s can meet here without the rest of their communication, as the action %s; "+
					"block them around all the parties, within any hide or rename of them", strings.Join(parties, " and "), c.Sig.Actions[p.Action].Name)
				break
			}
		}
	}
}

// shows reports whether the parties may all stand beneath one merge that no block or allow covers. A
// hide, a rename or a comm of one of them undoes the cover, since it does not reach the auxiliary action.
func (c *checker) shows(root *tree.Node, p tree.Partial) bool {
	type visit struct {
		node    *tree.Node
		covered bool
	}
	concerns := func(action int) bool { return action == p.Action || slices.Contains(p.Parties, action) }
	seen := map[visit]bool{}
	for queue := []visit{{root, false}}; len(queue) > 0; queue = queue[1:] {
		n, covered := queue[0].node, queue[0].covered
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		switch n.Op {
		case term.Name:
			queue = append(queue, visit{c.Bodies[n.Call.Index], covered})
		case term.Block:
			n.Set.Each(func(action int, whole bool) { covered = covered || whole && concerns(action) })
		case term.Hide:
			n.Set.Each(func(action int, _ bool) { covered = covered && !concerns(action) })
		case term.Rename, term.Communicate:
			for _, rule := range n.Actions {
				covered = covered && !slices.ContainsFunc(rule[:len(rule)-1], func(action int64) bool { return concerns(int(action)) })
			}
		case term.Allow:
			covered = true
		case term.Merge, term.Comm, term.Seq:
			if !covered && (n.Op != term.Seq || holdsCreation(n)) && c.offersAll(n, p.Parties) {
				return true
			}
		default:
		}
		for _, operand := range n.Operands {
			queue = append(queue, visit{operand, covered})
		}
	}
	return false
}

// offersAll reports whether each of the actions is written in n, names followed, outside any block of it.
func (c *checker) offersAll(n *tree.Node, actions []int) bool {
	return !slices.ContainsFunc(actions, func(action int) bool { return !c.offers(n, action) })
}

func (c *checker) offers(root *tree.Node, action int) (found bool) {
	seen := map[int]bool{}
	for queue := []*tree.Node{root}; len(queue) > 0 && !found; queue = queue[1:] {
		queue[0].Walk(func(n *tree.Node) (goesOn bool) {
			switch goesOn = true; {
			case isEvent(n):
				found = found || n.Call.Index == action
			case n.Op == term.Name && !seen[n.Call.Index]:
				seen[n.Call.Index], queue = true, append(queue, c.Bodies[n.Call.Index])
			case slices.Contains(n.Results(), action):
				found = true
			case n.Op == term.Block:
				n.Set.Each(func(blocked int, whole bool) { goesOn = goesOn && (blocked != action || !whole) })
			}
			return goesOn
		})
	}
	return found
}
