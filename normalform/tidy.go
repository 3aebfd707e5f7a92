package normalform

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Tidy goes on from p, which ends in a sum of normal summands, to one that is nested to the left,
// without delta or repetitions, and with summands that differ only in their guards made one.
func (n *Normalizer) Tidy(p kernel.Theorem) kernel.Theorem {
	if n.Store.Op(p.Right()) != term.Choice {
		return p
	}
	listed, nested := n.Store.Spine(n.summands[:0], p.Right())
	if !nested {
		listed = n.Store.Summands(n.summands[:0], p.Right())
	}
	n.summands = distinct(listed)
	n.Meter.Spend(len(n.summands) / 8)
	if len(n.Store.Signature().Variables) > 0 {
		if groups := n.groupByBody(n.summands); len(groups) < len(n.summands) {
			return n.Then(p, n.mergeGuards(p.Right(), groups))
		}
	}
	if nested && len(n.summands) == len(listed) {
		return p
	}
	return n.Then(p, n.Rearrange(p.Right(), n.Store.Sum(n.summands)))
}

// Sorted is Tidy with the summands in the given order, so that equal sets give equal terms.
func (n *Normalizer) Sorted(p kernel.Theorem, order func(a, b term.ID) int) kernel.Theorem {
	if len(n.Store.Signature().Variables) > 0 {
		p = n.Tidy(p)
	}
	summands := n.Store.Summands(nil, p.Right())
	slices.SortFunc(summands, order)
	return n.Then(p, n.Rearrange(p.Right(), n.Store.Sum(slices.Compact(summands))))
}

// SameSum relates two linear sums that are alike once they are tidy.
func (n *Normalizer) SameSum(left, right term.ID) kernel.Theorem {
	if p, err := n.Kernel.Rearrange(left, right); err == nil {
		return p
	}
	l, r := n.Tidy(n.Same(left)), n.Tidy(n.Same(right))
	return n.Then(n.Then(l, n.Rearrange(l.Right(), r.Right())), n.Flip(r))
}

// distinct removes all but the first occurrence of each term.
func distinct(terms []term.ID) []term.ID {
	const fewEnoughToScan = 48
	var seen map[term.ID]bool
	if len(terms) > fewEnoughToScan {
		seen = make(map[term.ID]bool, len(terms))
	}
	kept := terms[:0]
	for _, t := range terms {
		if seen[t] || seen == nil && slices.Contains(kept, t) {
			continue
		}
		if kept = append(kept, t); seen != nil {
			seen[t] = true
		}
	}
	return kept
}

// groupByBody groups the summands by what follows their guards. One without a guard comes first.
func (n *Normalizer) groupByBody(summands []term.ID) [][]term.ID {
	var groups [][]term.ID
	position := map[term.ID]int{}
	for _, t := range summands {
		body := t
		if op, left, right := n.Store.Split(t); op == term.Guard && !n.isUndecided(t) {
			body = term.EpsID
		} else if op == term.Seq && n.Store.Op(left) == term.Guard && !n.isUndecided(left) {
			body = right
		}
		switch i, ok := position[body]; {
		case !ok:
			position[body], groups = len(groups), append(groups, []term.ID{t})
		case body == t:
			groups[i] = slices.Insert(groups[i], 0, t)
		default:
			groups[i] = append(groups[i], t)
		}
	}
	return groups
}

func (n *Normalizer) mergeGuards(sum term.ID, groups [][]term.ID) kernel.Theorem {
	var all kernel.Theorem
	for i, group := range groups {
		p := n.Same(group[0])
		for _, t := range group[1:] {
			p = n.InLeft(n.Store.Make(term.Choice, p.Left(), t), p)
			p = n.Then(p, n.mergePair(p.Right()))
		}
		if i > 0 {
			p = n.Within(n.Store.Make(term.Choice, all.Left(), p.Left()), all, p)
		}
		all = p
	}
	return n.Then(n.Rearrange(sum, all.Left()), all)
}

func (n *Normalizer) mergePair(sum term.ID) kernel.Theorem {
	for _, name := range []string{"GB8", "GB7", "GB6", "GB5"} {
		if p, ok := n.TryLaw(name, sum); ok {
			return n.Then(p, n.Head(p.Right())) // the guard may now always hold
		}
	}
	limit.Fail("two guarded summands do not merge")
	return kernel.Theorem{}
}
