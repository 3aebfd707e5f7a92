package term

import (
	"slices"

	"github.com/dolthub/swiss"
)

// interner is the hash table behind all interning. Its zero value is empty.
type interner struct {
	table  *swiss.Map[uint64, uint32]
	recent *[1 << recentBits]entry // copies of the latest entries, once the table outgrows the processor's cache
}

const recentBits = 16

type entry struct {
	key   uint64
	value uint32
	used  bool
}

func (in *interner) copyOf(key uint64) *entry {
	return &in.recent[key*0x9e3779b97f4a7c15>>(64-recentBits)]
}

func (in *interner) get(key uint64) (uint32, bool) {
	if in.table == nil {
		return 0, false
	}
	if in.recent == nil {
		return in.table.Get(key)
	}
	e := in.copyOf(key)
	if !e.used || e.key != key {
		value, ok := in.table.Get(key)
		if !ok {
			return 0, false
		}
		*e = entry{key, value, true}
	}
	return e.value, true
}

func (in *interner) put(key uint64, value uint32) {
	if in.table == nil {
		in.table = swiss.NewMap[uint64, uint32](8)
	}
	in.table.Put(key, value)
	if in.recent != nil {
		*in.copyOf(key) = entry{key, value, true}
	} else if in.table.Count() == 1<<recentBits {
		in.recent = new([1 << recentBits]entry)
	}
}

// tuples numbers sequences of integers from 0, equal ones alike.
type tuples[T ~int64 | ~uint32] struct {
	index interner
	items []T
	ends  []int
}

func mixed(hash, item uint64) uint64 { return (hash ^ hash>>29 ^ item) * 0x9e3779b97f4a7c15 }

// search gives the number of a tuple or, if it has none, the key for one.
func (ts *tuples[T]) search(tuple []T) (number uint32, found bool, hash uint64) {
	hash = uint64(len(tuple))
	for _, item := range tuple {
		hash = mixed(hash, uint64(item))
	}
	for ; ; hash++ {
		if i, taken := ts.index.get(hash); !taken || slices.Equal(ts.at(i), tuple) {
			return i, taken, hash
		}
	}
}

func (ts *tuples[T]) find(tuple []T) (number uint32, found bool) {
	number, found, _ = ts.search(tuple)
	return number, found
}

func (ts *tuples[T]) intern(tuple []T) uint32 {
	number, found, hash := ts.search(tuple)
	if found {
		return number
	}
	i := uint32(len(ts.ends))
	ts.items = append(ts.items, tuple...)
	ts.ends = append(ts.ends, len(ts.items))
	ts.index.put(hash, i)
	return i
}

// internHeaded interns head followed by rest.
func (ts *tuples[T]) internHeaded(head T, rest []T) uint32 {
	var buffer [8]T
	return ts.intern(append(append(buffer[:0], head), rest...))
}

func (ts *tuples[T]) at(i uint32) []T {
	start := 0
	if i > 0 {
		start = ts.ends[i-1]
	}
	return ts.items[start:ts.ends[i]:ts.ends[i]]
}
