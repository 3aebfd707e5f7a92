package pes

import (
	"cmp"
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
)

// maxTransitions bounds the steps or pomsets of one comparison: n concurrent events have 3^n.
const maxTransitions = 30_000_000

// classifier decides step and pomset bisimilarity. No configuration reaches itself, so the class
// of each is found from those of its successors. For hp and hhp it takes one event at a time, which
// gives a coarser equivalence than any of the four.
type classifier struct {
	sides       [2]*structure
	by          Equivalence
	meter       *limit.Meter
	transitions int

	classOf  [2]map[events]uint32
	labelOf  [2]map[events]uint32
	labels   map[string]uint32
	pomsets  []pomset // by label
	classes  map[string]uint32
	outgoing [][]transition // by class
}

type pomset struct {
	text string
	size int
}

// transition is a label in the upper half and a class in the lower.
type transition uint64

func (t transition) label() uint32 { return uint32(t >> 32) }
func (t transition) class() uint32 { return uint32(t) }

func newClassifier(sides [2]*structure, by Equivalence, meter *limit.Meter) *classifier {
	return &classifier{
		sides: sides, by: by, meter: meter, labels: map[string]uint32{}, classes: map[string]uint32{},
		classOf: [2]map[events]uint32{{}, {}}, labelOf: [2]map[events]uint32{{}, {}},
	}
}

func (c *classifier) compare(reason *strategy) {
	if roots := [2]uint32{c.class(0, 0), c.class(1, 0)}; roots[0] != roots[1] {
		c.explain(reason, roots, 0)
	}
}

func (c *classifier) class(side int, config events) uint32 {
	class, known := c.classOf[side][config]
	if known {
		return class
	}
	if first := c.sides[side].representative(config); first != config {
		class = c.class(side, first)
	} else {
		class = c.intern(c.successors(side, config))
	}
	c.classOf[side][config] = class
	c.meter.States(len(c.classOf[0]) + len(c.classOf[1]))
	return class
}

// successors adds events from left to right, which reaches each larger configuration once.
func (c *classifier) successors(side int, config events) (out []transition) {
	s := c.sides[side]
	var extend func(added, candidates events)
	extend = func(added, candidates events) {
		for e := range candidates.all() {
			if c.meter.Tick(); c.transitions >= maxTransitions {
				limit.Abort(limit.Reachedf("more than %d %s transitions, the limit for event structures", maxTransitions, c.by))
			}
			c.transitions++
			more, next := added|only(e), candidates&^s.rivals[e]
			out = append(out, c.transition(side, config, more))
			if c.by == Pomset {
				next = s.enabled(config | more)
			} else if c.by != Step {
				continue
			}
			extend(more, next&^(only(e+1)-1))
		}
	}
	extend(0, s.enabled(config))
	return out
}

func (c *classifier) transition(side int, config, added events) transition {
	return transition(c.label(side, added))<<32 | transition(c.class(side, config|added))
}

func (c *classifier) label(side int, added events) uint32 {
	label, known := c.labelOf[side][added]
	if !known {
		text := c.sides[side].pomset(added)
		if label, known = c.labels[text]; !known {
			label = uint32(len(c.pomsets))
			c.labels[text], c.pomsets = label, append(c.pomsets, pomset{text, bits.OnesCount64(uint64(added))})
		}
		c.labelOf[side][added] = label
		c.meter.States(len(c.labelOf[side]))
	}
	return label
}

func (c *classifier) intern(out []transition) uint32 {
	slices.Sort(out)
	out = slices.Compact(out)
	key := make([]byte, 0, 8*len(out))
	for _, t := range out {
		key = binary.LittleEndian.AppendUint64(key, uint64(t))
	}
	class, known := c.classes[string(key)]
	if !known {
		class = uint32(len(c.outgoing))
		c.classes[string(key)], c.outgoing = class, append(c.outgoing, slices.Clone(out))
	}
	return class
}

// answers gives the transitions of a class that have the label.
func (c *classifier) answers(class, label uint32) []transition {
	from, _ := slices.BinarySearch(c.outgoing[class], transition(label)<<32)
	to, _ := slices.BinarySearch(c.outgoing[class], transition(label+1)<<32)
	return c.outgoing[class][from:to]
}

// explain picks the unmatched transition with the fewest answers, and of those the smallest.
func (c *classifier) explain(reason *strategy, classes [2]uint32, depth int) {
	type attack struct {
		side    int
		move    transition
		answers []transition
	}
	var attacks []attack
	for side, class := range classes {
		for _, t := range c.outgoing[class] {
			if answers := c.answers(classes[1-side], t.label()); !slices.Contains(answers, t) {
				attacks = append(attacks, attack{side, t, answers})
			}
		}
	}
	best := slices.MinFunc(attacks, func(a, b attack) int {
		return cmp.Or(len(a.answers)-len(b.answers), c.pomsets[a.move.label()].size-c.pomsets[b.move.label()].size)
	})
	what := "does the " + c.by.String() + " " + c.pomsets[best.move.label()].text
	reason.move(depth, best.side, what, len(best.answers), func(answer, depth int) {
		classes[best.side], classes[1-best.side] = best.move.class(), best.answers[answer].class()
		c.explain(reason, classes, depth)
	})
}
