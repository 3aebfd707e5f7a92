package general

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// fact is a pair that may be used for any values of its parameters: a node, or an earlier claim.
type fact struct {
	pair
	patterns   [2]term.ID // the sides in shape
	parameters []term.Expr
	hole       term.ID       // of a node
	claim      grammar.Claim // of a lemma
	mirrored   bool          // the sides are those of the claim, exchanged
}

// byKnown settles a pair that is an instance of a lemma or of a node.
func (s *search) byKnown(p pair) *plan {
	outline := s.outline(p)
	s.outlined[outline] = slices.DeleteFunc(s.outlined[outline], func(n *node) bool { return n.forgotten })
	for _, n := range slices.Concat(s.outlined[outline], s.stated) {
		if n.forgotten {
			continue
		}
		if found := s.byInstance(&n.fact, p); found != nil {
			return found
		}
	}
	return s.byLemma(p)
}

func (s *search) byLemma(p pair) *plan {
	for _, f := range s.lemmas {
		if found := s.byInstance(f, p); found != nil {
			return found
		}
	}
	return nil
}

func (s *search) byInstance(f *fact, p pair) *plan {
	if f.strength > p.strength {
		return nil
	}
	for _, values := range s.candidates(f, p) {
		if len(missing(s.Store.FreeIn(s.Store.Tuple(values...)), s.parameters(p))) > 0 { // the pair does not fix them all
			continue
		}
		left := s.reaches(f, values, 0, p.given, p.sides[0])
		if left == nil {
			continue
		}
		if right := s.reaches(f, values, 1, p.given, p.sides[1]); right != nil && s.admits(f, values, p) {
			found := s.instancePlan(f, values, p.given, [2]func() kernel.Theorem{left, right})
			if f.strength == weak {
				return found
			}
			return s.weakened(p.strength, found)
		}
	}
	return nil
}

// admits reports whether the conditions of a fact hold for these values, where those of p do.
func (s *search) admits(f *fact, values []term.Expr, p pair) bool {
	for _, x := range f.given {
		if needed := s.Store.SubstituteIn(x, shape.Assign(f.parameters, values)); !s.Reasoner().Entails(p.given, needed) {
			s.noteCondition(f, p, needed)
			return false
		}
	}
	return true
}

func (s *search) instantiated(f *fact, side int, values []term.Expr) term.ID {
	return s.Store.Instantiate(f.sides[side], shape.Assign(f.parameters, values))
}

// reaches gives the means to prove that t == a side of the fact for these values, or nil.
func (s *search) reaches(f *fact, values []term.Expr, side int, given []term.Expr, t term.ID) func() kernel.Theorem {
	instance := s.instantiated(f, side, values)
	if !s.Store.IsProcess(instance) {
		return nil
	}
	if same := s.Equate(given, t, instance); same != nil {
		return same
	}
	shaped := s.Shape(given, instance)
	if same := s.Equate(given, t, shaped.Right()); same != nil {
		return func() kernel.Theorem { return s.Then(same(), s.Flip(shaped)) }
	}
	return nil
}

// instancePlan settles the sides that reach an instance of the fact, with the fact's own strength.
func (s *search) instancePlan(f *fact, values, given []term.Expr, reach [2]func() kernel.Theorem) *plan {
	template := s.instanceTemplate(f, values)
	return &plan{template, func(side int) kernel.Theorem {
		p := s.lift(f.strength, reach[side]())
		if f.hole != term.Nil || side == 1 {
			return p
		}
		return s.Then(p, s.lemmaInstance(f, values, given))
	}}
}

func (s *search) instanceTemplate(f *fact, values []term.Expr) term.ID {
	if f.hole != term.Nil {
		number, _ := s.Store.HoleParts(f.hole)
		return s.Store.Hole(number, values)
	}
	s.used = append(s.used, f)
	return s.Store.Instantiate(s.written(f.pair, 1), shape.Assign(f.parameters, values))
}

func (s *search) lemmaInstance(f *fact, values, given []term.Expr) kernel.Theorem {
	p := s.specialise(s.Lemmas.Reprove(f.claim).Proof, f.parameters, values, given)
	if f.mirrored {
		return s.Flip(p)
	}
	return p
}

func (s *search) specialise(p kernel.Theorem, parameters, values, given []term.Expr) kernel.Theorem {
	if !slices.Equal(parameters, values) {
		p = calc.Must(s.Kernel.Instantiate(p, parameters, values))
	}
	return s.Granting(given, p)
}
