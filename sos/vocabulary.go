package sos

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// vocabulary puts the parts of a graph in the user's words.
type vocabulary interface {
	step(l label) string
	hidden(h hop) string // the events hidden from the step, if any
	parts(state uint32) []string
	data(values []int64) string
}

func (c *comparison) text(l label) string {
	switch l {
	case silent:
		return Tau
	case done:
		return epsText
	case diverges:
		return divergesText
	default:
		return c.words.step(l)
	}
}

func (c *comparison) dataText(data []int64) string {
	if data == nil {
		return ""
	}
	return c.words.data(data)
}

// Reduced is a model in which some components have been replaced by smaller, equivalent ones.
// Its Body serves for Fresh names too.
type Reduced interface {
	term.Model
	// Origin gives the older term that a component stands for, or Nil.
	Origin(component term.ID) term.ID
}

// How much of a stuck state is shown.
const (
	mostComponents  = 64
	componentLength = 160
)

func eventTexts(store *term.Store, events []term.Event) []string {
	printer, texts := grammar.NewPrinter(store), make([]string, len(events))
	for i, e := range events {
		texts[i] = printer.Label(e)
	}
	slices.Sort(texts)
	return texts
}

func (s *space) step(l label) string {
	store := s.engine.rules.store
	return strings.Join(eventTexts(store, store.Events(term.ID(l))), " || ")
}

// reveal derives the moves of the hop's source again, this time noting what is hidden, and gives
// one that makes the hop. It prefers one that needs no guard.
func (s *space) reveal(h hop) (found move) {
	e := s.engine
	if e.revealing == nil {
		e.revealing = newRules(e.rules.model, s.meter, s.logic)
		e.revealing.reveal = true
	}
	found.guard = h.guard
	for _, m := range slices.Backward(e.revealing.transitions(s.terms[h.from])) {
		makesHop := label(m.step) == h.label && m.next == s.terms[h.to] && s.enabled(edge{guard: m.guard}, h.data)
		if makesHop && (found.step == term.Nil || found.guard != logic.True || m.guard == logic.True) {
			found = m
		}
	}
	return found
}

func (s *space) hidden(h hop) string {
	if m := s.reveal(h); m.hidden != term.Nil {
		return s.step(label(m.hidden))
	}
	return ""
}

func (s *space) parts(state uint32) []string {
	parts, _ := s.dissect(state)
	return parts
}

// dissect lists the components that run side by side, with the data and mail that they run with,
// and the sets that the model blocks around them.
func (s *space) dissect(state uint32) (parts, blocked []string) {
	store := s.engine.rules.store
	printer := grammar.NewPrinter(store)
	printer.Loose, printer.MaxLength = true, componentLength
	var notes []string
	for stack := []term.ID{s.terms[state]}; len(stack) > 0; {
		if len(parts) == mostComponents {
			parts = append(parts, "...")
			break
		}
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		reduced, isReduced := s.engine.rules.model.(Reduced)
		if isReduced && reduced.Origin(t) != term.Nil {
			stack = append(stack, reduced.Origin(t))
			continue
		}
		switch op, left, right := store.Split(t); op {
		case term.Merge:
			stack = append(stack, right, left)
		case term.Run:
			stack, notes = append(stack, right), append(notes, s.runNotes(left)...)
		case term.Block:
			// A reduction puts blocks of its own inside the model's.
			if set := printer.Term(left); !slices.Contains(blocked, set) && (!isReduced || blocked == nil) {
				blocked = append(blocked, set)
			}
			fallthrough
		case term.Hide, term.Allow, term.Communicate:
			stack = append(stack, right)
		default:
			parts = append(parts, printer.Term(t))
		}
	}
	return append(parts, notes...), blocked
}

func (s *space) runNotes(state term.ID) (notes []string) {
	store := s.engine.rules.store
	values, mail := store.StateParts(state)
	if len(values) > 0 {
		notes = append(notes, "with "+s.data(values))
	}
	if len(mail) > 0 {
		notes = append(notes, "with mail "+strings.Join(abridge(eventTexts(store, mail)), ", "))
	}
	return notes
}

func (s *space) data(values []int64) string { return valuesText(s.engine.rules.store, values) }

func valuesText(store *term.Store, values []int64) string {
	printer, texts := grammar.NewPrinter(store), make([]string, len(values))
	printer.Loose = true
	for i, v := range store.Signature().Variables {
		texts[i] = v.Name + " = " + printer.Expr(store.Literal(v.Sort.Kind, values[i]))
	}
	return strings.Join(texts, ", ")
}
