package names

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
)

func TestFreshNamesAreDistinct(t *testing.T) {
	var space Space
	var got []string
	for _, word := range []string{"a-b", "a.b", "a_b_2", "a b", "sum", "1st", "", "订单", "ﬁn", "fin"} {
		got = append(got, space.Fresh(word))
	}
	assert.Equal(t, []string{"a_b", "a_b_2", "a_b_2_2", "a_b_3", "sum_", "x1st", "x", "订单", "fin", "fin_2"}, got)
}

func FuzzNamesAndCommentsLoad(f *testing.F) {
	for _, word := range append(reserved, "a\nact b;", "a\u2028b", "a\u0085;", "\u0301", "ｓｕｍ", "s\ufe00um", "aʼ", "\x00\xff") {
		f.Add(word)
	}
	f.Fuzz(func(t *testing.T, word string) {
		var space Space
		first, second := space.Fresh(word), space.Fresh(word)
		spec, err := grammar.Load("f", fmt.Appendf(nil, "act %s, %s; // %s", first, second, Comment(word)), grammar.Options{})
		require.NoError(t, err)
		assert.True(t, spec.Declares(first))
	})
}
