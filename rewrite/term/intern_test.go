package term

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

// There are enough terms on few operands to fill the places beside those, and to outgrow the recent entries.
func TestMakeAgreesWithAPlainTable(t *testing.T) {
	type parts struct {
		op          Op
		left, right ID
	}
	s, r := NewStore(&Signature{}), rand.New(rand.NewPCG(2, 3))
	made, pool := map[parts]ID{}, []ID{DeltaID, EpsID, TauID}
	for range 600_000 {
		want := parts{[]Op{Choice, Seq, Merge, Merge}[r.IntN(4)], pool[r.IntN(len(pool))], pool[r.IntN(len(pool))]}
		before, known := made[want]
		if !known {
			before = ID(s.Len())
			if made[want] = before; len(pool) < 350 {
				pool = append(pool, before)
			}
		}
		got := s.Make(want.op, want.left, want.right)
		if op, left, right := s.Split(got); got != before || want != (parts{op, left, right}) {
			require.Failf(t, "wrong term", "%v is %d, and was %d", want, got, before)
		}
	}
	require.NotNil(t, s.index[Merge].recent)
}
