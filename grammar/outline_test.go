package grammar

import (
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/source"
)

// In these texts, "‹" stands before a use and "«" before its declaration.
func TestOutlineLeadsFromAUseToItsDeclaration(t *testing.T) {
	for _, marked := range []string{
		"act «a; proc P = ‹a;",
		"const a = 1; act «a(0..a); proc P = ‹a(a);",
		"const «a = 1; act a(0..a); proc P = a(‹a);",
		"const n = 1; act a(Nat); proc P(«n: Nat) = a(‹n);",
		"act a(Nat); proc P(n: Nat) = sum «n: 0..n . a(‹n);",
		"act a(Nat); proc P(«n: Nat) = sum n: 0..‹n . a(n);",
		"act a(Nat); proc P(«n: Nat) = sum n: Nat . a(n) + a(‹n);",
		"act x; prove c: forall «x . ‹x = x;",
		"act «x; prove c: forall x . x = x; prove d: ‹x = x;",
		"sort D = {«d}; sort E = {‹d, e};",
		"sort F = struct «f(Nat) | g; fun h(x: F): Bool = x is ‹f;",
		"sort F = struct f(«v: Nat) | g(‹v: Nat);",
		"act a(Nat); set H = {a(‹i) for «i: Nat};",
		"act a; set «H = {a}; set I = {‹H};",
		"fun f(l: List(List(Nat))): List(Nat) = [‹y for x in l, «y in x];",
		"act a(Nat); var «x: Nat = 0; effect a(v): ‹x := v;",
		"act a; prove «c: a = a; derive d: a = [‹c] a;",
		"act a; prove c: a = a by together ‹d; prove «d: a = a;",

		"act «a; proc P = b . ‹a;",
		"act a(Nat, Nat); proc P(«n: Nat) = a(‹n);",
		"proc P(«n: Nat) = b(‹n) . ;",
		"act a; proc «P = a . ; proc Q = ‹P;",
		"act a; proc «P = (a . \nproc Q = ‹P;",
		"act a(Nat); proc P(«n: Nat) = a(0) . + $ a(‹n",
		"act a(Nat); proc P(«n Nat) = a(‹n);",
		"act «a, b; proc P = ‹a & b || b;",
		"act «a; prove c: ‹a is free;",
		"act «a;" + strings.Repeat("\nproc = nothing;", 50) + " proc P = ‹a;",
	} {
		use, declaration := placeOf(marked, "‹"), placeOf(marked, "«")
		var found []string
		for _, u := range Outline("f", []byte(unmarked.Replace(marked)), Options{}).Uses {
			if u.Place.String() == use.String() {
				found = append(found, u.Symbol.Place.String())
			}
		}
		assert.Equal(t, []string{declaration.String()}, found, marked)
	}
}

var unmarked = strings.NewReplacer("‹", "", "«", "")

func placeOf(marked, mark string) source.Place {
	before, _, _ := strings.Cut(marked, mark)
	return source.StartOf("f").After(unmarked.Replace(before))
}

func soundModels(t *testing.T) (texts []string) {
	t.Helper()
	for _, pattern := range []string{"../testdata/cases/*/*.aptc", "../examples/*.aptc"} {
		found := files(t, pattern)
		for _, name := range slices.Sorted(maps.Keys(found)) {
			texts = append(texts, found[name])
		}
	}
	return append(texts, dataDeclarations, binderDeclarations, generalModel)
}

var (
	word       = regexp.MustCompile(`\pL[\pL\pN_']*`)
	anyComment = regexp.MustCompile(`(//|%).*`)
)

// A new way to use a name must be noted, or else an editor misses those uses.
func TestOutlineNotesEveryUseOfADeclaredName(t *testing.T) {
	for _, text := range soundModels(t) {
		text = anyComment.ReplaceAllString(text, "")
		o, noted, declared := Outline("f", []byte(text), Options{}), map[string]bool{}, map[string]bool{}
		for _, u := range o.Uses {
			noted[u.Place.String()], declared[u.Symbol.Text] = true, u.Symbol.Role != outline.Claim
		}
		place, done := source.StartOf("f"), 0
		for _, at := range word.FindAllStringIndex(text, -1) {
			place, done = place.After(text[done:at[0]]), at[0]
			if name := text[at[0]:at[1]]; declared[name] && name != "in" && name != "Bool" {
				assert.True(t, noted[place.String()], "%s in %.60q", name, text[at[0]:])
			}
		}
	}
}

func TestOutlineSurvivesDamage(t *testing.T) {
	random, scraps := rand.New(rand.NewPCG(1, 2)), strings.Fields(`( ) { } [ ] ; : , . = == + | " @ 0 _ sum is for proc sort `+outline.Probe)
	for _, text := range soundModels(t) {
		text = anyComment.ReplaceAllString(text, "")
		for range 4 {
			at := random.IntN(len(text))
			cut := min(at+random.IntN(20), len(text))
			damaged := "act first;" + strings.ToValidUTF8(text[:at]+" "+scraps[random.IntN(len(scraps))]+" "+text[cut:], "")
			require.NotPanics(t, func() {
				assert.Equal(t, "first", Outline("f", []byte(damaged), Options{}).Symbols[0].Text)
			}, damaged)
		}
	}
}

func FuzzOutline(f *testing.F) {
	for _, text := range []string{dataDeclarations, binderDeclarations, generalModel, "", "\x00", "derive d: a = [RSP(X(n) := a), P9@", "law A: x = x;"} {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, u := range Outline("f", data, Options{}).Uses {
			require.NotNil(t, u.Place.File)
		}
	})
}
