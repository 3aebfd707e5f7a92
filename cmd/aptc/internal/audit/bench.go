package audit

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/tools/pes"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// The work allowed for one instance. Few need more, and those with unbounded mail never end.
const (
	maxStates = 400
	maxTicks  = 30_000
)

type outcome uint8

const (
	missed    outcome = iota // a side condition fails, or a function is undefined
	undecided                // it is too large
	holds
	fails
)

// bench is where equations about one world are judged. It is the world's model, with more names.
type bench struct {
	*grammar.Model
	world   *world
	by      *pes.Equivalence
	ctx     context.Context
	meter   *limit.Meter
	context *axioms.Context
	engine  *sos.Engine
	bodies  map[term.ID]term.ID
}

func newBench(ctx context.Context, w *world, by *pes.Equivalence) *bench {
	b := &bench{world: w, by: by, ctx: ctx, meter: limit.NewMeter(ctx, maxStates, nil), bodies: map[term.ID]term.ID{}}
	b.Model = w.spec.NewModel(b.meter)
	b.context, b.engine = axioms.NewContext(b, b.meter, nil), sos.New(b, b.meter)
	return b
}

// Body gives the right-hand side of a declared or made-up name.
func (b *bench) Body(name term.ID) term.ID {
	if body, madeUp := b.bodies[name]; madeUp {
		return body
	}
	return b.Model.Body(name)
}

// newNames makes up names, whose bodies the caller has to give.
func (b *bench) newNames(count int) (names []term.ID) {
	for range count {
		name := b.Store().Name(len(processes), int64(len(b.bodies)))
		b.bodies[name], names = term.DeltaID, append(names, name)
	}
	return names
}

// judgeForAllValues puts 0 and 1 for each parameter, and gives the first instance that fails. One that
// is an error, as where a law takes a value outside its sort, is passed over.
func (b *bench) judgeForAllValues(eq term.Equation) (term.Equation, outcome) {
	s := b.Store()
	both := s.Make(term.Choice, eq.Left, eq.Right)
	if !s.IsSymbolic(both) {
		return eq, b.judge(eq)
	}
	parameters, overall := slices.SortedFunc(slices.Values(s.Free(both)), s.Compare), undecided
	for bits := range 1 << len(parameters) {
		values := map[term.Expr]term.Expr{}
		for i, x := range parameters {
			values[x] = s.Int(int64(bits >> i & 1))
		}
		instance, result := term.Equation{Left: s.Instantiate(eq.Left, values), Right: s.Instantiate(eq.Right, values), Relation: eq.Relation}, undecided
		if err := limit.Try(func() { result = b.judge(instance) }); limit.IsInternal(err) || limit.IsReached(err) {
			limit.Abort(err)
		}
		if result == fails {
			return instance, fails
		}
		overall = max(overall, result)
	}
	return eq, overall
}

func (b *bench) judge(eq term.Equation) outcome {
	var equal bool
	var err error
	b.meter.Within(maxTicks, func() {
		if b.by == nil {
			equal, err = b.engine.Holds(eq)
			return
		}
		var why string
		why, err = pes.Compare(b, eq.Left, eq.Right, *b.by, b.meter)
		equal = why == ""
	})
	switch {
	case err == nil && equal:
		return holds
	case err == nil:
		return fails
	case strings.HasPrefix(err.Error(), "theta is not defined"):
		return missed
	case !limit.IsReached(err) && !limit.IsSpent(err):
		limit.Abort(err)
	}
	b.meter.Poll()
	return undecided
}

// claim writes the equation as a refute claim, after the made-up names that it reaches.
func (b *bench) claim(name string, eq term.Equation) string {
	var reached []term.ID
	names := map[term.ID]string{}
	b.Store().Leaves(b.Store().Make(term.Choice, eq.Left, eq.Right), func(leaf term.ID) term.ID {
		if b.bodies[leaf] != term.Nil {
			names[leaf], reached = fmt.Sprintf("X%d", len(reached)), append(reached, leaf)
		}
		return b.bodies[leaf]
	})
	printer := b.Printer()
	printer.Names = func(t term.ID) (string, bool) { return names[t], names[t] != "" }
	var text strings.Builder
	for _, t := range reached {
		fmt.Fprintf(&text, "proc %s = %s;\n", names[t], printer.Term(b.bodies[t]))
	}
	fmt.Fprintf(&text, "refute %s: %s;\n", name, printer.Equation(eq))
	return text.String()
}

// refutes reports whether the file loads, and its claim is false. Not every term has a text that
// means the same: a step of racing events has none, nor has a new outside any scope.
func (b *bench) refutes(file string) bool {
	spec, err := grammar.Load("witness", []byte(file), grammar.Options{})
	if err != nil {
		return false
	}
	again := newBench(b.ctx, &world{spec: spec}, b.by)
	return again.judge(again.Equation(spec.Claims()[0])) == fails
}

// asWritten gives each new the scope that it gets when the term is parsed. On event structures it
// also reads "&" as "||", since nothing communicates there.
func (b *bench) asWritten(t term.ID) term.ID {
	if t = b.spine(t); t != term.Nil && b.context.Creates(t) {
		return b.Store().Make(term.Scope, term.Nil, t)
	}
	return t
}

func (b *bench) spine(t term.ID) term.ID {
	s := b.Store()
	switch op, left, right := s.Split(t); {
	case op.IsLeaf():
		return t
	case op == term.Seq, op == term.Choice, op == term.Scope, op == term.Par && b.context.Creates(t):
		return s.Make(op, b.spine(left), b.spine(right))
	case op == term.Merge && b.by != nil:
		return s.Make(term.Par, b.spine(left), b.spine(right))
	default:
		return s.Make(op, b.asWritten(left), b.asWritten(right))
	}
}
