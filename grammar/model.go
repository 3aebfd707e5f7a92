package grammar

import (
	"context"

	"github.com/aptc-prover/aptc/grammar/internal/build"
	"github.com/aptc-prover/aptc/grammar/internal/guardedness"
	"github.com/aptc-prover/aptc/grammar/internal/theta"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Model instantiates a Spec into a Store of its own. It is not safe for concurrent use. Bad input
// that only an instance reveals ends a call through limit.Abort, and leaves the Model usable.
type Model struct {
	builder   *build.Builder
	relations *build.Relations
	recursion *guardedness.Checker
	thetas    *theta.Checker
	ready     term.Table[bool] // the names whose bodies have passed both checks
}

var _ term.SymbolicModel = (*Model)(nil)

// NewModel returns a Model with a new Store. A nil meter has the default limits.
func (s *Spec) NewModel(meter *limit.Meter) *Model {
	if meter == nil {
		meter = limit.NewMeter(context.Background(), 0, nil)
	}
	b := build.New(&s.checked, meter)
	return &Model{builder: b, relations: build.NewRelations(b), recursion: guardedness.New(b), thetas: theta.New(b)}
}

// Store gives the owner of the Model's terms.
func (m *Model) Store() *term.Store { return m.builder.Store }

// Body gives the right-hand side of a Name. No name reaches itself from there without a step, and
// every Theta in it is defined. That of a symbolic Name is an instance of that of the Generic one,
// and may be unguarded; so may what follows a condition on general constants.
func (m *Model) Body(name term.ID) term.ID {
	if !m.ready.Get(name) {
		if m.Store().Op(name) == term.Name && m.Store().IsSymbolic(name) {
			m.builder.Unfold(name)
		} else {
			m.recursion.Check(name)
		}
		m.thetas.Check(m.builder.Thetas[name])
		delete(m.builder.Thetas, name)
		m.ready.Set(name, true)
	}
	return m.builder.Built(name)
}

// side instantiates and checks a term that is in no body.
func (m *Model) side(n *tree.Node, args []term.Expr) term.ID {
	t, thetas := m.builder.Side(n, args)
	m.recursion.Check(t)
	m.thetas.Check(thetas)
	return t
}

// Term gives the Term of the Options, or Nil if there is none.
func (m *Model) Term() term.ID {
	if m.builder.Spec.Term == nil {
		return term.Nil
	}
	return m.side(m.builder.Spec.Term, nil)
}

// Instance gives an equation of the claim with values for its variables. It aborts where the values
// leave a theta undefined. They may hold no name and no theta.
func (m *Model) Instance(c Claim, e term.Equation, values map[term.ID]term.ID) term.Equation {
	e.Left, e.Right = m.Store().Substitute(e.Left, values), m.Store().Substitute(e.Right, values)
	m.thetas.CheckWithin(c.Place, e.Left, e.Right)
	return e
}

// Effect gives, in a new slice, the variables' values after e.
func (m *Model) Effect(e term.Event, values []int64) []int64 { return m.builder.Effect(e, values) }

// Assignments gives the variables' values after an event of the action with these arguments, as
// expressions that read the data state before it.
func (m *Model) Assignments(action int, args []term.Expr) []term.Expr {
	return m.builder.Assignments(action, args)
}

// BlameStuck gives the error, with its place, of a leaf that Store.Stuck reports.
func (m *Model) BlameStuck(leaf term.ID) error { return m.builder.BlameStuck(leaf) }

// Conflicts gives the events in declared conflict with e, ascending. Do not change the slice.
func (m *Model) Conflicts(e term.Event) []term.Event { return m.relations.Conflicts(e) }

// Later gives the events strictly after e in the order, ascending. Do not change the slice.
func (m *Model) Later(e term.Event) []term.Event { return m.relations.Later(e) }

// Race reports whether the two events race.
func (m *Model) Race(e, f term.Event) bool { return m.relations.Race(e, f) }

// Blame gives err the place where the guard is written.
func (m *Model) Blame(guard term.ID, err error) error { return m.builder.Blame(guard, err) }

// Printer returns a Printer that writes a set by the name under which the model has used it.
func (m *Model) Printer() *Printer { return m.builder.Printer() }
