package lts

import (
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/aut"
)

// Hide makes the events with these names silent. It fails if no system has one of the names.
func Hide(names []string, silent Silent, systems ...*aut.System) error {
	if len(names) == 0 {
		return nil
	}
	var known []string
	for _, s := range systems {
		known = append(known, s.Names()...)
		label := `"` + aut.Tau + `"`
		if shown, _ := s.SilenceOfI(); silent.settle(shown) == aut.Silent {
			label = aut.Internal
		}
		s.Hide(names, label)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return fmt.Errorf("cannot hide %q: no label has an action or gate of that name%s", name, source.Suggest(name, slices.Values(known)))
		}
	}
	return nil
}
