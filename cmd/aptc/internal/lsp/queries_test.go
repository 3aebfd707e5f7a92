package lsp

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const sale = `choreography Sale {
  role Buyer = Customer, Seller; // Customer
  Buyer -> Seller: order;
}
`

const interleaving = "theory interleaving; "

func TestDefinition(t *testing.T) {
	e := start(t)
	e.save("base.aptc", "\nact lent;")
	for marked, want := range map[string][]string{
		"act a; proc P = a‸;":                                           {"m.aptc:0:4 a"},
		"const a = 1; act a(0..1); proc P = a(‸a);":                     {"m.aptc:0:6 a"},
		"act 𝑥, ﬁ;\r\nproc P = 𝑥 . 𝑥 . f‸i;":                            {"m.aptc:0:8 ﬁ"},
		"act a(Nat); proc P(n: Nat) = (a(‸n) . \nproc Q = P(;":          {"m.aptc:0:19 n"},
		"act a, b; proc P = a ‸b;":                                      {"m.aptc:0:7 b"},
		"act a; // ‸a":                                                  nil,
		"act a; proc P = ‸nothing;":                                     nil,
		"sort D = ‸Bool;":                                               nil,
		`import "gone.aptc"; import "base.aptc"; proc P = ‸lent`:        {"base.aptc:1:4 lent"},
		`import "ba‸se.aptc";`:                                          {"base.aptc:0:0 "},
		sale + interleaving + "proc Customer = ‸send_order;":            {"m.aptc:0:13 Sale"},
		"proc Customer = ;\n" + strings.Replace(sale, "Cus", "C‸us", 1): {"m.aptc:0:5 Customer"},
		"proc Customer = eps;\nchoreography S { role A = ‸Customer":     {"m.aptc:0:5 Customer"},
	} {
		assert.Equal(t, want, e.locations("definition", e.edit("m.aptc", marked)), marked)
	}
}

func TestAFileOnTheDiskHasThePositionsThatAnEditorWouldGiveIt(t *testing.T) {
	e := start(t)
	e.save("base.aptc", "act 𝑥, lent;")
	encoded, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes([]byte("act 𝑥, lent;"))
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(e.path("base.aptc"), encoded, 0o600))
	assert.Equal(t, []string{"base.aptc:0:8 lent"}, e.locations("definition", e.open("m.aptc", `import "base.aptc"; proc P = ‸lent;`)))
}

func TestReferencesReachTheImporters(t *testing.T) {
	e := start(t)
	e.save("base.aptc", "act a;")
	e.save("closed.aptc", "import \"base.aptc\";\nconst a = 1; proc Q = a;")
	e.save("other.aptc", "\nact a; // no import of it\nproc P = a;")
	e.open("open.aptc", "import \"base.aptc\";\nprove c: (forall = a; prove d: forall a . a = a;\nproc R = a . ;")
	q := e.open("base.aptc", "\nact a; proc P = ‸a;")
	assert.Equal(t, []string{"base.aptc:1:16 a", "closed.aptc:1:22 a", "open.aptc:2:9 a"}, e.locations("references", q))
	q.Context.IncludeDeclaration = true
	assert.Contains(t, e.locations("references", q), "base.aptc:1:4 a")
	assert.Equal(t, []highlight{{span{position{1, 4}, position{1, 5}}}, {span{position{1, 16}, position{1, 17}}}},
		ask[[]highlight](e, "textDocument/documentHighlight", q))

	q = e.open("sale.aptc", sale+interleaving+"proc ‸Customer = send_order;")
	assert.Equal(t, []string{"sale.aptc:1:15 Customer"}, e.locations("references", q))
}

func TestHover(t *testing.T) {
	e := start(t)
	for marked, want := range map[string]string{
		"act a; // of a\n// Loops.\n% For ever.\nproc P = a\n  . ‸P; // end": "`P` is a process.\n\n```aptc\n// Loops.\n% For ever.\nproc P = a\n  . P;\n```",
		"const M = 2; const ‸N = 3 * M;":                                     "`N` is a constant with the value 6.\n\n```aptc\nconst N = 3 * M;\n```",
		"sort D; act a(D); proc P = sum d: D . a(‸d) . ":                     "`d` is a parameter of the sort `D`.",
		"prove c: forall x . ‸x = x;":                                        "`x` is a process variable.",
		"// ``` [x](y)\nact ‸a;":                                             "`a` is an action.\n\n``````aptc\n// ``` [x](y)\nact a;\n``````",
		"act a; derive d: a + a == [A‸3] a;":                                 "```aptc\nx + x == x\n```\n\n`A3` is as the book prints it, in table 1. It is proved in Coq.",
		"act a; derive d: a = [‸auto":                                        "`auto` leaves this step to the prover.",
		sale + interleaving + "proc Customer = ‸send_order;":                 "`send_order` is an action that comes from this declaration.\n\n```aptc\n" + sale + "```",
		"act a; proc ‸P = a" + strings.Repeat("\n+ a", 99) + ";":             "`P` is a process.\n\n```aptc\nproc P = a" + strings.Repeat("\n+ a", 23) + "\n...\n```",
	} {
		assert.Equal(t, want, ask[hover](e, "textDocument/hover", e.edit("m.aptc", marked)).Contents.Value, marked)
	}
	assert.Nil(t, ask[*hover](e, "textDocument/hover", e.edit("m.aptc", "act a;  ‸ ")))
}

func TestABlockShowsTheVerdictsOfItsClaims(t *testing.T) {
	e := start(t)
	q := e.open("m.aptc", strings.Replace(sale, "Sale", "S‸ale", 1)+interleaving+"proc Customer = send_order;")
	e.await("m.aptc", "hint «Sale» Sale_Buyer: proved", "hint «Sale» Sale_together: proved", "hint «Sale» Sale_realisable: proved")
	assert.Equal(t, 1, strings.Count(ask[hover](e, "textDocument/hover", q).Contents.Value, "Sale_together: proved"))
}

func (e *editor) completions(marked string) (labels []string) {
	for _, item := range ask[[]completionItem](e, "textDocument/completion", e.edit("m.aptc", marked)) {
		labels = append(labels, item.Label)
	}
	return labels
}

func TestCompletionOffersWhatFits(t *testing.T) {
	const declared = `import "base.aptc"; sort D = {d1}; const N = 2; var x: Bool = true; fun f(n: Nat): Nat = n;
		act a, put(D, D); set H = {a}; proc Q = a; prove lemma: a = a; refute wrong: a = tau;` + "\n"
	e := start(t)
	e.open("base.aptc", "act unsaved;")
	for _, c := range []struct{ typed, offered, not string }{
		{"proc P = a . ‸", "a put P Q unsaved delta sum", "D H N d1 proc lemma"},
		{"proc P = a . pu‸t . b;\nproc R = a;", "put R", "d1"},
		{"proc P(d: D) = put(‸", "d d1 N f len true", "a x n"},
		{"proc P = sum e: D . put(d1, ‸) . P;", "e", "a"},
		{"proc P = (sum e: D . a) . put(d1, ‸);", "d1", "e"},
		{"proc P = {‸", "x N", "a"},
		{"proc P(d: ‸", "D Bool Nat List", "a d1"},
		{"proc P = hide(‸", "H", "Q"},
		{"proc P = hide({‸}, a);", "a put", "Q"},
		{"effect a: ‸", "x", "N"},
		{"prove c: forall y . ‸", "y a", "x"},
		{"derive d: a = [A1, ‸", "lemma A1 RSP auto", "wrong a d"},
		{"theory ‸", "async lockstep", "a"},
		{"pro‸\nproc R = a;", "proc prove import choreography", "a is"},
		{"prove c: Q ‸", "is refines", ""},
		{"choreography C { role R = ‸ }", "Q", ""},
	} {
		labels := e.completions(declared + c.typed)
		assert.Subset(t, labels, strings.Fields(c.offered), c.typed)
		for _, word := range strings.Fields(c.not) {
			assert.NotContains(t, labels, word, c.typed)
		}
	}
	for _, typed := range []string{"// ‸", `import "b‸`, "proc Ne‸ = a;", "proc P(‸", "prove ‸"} {
		assert.Empty(t, e.completions(declared+typed), typed)
	}
	assert.Equal(t, []string{"N", "d1"}, e.completions(declared + "proc P(N: D) = put(‸")[:2])
}

func TestADerivationMayCiteEachLawThatIsOffered(t *testing.T) {
	for theory := range term.NumTheories {
		var names []string
		for _, c := range citables(theory) {
			names = append(names, c.names...)
		}
		spec, err := grammar.Load("m", fmt.Appendf(nil, "theory %s; act a; derive d: a = [%s] a;", theory, strings.Join(names, ", ")), grammar.Options{})
		require.NoError(t, err)
		assert.NoError(t, proofs.CheckCitations(spec))
	}
}

func TestSymbols(t *testing.T) {
	e := start(t)
	e.save("base.aptc", "act lent;")
	q := e.open("m.aptc", "import \"base.aptc\"; sort F = struct f(v: Nat) | g;\nact a, b;\nproc P =\n  a . ;\nprove c: a = a;\n"+sale+interleaving)
	var shown []string
	for _, s := range ask[[]documentSymbol](e, "textDocument/documentSymbol", q) {
		shown = append(shown, fmt.Sprintf("%s %d-%d", s.Name, s.Range.Start.Line, s.Range.End.Line))
		for _, child := range s.Children {
			shown = append(shown, s.Name+"/"+child.Name)
		}
	}
	assert.Equal(t, []string{"F 0-0", "F/f", "F/v", "F/g", "a 1-1", "b 1-1", "P 2-3", "c 4-4", "Sale 5-8"}, shown[:9])
	assert.Subset(t, shown, []string{"Sale/send_order", "Sale/Sale_together"})

	found := ask[[]workspaceSymbol](e, "workspace/symbol", query{Query: "LEN"})
	require.Len(t, found, 1)
	assert.Equal(t, "base.aptc:0:4 lent", e.show(found[0].Location))
}
