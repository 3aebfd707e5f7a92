package grammar

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// symbolicForms draws from nonterminals in capitals: T a term, H a set of events, and the rest data.
// The first list of each is for the leaves.
var symbolicForms = map[rune][2][]string{
	'T': {
		{"a", "n(Z)", "post(L)", "f(F)", "shadow(v(Z, d1))", "{B}", "{x > Z}", "{leader[Z]}"},
		{"T + T", "T . T", "T & T", "T || T", "sum k: Int . T", "sum q: List(D) . T", "sum j: k..Z . T", "sum x: Nat . n(x) . T",
			"@sum j: Id . T", "merge j: Z..k . T", "@par k: 1..2 . T", "hide(H, T)", "block(H, T)", "rename({n -> m, v -> w}, T)",
			"allow({a || b, n}, T)", "comm({b | a | a -> b, n | n -> m}, T)", "@run([x := Z; post(L), post([])], T)", "run(new(T) . T)"},
	},
	'H': {
		{"{n(k)}", "{mark(k, _)}", "{a}", "{mark(i, j) for i: Nat, j: Z..k where B or k > i}", "{b where k > Z}"},
		{"H + H", "{n, a, mark} - H"},
	},
	'Z': {
		{"k", "k", "1", "-2"},
		{"Z + Z", "Z - Z", "Z * Z", "-Z", "Z ^ k", "min(Z, Z)", "abs(Z)", "len(L)", "len(S)", "len(M)", "fib(k)", "if(B, Z, Z)", "(Z, L)[0]",
			"bagof(L)[d1]", "field(F, pair, 1)", "key(node(leaf, k, leaf))", "len(M[Z])", "tuple(Z)[0]"},
	},
	'B': {
		{"k > 0", "q == []", "[] != q", "true"},
		{"B and B", "B or B", "not B", "Z < Z", "L == L", "S <= S", "M != M", "Z in S", "head(L) in L", "F is ack", "last(F)",
			"forall j: Z..Z . j < k or B", "exists k in S . k > Z and B", "within(Z, Id)", "(L, Z) == ([], Z)", "bagof(L) == {}"},
	},
	'L': {
		{"q", "[d1]", "tail([d2])"},
		{"L ++ L", "[] ++ L", "tail(L)", "cons(d1, L)", "L[Z := d2]", "[head(L), payload(F)]", "if(B, [], L)", "M[Z]",
			"[d for d in L where B]", "[d1, d2 for j in S]", "[y for j: 1..Z, y in L]", "elements(bagof(L) + bagof(L))"},
	},
	'S': {
		{"{k}", "{1, 2}", "{1} - {1}"},
		{"S + S", "S - S", "S * S", "{Z, Z}", "{Z..k}", "{j + Z for j in S}", "setof(elements(M))"},
	},
	'M': {
		{"{k -> q}", "{1 -> tail([d1])}"},
		{"M + M", "M - S", "M[Z := []]", "{j -> L for j in S}", "{Z -> L, Z -> []}", "if(B, {}, M)"},
	},
	'F': {{"garbled", "pair(k, 1)"}, {"data(head(L), B)", "ack(B)", "if(B, F, F)"}},
}

func drawSymbolic(r *rand.Rand, form string, depth int) string {
	var text strings.Builder
	for i, c := range form {
		forms, isNonterminal := symbolicForms[c]
		if !isNonterminal || i+1 < len(form) && unicode.IsLetter(rune(form[i+1])) {
			text.WriteRune(c)
			continue
		}
		choices := forms[0]
		if depth > 0 && r.IntN(5) > 0 {
			choices = forms[1]
		}
		text.WriteString("(" + drawSymbolic(r, pick(r, choices...), depth-1) + ")")
	}
	return text.String()
}

func TestPrintedDataParsesBack(t *testing.T) {
	// Beneath the guard, a part that fails stays as it is.
	const context = "sum k: Int, q: List(D) . {k > 9} . "
	r := rand.New(rand.NewPCG(5, 6))
	for i := range 1200 {
		text := context + drawSymbolic(r, pick(r, "T", "T", "{B}", "post(L)", "hide(H, a)"), 1+i%4)
		m, original := termOf(t, dataDeclarations, text)
		require.NoError(t, m.Store().Flaw(original), text)
		p := m.Printer()
		p.Unicode = i%2 == 0
		printed := p.Term(original)
		mustLoad(t, dataDeclarations, Options{Term: printed})
		require.True(t, sameTermIn(t, dataDeclarations, text, printed), "%s\nprinted as\n%s", text, printed)
	}
}

func TestPrinterKeepsNamesApart(t *testing.T) {
	m, _ := termOf(t, dataDeclarations, "a")
	s, p := m.Store(), m.Printer()
	free, bound, symbol := s.Parameter("k", term.IntType), s.Parameter("k", s.SortID(term.Naturals())), s.Parameter("d1", term.IntType)
	assert.Equal(t, "sum k': Nat . Z1(k', k)", p.Term(s.Make(term.Sum, s.Binder(bound), s.Hole(1, []term.Expr{bound, free}))))
	assert.Equal(t, "sum d1': Int . Z2", p.Term(s.Make(term.Sum, s.Binder(symbol), s.Hole(2, nil))))
	assert.Equal(t, "k", p.Term(s.Datum(free)))
	assert.Equal(t, "Map(Int, (Tree, @Symbol))", p.Sort(term.Sort{Kind: term.MapKind, Parts: []term.Sort{
		term.Integers(), {Kind: term.TupleKind, Parts: []term.Sort{{Kind: term.StructKind, Index: 1}, s.SortOf(term.SymbolType)}},
	}}))
}
