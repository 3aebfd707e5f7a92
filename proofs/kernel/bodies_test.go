package kernel_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// A name with values has two bodies: the one that the model builds from those values, and the
// instance of the one with parameters. RDP gives both, so they must mean the same.

// bothBodies equates them, for the process X at this value.
func (b *bench) bothBodies(value int64) kernel.Theorem {
	general := calc.Must(b.Kernel.RDP(b.terms["X(i)"]))
	instance := calc.Must(b.Kernel.Instantiate(general, []term.Expr{b.parameter("i")}, []term.Expr{b.Store.Int(value)}))
	return b.Then(b.Flip(instance), calc.Must(b.Kernel.RDP(instance.Left())))
}

func TestBothBodiesOfANameHaveTheSameEventsWritten(t *testing.T) {
	built := 0
	for _, operand := range []string{
		"{false and on} . b", "{if(true, false, on)} . b", "{false and (on or v > 0)} . b", "{false and v > 0} . b", "{false and len([v]) > k} . b",
		"(sum w: 1..v . {false}) . b", "(sum w: Nat . {false}) . b", "({false} + {false and on}) . b", "{v > 0} . b",
	} {
		for _, body := range []string{"a <| (" + operand + ")", "theta(a + " + operand + ")"} {
			b := newBench(t, "conflict a # b; var k: 0..1 = 0; proc X(v: Int) = "+body+";", "X(i)")
			if err := limit.Try(func() { assert.True(t, b.holds(t, equationOf(b.bothBodies(1))), body) }); err == nil {
				built++
			} else {
				assert.Regexp(t, "its data must be known|no name", err.Error(), body)
			}
		}
	}
	assert.GreaterOrEqual(t, built, 12)
}

// No instance of a claim may do an event outside its sorts. But a proof may pass through one that does.
func TestBothBodiesOfANameAgreeOnEventsOutsideTheirSorts(t *testing.T) {
	const declarations = `const N: Nat; act low(0..1), pair(0..1, 0..1), count(Nat), job(1..N, 0..1), left(0..1, 0..1), right(0..1), go, cross(0..1, 0..1);
		comm left | right | go -> cross;`
	for _, set := range []string{
		"{low(v)}", "{low} - {low(v)}", "{_} - {low(v), a}", "{low(w) for w: 0..v + 4}", "{low(w) for w: 0..1 where w != v}", "{pair(_, v)}",
		"{count(w) for w: v - 3..v}", "{count(w) for w: Nat where v > 0}", "{job(w, w) for w: 0..v + 4}", "{low(w) for w: 0..1 where v > 0} - {low(0)}",
		"{low} - {low(w) for w: 1..v}", "{right(v)}", "{right(w) for w: 0..1 where v > 0}",
	} {
		for value := range int64(2) {
			b := newBench(t, fmt.Sprintf("%s proc X(v: Int) = block(%s, a);", declarations, set), "X(i)")
			s, p := b.Store, b.bothBodies(value)
			for action, declared := range s.Signature().Actions {
				for n := range int64(16) {
					numbers := []int64{-1, 0, 1, 4}
					e := s.EventOf(action, []term.Expr{s.Int(numbers[n/4]), s.Int(numbers[n%4])}[:len(declared.Params)])
					_, agree := b.Reasoner().Refute([]term.Expr{s.Not(s.Equal(s.Membership(s.Left(p.Left()), e), s.Membership(s.Left(p.Right()), e)))})
					if !assert.True(t, agree, "%s at %d, on %s", set, value, b.model.Printer().Term(s.Step(e))) {
						break
					}
				}
			}
		}
	}
}
