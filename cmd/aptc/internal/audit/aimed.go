package audit

import (
	"slices"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Some functions of the laws do something only on terms of one shape, which chance seldom gives. A law
// that calls one gets further instances, aimed at that shape or just beside it, in worlds of their own.

// aim draws for a variable of this kind.
type aim func(d *drawer, kind term.Op) *value

var aims = map[string]aim{
	"associative": (*drawer).value, "mute": (*drawer).forCommunication, "event": (*drawer).forEvents,
	"hastened": (*drawer).forNetwork, "settled": (*drawer).forFlags, "halts": (*drawer).forRange, "singly": (*drawer).forRange, "divided": (*drawer).forRange,
}

// aimedQuota is how many aimed instances are judged at effort 1.
const aimedQuota = 400

// aimedFacts has each kind of mailbox, rivals for a message or a partner, effects that set a flag for good,
// and worlds in which nothing communicates.
var aimedFacts = [][]string{
	{"mailbox c <= b", "comm s | r -> m", "effect a: on := true"},
	{"mailbox c <= b", "mailbox c <= a", "comm s | r -> a", "effect m: n := 1, on := not on"},
	{"mailbox c <= b bound 1", "comm s | r -> m", "effect m: on := true", "effect a: n := (n + 1) mod 3"},
	{"comm s | r -> m", "comm s | b -> c", "mailbox m <= a", "effect c: on := false"},
	{"comm s | r -> m", "comm m | a -> c", "comm a | b -> r"},
	{"comm s | r -> m", "race a # b", "race m # c"},
	{"mailbox d <= e", "effect a: on := true"},
	{"mailbox d <= e", "mailbox d <= f", "effect a: n := 0"},
	{"mailbox d <= e ordered", "effect f(v): n := v"},
	{"comm d | e -> f", "comm d | a -> b"},
	{"conflict a # b", "order b < c", "effect s: on := not on"},
	{"race a # b", "race b # c"},
}

// aimOf gives nil for a law that needs none.
func aimOf(law *axioms.Law) aim {
	var found aim
	isAimed := func(p *rewrite.Pattern) bool {
		if p.Form == rewrite.Call {
			found = aims[axioms.Functions()[p.Index].Name]
		}
		return found != nil
	}
	if anyPart(law, isAimed) || slices.ContainsFunc(law.Conditions, func(c rewrite.Condition) bool { return holdsPart(c.Call, isAimed) }) {
		return found
	}
	return nil
}

func (j *job) aimedBenches() (benches []*bench) {
	for _, facts := range aimedFacts {
		w := limit.OrAbort(newWorld(j.worlds[0].theory, facts))
		w.open = slices.Contains(w.groups[0], letterD0)
		benches = append(benches, newBench(j.ctx, w, nil))
	}
	return benches
}

// forEvents mostly draws single events.
func (d *drawer) forEvents(kind term.Op) *value {
	if d.oneIn(3) {
		return d.value(kind)
	}
	return step(d.letter())
}

// forCommunication often draws a communication between two processes.
func (d *drawer) forCommunication(kind term.Op) *value {
	if d.oneIn(3) {
		return d.forEvents(kind)
	}
	return apply(term.Comm, d.forEvents(kind), d.forEvents(kind))
}

// most gives a set of whole actions, which lacks each of the palette once in so many times.
func (d *drawer) most(times int) *value {
	set := &value{op: term.Set}
	for _, l := range d.palette {
		if !d.oneIn(times) {
			set.members = append(set.members, member{l, l < letterD0 || !d.oneIn(times)})
		}
	}
	return set
}

// component starts with a step, or nearly.
func (d *drawer) component() *value {
	first := d.bag(term.Step, 1, d.shadows && d.oneIn(3))
	switch n := d.IntN(14); {
	case n < 2:
		first = apply(term.Par, d.bag(term.Step, 1+d.IntN(2), false), first)
	case n == 2:
		first = apply(term.Merge, step(d.letter()), first)
	case n == 3:
		first = apply(term.Seq, d.value(term.Guard), first)
	case n == 4:
		first = apply(term.Choice, d.leaf(), first)
	case n == 5:
		first = d.around(pick(d.Rand, []term.Op{term.Run, term.Rename, term.Communicate, term.First}), apply(term.Seq, d.value(term.Guard), first), false, nil)
	case n < 8 && d.open:
		first = d.around(pick(d.Rand, []term.Op{term.Sum, term.MergeAll, term.ParAll}), first, false, nil)
	}
	return apply(term.Seq, first, pick(d.Rand, []*value{step(letterA), step(letterM), step(d.letter()), d.process(d.IntN(2))}))
}

// forNetwork draws a hide around perhaps a block and a run, around components, and the number of a site.
func (d *drawer) forNetwork(kind term.Op) *value {
	if kind == term.Datum {
		return numbered(kind, d.IntN(2))
	}
	v := d.component()
	for range 1 + d.IntN(2) {
		v = d.around(term.Merge, v, d.oneIn(2), d.component)
	}
	wrappers := []func(){
		func() { v = apply(term.Block, pick(d.Rand, []*value{d.partners(), d.partners(), d.most(2)}), v) },
		func() { v = apply(term.Run, d.value(term.State), v) },
	}
	for _, i := range d.Perm(len(wrappers)) {
		if !d.oneIn(3) {
			wrappers[i]()
		}
	}
	return apply(term.Hide, d.most(4), v)
}

// partners gives the set of the actions that communicate in most worlds.
func (d *drawer) partners() *value {
	if d.open {
		return &value{op: term.Set, members: []member{{letterD0, true}, {withArgument(1, 0), true}}}
	}
	return holding(term.Set, letterS, letterR)
}

// forFlags draws components of which a step may change what a later guard reads.
func (d *drawer) forFlags(kind term.Op) *value {
	if kind != term.None {
		return d.value(kind)
	}
	tested := func() *value {
		return apply(term.Seq, pick(d.Rand, []*value{eps, step(d.letter())}), apply(term.Seq, numbered(term.Guard, d.IntN(len(guards))), d.component()))
	}
	return d.around(pick(d.Rand, []term.Op{term.Merge, term.Seq, term.Choice}), tested(), d.oneIn(2), func() *value {
		return d.around(pick(d.Rand, []term.Op{term.Merge, term.Run, term.First, term.Scope}), tested(), true, d.component)
	})
}

// forRange draws a body of which the instances may talk to each other, and a filter that may stop them.
func (d *drawer) forRange(kind term.Op) *value {
	switch kind {
	case term.None:
		return d.around(pick(d.Rand, []term.Op{term.Choice, term.Choice, term.Seq}), d.component(), true, d.component)
	case term.Filter:
		return apply(kind, d.most(6), nil)
	default:
		return d.value(kind)
	}
}
