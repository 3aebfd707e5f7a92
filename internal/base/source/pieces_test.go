package source

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestPiecesAreCleanedAsTheWholeIs(t *testing.T) {
	alphabet := []rune("ae =\t\r\n\x1a\v\u0085\u2028\u00a0\u200b\ufeff\ufe0f\u0301\u0323\u0338\u1100\u1161\u11a8\u212b\u0344ﬁ″´𝑥😀é")
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		runes := make([]rune, random.IntN(8))
		for i := range runes {
			runes[i] = alphabet[random.IntN(len(alphabet))]
		}
		var written, cleaned strings.Builder
		for w, c := range Pieces(string(runes)) {
			written.WriteString(w)
			cleaned.WriteString(c)
		}
		require.Equal(t, string(runes), written.String())
		require.Equal(t, clean(string(runes)), cleaned.String(), "%+q", string(runes))
	}
}
