package kernel_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// The forger does to the kernel what a hostile certificate could. It builds terms through every
// constructor, ill-formed ones too (forger_terms_test.go), and feeds them to every law and rule
// (forger_rules_test.go). The SOS engine judges each theorem that comes out.

var (
	forgedTheorems = flag.Int("theorems", 100_000, "how many of the forger's theorems the transition rules must judge")
	forgerSeed     = flag.Uint64("forger-seed", 1, "the seed of the forger")
)

func TestAForgerGetsNoFalseTheorem(t *testing.T) {
	l := newLedger()
	for round := uint64(0); l.judged < *forgedTheorems && len(l.falsehoods) == 0; round++ {
		newForger(t, round, l).play()
	}
	t.Logf("%d theorems judged, %d left undecided, %d ill-formed terms built", l.judged, l.undecided, l.illFormed)
	require.Empty(t, l.falsehoods, "the kernel proved what the transition rules refute")
	assert.Empty(t, l.admissions, "the kernel, or the store, is wrong about which terms are well formed")
	assert.Less(t, l.undecided, l.judged/5)
	for rule := kernel.Symmetry; rule < kernel.FirstLaw+kernel.Rule(len(calc.Laws())); rule++ {
		assert.Positive(t, l.tally[rule.String()], "the forger never got a step by %s", rule)
	}
}

// oneSided makes the kernel see a conflict that the judge does not.
type oneSided struct{ *grammar.Model }

func (m oneSided) Conflicts(e term.Event) []term.Event {
	return append([]term.Event{e}, m.Model.Conflicts(e)...)
}

func TestTheForgerFindsAKernelOut(t *testing.T) {
	l := newLedger()
	for round := uint64(0); round < 100 && len(l.falsehoods) == 0; round++ {
		f := newForger(t, round, l)
		f.seat(oneSided{f.model})
		f.play()
	}
	assert.NotEmpty(t, l.falsehoods)
}

// ledger sums up the rounds.
type ledger struct {
	judged, undecided, illFormed int
	tally                        map[string]int
	falsehoods, admissions       []string
}

func newLedger() *ledger { return &ledger{tally: map[string]int{}} }

// forger plays one round, with a model and a kernel of its own.
type forger struct {
	*rand.Rand
	*ledger
	*normalform.Normalizer // its kernel, and the honest means of getting linear premises

	text   string
	model  *grammar.Model
	judge  *sos.Engine
	stock  stock
	held   []kernel.Theorem
	ruled  map[term.Equation]bool
	flawed map[term.ID]bool // the terms that were made ill formed on purpose
}

func newForger(t *testing.T, round uint64, l *ledger) *forger {
	f := &forger{Rand: rand.New(rand.NewPCG(*forgerSeed, round)), ledger: l, ruled: map[term.Equation]bool{}, flawed: map[term.ID]bool{}}
	facts := f.drawFacts()
	f.text = fmt.Sprintf("theory %s;\n%s%s;\n", term.Theory(round%uint64(term.NumTheories)), forgerDeclarations, strings.Join(facts, ";\n"))
	spec, err := grammar.Load("forged.aptc", []byte(f.text), grammar.Options{})
	require.NoError(t, err, f.text)
	meter := limit.NewMeter(t.Context(), 200, nil)
	f.model = spec.NewModel(meter)
	f.Normalizer = normalform.New(calc.New(f.model, meter, false), normalform.Never)
	f.judge = sos.New(withDefinitions{f.model, f}, meter)
	f.stock = f.drawStock(facts)
	return f
}

// seat gives the forger a kernel for another model of the same terms.
func (f *forger) seat(model term.Model) {
	f.Normalizer = normalform.New(calc.New(model, f.Meter, false), normalform.Never)
}

// withDefinitions adds the names that the forger has defined to the judge's model.
type withDefinitions struct {
	term.Model
	forger *forger
}

func (m withDefinitions) Body(name term.ID) term.ID { return m.forger.Kernel.Context().Body(name) }

func (f *forger) play() {
	const turns = 150
	moves := f.moves()
	for range turns {
		f.attempt(pick(f, moves))
	}
	for rule, count := range f.Kernel.Tally() {
		f.tally[rule] += count
	}
	for t := range f.flawed {
		if f.illFormed++; f.Store.Flaw(t) == nil {
			f.admit("the store takes an ill-formed term for a well-formed one")
		}
	}
}

// attempt reports whether a job ended without bad input, and within a small allowance of work.
func (f *forger) attempt(job func()) (finished bool) {
	const work = 20_000
	return limit.Try(func() { finished = f.Meter.Within(work, job) }) == nil && finished
}

func (f *forger) admit(what string) {
	if len(f.admissions) == 0 {
		f.admissions = append(f.admissions, what+", in\n"+f.text)
	}
}

// keep has a theorem judged, if the kernel gave one, and holds it for later rules if it is small.
func (f *forger) keep(p kernel.Theorem, refusal error) {
	const mostHeld, largestHeld = 40, 40
	e := term.Equation{Left: p.Left(), Right: p.Right(), Relation: p.Relation()}
	if refusal != nil || !f.Kernel.Establishes(p, e) || f.ruled[e] {
		return
	}
	if f.ruled[e] = true; f.isFlawed(e.Left) || f.isFlawed(e.Right) {
		f.admit("a theorem holds an ill-formed term")
	}
	if e.Left != e.Right {
		f.rule(e)
	}
	if f.size(e.Left)+f.size(e.Right) <= largestHeld {
		f.held = append(f.held[max(len(f.held)-mostHeld, 0):], p)
	}
}

// rule has the transition rules judge an equation, with random processes for its unknowns.
func (f *forger) rule(e term.Equation) {
	values := map[term.ID]term.ID{}
	f.Store.Leaves(f.Store.Make(term.Choice, e.Left, e.Right), func(leaf term.ID) term.ID {
		if op := f.Store.Op(leaf); op == term.Var || op == term.Fresh && f.Kernel.Context().Body(leaf) == term.Nil {
			values[leaf] = f.closedValue()
		}
		return term.Nil
	})
	e.Left, e.Right = f.Store.Substitute(e.Left, values), f.Store.Substitute(e.Right, values)
	var holds bool
	var err error
	if !f.attempt(func() { holds, err = f.judge.Holds(e) }) || err != nil {
		f.undecided++
		return
	}
	if f.judged++; !holds {
		f.falsehoods = append(f.falsehoods, f.model.Printer().Equation(e)+", in\n"+f.text)
	}
}

func (f *forger) size(t term.ID) int {
	if op, left, right := f.Store.Split(t); !op.IsLeaf() {
		return 1 + f.size(left) + f.size(right)
	}
	return 1
}

func pick[T any](f *forger, list []T) T { return list[f.IntN(len(list))] }

func (f *forger) oneIn(n int) bool { return f.IntN(n) == 0 }
