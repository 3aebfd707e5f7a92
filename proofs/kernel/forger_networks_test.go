package kernel_test

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the forger's moves on the laws that apply only to terms of one shape.

var aimedLaws = []string{"CF1", "RN8", "MA6", "MA7", "MA8", "MA9", "F26", "F27"}

// aimAt has an instance of a law judged, and counts it if it says anything.
func (f *forger) aimAt(law string, t term.ID, given ...term.ID) {
	if p, ok := f.TryLaw(law, t, given...); ok {
		before := f.judged
		f.keep(p, nil)
		f.aimed[law] += f.judged - before
	}
}

// component starts with a step, or nearly.
func (f *forger) component() term.ID {
	first, step := f.step(1), func() term.ID { return f.step(1) }
	switch n := f.IntN(14); {
	case n < 4:
		first = f.around(pick(f, []term.Op{term.Par, term.Par, term.Merge, term.Choice}), first, step)
	case n < 6:
		first = f.make(term.Seq, f.guard(), first)
	case n == 6:
		first = f.around(pick(f, []term.Op{term.Run, term.First, term.Rename, term.Communicate, term.Hide}), f.make(term.Seq, f.guard(), first), nil)
	case n < 9 && f.stock.open:
		first = f.around(pick(f, []term.Op{term.Sum, term.MergeAll, term.ParAll}), first, nil)
	}
	return f.make(term.Seq, first, pick(f, []term.ID{f.step(1), f.leaf(), f.Store.Step(f.Store.Event(f.actionNamed("flag"), 1))}))
}

// actionsThat gives the set of most of the actions in stock that pass the test.
func (f *forger) actionsThat(test func(term.Action) bool) term.ID {
	var actions []int64
	for index, action := range f.Store.Signature().Actions {
		if test(action) && !f.oneIn(8) && slices.ContainsFunc(f.stock.events, func(e term.Event) bool {
			of, _ := f.Store.EventParts(e)
			return of == index
		}) {
			actions = append(actions, int64(index))
		}
	}
	return f.Store.Set(actions, nil)
}

// network puts components beneath hide, block and run, and asks to take each first step at once.
func (f *forger) network() {
	s, t := f.Store, f.component()
	for range 1 + f.IntN(2) {
		if other := f.component(); f.oneIn(2) {
			t = f.make(term.Merge, t, other)
		} else {
			t = f.make(term.Merge, other, t)
		}
	}
	for _, i := range f.Perm(3)[:2] {
		switch i {
		case 0:
			t = f.make(term.Block, f.actionsThat(func(a term.Action) bool { return len(a.Partners) > 0 }), t)
		case 1:
			t = f.around(term.Run, t, nil)
			f.aimAt("RN8", t)
		}
	}
	t = f.make(term.Seq, term.TauID, f.make(term.Hide, f.actionsThat(func(a term.Action) bool { return a.Name != "flag" }), t))
	for site := range int64(3) {
		f.aimAt("CF1", t, s.Datum(s.Int(site)))
	}
}

// ranges takes apart a merge over a range, of which the instances may talk to each other.
func (f *forger) ranges() {
	span, body := f.draw(term.Span), f.component()
	if f.oneIn(2) {
		body = f.make(term.Choice, body, f.component())
	}
	merge, par := f.make(term.MergeAll, span, body), f.make(term.ParAll, span, body)
	filter := f.Store.Filter(f.actionsThat(func(term.Action) bool { return true }), term.Nil)
	f.aimAt("MA6", merge, f.draw(term.Datum))
	f.aimAt("MA7", merge)
	f.aimAt("MA8", par)
	f.aimAt("MA9", merge)
	f.aimAt("F26", f.make(term.First, filter, merge))
	f.aimAt("F27", f.make(term.First, filter, par))
}
