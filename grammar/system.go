package grammar

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// An imported transition system Sys is two processes: Sys_state(n) for each state, and Sys for the
// initial one. The body of the first is a choice whose operands are the labels, each checked once,
// with a table that says which of them an instance has.

type system struct {
	*aut.System
	name syntax.Name
}

// stateTable holds the transitions of a system by ascending source.
type stateTable struct {
	proc        int
	transitions []aut.Transition
}

func (s system) stateName() syntax.Name {
	return syntax.Name{Text: s.name.Text + "_state", Place: s.name.Place}
}

// declarations gives the two processes. checkSystems replaces the body of the second.
func (s system) declarations() []syntax.ProcDecl {
	place := s.name.Place
	number := func(n uint32) *syntax.Expr { return &syntax.Expr{Op: term.ExprInt, Number: int64(n), Place: place} }
	initial := &syntax.Call{Name: s.stateName(), Args: []*syntax.Expr{number(s.Initial)}}
	state := syntax.Binding{Name: syntax.Name{Text: "state number", Place: place}, Domain: syntax.Domain{Low: number(0), High: number(s.States - 1)}}
	return []syntax.ProcDecl{
		{Name: s.name, Body: &syntax.Term{Op: term.Name, Call: initial, Place: place}},
		{Name: s.stateName(), Params: []syntax.Binding{state}, Body: &syntax.Term{Op: term.Delta, Place: place}},
	}
}

func (c *checker) checkSystems() {
	for _, s := range c.in.systems {
		g := c.globals[s.stateName().Text]
		if g.role != aProcess || g.place != s.name.Place {
			continue // the clash has been reported
		}
		c.errs.Add(s.CheckTermination())
		table := &stateTable{g.index, slices.Clone(s.Transitions)}
		slices.SortStableFunc(table.transitions, func(a, b aut.Transition) int { return cmp.Compare(a.From, b.From) })
		labels := convert(s.Labels, func(l aut.Label) *node { return c.label(s, l) })
		c.bodies[g.index] = &node{op: term.Choice, operands: labels, table: table, place: s.name.Place}
	}
}

// label gives the events of a label in parallel, tau, or eps for termination.
func (c *checker) label(s system, l aut.Label) *node {
	if l.Is(aut.Terminate) {
		return &node{op: term.Eps, place: l.Place}
	}
	events := l.Events()
	if len(events) == 0 || l.Is(aut.Internal) && c.silentI(s) {
		return &node{op: term.Step, place: l.Place}
	}
	return &node{op: term.Par, place: l.Place, operands: convert(events, func(event string) *node { return c.labelEvent(event, l.Place) })}
}

// silentI settles the label i. It is the model's action, if there is one of that name, unless the
// file writes that action in another way, as "aptc lts --silent i" does.
func (c *checker) silentI(s system) bool {
	silence, place := s.SilenceOfI()
	if g := c.globals[aut.Internal]; g == nil || g.role != anAction {
		if silence != aut.Silent {
			c.errorf(place, "i may be an action or the silent step here; declare act i; and, if it is silent, write hide({i}, %s)", s.name.Text)
		}
		return true
	}
	if silence != aut.Silent {
		return false
	}
	if s.SetsActionIApart() {
		return true
	}
	c.remark(place, "i is read as the model's action, though this file seems to mean the silent step; if it does, write hide({i}, %s)", s.name.Text)
	return false
}

func (c *checker) labelEvent(event string, place syntax.Place) *node {
	n := &node{op: term.Step, place: place}
	action, args, ok := aut.Call(event)
	if n.shadow = ok && action == "shadow" && len(args) == 1; n.shadow {
		action, args, ok = aut.Call(args[0])
	}
	if !ok {
		c.errorf(place, "%.80q is not an event; write an action, or one with arguments: put(d1, 0)", event)
		return n
	}
	if c.globals[action] == nil && c.data[action] == nil {
		advice := "; declare it with act in the model"
		c.errorf(place, "%.80s is not declared as an action%s", action, cmp.Or(source.Suggest(action, c.namesOf([]role{anAction})), advice))
		return n
	}
	n.call = c.event(&syntax.Call{
		Name: syntax.Name{Text: action, Place: place},
		Args: convert(args, func(arg string) *syntax.Expr { return literal(arg, place) }),
	}, false)
	c.fixedArguments(n.call)
	return n
}

// literal reads a number or a Boolean, and takes anything else for a name.
func literal(text string, place syntax.Place) *syntax.Expr {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return &syntax.Expr{Op: term.ExprInt, Number: n, Place: place}
	}
	if n := slices.Index([]string{"false", "true"}, text); n >= 0 {
		return &syntax.Expr{Op: term.ExprBool, Number: int64(n), Place: place}
	}
	return &syntax.Expr{Op: term.ExprVariable, Name: text, Place: place}
}

// systemState builds the body of the state that is the instance's argument.
func (in *instance) systemState(n *node) piece {
	state, all := uint32(in.env[0]), n.table.transitions
	first, _ := slices.BinarySearchFunc(all, state, func(t aut.Transition, state uint32) int { return cmp.Compare(t.From, state) })
	whole := term.Nil
	for _, t := range all[first:] {
		if t.From != state {
			break
		}
		label := n.operands[t.Label]
		summand := in.labelTerm(label)
		if label.op != term.Eps {
			summand = in.store.Make(term.Seq, summand, in.store.Name(n.table.proc, int64(t.To)))
		}
		whole = in.extend(term.Choice, whole, summand)
	}
	if whole == term.Nil {
		whole = term.DeltaID
	}
	return piece{id: whole}
}

// labelTerm gives the term of a label. Its events in parallel are its one step, and stored
// certificates rest on that form. Events that race are not, though a communication can put them in
// one step, so that step is made directly.
func (in *instance) labelTerm(label *node) term.ID {
	if label.op != term.Par || !in.spec.sig.HasRaces {
		return in.build(label).id
	}
	bag := convert(label.operands, func(n *node) term.Event { return in.store.Events(in.leaf(n))[0] })
	slices.Sort(bag)
	if !in.holdsRace(bag) {
		return in.build(label).id
	}
	return in.store.Step(slices.DeleteFunc(slices.Clone(bag), func(e term.Event) bool {
		_, present := slices.BinarySearch(bag, e.Real())
		return e.IsShadow() && present // a shadow vanishes beside its event
	})...)
}

// holdsRace reports whether two events of a bag race.
func (in *instance) holdsRace(bag []term.Event) bool {
	races := &in.spec.races
	var earlier []int
	for _, e := range bag {
		classes := races.holding(in.store, e)
		if in.spend(len(earlier)); races.joins(classes, earlier) {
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
