package check

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// maxDifferences bounds how deeply differences of sets rest on others.
const maxDifferences = 10_000

func (c *checker) checkSets() {
	for _, d := range c.in.Sets {
		if g := c.globals[d.Name.Text]; g.role == aSet {
			c.namedSet(g, d.Name)
		}
	}
}

func (c *checker) namedSet(g *global, use syntax.Name) *tree.EventSet {
	c.refer(use, g.declared)
	c.define(&g.declared, use, func() {
		set := c.eventSet(c.in.Sets[g.index].Set)
		for _, event := range set.Events {
			c.fixedArguments(event)
		}
		g.set = &tree.EventSet{Name: use.Text, Parts: []*tree.EventSet{set}, Depth: set.Depth}
	})
	if g.set == nil {
		return new(tree.EventSet)
	}
	return g.set
}

func (c *checker) eventSet(written *syntax.Set) *tree.EventSet {
	set, names := new(tree.EventSet), []string(nil)
	for _, part := range written.Parts {
		if !part.Removed {
			if c.addPart(set, part); part.Name != nil {
				names = append(names, part.Name.Text)
			}
			continue
		}
		set.Minus = new(tree.EventSet)
		c.addPart(set.Minus, part)
		set.Open, set.Depth = set.Open || set.Minus.Open, max(set.Depth, set.Minus.Depth)+1
		if set.Depth > maxDifferences {
			limit.Abort(part.Place.Errorf("differences of sets are nested more deeply than the limit of %d levels", maxDifferences))
		}
		difference := set
		set = new(tree.EventSet)
		include(set, difference)
	}
	switch {
	case len(set.Parts) == 1 && set.Events == nil && set.Patterns == nil:
		return set.Parts[0]
	case len(names) == len(written.Parts):
		set.Name = strings.Join(names, " + ")
	}
	return set
}

func include(set, part *tree.EventSet) {
	set.Parts, set.Open, set.Depth = append(set.Parts, part), set.Open || part.Open, max(set.Depth, part.Depth)
}

func (c *checker) addPart(set *tree.EventSet, part syntax.SetPart) {
	switch {
	case part.Group != nil:
		c.descend(part.Place)
		include(set, c.eventSet(part.Group))
		c.depth--
	case part.All && c.in.Fileless:
		c.errorf(part.Place, "{_} stands for the actions that a file declares, and there is no file")
	case part.All:
		for action := range c.in.Actions {
			set.Events = append(set.Events, &tree.Call{Index: action, Place: part.Place})
		}
	case part.Name != nil:
		if g := c.globals[part.Name.Text]; c.in.Fileless || g != nil && g.role == anAction {
			c.errorf(part.Place, "%s is not a set; list events in braces: {%[1]s}", part.Name.Text)
		} else if g := c.lookup(*part.Name, string(aSet), aSet); g != nil {
			include(set, c.namedSet(g, *part.Name))
		}
	}
	for _, member := range part.Events {
		c.addMember(set, member, part.Comprehension)
	}
}

func isWildcard(x *syntax.Expr) bool { return x.Op == syntax.ExprWildcard }

func (c *checker) addMember(set *tree.EventSet, member *syntax.Call, over syntax.Comprehension) {
	if over.Generators != nil || over.Where != nil || slices.ContainsFunc(member.Args, isWildcard) {
		if p, ok := c.pattern(member, over); ok {
			set.Patterns, set.Open = append(set.Patterns, p), set.Open || p.Condition.Open
		}
	} else if g := c.globals[member.Name.Text]; g != nil && g.role == aSet && len(member.Args) == 0 {
		include(set, c.namedSet(g, member.Name))
	} else if event := c.event(member, true); event != nil {
		set.Events, set.Open = append(set.Events, event), set.Open || event.IsOpen()
	}
}
