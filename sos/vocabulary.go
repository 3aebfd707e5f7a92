package sos

import (
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// vocabulary puts the parts of a graph in the user's words.
type vocabulary interface {
	step(l label) string
	hidden(h hop) string // the events hidden from the step, if any
	parts(state uint32) []string
	data(values []int64) string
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
		texts[i] = printer.Event(e)
	}
	slices.Sort(texts)
	return texts
}

func (s *space) step(l label) string {
	store := s.engine.rules.store
	return strings.Join(eventTexts(store, store.Events(term.ID(l))), " || ")
}

// hidden derives the moves of the hop's source again, this time noting what is hidden.
func (s *space) hidden(h hop) string {
	e := s.engine
	if e.revealing == nil {
		e.revealing = newRules(e.rules.model, s.meter, s.logic)
		e.revealing.reveal = true
	}
	for _, m := range e.revealing.transitions(s.terms[h.from]) {
		if label(m.step) == h.label && m.next == s.terms[h.to] && s.enabled(edge{guard: m.guard}, h.data) {
			if m.hidden == term.Nil {
				break
			}
			return s.step(label(m.hidden))
		}
	}
	return ""
}

// parts lists the components that run side by side, and the data and mail that they run with.
func (s *space) parts(state uint32) []string {
	store := s.engine.rules.store
	printer := grammar.NewPrinter(store)
	printer.Loose, printer.MaxLength = true, componentLength
	var components, notes []string
	for stack := []term.ID{s.terms[state]}; len(stack) > 0; {
		if len(components) == mostComponents {
			components = append(components, "...")
			break
		}
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if reduced, ok := s.engine.rules.model.(Reduced); ok && reduced.Origin(t) != term.Nil {
			stack = append(stack, reduced.Origin(t))
			continue
		}
		switch op, left, right := store.Split(t); op {
		case term.Merge:
			stack = append(stack, right, left)
		case term.Run:
			notes = append(notes, s.runNotes(left)...)
			fallthrough
		case term.Block, term.Hide:
			stack = append(stack, right)
		default:
			components = append(components, printer.Term(t))
		}
	}
	return append(components, notes...)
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

func (s *space) data(values []int64) string { return valuesText(s.engine.rules.sig, values) }

func valuesText(sig *term.Signature, values []int64) string {
	texts := make([]string, len(values))
	for i, v := range sig.Variables {
		text := strconv.FormatInt(values[i], 10)
		switch v.Sort.Kind {
		case term.Bool:
			text = strconv.FormatBool(values[i] != 0)
		case term.Symbol:
			text = sig.Symbols[values[i]]
		default:
		}
		texts[i] = v.Name + " = " + text
	}
	return strings.Join(texts, ", ")
}
