package logic

import (
	"runtime"

	"github.com/dalzilio/rudd"

	"github.com/aptc-prover/aptc/internal/base/limit"
)

// The library can be neither interrupted nor given a bound, so an operation that could be too
// large is refused before it starts.
const (
	maxNodes = 1 << 21 // in all
	maxPairs = 1 << 24 // the product of the sizes of two operands
)

const (
	and = rudd.OPand
	or  = rudd.OPor
	xor = rudd.OPxor
)

type node struct {
	level    int
	branches [2]Pred
}

type operation struct {
	op   rudd.Operator
	p, q Pred
}

// diagrams is all that touches the library. A Pred is the library's number for a node.
type diagrams struct {
	meter   *limit.Meter
	levels  int
	bdd     *rudd.BDD
	nodes   map[Pred]node
	sizes   map[Pred]int
	results map[operation]Pred
}

// bit gives the states in which the bit at this level is set.
func (d *diagrams) bit(level int) Pred {
	if d.bdd == nil {
		bdd, err := rudd.New(d.levels, rudd.Cachesize(1000), rudd.Cacheratio(50))
		if err != nil {
			limit.Abort(limit.Reachedf("the variables need %d bits, which is too many", d.levels))
		}
		d.bdd, d.nodes, d.sizes, d.results = bdd, map[Pred]node{}, map[Pred]int{}, map[operation]Pred{}
	}
	return d.keep(d.bdd.Ithvar(level))
}

func (d *diagrams) apply(op rudd.Operator, p, q Pred) Pred {
	d.meter.Tick()
	key := operation{op, min(p, q), max(p, q)}
	if r, ok := d.results[key]; ok {
		return r
	}
	if n := len(d.nodes); n > maxNodes {
		limit.Abort(limit.Reachedf(tooLarge))
	} else if n*n > maxPairs && d.size(p)*d.size(q) > maxPairs {
		limit.Abort(errTooLarge)
	}
	left, right := int(p), int(q)
	r := d.keep(d.bdd.Apply(&left, &right, op))
	d.results[key] = r
	return r
}

// keep makes n and all below it permanent. The library frees nodes from finalizers, which would
// reuse their numbers, and would write to its tables from another goroutine without a common lock.
func (d *diagrams) keep(n rudd.Node) Pred {
	if n == nil {
		limit.Fail("decision diagrams: %s", d.bdd.Error())
	}
	p := Pred(*n)
	if p <= True {
		return p
	}
	runtime.SetFinalizer(n, nil)
	if _, known := d.nodes[p]; !known {
		d.nodes[p] = node{d.bdd.Label(n), [2]Pred{d.keep(d.bdd.Low(n)), d.keep(d.bdd.High(n))}}
	}
	return p
}

func (d *diagrams) size(p Pred) int {
	if size, ok := d.sizes[p]; ok {
		return size
	}
	seen := map[Pred]bool{}
	var visit func(p Pred)
	visit = func(p Pred) {
		if p > True && !seen[p] {
			d.meter.Tick()
			seen[p] = true
			visit(d.nodes[p].branches[0])
			visit(d.nodes[p].branches[1])
		}
	}
	visit(p)
	d.sizes[p] = len(seen)
	return len(seen)
}

// level gives the first level that p depends on.
func (d *diagrams) level(p Pred) int {
	if p <= True {
		return d.levels
	}
	return d.nodes[p].level
}

// branches gives p with the bit at this level clear and set. p must depend on no earlier level.
func (d *diagrams) branches(p Pred, level int) [2]Pred {
	if d.level(p) == level {
		return d.nodes[p].branches
	}
	return [2]Pred{p, p}
}

const tooLarge = "a guard outside run is too large to decide; use smaller sorts for its variables"

// errTooLarge is for one guard, whichever others came before it.
var errTooLarge = limit.Reachedf(tooLarge)
