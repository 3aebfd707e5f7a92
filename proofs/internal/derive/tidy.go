package derive

import (
	"math/bits"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// notation lists, by their roots, the laws that only say how a term is written.
var notation = map[term.Op][]string{term.Par: {"PS"}, term.Scope: {"PC4", "PC10"}, term.RightMerge: {"RM6"}}

// operands says which operands of a term with this root may be rewritten.
func operands(op term.Op) (left, right bool) {
	return op.IsBinary(), !op.IsLeaf() && op != term.Theta && op != term.Scope && op != term.Unless
}

// inside rewrites the operands of t that may be rewritten, or the addends of a sum.
func (s *search) inside(t term.ID, rewrite func(operand term.ID, isRight bool) *Plan) *Plan {
	s.Meter.Tick()
	op, left, right := s.Store.Split(t)
	switch {
	case op.IsLeaf():
		return same(t)
	case op == term.Choice:
		addends := s.addends(t)
		plans := make([]*Plan, len(addends))
		for i, addend := range addends {
			plans[i] = rewrite(addend, false)
		}
		p := s.sum(plans)
		return rearranged(t, p.left).then(p)
	}
	l, r := same(left), same(right)
	inLeft, inRight := operands(op)
	if inLeft {
		l = rewrite(left, false)
	}
	if inRight {
		r = rewrite(right, true)
	}
	return s.within(op, l, r)
}

func (s *search) addends(t term.ID) []term.ID {
	addends, ok := rewrite.Addends(s.Store, t)
	if !ok {
		limit.Abort(errTooLarge)
	}
	return addends
}

// tidy takes t to the form that it shares with all terms that differ from it only by A1, A2,
// notation and the absorbed laws.
func (s *search) tidy(t term.ID) *Plan {
	if p := s.tidied[t]; p != nil {
		return p
	}
	p := s.inside(t, func(operand term.ID, _ bool) *Plan { return s.tidy(operand) })
	if s.Store.Op(p.right) == term.Choice {
		p = p.then(s.tidySum(p.right))
	} else if q := s.tidyRoot(p.right); q != nil {
		p = s.tidyAfter(p.then(q))
	}
	s.tidied[p.right] = same(p.right)
	s.tidied[t] = p
	return p
}

func (s *search) tidyAfter(p *Plan) *Plan { return p.then(s.tidy(p.right)) }

func (s *search) tidySum(t term.ID) *Plan {
	addends := s.addends(t)
	var used []string
	absorb := func(law string, kept []term.ID) {
		if name := s.absorbed[law]; name != "" && len(kept) < len(addends) {
			addends, used = kept, append(used, name)
		}
	}
	absorb("A6", slices.DeleteFunc(slices.Clone(addends), func(t term.ID) bool { return t == term.DeltaID }))
	absorb("A3", slices.Compact(slices.Clone(addends)))
	return rearranged(t, s.Store.Sum(addends), used...)
}

func (s *search) tidyRoot(t term.ID) *Plan {
	laws, names := notation[s.Store.Op(t)], []string(nil)
	if s.Store.Op(t) == term.Seq && s.regroups() {
		if laws = []string{"A5"}; !s.freeA5 {
			names = []string{s.absorbed["A5"]}
		}
	}
	for _, law := range laws {
		number, _ := calc.LawNumber(s.Theory, law)
		if p := s.lawInstance(number, t, rewrite.Bindings{}, names...); p != nil {
			return p
		}
	}
	return nil
}

func (s *search) regroups() bool { return s.freeA5 || s.absorbed["A5"] != "" }

// bracketed lists the subterms of the form (x . y) . z. Only brackets in the text make one.
func (s *search) bracketed(t term.ID) []term.ID {
	found := slices.DeleteFunc(s.subterms(t), func(t term.ID) bool {
		return s.Store.Op(t) != term.Seq || s.Store.Op(s.Store.Left(t)) != term.Seq
	})
	slices.Sort(found)
	return found
}

// subterms lists the distinct subterms of the roots, parameters included, the outer ones first.
func (s *search) subterms(roots ...term.ID) (found []term.ID) {
	seen := map[term.ID]bool{term.Nil: true}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		if t := queue[0]; !seen[t] {
			s.Meter.Tick()
			seen[t], found = true, append(found, t)
			if op, left, right := s.Store.Split(t); !op.IsLeaf() {
				queue = append(queue, left, right)
			}
		}
	}
	return found
}

// views gives terms with this root whose tidy form is t, so that a rule can match what tidying hid.
func (s *search) views(root term.Op, t term.ID) []term.ID {
	switch op, left, right := s.Store.Split(t); {
	case root == term.Seq && op == term.Seq:
		return s.regroupings(t)
	case root == term.Par && op == term.Step:
		return s.splits(s.Store.Events(t))
	case root == term.RightMerge && op == term.LeftMerge:
		return []term.ID{s.Store.Make(root, right, left)}
	default:
		return nil
	}
}

// paddedViews is views with the sums that A3 and A6 would shrink to t.
func (s *search) paddedViews(root term.Op, t term.ID) []term.ID {
	views := s.views(root, t)
	if root == term.Choice && s.absorbed["A6"] != "" {
		views = append(views, s.Store.Make(root, t, term.DeltaID))
	}
	if root == term.Choice && s.absorbed["A3"] != "" {
		views = append(views, s.Store.Make(root, t, t))
	}
	return views
}

// regroupings brackets the first few factors of a sequence, if A5 may be used.
func (s *search) regroupings(t term.ID) (views []term.ID) {
	const mostFactors = 8
	var factors []term.ID
	for ; s.regroups() && s.Store.Op(t) == term.Seq && len(factors) < mostFactors; t = s.Store.Right(t) {
		prefix := s.Store.Left(t)
		for _, factor := range slices.Backward(factors) {
			prefix = s.Store.Make(term.Seq, factor, prefix)
		}
		if factors = append(factors, s.Store.Left(t)); len(factors) > 1 {
			views = append(views, s.Store.Make(term.Seq, prefix, s.Store.Right(t)))
		}
	}
	return views
}

// splits writes a step as two in parallel. Of a wide step, only the first events move to the left.
func (s *search) splits(events []term.Event) (views []term.ID) {
	const mostMoved = 6
	for mask := uint(1); mask < 1<<min(len(events), mostMoved) && bits.OnesCount(mask) < len(events); mask++ {
		var sides [2][]term.Event
		for i, e := range events {
			sides[mask>>i&1] = append(sides[mask>>i&1], e)
		}
		views = append(views, s.Store.Make(term.Par, s.Store.Step(sides[1]...), s.Store.Step(sides[0]...)))
	}
	return views
}
