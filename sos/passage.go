package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxPassages bounds the ways for a step. An event that would bring more is not asked about.
const maxPassages = 1 << 16

// passage asks a context about symbolic events, as fate does about ground ones. The answer is a list
// of conditions, one of which can hold wherever a step with those events is not stopped.
type passage struct {
	*rules
	marks int
}

var always = []term.Expr{term.True}

func (p *passage) mark() int {
	p.marks++
	return p.marks
}

func (p *passage) ofStep(ctx *frame, events []term.Event) []term.Expr {
	ways := always
	for _, e := range events {
		own := p.of(ctx, e, len(events) == 1)
		if len(ways) > 1 && len(ways)*len(own) > maxPassages {
			continue
		}
		var both []term.Expr
		for _, way := range ways {
			both = p.under(both, way, own)
		}
		ways = both
	}
	return ways
}

// under appends the ways, each with one more condition.
func (p *passage) under(dst []term.Expr, condition term.Expr, ways []term.Expr) []term.Expr {
	for _, way := range ways {
		p.meter.Tick()
		if way = p.both(condition, way); way != term.False {
			p.checkSteps(len(dst))
			dst = append(dst, way)
		}
	}
	return dst
}

// of answers for one event, which is alone if the step holds no other.
func (p *passage) of(ctx *frame, e term.Event, alone bool) []term.Expr {
	p.meter.Tick()
	switch {
	case ctx == nil, ctx.op == term.Rename && p.mayVanish(ctx.param, e):
		return always
	case ctx.op == term.Rename:
		return p.of(ctx.outer, p.renamed(ctx.param, e), alone)
	case ctx.op == term.Communicate:
		return p.inComm(ctx, e, alone)
	case ctx.op == term.Merge:
		return p.beside(ctx, e, alone)
	}
	var ways []term.Expr
	stays := p.letsBy(ctx.op, ctx.param, e)
	if stays != term.False {
		ways = p.under(nil, stays, p.of(ctx.outer, e, alone))
	}
	if ctx.op == term.Hide {
		ways = p.under(ways, p.store.Not(stays), always)
	}
	return ways
}

func (p *passage) beside(ctx *frame, e term.Event, alone bool) (ways []term.Expr) {
	if !alone || !ctx.mustTalk {
		if ways = p.of(ctx.outer, e, false); slices.Contains(ways, term.True) || e.IsShadow() && ctx.talks && p.isResult(e) {
			return always
		}
	}
	if !ctx.talks && !e.IsShadow() {
		return ways
	}
	p.meetings(e, ctx.offers, p.patterns(ctx.sibling), p.mark, func(m meeting) {
		if e.IsShadow() {
			ways = append(ways, m.condition)
		}
		for _, result := range m.results {
			ways = p.under(ways, m.condition, p.of(ctx.outer, result, false))
		}
	})
	return ways
}

// erases reports whether ctx hides e before anything has looked at its arguments.
func (r *rules) erases(ctx *frame, e term.Event) bool {
	for ; ctx != nil && !e.IsShadow(); ctx = ctx.outer {
		switch {
		case ctx.op == term.Rename:
			if len(r.oldNames(ctx.param, r.newName(ctx.param, r.actionOf(e)))) > 1 {
				return false // it may take a shadow with it
			}
			e = r.renamed(ctx.param, e)
		case ctx.op == term.Communicate:
			if r.isParty(ctx.param, e) {
				return false
			}
		case ctx.op == term.Merge, ctx.op == term.Run:
			return false
		case ctx.op != term.Allow && r.membership(ctx.param, e) != term.False:
			return ctx.op == term.Hide && r.membership(ctx.param, e) == term.True
		}
	}
	return false
}
