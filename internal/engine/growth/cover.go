package growth

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// increase is what a term has more than one that it covers.
type increase struct {
	components []term.ID
	mail       []term.Event
	pushed     []term.ID // put into a sequence, behind head
	wrappers   []term.Op // put round head
	head       term.ID
	tails      [][]term.ID // the ends of sequences that must have lain untouched meanwhile
	evidence   int         // how often it must be seen; zero if nothing increased
}

func (gain *increase) demand(evidence int) { gain.evidence = max(gain.evidence, evidence) }

func isWrapper(op term.Op) bool {
	return op == term.Block || op == term.Hide || op == term.Run || op == term.Rename || op == term.Allow || op == term.Communicate
}

// cover gives the increase from old to young, if young holds all of old in the same surroundings.
func (s *search) cover(old, young term.ID) (increase, bool) {
	if old == young || !s.spend() {
		return increase{}, old == young
	}
	switch op := s.store.Op(young); {
	case op == term.Merge:
		return s.coverBag(old, young)
	case op == term.Seq:
		return s.coverSequence(old, young)
	case isWrapper(op):
		if gain, ok := s.coverWrapped(old, young); ok {
			return gain, true
		}
		gain, ok := s.cover(old, s.store.Right(young))
		gain.wrappers, gain.head = append(gain.wrappers, op), cmp.Or(gain.head, old)
		gain.demand(whenNested)
		return gain, ok
	default:
		return increase{}, false
	}
}

func (s *search) coverWrapped(old, young term.ID) (increase, bool) {
	op, oldParam, oldBody := s.store.Split(old)
	youngOp, youngParam, youngBody := s.store.Split(young)
	if op != youngOp || op != term.Run && oldParam != youngParam {
		return increase{}, false
	}
	var mail []term.Event
	if op == term.Run {
		var ok bool
		if mail, ok = s.coverState(oldParam, youngParam); !ok {
			return increase{}, false
		}
	}
	gain, ok := s.cover(oldBody, youngBody)
	if len(mail) > 0 {
		gain.mail = append(gain.mail, mail...)
		gain.demand(whenCertain)
	}
	if slices.ContainsFunc(mail, func(message term.Event) bool { return s.mailbox(message).Ordered }) {
		gain.demand(whenQueued)
	}
	if (op == term.Block || op == term.Allow) && len(gain.components) > 0 && s.store.Signature().Theory == term.Lockstep {
		gain.demand(whenBlocked)
	}
	return gain, ok
}

func (s *search) mailbox(message term.Event) term.Action {
	action, _ := s.store.EventParts(message)
	return s.store.Signature().Actions[action]
}

// coverState gives the mail that young has more, if nothing else differs and no bound will end that.
func (s *search) coverState(old, young term.ID) (gained []term.Event, ok bool) {
	oldValues, oldMail := s.store.StateParts(old)
	youngValues, youngMail := s.store.StateParts(young)
	s.work -= len(youngMail) / 16
	if !slices.Equal(oldValues, youngValues) ||
		(s.store.IsSymbolic(old) || s.store.IsSymbolic(young)) && !slices.Equal(s.store.StateValues(old), s.store.StateValues(young)) {
		return nil, false
	}
	lost, gained := difference(ascending(oldMail), ascending(youngMail))
	return gained, len(lost) == 0 && !slices.ContainsFunc(gained, func(message term.Event) bool { return s.mailbox(message).Capacity > 0 })
}

func ascending(mail []term.Event) []term.Event {
	if slices.IsSorted(mail) {
		return mail
	}
	return slices.Sorted(slices.Values(mail))
}

// coverBag lets components be added, and those that were there grow in themselves.
func (s *search) coverBag(old, young term.ID) (increase, bool) {
	olds, youngs := s.flatten(nil, term.Merge, old), s.flatten(nil, term.Merge, young)
	if s.work <= 0 || len(youngs) < len(olds) {
		return increase{}, false
	}
	slices.Sort(olds)
	slices.Sort(youngs)
	lost, added := difference(olds, youngs)
	var gain increase
	for _, component := range lost {
		i := slices.IndexFunc(added, func(candidate term.ID) bool {
			inner, ok := s.cover(component, candidate)
			if ok {
				gain.include(inner)
			}
			return ok
		})
		if i < 0 {
			return increase{}, false
		}
		added = slices.Delete(added, i, i+1)
	}
	gain.components = append(gain.components, added...)
	switch {
	case len(added) == 0:
	case s.store.Signature().Theory == term.Lockstep:
		gain.demand(inLockstep)
	case s.store.Op(added[0]) <= term.Eps: // debris, which the caller may yet clear away
		gain.demand(whenNested)
	default:
		gain.demand(whenCertain)
	}
	return gain, true
}

func (gain *increase) include(inner increase) {
	gain.components = append(gain.components, inner.components...)
	gain.mail = append(gain.mail, inner.mail...)
	gain.pushed = append(gain.pushed, inner.pushed...)
	gain.wrappers = append(gain.wrappers, inner.wrappers...)
	gain.tails = append(gain.tails, inner.tails...)
	gain.head = cmp.Or(gain.head, inner.head)
	if inner.evidence > 0 {
		gain.demand(max(inner.evidence, whenNested))
	}
}

// coverSequence matches head . tail with head' . pushed . tail, where head' covers head.
func (s *search) coverSequence(old, young term.ID) (increase, bool) {
	oldHead := s.head(old)
	inner, ok := s.cover(oldHead, s.head(young))
	if !ok {
		return increase{}, false
	}
	olds, youngs := s.flatten(nil, term.Seq, old), s.flatten(nil, term.Seq, young)
	if s.work <= 0 || len(youngs) < len(olds) || !endsWith(youngs, olds[1:]) {
		return increase{}, false
	}
	gain := increase{pushed: slices.Clone(youngs[1 : 1+len(youngs)-len(olds)])}
	gain.include(inner)
	if len(gain.pushed) > 0 {
		gain.head = cmp.Or(gain.head, oldHead)
		gain.demand(whenNested)
	}
	if len(olds) > 1 {
		gain.tails = append(gain.tails, olds[1:])
	}
	return gain, true
}

// keeps reports whether some sequence that is running in t has not yet reached this tail.
func (s *search) keeps(t term.ID, tail []term.ID) bool {
	if !s.spend() {
		return false
	}
	switch op, left, right := s.store.Split(t); op {
	case term.Seq:
		items := s.flatten(nil, term.Seq, t)
		return s.work > 0 && (endsWith(items[1:], tail) || s.keeps(items[0], tail))
	case term.Merge:
		return s.keeps(left, tail) || s.keeps(right, tail)
	default:
		return isWrapper(op) && s.keeps(right, tail)
	}
}

func (s *search) head(t term.ID) term.ID {
	for s.store.Op(t) == term.Seq && s.spend() {
		t = s.store.Left(t)
	}
	return t
}

// flatten appends the operands of a nest of one operator. It is cut short when the work is spent.
func (s *search) flatten(dst []term.ID, op term.Op, t term.ID) []term.ID {
	for s.spend() && s.store.Op(t) == op {
		dst, t = s.flatten(dst, op, s.store.Left(t)), s.store.Right(t)
	}
	return append(dst, t)
}

func endsWith(items, tail []term.ID) bool {
	return len(items) >= len(tail) && slices.Equal(items[len(items)-len(tail):], tail)
}

// difference gives what each of two ascending bags has more than the other.
func difference[T cmp.Ordered](a, b []T) (onlyA, onlyB []T) {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			onlyA, a = append(onlyA, a[0]), a[1:]
		case a[0] > b[0]:
			onlyB, b = append(onlyB, b[0]), b[1:]
		default:
			a, b = a[1:], b[1:]
		}
	}
	return append(onlyA, a...), append(onlyB, b...)
}
