package general

import (
	"github.com/aptc-prover/aptc/internal/engine/reason"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// offer is a summand "sum binders . {guard} . step . next", written without leaving out an eps.
// One that does not start with a step has only its Rest, which is mostly eps.
type offer struct {
	reason.Summand
	whole, step, next term.ID
}

func (o offer) isSilent() bool { return o.step == term.TauID }

func (o offer) isStuck() bool { return o.step == term.Nil && o.Rest != term.EpsID }

func (s *search) offerOf(t term.ID) offer {
	o := offer{Summand: s.Parts(t), whole: t}
	if op, left, right := s.Store.Split(o.Rest); op == term.Seq && s.Store.Op(left) == term.Step {
		o.step, o.next = left, right
	}
	return o
}

func (s *search) offers(sum term.ID) (offers []offer) {
	for _, t := range s.Store.Summands(nil, sum) {
		offers = append(offers, s.offerOf(t))
	}
	return offers
}

// within gives the conditions that hold beneath the binders of an offer.
func (s *search) within(given []term.Expr, o offer) []term.Expr {
	for t := o.whole; s.Store.Op(t) == term.Sum; t = s.Store.Right(t) {
		given = with(given, s.Store.Granted(t)...)
	}
	return given
}

type headKey struct {
	given term.Expr
	t     term.ID
}

// relevant drops the conditions that cannot bear on t.
func (s *search) relevant(given []term.Expr, t term.ID) []term.Expr {
	if len(s.Store.Free(t)) == 0 && len(s.Store.Signature().Constants) == 0 {
		return nil
	}
	return given
}

// head gives t == the sum of its offers.
func (s *search) head(given []term.Expr, t term.ID) kernel.Theorem {
	given = s.relevant(given, t)
	key := headKey{s.Store.Tuple(given...), t}
	p, known := s.heads[key]
	if !known {
		p = s.Park(t)
		s.errors.Watch(given, p.Right())
		p = s.Then(p, s.HeadGiven(given, p.Right()))
		p = s.Then(p, s.MapSum(p.Right(), s.keepEps))
		s.heads[key] = p
	}
	return p
}

func (s *search) keepEps(t term.ID) kernel.Theorem {
	m := s.Parts(t)
	return s.Beneath(nil, t, len(m.Binders), func(_ []term.Expr, body term.ID) kernel.Theorem {
		switch isStep := s.Store.Op(m.Rest) == term.Step; {
		case isStep && body != m.Rest:
			return s.InRight(body, s.Flip(s.Law("A9", s.seq(m.Rest, term.EpsID))))
		case isStep || m.Rest == term.EpsID && body != m.Rest:
			return s.Flip(s.Law("A9", s.seq(body, term.EpsID)))
		default:
			return s.Same(body)
		}
	})
}

// instance gives the body of an offer for these values of its binders, and the condition that they
// lie in their sorts.
func (s *search) instance(t term.ID, values []term.Expr) (_ offer, within term.Expr) {
	within = term.True
	for _, value := range values {
		if s.Store.Op(t) != term.Sum { // a guard has failed
			break
		}
		var inSort term.Expr
		t, inSort = s.peel(t, value)
		within = s.Store.And(within, inSort)
	}
	return s.offerOf(t), within
}

func (s *search) peel(sum term.ID, value term.Expr) (body term.ID, within term.Expr) {
	bound := s.Store.Bound(s.Store.Left(sum))
	_, sort := s.Store.ParameterParts(bound)
	return s.Store.Instantiate(s.Store.Right(sum), map[term.Expr]term.Expr{bound: value}), s.Store.Within(value, sort)
}

// holdsInstance gives x + whole == whole, where x is what the offer whole gives for these values.
func (s *search) holdsInstance(given []term.Expr, x, whole term.ID, values []term.Expr) kernel.Theorem {
	if len(values) == 0 {
		o := s.offerOf(whole)
		bare := s.retest(given, o.Guard, term.True, o.Rest)
		both := s.InLeft(s.plus(x, whole), s.Then(s.MustEquate(given, x, o.Rest), s.Flip(bare)))
		return s.Then(both, s.Law("A3", both.Right()))
	}
	body, within := s.peel(whole, values[0])
	grown := s.Law("SUM2", whole, s.Store.Datum(values[0]))
	grown = s.Then(grown, s.InRight(grown.Right(), s.Reguard(given, within, term.True, body)))
	return s.through(x, grown, s.holdsInstance(given, x, body, values[1:]))
}

// through gives x + y == y from y == y + z and x + z == z.
func (s *search) through(x term.ID, grown, held kernel.Theorem) kernel.Theorem {
	y := grown.Left()
	p := s.InRight(s.plus(x, y), grown)
	q := s.InRight(s.plus(y, held.Left()), held)
	return s.Then(s.Then(s.Then(p, s.Rearrange(p.Right(), q.Left())), q), s.Flip(grown))
}

// holds gives t + y == y, where t is this many binders and guards around a term for which inner gives that.
func (s *search) holds(given []term.Expr, t term.ID, depth int, y term.ID, inner func([]term.Expr, term.ID) kernel.Theorem) kernel.Theorem {
	if depth == 0 {
		return inner(given, t)
	}
	op, left, body := s.Store.Split(t)
	idle, distribute := "SUM8", "SUM3"
	if op == term.Seq {
		idle, distribute = "GB8", "G4"
	}
	held := s.holds(with(given, s.Store.Granted(t)...), body, depth-1, y, inner)
	wrapped := s.Store.Make(op, left, held.Left())
	return s.through(t, s.Flip(s.Law(idle, s.plus(y, s.Store.Make(op, left, y)))), s.Then(s.Flip(s.Law(distribute, wrapped)), s.InRight(wrapped, held)))
}

// holdsAll gives (x1 + ... + xn) + sum == sum from xi + yi == yi, where each yi is a summand of the sum.
func (s *search) holdsAll(sum term.ID, each []kernel.Theorem) kernel.Theorem {
	all, xs := s.Same(sum), make([]term.ID, len(each))
	for i, p := range each {
		all, xs[i] = s.Within(s.plus(all.Left(), p.Left()), all, p), s.Store.Left(p.Left())
	}
	return s.Then(s.Then(s.Rearrange(s.plus(s.Store.Sum(xs), sum), all.Left()), all), s.Rearrange(all.Right(), sum))
}

// together gives x1 + ... + xn = y1 + ... + yn.
func (s *search) together(each []kernel.Theorem) kernel.Theorem {
	if len(each) == 0 {
		return s.Same(term.DeltaID)
	}
	all := each[0]
	for _, p := range each[1:] {
		all = s.Within(s.plus(all.Left(), p.Left()), all, p)
	}
	return all
}

// distribute takes this many binders around a choice to the choice of its operands, each beneath those binders.
func (s *search) distribute(t term.ID, binders int) kernel.Theorem {
	if binders == 0 {
		return s.Same(t)
	}
	p := s.InRight(t, s.distribute(s.Store.Right(t), binders-1))
	return s.Then(p, s.splitSum(p.Right()))
}

func (s *search) splitSum(t term.ID) kernel.Theorem {
	if s.Store.Right(t) == term.DeltaID {
		return s.Head(t)
	}
	p, ok := s.TryLaw("SUM3", t)
	if !ok {
		return s.Same(t)
	}
	_, left, right := s.Store.Split(p.Right())
	return s.Then(p, s.Within(p.Right(), s.splitSum(left), s.splitSum(right)))
}
