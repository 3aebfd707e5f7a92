// Package meeting decides how to translate each rule of a comm.
//
// The operator comm makes as many communications as it can, in the steps of its own operand. A comm
// declaration lets any two components of the model communicate, and lets them refrain. The engines
// do far more with a declaration: it prunes, and fixes the variables of sums. So a rule becomes a
// declaration wherever that makes no difference, which is so if all of this holds:
//
//  1. What surrounds each comm with the rule stops every step that still holds all its parties. Of
//     the steps that the declaration makes, just that of the operator is then left.
//  2. Wherever two components could bring two of its parties together, such a comm is above them,
//     and no operator in between looks at the parties or the result.
//  3. Beneath such a comm, two parties come to share a step in no other way.
//
// Any other rule stays in the operator.
package meeting

import (
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

const (
	maxParties  = 6       // of a declaration
	maxTogether = 4       // operands of one "|" among which a declaration may act: each doubles the text
	maxVisits   = 100_000 // after so many, what surrounds a name counts as unknown
)

// Rule is a communication between actions with the same sorts.
type Rule struct {
	Parties []*typed.Action
	Result  *typed.Action
	Place   source.Place

	key string
}

func newRule(parties []*typed.Action, result *typed.Action, place source.Place) Rule {
	var indexes []int
	for _, party := range parties {
		indexes = append(indexes, party.Index)
	}
	slices.Sort(indexes)
	return Rule{parties, result, place, fmt.Sprint(indexes, result.Index)}
}

// joins reports whether two sets hold two parties, one each.
func (r Rule) joins(left, right Actions) bool {
	for i, one := range r.Parties {
		for j, other := range r.Parties {
			if i != j && left.Has(one) && right.Has(other) {
				return true
			}
		}
	}
	return false
}

// concerns reports whether an operator looks at a party or the result, or makes one.
func (r Rule) concerns(p *typed.Process) bool {
	return p.Op == read.Allow || slices.ContainsFunc(append(slices.Clip(r.Parties), r.Result), func(a *typed.Action) bool {
		return lists(p, a) || slices.ContainsFunc(p.Rules, func(rule read.Rule) bool { return rule.Result.Text == a.Text })
	})
}

// Plan says which rules become declarations.
type Plan struct {
	*Alphabets
	Declared []Rule

	kept      map[string]bool // the rules that stay in the operator
	unallowed map[string]bool // those that some comm has with no allow above it
	leaking   map[string]bool // those of which a single party can pass what surrounds some comm
	frames    map[frame]*frame
	visited   map[visit]bool
	merges    []visit
}

// NewPlan plans for these processes and all that they call. The public actions are also those of
// other models, whose components must not communicate by them.
func NewPlan(alphabets *Alphabets, roots []*typed.Proc, public Actions) *Plan {
	p := &Plan{
		Alphabets: alphabets, kept: map[string]bool{}, unallowed: map[string]bool{}, leaking: map[string]bool{},
		frames: map[frame]*frame{}, visited: map[visit]bool{},
	}
	for _, root := range roots {
		p.visit(root.Body, nil)
	}
	for _, merge := range p.merges {
		p.checkMerge(merge.process, merge.around)
	}
	for i, rule := range p.Declared {
		// The auxiliary actions of three or more parties are stopped by an allow, or else by a block of the parties.
		if len(rule.Parties) > maxParties || slices.ContainsFunc(rule.Parties, public.Has) || p.Blocks(rule) && p.leaking[rule.key] {
			p.kept[rule.key] = true
		}
		for _, other := range p.Declared[:i] {
			if sharesPair(rule, other) {
				p.kept[rule.key], p.kept[other.key] = true, true
			}
		}
	}
	p.Declared = slices.DeleteFunc(p.Declared, p.Keeps)
	return p
}

func sharesPair(a, b Rule) bool {
	left, shared := slices.Clone(b.Parties), 0
	for _, party := range a.Parties {
		if i := slices.Index(left, party); i >= 0 {
			left, shared = slices.Delete(left, i, i+1), shared+1
		}
	}
	return shared > 1
}

// Keeps reports whether a rule stays in the operator.
func (p *Plan) Keeps(rule Rule) bool { return p.kept[rule.key] }

// Blocks reports whether a declared rule needs a block of its parties in the place of its comm.
func (p *Plan) Blocks(rule Rule) bool { return len(rule.Parties) > 2 && p.unallowed[rule.key] }

// Joins reports whether a declaration may act between one of the first processes and the last.
func (p *Plan) Joins(operands []*typed.Process) bool {
	return slices.ContainsFunc(operands[:len(operands)-1], func(operand *typed.Process) bool {
		left, right := p.withResults(p.Of(operand)), p.withResults(p.Of(operands[len(operands)-1]))
		return slices.ContainsFunc(p.Declared, func(rule Rule) bool { return rule.joins(left, right) })
	})
}

type visit struct {
	process *typed.Process
	around  *frame
}

func (p *Plan) visit(at *typed.Process, around *frame) {
	switch at.Op {
	case read.Call:
		if len(p.visited) > maxVisits {
			around = nil
		}
		if at.Proc != nil && !p.visited[visit{at.Proc.Body, around}] {
			p.visited[visit{at.Proc.Body, around}] = true
			p.visit(at.Proc.Body, around)
		}
	case read.Parallel, read.LeftMerge, read.Together:
		p.merges = append(p.merges, visit{at, around})
	case read.Comm:
		p.checkComm(at, around)
		fallthrough
	case read.Block, read.Allow, read.Hide, read.Rename:
		around = p.inside(at, around)
	default:
	}
	for _, operand := range at.Operands {
		p.visit(operand, around)
	}
}

// checkComm checks the first condition and the third.
func (p *Plan) checkComm(comm *typed.Process, around *frame) {
	rules := p.Rules(comm)
	for _, rule := range rules {
		if !slices.ContainsFunc(p.Declared, func(other Rule) bool { return other.key == rule.key }) {
			p.Declared = append(p.Declared, rule)
		}
		chained := slices.ContainsFunc(rules, func(other Rule) bool {
			return slices.Contains(other.Parties, rule.Result) || slices.Contains(rule.Parties, other.Result)
		})
		if chained || !p.stops(around, rule.Parties) || p.pairsUnseen(comm.Operands[0], rule, map[*typed.Proc]bool{}) {
			p.kept[rule.key] = true
		}
		p.unallowed[rule.key] = p.unallowed[rule.key] || around.find(func(f *typed.Process) bool { return f.Op == read.Allow }) == nil
		p.leaking[rule.key] = p.leaking[rule.key] || slices.ContainsFunc(rule.Parties, func(party *typed.Action) bool { return !p.stops(around, Actions{party}) })
	}
}

// checkMerge checks the second condition.
func (p *Plan) checkMerge(merge *typed.Process, around *frame) {
	var left Actions
	for _, operand := range merge.Operands {
		right := p.withResults(p.Of(operand))
		for _, rule := range p.Declared {
			if !rule.joins(left, right) {
				continue
			}
			comm := around.find(rule.concerns)
			if comm == nil || comm.Op != read.Comm || merge.Op == read.Together && len(merge.Operands) > maxTogether ||
				!slices.ContainsFunc(p.Rules(comm), func(own Rule) bool { return own.key == rule.key }) {
				p.kept[rule.key] = true
			}
		}
		left = p.withResults(setOf(append(left, right...)))
	}
	// A left merge groups to the right, so there the results may come from any operands.
	for _, rule := range p.Declared {
		for _, first := range p.Declared {
			if merge.Op == read.LeftMerge && left.hasAll(first.Parties) && slices.Contains(rule.Parties, first.Result) {
				p.kept[rule.key] = true
			}
		}
	}
}

// withResults adds what declarations may have made of the actions before their comm is reached.
func (p *Plan) withResults(actions Actions) Actions {
	for {
		i := slices.IndexFunc(p.Declared, func(rule Rule) bool { return actions.hasAll(rule.Parties) && !actions.Has(rule.Result) })
		if i < 0 {
			return actions
		}
		actions = setOf(append(slices.Clone(actions), p.Declared[i].Result))
	}
}

// pairsUnseen reports whether two parties may come out of an operator that concerns the rule in one step.
func (p *Plan) pairsUnseen(at *typed.Process, rule Rule, seen map[*typed.Proc]bool) bool {
	switch {
	case at.Op >= read.Block && rule.concerns(at):
		return p.mayPair(at, setOf(slices.Clone(rule.Parties)), map[string]bool{})
	case at.Proc != nil && !seen[at.Proc]:
		seen[at.Proc] = true
		return p.pairsUnseen(at.Proc.Body, rule, seen)
	default:
		return slices.ContainsFunc(at.Operands, func(operand *typed.Process) bool { return p.pairsUnseen(operand, rule, seen) })
	}
}

// mayPair is false only if no step holds two events of these actions.
func (p *Plan) mayPair(at *typed.Process, among Actions, seen map[string]bool) bool {
	if among = among.where(p.Of(at).Has); among == nil {
		return false
	}
	switch at.Op {
	case read.Call:
		key := fmt.Sprintf("%p %v", at.Proc, []*typed.Action(among))
		first := !seen[key]
		seen[key] = true
		return at.Proc != nil && first && p.mayPair(at.Proc.Body, among, seen)
	case read.Parallel, read.LeftMerge, read.Together:
		if count(at.Operands, func(operand *typed.Process) bool { return slices.ContainsFunc(among, p.Of(operand).Has) }) > 1 {
			return true
		}
	case read.Allow:
		if !slices.ContainsFunc(at.Rules, func(bag read.Rule) bool {
			return count(bag.Actions, func(name read.Name) bool { return among.Called(name.Text) != nil }) > 1
		}) {
			return false
		}
	case read.Rename:
		renamed := among
		among = p.Of(at.Operands[0]).where(func(a *typed.Action) bool { return renamed.Has(p.Renamed(at, a)) })
	case read.Comm:
		before := slices.Clone(among)
		for _, rule := range p.Rules(at) {
			if among.Has(rule.Result) {
				before = append(before, rule.Parties...)
			}
		}
		among = setOf(before)
	default:
	}
	return slices.ContainsFunc(at.Operands, func(operand *typed.Process) bool { return p.mayPair(operand, among, seen) })
}

func count[T any](list []T, test func(T) bool) (n int) {
	for _, item := range list {
		if test(item) {
			n++
		}
	}
	return n
}
