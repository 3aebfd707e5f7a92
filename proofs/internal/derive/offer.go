package derive

import (
	"slices"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Offer is one way to rewrite a subterm, for a person to choose from.
type Offer struct {
	Name        string
	Law         *axioms.Law // nil for RDP or a lemma
	Weak        bool        // it gives only "="
	Backward    bool        // it goes from right to left, or needs a value that the subterm does not supply
	Repeated    bool        // it is applied within the subterm for as long as it can be
	Part, Whole term.ID     // what becomes of the subterm, and of the term around it
}

// Bounds on the offers of one rule in one direction.
const (
	mostOffers = 3
	offerWork  = 30_000
)

// IsOpaque reports whether no rule may be applied in the right operand of t, or in its only one.
func IsOpaque(s *term.Store, t term.ID) bool {
	_, inRight := operands(s.Op(t))
	return !inRight
}

// Offers lists what single rules make of a subterm of goal.Left. The path leads there, and is true
// where it goes to the right operand. Values that a rule needs come from both sides of the goal.
func Offers(c *calc.Calc, goal term.Equation, path []bool, lemmas []Lemma) []Offer {
	s := newSearch(c, Means{Laws: []string{RDP}})
	s.freeA5, s.normalises = true, true
	o := &offering{search: s, whole: goal.Left, path: path, style: newStyle(s)}
	at := site{goal.Left, goal.Relation != term.Strong}
	for _, right := range path {
		operand := s.Store.Left(at.t)
		if right {
			operand = s.Store.Right(at.t)
		}
		at = s.beneath(at, operand)
	}
	o.written, o.at = at.t, site{s.tidy(at.t).right, at.weak}
	o.style.learn(at.t)
	s.fillPools(s.subterms(s.tidy(goal.Left).right, s.tidy(goal.Right).right))

	o.definition()
	for number, law := range calc.Laws() {
		if law.HoldsIn(s.Theory) {
			o.law(number, law)
		}
	}
	for _, lemma := range lemmas {
		o.rules(Offer{Name: lemma.Name}, func() { s.addLemma(lemma) })
	}
	o.rules(Offer{Name: RDP}, func() { s.addFolds([]term.ID{goal.Left, goal.Right}) })
	return o.distinct()
}

// offering collects the offers for one subterm.
type offering struct {
	*search
	whole, written term.ID
	path           []bool
	at             site // the subterm, tidied
	style          *style
	offers         []Offer
}

func (o *offering) offer(like Offer, part term.ID) {
	like.Part, like.Whole = part, o.style.replaced(o.whole, o.path, part)
	o.offers = append(o.offers, like)
}

func (o *offering) definition() {
	if p := o.unfolding(o.at.t); p != nil {
		o.style.learn(o.context.Body(o.at.t))
		o.offer(Offer{Name: RDP}, o.style.of(p.right))
	}
}

func (o *offering) law(number int, law *axioms.Law) {
	like := Offer{Name: law.Name, Law: law}
	switch law.Name {
	case "A1", "A2": // they come free
	case "A5": // a tidy term has no use for it
		if p := o.lawInstance(number, o.written, rewrite.Bindings{}); p != nil {
			o.offer(like, o.style.joined(term.Seq, o.Store.Left(o.written), o.Store.Right(o.written)))
		}
	default:
		o.rules(like, func() { o.add(o.lawRule(number, law.Name), false) })
	}
}

// rules makes the offers of the arrows that add files.
func (o *offering) rules(like Offer, add func()) {
	o.arrows, o.normals = nil, map[site]*Plan{}
	o.Meter.Attempt(offerWork, add)
	for _, a := range o.arrows {
		// Backwards, many of the laws that the book lacks would apply to every term.
		if a.weak && !o.at.weak || a.daring == guessing && like.Law != nil && like.Law.Status == axioms.Added {
			continue
		}
		like.Weak, like.Backward, like.Repeated = a.weak, a.daring != forward, false
		o.Meter.Attempt(offerWork, func() { o.arrow(a, like) })
	}
}

func (o *offering) arrow(a arrow, like Offer) {
	var results []term.ID
	for p := range o.rewrites(a, o.at.t, o.views) {
		if !slices.Contains(results, p.right) {
			o.offer(like, o.style.instead(o.written, p.right))
			if results = append(results, p.right); len(results) == mostOffers {
				break
			}
		}
	}
	if results == nil || like.Backward {
		return
	}
	// A rule that undoes itself, such as P2, has nothing to repeat.
	if like.Repeated = true; !o.leadsTo(a, results[0], o.at.t) {
		o.offer(like, o.style.instead(o.written, o.normal(o.at, 0).right))
	}
}

// distinct keeps the plainest offer of each result: forwards rather than backwards, and once rather than repeated.
func (o *offering) distinct() (offers []Offer) {
	seen := map[term.ID]bool{o.whole: true}
	kept := make([]bool, len(o.offers))
	for _, kind := range [][2]bool{{false, false}, {false, true}, {true, false}} {
		for i, offer := range o.offers {
			if kind == [2]bool{offer.Backward, offer.Repeated} && !seen[offer.Whole] {
				seen[offer.Whole], kept[i] = true, true
			}
		}
	}
	for i, offer := range o.offers {
		if kept[i] {
			offers = append(offers, offer)
		}
	}
	return offers
}
