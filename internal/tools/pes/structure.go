// Package pes decides step, pomset, hp and hhp bisimilarity on the prime event structures of terms
// over events, "+", "." and "||". Here "||" is free concurrency: neither side waits for the other.
//
// The prime event structure of x . y has a copy of y for each way in which x can finish, so it may
// be exponentially larger than the term. A configuration holds one copy at most of each written
// event, and so is kept as a set of written events: one machine word. Equal operands of "+" and
// "||" can be exchanged, and the deciders visit one configuration for many that differ only so.
package pes

import (
	"cmp"
	"fmt"
	"iter"
	"math/bits"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// MaxEvents bounds the events written in one side, with names unfolded.
const MaxEvents = 64

// Unsupported is the error for a term that has no event structure here.
type Unsupported struct{ What string }

func (u *Unsupported) Error() string {
	return "event structures are built only for recursion-free terms over events, +, . and ||, and this has " + u.What
}

// events is a set of written events, by their positions from left to right.
type events uint64

func only(e int) events { return 1 << e }

func (s events) has(e int) bool { return s&only(e) != 0 }

func (s events) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for ; s != 0 && yield(bits.TrailingZeros64(uint64(s))); s &= s - 1 {
		}
	}
}

// shape is a term with nested uses of one operator flattened, and the operands of "+" and "||"
// sorted. Shapes with the same text have isomorphic event structures.
type shape struct {
	op    term.Op
	parts []*shape
	text  string
	size  int
}

var separators = map[term.Op]string{term.Choice: " + ", term.Seq: " . ", term.Par: " || "}

func compose(op term.Op, operands []*shape) *shape {
	if len(operands) == 1 {
		return operands[0]
	}
	s := &shape{op: op}
	for _, operand := range operands {
		if s.size += operand.size; operand.op == op {
			s.parts = append(s.parts, operand.parts...)
		} else {
			s.parts = append(s.parts, operand)
		}
	}
	if op != term.Seq {
		slices.SortFunc(s.parts, func(a, b *shape) int { return strings.Compare(a.text, b.text) })
	}
	texts := make([]string, len(s.parts))
	for i, part := range s.parts {
		if texts[i] = part.text; part.parts != nil && part.op != term.Seq {
			texts[i] = "(" + part.text + ")"
		}
	}
	s.text = strings.Join(texts, separators[op])
	return s
}

// restricted gives the shape of the chosen events, where the events of s start at position 0.
func (s *shape) restricted(chosen events) *shape {
	if s.parts == nil {
		return s
	}
	var parts []*shape
	for _, part := range s.parts {
		if chosen&(only(part.size)-1) != 0 {
			parts = append(parts, part.restricted(chosen))
		}
		chosen >>= part.size
	}
	return compose(s.op, parts)
}

// reader turns one term into a shape. The limit on events keeps a shared term from being walked for long.
type reader struct {
	model   term.Model
	printer *grammar.Printer
	meter   *limit.Meter
	open    map[term.ID]bool // the names being unfolded
	count   int
}

func (r *reader) read(t term.ID, depth int) *shape {
	const maxDepth = 10_000
	if r.meter.Tick(); r.count >= MaxEvents || depth > maxDepth {
		limit.Abort(limit.Reachedf("a side has more than %d events, the limit for event structures", MaxEvents))
	}
	store := r.model.Store()
	switch op, left, right := store.Split(t); {
	case op == term.Choice || op == term.Seq || op == term.Par:
		return compose(op, []*shape{r.read(left, depth+1), r.read(right, depth+1)})
	case op == term.Sum || op == term.ParAll:
		return r.read(r.writtenOut(t), depth+1)
	case op.IsLeaf() && store.IsSymbolic(t):
		if model, ok := r.model.(term.SymbolicModel); ok && store.Stuck(t) != nil {
			limit.Abort(model.BlameStuck(t))
		}
		limit.Abort(&Unsupported{"data without a value in " + r.printer.Term(t)})
	case op == term.Name && r.open[t]:
		limit.Abort(&Unsupported{"recursion through " + r.printer.Term(t)})
	case op == term.Name:
		r.open[t] = true
		defer delete(r.open, t)
		return r.read(r.model.Body(t), depth+1)
	case op == term.Step && len(store.Events(t)) == 1 && !store.Events(t)[0].IsShadow():
		r.count++
		return &shape{op: op, text: r.printer.Event(store.Events(t)[0]), size: 1}
	case op.IsLeaf():
		limit.Abort(&Unsupported{r.printer.Term(t)})
	default:
		limit.Abort(&Unsupported{fmt.Sprintf("another operator at the top of %s", r.printer.Term(t))})
	}
	return nil
}

// writtenOut joins the instances of a sum or a par, without the summands that a guard has ruled out.
func (r *reader) writtenOut(t term.ID) (whole term.ID) {
	const maxValues = 1 << 16
	store := r.model.Store()
	op, binder, body := store.Split(t)
	_, declared := store.ParameterParts(store.Bound(binder))
	join, none, sort := term.Choice, term.DeltaID, store.SortOf(declared)
	if op == term.ParAll {
		join, none = term.Par, term.EpsID
		if items := store.Items(store.Data(binder)); store.IsValue(items[1]) && store.IsValue(items[2]) {
			sort = term.Sort{Low: store.Value(items[1]), High: store.Value(items[2])}
		} else {
			sort = term.Integers()
		}
	}
	if store.Count(sort) > maxValues {
		limit.Abort(&Unsupported{"too many instances in " + r.printer.Term(t)})
	}
	for _, value := range store.Values(sort) {
		r.meter.Tick()
		switch instance := store.Instantiate(body, map[term.Expr]term.Expr{store.Bound(binder): value}); {
		case instance == none:
		case whole == term.Nil:
			whole = instance
		default:
			whole = store.Make(join, whole, instance)
		}
	}
	return cmp.Or(whole, none)
}

// family is a run of equal operands, any two of which can be exchanged.
type family struct{ start, size, count int }

// structure is an event structure over written events.
type structure struct {
	shape    *shape
	labels   []string
	earlier  []events // those that come before an event, if they happen
	rivals   []events
	orbits   []int    // the first event that an exchange can put in an event's place
	families []family // the inner ones first
}

func build(model term.Model, t term.ID, meter *limit.Meter) *structure {
	printer := grammar.NewPrinter(model.Store())
	printer.MaxLength = 60
	s := &structure{shape: (&reader{model: model, printer: printer, meter: meter, open: map[term.ID]bool{}}).read(t, 0)}
	s.place(s.shape, 0, 0)
	return s
}

// place appends the events of a part.
func (s *structure) place(part *shape, earlier, rivals events) {
	start := len(s.labels)
	if part.parts == nil {
		s.labels, s.orbits = append(s.labels, part.text), append(s.orbits, start)
		s.earlier, s.rivals = append(s.earlier, earlier), append(s.rivals, rivals)
		return
	}
	span := func(size int) events { return (only(size) - 1) << len(s.labels) }
	whole, alike := span(part.size), 0
	for i, operand := range part.parts {
		own := span(operand.size)
		if part.op == term.Choice {
			s.place(operand, earlier, rivals|whole&^own)
		} else {
			s.place(operand, earlier, rivals)
		}
		if alike++; part.op == term.Seq {
			earlier |= own
		} else if i+1 == len(part.parts) || part.parts[i+1].text != operand.text {
			s.addFamily(family{len(s.labels) - alike*operand.size, operand.size, alike})
			alike = 0
		}
	}
}

func (s *structure) addFamily(f family) {
	if f.count > 1 {
		s.families = append(s.families, f)
		for e := f.start + f.size; e < f.start+f.size*f.count; e++ {
			s.orbits[e] = s.orbits[e-f.size]
		}
	}
}

// settled gives the events that have happened in a configuration, or no longer can.
func (s *structure) settled(config events) events {
	settled := config
	for e := range config.all() {
		settled |= s.rivals[e]
	}
	return settled
}

// enabled gives the events that can extend a configuration.
func (s *structure) enabled(config events) (next events) {
	settled := s.settled(config)
	for e := range ((only(len(s.labels)) - 1) &^ settled).all() {
		if s.earlier[e]&^settled == 0 {
			next |= only(e)
		}
	}
	return next
}

// latest gives the events of a configuration that cause no other in it.
func (s *structure) latest(config events) events {
	latest := config
	for e := range config.all() {
		latest &^= s.earlier[e]
	}
	return latest
}

// pomset gives a text that two sets of compatible events share just if they are isomorphic.
func (s *structure) pomset(chosen events) string { return s.shape.restricted(chosen).text }

// marks holds a number for each event.
type marks [MaxEvents]uint8

// arrange exchanges equal operands so that their keys descend. The values move with their keys.
func (s *structure) arrange(keys, values *marks) {
	for _, f := range s.families {
		for i := 1; i < f.count; i++ {
			for at := f.start + i*f.size; at > f.start && slices.Compare(keys[at-f.size:at], keys[at:at+f.size]) < 0; at -= f.size {
				for e := at; e < at+f.size; e++ {
					keys[e], keys[e-f.size] = keys[e-f.size], keys[e]
					values[e], values[e-f.size] = values[e-f.size], values[e]
				}
			}
		}
	}
}

// representative gives the same configuration for all that differ only by exchanges.
func (s *structure) representative(config events) events {
	if s.families == nil {
		return config
	}
	var keys, unused marks
	for e := range config.all() {
		keys[e] = 1
	}
	s.arrange(&keys, &unused)
	return keys.marked(len(s.labels))
}

// marked gives those of the first events whose number is not 0.
func (m *marks) marked(count int) (set events) {
	for e, mark := range m[:count] {
		if mark != 0 {
			set |= only(e)
		}
	}
	return set
}
