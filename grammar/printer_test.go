package grammar

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func pick(r *rand.Rand, options ...string) string { return options[r.IntN(len(options))] }

// expand draws a text from a grammar whose nonterminals are the letters T (a term), B and Z (data).
func expand(r *rand.Rand, form string, depth int) string {
	var text strings.Builder
	for _, c := range form {
		if deep := depth > 0 && r.IntN(6) > 0; strings.ContainsRune("TBZ", c) {
			text.WriteString("(" + expand(r, production(r, c, deep), depth-1) + ")")
		} else {
			text.WriteRune(c)
		}
	}
	return text.String()
}

func production(r *rand.Rand, nonterminal rune, deep bool) string {
	switch {
	case nonterminal == 'T' && deep:
		return pick(r, "T + T", "T + T", "T . T", "T . T", "T . T", "T & T", "a . T || T . b", "T | T", "T ||_ T", "T _|| T",
			"T <|| T", "T <| T", "new(T)", "new(T) || new(T)", "@scope(T) || @scope(T)", "block(H, T)", "hide({n, v(d2, true)} + I, T)",
			"theta(T)", "run(T)", "@run([x := -1, last := d2; send(1), send(1)], T)", "@run([; send(0)], T)", "@moves(T)",
			"@ends(T)", "@scope(T)", "@first({}, T)", "@first(I, [], T)", "{on or B}", "{B and on}")
	case nonterminal == 'T':
		return pick(r, "a", "b", "n(-2)", "v(d1, false)", "delta", "eps", "tau", "shadow(n(1))", "P(1)", "{on}", "new(a)")
	case nonterminal == 'B' && deep:
		return pick(r, "B or B", "B and B", "not B", "B == B", "Z != Z", "Z < Z", "Z <= Z", "Z > Z", "Z >= Z", "if(B, B, B)")
	case nonterminal == 'B':
		return pick(r, "on", "true", "last == d2")
	case deep:
		return pick(r, "Z + Z", "Z - Z", "Z * Z", "Z div x", "x mod Z", "-Z", "if(B, Z, Z)")
	default:
		return pick(r, "x", "x", "1", "-2")
	}
}

func TestPrintedTermsParseBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 1500 {
		text := expand(r, "T", 1+i%5)
		m, original := termOf(t, declarations, text)
		p := m.Printer()
		if i%3 == 0 {
			p = NewPrinter(m.Store())
		}
		p.Unicode = i%2 == 0
		again, parsed := termOf(t, declarations, p.Term(original))
		require.Equal(t, shape(m, original), shape(again, parsed), "%s printed as %s", text, p.Term(original))
		require.True(t, sameTerm(t, text, p.Term(original)), text)
	}
}

// sameTerm reports whether both texts are accepted and give one term.
func sameTerm(t testing.TB, a, b string) bool {
	t.Helper()
	return sameTermIn(t, declarations, a, b)
}

func sameTermIn(t testing.TB, declarations, a, b string) bool {
	t.Helper()
	spec, err := Load("m.aptc", []byte(declarations), Options{Equation: a + " = " + b})
	if err != nil {
		return false
	}
	e := spec.NewModel(nil).Equation(spec.Claims()[0])
	return e.Left == e.Right
}

func TestNoParenthesesAreSpare(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		m, original := termOf(t, declarations, expand(r, "T", 4))
		text := m.Printer().Term(original)
		var open []int
		for i, c := range text {
			switch c {
			case '(':
				open = append(open, i)
			case ')':
				start := open[len(open)-1]
				open = open[:len(open)-1]
				require.False(t, sameTerm(t, text, text[:start]+text[start+1:i]+text[i+1:]), "%s at %d", text, start)
			}
		}
	}
}

func TestPrinterOptions(t *testing.T) {
	m, root := termOf(t, declarations, "hide(H + I, (a . b) . c + (tau + {not on} . (a & delta)))")
	p := m.Printer()
	assert.Equal(t, "hide(H + I, (a . b) . c + (tau + {not on} . (a & delta)))", p.Term(root))
	p.Loose, p.Unicode = true, true
	assert.Equal(t, "τ(H + I, a · b · c + τ + {¬on} · (a ≬ δ))", p.Term(root))

	p = NewPrinter(m.Store())
	p.Names = func(t term.ID) (string, bool) { return "S", m.Store().Op(t) == term.Choice }
	assert.Equal(t, "hide({a, b, n(1)}, S) . Z7", p.Term(m.Store().Make(term.Seq, root, m.Store().Fresh(7))))
}

func TestStepsPrintInTheOrderOfNames(t *testing.T) {
	m, _ := termOf(t, "act z, a(0..10);", "z")
	s := m.Store()
	step := s.Step(s.Event(0), s.Event(1, 10), s.Event(1, 2).Shadow(), s.Event(1, 3))
	assert.Equal(t, "(shadow(a(2)) || a(3) || a(10) || z) . eps", m.Printer().Term(s.Make(term.Seq, step, term.EpsID)))
}

type recorder struct{ strings.Builder }

func (r *recorder) Token(kind TokenKind, text string) {
	if kind == TokenAction {
		text = strings.ToUpper(text)
	}
	r.WriteString(text)
}
func (r *recorder) Enter(term.ID) { r.WriteString("<") }
func (r *recorder) Leave(term.ID) { r.WriteString(">") }

func TestStream(t *testing.T) {
	m, root := termOf(t, declarations, "(a + n(1)) . eps")
	for length, want := range map[int]string{0: "<(<<A> + <N(1)>>) . <eps>>", 4: "<(<<A> +...>>"} {
		var got recorder
		p := m.Printer()
		p.MaxLength = length
		p.Stream(root, &got)
		assert.Equal(t, want, got.String(), fmt.Sprint(length))
	}
}

func TestSharedTermsAreNotWalkedAsTrees(t *testing.T) {
	m, root := termOf(t, declarations, "block(H, new(a))")
	p := m.Printer()
	p.MaxLength = 20
	assert.Equal(t, 4, p.TreeSize(root))
	for range 200 {
		root = m.Store().Make(term.Seq, term.TauID, m.Store().Make(term.Choice, root, root))
	}
	assert.Equal(t, math.MaxInt, p.TreeSize(root))
	assert.Equal(t, "@scope(tau . (tau . ...", p.Term(m.Store().Make(term.Scope, term.Nil, root)))
}
