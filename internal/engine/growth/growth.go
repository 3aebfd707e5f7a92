// Package growth notices early that a state space is infinite, and says why. It looks on the path
// to a state for an ancestor that the state covers: the same but for more components, more mail or
// a longer sequence. Whatever led from the one to the other can then happen again, for ever.
//
// That argument is exact where the increase lies directly under the outermost operators
// and cannot hinder the rest. Elsewhere the very same increase must be seen several times in a row.
// The package reads syntax only, so the prover and its judge can both use it.
package growth

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// How many equal increases in a row are evidence.
const (
	whenCertain = 1
	whenNested  = 4  // the part that grew might have ended and been replaced by a larger one
	inLockstep  = 8  // a further component must keep pace, and might stop the others
	whenQueued  = 16 // an ordered mailbox, whose first message might come to be one that nobody takes
	whenBlocked = 32 // in lockstep under block or allow, where the others might have few partners for it
)

// workPerCheck bounds the nodes that one Check visits, however long the path or large the terms.
const workPerCheck = 50_000

// Due reports whether the state with this number is worth a Check: each of the first 64, and then
// 32 in every doubling.
func Due(count int) bool {
	return bits.TrailingZeros(uint(count)) >= bits.Len(uint(count))-6
}

// Check returns a limit.Reached error if the path, from the root to a new state, shows that states
// keep growing.
func Check(store *term.Store, ancestors []term.ID) error {
	s := search{store: store, path: ancestors, work: workPerCheck}
	newest := len(ancestors) - 1
	for older := newest - 1; older >= 0 && s.work > 0; older-- {
		if gain, ok := s.between(older, newest); ok && s.repeats(gain, older, newest-older) {
			return limit.Reachedf("the state space keeps growing: %s", describe(store, gain))
		}
	}
	return nil
}

type search struct {
	store *term.Store
	path  []term.ID
	work  int
}

// spend reports whether there is work left for one more node.
func (s *search) spend() bool {
	s.work--
	return s.work > 0
}

// between gives the increase from one state of the path to a later one, if that is all that changed.
func (s *search) between(older, newer int) (increase, bool) {
	gain, ok := s.cover(s.path[older], s.path[newer])
	if !ok || gain.evidence == 0 {
		return gain, false
	}
	for _, tail := range gain.tails {
		for _, state := range s.path[older+1 : newer] {
			if !s.keeps(state, tail) {
				return gain, false
			}
		}
	}
	return gain, true
}

// repeats reports whether enough equal increases lead up to the state at this place on the path.
// Rounds are likely to be about as long as the last one, and most likely just as long.
func (s *search) repeats(gain increase, newer, round int) bool {
	sameFrom := func(older int) bool {
		if older < 0 || s.work <= 0 {
			return false
		}
		earlier, ok := s.between(older, newer)
		return ok && s.alike(earlier, gain)
	}
	for range gain.evidence - 1 {
		older := newer - round
		if !sameFrom(older) {
			for older = newer - 1; !sameFrom(older); older-- {
				if newer-older > 2*round {
					return false
				}
			}
		}
		newer = older
	}
	return true
}

// alike disregards how many copies were gained, since components that multiply gain ever more.
func (s *search) alike(a, b increase) bool {
	return slices.Equal(distinct(a.components), distinct(b.components)) && slices.Equal(distinct(a.mail), distinct(b.mail)) &&
		slices.Equal(a.wrappers, b.wrappers) &&
		slices.EqualFunc(a.pushed, b.pushed, s.sameButForData)
}

// sameButForData lets a stack be seen to grow whatever values are pushed on it.
func (s *search) sameButForData(p, q term.ID) bool {
	if s.store.Op(p) != term.Step || s.store.Op(q) != term.Step {
		return p == q
	}
	return slices.EqualFunc(s.store.Events(p), s.store.Events(q), func(e, f term.Event) bool {
		a, _ := s.store.EventParts(e)
		b, _ := s.store.EventParts(f)
		return a == b
	})
}

func describe(store *term.Store, gain increase) string {
	printer := grammar.NewPrinter(store)
	printer.Loose, printer.MaxLength = true, 80
	show := printer.Term
	var causes []string
	if len(gain.components) > 0 {
		causes = append(causes, "there are ever more copies of "+list(gain.components, show))
	}
	if len(gain.mail) > 0 {
		causes = append(causes, "ever more mail is waiting in mailbox "+list(gain.mail, printer.Event))
	}
	if len(gain.pushed) > 0 {
		causes = append(causes, "the sequence after "+show(gain.head)+" gains "+list(gain.pushed, show)+" in every round")
	}
	if len(gain.wrappers) > 0 {
		causes = append(causes, show(gain.head)+" is nested ever deeper in "+wrapperNames(gain.wrappers))
	}
	return strings.Join(causes, "; ")
}

func wrapperNames(wrappers []term.Op) string {
	if slices.Contains(wrappers, term.Communicate) {
		return "comm, rename, allow, hide, block or run"
	}
	if slices.Contains(wrappers, term.Rename) || slices.Contains(wrappers, term.Allow) {
		return "rename, allow, hide, block or run"
	}
	return "hide, block or run"
}

func distinct[T comparable](items []T) []T { return slices.Compact(slices.Clone(items)) }

func list[T comparable](items []T, show func(T) string) string {
	const most = 4
	items = distinct(items)
	var texts []string
	for _, item := range items[:min(len(items), most)] {
		texts = append(texts, show(item))
	}
	if len(items) > most {
		texts = append(texts, "...")
	}
	return strings.Join(texts, ", ")
}
