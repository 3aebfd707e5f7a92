package check

import (
	"math"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file declares what a term on the command line uses, where there is no file to do so.

// declareImplicitly makes an unknown name an action. Its first event settles the types of its arguments.
func (c *checker) declareImplicitly(written *syntax.Call, mayBeBare bool) {
	if !c.in.Fileless {
		return
	}
	if c.globals[written.Name.Text] == nil {
		c.declareGlobal(written.Name, anAction, len(c.Sig.Actions))
		c.addAction(written.Name, nil)
	}
	g := c.globals[written.Name.Text]
	if g.progress == checked || mayBeBare && len(written.Args) == 0 {
		return
	}
	g.progress = checked
	c.Sig.Actions[g.index].Params = lists.Map(written.Args, func(arg *syntax.Expr) term.Sort {
		switch sort := *c.expression(arg, nil).Type; sort.Kind {
		case term.Int:
			return term.Sort{Name: tree.RangeText(math.MinInt64, math.MaxInt64), Low: math.MinInt64, High: math.MaxInt64}
		case term.Symbol:
			return term.Sort{Name: "Value", Kind: term.Symbol}
		default:
			return tree.TypeOf(sort)
		}
	})
}

// completeImplicitSorts lets the actions that declareImplicitly made take every named value. One that
// has no event takes the arguments of the action that is renamed to it or from it, or of another in its rule of comm.
func (c *checker) completeImplicitSorts() {
	for more, pairs := true, c.linkedActions(); more; {
		more = false
		for _, pair := range pairs {
			from, to := c.globals[pair[0].Text], c.globals[pair[1].Text]
			if to.progress == checked {
				from, to = to, from
			}
			if from.progress == checked && to.progress != checked && from.role == anAction {
				c.Sig.Actions[to.index].Params, to.progress, more = c.Sig.Actions[from.index].Params, checked, true
			}
		}
	}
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
	for _, pair := range c.renamings {
		c.renamedPair(pair)
	}
	for _, rule := range c.commRules {
		c.communication(rule)
	}
}
