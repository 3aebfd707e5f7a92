// Package logic decides questions about guards. A set of data states is a binary decision diagram
// over the bits of the variables. A variable's bits spell the rank of its value in its sort, and
// every number beyond the last rank stands for the last value. So each assignment of the bits is
// a data state, and complement needs no mask to stay within the sorts.
package logic

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Pred is a set of data states. Equal sets of one Logic have equal Preds.
type Pred uint32

// The empty set, and the set of all data states.
const (
	False Pred = iota
	True
)

// Logic holds the Preds of one Model. It is not safe for concurrent use, but Logics share nothing.
type Logic struct {
	model     term.Model
	store     *term.Store
	meter     *limit.Meter
	variables []variable
	diagrams  diagrams
	values    map[term.Expr][]piece
	preds     map[term.ID]Pred
	exprs     map[Pred]term.Expr
	decided   map[term.ID]bool
}

// New returns a Logic for the guards of m. No diagram is built until a guard reads a variable.
func New(m term.Model, meter *limit.Meter) *Logic {
	variables, bits := layOut(m.Store())
	return &Logic{
		model: m, store: m.Store(), meter: meter, variables: variables,
		diagrams: diagrams{meter: meter, levels: bits},
		values:   map[term.Expr][]piece{}, preds: map[term.ID]Pred{}, exprs: map[Pred]term.Expr{},
		decided: map[term.ID]bool{},
	}
}

// Of gives the data states in which the guard holds. It aborts if evaluation fails in any, and as at
// a limit if the guard is open or reads a variable with too many values: see Decides.
func (l *Logic) Of(guard term.ID) Pred {
	if p, ok := l.preds[guard]; ok {
		return p
	}
	if err := l.obstacle(l.store.GuardExpr(guard)); err != nil {
		limit.Abort(err)
	}
	holds, _, failed := l.test(l.store.GuardExpr(guard))
	if len(failed) > 0 {
		limit.Abort(l.model.Blame(guard, failed[0].err))
	}
	l.preds[guard] = holds
	return holds
}

// And gives the intersection.
func (l *Logic) And(p, q Pred) Pred {
	switch {
	case p == True || q == False:
		return q
	case q == True || p == False || p == q:
		return p
	}
	return l.diagrams.apply(and, p, q)
}

// Or gives the union.
func (l *Logic) Or(p, q Pred) Pred {
	switch {
	case p == False || q == True:
		return q
	case q == False || p == True || p == q:
		return p
	}
	return l.diagrams.apply(or, p, q)
}

// Not gives the complement.
func (l *Logic) Not(p Pred) Pred {
	if p <= True {
		return True - p
	}
	return l.diagrams.apply(xor, p, True)
}

// Example gives the variables' values in one state of p, or nil if p is False. Each variable in
// turn keeps its initial value where that is possible.
func (l *Logic) Example(p Pred) []int64 {
	if p == False {
		return nil
	}
	values := make([]int64, len(l.variables))
	for i, v := range l.variables {
		if values[i] = v.Initial; v.Start != nil {
			values[i] = l.store.Value(l.store.InitialValues()[i])
		}
		if !v.ranked {
			continue
		}
		wanted := v.rank(values[i])
		var rank uint64
		for bit := v.bits - 1; bit >= 0; bit-- {
			branches, side := l.diagrams.branches(p, v.level(bit)), wanted>>bit&1
			if branches[side] == False {
				side ^= 1
			}
			p, rank = branches[side], rank|side<<bit
		}
		values[i] = v.value(min(rank, v.last))
	}
	return values
}

// Holds reports whether the data state with these values is in p.
func (l *Logic) Holds(p Pred, values []int64) bool {
	for i := 0; p > True; i++ {
		v := l.variables[i]
		rank := v.rank(values[i])
		for bit := v.bits - 1; bit >= 0; bit-- {
			p = l.diagrams.branches(p, v.level(bit))[rank>>bit&1]
		}
	}
	return p == True
}
