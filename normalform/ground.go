package normalform

import (
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// GroundHead is Head for a closed term, with every sum written out. It aborts if one has infinitely
// many summands, or if a summand holds data that is an error.
func (n *Normalizer) GroundHead(t term.ID) kernel.Theorem {
	p := resolution{Normalizer: n, listing: true}.head(t)
	if !n.Store.IsSymbolic(p.Right()) {
		return p
	}
	for _, summand := range n.Store.Summands(nil, p.Right()) {
		if m, ok := n.Store.Linear(summand); !ok || n.Store.IsSymbolic(m.Step) || n.isUndecided(m.Guard) {
			limit.Abort(n.obstacle(summand))
		}
	}
	return p
}

func (n *Normalizer) isUndecided(guard term.ID) bool {
	return guard != term.Nil && !n.Kernel.Context().Logic().Decides(guard)
}

// obstacle says why a summand of a head normal form is not one ground step.
func (n *Normalizer) obstacle(summand term.ID) error {
	s, printer := n.Store, grammar.NewPrinter(n.Store)
	printer.MaxLength = 120
	if s.Op(summand) == term.Sum {
		name, sort := s.ParameterParts(s.Bound(s.Left(summand)))
		return limit.Reachedf("no partner, guard or mail fixes the variable of \"sum %s: %s\", in %s", name, printer.Sort(s.SortOf(sort)), printer.Term(summand))
	}
	if err := n.firstError(summand); err != nil {
		return err
	}
	if m, ok := s.Linear(summand); ok && n.isUndecided(m.Guard) {
		return limit.Reachedf("the guard %s can be decided only beneath run", printer.Term(m.Guard))
	}
	return limit.Reachedf("no law gives the first steps of %s", printer.Term(summand))
}

// firstError finds bad data in the parts of t that act first.
func (n *Normalizer) firstError(t term.ID) error {
	s := n.Store
	op, left, right := s.Split(t)
	if x, isCondition := s.Condition(t); isCondition && !s.IsOpen(x) {
		if _, err := s.Eval(x, nil); err != nil {
			return n.Model.Blame(t, err)
		}
	}
	if model, ok := n.Model.(term.SymbolicModel); ok && s.IsSymbolic(t) && op.IsLeaf() && s.Stuck(t) != nil {
		return model.BlameStuck(t)
	}
	if op.IsLeaf() {
		return nil
	}
	n.Meter.Tick()
	if err := n.firstError(left); err != nil || op == term.Seq && s.Op(left) != term.Guard || op == term.LeftMerge {
		return err
	}
	return n.firstError(right)
}
