package check

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// A new takes all that follows it in its spine: the sequences and choices above it. A name hides
// its body's spine, so nothing may follow a name that can create.

// spawns reports whether n is a new, or news in parallel, once its parameter guards have gone.
func spawns(n *tree.Node) bool {
	switch n.Op {
	case term.New:
		return true
	case term.Par:
		return !slices.ContainsFunc(n.Operands, func(operand *tree.Node) bool { return !operand.Spawns })
	case term.Seq:
		rest := slices.DeleteFunc(slices.Clone(n.Operands), isParameterGuard)
		return len(rest) == 1 && rest[0].Spawns
	default:
		return false
	}
}

func isParameterGuard(n *tree.Node) bool { return n.Op == term.Guard && !n.Test.ReadsState }

func isSpine(n *tree.Node) bool { return n.Op == term.Seq || n.Op == term.Choice }

func (c *checker) checkCreation() {
	creates := c.creators()
	if !slices.Contains(creates, true) {
		return
	}
	var visit func(n *tree.Node, followed bool)
	visit = func(n *tree.Node, followed bool) {
		if n.Op == term.Name && followed && creates[n.Call.Index] {
			c.errorf(n.Place, "%s can create a process, so it may not be followed by '.'; move what follows into its body",
				c.Sig.Procs[n.Call.Index].Name)
		}
		for i, operand := range n.Operands {
			visit(operand, isSpine(n) && followed || n.Op == term.Seq && i < len(n.Operands)-1)
		}
	}
	for _, root := range slices.Concat(c.Bodies, c.sides) {
		visit(root, false)
	}
}

// creators tells for each process whether its spine holds a new, or a name whose spine does.
func (c *checker) creators() []bool {
	creates, callers := make([]bool, len(c.Bodies)), make([][]int, len(c.Bodies))
	var found []int
	for proc, body := range c.Bodies {
		body.Walk(func(n *tree.Node) bool {
			if n.Spawns {
				found = append(found, proc)
			} else if n.Op == term.Name {
				callers[n.Call.Index] = append(callers[n.Call.Index], proc)
			}
			return isSpine(n)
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
