package grammar

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Whatever the input, there is no panic, and an error starts with its place.
func requirePlaced(t *testing.T, err error) {
	t.Helper()
	require.Regexp(t, `^(f|-e):[1-9]\d*:[1-9]\d*: \S`, err.Error())
}

var comment = regexp.MustCompile(`//.*`)

func FuzzLoad(f *testing.F) {
	for _, pattern := range []string{"testdata/*.aptc", "../testdata/cases/*/*.aptc"} {
		for _, text := range files(f, pattern) {
			for part := range strings.SplitSeq(text, "---\n") {
				f.Add([]byte(comment.ReplaceAllString(part, "")))
			}
		}
	}
	for _, text := range []string{dataDeclarations, binderDeclarations, generalModel} {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		spec, err := Load("f", data, Options{})
		if err != nil {
			requirePlaced(t, err)
			return
		}
		require.NoError(t, spec.Signature().Flaw())
		m := spec.NewModel(nil)
		wellFormed := func(build func() term.ID) {
			_ = limit.Try(func() { require.NoError(t, m.Store().Flaw(build())) }) // an instance may still be refused
		}
		for proc := range spec.Signature().Procs {
			wellFormed(func() term.ID { return m.Body(m.Store().Generic(proc)) })
		}
		for _, c := range spec.Claims() {
			wellFormed(func() term.ID { return m.Statement(&c).Left })
			require.NotContains(t, append(spec.HoldsFor(&c), spec.Hints(&c)...), "")
		}
	})
}

// FuzzTerm also checks that what is printed parses back, and prints alike. Only the order in a
// set may differ, since without a file the named values are numbered as they are met.
func FuzzTerm(f *testing.F) {
	f.Add("sum i: 0..N . {i > x or not on} . hide(H + {n(i)}, new(a) . P(i)) + τ", false)
	f.Add("@run([x := 1; send(0)], @first({}, [], (new(a) || new(b)) . c <| shadow(a)))", false)
	f.Add("block({a}, a(d1, 1 - 2) & par i: Bool . b(i))", true)
	f.Fuzz(func(t *testing.T, text string, fileless bool) {
		load := func(text string) (*Spec, error) {
			if fileless {
				return Load("", nil, Options{Term: text})
			}
			return Load("f", []byte(declarations), Options{Term: text})
		}
		spec, err := load(text)
		if err != nil {
			requirePlaced(t, err)
			return
		}
		m := spec.NewModel(nil)
		if text == "" || m.Printer().TreeSize(m.Term()) > 1000 {
			return
		}
		printed := NewPrinter(m.Store()).Term(m.Term())
		spec, err = load(printed)
		require.NoError(t, err, printed)
		m = spec.NewModel(nil)
		require.Len(t, NewPrinter(m.Store()).Term(m.Term()), len(printed), printed)
	})
}

func FuzzParseLaws(f *testing.F) {
	f.Add([]byte(lawFile))
	f.Fuzz(func(t *testing.T, data []byte) {
		if _, err := ParseLaws("f", data); err != nil {
			requirePlaced(t, err)
		}
	})
}
