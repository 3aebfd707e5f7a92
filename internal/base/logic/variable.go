package logic

import (
	"math/bits"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// variable is a variable of the data state, with the place of its bits, the highest first.
type variable struct {
	term.Variable
	last        uint64 // the rank of its last value
	first, bits int
}

func layOut(declared []term.Variable) (variables []variable, levels int) {
	for _, v := range declared {
		last := uint64(v.Sort.High - v.Sort.Low)
		if v.Sort.Kind == term.Symbol {
			last = uint64(len(v.Sort.Members) - 1)
		}
		variables = append(variables, variable{v, last, levels, bits.Len64(last)})
		levels += bits.Len64(last)
	}
	return variables, levels
}

func (v variable) level(bit int) int { return v.first + v.bits - 1 - bit }

func (v variable) value(rank uint64) int64 {
	if v.Sort.Kind == term.Symbol {
		return v.Sort.Members[rank]
	}
	return v.Sort.Low + int64(rank)
}

// rank gives the rank of the first value that is at least x.
func (v variable) rank(x int64) uint64 {
	if v.Sort.Kind == term.Symbol {
		i, _ := slices.BinarySearch(v.Sort.Members, x)
		return uint64(i)
	}
	return uint64(max(x, v.Sort.Low) - v.Sort.Low)
}

// from gives the states in which v has at least this rank.
func (l *Logic) from(v variable, rank uint64) Pred {
	p := True
	for bit := range v.bits {
		if set := l.diagrams.bit(v.level(bit)); rank>>bit&1 == 1 {
			p = l.And(set, p)
		} else {
			p = l.Or(set, p)
		}
	}
	return p
}

// compare gives the states in which v + offset is less than, equal to and greater than x.
// The sum must not overflow for any value of v.
func (l *Logic) compare(v variable, offset, x int64) [3]Pred {
	switch {
	case x < v.value(0)+offset:
		return [3]Pred{False, False, True}
	case x > v.value(v.last)+offset:
		return [3]Pred{True, False, False}
	}
	rank := v.rank(x - offset)
	atLeast, greater := l.from(v, rank), False
	if v.value(rank) != x-offset {
		greater = atLeast
	} else if rank < v.last {
		greater = l.from(v, rank+1)
	}
	return [3]Pred{l.Not(atLeast), l.And(atLeast, l.Not(greater)), greater}
}
