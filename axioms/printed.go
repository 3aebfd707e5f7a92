package axioms

import (
	"embed"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

//go:embed printed/*.laws
var printedTables embed.FS

// Book compiles the laws as the book prints them, the unsound ones too. They are for the audit:
// the kernel accepts none of them. A name is unique within its table, and a Reason says how the
// printed law was read.
func Book() []*Law {
	var laws []*Law
	for _, path := range []string{"printed/core.laws", "printed/guards.laws"} {
		laws = append(laws, embedded(Parse(path, embedded(printedTables.ReadFile(path))))...)
	}
	for _, law := range laws {
		law.Name = strings.ReplaceAll(law.Name, "_", " ")
	}
	return laws
}

func (c *Context) before(a, b term.ID) bool {
	e, aIsEvent := c.event(a)
	f, bIsEvent := c.event(b)
	return aIsEvent && bIsEvent && slices.Contains(c.model.Later(e), f)
}

// weakestPrecondition tries every data state, so it suits only small models.
func (c *Context) weakestPrecondition(step, guard term.ID) term.ID {
	e, isEvent := c.event(step)
	if !isEvent && step != term.TauID || c.store.IsSymbolic(step) || !c.logic.Decides(guard) {
		return term.Nil
	}
	if !isEvent {
		return guard
	}
	if action, _ := c.store.EventParts(e); !c.sig.Actions[action].HasEffect {
		return guard
	}
	wanted, result := c.logic.Of(guard), logic.False
	for untried := logic.True; untried != logic.False; {
		c.meter.Tick()
		values := c.logic.Example(untried)
		point := c.exactly(values)
		if c.logic.Holds(wanted, c.model.Effect(e, values)) {
			result = c.logic.Or(result, point)
		}
		untried = c.logic.And(untried, c.logic.Not(point))
	}
	return c.logic.Guard(result)
}

// exactly gives the set of one data state.
func (c *Context) exactly(values []int64) logic.Pred {
	point := logic.True
	for i, value := range values {
		test := term.ExprNode{Op: term.ExprEqual, Operands: [3]term.Expr{
			c.store.Expr(term.ExprNode{Op: term.ExprVariable, Number: int64(i)}),
			c.store.Expr(term.ExprNode{Op: term.ExprInt, Number: value}),
		}}
		point = c.logic.And(point, c.logic.Of(c.store.Guard(c.store.Expr(test))))
	}
	return point
}

// embedded passes on a result that can fail only if the build is broken.
func embedded[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}
