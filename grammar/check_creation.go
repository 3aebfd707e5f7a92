package grammar

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// A new takes all that follows it in its spine: the sequences and choices above it. A name hides
// its body's spine, so nothing may follow a name that can create.

// spawns reports whether n is a new, or news in parallel, once its parameter guards have gone.
func spawns(n *node) bool {
	switch n.op {
	case term.New:
		return true
	case term.Par:
		return !slices.ContainsFunc(n.operands, func(operand *node) bool { return !operand.spawns })
	case term.Seq:
		rest := slices.DeleteFunc(slices.Clone(n.operands), (*node).isParameterGuard)
		return len(rest) == 1 && rest[0].spawns
	default:
		return false
	}
}

func (n *node) isParameterGuard() bool { return n.op == term.Guard && !n.test.readsState }

func (n *node) isSpine() bool { return n.op == term.Seq || n.op == term.Choice }

func (c *checker) checkCreation() {
	creates := c.creators()
	if !slices.Contains(creates, true) {
		return
	}
	var visit func(n *node, followed bool)
	visit = func(n *node, followed bool) {
		if n.op == term.Name && followed && creates[n.call.index] {
			c.errorf(n.place, "%s can create a process, so it may not be followed by '.'; move what follows into its body",
				c.sig.Procs[n.call.index].Name)
		}
		for i, operand := range n.operands {
			visit(operand, n.isSpine() && followed || n.op == term.Seq && i < len(n.operands)-1)
		}
	}
	for _, root := range slices.Concat(c.bodies, c.sides) {
		visit(root, false)
	}
}

// creators tells for each process whether its spine holds a new, or a name whose spine does.
func (c *checker) creators() []bool {
	creates, callers := make([]bool, len(c.bodies)), make([][]int, len(c.bodies))
	var found []int
	for proc, body := range c.bodies {
		body.walk(func(n *node) bool {
			if n.spawns {
				found = append(found, proc)
			} else if n.op == term.Name {
				callers[n.call.index] = append(callers[n.call.index], proc)
			}
			return n.isSpine()
		})
	}
	for ; len(found) > 0; found = found[1:] {
		if proc := found[0]; !creates[proc] {
			creates[proc] = true
			found = append(found, callers[proc]...)
		}
	}
	return creates
}
