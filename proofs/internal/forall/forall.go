// Package forall decides an equation with process variables. No method is complete for those, so it
// tries several, and says where it stopped.
package forall

import (
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/closed"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/instances"
	"github.com/aptc-prover/aptc/proofs/internal/lemma"
)

// strategies are tried in this order, until one decides the goal. Each has the words by which its
// progress is shown.
var strategies = []struct {
	stage string
	try   func(*search) goal.Outcome
}{
	{"normalising", (*search).byOpenForms},
	{"normalising", (*search).byLinearising},
	{"trying instances", (*search).byInstance},
	{"trying laws and lemmas", (*search).byOneLaw},
	{"trying laws and lemmas", (*search).byClassicalLaws},
	{"trying laws and lemmas", (*search).byLemmas},
}

// Prover decides the equations with variables of one model.
type Prover struct {
	Closed    closed.Prover // for their closed parts
	Instances instances.Judge
	Lemmas    *lemma.Library
}

// search is the work on one goal.
type search struct {
	Prover
	*canonical.Reducer
	goal    goal.Goal
	bridges []derive.Bridge // the equation itself and then, once they are found, its first normal forms
}

// Decide gives a proof, a witness for some instance, or the reason why there is neither.
func (p Prover) Decide(g goal.Goal) goal.Outcome {
	s := &search{Prover: p, Reducer: p.Closed.Reducer, goal: g}
	s.bridges = []derive.Bridge{derive.Itself(s.Calc, g.Equation)}
	for _, strategy := range strategies {
		s.Meter.Stage(strategy.stage)
		if o := strategy.try(s); o.Decided() {
			if o.Proved() {
				p.Instances.Confirm(g)
			}
			return o
		}
	}
	return goal.Outcome{Reason: s.reason()}
}

// ByLaws is Decide for a goal that also has data, and of which no closed part can be decided.
func (p Prover) ByLaws(g goal.Goal) goal.Outcome {
	s := &search{Prover: p, Reducer: p.Closed.Reducer, goal: g}
	s.bridges = []derive.Bridge{derive.Itself(s.Calc, g.Equation)}
	if o := s.byOpenForms(); o.Proved() {
		return o
	}
	return s.byOneLaw()
}

func (s *search) reason() string {
	if len(s.bridges) == 1 {
		return "the normal forms of the two sides are too large, and no closed instance that was tried refutes the equation"
	}
	printer := s.Instances.Model.Printer()
	printer.MaxLength = 80
	return "the laws leave the two sides in different normal forms, " + printer.Term(s.bridges[1].Left) + " and " +
		printer.Term(s.bridges[1].Right) + ", yet no closed instance that was tried refutes the equation"
}

func (s *search) byInstance() goal.Outcome { return s.Instances.Refute(s.goal) }

// byOneLaw finds the equations that a law gives which normal forms do not use, such as P4@10.
func (s *search) byOneLaw() goal.Outcome {
	for _, b := range s.bridges {
		for _, name := range derive.LawNames(s.Theory) {
			var plan *derive.Plan
			s.Meter.Attempt(derive.BriefSearch, func() { plan, _ = derive.Find(s.Calc, b.Equation, derive.Means{Laws: []string{name}, Hasty: true}) })
			if plan != nil {
				return goal.Outcome{Proof: b.Cross(s.Calc, plan)}
			}
		}
	}
	return goal.Outcome{}
}

// classicalLaws lists sets of laws that hold only for some processes or models, and that normal forms
// do not use; each with the laws that bring a term into their shape.
var classicalLaws = [][]string{
	{"M3", "M4"},
	{"HS", "CM", "C17", "C18", "A3", "A6", "A7"},
	{"B4", "B5", "A3", "A5", "A6"},
	{"EV1", "EV2", "EV3", "EV4", "CM", "A5"},
	{"LM6", "LM7", "LM8", "M3", "M4", "CM"},
	{"EV1", "EV2", "EV3", "EV4", "LM6", "LM7", "LM8", "HS", "B4", "B5", "M3", "M4", "CM", "C17", "LM4", "A3", "A5", "A6", "A7"},
}

func (s *search) byClassicalLaws() goal.Outcome {
	const work = 300_000
	for _, laws := range classicalLaws {
		for _, b := range s.bridges {
			var plan *derive.Plan
			if s.Meter.Attempt(work, func() { plan, _ = derive.Find(s.Calc, b.Equation, derive.Means{Laws: laws, Hasty: true}) }); plan != nil {
				return goal.Outcome{Proof: b.Cross(s.Calc, plan)}
			}
		}
	}
	return goal.Outcome{}
}

func (s *search) byLemmas() goal.Outcome { return s.Lemmas.Prove(s.goal.Claim, s.bridges...) }
