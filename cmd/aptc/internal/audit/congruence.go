package audit

import (
	"slices"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// operand is a place beneath an operator.
type operand struct {
	text   string
	op     term.Op
	isLeft bool
}

func operands() []operand {
	list := []operand{
		{"block(H, p)", term.Block, false}, {"hide(I, p)", term.Hide, false}, {"run(S, p)", term.Run, false},
		{"theta(p)", term.Theta, false}, {"new(p)", term.New, false}, {"@scope(p)", term.Scope, false},
		{"@moves(p)", term.Moves, false}, {"@ends(p)", term.Ends, false}, {"@first(F, p)", term.First, false},
		{"rename(R, p)", term.Rename, false}, {"allow(A, p)", term.Allow, false}, {"comm(C, p)", term.Communicate, false},
		{"sum i . p", term.Sum, false}, {"@merge(N, p)", term.MergeAll, false}, {"@par(N, p)", term.ParAll, false},
	}
	for i, symbol := range []string{"+", ".", "&", "||", "|", "||_", "_||", "<||", "<|"} {
		op := term.Choice + term.Op(i)
		list = append(list, operand{"p " + symbol + " z", op, true}, operand{"z " + symbol + " p", op, false})
	}
	return list
}

// relatedPairs gives pairs that differ in repetition, in what is written, in a new, and in silent steps.
const relatedPairs = `
law repeated: x + x == x;
law unreached: delta . x + y == y;
law created: new(x) . y == x . y;
law silent: e . tau . x = e . x;
law branching: e . (tau . (x + y) + x) = e . (x + y);`

// pairsRelatedBy gives laws whose sides stand in the relation.
func pairsRelatedBy(relation term.Relation) ([]*axioms.Law, error) {
	laws, err := axioms.Parse("pairs", []byte(relatedPairs))
	laws = slices.DeleteFunc(laws, func(law *axioms.Law) bool { return !law.Relation.Implies(relation) })
	for _, law := range laws {
		if law.Relation != term.Strong {
			laws = append(laws, law, law) // these are what tells the two relations apart
		}
		law.Relation = relation
	}
	return laws, err
}

// congruence puts related processes in the place, and asks the kernel whether it would too.
func (j *job) congruence(place operand, pairs []*axioms.Law, result *Congruence) {
	context := func(d *drawer) *value { return d.around(place.op, hole, place.isLeft, d.sibling) }
	s := &subject{laws: pairs, domain: domain{races: true, raw: true}, quota: plainQuota, context: context}
	if pairs[0].Relation != term.Strong || place.op == term.Theta {
		s.quota = intricateQuota
	}
	if place.op == term.Comm && pairs[0].Relation != term.Strong || place.op == term.Unless && !place.isLeft {
		s.quota = 3 * intricateQuota // most instances neither communicate nor conflict
	}
	if place.op >= term.Rename && !place.op.IsBinary() {
		s.openQuota = s.quota / 2
	}
	result.Evidence = j.search(s)

	b := j.benches(false, false)[0]
	c := calc.New(b, b.meter, false)
	a := step(letterA).build(c.Store, term.Nil)
	premise := c.Law("A3", c.Store.Make(term.Choice, a, a))
	if pairs[0].Relation != term.Strong {
		premise = c.Law("B1", c.Store.Make(term.Seq, a, term.TauID))
	}
	t := context(newDrawer(j.random, b.world, s.domain)).build(c.Store, premise.Left())
	premises := [2]kernel.Theorem{c.Same(c.Store.Left(t)), premise}
	if place.isLeft {
		premises = [2]kernel.Theorem{premise, c.Same(c.Store.Right(t))}
	}
	_, err := c.Kernel.Congruence(t, premises[0], premises[1])
	result.Accepted = err == nil
}
