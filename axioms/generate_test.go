package axioms

import (
	"flag"
	"fmt"
	"go/format"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/rewrite"
)

var update = flag.Bool("update", false, "write used_generated.go from the tables")

func parseTables(t *testing.T) (laws []*Law) {
	t.Helper()
	for _, name := range []string{"basic", "parallel", "abstraction", "conflict", "guards", "actors", "pruning", "sums", "renaming", "communication", "confluence", "classical"} {
		path := "tables/" + name + ".laws"
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		parsed, err := Parse(path, text)
		require.NoError(t, err)
		laws = append(laws, parsed...)
	}
	return laws
}

func TestUsedIsWhatTheTablesSay(t *testing.T) {
	laws := parseTables(t)
	if *update {
		require.NoError(t, os.WriteFile("used_generated.go", generate(t, laws), 0o644))
		return
	}
	require.Equal(t, laws, Used(), "run: go generate ./axioms")
}

func generate(t *testing.T, laws []*Law) []byte {
	t.Helper()
	var out strings.Builder
	out.WriteString(`// Code generated from tables/*.laws by "go generate"; DO NOT EDIT.

package axioms

import (
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func used() []*Law {
	type variables = []rewrite.Declaration
	type conditions = []rewrite.Condition
	p := func(form rewrite.Form, op term.Op, t term.ID, index int, operands ...*rewrite.Pattern) *rewrite.Pattern {
		return &rewrite.Pattern{Form: form, Op: op, Term: t, Index: index, Operands: operands}
	}
	v := func(name string, kind term.Op, local bool) rewrite.Declaration {
		return rewrite.Declaration{Name: name, Kind: kind, Local: local}
	}
	return []*Law{
`)
	for _, l := range laws {
		fmt.Fprintf(&out, "{Rule: rewrite.Rule{Left: %s, Right: %s", patternCode(l.Left), patternCode(l.Right))
		out.WriteString(listCode(", Conditions: conditions", l.Conditions, func(c rewrite.Condition) string {
			return fmt.Sprintf("{Call: %s, Want: %t}", patternCode(c.Call), c.Want)
		}))
		out.WriteString(listCode(", Variables: variables", l.Variables, func(d rewrite.Declaration) string {
			return fmt.Sprintf("v(%q, %d, %t)", d.Name, d.Kind, d.Local)
		}))
		fmt.Fprintf(&out, "}, Name: %q, Table: %q, Relation: %d, Theories: %#v, Status: %d, Defines: %t, Reason: %q},\n",
			l.Name, l.Table, l.Relation, l.Theories, l.Status, l.Defines, l.Reason)
	}
	code, err := format.Source([]byte(out.String() + "}\n}\n"))
	require.NoError(t, err)
	return code
}

func patternCode(p *rewrite.Pattern) string {
	code := fmt.Sprintf("p(%d, %d, %d, %d", p.Form, p.Op, p.Term, p.Index)
	for _, operand := range p.Operands {
		code += ", " + patternCode(operand)
	}
	return code + ")"
}

func listCode[T any](start string, list []T, code func(T) string) string {
	if list == nil {
		return ""
	}
	items := make([]string, len(list))
	for i, item := range list {
		items[i] = code(item)
	}
	return start + "{" + strings.Join(items, ", ") + "}"
}
