package pes

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Equivalence is one of the book's four bisimilarities. Each is finer than the one before.
type Equivalence uint8

// The equivalences of Definitions 2.4 and 2.6.
const (
	Step Equivalence = iota
	Pomset
	HP
	HHP
)

// Names lists the names of the equivalences, in order.
func Names() []string { return []string{"step", "pomset", "hp", "hhp"} }

func (e Equivalence) String() string { return Names()[e] }

// Named gives the equivalence with this name.
func Named(name string) (Equivalence, bool) {
	i := slices.Index(Names(), name)
	return Equivalence(max(i, 0)), i >= 0
}

// Compare gives "" if the terms are equivalent. Otherwise it says why not: a move of one side,
// and beneath each answer of the other a move that defeats it. The error is an *Unsupported or
// a limit.
func Compare(model term.Model, left, right term.ID, by Equivalence, meter *limit.Meter) (why string, err error) {
	defer limit.Recover(&err)
	sides := [2]*structure{build(model, left, meter), build(model, right, meter)}
	var reason strategy
	switch {
	case sides[0].shape.text == sides[1].shape.text:
	case by <= Pomset:
		newClassifier(sides, by, meter).compare(&reason)
	default:
		newGame(sides, by, meter).play(&reason)
	}
	return strings.Join(reason.lines, "\n"), nil
}

// strategy collects the lines of an explanation.
type strategy struct{ lines []string }

const maxLines = 40

var sideNames = [2]string{"left", "right"}

// say adds a line, and reports whether there is room for more.
func (s *strategy) say(depth int, format string, args ...any) bool {
	switch {
	case len(s.lines) < maxLines:
		s.lines = append(s.lines, strings.Repeat("  ", depth)+fmt.Sprintf(format, args...))
		return true
	case len(s.lines) == maxLines:
		s.lines = append(s.lines, "... and so on for the other answers")
	}
	return false
}

// move tells a move of one side, and calls defeat for each of the other side's answers.
func (s *strategy) move(depth, side int, what string, answers int, defeat func(answer, depth int)) {
	mover, other := sideNames[side], sideNames[1-side]
	switch answers {
	case 0:
		s.say(depth, "the %s side %s, which the %s side cannot match", mover, what, other)
	case 1:
		if s.say(depth, "the %s side %s, and the %s side follows; then", mover, what, other) {
			defeat(0, depth)
		}
	default:
		s.say(depth, "the %s side %s, and the %s side has %d ways to follow", mover, what, other, answers)
		for i := 0; i < answers && s.say(depth, "after way %d:", i+1); i++ {
			defeat(i, depth+1)
		}
	}
}
