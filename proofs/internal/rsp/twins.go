package rsp

import (
	"encoding/binary"
	"runtime"
	"slices"
	"sync"

	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const (
	fewSummands    = 16      // a state with more is taken to have no twin
	mostRemembered = 1 << 16 // equations, by one core
	leastShare     = 1 << 14 // of the states, that is worth a core
)

func summandOver(e normalform.Edge, other []term.ID) term.Summand {
	if e.Step == term.Nil {
		return term.Summand{Guard: e.Guard}
	}
	return term.Summand{Guard: e.Guard, Step: e.Step, Next: other[e.To]}
}

// twinsOver gives each state itself, or an earlier one whose equation is the same once these terms
// stand for the states. That spares building the equation, so the twins that it misses change only
// the time. It touches neither the terms nor the kernel, and so can use every core.
func twinsOver(sys *normalform.System, other []term.ID) []uint32 {
	twins := make([]uint32, sys.Len())
	share := max(leastShare, len(twins)/runtime.GOMAXPROCS(0)+1)
	var others sync.WaitGroup
	for start := share; start < len(twins); start += share {
		others.Go(func() { findTwins(sys, other, twins[:min(start+share, len(twins))], uint32(start)) })
	}
	findTwins(sys, other, twins[:min(share, len(twins))], 0)
	others.Wait()
	return twins
}

func findTwins(sys *normalform.System, other []term.ID, twins []uint32, start uint32) {
	first := map[string]uint32{}
	var summands []term.Summand
	var key []byte
	for state := start; int(state) < len(twins); state++ {
		if twins[state] = state; len(sys.Edges(state)) > fewSummands {
			continue
		}
		summands, key = summands[:0], binary.LittleEndian.AppendUint32(key[:0], uint32(other[state]))
		for _, e := range sys.Edges(state) {
			if m := summandOver(e, other); !slices.Contains(summands, m) {
				summands = append(summands, m)
				key = binary.LittleEndian.AppendUint64(key, uint64(m.Step)<<32|uint64(m.Next))
				key = binary.LittleEndian.AppendUint32(key, uint32(m.Guard))
			}
		}
		if twin, known := first[string(key)]; known {
			twins[state] = twin
			continue
		}
		if len(first) == mostRemembered {
			clear(first)
		}
		first[string(key)] = state
	}
}
