// Package lts carries transition systems between the SOS engine and files: .aut in both
// directions, and DOT for Graphviz. It is apart from package aut because the front end, which the
// engine builds on, reads .aut files too.
package lts

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/aut"
	"github.com/aptc-prover/aptc/internal/limit"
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

// reading is one way to understand a file's labels.
type reading struct {
	silentI   bool
	terminate bool // Terminate is termination, not an action
}

// loaded is a system with the numbers that its states have in the file, or nil if they are the same.
type loaded struct {
	*sos.LTS
	numbers []uint32
}

// Load gives the system of a file.
func Load(s *aut.System, silent Silent, meter *limit.Meter) (*sos.LTS, error) {
	silence, place := s.SilenceOfI()
	if silent == AsShown && silence == aut.Unclear {
		return nil, place.Errorf("i may be an action or the silent step here; %s", silentAdvice)
	}
	if err := s.CheckTermination(); err != nil {
		return nil, err
	}
	l, err := load(s, reading{silent == I || silent == AsShown && silence == aut.Silent, true}, meter)
	return l.LTS, err
}

const silentAdvice = "give --silent i if it is silent, or --silent tau if only tau is"

func load(s *aut.System, r reading, meter *limit.Meter) (l loaded, err error) {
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
	texts := make([]string, len(s.Labels))
	for i, label := range s.Labels {
		texts[i] = r.text(label.Text)
	}
	var b sos.Builder
	for _, t := range s.Transitions {
		if meter.Tick(); r.terminate && s.Labels[t.Label].Text == aut.Terminate {
			b.Terminate(number(t.From))
		} else {
			b.Add(number(t.From), texts[t.Label], number(t.To))
		}
	}
	l.LTS, err = b.Build(states, number(s.Initial), meter)
	return l, err
}

// text gives one spelling to all the ways to write a step.
func (r reading) text(label string) string {
	text := strings.Join(aut.Events(label), "|")
	switch {
	case text == "", r.silentI && label == aut.Internal:
		return sos.Tau
	case text == aut.Terminate && label != text && !r.terminate:
		return text + "()"
	default:
		return text
	}
}

// Compare gives nil if two files are equivalent, and otherwise the reason why not. Where it is
// unclear whether i is silent it tries both readings, and fails if their verdicts differ.
func Compare(left, right *aut.System, by sos.Equivalence, silent Silent, meter *limit.Meter) (*sos.Witness, error) {
	// As an action into a dead state Terminate gives the same verdicts, but both files must agree.
	terminate := left.CheckTermination() == nil && right.CheckTermination() == nil
	systems := [2]*aut.System{left, right}
	var silences [2]aut.Silence
	var doubt error
	for side, s := range systems {
		silence, place := s.SilenceOfI()
		if other, used := systems[1-side].SilenceOfI(); silence == aut.Unclear && other == aut.Visible && used.File != nil {
			silence = aut.Visible // the two share their actions
		}
		if silences[side] = silence; silent == AsShown && silence == aut.Unclear {
			doubt = cmp.Or(doubt, place.Errorf("the verdict depends on whether i is an action or the silent step; %s", silentAdvice))
		}
	}
	under := func(presumed aut.Silence) (*sos.Witness, error) {
		var readings [2]reading
		for side, silence := range silences {
			readings[side] = reading{silent == I || silent == AsShown && (silence == aut.Silent || silence == presumed), terminate}
		}
		return compare(systems, readings, by, meter)
	}
	witness, err := under(aut.Silent)
	if err != nil || doubt == nil {
		return witness, err
	}
	other, err := under(aut.Unclear)
	if err == nil && (witness == nil) != (other == nil) {
		return nil, doubt
	}
	return witness, err
}

func compare(systems [2]*aut.System, readings [2]reading, by sos.Equivalence, meter *limit.Meter) (w *sos.Witness, err error) {
	var sides [2]loaded
	for side, s := range systems {
		if sides[side], err = load(s, readings[side], meter); err != nil {
			return nil, err
		}
	}
	if w, err = sides[sos.Left].Compare(sides[sos.Right].LTS, by, meter); w == nil {
		return nil, err
	}
	stuck := w.Side
	if w.Only != nil {
		stuck = sos.Right - stuck
	}
	sides[stuck].restoreNumbers(w.Stuck)
	return w, err
}

// restoreNumbers makes the states that a witness names those of the file.
func (l loaded) restoreNumbers(states []string) {
	const form = "state %d"
	for i, text := range states {
		var state int
		if _, err := fmt.Sscanf(text, form, &state); err == nil && l.numbers != nil {
			states[i] = fmt.Sprintf(form, l.numbers[state])
		}
	}
}
