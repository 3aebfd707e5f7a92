// Package lts carries transition systems between the SOS engine and files: .aut in both
// directions, and DOT for Graphviz. It is apart from package aut because the front end, which the
// engine builds on, reads .aut files too.
package lts

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/sos"
)

// Silent says which label is the silent step. Tau always is, so this settles only i.
type Silent string

// The choices.
const (
	AsShown Silent = ""           // what the file shows; it is an error if that is unclear and matters
	Tau     Silent = aut.Tau      // i is an action
	I       Silent = aut.Internal // i is silent
)

const silentAdvice = "give --silent i if it is silent, or --silent tau if only tau is"

// settle gives what i is in a file that shows this of it.
func (s Silent) settle(shown aut.Silence) aut.Silence {
	switch s {
	case I:
		return aut.Silent
	case Tau:
		return aut.Visible
	default:
		return shown
	}
}

// reading is one way to understand a file's labels.
type reading struct {
	i         aut.Silence
	terminate bool // Terminate is termination, not an action
}

// unclearI is the step of an i that may or may not be silent. No label can hold this text.
const unclearI = "\ni"

// loaded is a system with the numbers that its states have in the file, or nil if they are the same.
type loaded struct {
	*sos.LTS
	numbers []uint32
}

// load gives the system of a file, in which each label is the step that the function gives for it.
func load(s *aut.System, step func(aut.Label) string, terminate bool, meter *limit.Meter) (l loaded, err error) {
	defer limit.Recover(&err)
	states, number := int(s.States), func(state uint32) int { return int(state) }
	if states > 2*len(s.Transitions)+1 { // some are never mentioned, and must take no memory
		l.numbers = []uint32{s.Initial}
		for _, t := range s.Transitions {
			l.numbers = append(l.numbers, t.From, t.To)
		}
		slices.Sort(l.numbers)
		l.numbers = slices.Compact(l.numbers)
		states, number = len(l.numbers), func(state uint32) int { i, _ := slices.BinarySearch(l.numbers, state); return i }
	}
	steps := make([]string, len(s.Labels))
	for i, label := range s.Labels {
		steps[i] = step(label)
	}
	var b sos.Builder
	for _, t := range s.Transitions {
		if meter.Tick(); terminate && s.Labels[t.Label].Is(aut.Terminate) {
			b.Terminate(number(t.From))
		} else {
			b.Add(number(t.From), steps[t.Label], number(t.To))
		}
	}
	l.LTS, err = b.Build(states, number(s.Initial), meter)
	return l, err
}

// step gives one text to all the ways to write a step.
func (r reading) step(label aut.Label) string {
	text := strings.Join(label.Events(), "|")
	switch {
	case text == "", r.i == aut.Silent && label.Is(aut.Internal):
		return sos.Tau
	case r.i == aut.Unclear && label.Is(aut.Internal):
		return unclearI
	case text == aut.Terminate && !label.Is(text) && !r.terminate:
		return text + "()"
	default:
		return text
	}
}
