package forall

import (
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Work, in ticks of the meter, for the parts of a claim with variables.
const (
	openFormWork   = 5_000_000
	closedPartWork = 1_000_000
)

// openDepths lists how many steps deep names are unfolded, on the left and on the right.
var openDepths = [][2]int{{1, 1}, {1, 0}, {0, 1}, {2, 2}, {2, 1}, {1, 2}, {3, 3}, {3, 1}, {1, 3}, {3, 2}, {2, 3}, {8, 8}, {64, 64}}

// byOpenForms proves an equation whose sides have normal forms that differ only in equal closed
// parts. Otherwise it adds the first normal forms to the bridges, if there are any.
func (s *search) byOpenForms() (o goal.Outcome) {
	e, forms := s.goal.Equation, []*normalform.Open{s.NewOpen(true), s.NewOpen(false)}
	means := derive.Means{Hasty: true}
	depths := openDepths[:1]
	if forms[0].HasNames(e.Left) || forms[0].HasNames(e.Right) {
		means.Oracle, depths = s.closedParts(forms[0]), openDepths
	}
	meets := func(b derive.Bridge) bool {
		if b.Left != b.Right && means.Oracle == nil {
			return false
		}
		if plan, _ := derive.Find(s.Calc, b.Equation, means); plan != nil {
			o.Proof = b.Cross(s.Calc, plan)
		}
		return o.Proved()
	}
	if meets(s.bridges[0]) {
		return o
	}
	for i, depth := range depths {
		for _, open := range forms {
			var b derive.Bridge
			if !s.Meter.Attempt(openFormWork/uint64(i+1), func() {
				b = derive.NewBridge(open.Form(e.Left, e.Relation, depth[0]), open.Form(e.Right, e.Relation, depth[1]), e.Relation)
			}) || meets(b) {
				return o
			}
			if len(s.bridges) == 1 {
				s.bridges = append(s.bridges, b)
			}
		}
	}
	return o
}

// byLinearising proves an equation whose variables are never reached, as after an endless loop.
func (s *search) byLinearising() (o goal.Outcome) {
	s.Meter.Attempt(closedPartWork, func() {
		if e := s.goal; s.NewOpen(false).IsLinear(s.Meter.MaxStates(), e.Left, e.Right) {
			forms := s.Terms(s.Linearise(e.Left, e.Right), e.Relation, e.Left, e.Right)
			o.Proof, _ = calc.Meet(s.Calc, forms[0], forms[1])
		}
	})
	return o
}

// closedParts returns a function that has equations between closed subterms decided.
func (s *search) closedParts(open *normalform.Open) func(term.Equation) (kernel.Theorem, bool) {
	decided := map[term.Equation]goal.Outcome{}
	return func(e term.Equation) (kernel.Theorem, bool) {
		if open.IsOpen(e.Left) || open.IsOpen(e.Right) {
			return kernel.Theorem{}, false
		}
		o, known := decided[e]
		if !known {
			s.Meter.Attempt(closedPartWork, func() { o = s.Closed.Decide(e) })
			decided[e] = o
		}
		return o.Proof, o.Proved()
	}
}
