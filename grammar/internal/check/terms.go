package check

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (c *checker) process(t *syntax.Term) *tree.Node {
	n := &tree.Node{Op: t.Op, Place: t.Place}
	outer := len(c.scope.stack)
	switch {
	case t.Op == term.Name:
		c.resolveCall(n, t.Call)
	case t.Call != nil:
		n.Call, n.Shadow = c.event(t.Call, false), true
	case t.Test != nil:
		n.Test = c.typed(t.Test, term.Bool, true)
	case t.Binding != nil:
		n.Domain = c.domain(t.Binding.Domain)
		c.scope.push(t.Binding.Name.Text, n.Domain.Sort.Kind)
	case t.Op == term.Block, t.Op == term.Hide, t.Op == term.First:
		n.Set = c.eventSet(t.Set)
	}
	if t.State != nil {
		n.State = c.dataState(t)
	}
	n.Operands = lists.Map(t.Operands, c.process)
	c.scope.popTo(outer)
	if t.Binding != nil {
		c.scope.ended = append(c.scope.ended, t.Binding.Name)
	}
	n.Spawns = spawns(n)
	return n
}

func (c *checker) resolveCall(n *tree.Node, written *syntax.Call) {
	name := written.Name
	if c.forall[name.Text] {
		n.Op, n.Variable = term.Var, name.Text
		c.arguments(written, nil)
		return
	}
	c.declareImplicitly(written, false)
	switch g := c.lookup(name, "an action or a process", anAction, aProcess); {
	case g == nil:
		n.Op = term.Delta
	case g.role == anAction:
		n.Op, n.Call = term.Step, c.event(written, false)
	default:
		n.Call = &tree.Call{Index: g.index, Args: c.arguments(written, c.Sig.Procs[g.index].Params), Place: name.Place}
	}
}

// event checks the call of an action, and gives nil if there is no such action.
func (c *checker) event(written *syntax.Call, mayBeBare bool) *tree.Call {
	c.declareImplicitly(written, mayBeBare)
	g := c.lookup(written.Name, string(anAction), anAction)
	switch {
	case g == nil:
		return nil
	case mayBeBare && len(written.Args) == 0:
		return &tree.Call{Index: g.index, Place: written.Name.Place}
	default:
		return &tree.Call{Index: g.index, Args: c.arguments(written, c.Sig.Actions[g.index].Params), Place: written.Name.Place}
	}
}

func (c *checker) arguments(written *syntax.Call, sorts []term.Sort) []*tree.Expr {
	if len(written.Args) != len(sorts) {
		c.errorf(written.Name.Place, "%s takes %s, but has %d here", written.Name.Text, describeParams(sorts), len(written.Args))
		return []*tree.Expr{{Kind: unknownKind}}
	}
	args := make([]*tree.Expr, len(sorts))
	for i, sort := range sorts {
		args[i] = c.typed(written.Args[i], sort.Kind, false)
	}
	return args
}

func describeParams(sorts []term.Sort) string {
	names := strings.Join(lists.Map(sorts, func(s term.Sort) string { return s.Name }), ", ")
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
func (c *checker) fixedArguments(event *tree.Call) (args []int64, ok bool) {
	if event == nil || slices.ContainsFunc(event.Args, func(x *tree.Expr) bool { return x.Kind == unknownKind }) {
		return nil, false
	}
	ok = c.try(func() { args = event.EventArguments(&c.Sig, nil) })
	return args, ok
}

// declareImplicitly makes an unknown name an action, where there is no file to declare it. Its
// first event settles the types of its arguments.
func (c *checker) declareImplicitly(written *syntax.Call, mayBeBare bool) {
	if !c.in.Fileless {
		return
	}
	if c.globals[written.Name.Text] == nil {
		c.declareGlobal(written.Name, anAction, len(c.Sig.Actions))
		c.addAction(written.Name.Text, nil)
	}
	g := c.globals[written.Name.Text]
	if g.progress == checked || mayBeBare && len(written.Args) == 0 {
		return
	}
	g.progress = checked
	c.Sig.Actions[g.index].Params = lists.Map(written.Args, func(arg *syntax.Expr) term.Sort {
		switch kind := c.expression(arg, false).Kind; kind {
		case term.Bool:
			return boolSort
		case term.Symbol:
			return term.Sort{Name: "Value", Kind: kind}
		default:
			return term.Sort{Name: tree.RangeText(math.MinInt64, math.MaxInt64), Kind: kind, Low: math.MinInt64, High: math.MaxInt64}
		}
	})
}

// completeImplicitSorts lets the actions that declareImplicitly made take every named value.
func (c *checker) completeImplicitSorts() {
	all := make([]int64, len(c.Sig.Symbols))
	for i := range all {
		all[i] = int64(i)
	}
	for _, action := range c.Sig.Actions {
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

func (c *checker) namedSet(g *global, use syntax.Name) *tree.EventSet {
	c.define(&g.declared, use, func() {
		set := c.eventSet(c.in.Sets[g.index].Set)
		for _, event := range set.Events {
			c.fixedArguments(event)
		}
		g.set = &tree.EventSet{Name: use.Text, Parts: []*tree.EventSet{set}}
	})
	if g.set == nil {
		return new(tree.EventSet)
	}
	return g.set
}

func (c *checker) eventSet(written syntax.Set) *tree.EventSet {
	set := new(tree.EventSet)
	for _, name := range written.Names {
		if g := c.globals[name.Text]; c.in.Fileless || g != nil && g.role == anAction {
			c.errorf(name.Place, "%s is not a set; list events in braces: {%[1]s}", name.Text)
		} else if g := c.lookup(name, string(aSet), aSet); g != nil {
			set.Parts = append(set.Parts, c.namedSet(g, name))
		}
	}
	for _, member := range written.Events {
		if g := c.globals[member.Name.Text]; g != nil && g.role == aSet && len(member.Args) == 0 {
			set.Parts = append(set.Parts, c.namedSet(g, member.Name))
		} else if event := c.event(member, true); event != nil {
			set.Events = append(set.Events, event)
			set.Open = set.Open || event.IsOpen()
		}
	}
	if len(written.Events) > 0 {
		return set
	}
	if len(set.Parts) == 1 {
		return set.Parts[0]
	}
	set.Name = strings.Join(lists.Map(written.Names, func(n syntax.Name) string { return n.Text }), " + ")
	return set
}

func (c *checker) dataState(t *syntax.Term) *tree.DataState {
	state := &tree.DataState{Values: c.assignments(t.State.Values, map[int]bool{}, false)}
	for _, message := range t.State.Mail {
		switch event := c.event(message, false); {
		case event == nil:
		case t.Op == term.First:
			c.errorf(event.Place, "the state of @first holds no mail")
		case c.Sig.Actions[event.Index].Sends == term.NoMailbox:
			c.errorf(event.Place, "%s sends to no mailbox, so it is no message", message.Name.Text)
		default:
			state.Mail = append(state.Mail, event)
		}
	}
	return state
}
