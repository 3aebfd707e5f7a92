package logic

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func overFlags(more ...term.Variable) *Logic {
	flags := term.Sort{Kind: term.MapKind, Parts: []term.Sort{{High: 2}, term.Booleans()}}
	entries := term.Sort{Kind: term.ListKind, Parts: []term.Sort{{Kind: term.TupleKind, Parts: flags.Parts}}}
	empty := &term.Formula{Op: term.ExprCollect, Sort: &flags, Operands: []*term.Formula{{Op: term.ExprEmpty, Sort: &entries}}}
	return over(append([]term.Variable{{Sort: flags, Start: empty}, ranged(0, 3, 1)}, more...)...)
}

func TestStructuredGuardsAgreeWithEval(t *testing.T) {
	l := overFlags()
	s, flags, i := l.store, l.read(0), l.read(1)
	node := func(op term.ExprOp, operands ...term.Expr) term.Expr { return s.Expr(term.Node(op, operands...)) }
	k, states := s.Parameter("k", term.IntType), l.allStates()
	raised := func(key term.Expr) term.Expr {
		return node(term.ExprAnd, node(term.ExprMember, key, flags), node(term.ExprIndex, flags, key))
	}
	upToI := node(term.ExprRange, s.Int(1), i)
	require.Len(t, states, 27*4)
	for _, x := range []term.Expr{
		raised(i),
		node(term.ExprUnequal, flags, s.InitialValues()[0]),
		node(term.ExprEqual, flags, node(term.ExprUpdate, flags, i, term.True)),
		node(term.ExprForall, k, upToI, raised(k)),
		node(term.ExprExists, k, node(term.ExprElements, flags), raised(node(term.ExprMin, k, i))),
		node(term.ExprLess, node(term.ExprLength, node(term.ExprEach, k, upToI, upToI)), node(term.ExprLength, flags)),
	} {
		require.True(t, l.Decides(s.Guard(x)))
		p := l.Of(s.Guard(x))
		table, err := l.truthTable(x, states)
		require.NoError(t, err)
		for at, state := range states {
			require.Equal(t, table[at] == '1', l.Holds(p, state))
		}
		assert.True(t, l.Holds(p, l.Example(p)))
		assert.True(t, l.Decides(l.Guard(p)))
		assert.Equal(t, p, l.Of(l.Guard(p)))
	}
}

func TestWhatIsNotDecided(t *testing.T) {
	l := overFlags(term.Variable{Name: "n", Sort: term.Naturals(), Initial: 5}, ranged(0, 1<<20, 0))
	s := l.store
	positive := func(x term.Expr) term.ID { return s.Guard(l.join(term.ExprGreater, x, s.Int(0))) }
	for reason, guard := range map[string]term.ID{
		"reads n, whose sort Nat": positive(l.read(2)),
		"has no value":            positive(s.Parameter("k", term.IntType)),
		"no such key":             s.Guard(l.join(term.ExprIndex, l.read(0), s.Int(0))),
		"too large":               positive(s.Expr(term.Node(term.ExprAbs, l.read(3)))),
	} {
		assert.False(t, l.Decides(guard), reason)
		assert.ErrorContains(t, limit.Try(func() { l.Of(guard) }), reason)
	}
	require.True(t, l.Decides(positive(l.read(1))))
	assert.Equal(t, []int64{int64(s.InitialValues()[0]), 0, 5, 0}, l.Example(l.Not(l.Of(positive(l.read(1))))))
}
