package proofs

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/network"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// NormalForm is a term proved equal to its basic term, or to a minimal linear specification.
type NormalForm struct {
	Result         // its Equation has the term on the left, and its normal form on the right
	Recursive bool // the normal form holds Fresh names

	spec   *grammar.Spec
	kernel *kernel.Kernel // which has defined those names
}

// Normalize finds the normal form of the Spec's term. At a limit it gives a limit.Reached error.
func Normalize(ctx context.Context, spec *grammar.Spec, relation term.Relation, options Options) (form *NormalForm, err error) {
	defer limit.Recover(&err)
	first := canonical.SmallWork
	if !options.Keep { // nobody will read the proof, so it need not follow the term as written
		first, options.Shortcuts = canonical.SmallWork/64, normalform.Always
	}
	meter := limit.NewMeter(ctx, options.MaxStates, options.Progress)
	model := spec.NewModel(meter)
	r := newReducer(model, meter, options)
	t := model.Term()
	sides := [2]kernel.Theorem{r.Same(t)}
	sys, _ := r.LineariseWithin(first, t)
	if sys == nil {
		sys, sides = network.Linearise(r, term.Equation{Left: t, Right: term.DeltaID, Relation: relation}, first, options.Flat, nil)
	}
	forms, finite := r.BasicTerms(sys, relation, (&alphabetical{printer: model.Printer(), store: r.Store}).compare)
	if !finite {
		forms = r.Minimal(sys, relation, sides[0].Right())
	}
	proof := r.Then(sides[0], forms[0])
	form = &NormalForm{Recursive: !finite, spec: spec, kernel: r.Kernel, Result: Result{
		Model: model, Equation: term.Equation{Left: t, Right: proof.Right(), Relation: relation},
		Steps: r.Kernel.Steps(), Rules: r.Kernel.Tally(), States: int(sys.Len()),
	}}
	form.conclude(r.Kernel, goal.Outcome{Proof: proof})
	return form, nil
}

// longestTerm is the size of the largest basic term that is written out as a tree.
const longestTerm = 1 << 20

// Text gives the normal form so that it parses again: a term, or else declarations of processes of
// which the first is the normal form. A basic term with a huge text is given as declarations too.
func (f *NormalForm) Text() (text string, isTerm bool) {
	printer, root := f.Model.Printer(), f.Equation.Right
	if !f.Recursive && printer.TreeSize(root) <= longestTerm {
		return printer.Term(root), true
	}
	s := f.Model.Store()
	names, states, serial := map[term.ID]string{}, []term.ID{}, 0
	name := func(t term.ID) {
		for names[t] == "" {
			if serial++; !f.spec.Declares("X" + strconv.Itoa(serial)) {
				names[t], states = "X"+strconv.Itoa(serial), append(states, t)
			}
		}
	}
	name(root)
	// A term that follows a step may also be a summand, or its step, so names go in by a stand-in.
	standIn, next := s.Var("next"), ""
	printer.Names = func(t term.ID) (string, bool) { return next, t == standIn }
	var out strings.Builder
	for i := 0; i < len(states); i++ {
		var summands []string
		for _, t := range s.Summands(nil, cmp.Or(f.kernel.Context().Body(states[i]), states[i])) {
			m, _ := s.Linear(t)
			if m.Step != term.Nil && m.Next != term.EpsID {
				name(m.Next)
				next, m.Next = names[m.Next], standIn
			}
			summands = append(summands, printer.Term(s.Join(m)))
		}
		out.WriteString("proc " + names[states[i]] + " = " + cmp.Or(strings.Join(summands, " + "), "delta") + ";\n")
	}
	return strings.TrimSuffix(out.String(), "\n"), false
}

// alphabetical orders the summands of basic terms by their text, so that the order does not depend
// on how the term was written.
type alphabetical struct {
	printer *grammar.Printer
	store   *term.Store
	texts   term.Table[string]
}

func (o *alphabetical) text(leaf term.ID) string {
	if leaf != term.Nil && o.texts.Get(leaf) == "" {
		o.texts.Set(leaf, o.printer.Term(leaf))
	}
	return o.texts.Get(leaf)
}

func (o *alphabetical) compare(a, b term.ID) int {
	if a == b {
		return 0
	}
	x, _ := o.store.Linear(a)
	y, _ := o.store.Linear(b)
	if order := cmp.Or(strings.Compare(o.text(x.Step), o.text(y.Step)), strings.Compare(o.text(x.Guard), o.text(y.Guard))); order != 0 {
		return order
	}
	return slices.CompareFunc(o.store.Summands(nil, x.Next), o.store.Summands(nil, y.Next), o.compare)
}
