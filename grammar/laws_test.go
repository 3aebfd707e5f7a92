package grammar

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const lawFile = `law A0: x == x;
table 3;
law P1 [lockstep]: x & y == x || y + x | y + delta;
law D1 [restricted, race]: block(H, e) = e if passes(e, H) and not race(e, tau) because "two
   lines";
table added;
law P9@22: eps || shadow == shadow(e) . x . y;
law G1: {phi} . {not phi or both(phi, psi) and psi} == @ends(x);
law RN3: run(S, e . x) == sum S1: after(S, e) . e . run(S1, x) + y;
law F4: @first(F, x _|| y) == hide(opposed(y), theta(new(x)));
law S1: rename(R, sum i . x . y & z + rename) == allow(A, sum fresh(i, y) . @merge(N, @par(N, comm(C, x))));
`

func patternText(p *syntax.Pattern) string {
	head := p.Name
	switch {
	case p.Binds:
		head = "sum " + head
	case p.Op == term.Guard:
		head = "?" + head
	case p.Op != term.None:
		head = spelling[p.Op]
	}
	if len(p.Operands) == 0 {
		return head
	}
	return "(" + head + " " + strings.Join(lists.Map(p.Operands, patternText), " ") + ")"
}

func TestParseLaws(t *testing.T) {
	laws, err := ParseLaws("t.laws", []byte(lawFile))
	require.NoError(t, err)
	assert.Equal(t, []string{
		"/A0[] x == x",
		"3/P1[lockstep] (& x y) == (+ (+ (|| x y) (| x y)) delta)",
		"3/D1[restricted race] (block H e) = e",
		"added/P9@22[] (|| eps eps) == (. (shadow e) (. x y))",
		"added/G1[] (. ?phi (?or (?not ?phi) (?and (?both ?phi ?psi) ?psi))) == (@ends x)",
		"added/RN3[] (run S (. e x)) == (+ (sum S1 (after S e) (. e (run S1 x))) y)",
		"added/F4[] (@first F (_|| x y)) == (hide (opposed y) (theta (new x)))",
		"added/S1[] (rename R (+ (sum i (& (. x y) z)) rename)) == (allow A (sum (fresh i y) (@merge N (@par N (comm C x)))))",
	}, lists.Map(laws, func(l syntax.Law) string {
		return fmt.Sprintf("%s/%s%v %s %s %s", l.Table, l.Name, l.Tags, patternText(l.Left), l.Relation, patternText(l.Right))
	}))
	assert.Equal(t, []string{"false (passes e H)", "true (race e tau)"},
		lists.Map(laws[2].Conditions, func(c syntax.Condition) string { return fmt.Sprint(c.Negated, " ", patternText(c.Call)) }))
	assert.Equal(t, "two lines", laws[2].Reason)
	assert.Equal(t, "t.laws:4:5", laws[2].Place.String())
}

func TestParseLawsErrors(t *testing.T) {
	for text, wants := range map[string][]string{
		"act a;":                                           {"t.laws:1:1: this is a model"},
		"law A: x == x\nlaw B: x & y | z == x;":            {"t.laws:1:14: missing ';'", "t.laws:2:14: '&' and '|' need parentheses"},
		"law A: x == x because reasons;":                   {"expected text in double quotes"},
		"law A: x == x;\nrule B: x == x;":                  {"t.laws:2:1: expected 'law' or 'table'"},
		"law A: x == x" + strings.Repeat("+x", 6000) + ";": {"longer than the limit"},
	} {
		_, err := ParseLaws("t.laws", []byte(text))
		for _, want := range wants {
			assert.ErrorContains(t, err, want)
		}
	}
}

func BenchmarkParseLaws(b *testing.B) {
	data := []byte(strings.Repeat(lawFile, 25))
	for b.Loop() {
		_, err := ParseLaws("t.laws", data)
		require.NoError(b, err)
	}
}
