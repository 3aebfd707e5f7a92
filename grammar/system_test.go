package grammar

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// withLabels gives a model whose Sys has one transition from state 0 to state 1 for each label.
func withLabels(declarations string, labels ...string) folder {
	text := fmt.Sprintf("des (0, %d, 2000000000)\n", len(labels))
	for _, label := range labels {
		text += "(0, " + label + ", 1)\n"
	}
	return folder{"m.aptc": `import "s.aut" as Sys; sort D = {d1}; act a, b, put(D, -1..1, Bool);` + declarations, "s.aut": text}
}

func firstState(t *testing.T, files folder) (body string, warnings []string) {
	t.Helper()
	spec, err := files.load(Options{Term: "Sys"})
	require.NoError(t, err)
	m := spec.NewModel(nil)
	return strings.ReplaceAll(m.Printer().Term(m.Body(m.Body(m.Term()))), "Sys_state", "S"), spec.Warnings()
}

func TestLabelsAreEvents(t *testing.T) {
	for want, files := range map[string]folder{
		"delta":                    withLabels(""),
		"a . S(1) + tau . S(1)":    withLabels("", "a", `"tau"`),
		"(a || b) . S(1)":          withLabels("", `"b | tau|a"`),
		"put(d1, -1, true) . S(1)": withLabels("", `"put( d1,-1, true )"`),
		"shadow(a) . S(1) + eps":   withLabels("", "shadow(a)", "Terminate"),
		"Terminate . S(1)":         withLabels("act Terminate;", "Terminate()"),
		"tau . S(1)":               withLabels("", "i"),
		"i . S(1)":                 withLabels("act i;", `"i"`),
		"tau . S(1) + i . S(1)":    withLabels("act i;", "i", `"i()"`),
		"b . S(1)":                 withLabels(`import "s.aut" as Sys; import "s.aut" as Other;`, "b"),
	} {
		body, warnings := firstState(t, files)
		assert.Equal(t, want, body)
		assert.Empty(t, warnings)
	}
}

func TestABareIIsTheModelsActionWithAWarning(t *testing.T) {
	for _, other := range []string{`a`, `"a"`} {
		body, warnings := firstState(t, withLabels("act i;", "i", other))
		assert.Equal(t, "i . S(1) + a . S(1)", body)
		require.Len(t, warnings, 1)
		assert.Contains(t, warnings[0], "s.aut:2:5: warning: i is read as the model's action")
	}
}

func TestRacingEventsAreOneStepWithoutTheirShadows(t *testing.T) {
	spec, err := withLabels("race a # b;", "b|shadow(a)|a|shadow(put(d1, 0, true))|shadow(a)").load(Options{Term: "Sys"})
	require.NoError(t, err)
	m := spec.NewModel(nil)
	_, step, _ := m.Store().Split(m.Body(m.Body(m.Term())))
	assert.Equal(t, term.Step, m.Store().Op(step))
	assert.Equal(t, "a || b || shadow(put(d1, 0, true))", m.Printer().Term(step))
}

func TestBadLabels(t *testing.T) {
	goesOn := withLabels("")
	goesOn["s.aut"] = "des (0, 2, 2)\n(0, Terminate, 1)\n(1, a, 1)"
	assertRefused(t, Options{}, map[string]folder{
		"s.aut:3:5: putt is not declared as an action; did you mean put?": withLabels("", "a", "putt(d1, 0, true)"),
		"other is not declared as an action; declare it with act":         withLabels("", "other"),
		"Sys is a process, but an action is needed":                       withLabels("", "Sys"),
		"but has 0 here; act put(_); takes any arguments":                 withLabels("", "put"),
		"s.aut:2:5: the value 2 is outside":                               withLabels("", "put(d1, 2, true)"),
		"d2 is not declared":                                              withLabels("", "put(d2, 0, true)"),
		`"!1 PUT" is not an event`:                                        withLabels("", `"!1 PUT"`),
		`"" is not an event`:                                              withLabels("", `a||b`),
		"s.aut:2:5: i may be an action or the silent step":                withLabels("", `"i"`),
		"s.aut:3:5: i may be an action or the silent step":                withLabels("", "tau", "i"),
		"Sys_state is already declared":                                   withLabels("proc Sys_state = a;"),
		"the system goes on after":                                        goesOn,
		"s.aut:1:1: the file is empty":                                    {"m.aptc": `import "s.aut" as S;`, "s.aut": ""},
	})
}

func BenchmarkImportedSystem(b *testing.B) {
	const states = 300_000
	var text strings.Builder
	fmt.Fprintf(&text, "des (0, %d, %[1]d)\n", states)
	for i := range states {
		fmt.Fprintf(&text, "(%d, \"a(%d)\", %d)\n", i, i%1000, (i+1)%states)
	}
	for b.Loop() {
		spec, err := folder{"m.aptc": `import "s.aut" as Sys; act a(0..999);`, "s.aut": text.String()}.load(Options{})
		require.NoError(b, err)
		m := spec.NewModel(nil)
		require.NoError(b, limit.Try(func() {
			for i := range int64(states) {
				m.Body(m.Store().Name(1, i))
			}
		}))
	}
}

func TestStructuredLabelsAndOffers(t *testing.T) {
	body, _ := firstState(t, withLabels("sort P = struct pair(D, Bool) | NIL; act get(P), log(List(Nat)), GET(Int, Bool), PUT(P);",
		`"get(pair(d1,true))"`, `"log([1, 2])|log([])"`, `"GET !-1 !TRUE"`, `"PUT !pair (d1, FALSE)"`, "PUT!NIL"))
	assert.Equal(t, "get(pair(d1, true)) . S(1) + (log([1, 2]) || log([])) . S(1) + GET(-1, true) . S(1) + "+
		"PUT(pair(d1, false)) . S(1) + PUT(NIL) . S(1)", body)
}

func TestOpaqueActionTakesAnyArguments(t *testing.T) {
	files := withLabels("act ch(_), SAY(_);", `"ch(d1,true)"`, `"ch(err)"`, "ch", `"ch !f (1, [2])"`, `"SAY a  b"`)
	body, _ := firstState(t, files)
	assert.Equal(t, "ch(d1, true) . S(1) + ch(err) . S(1) + ch(()) . S(1) + ch(f(1, [2])) . S(1) + SAY(a  b) . S(1)", body)

	spec, err := files.load(Options{Term: "hide({ch(f(1,[2])), ch(()), ch(d1, true), SAY}, Sys)"})
	require.NoError(t, err)
	m := spec.NewModel(nil)
	assert.Equal(t, "{SAY, ch(d1, true), ch(()), ch(f(1, [2]))}", m.Printer().Term(m.Store().Left(m.Term())))
	_, err = files.load(Options{Term: "ch(erg)"})
	assert.ErrorContains(t, err, "ch takes only the arguments that it has in imported labels, written as they are there; did you mean err?")
}

func TestGenericStateOfASystem(t *testing.T) {
	spec, err := withLabels("", "a", "b").load(Options{})
	require.NoError(t, err)
	m := spec.NewModel(nil)
	assert.Equal(t, "{n == 0} . (a . Sys_state(1) + b . Sys_state(1))", m.Printer().Term(m.Body(m.Store().Generic(1))))
}
