package meeting

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// Actions is a set of actions, ascending by their index.
type Actions []*typed.Action

func byIndex(a, b *typed.Action) int { return a.Index - b.Index }

func setOf(list []*typed.Action) Actions {
	slices.SortFunc(list, byIndex)
	return slices.Compact(list)
}

// Has reports whether the action is in the set.
func (s Actions) Has(a *typed.Action) bool {
	_, found := slices.BinarySearchFunc(s, a, byIndex)
	return found
}

func (s Actions) hasAll(list []*typed.Action) bool {
	return !slices.ContainsFunc(list, func(a *typed.Action) bool { return !s.Has(a) })
}

// Called gives those of a name.
func (s Actions) Called(name string) Actions {
	return s.where(func(a *typed.Action) bool { return a.Text == name })
}

func (s Actions) where(test func(*typed.Action) bool) (some Actions) {
	for _, a := range s {
		if test(a) {
			some = append(some, a)
		}
	}
	return some
}

// Alphabets knows, for each process of a specification, at least all the actions that it can do.
type Alphabets struct {
	spec  *typed.Spec
	procs map[*typed.Proc]Actions
	parts map[*typed.Process]Actions
}

// NewAlphabets works them out.
func NewAlphabets(spec *typed.Spec) *Alphabets {
	a := &Alphabets{spec: spec, procs: map[*typed.Proc]Actions{}, parts: map[*typed.Process]Actions{}}
	callers := map[*typed.Proc][]*typed.Proc{}
	for _, proc := range spec.Procs {
		proc.Body.Walk(func(p *typed.Process) { callers[p.Proc] = append(callers[p.Proc], proc) })
	}
	waits := map[*typed.Proc]bool{}
	for _, proc := range spec.Procs {
		waits[proc] = true
	}
	for queue := slices.Clone(spec.Procs); len(queue) > 0; queue = queue[1:] {
		proc := queue[0]
		waits[proc], a.parts = false, map[*typed.Process]Actions{}
		if own := a.Of(proc.Body); len(own) > len(a.procs[proc]) {
			a.procs[proc] = own
			for _, caller := range callers[proc] {
				if !waits[caller] {
					waits[caller], queue = true, append(queue, caller)
				}
			}
		}
	}
	clear(a.parts)
	return a
}

// Of gives the alphabet of a process. Do not change it.
func (a *Alphabets) Of(p *typed.Process) Actions {
	switch {
	case p.Action != nil:
		return Actions{p.Action}
	case p.Proc != nil:
		return a.procs[p.Proc]
	}
	own, known := a.parts[p]
	if !known {
		for _, operand := range p.Operands {
			own = append(own, a.Of(operand)...)
		}
		own = a.through(p, setOf(own))
		a.parts[p] = own
	}
	return own
}

func (a *Alphabets) through(p *typed.Process, inner Actions) Actions {
	switch p.Op {
	case read.Block, read.Hide:
		return inner.where(func(action *typed.Action) bool { return !lists(p, action) })
	case read.Allow:
		names := map[string]bool{}
		for _, bag := range p.Rules {
			if !slices.ContainsFunc(bag.Actions, func(name read.Name) bool { return !slices.ContainsFunc(a.spec.Called(name.Text), inner.Has) }) {
				for _, name := range bag.Actions {
					names[name.Text] = true
				}
			}
		}
		return inner.where(func(action *typed.Action) bool { return names[action.Text] })
	case read.Rename:
		for i, action := range inner {
			inner[i] = a.Renamed(p, action)
		}
	case read.Comm:
		for _, rule := range a.Rules(p) {
			inner = append(inner, rule.Result)
		}
	default:
		return inner
	}
	return setOf(inner)
}

func holds(names []read.Name, action *typed.Action) bool {
	return slices.ContainsFunc(names, func(name read.Name) bool { return name.Text == action.Text })
}

// lists reports whether an operator has the action before an arrow, or in an entry that has none.
func lists(p *typed.Process, action *typed.Action) bool {
	return slices.ContainsFunc(p.Rules, func(rule read.Rule) bool { return holds(rule.Actions, action) })
}

// Renamed gives what a rename makes of an action.
func (a *Alphabets) Renamed(rename *typed.Process, action *typed.Action) *typed.Action {
	for _, rule := range rename.Rules {
		if holds(rule.Actions, action) {
			return a.spec.Declare(rule.Result, action.Params)
		}
	}
	return action
}

// Rules gives those of a comm, for each list of sorts with which its operand can do all the parties.
func (a *Alphabets) Rules(comm *typed.Process) (rules []Rule) {
	inner := a.Of(comm.Operands[0])
	for _, written := range comm.Rules {
		for _, first := range a.spec.Called(written.Actions[0].Text) {
			var parties []*typed.Action
			for _, name := range written.Actions {
				parties = append(parties, a.spec.Like(name.Text, first.Params))
			}
			if !slices.Contains(parties, nil) && inner.hasAll(parties) {
				rules = append(rules, newRule(parties, a.spec.Declare(written.Result, first.Params), written.Result.Place))
			}
		}
	}
	return rules
}
