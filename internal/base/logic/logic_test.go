package logic

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

type dataModel struct {
	term.Model
	store *term.Store
}

func (m dataModel) Store() *term.Store             { return m.store }
func (dataModel) Blame(_ term.ID, err error) error { return err }

func over(variables ...term.Variable) *Logic {
	store := term.NewStore(&term.Signature{Variables: variables, Symbols: make([]string, 64)})
	return New(dataModel{store: store}, limit.NewMeter(context.Background(), 0, nil))
}

func ranged(low, high, initial int64) term.Variable {
	return term.Variable{Sort: term.Sort{Low: low, High: high}, Initial: initial}
}

var boolean = term.Variable{Sort: term.Sort{Kind: term.Bool, High: 1}}

func (l *Logic) number(n int64) term.Expr { return l.leaf(term.ExprInt, n) }
func (l *Logic) read(i int) term.Expr     { return l.leaf(term.ExprVariable, int64(i)) }

func (l *Logic) random(r *rand.Rand, depth int) term.Expr {
	if depth == 0 || r.IntN(6) == 0 {
		if r.IntN(2) == 0 {
			return l.read(r.IntN(len(l.variables)))
		}
		numbers := []int64{0, 1, 2, 3, -1, -2, 5, 1, 2, math.MaxInt64, math.MinInt64}
		return l.number(numbers[r.IntN(len(numbers))])
	}
	n := term.ExprNode{Op: term.ExprNot + term.ExprOp(r.IntN(int(term.ExprIf+1-term.ExprNot)))}
	for i := range n.Op.Arity() {
		n.Operands[i] = l.random(r, depth-1)
	}
	return l.store.Expr(n)
}

func (l *Logic) allStates() [][]int64 {
	states := [][]int64{nil}
	for _, v := range l.variables {
		var longer [][]int64
		for _, state := range states {
			for rank := range v.last + 1 {
				longer = append(longer, append(state[:len(state):len(state)], v.value(rank)))
			}
		}
		states = longer
	}
	return states
}

func (l *Logic) truthTable(x term.Expr, states [][]int64) (string, error) {
	var table []byte
	for _, state := range states {
		v, err := l.store.Eval(x, state)
		if err != nil {
			return "", err
		}
		table = append(table, "10"[1-min(uint64(v), 1)])
	}
	return string(table), nil
}

// The seeds run in parallel and collect garbage, so that the race detector sees any finalizer.
func TestAgreesWithEval(t *testing.T) {
	for seed := range uint64(4) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			symbols := term.Variable{Sort: term.Sort{Kind: term.Symbol, Members: []int64{0, 2, 5}}, Initial: 2}
			l := over(boolean, ranged(-2, 2, 1), ranged(7, 7, 7), symbols, ranged(math.MaxInt64-2, math.MaxInt64, math.MaxInt64))
			r, states := rand.New(rand.NewPCG(seed, 1)), l.allStates()
			preds, tables := map[string]Pred{}, map[Pred]string{}
			for i := range 1500 {
				if i%300 == 0 {
					runtime.GC()
				}
				x := l.random(r, 4)
				table, failure := l.truthTable(x, states)
				var p Pred
				err := limit.Try(func() { p = l.Of(l.store.Guard(x)) })
				require.Equal(t, failure != nil, err != nil, "%v, %v", failure, err)
				if err != nil {
					continue
				}
				if known, ok := preds[table]; ok {
					require.Equal(t, known, p)
				}
				preds[table], tables[p] = p, table
				back, err := l.truthTable(l.store.GuardExpr(l.Guard(p)), states)
				require.NoError(t, err)
				require.Equal(t, table, back)
				require.Equal(t, True, l.Or(p, l.Not(p)))
				some := r.IntN(len(states))
				require.Equal(t, table[some] == '1', l.Holds(p, states[some]))
				if p != False {
					holds, _ := l.truthTable(x, [][]int64{l.Example(p)})
					require.Equal(t, "1", holds)
				}
			}
			require.Len(t, tables, len(preds))
			require.Greater(t, len(preds), 30)
		})
	}
}

func TestMajorityOfThirty(t *testing.T) {
	variables := make([]term.Variable, 30)
	for i := range variables {
		variables[i] = boolean
	}
	l := over(variables...)
	sum := l.number(0)
	for i := range variables {
		one := l.store.Expr(term.ExprNode{Op: term.ExprIf, Operands: [3]term.Expr{l.read(i), l.number(1), l.number(0)}})
		sum = l.join(term.ExprAdd, sum, one)
	}
	p := l.Of(l.store.Guard(l.join(term.ExprGreaterEqual, sum, l.number(15))))
	require.Equal(t, 15*16, l.diagrams.size(p))
	require.Equal(t, p, l.Of(l.Guard(p)))
	require.Less(t, len(l.exprs), 15*16+1)
}

func TestWideVariables(t *testing.T) {
	l := over(ranged(0, 1_000_000, 9), ranged(math.MinInt64, math.MaxInt64, 0))
	above := l.Of(l.store.Guard(l.join(term.ExprGreater, l.join(term.ExprAdd, l.read(0), l.number(1)), l.number(500_001))))
	require.Equal(t, l.store.Guard(l.join(term.ExprGreater, l.read(0), l.number(500_000))), l.Guard(above))
	require.Equal(t, []int64{9, 0}, l.Example(l.Not(above)))
	unequal := l.store.Guard(l.join(term.ExprUnequal, l.read(1), l.number(-4)))
	require.Equal(t, unequal, l.Guard(l.Of(unequal)))

	square := l.store.Guard(l.join(term.ExprMultiply, l.read(0), l.read(0)))
	require.True(t, limit.IsReached(limit.Try(func() { l.Of(square) })))
}

func TestClosedGuardsBuildNoDiagram(t *testing.T) {
	l := over(boolean)
	require.Equal(t, True, l.Of(l.store.Guard(l.join(term.ExprLess, l.number(1), l.number(2)))))
	require.Nil(t, l.diagrams.bdd)
}
