package shape

import (
	"iter"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file compares and replaces the data of terms that are otherwise the same.

// Difference is a term with slots, and two lists of values for those.
type Difference struct {
	Template term.ID
	Slots    []term.Expr
	From, To []term.Expr
}

func (d *Difference) slot(s *term.Store, from, to term.Expr) term.Expr {
	if from == to {
		return from
	}
	for i, slot := range d.Slots {
		if d.From[i] == from && d.To[i] == to {
			return slot
		}
	}
	slot := s.Parameter("?"+strconv.Itoa(len(d.Slots)), s.TypeOf(from))
	d.Slots, d.From, d.To = append(d.Slots, slot), append(d.From, from), append(d.To, to)
	return slot
}

// Assign gives the map from each of the parameters to its value.
func Assign(parameters, values []term.Expr) map[term.Expr]term.Expr {
	with := make(map[term.Expr]term.Expr, len(parameters))
	for i, x := range parameters {
		with[x] = values[i]
	}
	return with
}

func (h *Shaper) replace(given []term.Expr, d Difference) kernel.Theorem {
	if len(d.Slots) == 0 {
		return h.Same(d.Template)
	}
	return h.Granting(given, calc.Must(h.Kernel.Replace(d.Template, d.Slots, d.From, d.To)))
}

// hasData reports whether MapData reaches all the data of a leaf with this root, each item on its own.
func hasData(op term.Op) bool {
	return op == term.Step || op == term.Name || op == term.State || op == term.Guard || op == term.Span
}

// isLoose reports whether x means the same wherever it stands beneath these binders.
func (h *Shaper) isLoose(x term.Expr, bound []term.Expr) bool {
	return !h.Store.ReadsState(x) && !slices.ContainsFunc(h.Store.FreeIn(x), func(v term.Expr) bool { return slices.Contains(bound, v) })
}

func (h *Shaper) boundIn(t term.ID, bound []term.Expr) []term.Expr {
	if op, left, _ := h.Store.Split(t); op.Binds() {
		return append(slices.Clip(bound), h.Store.Bound(left))
	}
	return bound
}

// simplify replaces the data of t by its simplest form.
func (h *Shaper) simplify(given []term.Expr, t term.ID) kernel.Theorem {
	s := h.Store
	var d Difference
	var abstract func(t term.ID, bound []term.Expr) term.ID
	abstract = func(t term.ID, bound []term.Expr) term.ID {
		switch op, left, right := s.Split(t); {
		case !s.IsSymbolic(t) || op == term.Theta || op == term.Unless:
			return t
		case hasData(op):
			h.Meter.Tick()
			return s.MapData(t, func(x term.Expr) term.Expr {
				if !s.IsOpen(x) || !h.isLoose(x, bound) {
					return x
				}
				return d.slot(s, x, h.Reasoner().Simplify(given, x))
			})
		case op.IsLeaf():
			return t
		default:
			return s.Make(op, abstract(left, bound), abstract(right, h.boundIn(t, bound)))
		}
	}
	if d.Template = abstract(t, nil); s.Instantiate(d.Template, Assign(d.Slots, d.From)) != t {
		return h.Same(t)
	}
	return h.replace(given, d)
}

// Tidy gives t == t with its data in the simplest form, and without the guards that are then decided.
func (h *Shaper) Tidy(given []term.Expr, t term.ID) kernel.Theorem {
	p := h.simplify(given, t)
	return h.Then(p, h.sweep(p.Right()))
}

func (h *Shaper) sweep(t term.ID) kernel.Theorem {
	h.Meter.Tick()
	op, left, right := h.Store.Split(t)
	switch {
	case op.IsLeaf() || op == term.Theta || op == term.Unless || op == term.Scope:
		return h.Same(t)
	case op == term.Choice:
		p := h.MapSum(t, h.sweep)
		return h.Then(p, h.Rearrange(p.Right(), h.Store.Sum(h.Store.Summands(nil, p.Right()))))
	case op.IsBinary():
		p, _ := h.byLaw(h.Within(t, h.sweep(left), h.sweep(right)), "A7", "A8")
		return p
	default:
		return h.InRight(t, h.sweep(right))
	}
}

// Equate gives the means to prove a == b, if they differ only in data that the conditions make equal.
// Otherwise it gives nil.
func (h *Shaper) Equate(given []term.Expr, a, b term.ID) func() kernel.Theorem {
	s := h.Store
	d, ok := h.Differ(a, b, func(x, y term.Expr) bool { return h.Reasoner().Entails(given, s.Equal(x, y)) })
	if !ok || s.Instantiate(d.Template, Assign(d.Slots, d.From)) != a || s.Instantiate(d.Template, Assign(d.Slots, d.To)) != b {
		return nil
	}
	return func() kernel.Theorem { return h.replace(given, d) }
}

// MustEquate is Equate for terms that the search has seen to be equal. It gives up if the facts about data fall short.
func (h *Shaper) MustEquate(given []term.Expr, a, b term.ID) kernel.Theorem {
	same := h.Equate(given, a, b)
	if same == nil {
		limit.Abort(limit.Reachedf("two spellings of a state are not shown to have equal data"))
	}
	return same()
}

// Differ gives the Difference of two terms, if that is in their data alone, and passes the test.
func (h *Shaper) Differ(a, b term.ID, agree func(x, y term.Expr) bool) (Difference, bool) {
	c := comparison{Shaper: h, agree: agree}
	c.Template = c.terms(a, b, nil)
	return c.Difference, c.Template != term.Nil
}

type comparison struct {
	*Shaper
	Difference
	agree func(x, y term.Expr) bool
}

// terms gives the template of both, or Nil.
func (c *comparison) terms(a, b term.ID, bound []term.Expr) term.ID {
	s := c.Store
	op, left, right := s.Split(a)
	switch c.Meter.Tick(); {
	case a == b:
		return a
	case op != s.Op(b) || op == term.Theta || op == term.Unless:
		return term.Nil
	case op.IsLeaf():
		return c.leaves(a, b, bound)
	}
	l := c.terms(left, s.Left(b), bound)
	if l == term.Nil && left != term.Nil {
		return term.Nil
	}
	if r := c.terms(right, s.Right(b), c.boundIn(a, bound)); r != term.Nil {
		return s.Make(op, l, r)
	}
	return term.Nil
}

func (c *comparison) leaves(a, b term.ID, bound []term.Expr) term.ID {
	for others := range c.Alignments(a, b) {
		before, alike := c.Difference, true
		template := c.Store.MapData(a, func(x term.Expr) term.Expr {
			if alike {
				x, alike = c.exprs(x, others[0], bound)
			}
			others = others[1:]
			return x
		})
		if alike {
			return template
		}
		c.Difference = before
	}
	return term.Nil
}

func (c *comparison) exprs(x, y term.Expr, bound []term.Expr) (term.Expr, bool) {
	s := c.Store
	if x == y || s.TypeOf(x) != s.TypeOf(y) {
		return x, x == y
	}
	if c.isLoose(x, bound) && c.isLoose(y, bound) {
		return c.slot(s, x, y), c.agree(x, y)
	}
	m, n := s.ExprNode(x), s.ExprNode(y)
	alike := m.Op == n.Op && m.Number == n.Number && !m.Op.Binds()
	for i := 0; alike && i < m.Op.Arity(); i++ {
		m.Operands[i], alike = c.exprs(m.Operands[i], n.Operands[i], bound)
	}
	return s.Expr(m), alike
}

// DataOf lists the data of a leaf, in the order of Store.MapData.
func (h *Shaper) DataOf(leaf term.ID) (data []term.Expr) {
	h.Store.MapData(leaf, func(x term.Expr) term.Expr {
		data = append(data, x)
		return x
	})
	return data
}

// Alignments yields the data of b in the places of DataOf(a), for some of the ways in which the
// events of the two leaves can be paired.
func (h *Shaper) Alignments(a, b term.ID) iter.Seq[[]term.Expr] {
	return func(yield func([]term.Expr) bool) {
		s := h.Store
		switch op := s.Op(a); {
		case op != s.Op(b) || !hasData(op):
		case op == term.Step:
			h.pairings(nil, s.Events(a), s.Events(b), yield)
		case op == term.State:
			_, mail := s.StateParts(a)
			_, otherMail := s.StateParts(b)
			h.pairings(s.StateValues(b), mail, otherMail, yield)
		case op == term.Name:
			proc, _ := s.NameParts(a)
			if other, _ := s.NameParts(b); other == proc {
				yield(s.NameArguments(b))
			}
		case op == term.Guard || s.Bound(a) == s.Bound(b):
			yield(h.DataOf(b))
		}
	}
}

func (h *Shaper) pairings(start []term.Expr, events, others []term.Event, yield func([]term.Expr) bool) {
	kind := func(e term.Event) int {
		action, _ := h.Store.EventParts(e)
		return 2*action + int(e-e.Real())
	}
	fits := func(e, f term.Event) bool { return kind(e) == kind(f) }
	tries := 200
	var pair func(data []term.Expr, events, others []term.Event) bool
	pair = func(data []term.Expr, events, others []term.Event) bool {
		if len(events) == 0 {
			return yield(data)
		}
		same := slices.Index(others, events[0])
		for n := range len(others) {
			i := (max(same, 0) + n) % len(others) // the very same event first
			if !fits(events[0], others[i]) || slices.Contains(others[:i], others[i]) {
				continue
			}
			if tries--; tries < 0 || !pair(slices.Concat(data, h.Store.Arguments(others[i])), events[1:], slices.Concat(others[:i], others[i+1:])) {
				return false
			}
		}
		return true
	}
	if len(events) == len(others) {
		pair(start, events, others)
	}
}
