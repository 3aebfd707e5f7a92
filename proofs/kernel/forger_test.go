package kernel_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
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
// constructor, ill-formed ones too, and feeds them to every law and rule. The SOS engine judges each
// theorem that comes out, on values that meet its conditions.

var (
	forgedTheorems = flag.Int("theorems", 40_000, "how many of the forger's theorems the transition rules must judge")
	forgerSeed     = flag.Uint64("forger-seed", 1, "the seed of the forger")
)

func TestAForgerGetsNoFalseTheorem(t *testing.T) {
	l := newLedger()
	for round := uint64(0); l.judged < *forgedTheorems && len(l.falsehoods) == 0; round++ {
		newForger(t, round, l).play()
	}
	t.Logf("%d theorems judged, %d left undecided, %d ill-formed terms built, %d specifications solved", l.judged, l.undecided, l.illFormed, l.solved)
	require.Empty(t, l.falsehoods, "the kernel proved what the transition rules refute")
	assert.Empty(t, l.admissions, "the kernel, or the store, is wrong about which terms are well formed")
	assert.Less(t, l.undecided, l.judged/3)
	for rule := kernel.Symmetry; rule < kernel.FirstLaw+kernel.Rule(len(calc.Laws())); rule++ {
		assert.Positive(t, l.tally[rule.String()], "the forger never got a step by %s", rule)
	}
	t.Log("aimed at:", l.aimed)
	for _, law := range aimedLaws {
		assert.Greater(t, l.aimed[law], 30, law)
	}
	t.Logf("%d answers judged, and %d theorems without fairness for divergence", l.answers, l.unfair)
	assert.Greater(t, l.answers, *forgedTheorems/100)
	assert.Greater(t, l.unfair, *forgedTheorems/100)
	assert.Positive(t, l.solved, "the forger never got a step by RSP with data")
}

// oneSided makes the kernel see a conflict that the judge does not.
type oneSided struct{ withMadeUpNames }

func (m oneSided) Conflicts(e term.Event) []term.Event {
	return append([]term.Event{e}, m.Model.Conflicts(e)...)
}

func TestTheForgerFindsAKernelOut(t *testing.T) {
	l := newLedger()
	for round := uint64(0); round < 100 && len(l.falsehoods) == 0; round++ {
		f := newForger(t, round, l)
		f.seat(oneSided{withMadeUpNames{f.model, f}})
		f.play()
	}
	assert.NotEmpty(t, l.falsehoods)
}

// ledger sums up the rounds.
type ledger struct {
	judged, undecided, illFormed int
	solved                       int // Tally counts both forms of RSP as one
	tally, aimed                 map[string]int
	answers, unfair              int
	falsehoods, admissions       []string
}

func newLedger() *ledger { return &ledger{tally: map[string]int{}, aimed: map[string]int{}} }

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
	ruled  map[statement]bool
	bodies []term.ID        // of U(number, i), by number
	flawed map[term.ID]bool // the terms that were made ill formed on purpose
}

func newForger(t *testing.T, round uint64, l *ledger) *forger {
	f := &forger{Rand: rand.New(rand.NewPCG(*forgerSeed, round)), ledger: l, ruled: map[statement]bool{}, flawed: map[term.ID]bool{}}
	facts := f.drawFacts()
	f.text = fmt.Sprintf("theory %s;\n%s%s;\n", term.Theory(round%uint64(term.NumTheories)), forgerDeclarations, strings.Join(facts, ";\n"))
	spec, err := grammar.Load("forged.aptc", []byte(f.text), grammar.Options{})
	require.NoError(t, err, f.text)
	meter := limit.NewMeter(t.Context(), 200, nil)
	f.model = spec.NewModel(meter)
	f.Normalizer = normalform.New(calc.New(withMadeUpNames{f.model, f}, meter, false), normalform.Never)
	f.judge = sos.New(withDefinitions{withMadeUpNames{f.model, f}}, meter)
	f.drawStock(facts)
	return f
}

// seat gives the forger a kernel for another model of the same terms.
func (f *forger) seat(model term.Model) {
	f.Normalizer = normalform.New(calc.New(model, f.Meter, false), normalform.Never)
}

// withMadeUpNames gives the instances of U the bodies that the forger has declared.
type withMadeUpNames struct {
	*grammar.Model
	forger *forger
}

func (m withMadeUpNames) Body(name term.ID) term.ID {
	s := m.Store()
	if proc, _ := s.NameParts(name); proc != madeUp {
		return m.Model.Body(name)
	}
	args := s.NameArguments(name)
	return s.Instantiate(m.forger.bodies[s.Value(args[0])], map[term.Expr]term.Expr{s.Parameter("own", term.IntType): args[1]})
}

// newName gives a process with one parameter, which the caller is to declare.
func (f *forger) newName() func(argument term.Expr) term.ID {
	number := f.Store.Int(int64(len(f.bodies)))
	f.bodies = append(f.bodies, term.DeltaID)
	return func(argument term.Expr) term.ID { return f.Store.NameOf(madeUp, []term.Expr{number, argument}) }
}

// declare gives a new name, whose argument is a parameter, a guarded body. It reports whether a model could.
func (f *forger) declare(name, body term.ID) bool {
	s, args := f.Store, f.Store.NameArguments(name)
	if !s.IsProcess(body) || !s.IsClosed(body) || slices.ContainsFunc(s.Free(body), func(x term.Expr) bool { return x != args[1] }) {
		return false
	}
	f.bodies[s.Value(args[0])] = s.Instantiate(body, map[term.Expr]term.Expr{args[1]: s.Parameter("own", term.IntType)})
	return true
}

// withDefinitions adds the names that the kernel has defined to the judge's model.
type withDefinitions struct{ withMadeUpNames }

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

// statement is an equation, with the conjunction of its conditions.
type statement struct {
	term.Equation
	given term.Expr
	fair  bool
}

// keep has a theorem judged, if the kernel gave one, and holds it for later rules if it is small.
func (f *forger) keep(p kernel.Theorem, refusal error) {
	const mostHeld, largestHeld = 40, 40
	e := statement{term.Equation{Left: p.Left(), Right: p.Right(), Relation: p.Relation()}, term.True, p.Fair()}
	for _, x := range f.Kernel.Conditions(p) {
		e.given = f.Store.And(e.given, x)
	}
	if refusal != nil || !f.Kernel.EstablishesGiven(p, e.Equation, f.Kernel.Conditions(p)) || f.ruled[e] {
		return
	}
	if f.ruled[e] = true; f.isFlawed(e.Left) || f.isFlawed(e.Right) || !f.Store.IsCondition(e.given) {
		f.admit("a theorem holds an ill-formed term")
	} else if e.Left != e.Right {
		f.ruleOnInstances(e)
	}
	if f.size(e.Left)+f.size(e.Right) <= largestHeld {
		f.held = append(f.held[max(len(f.held)-mostHeld, 0):], p)
	}
}

// ruleOnInstances tries random processes for the unknowns, and values for the parameters, until a few have been judged.
func (f *forger) ruleOnInstances(e statement) {
	s := f.Store
	left, right := f.withoutUnknowns(e.Left, e.Right)
	parameters := slices.Concat(s.Free(left), s.Free(right), s.FreeIn(e.given))
	tries, wanted, met := 1, 1, 0
	if len(parameters) > 0 {
		tries, wanted = 16, 3
	}
	before := f.judged
	for ; tries > 0 && met < wanted; tries-- {
		if values := f.drawValues(parameters); s.SubstituteIn(e.given, values) == term.True {
			met++
			f.rule(term.Equation{Left: s.Instantiate(left, values), Right: s.Instantiate(right, values), Relation: e.Relation}, e)
		}
	}
	if f.judged > before {
		f.judged = before + 1
	} else if met > 0 {
		f.undecided++
	}
}

func (f *forger) withoutUnknowns(left, right term.ID) (_, _ term.ID) {
	s, values := f.Store, map[term.ID]term.ID{}
	s.Leaves(s.Make(term.Choice, left, right), func(leaf term.ID) term.ID {
		switch op := s.Op(leaf); {
		case op == term.Var:
			values[leaf] = f.valueIn(s.VarClass(leaf))
		case op == term.Fresh && f.Kernel.Context().Body(leaf) == term.Nil:
			values[leaf] = f.closedValue()
		case op == term.Hole:
			number, args := s.HoleParts(leaf)
			values[leaf] = s.Step(s.EventOf(f.actionNamed([]string{"k", "w"}[number%2]), args))
		}
		return term.Nil
	})
	return s.Substitute(left, values), s.Substitute(right, values)
}

func (f *forger) actionNamed(name string) int {
	return slices.IndexFunc(f.Store.Signature().Actions, func(a term.Action) bool { return a.Name == name })
}

// rule has the transition rules judge an instance of a statement, unless it is an error or too large.
func (f *forger) rule(instance term.Equation, of statement) {
	const states = 60
	var opinion sos.Opinion
	var err error
	if !f.attempt(func() { opinion, err = f.judge.Probe(instance, states) }) || err != nil || opinion == sos.NotFoundToDiffer {
		return
	}
	if f.judged++; opinion == sos.Differ || instance.Relation == term.Branching && !of.fair && f.differInDivergence(instance) {
		p := f.model.Printer()
		f.falsehoods = append(f.falsehoods, fmt.Sprintf("%s where %s fails as %s, in\n%s", p.Equation(of.Equation), p.Expr(of.given), p.Equation(instance), f.text))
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
