package normalform

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Open finds normal forms of terms with variables. A variable leaves the operators around it
// stuck, so a summand is a step or such an operator, with normal forms for its operands.
//
// Terms over "+", "." and delta are equal for all values of their variables exactly if their normal
// forms are the same. With other operators, equal terms may have different ones.
type Open struct {
	n          *Normalizer
	sortMerges bool
	mirrors    [term.NumOps]string
	afterStep  [2]func(step term.ID, form kernel.Theorem) kernel.Theorem // by relation
	forms      map[openKey]kernel.Theorem
	contents   term.Table[contents]
}

type openKey struct {
	t        term.ID
	relation term.Relation
	depth    int
}

// contents says what kinds of leaf a term holds.
type contents uint8

const (
	surveyed contents = 1 << iota
	hasVariable
	hasName
)

// NewOpen returns an Open that has normalised nothing yet. If sortMerges is set, it orders the
// operands of "&" before it expands them.
func (n *Normalizer) NewOpen(sortMerges bool) *Open {
	o := &Open{n: n, sortMerges: sortMerges, mirrors: mirrorLaws(n.Theory), forms: map[openKey]kernel.Theorem{}}
	o.afterStep[term.Strong], o.afterStep[term.Branching] = n.AfterStep(term.Strong), n.AfterStep(term.Branching)
	return o
}

// IsOpen reports whether t holds a variable.
func (o *Open) IsOpen(t term.ID) bool { return o.survey(t)&hasVariable != 0 }

// HasNames reports whether t holds a name, so that its Form depends on the depth.
func (o *Open) HasNames(t term.ID) bool { return o.survey(t)&hasName != 0 }

func (o *Open) survey(t term.ID) contents {
	found := o.contents.Get(t)
	if found == 0 {
		switch op, left, right := o.n.Store.Split(t); {
		case op == term.Var:
			found = hasVariable
		case op == term.Name:
			found = hasName
		case !op.IsLeaf():
			found = o.survey(left) | o.survey(right)
		}
		o.contents.Set(t, found|surveyed)
	}
	return found
}

// IsLinear reports whether the roots reach no more than this many states, none of them stuck on a
// variable. Then they can be linearised like closed terms.
func (o *Open) IsLinear(most int, roots ...term.ID) bool {
	seen := map[term.ID]bool{term.Nil: true}
	for queue := slices.Clone(roots); len(queue) > 0 && len(seen) <= most; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		for _, t := range o.n.Store.Summands(nil, o.n.Head(queue[0]).Right()) {
			m, ok := o.n.Store.Linear(t)
			if !ok {
				return false
			}
			queue = append(queue, m.Next)
		}
	}
	return len(seen) <= most
}

// Form relates t to its normal form. Names may never end, so what holds one is left as it is once
// it lies depth steps deep.
func (o *Open) Form(t term.ID, relation term.Relation, depth int) kernel.Theorem {
	n := o.n
	if !o.HasNames(t) {
		depth = 1
	} else if depth <= 0 {
		return n.Same(t)
	}
	key := openKey{t, relation, depth}
	p, known := o.forms[key]
	if known {
		return p
	}
	n.Meter.Tick()
	if p = n.Same(t); o.sortMerges && o.IsOpen(t) {
		p = o.prepare(key)
	}
	p = n.Then(p, n.Head(p.Right()))
	p = n.Then(p, n.MapSum(p.Right(), func(summand term.ID) kernel.Theorem { return o.summand(openKey{summand, relation, depth}) }))
	p = n.Sorted(p, cmp.Compare[term.ID])
	o.forms[key] = p
	return p
}

// prepare normalises and orders the operands that act first, before the root takes them apart.
func (o *Open) prepare(k openKey) kernel.Theorem {
	switch op, left, _ := o.n.Store.Split(k.t); op {
	case term.Choice:
		return o.n.MapSum(k.t, func(t term.ID) kernel.Theorem { return o.Form(t, k.relation, k.depth) })
	case term.Seq:
		return o.n.InLeft(k.t, o.Form(left, k.relation, k.depth))
	default:
		return o.commute(o.operands(k))
	}
}

// summand normalises a summand of a head normal form.
func (o *Open) summand(k openKey) kernel.Theorem {
	n := o.n
	if op, step, next := n.Store.Split(k.t); op == term.Seq && n.Store.Op(step) == term.Step {
		return o.afterStep[k.relation](step, o.Form(next, k.relation, k.depth-1))
	}
	p := o.commute(o.operands(k))
	if n.Head(p.Right()).Right() != p.Right() { // as in x . (eps + eps)
		return n.Then(p, o.Form(p.Right(), k.relation, k.depth))
	}
	return p
}

// operands normalises the operands that may be rewritten.
func (o *Open) operands(k openKey) kernel.Theorem {
	n := o.n
	op, left, right := n.Store.Split(k.t)
	if op.IsLeaf() || op == term.Theta || op == term.Scope {
		return n.Same(k.t)
	}
	if op.IsParallel() && n.Theory == term.Lockstep {
		k.relation = term.Strong
	}
	l, r := n.Same(left), n.Same(right)
	if op.IsBinary() {
		l = o.Form(left, k.relation, k.depth)
	}
	if op == term.Seq && n.Store.Op(left) != term.Guard {
		k.depth--
	}
	if op != term.Unless {
		r = o.Form(right, k.relation, k.depth)
	}
	return n.Within(k.t, l, r)
}

// commute goes on from p to the one of two mirror images that stands for both.
func (o *Open) commute(p kernel.Theorem) kernel.Theorem {
	op, left, right := o.n.Store.Split(p.Right())
	if law := o.mirrors[op]; law != "" && (left > right || op == term.RightMerge) {
		return o.n.Then(p, o.n.Law(law, p.Right()))
	}
	return p
}

// mirrorLaws gives, by operator, the law of the theory that swaps any two operands.
func mirrorLaws(theory term.Theory) (names [term.NumOps]string) {
	isVariable := func(p *rewrite.Pattern, index int) bool {
		return p.Form == rewrite.Variable && p.Op == term.None && p.Index == index
	}
	for _, law := range calc.Laws() {
		l, r := law.Left, law.Right
		if law.HoldsIn(theory) && law.Conditions == nil && l.Op.IsParallel() && r.Op.IsParallel() &&
			isVariable(l.Operands[0], 0) && isVariable(l.Operands[1], 1) && isVariable(r.Operands[0], 1) && isVariable(r.Operands[1], 0) {
			names[l.Op] = law.Name
		}
	}
	return names
}
