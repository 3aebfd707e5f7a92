package audit

import (
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// domain says what the variables of a law range over.
type domain struct {
	events   bool // a step is one event or tau, and no auxiliary operator is used
	fragment bool // only events, "+", "." and "||"
	races    bool
	raw      bool // terms are as the kernel has them, where a new reaches only as far as a @scope says
}

// drawer draws the values of one instance. It uses only a few related events, so that they meet.
type drawer struct {
	*rand.Rand
	domain
	palette                           []letter
	shadows, guards, names, new, rare bool
	prefixed                          bool // each process variable starts with a step
	open                              bool // the terms have parameters, binders, rename and allow
	sets, processes                   []*value
}

func newDrawer(r *rand.Rand, w *world, in domain) *drawer {
	d := &drawer{Rand: r, domain: in}
	for range min(1+r.IntN(3), len(w.groups)) {
		d.palette = append(d.palette, pick(r, w.groups)...)
	}
	for len(d.palette) < 2 || r.IntN(3) == 0 {
		d.palette = append(d.palette, letter(r.IntN(int(letterD0))))
	}
	d.shadows, d.guards, d.names, d.new, d.rare = d.oneIn(3), d.oneIn(3), d.oneIn(3), d.oneIn(6), d.oneIn(2)
	d.prefixed = d.oneIn(6)
	if d.open = w.open; d.open {
		d.loosenPalette()
	}
	return d
}

// loosenPalette puts parameters for most arguments, and sees to it that there is one.
func (d *drawer) loosenPalette() {
	d.palette = append(d.palette, withArgument(d.IntN(numDataActions), argumentI))
	for i, l := range d.palette[:len(d.palette)-1] {
		if l >= letterD0 && !d.oneIn(4) {
			d.palette[i] = withArgument(l.action()-int(letterD0), d.argument())
		}
	}
}

func (d *drawer) argument() int {
	return pick(d.Rand, []int{0, 1, argumentI, argumentI, argumentI, argumentI, argumentJ, argumentJ, argumentK})
}

// data draws for the kinds of variable that came with data.
func (d *drawer) data(kind term.Op) *value {
	switch kind {
	case term.Binder:
		return numbered(kind, pick(d.Rand, []int{0, 0, 0, 0, 0, 1, 1, 2, 3}))
	case term.Span:
		return numbered(kind, d.IntN(numSpans))
	case term.Datum:
		return numbered(kind, d.IntN(numArguments))
	case term.Communications:
		return d.bag(kind, 3*(1+d.IntN(3)), d.oneIn(4))
	default:
		return d.bag(kind, 2+d.IntN(4), kind == term.Bags)
	}
}

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }

func (d *drawer) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d *drawer) letter() letter { return pick(d.Rand, d.palette) }

func (d *drawer) bag(op term.Op, size int, marks bool) *value {
	v := &value{op: op}
	for range size {
		v.members = append(v.members, member{d.letter(), marks && d.oneIn(3)})
	}
	return v
}

// value draws for a variable, or an operand, of this kind.
func (d *drawer) value(kind term.Op) *value {
	switch kind {
	case term.Step:
		if d.events && !d.fragment && d.oneIn(10) {
			return tau
		} else if d.events {
			return step(d.letter())
		}
		return d.bag(kind, pick(d.Rand, []int{0, 1, 1, 1, 1, 2, 2, 3}), d.shadows)
	case term.Guard:
		if d.open && !d.oneIn(4) {
			return numbered(kind, len(guards)+pick(d.Rand, []int{0, 0, 0, 1, 2, 3})*numArguments+d.IntN(numArguments))
		}
		return numbered(kind, d.IntN(len(guards)))
	case term.Renaming, term.Bags, term.Communications, term.Binder, term.Span, term.Datum:
		return d.data(kind)
	case term.Set:
		return d.set()
	case term.State:
		v := d.bag(kind, d.IntN(4), false)
		if v.number = d.IntN(numStates); d.open {
			v.number = d.IntN(numOpenStates)
		}
		return v
	case term.Filter:
		return apply(kind, d.set(), pick(d.Rand, []*value{nil, d.value(term.State)}))
	}
	if !d.open || d.processes == nil || !d.oneIn(4) { // some laws are about copies of one process
		d.processes = append(d.processes, d.anyProcess())
	}
	return d.processes[len(d.processes)-1]
}

func (d *drawer) anyProcess() *value {
	switch depth := pick(d.Rand, []int{0, 1, 1, 1, 2, 2, 2, 3}); {
	case d.prefixed:
		return apply(term.Seq, d.value(term.Step), d.process(depth-1))
	case d.names && !d.fragment && d.oneIn(6):
		return numbered(term.Name, d.IntN(len(processes)))
	default:
		return d.process(depth)
	}
}

// set often gives a part or an extension of a set that was drawn before.
func (d *drawer) set() *value {
	v := d.bag(term.Set, pick(d.Rand, []int{0, 1, 1, 1, 2, 2, 3}), d.rare)
	if d.sets != nil && d.oneIn(2) {
		if other := pick(d.Rand, d.sets).members; d.oneIn(2) {
			v.members = append(v.members, other...)
		} else {
			v.members = other[:(len(other)+1)/2]
		}
	}
	d.sets = append(d.sets, v)
	return v
}

func (d *drawer) leaf() *value {
	switch n := d.IntN(16); {
	case d.fragment:
	case n < 4:
		return []*value{delta, eps, eps, tau}[n]
	case n < 7 && d.guards:
		return d.value(term.Guard)
	case n >= 7 && n < 9 && d.names:
		return numbered(term.Name, d.IntN(len(processes)))
	case n == 9 && !d.events:
		return d.value(term.Step)
	default:
		return d.bag(term.Step, 1, d.shadows)
	}
	return step(d.letter())
}

var (
	fragmentOperators = []term.Op{term.Choice, term.Seq, term.Par}
	commonOperators   = []term.Op{term.Choice, term.Choice, term.Choice, term.Seq, term.Seq, term.Seq, term.Seq, term.Merge, term.Par}
	rareOperators     = []term.Op{term.Comm, term.LeftPar, term.Unless, term.Block, term.Hide, term.Theta}
	addedOperators    = []term.Op{term.LeftMerge, term.RightMerge, term.Run, term.First, term.Moves, term.Ends}
	dataOperators     = []term.Op{term.Sum, term.Sum, term.Sum, term.MergeAll, term.ParAll, term.Rename, term.Allow, term.Communicate}
)

func (d *drawer) process(depth int) *value {
	operand := func() *value { return d.process(depth - 1 - d.IntN(2)) }
	operators := commonOperators
	switch {
	case depth <= 0:
		return d.leaf()
	case d.fragment:
		operators, depth = fragmentOperators, min(depth, 2)
	case d.open && d.oneIn(5):
		operators = dataOperators
	case d.new && d.oneIn(2):
		return d.creation(operand)
	case d.oneIn(4):
		return apply(term.Seq, d.bag(term.Step, 1, d.shadows), operand())
	case d.rare && d.oneIn(2):
		if operators = rareOperators; !d.events && d.oneIn(2) {
			operators = addedOperators
		}
	}
	return d.around(pick(d.Rand, operators), operand(), false, operand)
}

// creation draws a term that holds a new. Only a raw one may leave the reach of that new open.
func (d *drawer) creation(operand func() *value) *value {
	v := apply(term.New, nil, operand())
	if d.oneIn(4) {
		v = apply(term.Par, v, apply(term.New, nil, operand()))
	}
	for range d.IntN(3) {
		v = d.around(pick(d.Rand, []term.Op{term.Seq, term.Seq, term.Choice}), v, !d.oneIn(3), operand)
	}
	if !d.raw || d.oneIn(4) {
		v = apply(term.Scope, nil, v)
	}
	return v
}

// around applies an operator to v, and draws whatever else it takes.
func (d *drawer) around(op term.Op, v *value, onLeft bool, other func() *value) *value {
	switch {
	case op.IsBinary() && onLeft:
		return apply(op, v, other())
	case op.IsBinary():
		return apply(op, other(), v)
	case op.Parameter() == term.None:
		return apply(op, nil, v)
	default:
		return apply(op, d.value(op.Parameter()), v)
	}
}

func (d *drawer) sibling() *value { return d.process(1 + d.IntN(2)) }

// context draws a term with a hole, from those of the book's operators that do not read it as written.
func (d *drawer) context() *value {
	operators := []term.Op{term.Choice, term.Seq, term.Seq, term.Merge, term.Par, term.Par, term.Comm, term.LeftPar, term.Block, term.Hide}
	v := hole
	for range d.IntN(3) {
		v = d.around(pick(d.Rand, operators), v, d.oneIn(2), d.sibling)
	}
	return v
}

// smallValues lists the values of the small instances, the most telling first. They suit the first world.
func smallValues(kind term.Op, in domain) []*value {
	a, b, c, s, r := step(letterA), step(letterB), step(letterC), step(letterS), step(letterR)
	shadow, on := &value{op: term.Step, members: []member{{letterA, true}}}, numbered(term.Guard, 0)
	sets := []*value{
		holding(term.Set, letterA), holding(term.Set, letterS, letterR), holding(term.Set),
		holding(term.Set, letterS), holding(term.Set, letterM), holding(term.Set, letterA, letterB),
	}
	switch {
	case kind == term.Set:
		return sets
	case kind == term.Renaming:
		return []*value{holding(kind, letterA, letterB), holding(kind, letterA, letterS, letterS, letterA), holding(kind, letterB, letterR), holding(kind)}
	case kind == term.Bags:
		return []*value{holding(kind, letterA), {op: kind, members: []member{{letterA, false}, {letterS, true}}}, holding(kind, letterA, letterB, letterM), holding(kind)}
	case kind == term.Communications:
		return []*value{holding(kind, letterA, letterS, letterB), holding(kind, letterR, letterR, letterA, letterA, letterS, letterR), holding(kind)}
	case kind == term.Binder, kind == term.Span, kind == term.Datum:
		return []*value{numbered(kind, 0), numbered(kind, 3), numbered(kind, 1), numbered(kind, 2)}
	case kind == term.Guard:
		return []*value{on, numbered(kind, 1), numbered(kind, len(guards)-1), numbered(kind, len(guards)-2), numbered(kind, 2)}
	case kind == term.State:
		return []*value{numbered(kind, 0), numbered(kind, 3), holding(kind, letterC)}
	case kind == term.Filter:
		return []*value{apply(kind, sets[0], nil), apply(kind, sets[1], nil), apply(kind, sets[2], numbered(term.State, 0))}
	case kind == term.Step && in.fragment:
		return []*value{a, b, c}
	case kind == term.Step && in.events:
		return []*value{a, b, c, s, r, tau}
	case kind == term.Step:
		return []*value{a, b, s, r, c, tau, shadow, step(letterA, letterS), step(letterR, letterR)}
	case in.fragment:
		return []*value{a, b, c, apply(term.Seq, a, b), apply(term.Choice, a, b), apply(term.Par, a, b)}
	default:
		return []*value{
			a, eps, s, apply(term.Seq, a, s), apply(term.Seq, b, r), r, delta, b, tau, on, c,
			apply(term.Choice, a, eps), apply(term.Choice, a, b), apply(term.Par, a, s), numbered(term.Name, 1), shadow,
		}
	}
}

// maxSmall bounds the small instances of one law.
const maxSmall = 256

// smallInstances yields every choice among the first k small values of each variable, for the
// largest k that maxSmall allows.
func smallInstances(variables []rewrite.Declaration, in domain) iter.Seq[[]*value] {
	pools := make([][]*value, len(variables))
	for i, v := range variables {
		if pools[i] = smallValues(v.Kind, in); v.Local {
			pools[i] = []*value{nil}
		}
	}
	count := func(k int) int {
		product := 1
		for _, pool := range pools {
			product *= min(k, len(pool))
		}
		return product
	}
	k := 16
	for count(k) > maxSmall {
		k--
	}
	return func(yield func([]*value) bool) {
		values := make([]*value, len(pools))
		for n := range count(k) {
			for i, pool := range slices.Backward(pools) {
				size := min(k, len(pool))
				values[i], n = pool[n%size], n/size
			}
			if !yield(slices.Clone(values)) {
				return
			}
		}
	}
}
