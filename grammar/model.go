package grammar

import (
	"context"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Model instantiates a Spec into a Store of its own. It is not safe for concurrent use. Bad input
// that only an instance reveals ends a call through limit.Abort, and leaves the Model usable.
type Model struct {
	spec  *Spec
	store *term.Store
	meter *limit.Meter
	work  int // operators and values computed so far

	bodies term.Table[term.ID]      // by name, checked or not
	marks  term.Table[mark]         // what the checks have found out
	thetas map[term.ID][]placedTerm // by name: those in its body that are still to be checked
	faulty map[term.ID]error        // the names that reach an error before their first step

	sets        map[*eventSet]term.ID
	setNames    map[term.ID]string
	guardPlaces map[term.Expr]syntax.Place

	conflicts, later map[term.Event][]term.Event
	races            map[[2]term.Event]bool
}

var _ term.Model = (*Model)(nil)

type placedTerm struct {
	id    term.ID
	place syntax.Place
}

// mark is a set of facts about a term.
type mark uint8

const (
	guarded      mark = 1 << iota // no name reaches itself from it without a step; the next two are known
	mayEnd                        // it may terminate before any step
	yields                        // what follows it in a sequence may take the first step
	ready                         // it is a name whose body has passed all the checks
	conflictFree                  // no two events that are written in it conflict
	eliminable                    // theta is defined on it
)

func (m *Model) mark(t term.ID, facts mark) { m.marks.Set(t, m.marks.Get(t)|facts) }

// NewModel returns a Model with a new Store. A nil meter has the default limits.
func (s *Spec) NewModel(meter *limit.Meter) *Model {
	if meter == nil {
		meter = limit.NewMeter(context.Background(), 0, nil)
	}
	return &Model{
		spec: s, store: term.NewStore(&s.sig), meter: meter,
		thetas: map[term.ID][]placedTerm{}, faulty: map[term.ID]error{},
		sets: map[*eventSet]term.ID{}, setNames: map[term.ID]string{}, guardPlaces: map[term.Expr]syntax.Place{},
		conflicts: map[term.Event][]term.Event{}, later: map[term.Event][]term.Event{}, races: map[[2]term.Event]bool{},
	}
}

// Store gives the owner of the Model's terms.
func (m *Model) Store() *term.Store { return m.store }

// Body gives the right-hand side of a Name. No name reaches itself from there without a step, and
// every Theta in it is defined.
func (m *Model) Body(name term.ID) term.ID {
	if m.marks.Get(name)&ready == 0 {
		m.checkGuarded(name)
		m.checkThetas(m.thetas[name])
		delete(m.thetas, name)
		m.mark(name, ready)
	}
	return m.bodies.Get(name)
}

// unfold is Body without the checks, which use it to follow names.
func (m *Model) unfold(name term.ID) term.ID {
	body := m.bodies.Get(name)
	if body == term.Nil {
		proc, args := m.store.NameParts(name)
		var thetas []placedTerm
		if body, thetas = m.instantiate(m.spec.bodies[proc], name, args); thetas != nil {
			m.thetas[name] = thetas
		}
		m.bodies.Set(name, body)
	}
	return body
}

// side instantiates and checks a term that is in no body.
func (m *Model) side(n *node) term.ID {
	t, thetas := m.instantiate(n, term.Nil, nil)
	m.checkGuarded(t)
	m.checkThetas(thetas)
	return t
}

// Term gives the Term of the Options, or Nil if there is none.
func (m *Model) Term() term.ID {
	if m.spec.term == nil {
		return term.Nil
	}
	return m.side(m.spec.term)
}

// Equation gives what a claim of the Spec states. A derivation relates its first term to its last,
// strongly only if every step does.
func (m *Model) Equation(c Claim) term.Equation {
	e := term.Equation{Left: m.side(c.first), Right: m.side(c.links[len(c.links)-1].term)}
	if slices.ContainsFunc(c.links, func(l link) bool { return l.relation != term.Strong }) {
		e.Relation = term.Branching
	}
	return e
}

// Derivation gives the steps of a claim of the Spec. Any but a Derive has one, which cites nothing.
func (m *Model) Derivation(c Claim) []Link {
	left := m.side(c.first)
	return convert(c.links, func(l link) Link {
		e := term.Equation{Left: left, Right: m.side(l.term), Relation: l.relation}
		left = e.Right
		return Link{e, slices.Clone(l.cites), l.place}
	})
}

// Effect gives, in a new slice, the variables' values after e.
func (m *Model) Effect(e term.Event, values []int64) []int64 {
	action, args := m.store.EventParts(e)
	return m.assign(slices.Clone(values), m.spec.effects[action], args, values)
}

// assign makes the assignments in result, reading the variables from before.
func (m *Model) assign(result []int64, assignments []assignment, env, before []int64) []int64 {
	for _, a := range assignments {
		v := &m.spec.sig.Variables[a.variable]
		result[a.variable] = a.value.within(&m.spec.sig, v.Sort, v.Name, env, before)
	}
	return result
}

// Blame gives err the place where the guard is written. A guard that a proof has put together
// takes the place of a written one that is part of it.
func (m *Model) Blame(guard term.ID, err error) error {
	seen := map[term.Expr]bool{}
	for queue := []term.Expr{m.store.GuardExpr(guard)}; len(queue) > 0; queue = queue[1:] {
		if place, written := m.guardPlaces[queue[0]]; written {
			return place.Errorf("%w", err)
		}
		if n := m.store.ExprNode(queue[0]); !seen[queue[0]] {
			seen[queue[0]] = true
			queue = append(queue, n.Operands[:n.Op.Arity()]...)
		}
	}
	return err
}

// Printer returns a Printer that writes a set by the name under which the model has used it.
func (m *Model) Printer() *Printer {
	p := NewPrinter(m.store)
	p.setNames = m.setNames
	return p
}

// brief writes a term for a message.
func (m *Model) brief(t term.ID) string {
	p := m.Printer()
	p.MaxLength = 80
	return p.Term(t)
}
