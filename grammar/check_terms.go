package grammar

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (c *checker) process(t *syntax.Term) *node {
	n := &node{op: t.Op, place: t.Place}
	outer := len(c.scope.stack)
	switch {
	case t.Op == term.Name:
		c.resolveCall(n, t.Call)
	case t.Call != nil:
		n.call, n.shadow = c.event(t.Call, false), true
	case t.Test != nil:
		n.test = c.typed(t.Test, term.Bool, true)
	case t.Binding != nil:
		n.domain = c.domain(t.Binding.Domain)
		c.scope.push(t.Binding.Name.Text, n.domain.sort.Kind)
	case t.Op == term.Block, t.Op == term.Hide, t.Op == term.First:
		n.set = c.eventSet(t.Set)
	}
	if t.State != nil {
		n.state = c.dataState(t)
	}
	n.operands = convert(t.Operands, c.process)
	c.scope.popTo(outer)
	if t.Binding != nil {
		c.scope.ended = append(c.scope.ended, t.Binding.Name)
	}
	n.spawns = spawns(n)
	return n
}

func (c *checker) resolveCall(n *node, written *syntax.Call) {
	name := written.Name
	if c.forall[name.Text] {
		n.op, n.variable = term.Var, name.Text
		c.arguments(written, nil)
		return
	}
	c.declareImplicitly(written, false)
	switch g := c.lookup(name, "an action or a process", anAction, aProcess); {
	case g == nil:
		n.op = term.Delta
	case g.role == anAction:
		n.op, n.call = term.Step, c.event(written, false)
	default:
		n.call = &call{g.index, c.arguments(written, c.sig.Procs[g.index].Params), name.Place}
	}
}

// event checks the call of an action, and gives nil if there is no such action.
func (c *checker) event(written *syntax.Call, mayBeBare bool) *call {
	c.declareImplicitly(written, mayBeBare)
	g := c.lookup(written.Name, string(anAction), anAction)
	switch {
	case g == nil:
		return nil
	case mayBeBare && len(written.Args) == 0:
		return &call{index: g.index, place: written.Name.Place}
	default:
		return &call{g.index, c.arguments(written, c.sig.Actions[g.index].Params), written.Name.Place}
	}
}

func (c *checker) arguments(written *syntax.Call, sorts []term.Sort) []*expr {
	if len(written.Args) != len(sorts) {
		c.errorf(written.Name.Place, "%s takes %s, but has %d here", written.Name.Text, describeParams(sorts), len(written.Args))
		return []*expr{{kind: unknownKind}}
	}
	args := make([]*expr, len(sorts))
	for i, sort := range sorts {
		args[i] = c.typed(written.Args[i], sort.Kind, false)
	}
	return args
}

func describeParams(sorts []term.Sort) string {
	names := strings.Join(convert(sorts, func(s term.Sort) string { return s.Name }), ", ")
	switch len(sorts) {
	case 0:
		return "no arguments"
	case 1:
		return fmt.Sprintf("1 argument (%s)", names)
	default:
		return fmt.Sprintf("%d arguments (%s)", len(sorts), names)
	}
}

// fixedArguments gives the arguments of an event that mentions no parameter, and reports whether
// they are right.
func (c *checker) fixedArguments(event *call) (args []int64, ok bool) {
	if event == nil || slices.ContainsFunc(event.args, func(x *expr) bool { return x.kind == unknownKind }) {
		return nil, false
	}
	ok = c.try(func() { args = event.eventArguments(&c.sig, nil) })
	return args, ok
}

// declareImplicitly makes an unknown name an action, where there is no file to declare it. Its
// first event settles the types of its arguments.
func (c *checker) declareImplicitly(written *syntax.Call, mayBeBare bool) {
	if !c.in.fileless {
		return
	}
	if c.globals[written.Name.Text] == nil {
		c.declareGlobal(written.Name, anAction, len(c.sig.Actions))
		c.addAction(written.Name.Text, nil)
	}
	g := c.globals[written.Name.Text]
	if g.progress == checked || mayBeBare && len(written.Args) == 0 {
		return
	}
	g.progress = checked
	c.sig.Actions[g.index].Params = convert(written.Args, func(arg *syntax.Expr) term.Sort {
		switch kind := c.expression(arg, false).kind; kind {
		case term.Bool:
			return boolSort
		case term.Symbol:
			return term.Sort{Name: "Value", Kind: kind}
		default:
			return term.Sort{Name: rangeText(math.MinInt64, math.MaxInt64), Kind: kind, Low: math.MinInt64, High: math.MaxInt64}
		}
	})
}

// completeImplicitSorts lets the actions that declareImplicitly made take every named value.
func (c *checker) completeImplicitSorts() {
	all := make([]int64, len(c.sig.Symbols))
	for i := range all {
		all[i] = int64(i)
	}
	for _, action := range c.sig.Actions {
		for i, sort := range action.Params {
			if sort.Kind == term.Symbol {
				action.Params[i].Members = all
			}
		}
	}
}

func (c *checker) checkSets() {
	for _, d := range c.in.Sets {
		if g := c.globals[d.Name.Text]; g.role == aSet {
			c.namedSet(g, d.Name)
		}
	}
}

func (c *checker) namedSet(g *global, use syntax.Name) *eventSet {
	c.define(&g.declared, use, func() {
		set := c.eventSet(c.in.Sets[g.index].Set)
		for _, event := range set.events {
			c.fixedArguments(event)
		}
		g.set = &eventSet{name: use.Text, parts: []*eventSet{set}}
	})
	if g.set == nil {
		return new(eventSet)
	}
	return g.set
}

func (c *checker) eventSet(written syntax.Set) *eventSet {
	set := new(eventSet)
	for _, name := range written.Names {
		if g := c.globals[name.Text]; c.in.fileless || g != nil && g.role == anAction {
			c.errorf(name.Place, "%s is not a set; list events in braces: {%[1]s}", name.Text)
		} else if g := c.lookup(name, string(aSet), aSet); g != nil {
			set.parts = append(set.parts, c.namedSet(g, name))
		}
	}
	for _, member := range written.Events {
		if g := c.globals[member.Name.Text]; g != nil && g.role == aSet && len(member.Args) == 0 {
			set.parts = append(set.parts, c.namedSet(g, member.Name))
		} else if event := c.event(member, true); event != nil {
			set.events = append(set.events, event)
			set.open = set.open || event.isOpen()
		}
	}
	if len(written.Events) > 0 {
		return set
	}
	if len(set.parts) == 1 {
		return set.parts[0]
	}
	set.name = strings.Join(convert(written.Names, func(n syntax.Name) string { return n.Text }), " + ")
	return set
}

func (c *checker) dataState(t *syntax.Term) *dataState {
	state := &dataState{values: c.assignments(t.State.Values, map[int]bool{}, false)}
	for _, message := range t.State.Mail {
		switch event := c.event(message, false); {
		case event == nil:
		case t.Op == term.First:
			c.errorf(event.place, "the state of @first holds no mail")
		case c.sig.Actions[event.index].Sends == term.NoMailbox:
			c.errorf(event.place, "%s sends to no mailbox, so it is no message", message.Name.Text)
		default:
			state.mail = append(state.mail, event)
		}
	}
	return state
}
