package reason

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// The bounds of one search.
const (
	maxEffort  = 300_000
	maxCases   = 63    // within each other
	maxFormula = 4_000 // nodes; a larger claim is not used
)

// search refutes one set of conditions.
type search struct {
	*Reasoner
	branch
	met   map[topic]bool
	trail []topic             // the keys of met, in order
	start int                 // the effort before it
	model map[term.Expr]int64 // integers that meet the inequalities; nil if none were found
}

// branch is what is known in one case. No rule would change another, or a clause.
type branch struct {
	rules    []rule
	clauses  []*step // each says that not both of two conditions hold
	depth    int     // of cases
	descents int
	rounds   int // of facts that could go on for ever
}

func (r *Reasoner) newSearch() *search {
	return &search{Reasoner: r, met: map[topic]bool{}, start: r.effort}
}

// refute gives a refutation of the conditions with the help of some steps, or else the search where it stopped.
// Without conditions, it looks at the constants.
func (r *Reasoner) refute(conditions []term.Expr, help ...*step) (*step, *search) {
	s, queue := r.newSearch(), slices.Concat(assume(conditions), help)
	if len(conditions) == 0 {
		queue = append(queue, s.constants()...)
	}
	if proof := s.run(queue); proof != nil && r.check(proof) {
		return proof, nil
	}
	return nil, s
}

func assume(conditions []term.Expr) (steps []*step) {
	for _, x := range conditions {
		steps = append(steps, &step{claim: x, kind: given})
	}
	return steps
}

func (s *search) spend(work int) bool {
	s.charge(work)
	return s.effort <= s.start+maxEffort
}

// run adds the steps to the branch and refutes it. It gives up at the first case that it cannot refute.
func (s *search) run(queue []*step) *step {
	for {
		if conflict := s.propagate(queue); conflict != nil || !s.spend(1+len(s.rules)) {
			return conflict
		}
		parts := s.partsInPlay()
		if queue = s.plainFacts(parts); len(queue) > 0 {
			continue
		}
		conflict, cut := s.arithmetic()
		if conflict != nil {
			return conflict
		}
		var supposition term.Expr
		if queue, supposition = s.next(parts, cut); len(queue) > 0 {
			continue
		}
		if supposition <= term.True || s.depth == maxCases {
			return nil
		}
		bit := uint64(1) << s.depth
		if conflict = s.suppose(&step{claim: supposition, kind: supposed, cases: bit}); conflict == nil || conflict.cases&bit == 0 {
			return conflict
		}
		queue = []*step{{claim: s.s.Not(supposition), kind: excluded, denial: supposition, cases: conflict.cases &^ bit, premises: []*step{conflict}}}
	}
}

// suppose refutes one case, and returns to the branch if it does.
func (s *search) suppose(p *step) *step {
	outer, known := s.branch, len(s.trail)
	s.rules, s.clauses, s.depth = slices.Clone(s.rules), slices.Clone(s.clauses), s.depth+1
	conflict := s.run([]*step{p})
	if conflict != nil {
		for _, t := range s.trail[known:] {
			delete(s.met, t)
		}
		s.branch, s.trail = outer, s.trail[:known]
	}
	return conflict
}

// next gives more to know or else a case to suppose, the cheapest first. It gives False if it has neither.
func (s *search) next(parts []term.Expr, cut term.Expr) ([]*step, term.Expr) {
	if len(s.clauses) > 0 {
		return nil, s.firstLiteral(s.clauses[0].claim)
	}
	for _, x := range parts {
		if n := s.s.ExprNode(x); n.Op == term.ExprIf {
			return nil, s.firstLiteral(n.Operands[0])
		}
	}
	for _, facts := range []func([]term.Expr) []*step{s.disequalities, s.lateFacts} {
		if queue := facts(parts); len(queue) > 0 {
			return queue, term.False
		}
	}
	if x := s.coincidence(parts); x != term.False {
		return nil, x
	}
	if queue := s.endlessFacts(parts); len(queue) > 0 {
		return queue, term.False
	}
	if cut != term.False && s.rounds < maxRounds+maxCuts {
		s.rounds++
		return nil, cut
	}
	for _, x := range parts {
		if s.s.TypeOf(x) == term.BoolType {
			if undecided := s.reduced(x); undecided > term.True {
				return nil, s.firstLiteral(undecided)
			}
		}
	}
	return nil, term.False
}

// partsInPlay lists the parts of the rules. Those of a clause come into play when it is decided.
func (s *search) partsInPlay() (parts []term.Expr) {
	seen := make(map[term.Expr]bool, 4*len(s.rules))
	for _, rule := range s.rules {
		for _, x := range s.parts(rule.literal) {
			if !seen[x] {
				parts, seen[x] = append(parts, x), true
			}
		}
	}
	return parts
}
