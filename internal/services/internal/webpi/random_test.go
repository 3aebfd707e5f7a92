package webpi_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/sos"
)

var terms = flag.Int("terms", 120, "how many random terms to hold against the rules")

const (
	maxArity  = 2
	maxStates = 150
)

var free = []string{"a", "b"}

type drawer struct {
	*rand.Rand
	timedUnits, timers bool
}

// name prefers the nearest binders, so that parts meet.
func (d drawer) name(scope []string) string {
	return scope[max(d.IntN(len(scope)), d.IntN(len(scope)))]
}

func (d drawer) arity() int { return []int{0, 0, 0, 0, 1, 1, 1, maxArity}[d.IntN(8)] }

// binders draws from few spellings, so that they shadow each other.
func (d drawer) binders(count int) (bound []string) {
	for _, i := range d.Perm(3)[:count] {
		bound = append(bound, []string{"u", "v", "w"}[i])
	}
	return bound
}

func (d drawer) input(size int, scope []string, inBody bool) process {
	bound := d.binders(d.arity())
	return process{op: input, subject: d.name(scope), objects: bound, kids: []process{d.process(size-1, slices.Concat(scope, bound), inBody)}}
}

func (d drawer) choice(size int, scope []string, inBody bool) process {
	if d.IntN(4) == 0 {
		return process{op: choice, kids: []process{d.input(size/2, scope, inBody), d.input(size/2, scope, inBody)}}
	}
	return process{op: choice, kids: []process{d.input(size, scope, inBody)}}
}

func (d drawer) process(size int, scope []string, inBody bool) process {
	if size <= 1 {
		if d.IntN(6) == 0 {
			return process{}
		}
		m := process{op: output, subject: d.name(scope)}
		for range d.arity() {
			m.objects = append(m.objects, d.name(scope))
		}
		return m
	}
	left := 1 + d.IntN(size-1)
	switch kind := d.IntN(14); {
	case kind < 2:
		bound := d.binders(1 + d.IntN(2))
		return process{op: restriction, objects: bound, kids: []process{d.process(size-1, slices.Concat(scope, bound), inBody)}}
	case kind < 5:
		unit := process{op: workunit, time: forever, kids: []process{d.process(left+1, scope, true), d.process(size-left-1, scope, false)}}
		if d.IntN(5) > 0 {
			unit.subject = d.name(scope)
		}
		if d.timedUnits && d.IntN(4) > 0 {
			unit.time = 1 + d.IntN(3)
		}
		return unit
	case kind < 7 && d.timers && !inBody:
		return process{op: timer, time: 1 + d.IntN(3), kids: []process{d.choice(left, scope, false), d.process(size-left, scope, false)}}
	case kind == 7:
		return process{op: replication, kids: []process{d.input(min(size, 4), scope, inBody)}}
	case kind < 11 && (size < 6 || inBody):
		return d.choice(size, scope, inBody)
	}
	return beside(d.process(left, scope, inBody), d.process(size-left, scope, inBody))
}

// byRules gives the transition system of a tau and then a state, and the most names that it needs at
// once. It adds to the count of each rule, or gives nil if the system is too large.
func byRules(t *testing.T, start state, fired map[string]int) (system *sos.LTS, needed int) {
	var builder sos.Builder
	var states []state
	numbers, rules := map[string]int{}, map[string]bool{}
	number := func(s state) int {
		s = s.settled()
		key := fmt.Sprint(s.process, s.guests, s.credit)
		if _, ok := numbers[key]; !ok {
			numbers[key], states = len(states), append(states, s)
			needed = max(needed, len(private(s.names()))+s.guests)
			rules["handler of a timed unit"] = rules["handler of a timed unit"] || slices.ContainsFunc(s.all(), process.failed)
		}
		return numbers[key]
	}
	for i := number(start); i < len(states); i++ {
		if len(states) > maxStates || len(states[i].all()) > 25 {
			return nil, 0
		}
		for _, s := range states[i].steps(free) {
			builder.Add(i, s.label, number(s.to))
			rules[s.rule] = true
		}
	}
	for rule, used := range rules {
		if used {
			fired[rule]++
		}
	}
	builder.Add(len(states), sos.Tau, 0)
	system, err := builder.Build(len(states)+1, len(states), newMeter(t))
	require.NoError(t, err)
	return system, needed
}

func newMeter(t *testing.T) *limit.Meter { return limit.NewMeter(t.Context(), 100_000, nil) }

func translated(t *testing.T, s state, pool int) (system *sos.LTS, err error) {
	defer limit.Recover(&err)
	inputs := ""
	if s.credit >= 0 {
		inputs = fmt.Sprintf("inputs %d;", s.credit)
	}
	spec, err := load(fmt.Sprintf("webpi W { names %d; copies 100; %s proc Free = a<b>; proc P = %s }", pool, inputs, s.process), grammar.Options{Term: "W_P"})
	if err != nil {
		return nil, err
	}
	model := spec.NewModel(newMeter(t))
	return sos.New(model, newMeter(t)).Explore(model.Term())
}

// Each term must be strongly bisimilar to its translation with just the names that it needs, and
// must run out with one fewer.
func TestTranslationFollowsTheRules(t *testing.T) {
	fired, compared := map[string]int{}, 0
	for seed := uint64(0); compared < *terms; seed++ {
		d := drawer{rand.New(rand.NewPCG(seed, 21)), seed&1 != 0, seed&2 != 0}
		scope := slices.Concat(free, d.binders(d.IntN(3)))
		p := beside(d.process(2+d.IntN(7), scope, false), d.process(2+d.IntN(5), scope, false), d.process(1, scope, false), d.process(1, scope, false))
		if bound := scope[len(free):]; len(bound) > 0 {
			p = process{op: restriction, objects: bound, kids: []process{p}}
		}
		start := state{process: p, credit: d.IntN(4) - 1}
		want, needed := byRules(t, start, fired)
		if want == nil {
			continue
		}
		compared++
		got, err := translated(t, start, needed)
		require.NoError(t, err, "seed %d: %s", seed, p)
		witness, err := want.Compare(got, sos.Strong, newMeter(t))
		require.NoError(t, err)
		require.Nil(t, witness, "seed %d: %s\n%v", seed, p, witness)
		if needed > 0 && compared%4 == 0 {
			_, err = translated(t, start, needed-1)
			require.ErrorContains(t, err, "has_run_out_of_names", "seed %d: %s", seed, p)
			fired["running out"]++
		}
	}
	t.Log("terms that use each rule:", fired)
	for _, rule := range []string{"com", "rep", "fail", "timed fail", "handler of a timed unit", "stop", "idle", "input", "output", "extrusion", "running out"} {
		assert.Greater(t, fired[rule], *terms/100, rule)
	}
}
