package lts

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/sos"
)

// Listing is a system that is ready to be written.
type Listing struct {
	system *sos.LTS
	spell  func(step string) spelling
}

// spelling is how a step is written.
type spelling struct {
	aut   string // with any quotes
	shown string // in DOT and JSON, where the silent step is always sos.Tau
}

// OfTerm lists a system that the engine has explored.
func OfTerm(l *sos.LTS, silent Silent) *Listing {
	return &Listing{l, func(step string) spelling {
		switch {
		case step == sos.Tau && silent == I:
			return spelling{aut.Internal, step}
		case step == aut.Terminate, step == aut.Internal && silent == I:
			return spelling{`"` + step + `()"`, step}
		default:
			return spelling{`"` + step + `"`, step}
		}
	}}
}

// Convert lists the system of a file, each transition with its label as it was read.
func Convert(s *aut.System, silent Silent, meter *limit.Meter) (*Listing, error) {
	shown, _ := s.SilenceOfI()
	return ofFile(s, func(label aut.Label) string { return label.Written }, reading{silent.settle(shown), true}, silent, meter)
}

// ofFile spells each step as the first label of the file that stands for it.
func ofFile(s *aut.System, step func(aut.Label) string, r reading, silent Silent, meter *limit.Meter) (*Listing, error) {
	if err := s.CheckTermination(); err != nil {
		return nil, err
	}
	spellings := map[string]spelling{}
	for _, label := range slices.Backward(s.Labels) {
		if !label.Is(aut.Terminate) {
			spellings[step(label)] = r.spelling(label, silent)
		}
	}
	l, err := load(s, step, r.terminate, meter)
	return &Listing{l.LTS, func(step string) spelling { return spellings[step] }}, err
}

// spelling departs from the file only where the user has chosen the silent label.
func (r reading) spelling(label aut.Label, silent Silent) spelling {
	isSilent := r.step(label) == sos.Tau
	switch {
	case isSilent && silent == I:
		return spelling{aut.Internal, sos.Tau}
	case isSilent:
		return spelling{label.Written, sos.Tau}
	case !label.Bare:
		return spelling{label.Written, label.Written[1 : len(label.Written)-1]}
	case label.Is(aut.Internal) && silent == Tau:
		return spelling{`"` + label.Written + `"`, label.Written}
	default:
		return spelling{label.Written, label.Written}
	}
}
