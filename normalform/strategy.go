package normalform

import (
	"slices"
	"strings"
	"sync"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// headLaws lists the laws that lead to head normal form, each used from left to right. Of those
// that apply to a term, the first is taken.
const headLaws = `
	A7 A8 A9 A5 A4 SD1
	G8 GB1 GB2 G3 G4 GB3 GB4 SG1 SG2 SD2
	SUM1 SUM3 MA1 MA2 MA4 MA9
	M1 M2 P1 PE
	P9 P10 P9@22 P10@22 P7 P8 PS P4 P5 P6 RC1 GP1 GP2 GP3 GP4 SD3 SD4
	C17 C18 C9@22 C10@22 C15 C16 C11 C12 C13 C14 GC1 GC2 GC3 GC4 SD5 SD6
	LM1 LM2 LM3 LM4 LM5 GM1 GM3 SD7
	RM1 RM2 RM3 RM4 RM5 GM2 GM4 SD8
	P9@10 LP4 LP5 LP6 P8@10 LP3 LP1 LP2 GL1 GL2 GL3 GL4 SD9 SD10
	MV3 MV4 MV2 MV1 SD17 EN3 EN4 EN2 EN1 SD18
	D1 D2 SG3 D3 D7 G24 D4 D5 D8 D9 SD11 F1
	TI1 TI2 SG4 TI3 TI7 G28 TI4 TI5 TI8 SD12
	RE1 RE2 RE3 RE6 RE4 RE5 RE7 SD15
	AW1 AW2 AW3 AW6 AW4 AW5 AW7 SD16 F23
	CO1 CO2 CO3 CO6 CO4 CO5 CO7 SD19
	CE19 CE20 CE3 G23 CE0 CE21 CE22 CE23 CE24 CEM CE22@10 CEN U0
	PC4 PC5 PC6 PC1 PC7 PC8 PC9 PC10 PC11
	RN1 RN2 RN3 RN4 RN5 RN6 RN7 SG7 SG8 SD13 F2
	F3 F4 F5 F6 F7 F8 F9 F10 F11 SG5 SG6 SD14 F12 F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F24 F25 F26 F27 F28`

// headRule is a law with the strategy's own conditions on its use.
type headRule struct {
	law     int
	when    func(n *Normalizer, t term.ID) bool
	expands bool // the derived rule may do its work
}

var headRules = sync.OnceValue(func() *[term.NumTheories]rewrite.Index[headRule] {
	when := map[string]func(n *Normalizer, t term.ID) bool{
		"F1":  func(n *Normalizer, t term.ID) bool { return n.worthPruning("F1", t) },
		"F2":  func(n *Normalizer, t term.ID) bool { return n.worthPruning("F2", t) },
		"F23": func(n *Normalizer, t term.ID) bool { return n.worthPruning("F23", t) },
		"F28": (*Normalizer).worthPruningInComm,
		"SG1": (*Normalizer).guardsAreAlike, "SG2": (*Normalizer).guardsAreAlike,
		"MA1": (*Normalizer).hasGroundRange, "MA2": (*Normalizer).hasGroundRange,
	}
	var indexes [term.NumTheories]rewrite.Index[headRule]
	for theory := range term.NumTheories {
		for name := range strings.FieldsSeq(headLaws) {
			if law, ok := calc.LawNumber(theory, name); ok {
				indexes[theory].Add(calc.Laws()[law].Left, headRule{law, when[name], name == "P1" || name == "F22"})
			}
		}
	}
	return &indexes
})

// worthPruning reports whether the law should put a filter before the operand of a wrapper.
func (n *Normalizer) worthPruning(law string, wrapper term.ID) bool {
	switch op, _, t := n.Store.Split(wrapper); {
	case n.Store.IsSymbolic(t) && n.waitsFor(t, term.First):
		return false
	case n.Store.IsSymbolic(t) && n.waitsFor(t, term.MergeAll, term.ParAll): // only a filter can tell that a range does not move
		p, ok := n.TryLaw(law, wrapper)
		return ok && n.Head(n.Store.Right(p.Right())).Right() != t
	default:
		return n.multipliesOut(t, op == term.Run)
	}
}

// worthPruningInComm reports whether F28 should copy the filter of t inward. Since that law leaves
// the filter where it is, it would apply without end to an operand that waits for its data.
func (n *Normalizer) worthPruningInComm(t term.ID) bool {
	_, filter, comm := n.Store.Split(t)
	_, state := n.Store.FilterParts(filter)
	return len(n.Store.Free(comm)) == 0 && !n.waitsFor(comm, term.First) && n.multipliesOut(n.Store.Right(comm), state != term.Nil)
}

// multipliesOut reports whether t has many first steps that a filter could stop. Two components
// multiply out into few, and their proof reads better without one. In interleaving, more do too.
func (n *Normalizer) multipliesOut(t term.ID, knownState bool) bool {
	multiplies := n.Theory != term.Interleaving
	if n.Store.Op(t) == term.First || !multiplies && !knownState {
		return false
	}
	o := n.Kernel.Context().Outlook(t)
	return o.Offers != term.Nil && (multiplies && o.Width > 2 || knownState && o.Guarded)
}

// waitsFor reports whether the first steps of t, as it is written, rest on those of a term with one of the operators.
func (n *Normalizer) waitsFor(t term.ID, ops ...term.Op) bool {
	n.Meter.Tick()
	op, left, right := n.Store.Split(t)
	needsLeft, needsRight := calculus{n}.Needs(t)
	return slices.Contains(ops, op) || (needsLeft || op == term.Merge) && n.waitsFor(left, ops...) || (needsRight || op == term.Merge) && n.waitsFor(right, ops...)
}

// guardsAreAlike reports whether both of the guards at the start of t read the data state, or neither.
func (n *Normalizer) guardsAreAlike(t term.ID) bool {
	s := n.Store
	_, first, second := s.Split(t)
	if s.Op(second) == term.Seq {
		second = s.Left(second)
	}
	return s.Op(second) == term.Guard && s.ReadsState(s.GuardExpr(first)) == s.ReadsState(s.GuardExpr(second))
}

func (n *Normalizer) hasGroundRange(t term.ID) bool {
	span := n.Store.Items(n.Store.Data(n.Store.Left(t)))
	return n.Store.IsValue(span[1]) && n.Store.IsValue(span[2])
}
