package check

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The limits on a communication.
const (
	maxParties     = 6       // each group of them has an auxiliary action
	maxExtraValues = 100_000 // of the arguments that some party lacks
)

// meetings declares communications. One of more than two parties is made of those between two,
// through an auxiliary action for each group of parties that have met so far.
type meetings struct {
	*checker
	results  map[[2]int]outcome
	partials map[string]int // by the actions of the parties
}

type outcome struct {
	action int
	place  syntax.Place
}

func (c *checker) checkComms() {
	m := meetings{c, map[[2]int]outcome{}, map[string]int{}}
	for _, d := range c.in.Comms {
		var actions []int
		for _, name := range append(slices.Clip(d.Parties), d.Result) {
			if g := c.lookup(name, string(anAction), anAction); g != nil {
				actions = append(actions, g.index)
			}
		}
		switch count := len(d.Parties); {
		case count > maxParties:
			c.errorf(d.Parties[maxParties].Place, "a communication has at most %d parties", maxParties)
		case len(actions) > count && c.checkArguments(d, actions[:count], actions[count]):
			m.declare(d, slices.Sorted(slices.Values(actions[:count])), actions[count])
		}
	}
}

// longest gives the first of the actions that have the most arguments.
func (c *checker) longest(actions []int) term.Action {
	return c.Sig.Actions[slices.MaxFunc(actions, func(a, b int) int { return len(c.Sig.Actions[a].Params) - len(c.Sig.Actions[b].Params) })]
}

// checkArguments reports whether the arguments of each action are the first of those of the longest party.
func (c *checker) checkArguments(d syntax.Comm, parties []int, result int) bool {
	longest, shared := c.longest(parties), math.MaxInt
	for i, name := range append(slices.Clip(d.Parties), d.Result) {
		params := c.Sig.Actions[result].Params
		if i < len(parties) {
			params = c.Sig.Actions[parties[i]].Params
			shared = min(shared, len(params))
		}
		if len(params) > len(longest.Params) || !slices.EqualFunc(params, longest.Params[:len(params)], agree) {
			c.errorf(name.Place, "%s takes %s, but %s takes %s; they must take the same, though %[1]s may leave out the last ones",
				name.Text, describeParams(params), longest.Name, describeParams(longest.Params))
			return false
		}
	}
	if extra := longest.Params[shared:]; len(extra) > 0 && c.count(tree.TupleOf(extra), d.Result.Place) > maxExtraValues {
		c.errorf(d.Parties[0].Place, "the arguments of %s that another party lacks may have more values than the limit of %d", longest.Name, maxExtraValues)
		return false
	}
	for i := range c.Sig.Actions[result].Params {
		c.checkCarried(d, parties, c.Sig.Actions[result], i)
	}
	return true
}

// checkCarried sees to it that the result can carry any value that all parties can, at one position.
func (c *checker) checkCarried(d syntax.Comm, parties []int, result term.Action, position int) {
	var sorts []term.Sort
	for _, party := range parties {
		if params := c.Sig.Actions[party].Params; position < len(params) {
			sorts = append(sorts, params[position])
		}
	}
	sort, value := result.Params[position], "a value that may be"
	if slices.ContainsFunc(sorts, func(s term.Sort) bool { return s.Name == sort.Name || c.covers(sort, s) }) {
		return
	}
	if sort.Kind.IsScalar() && !slices.ContainsFunc(append(sorts, sort), func(s term.Sort) bool { return s.General }) {
		v, found := escapes(sorts, sort)
		if value = fmt.Sprintf("the value %s, which is", write.Value(&c.Sig, sort.Kind, v)); !found {
			return
		}
	}
	names := lists.Map(d.Parties, func(n syntax.Name) string { return n.Text })
	c.errorf(d.Result.Place, "%s can communicate %s outside %s, which %s takes", strings.Join(names, " and "), value, tree.DescribeSort(sort), result.Name)
}

// escapes finds a scalar that is in all the sorts, but not in the result.
func escapes(sorts []term.Sort, result term.Sort) (int64, bool) {
	var candidates []int64
	for _, s := range sorts {
		if candidates = append(candidates, s.Members...); s.Kind != term.Symbol {
			candidates = append(candidates, s.Low, s.High)
		}
	}
	slices.Sort(candidates)
	for _, v := range candidates {
		if !result.Has(v) && !slices.ContainsFunc(sorts, func(s term.Sort) bool { return !s.Has(v) }) {
			return v, true
		}
	}
	return 0, false
}

// declare lets the parties, which are ascending, meet in any order.
func (m *meetings) declare(d syntax.Comm, parties []int, result int) {
	all := uint(1)<<len(parties) - 1
	actions := make([]int, all+1) // by group
	for group := uint(1); group <= all; group++ {
		var members []int
		for i, party := range parties {
			if group>>i&1 != 0 {
				members = append(members, party)
			}
		}
		switch {
		case group == all:
			actions[group] = result
		case len(members) == 1:
			actions[group] = members[0]
		default:
			actions[group] = m.partial(members, d.Result.Place)
		}
		for some := (group - 1) & group; some > 0; some = (some - 1) & group {
			if !m.pair(actions[some], actions[group&^some], outcome{actions[group], d.Result.Place}) {
				return
			}
		}
	}
}

// partial gives the auxiliary action for these parties, which is named after them: a'b.
func (m *meetings) partial(parties []int, place syntax.Place) int {
	key := fmt.Sprint(parties)
	if action, known := m.partials[key]; known {
		return action
	}
	name := strings.Join(lists.Map(parties, func(party int) string { return m.Sig.Actions[party].Name }), "'")
	for m.globals[name] != nil {
		name += "'"
	}
	m.partials[key] = len(m.Sig.Actions)
	m.Partials = append(m.Partials, tree.Partial{Action: len(m.Sig.Actions), Parties: parties, Place: place})
	m.declareGlobal(syntax.Name{Text: name, Place: place}, anAction, len(m.Sig.Actions))
	m.addAction(syntax.Name{Text: name, Place: place}, m.longest(parties).Params)
	return m.partials[key]
}

// pair declares a communication of two actions, and reports whether they have no other.
func (m *meetings) pair(one, other int, result outcome) bool {
	left, right, key := &m.Sig.Actions[one], &m.Sig.Actions[other], [2]int{min(one, other), max(one, other)}
	if earlier, known := m.results[key]; known {
		if earlier.action != result.action {
			m.errorf(result.place, "%s | %s already gives %s at %s", left.Name, right.Name, m.Sig.Actions[earlier.action].Name, earlier.place)
		}
		return earlier.action == result.action
	}
	m.results[key] = result
	left.Partners = append(left.Partners, term.Partner{With: other, Result: result.action})
	if left != right {
		right.Partners = append(right.Partners, term.Partner{With: one, Result: result.action})
	}
	return true
}
