package lts

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// awkwardNames replaces actions of a random model, which has an action i of its own.
var awkwardNames = map[string]string{"a": "Terminate", "b": "发送'", "c": "tau'", "u": "des", "v": "é_1''"}

// awkwardDeclarations adds arguments of every kind, and steps that hold a race.
const awkwardDeclarations = `sort D = {d', Terminate, i};
act put(D, -9223372036854775807 - 1 .. 1, Bool);
race m # c, w # i;
proc Data = put(d', -9223372036854775807 - 1, true) . Data + (put(i, -1, false) || shadow(put(Terminate, 0, true)))
	+ ((s || c) | r) . ((u || i || shadow(a) || shadow(w)) | v);
`

var (
	singleLetter = regexp.MustCompile(`\b[abcuv]\b`)
	claimLine    = regexp.MustCompile(`prove \w+: (.*) ==? \D.*`)
	contexts     = []string{"%s", "%s", "run(%s)", "Data + run(%s)", "Data & run(%s)"}
)

// awkwardModel gives a random model with the processes T0, T1 and so on: the left side of each of
// its claims, under run for some of them, and beside Data for others.
func awkwardModel(seed uint64, theory term.Theory) string {
	features := randterm.Features{
		Conflicts: true, Races: true, Shadows: true, Creation: true,
		Guards: seed&1 != 0, Chains: seed&2 != 0, Silent: seed&4 != 0, Systems: seed&8 != 0,
	}
	model, i := randterm.Model(seed, theory, features, len(contexts)), -1
	model = claimLine.ReplaceAllStringFunc(model, func(line string) string {
		i++
		return fmt.Sprintf("proc T%d = "+contexts[i]+";", i, claimLine.FindStringSubmatch(line)[1])
	})
	return singleLetter.ReplaceAllStringFunc(model+awkwardDeclarations, func(name string) string { return awkwardNames[name] })
}

// explore gives the system of a term of the model, which may import the file "s".
func explore(t *testing.T, model, text, file string, maxStates int) (*sos.LTS, error) {
	t.Helper()
	files := fstest.MapFS{"s": {Data: []byte(file)}}
	spec, err := grammar.Load("m.aptc", []byte(model), grammar.Options{Term: text, Open: files.Open})
	require.NoError(t, err, "%s\n%s", model, file)
	meter := limit.NewMeter(t.Context(), maxStates, nil)
	m := spec.NewModel(meter)
	return sos.New(m, meter).Explore(m.Term())
}

func requireImportsBack(t *testing.T, model, file string, system *sos.LTS, by sos.Equivalence) {
	t.Helper()
	text := "Sys"
	if strings.Contains(file, ",i,") && !parse(t, file).SetsActionIApart() {
		text = "hide({i}, Sys)" // as the warning advises
	}
	imported, err := explore(t, model+`import "s" as Sys;`, text, file, limit.DefaultMaxStates)
	require.NoError(t, err, "%s\n%s", model, file)
	witness, err := system.Compare(imported, by, newMeter(t))
	require.NoError(t, err)
	require.Nil(t, witness, "%s\n%s", model, file)
}

func TestEveryWrittenSystemImportsBack(t *testing.T) {
	var written strings.Builder
	for seed := range 48 {
		model := awkwardModel(uint64(seed/3), term.Theory(seed%3))
		for i := range contexts {
			system, err := explore(t, model, fmt.Sprint("T", i), "", 200)
			if limit.IsReached(err) {
				continue
			}
			require.NoError(t, err, model)
			silent, by := []Silent{AsShown, I}[(seed+i)%2], sos.Equivalence((seed/3+i)%3)
			if system.Guarded() {
				require.ErrorContains(t, OfTerm(system, silent).WriteAut(io.Discard), "guard outside run")
				continue
			}
			file := autText(t, OfTerm(system, silent))
			written.WriteString(file)
			requireImportsBack(t, model, file, system, sos.Strong)

			reduced, err := system.Reduce(by, newMeter(t))
			require.NoError(t, err)
			requireImportsBack(t, model, autText(t, OfTerm(reduced, silent)), system, by)

			// The file, reduced in its turn. Its i is an action unless it was written for CADP.
			again, err := Reduce(parse(t, file), by, cmp.Or(silent, Tau), newMeter(t))
			require.NoError(t, err)
			requireImportsBack(t, model, autText(t, again), system, by)
		}
	}
	for _, label := range []string{`,i,`, `"i"`, `"i()"`, `"tau"`, `"Terminate"`, `"Terminate()"`, `"m|tau'"`, `"i|shadow(Terminate)|w"`, `"put(d', -9`} {
		assert.Positive(t, strings.Count(written.String(), label), "no file holds %s", label)
	}
	assert.Greater(t, strings.Count(written.String(), "des ("), 150)
}

func TestLabelsWithPartsImportBack(t *testing.T) {
	const model = `theory async; sort Frame = struct data(payload: List(Int), last: Bool) | garbled;
		act carry(Frame), note(Map(0..1, Set(Nat)), (Nat, Set(Bool)));
		proc Sender = carry(data([], true)) . carry(data([-1, 2], false)) . carry(garbled);
		proc Noter = note({}, (0, {})) . note({0 -> {}, 1 -> {3, 4}}, (7, {false, true}));`
	system, err := explore(t, model, "Sender & Noter", "", 200)
	require.NoError(t, err)
	file := autText(t, OfTerm(system, AsShown))
	assert.Contains(t, file, `"carry(data([-1, 2], false))|note({0 -> {}, 1 -> {3, 4}}, (7, {false, true}))"`)
	requireImportsBack(t, model, file, system, sos.Strong)
}
