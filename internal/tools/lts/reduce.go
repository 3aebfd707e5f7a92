package lts

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/sos"
)

// Reduce lists the quotient of a file's system. An unclear i stays a label of its own, so that the
// result is equivalent to the file under both readings. A branching reduction fails if it would give
// another system with that i silent.
func Reduce(s *aut.System, by sos.Equivalence, silent Silent, meter *limit.Meter) (*Listing, error) {
	under := func(r reading) (l *Listing, err error) {
		if l, err = ofFile(s, r.step, r, silent, meter); err == nil {
			l.system, err = l.system.Reduce(by, meter)
		}
		return l, err
	}
	shown, place := s.SilenceOfI()
	kept, err := under(reading{silent.settle(shown), true})
	if err != nil || silent.settle(shown) != aut.Unclear || by == sos.Strong {
		return kept, err
	}
	silenced, err := under(reading{aut.Silent, true})
	if err != nil {
		return nil, err
	}
	same, err := sameButForI(kept.system, silenced.system, meter)
	if err == nil && !same {
		return nil, place.Errorf("the reduced system depends on whether i is an action or the silent step; %s", silentAdvice)
	}
	return kept, err
}

// sameButForI reports whether kept, once its i is silent, is the minimal system silenced with other
// state numbers. That is so if the two are of one size and strongly bisimilar.
func sameButForI(kept, silenced *sos.LTS, meter *limit.Meter) (bool, error) {
	var b sos.Builder
	surplus := 0
	for t := range kept.Transitions() {
		if surplus++; t.Label == unclearI {
			t.Label = sos.Tau
		}
		b.Add(t.From, t.Label, t.To)
	}
	for range silenced.Transitions() {
		surplus--
	}
	if surplus != 0 || kept.States() != silenced.States() {
		return false, nil
	}
	for state := range kept.States() {
		if _, ends := kept.Terminates(state); ends {
			b.Terminate(state)
		}
	}
	renamed, err := b.Build(kept.States(), kept.Initial(), meter)
	if err != nil {
		return false, err
	}
	witness, err := renamed.Compare(silenced, sos.Strong, meter)
	return witness == nil, err
}
