// Package calc makes the kernel convenient. Its callers know that their steps are right, so a
// refusal is a fault in the prover: it aborts with a limit.InternalError instead of being returned.
// Nothing here is trusted.
package calc

import (
	"sync"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Must passes on the result of a kernel rule that cannot be refused.
func Must[T any](result T, err error) T {
	if err != nil {
		limit.Fail("the kernel refused a step: %w", err)
	}
	return result
}

// Laws gives the kernel's laws, by the numbers that Kernel.Instance takes.
var Laws = sync.OnceValue(axioms.Used)

var lawNumbers = sync.OnceValue(func() (numbers [term.NumTheories]map[string]int) {
	for theory := range term.NumTheories {
		numbers[theory] = map[string]int{}
		for i, law := range Laws() {
			if law.HoldsIn(theory) {
				numbers[theory][law.Name] = i
			}
		}
	}
	return numbers
})

// LawNumber finds a law of the theory by its name.
func LawNumber(theory term.Theory, name string) (int, bool) {
	number, ok := lawNumbers()[theory][name]
	return number, ok
}

// Calc calculates with one Kernel.
type Calc struct {
	Kernel *kernel.Kernel
	Model  term.Model
	Store  *term.Store
	Meter  *limit.Meter
	Theory term.Theory
	fresh  uint32
	widths map[term.ID]int // of merges
}

// New returns a Calc with a new Kernel, which keeps a record if keep is set.
func New(model term.Model, meter *limit.Meter, keep bool) *Calc {
	s := model.Store()
	return &Calc{Kernel: kernel.New(model, meter, keep), Model: model, Store: s, Meter: meter, Theory: s.Signature().Theory, widths: map[term.ID]int{}}
}

// FreshName gives a name that has not been given before.
func (c *Calc) FreshName() term.ID {
	c.fresh++
	return c.Store.Fresh(c.fresh - 1)
}

// Same gives t == t.
func (c *Calc) Same(t term.ID) kernel.Theorem { return c.Kernel.Reflexivity(t) }

// Flip turns an equation round.
func (c *Calc) Flip(p kernel.Theorem) kernel.Theorem { return Must(c.Kernel.Symmetry(p)) }

// Then chains two equations.
func (c *Calc) Then(p, q kernel.Theorem) kernel.Theorem { return Must(c.Kernel.Transitivity(p, q)) }

// Within rewrites both operands of t.
func (c *Calc) Within(t term.ID, left, right kernel.Theorem) kernel.Theorem {
	return Must(c.Kernel.Congruence(t, left, right))
}

// InLeft rewrites the left operand of t.
func (c *Calc) InLeft(t term.ID, p kernel.Theorem) kernel.Theorem {
	return c.Within(t, p, c.Same(c.Store.Right(t)))
}

// InRight rewrites the right operand of t, or its only one.
func (c *Calc) InRight(t term.ID, p kernel.Theorem) kernel.Theorem {
	return c.Within(t, c.Same(c.Store.Left(t)), p)
}

// Rearrange relates two sums with the same summands.
func (c *Calc) Rearrange(left, right term.ID) kernel.Theorem {
	return Must(c.Kernel.Rearrange(left, right))
}

// TryLaw rewrites t at its root by the named law, if it applies. The terms given are the values of
// the variables that only its right-hand side has, in order.
func (c *Calc) TryLaw(name string, t term.ID, given ...term.ID) (kernel.Theorem, bool) {
	number, ok := LawNumber(c.Theory, name)
	if !ok {
		return kernel.Theorem{}, false
	}
	var bindings rewrite.Bindings
	copy(bindings[len(Laws()[number].Variables)-len(given):], given)
	return c.Kernel.Instance(number, t, bindings)
}

// Law is TryLaw for a law that must apply.
func (c *Calc) Law(name string, t term.ID, given ...term.ID) kernel.Theorem {
	p, ok := c.TryLaw(name, t, given...)
	if !ok {
		limit.Fail("law %s does not apply", name)
	}
	return p
}

// Meet gives x = y from the two theorems x = z and y = z, if they do end alike.
func Meet(c *Calc, left, right kernel.Theorem) (kernel.Theorem, bool) {
	if left.Right() != right.Right() {
		return kernel.Theorem{}, false
	}
	return c.Then(left, c.Flip(right)), true
}
