package check

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// This file checks the rules of the operator comm. Each is a list of its parties, and then its result.

func (c *checker) communications(written [][]syntax.Name) [][]int64 {
	earlier := map[string]syntax.Place{}
	for _, rule := range written {
		parties := rule[:len(rule)-1]
		for _, party := range parties {
			if place, taken := earlier[party.Text]; taken {
				c.errorf(party.Place, "%s is already a party of the rule at %s, and can be of only one", party.Text, place)
				break
			}
		}
		for _, party := range parties {
			earlier[party.Text] = rule[0].Place
		}
	}
	if c.in.Fileless {
		c.commRules = append(c.commRules, written...)
		return lists.Map(written, c.actionIndices)
	}
	return lists.Map(written, c.communication)
}

func (c *checker) communication(names []syntax.Name) []int64 {
	actions := c.matching(names...)
	if actions == nil {
		return nil
	}
	last := len(actions) - 1
	result := c.Sig.Actions[actions[last]]
	for i, sort := range result.Params {
		if !slices.ContainsFunc(actions[:last], func(party int) bool { return c.covers(sort, c.Sig.Actions[party].Params[i]) }) {
			c.errorf(names[last].Place, "%s takes only %s; in each argument, a result must take all that one of its parties does",
				result.Name, describeParams(result.Params))
			break
		}
	}
	return lists.Map(actions, func(action int) int64 { return int64(action) })
}

// linkedActions gives the pairs of actions that a rename or a comm needs to take the same arguments.
func (c *checker) linkedActions() [][]syntax.Name {
	pairs := slices.Clone(c.renamings)
	for _, rule := range c.commRules {
		for i := range rule[1:] {
			pairs = append(pairs, rule[i:i+2])
		}
	}
	return pairs
}
