package check

import (
	"fmt"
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
		c.scope.mayReadState = true
		n.Test = c.typed(t.Test, boolSort)
		c.scope.mayReadState = false
	case t.Binding != nil:
		c.binder(n, *t.Binding)
	case t.Set != nil:
		n.Set = c.eventSet(t.Set)
	case t.Op == term.Rename:
		n.Actions = c.renaming(t.Actions)
	case t.Op == term.Communicate:
		n.Actions = c.communications(t.Actions)
	case t.Op == term.Allow:
		n.Actions = lists.Map(t.Actions, c.actionIndices)
	}
	if t.State != nil {
		n.State = c.dataState(t)
	}
	n.Operands = lists.Map(t.Operands, c.process)
	c.scope.popTo(outer)
	if t.Binding != nil {
		c.scope.ended = append(c.scope.ended, t.Binding.Name)
		c.warnOfCopies(t)
	}
	n.Spawns = spawns(n)
	return n
}

// chains gives the operator that joins the instances of a binder that is written with "@".
var chains = map[term.Op]term.Op{term.Sum: term.Choice, term.MergeAll: term.Merge, term.ParAll: term.Par}

func (c *checker) binder(n *tree.Node, written syntax.Binding) {
	n.Binder = &tree.Binder{Parameter: c.bindParameter(written), Kept: n.Op.Binds()}
	if n.Binder.Kept {
		n.Op = chains[n.Op]
	}
	switch sort := n.Binder.Sort; {
	case n.Op == term.Choice, n.Binder.Low != nil, isUnknown(sort):
	case n.Binder.Kept && sort.Kind != term.Int:
		c.errorf(written.Domain.Start(), "@merge and @par range over integers")
	case sort.NoHigh, sort.Kind == term.ListKind, sort.Kind == term.BagKind:
		c.errorf(written.Domain.Start(), "merge and par need a finite sort, and %s is infinite", sort.Name)
	}
}

// actionIndices finds actions, or gives nil after an error.
func (c *checker) actionIndices(names []syntax.Name) (actions []int64) {
	for _, name := range names {
		if event := c.event(&syntax.Call{Name: name}, true); event != nil {
			actions = append(actions, int64(event.Index))
		}
	}
	if len(actions) < len(names) {
		return nil
	}
	return actions
}

func (c *checker) renaming(written [][]syntax.Name) [][]int64 {
	c.distinct(lists.Map(written, func(pair []syntax.Name) syntax.Name { return pair[0] }), "renaming of")
	if c.in.Fileless {
		c.renamings = append(c.renamings, written...)
		return lists.Map(written, c.actionIndices)
	}
	return lists.Map(written, c.renamedPair)
}

func (c *checker) renamedPair(names []syntax.Name) []int64 {
	pair := c.matching(names...)
	if pair == nil {
		return nil
	}
	from, to := c.Sig.Actions[pair[0]], c.Sig.Actions[pair[1]]
	if !slices.EqualFunc(to.Params, from.Params, c.covers) {
		c.errorf(names[1].Place, "%s takes %s, but %s only %s; the new name must take all that the old one does",
			from.Name, describeParams(from.Params), to.Name, describeParams(to.Params))
	}
	return []int64{int64(pair[0]), int64(pair[1])}
}

func (c *checker) resolveCall(n *tree.Node, written *syntax.Call) {
	name := written.Name
	if label := c.forall[name.Text]; label != "" {
		n.Op, n.Variable = term.Var, label
		c.referToProcessVariable(name)
		c.arguments(written, nil)
		return
	}
	c.declareImplicitly(written, false)
	switch g := c.lookup(name, "an action or a process", anAction, aProcess); {
	case g == nil:
		n.Op = term.Delta
		c.skim(written.Args)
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
	case c.opaque[g.index] != nil:
		return c.opaqueEvent(g.index, spellAll(written.Args), written.Name.Place)
	default:
		return &tree.Call{Index: g.index, Args: c.arguments(written, c.Sig.Actions[g.index].Params), Place: written.Name.Place}
	}
}

func (c *checker) arguments(written *syntax.Call, sorts []term.Sort) []*tree.Expr {
	if len(written.Args) != len(sorts) {
		c.errorf(written.Name.Place, "%s takes %s, but has %d here", written.Name.Text, describeParams(sorts), len(written.Args))
		c.skim(written.Args)
		return []*tree.Expr{wrong(written.Name.Place)}
	}
	args := make([]*tree.Expr, len(sorts))
	for i := range sorts {
		args[i] = c.typed(written.Args[i], &sorts[i])
	}
	return args
}

func describeParams(sorts []term.Sort) string {
	if len(sorts) == 0 {
		return "no arguments"
	}
	return fmt.Sprintf("%s (%s)", countArguments(len(sorts)), strings.Join(lists.Map(sorts, typeName), ", "))
}

func countArguments(count int) string {
	if count == 1 {
		return "1 argument"
	}
	return fmt.Sprintf("%d arguments", count)
}

// fixedArguments computes the arguments of an event that mentions no parameter, and reports whether
// they are right.
func (c *checker) fixedArguments(event *tree.Call) (args []*tree.Expr, ok bool) {
	if event == nil || slices.ContainsFunc(event.Args, isWrong) {
		return nil, false
	}
	action := c.Sig.Actions[event.Index]
	for i, arg := range event.Args {
		args = append(args, c.fixedWithin(arg, action.Params[i], action.Name))
	}
	return args, !slices.ContainsFunc(args, isWrong)
}

func (c *checker) dataState(t *syntax.Term) *tree.DataState {
	state := &tree.DataState{Values: c.assignments(nil, t.State.Values, map[int]int{})}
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
