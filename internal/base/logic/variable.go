package logic

import (
	"math/bits"
	"slices"
	"sync"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxListed bounds the values of a variable that is no scalar: they are taken one by one.
const maxListed = 1 << 12

// variable is a variable of the data state, with the place of its bits, the highest first.
type variable struct {
	term.Variable
	ranked      bool   // without ranks it has no bits, and no guard that reads it is decided
	last        uint64 // the rank of its last value
	first, bits int
	listed      func() listing // of a ranked variable that is no scalar
}

// listing holds the values of a sort in the order of Store.Compare.
type listing struct {
	values []term.Expr
	ranks  map[int64]uint64
}

func list(store *term.Store, sort term.Sort) listing {
	l := listing{store.Values(sort), map[int64]uint64{}}
	slices.SortFunc(l.values, store.Compare)
	for rank, value := range l.values {
		l.ranks[int64(value)] = uint64(rank)
	}
	return l
}

func layOut(store *term.Store) (variables []variable, levels int) {
	for _, declared := range store.Signature().Variables {
		v, sort := variable{Variable: declared, first: levels}, declared.Sort
		switch {
		case sort.NoLow, sort.NoHigh, sort.General:
		case sort.Kind == term.Symbol:
			v.ranked, v.last = true, uint64(len(sort.Members)-1)
		case sort.Kind.IsScalar():
			v.ranked, v.last = true, uint64(sort.High-sort.Low)
		case store.Count(sort)-1 < maxListed:
			v.ranked, v.last = true, store.Count(sort)-1
			v.listed = sync.OnceValue(func() listing { return list(store, sort) })
		}
		v.bits = bits.Len64(v.last)
		variables, levels = append(variables, v), levels+v.bits
	}
	return variables, levels
}

// Seen gives what a guard reads of a variable that holds x. A Pred speaks only of the values of the
// variable's sort, so any other must read as one of those.
func (l *Logic) Seen(variable int, x term.Expr) term.Expr {
	s, v := l.store, l.variables[variable]
	if !v.ranked {
		return x
	}
	return s.Fold(term.Node(term.ExprIf, s.Within(x, s.SortID(v.Sort)), x, s.Literal(v.Sort.Kind, v.value(0))))
}

func (v variable) level(bit int) int { return v.first + v.bits - 1 - bit }

func (v variable) value(rank uint64) int64 {
	switch {
	case v.listed != nil:
		return int64(v.listed().values[rank])
	case v.Sort.Kind == term.Symbol:
		return v.Sort.Members[rank]
	default:
		return v.Sort.Low + int64(rank)
	}
}

// rank gives the rank of x or, for a scalar, of the first value that is at least x.
func (v variable) rank(x int64) uint64 {
	switch {
	case v.listed != nil:
		return v.listed().ranks[x]
	case v.Sort.Kind == term.Symbol:
		i, _ := slices.BinarySearch(v.Sort.Members, x)
		return uint64(i)
	default:
		return uint64(max(x, v.Sort.Low) - v.Sort.Low)
	}
}

// equal gives the states in which v is x.
func (l *Logic) equal(v variable, x int64) Pred {
	if v.listed == nil {
		return l.compare(v, 0, x)[1]
	}
	switch rank := v.rank(x); {
	case v.value(rank) != x:
		return False
	case rank == v.last:
		return l.from(v, rank)
	default:
		return l.And(l.from(v, rank), l.Not(l.from(v, rank+1)))
	}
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
