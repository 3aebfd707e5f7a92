package general

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file says what is left to prove, where the search fails. It meets many obstacles, most of them
// on wrong turns, so it keeps the first of the kind that tells the user most.

type weight uint8

const (
	grows weight = iota + 1
	unanswered
	stuck
	unmatched
	stopped
	notInvariant
	noMeasure
	fatal
)

type obstacle struct {
	weight weight
	text   string
}

func (p *Proof) note(w weight, text func() string) {
	if w > p.obstacle.weight {
		p.obstacle = obstacle{w, text()}
	}
}

func (p *Proof) reason() string {
	if p.obstacle.weight == 0 {
		return "the states with parameters are too many to compare"
	}
	return p.obstacle.text
}

// where writes the conditions that say more than the sort of a parameter.
func (p *Proof) where(given []term.Expr) string {
	var texts []string
	for _, x := range given {
		if n := p.Store.ExprNode(x); n.Op != term.ExprWithin || p.Store.ExprNode(n.Operands[0]).Op != term.ExprParameter {
			texts = append(texts, p.printer.Expr(x))
		}
	}
	if texts == nil {
		return ""
	}
	return " where " + strings.Join(texts, " and ")
}

func (s *search) describe(p pair) string {
	return s.printer.Equation(term.Equation{Left: s.written(p, 0), Right: s.written(p, 1), Relation: term.Relation(min(p.strength, rooted))}) + s.where(p.given)
}

func (s *search) noteGrowth() {
	s.note(grows, func() string {
		return "the terms keep growing, and no lemma covers " + s.describe(s.open[min(2, len(s.open)-1)].pair)
	})
}

func (s *search) noteUnmatched(p pair) {
	s.note(unmatched, func() string {
		return "the data keeps changing, and no lemma covers " + s.describe(p) + "; state it for all the values that it takes, as a claim before this one"
	})
}

func (s *search) noteUnfinished(p pair) {
	s.cut()
	s.note(unmatched, func() string {
		return "hidden steps lead to " + s.describe(p) + ", which no lemma covers; state it for every part of the range that may be left, as a claim before this one"
	})
}

func (s *search) noteCondition(f *fact, p pair, needed term.Expr) {
	if p.sides[0] == p.sides[1] || f.hole != term.Nil && !slices.ContainsFunc(s.stated, func(n *node) bool { return &n.fact == f }) {
		return
	}
	s.note(notInvariant, func() string {
		what := "the claim itself"
		if f.hole == term.Nil {
			what = f.claim.Name
		}
		return fmt.Sprintf("it is left to show %s; that is an instance of %s if %s, which is not shown", s.describe(p), what, s.printer.Expr(s.Reasoner().Simplify(nil, needed)))
	})
}

func (s *search) noteUnanswered(p pair, side int, o offer, when term.Expr) {
	s.note(unanswered, func() string {
		deed := "ending"
		if o.step != term.Nil {
			deed = "the step " + s.printer.Term(o.step)
		}
		return fmt.Sprintf("it is left to show %s, but nothing answers %s of the %s side%s",
			s.describe(p), deed, [2]string{"left", "right"}[side], strings.Replace(s.where(with(nil, when)), "where", "if", 1))
	})
}

func (s *search) noteStuck(offers []offer) {
	i := slices.IndexFunc(offers, offer.isStuck)
	s.note(stuck, func() string { return "no law gives the first steps of " + s.printer.Term(offers[i].Rest) })
}

func (s *search) noteMeasure(from, to *node, o kernel.Occurrence) {
	s.note(noMeasure, func() string {
		_, values := s.Store.HoleParts(o.Hole)
		var changes []string
		for i, x := range to.parameters {
			if values[i] != x {
				changes = append(changes, s.printer.Expr(x)+" := "+s.printer.Expr(values[i]))
			}
		}
		with := ""
		if changes != nil {
			with = " with " + strings.Join(changes, ", ")
		}
		return fmt.Sprintf("no measure is found that falls where %s leads on%s without a visible step; give one after \"by measure\"",
			s.describe(pair{o.Conditions, from.sides, from.strength}), with)
	})
}
