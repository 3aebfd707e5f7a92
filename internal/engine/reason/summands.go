package reason

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Summands has lemmas on the binders and guards around a summand, which use facts about data.
type Summands struct {
	calc     *calc.Calc
	reasoner *Reasoner
}

// ForSummands returns the lemmas for the kernel of c.
func ForSummands(c *calc.Calc) *Summands { return &Summands{calc: c} }

// Reasoner gives the one that proves the facts. A model without data never needs it.
func (n *Summands) Reasoner() *Reasoner {
	if n.reasoner == nil {
		n.reasoner = New(n.calc)
	}
	return n.reasoner
}

// Summand is "sum Binders . {Guard} . Rest", where the guard does not read the data state.
type Summand struct {
	Binders []term.ID // the outermost first
	Guard   term.Expr
	Rest    term.ID
}

// Parts takes a summand of a head normal form apart.
func (n *Summands) Parts(t term.ID) (m Summand) {
	for ; n.calc.Store.Op(t) == term.Sum; t = n.calc.Store.Right(t) {
		m.Binders = append(m.Binders, n.calc.Store.Left(t))
	}
	m.Guard, m.Rest = term.True, t
	if x, ok := n.calc.Store.Condition(t); ok {
		m.Guard, m.Rest = x, term.EpsID
	} else if op, left, right := n.calc.Store.Split(t); op == term.Seq {
		if x, ok := n.calc.Store.Condition(left); ok {
			m.Guard, m.Rest = x, right
		}
	}
	return m
}

// Beneath rewrites what stands beneath this many binders of t, given also what those grant.
func (n *Summands) Beneath(given []term.Expr, t term.ID, binders int, rewrite func([]term.Expr, term.ID) kernel.Theorem) kernel.Theorem {
	if binders == 0 {
		return rewrite(given, t)
	}
	return n.calc.InRight(t, n.Beneath(slices.Concat(given, n.calc.Store.Granted(t)), n.calc.Store.Right(t), binders-1, rewrite))
}

// Apart renames the leading binders of t, so that none has the name of another or of one that is taken.
func (n *Summands) Apart(t term.ID, taken []term.Expr) kernel.Theorem {
	s, p := n.calc.Store, n.calc.Same(t)
	if s.Op(t) != term.Sum {
		return p
	}
	bound := s.Bound(s.Left(t))
	if fresh := s.Primed(bound, slices.Concat(taken, s.Free(t))); fresh != bound {
		p, bound = n.calc.Law("SUM4", t, s.Binder(fresh)), fresh
	}
	return n.calc.Then(p, n.calc.InRight(p.Right(), n.Apart(s.Right(p.Right()), append(slices.Clip(taken), bound))))
}

// Reguard gives {from} . t == {to} . t, as Store.Guarded writes them. The conditions must make the two tests agree.
func (n *Summands) Reguard(given []term.Expr, from, to term.Expr, t term.ID) kernel.Theorem {
	test := n.calc.Store.Parameter("?test", term.BoolType)
	if from == to {
		return n.calc.Same(n.calc.Store.Guarded(from, t))
	}
	return n.Granting(given, calc.Must(n.calc.Kernel.Replace(n.calc.Store.Guarded(test, t), []term.Expr{test}, []term.Expr{from}, []term.Expr{to})))
}

// Granting gives p on no other conditions than those given, which the caller has seen to entail its own.
func (n *Summands) Granting(given []term.Expr, p kernel.Theorem) kernel.Theorem {
	q, ok := n.Reasoner().Discharge(p, given)
	if !ok {
		printer := grammar.NewPrinter(n.calc.Store)
		limit.Abort(limit.Reachedf("no proof is found of %s", printer.Expr(n.calc.Store.Tuple(n.calc.Kernel.Conditions(p)...))))
	}
	return q
}

// SplitGuard gives {x1 or x2 or ...} . t == {x1} . t + {x2} . t + ..., read from right to left.
func (n *Summands) SplitGuard(tests []term.Expr, t term.ID) kernel.Theorem {
	s := n.calc.Store
	if len(tests) == 1 {
		return n.calc.Same(s.Make(term.Seq, s.Guard(tests[0]), t))
	}
	left, right := n.SplitGuard(tests[:len(tests)/2], t), n.SplitGuard(tests[len(tests)/2:], t)
	both := n.calc.Within(s.Make(term.Choice, left.Left(), right.Left()), left, right)
	return n.calc.Then(n.calc.Flip(n.calc.Law("SG9", both.Left())), both)
}
