package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// mailboxes lists those that are more than a bag without a bound.
type mailboxes struct{ ordered, bounded []int }

func mailboxesOf(sig *term.Signature) (boxes mailboxes) {
	for box, a := range sig.Actions {
		if a.Ordered {
			boxes.ordered = append(boxes.ordered, box)
		}
		if a.Capacity > 0 {
			boxes.bounded = append(boxes.bounded, box)
		}
	}
	return boxes
}

func (r *rules) message(mailbox int, e term.Event) term.Event {
	_, args := r.store.EventParts(e)
	return r.store.Event(mailbox, args...)
}

// find gives the first place of a message in the mail of a State.
func (r *rules) find(mail []term.Event, message term.Event) (int, bool) {
	if len(r.boxes.ordered) == 0 {
		return slices.BinarySearch(mail, message)
	}
	i := slices.Index(mail, message)
	return i, i >= 0
}

// mailLeft gives, in a new slice, the mail once the events have taken theirs, if there is enough.
// It disregards the order of the mail.
func (r *rules) mailLeft(state term.ID, events []term.Event) ([]term.Event, bool) {
	_, mail := r.store.StateParts(state)
	mail = slices.Clone(mail)
	for _, e := range events {
		if box := r.action(e).Receives; box != term.NoMailbox && !e.IsShadow() {
			i, found := r.find(mail, r.message(box, e))
			if !found {
				return nil, false
			}
			mail = slices.Delete(mail, i, i+1)
		}
	}
	return mail, true
}

// inBox gives the messages of one mailbox, in a new slice.
func (r *rules) inBox(box int, mail []term.Event) []term.Event {
	r.meter.Spend(len(mail) / 2)
	return slices.DeleteFunc(slices.Clone(mail), func(message term.Event) bool { return r.actionOf(message) != box })
}

// mailAfter appends each mail that a step can leave. There is none if the step is not possible.
func (r *rules) mailAfter(dst [][]term.Event, state term.ID, events []term.Event) [][]term.Event {
	mail, ok := r.mailLeft(state, events)
	if !ok {
		return dst
	}
	for _, box := range r.boxes.ordered {
		if !r.takesOldest(box, state, events) {
			return dst
		}
	}
	old := len(mail)
	for _, e := range events {
		if box := r.action(e).Sends; box != term.NoMailbox && !e.IsShadow() {
			mail = append(mail, r.message(box, e))
		}
	}
	for _, box := range r.boxes.bounded {
		if len(r.inBox(box, mail)) > r.sig.Actions[box].Capacity {
			return dst
		}
	}
	if len(r.boxes.ordered) == 0 {
		return append(dst, mail)
	}
	slices.SortFunc(mail[old:], r.store.CompareEvents)
	return r.arrivals(dst, mail, old)
}

// takesOldest reports whether the k messages that the events take from a mailbox are its first k.
// The mailbox must hold them all.
func (r *rules) takesOldest(box int, state term.ID, events []term.Event) bool {
	var taken []term.Event
	for _, e := range events {
		if r.action(e).Receives == box && !e.IsShadow() {
			taken = append(taken, r.message(box, e))
		}
	}
	if len(taken) == 0 {
		return true
	}
	_, mail := r.store.StateParts(state)
	oldest := r.inBox(box, mail)[:len(taken)]
	slices.Sort(oldest)
	slices.Sort(taken)
	return slices.Equal(oldest, taken)
}

// arrivals appends the mail with each order of the messages from a place on, as far as their mailbox
// keeps one. Those messages must be sorted.
func (r *rules) arrivals(dst [][]term.Event, mail []term.Event, from int) [][]term.Event {
	for from < len(mail) && !r.action(mail[from]).Ordered {
		from++
	}
	if from == len(mail) {
		r.checkSteps(len(dst))
		return append(dst, mail)
	}
	for i := from; i < len(mail) && r.actionOf(mail[i]) == r.actionOf(mail[from]); i++ {
		if r.meter.Tick(); i == from {
			dst = r.arrivals(dst, mail, from+1)
		} else if mail[i] != mail[i-1] {
			dst = r.arrivals(dst, slices.Concat(mail[:from], mail[i:i+1], mail[from:i], mail[i+1:]), from+1)
		}
	}
	return dst
}
