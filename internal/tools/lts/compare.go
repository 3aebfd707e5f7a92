package lts

import (
	"cmp"
	"fmt"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/sos"
)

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
		if silences[side] = silent.settle(silence); silences[side] == aut.Unclear {
			doubt = cmp.Or(doubt, place.Errorf("the verdict depends on whether i is an action or the silent step; %s", silentAdvice))
		}
	}
	under := func(presumed aut.Silence) (*sos.Witness, error) {
		var readings [2]reading
		for side, silence := range silences {
			if readings[side] = (reading{silence, terminate}); silence == aut.Unclear {
				readings[side].i = presumed
			}
		}
		return compare(systems, readings, by, meter)
	}
	witness, err := under(aut.Visible)
	if err != nil || doubt == nil {
		return witness, err
	}
	other, err := under(aut.Silent)
	if err == nil && (witness == nil) != (other == nil) {
		return nil, doubt
	}
	return witness, err
}

func compare(systems [2]*aut.System, readings [2]reading, by sos.Equivalence, meter *limit.Meter) (w *sos.Witness, err error) {
	var sides [2]loaded
	for side, s := range systems {
		if sides[side], err = load(s, readings[side].step, readings[side].terminate, meter); err != nil {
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
