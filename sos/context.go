package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// frame is an operator round a subterm. The chain of them, from the innermost out, is the subterm's
// context, and says which of its steps cannot happen. It only prunes: each operator still applies
// its own rule. The nil context stops nothing.
type frame struct {
	outer    *frame
	op       term.Op      // Block, First, Hide, Run, Rename, Allow, Communicate, or Merge for any parallel operator
	param    term.ID      // the left operand; of First, its set
	sibling  summary      // of Merge: the other operand
	talks    bool         // of Merge: whether the operands communicate
	mustTalk bool         // of Merge: whether every step is a communication
	offers   []term.Event // of Merge: those of the sibling
	allows   bool         // whether this frame or an outer one is an Allow
	bags     *bagTable    // those of the nearest Allow, unless an operator before it changes steps by itself
	lasting  bool         // whether it and the outer ones are the same in many states, and so made only once
	fates    []knownFate  // by a hash of the event
}

type knownFate struct {
	event term.Event
	fate  fate
}

// The number of fates that a frame remembers.
const fleetingFates, lastingFates = 32, 1024

type frameKey struct {
	outer *frame
	op    term.Op
	param term.ID
}

// inner gives the context beneath one more operator.
func (r *rules) inner(ctx *frame, op term.Op, param term.ID) *frame {
	const mostLasting = 256
	key, mayLast := frameKey{ctx, op, param}, op != term.Merge && op != term.Run && (ctx == nil || ctx.lasting)
	if mayLast && r.frames[key] != nil {
		return r.frames[key]
	}
	made := &struct {
		frame
		few [fleetingFates]knownFate
	}{frame: frame{outer: ctx, op: op, param: param, allows: op == term.Allow || ctx != nil && ctx.allows}}
	f := &made.frame
	if op == term.Allow {
		f.bags = r.bagsOf(param)
	} else if ctx != nil && op != term.Hide && op != term.Rename && op != term.Communicate {
		f.bags = ctx.bags
	}
	if f.fates = made.few[:]; mayLast && len(r.frames) < mostLasting {
		f.lasting, f.fates, r.frames[key] = true, make([]knownFate, lastingFates), f
	}
	return f
}

// fate is what a context does to a step because it holds one event.
type fate uint8

const (
	passes  fate = iota + 1
	needy        // stopped, unless a sibling supplies a partner or absorbs the shadow
	stopped      // whatever else happens
)

// stops reports whether the innermost operator of ctx stops every step that holds e.
func (r *rules) stops(ctx *frame, e term.Event) bool {
	switch {
	case e.IsShadow():
		return ctx.op == term.Block || ctx.op == term.Allow
	case ctx.op == term.Allow:
		return !r.hasRoom(ctx.param, []term.Event{e}, 0)
	case ctx.op == term.Run:
		box := r.action(e).Receives
		if box == term.NoMailbox {
			return false
		}
		_, mail := r.store.StateParts(ctx.param)
		_, found := r.find(mail, r.message(box, e))
		return !found
	default:
		return r.membership(ctx.param, e) == term.True
	}
}

func (r *rules) fate(ctx *frame, e term.Event) fate {
	if ctx == nil {
		return passes
	}
	slot := &ctx.fates[int(e>>1)&(len(ctx.fates)-1)]
	if slot.event != e || slot.fate == 0 {
		slot.fate, slot.event = r.decideFate(ctx, e), e
	}
	return slot.fate
}

func (r *rules) decideFate(ctx *frame, e term.Event) fate {
	r.meter.Tick()
	switch {
	case ctx.op == term.Hide:
		if r.membership(ctx.param, e) != term.False {
			return passes
		}
	case ctx.op == term.Rename:
		if r.mayVanish(ctx.param, e) {
			return passes
		}
		e = r.renamed(ctx.param, e)
	case ctx.op == term.Communicate:
		return r.fateInComm(ctx, e)
	case ctx.op == term.Merge:
		if r.fate(ctx.outer, e) == stopped && r.rescues(ctx, e) {
			return needy
		}
	case r.stops(ctx, e):
		return stopped
	}
	return r.fate(ctx.outer, e)
}

// rescues reports whether the sibling may take e out of a step, and leave one that can happen.
func (r *rules) rescues(ctx *frame, e term.Event) bool {
	if !e.IsShadow() && (!ctx.talks || len(r.action(e).Partners) == 0) {
		return false
	}
	if slices.ContainsFunc(r.patterns(ctx.sibling), func(p pattern) bool {
		return r.mayMeet(e, p.event) && r.meeting(e, p, rightMark).condition != term.False
	}) {
		return true
	}
	if e.IsShadow() {
		return holds(ctx.offers, e.Real()) || ctx.talks && r.isResult(e)
	}
	return slices.ContainsFunc(r.partnersAmong(e, ctx.offers), func(p partner) bool {
		return holds(ctx.offers, p.with) && r.fate(ctx.outer, p.result) != stopped
	})
}

// admits is false only if ctx is sure to stop every step that this one becomes part of.
func (r *rules) admits(ctx *frame, step []term.Event) bool {
	if ctx == nil {
		return true
	}
	var buffer [16]term.Event
	wanting := buffer[:0]
	for _, e := range step {
		switch f := r.fate(ctx, e); {
		case f == stopped:
			return false
		case f == needy && !e.IsShadow():
			wanting = append(wanting, e)
		}
	}
	return len(step) < 2 || r.enoughRoom(ctx, step) && r.enoughPartners(ctx, wanting) && r.enoughMail(ctx, step)
}

// enoughPartners counts: twenty clients each find a partner in one server, but not in one step.
func (r *rules) enoughPartners(ctx *frame, wanting []term.Event) bool {
	if len(wanting) < 2 {
		return true
	}
	var buffer [16]term.Event
	wanted, countable := r.wantedBy(buffer[:0], wanting)
	lacking := len(wanting)
	for ; ctx != nil && lacking > 0 && countable; ctx = ctx.outer {
		if ctx.talks {
			lacking -= r.supply(ctx.sibling, wanted, lacking)
		} else if ctx.op == term.Rename {
			wanting = r.allRenamed(ctx.param, wanting)
			wanted, countable = r.wantedBy(wanted[:0], wanting)
		}
	}
	return lacking <= 0 || !countable
}

// wantedBy appends the partners of the events, and reports whether supply can count those.
func (r *rules) wantedBy(dst, events []term.Event) (wanted []term.Event, countable bool) {
	for _, e := range events {
		if r.hasLongerPartners(e) {
			return nil, false
		}
		for _, p := range r.partners(e) {
			if r.isResult(p.with) {
				return nil, false
			}
			dst = append(dst, p.with)
		}
	}
	return dst, true
}

// supply bounds how many wanted events one step of a term holds. It stops counting at enough.
func (r *rules) supply(s summary, wanted []term.Event, enough int) int {
	most := 0
	if !s.wide() {
		moves := r.narrow(s)
		for i := len(moves) - 1; i >= 0 && most < enough; i-- {
			r.meter.Tick()
			count := 0
			for _, e := range r.store.Events(moves[i].step) {
				if slices.Contains(wanted, e) {
					count++
				}
			}
			most = max(most, count)
		}
		return most
	}
	o := &r.outlines[s.outline-1]
	if !slices.ContainsFunc(wanted, func(e term.Event) bool {
		return holds(o.offers, e) || slices.ContainsFunc(o.patterns, func(p pattern) bool { return r.actionOf(p.event) == r.actionOf(e) })
	}) {
		return 0
	}
	most = o.width
	if o.renaming != term.Nil {
		var before []term.Event
		for _, e := range wanted {
			for _, action := range r.oldNames(o.renaming, r.actionOf(e)) {
				before = append(before, r.called(action, e))
			}
		}
		if wanted = before; slices.ContainsFunc(wanted, r.isResult) {
			return enough
		}
	}
	for i := len(o.parts) - 1; i >= 0 && most < enough; i-- {
		if o.together {
			most += r.supply(o.parts[i], wanted, enough-most)
		} else {
			most = max(most, r.supply(o.parts[i], wanted, enough))
		}
	}
	return most
}

// enoughMail counts too: twenty workers can each take the one message, but not in one step.
func (r *rules) enoughMail(ctx *frame, step []term.Event) bool {
	var buffer [16]term.Event
	receives := buffer[:0]
	for _, e := range step {
		if a := r.action(e); a.Receives != term.NoMailbox && len(a.Partners) == 0 && !e.IsShadow() {
			receives = append(receives, e)
		}
	}
	for ; ctx != nil && len(receives) > 1; ctx = ctx.outer {
		switch set := ctx.param; ctx.op {
		case term.Hide:
			receives = slices.DeleteFunc(receives, func(e term.Event) bool { return r.membership(set, e) != term.False })
		case term.Rename:
			receives = slices.DeleteFunc(r.allRenamed(set, receives), r.canTalk)
		case term.Communicate:
			receives, _ = r.shrunk(set, receives, 0)
		case term.Run:
			if _, ok := r.mailLeft(ctx.param, receives); !ok {
				return false
			}
		default:
		}
	}
	return true
}

func (r *rules) canTalk(e term.Event) bool { return len(r.action(e).Partners) > 0 }

// enoughRoom counts for allow: each of twenty actions is allowed, but no step of them all.
func (r *rules) enoughRoom(ctx *frame, step []term.Event) bool {
	if !ctx.allows {
		return true
	}
	var buffer [16]term.Event
	lasting, changed := slices.DeleteFunc(append(buffer[:0], step...), term.Event.IsShadow), 0
	for ; ctx != nil && ctx.allows; ctx = ctx.outer {
		switch param := ctx.param; {
		case ctx.talks: // an event that communicates leaves one result
			changed += len(lasting)
			lasting = slices.DeleteFunc(lasting, r.canTalk)
			changed -= len(lasting)
		case ctx.op == term.Hide:
			lasting, changed = slices.DeleteFunc(lasting, func(e term.Event) bool { return r.membership(param, e) != term.False }), 0
		case ctx.op == term.Rename:
			lasting = r.allRenamed(param, lasting)
		case ctx.op == term.Communicate:
			lasting, changed = r.shrunk(param, lasting, changed)
		case ctx.op == term.Allow && !r.hasRoom(param, lasting, changed):
			return false
		}
	}
	return true
}
