package audit

import (
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Form says where a law comes from, and so how it is read.
type Form string

const (
	// Printed is a law of the book. It must hold in every context, as an axiom does.
	Printed Form = "printed"
	// Used is a law of the kernel. The contexts in which that may use it are audited apart.
	Used Form = "used"
	// User is a law from a file. It is read as the kernel would read it.
	User Form = "user"
)

// firstTableWithRaces is where the book brings races in.
const firstTableWithRaces = 22

// How many random instances of a law are judged at effort 1.
const (
	plainQuota     = 100
	intricateQuota = 500 // for one that computes, has side conditions or puts processes side by side
	userQuota      = 4000
	computedQuota  = 250 // of those with parameters, where a function of the laws gets to see them
)

func lawSubject(law *axioms.Law, form Form, fragment bool) *subject {
	s := &subject{laws: []*axioms.Law{law}, quota: plainQuota}
	table, _ := strconv.Atoi(law.Table)
	switch {
	case fragment:
		s.domain = domain{events: true, fragment: true}
		return s
	case form == Printed:
		s.domain, s.context = domain{events: true, races: table >= firstTableWithRaces}, (*drawer).context
	default:
		s.domain = domain{races: true, raw: form == Used || mentions(law, term.Scope)}
	}
	intricate := anyPart(law, func(p *rewrite.Pattern) bool { return p.Computes() || p.Op.IsParallel() || p.Op == term.Scope })
	switch {
	case form == User:
		s.quota = userQuota
	case !slices.ContainsFunc(law.Variables, func(v rewrite.Declaration) bool { return v.Kind == term.None }):
		if law.Conditions != nil || law.Relation != term.Strong {
			s.quota *= 3
		}
	case intricate || law.Conditions != nil || law.Relation != term.Strong:
		s.quota = intricateQuota
	}
	if form != Printed {
		s.openQuota, s.aim = s.quota/4, aimOf(law)
	}
	if form == Used && (law.Conditions != nil || anyPart(law, func(p *rewrite.Pattern) bool { return p.Form == rewrite.Call })) {
		s.openQuota = computedQuota
	}
	return s
}

// inFragment reports whether the law is about event structures. What follows a joint step is
// written with "&", so that may stand on the right.
func inFragment(law *axioms.Law) bool {
	return !holdsPart(law.Left, func(p *rewrite.Pattern) bool { return p.Op == term.Merge }) &&
		!anyPart(law, func(p *rewrite.Pattern) bool {
			if p.Form == rewrite.Variable {
				return p.Op != term.None && p.Op != term.Step
			}
			return p.Form != rewrite.Operator || p.Op != term.Merge && !slices.Contains(fragmentOperators, p.Op)
		})
}

// tableFourSubject sets a law that defines theta against the book's transition rules for theta.
// It is nil for any other law.
func tableFourSubject(law *axioms.Law) *subject {
	if !law.Defines || law.Left.Op != term.Theta {
		return nil
	}
	return &subject{laws: []*axioms.Law{law}, domain: domain{events: true}, quota: intricateQuota, reading: byTableFour}
}

// byTableFour replaces theta(p) on the left by what Table 4 makes of it: p, with just the events
// that are in some conflict. To be fair to the table, p must hold a conflict of its own.
func byTableFour(b *bench, eq term.Equation) (term.Equation, bool) {
	s := b.Store()
	var written, peaceful []term.Event
	plain := true
	s.Leaves(s.Right(eq.Left), func(leaf term.ID) term.ID {
		if op := s.Op(leaf); op == term.Step && leaf != term.TauID {
			written = append(written, s.Events(leaf)...)
		} else if op != term.Name {
			plain = false
		}
		return b.context.Body(leaf)
	})
	for l := range numLetters {
		if e := l.event(s); len(b.Conflicts(e)) == 0 && (slices.Contains(written, e) || b.isResult(l)) {
			peaceful = append(peaceful, e)
		}
	}
	if eq.Left = s.Right(eq.Left); peaceful != nil {
		eq.Left = s.Make(term.Block, s.Set(nil, peaceful), eq.Left)
	}
	return eq, plain && !slices.ContainsFunc(written, term.Event.IsShadow) && slices.ContainsFunc(written, func(e term.Event) bool {
		return slices.ContainsFunc(b.Conflicts(e), func(rival term.Event) bool { return slices.Contains(written, rival) })
	})
}

// isResult reports whether some communication gives the event.
func (b *bench) isResult(l letter) bool {
	return slices.ContainsFunc(b.Store().Signature().Actions, func(a term.Action) bool {
		return slices.ContainsFunc(a.Partners, func(p term.Partner) bool { return p.Result == l.action() })
	})
}
