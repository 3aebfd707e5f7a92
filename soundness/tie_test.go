package soundness

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/testtool"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// This file holds Semantics.v against the SOS engine. Each works out a fingerprint of all that a
// random term can do in its first steps.

var (
	termsEach = flag.Int("terms", 100, "the random terms for each of the six models")
	seed      = flag.Uint64("seed", 1, "draws other terms")
)

// example is the model of tie/Example.v, and wild what its wild form adds.
const (
	example = `act a, b, c, s, r, m, k, n, put(0..1), get(0..1), send, take, flip, raise;
comm s | r -> m;
order b < s, k < c;
conflict a # k;
var on: Bool = false;
effect flip: on := not on;
effect raise: on := true;
mailbox put <= get ordered, send <= take bound 1;
proc Loop = s . Loop + r;
proc Clash = a . c + k;
prove guards: {on} = {not on};
`
	wild = "comm m | k -> n, s | s -> b; race a # r;\n"
)

// alphabet lists the events in the order of ex.actions.
var alphabet = strings.Fields("a b c s r m k n put(0) put(1) get(0) get(1) send take flip raise")

const depth = 4

// The arithmetic of tie/Fingerprint.v, on 63 bits.
const (
	bits       = 1<<63 - 1
	multiplier = 2685821657736338717
	shadowed   = 100
)

func stir(x uint64) uint64 {
	x = (x + 1) * multiplier & bits
	return (x ^ x>>29) * multiplier & bits
}

func total(list []uint64) (sum uint64) {
	for _, x := range list {
		sum += stir(x)
	}
	return sum
}

func label(t *testing.T, text string) uint64 {
	t.Helper()
	var numbers []uint64
	for event := range strings.SplitSeq(text, "|") {
		from := 0
		if inner, isShadow := strings.CutPrefix(event, "shadow("); isShadow {
			from, event = shadowed, strings.TrimSuffix(inner, ")")
		}
		if event != sos.Tau {
			require.Contains(t, alphabet, event)
			numbers = append(numbers, uint64(from+slices.Index(alphabet, event)))
		}
	}
	return total(numbers)
}

// fingerprint gives that of the initial state, where the variable has these values before each step in turn.
func fingerprint(t *testing.T, lts *sos.LTS, values []bool) uint64 {
	t.Helper()
	prints := make([]uint64, lts.States())
	for _, on := range slices.Backward(values) {
		holds := func(guard string) bool {
			require.Contains(t, []string{"", "{on}", "{not on}"}, guard)
			return guard == "" || on == (guard == "{on}")
		}
		moves := make([][]uint64, lts.States())
		for edge := range lts.Transitions() {
			if holds(edge.Guard) {
				moves[edge.From] = append(moves[edge.From], (stir(label(t, edge.Label))+prints[edge.To])&bits)
			}
		}
		for state, list := range moves {
			sum := total(slices.Compact(slices.Sorted(slices.Values(list))))
			if guard, ends := lts.Terminates(state); ends && holds(guard) {
				sum++
			}
			prints[state] = stir(sum)
		}
	}
	return prints[lts.Initial()]
}

// trial is a term, and what the SOS engine makes of it.
type trial struct {
	text, call string // in aptc's language, and the call of fingerprint in Coq
	want       uint64
}

// trials draws terms of one model, and counts the operators of those that can move.
func trials(t *testing.T, theory term.Theory, isWild bool, used map[term.Op]int) (list []trial) {
	t.Helper()
	text := fmt.Sprintf("theory %s;\n%s%s", theory, example, map[bool]string{true: wild}[isWild])
	spec, err := grammar.Load("example.aptc", []byte(text), grammar.Options{})
	require.NoError(t, err)
	meter := limit.NewMeter(context.Background(), 0, nil)
	model := spec.NewModel(meter)
	engine, guards := sos.New(model, meter), model.Equation(spec.Claims()[0])
	source := &termSource{Rand: rand.New(rand.NewPCG(*seed, uint64(len(text)))), store: model.Store(), on: guards.Left, off: guards.Right}
	for len(list) < *termsEach {
		p := source.draw()
		lts, err := engine.Explore(p.id)
		if err != nil {
			require.ErrorContains(t, err, "theta is not defined", model.Printer().Term(p.id))
			continue
		}
		values := make([]bool, depth)
		for i := range values {
			values[i] = source.IntN(2) == 0
		}
		for _, op := range source.ops {
			used[op] += min(lts.States()-1, 1)
		}
		call := fmt.Sprintf("let M := ex.model %s %t in fingerprint %[1]s %[2]t %s %s", theories[theory], isWild, coqList(values, strconv.FormatBool), p.coq)
		list = append(list, trial{fmt.Sprintf("%s, wild %t, %v: %s", theory, isWild, values, model.Printer().Term(p.id)), call, fingerprint(t, lts, values)})
	}
	return list
}

// evaluate gives what Coq prints for a file that may use tie/.
func evaluate(t *testing.T, coqc, text string) (output string) {
	t.Helper()
	folder := t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(folder, "tie"), 0o755))
	for _, path := range []string{"Semantics.v", "tie/Evaluator.v", "tie/Example.v", "tie/Fingerprint.v", "Trials.v"} {
		source := text
		if path != "Trials.v" {
			source = read(t, path)
		}
		require.NoError(t, os.WriteFile(filepath.Join(folder, path), []byte(source), 0o644))
		cmd := exec.CommandContext(t.Context(), coqc, "-q", "-noglob", "-Q", ".", "Aptc", path)
		cmd.Dir = folder
		out, err := cmd.CombinedOutput()
		require.NoError(t, err, "%s: %s", path, out)
		output = string(out)
	}
	return output
}

func TestSemanticsAgreesWithTheEngine(t *testing.T) {
	coqc := testtool.Require(t, "coqc")
	var all []trial
	used := map[term.Op]int{}
	for theory := range term.NumTheories {
		all = slices.Concat(all, trials(t, theory, false, used), trials(t, theory, true, used))
	}
	for op := term.Theta; op < term.NumOps; op++ {
		assert.GreaterOrEqual(t, used[op], *termsEach/20, "operator %d is seldom tried", op)
	}
	file := "From Aptc Require Import tie.Fingerprint.\nImport ex.\n"
	for _, trial := range all {
		file += "Compute " + trial.call + ".\n"
	}
	answers := regexp.MustCompile(`= (?:Some (\w+)|None)`).FindAllStringSubmatch(evaluate(t, coqc, file), -1)
	require.Len(t, answers, len(all))
	for i, trial := range all {
		got, err := strconv.ParseUint(answers[i][1], 0, 64)
		require.NoError(t, err, "Coq has no answer for %s", trial.text)
		require.Equal(t, trial.want, got, "Semantics.v and sos differ on %s", trial.text)
	}
}
