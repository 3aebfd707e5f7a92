package sos

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxPatterns bounds those of one outline. More are replaced by one for each action.
const maxPatterns = 1 << 10

// pattern stands for the instances of a symbolic event for which a condition can hold.
type pattern struct {
	event     term.Event
	condition term.Expr
}

// both gives the conjunction of two conditions.
func (r *rules) both(x, y term.Expr) term.Expr {
	if y == term.False {
		return y
	}
	return r.store.And(x, y)
}

func (r *rules) parametersOf(events ...term.Event) (parameters []term.Expr) {
	for _, e := range events {
		if !r.store.IsGround(e) {
			for _, x := range r.store.Arguments(e) {
				parameters = append(parameters, r.store.FreeIn(x)...)
			}
		}
	}
	return parameters
}

// agree gives the condition that two events have the same arguments, as far as both have any.
func (r *rules) agree(e, f term.Event) term.Expr {
	r.meter.Tick()
	return r.store.AllEqual(r.store.Arguments(e), r.store.Arguments(f))
}

// resultsOf gives what two events become if they agree and communicate.
func (r *rules) resultsOf(e, f term.Event) (results []term.Event) {
	for _, p := range r.action(e).Partners {
		if p.With != r.actionOf(f) || e.IsShadow() || f.IsShadow() {
			continue
		}
		args, others := r.store.Arguments(e), r.store.Arguments(f)
		for i, x := range others {
			if i == len(args) {
				args = append(args, x)
			} else if r.store.IsValue(x) {
				args[i] = x
			}
		}
		results = append(results, r.store.EventOf(p.Result, args[:len(r.sig.Actions[p.Result].Params)]))
	}
	return results
}

// mayMeet reports, by their actions alone, whether f may communicate with e or make it vanish.
func (r *rules) mayMeet(e, f term.Event) bool {
	if e.IsShadow() {
		return !f.IsShadow() && r.actionOf(e) == r.actionOf(f)
	}
	return !f.IsShadow() && slices.ContainsFunc(r.action(e).Partners, func(p term.Partner) bool { return p.With == r.actionOf(f) })
}

// letsBy gives a condition that holds if e is still in a step that has passed a Block, First, Hide,
// Run or Allow. But for Run and Allow, it holds only then.
func (r *rules) letsBy(op term.Op, param term.ID, e term.Event) term.Expr {
	switch {
	case e.IsShadow() && (op == term.Block || op == term.Allow), op == term.Allow && !r.hasRoom(param, []term.Event{e}, 0):
		return term.False
	case e.IsShadow(), op == term.Allow, op == term.Run && r.action(e).Receives == term.NoMailbox:
		return term.True
	case op == term.Run:
		_, mail := r.store.StateParts(param)
		some := term.False
		for _, message := range ascending(r.inBox(r.action(e).Receives, mail)) {
			some = r.store.Or(some, r.agree(e, message))
		}
		return some
	default:
		return r.store.Not(r.membership(param, e))
	}
}

// The marks for the operands of one communication. A passage counts its own from 1.
const leftMark, rightMark = -1, -2

type marked struct {
	pattern
	mark int
}

// apart renames the parameters of a pattern, by a mark that no other parameter has and a number.
func (r *rules) apart(p pattern, mark int) pattern {
	renamed, known := r.aparts[marked{p, mark}]
	if !known {
		renamed = r.renamedApart(p, "%"+strconv.Itoa(mark)+".")
		forgetIfFull(r.aparts)
		r.aparts[marked{p, mark}] = renamed
	}
	return renamed
}

func (r *rules) renamedApart(p pattern, mark string) pattern {
	with := map[term.Expr]term.Expr{}
	for _, x := range append(r.parametersOf(p.event), r.store.FreeIn(p.condition)...) {
		if _, known := with[x]; !known {
			_, sort := r.store.ParameterParts(x)
			with[x] = r.store.Parameter(mark+strconv.Itoa(len(with)), sort)
		}
	}
	args := r.store.Arguments(p.event)
	for i, x := range args {
		args[i] = r.store.SubstituteIn(x, with)
	}
	return pattern{r.store.EventOf(r.actionOf(p.event), args) | p.event&1, r.store.SubstituteIn(p.condition, with)}
}

// meeting is the condition on which an event agrees with a pattern, and what the two then become.
type meeting struct {
	condition term.Expr
	results   []term.Event
}

type encounter struct {
	event term.Event
	marked
}

// meeting sets the pattern apart by the mark.
func (r *rules) meeting(e term.Event, p pattern, mark int) meeting {
	key := encounter{e, marked{p, mark}}
	m, known := r.met[key]
	if !known {
		p = r.apart(p, mark)
		if m.condition = r.both(r.agree(e, p.event), p.condition); m.condition != term.False {
			m.results = r.resultsOf(e, p.event)
		}
		forgetIfFull(r.met)
		r.met[key] = m
	}
	return m
}

// meetings visits those of e with the offers and patterns. Each pattern gets the next mark.
func (r *rules) meetings(e term.Event, offers []term.Event, patterns []pattern, mark func() int, visit func(meeting)) {
	r.meter.Spend(len(offers)/4 + len(patterns))
	var near uint64 // a hash of the actions that e may meet
	if e.IsShadow() {
		near = 1 << (r.actionOf(e) % 64)
	}
	for _, p := range r.action(e).Partners {
		near |= 1 << (p.With % 64)
	}
	mayMeet := func(f term.Event) bool { return near>>(r.actionOf(f)%64)&1 != 0 && r.mayMeet(e, f) }
	meet := func(p pattern, mark int) {
		if m := r.meeting(e, p, mark); m.condition != term.False {
			visit(m)
		}
	}
	for _, f := range offers {
		if mayMeet(f) {
			meet(pattern{f, term.True}, rightMark) // it has no parameter to mark
		}
	}
	for _, p := range patterns {
		if mayMeet(p.event) {
			meet(p, mark())
		}
	}
}

// addResults adds to an outline what the patterns of one operand give with all that the other offers.
func (r *rules) addResults(o *outline, own []pattern, offers []term.Event, patterns []pattern) {
	var ground []term.Event
	for _, p := range own {
		p = r.apart(p, leftMark)
		r.meetings(p.event, offers, patterns, func() int { return rightMark }, func(m meeting) {
			for _, result := range m.results {
				if r.store.IsGround(result) {
					ground = append(ground, result)
				} else {
					o.add(r.store, pattern{result, r.both(p.condition, m.condition)})
				}
			}
		})
	}
	o.offers = unite(o.offers, ascending(ground))
}

// fewer gives patterns for at least the same events. It sorts them in place.
func (r *rules) fewer(patterns []pattern) []pattern {
	distinct := func() {
		slices.SortFunc(patterns, func(p, q pattern) int {
			return cmp.Or(cmp.Compare(p.event, q.event), cmp.Compare(p.condition, q.condition))
		})
		patterns = slices.Compact(patterns)
	}
	if distinct(); len(patterns) <= maxPatterns {
		return patterns
	}
	for i, p := range patterns {
		var args []term.Expr
		for at, sort := range r.action(p.event).Params {
			args = append(args, r.store.Parameter("*"+strconv.Itoa(at), r.store.Type(sort)))
		}
		patterns[i] = pattern{r.store.EventOf(r.actionOf(p.event), args) | p.event&1, term.True}
	}
	distinct()
	return patterns
}
