package sos

import (
	"fmt"
	"strings"
)

// mostNesting is how many modalities deep one line of a formula goes.
const mostNesting = 6

// notation writes a formula. A part that is shared, or lies deep, gets a name and a line of its own.
type notation struct {
	*comparison
	uses  map[*formula]int
	names map[*formula]string
	queue []*formula
	used  constructs
}

// constructs says which parts of the notation a formula uses.
type constructs struct{ strong, weak, before, standingStill, termination, data bool }

func (c *constructs) note(f *formula) {
	c.strong = c.strong || !f.weak
	c.weak = c.weak || f.weak
	c.before = c.before || len(f.before) > 0
	c.standingStill = c.standingStill || f.weak && f.label == silent
	c.termination = c.termination || f.label == done
	c.data = c.data || f.weak && f.data != nil
}

// legend explains those parts, and no others.
func (c constructs) legend() (lines []string) {
	for _, part := range []struct {
		used bool
		text string
	}{
		{c.strong, "Read <a> F as: it can do a as its next step, and then F holds."},
		{c.weak, "Read <<a>> F as: it can do a, perhaps after tau steps, and then F holds."},
		{c.before, "Read G <<a>> F as the same, with G holding just before a."},
		{c.standingStill, "In <<tau>>, standing still counts as doing tau."},
		{c.termination, "To do eps is to terminate."},
		{c.data, "The data state in [where ...] also holds during the tau steps before."},
	} {
		if part.used {
			lines = append(lines, part.text)
		}
	}
	return lines
}

func (c *comparison) definitions(f *formula) ([]string, constructs) {
	n := &notation{comparison: c, uses: map[*formula]int{}, names: map[*formula]string{}}
	n.count(f)
	lines := []string{n.modality(f, 0)}
	for i := 0; i < len(n.queue); i++ {
		lines = append(lines, "where "+n.names[n.queue[i]]+" = "+n.modality(n.queue[i], 0))
	}
	return lines, n.used
}

func (n *notation) count(f *formula) {
	if n.uses[f]++; n.uses[f] > 1 {
		return
	}
	n.used.note(f)
	for _, conjunction := range [][]*formula{f.before, f.after} {
		for _, part := range conjunction {
			n.count(part)
		}
	}
}

func (n *notation) modality(f *formula, depth int) string {
	text := "<" + Step{Label: n.text(f.label), Data: n.dataText(f.data)}.String() + ">"
	if f.weak {
		text = "<" + text + ">"
	}
	text += " " + n.conjunction(f.after, depth+1, false)
	if len(f.before) > 0 {
		text = n.conjunction(f.before, depth+1, true) + " " + text
		if f.negated || depth > 0 {
			text = "(" + text + ")"
		}
	}
	if f.negated {
		text = "not " + text
	}
	return text
}

func (n *notation) conjunction(parts []*formula, depth int, bracketed bool) string {
	if len(parts) == 0 {
		return "true"
	}
	texts := make([]string, len(parts))
	for i, f := range parts {
		if len(f.before)+len(f.after) == 0 || n.uses[f] == 1 && depth < mostNesting {
			texts[i] = n.modality(f, depth)
			continue
		}
		if n.names[f] == "" {
			n.queue = append(n.queue, f)
			n.names[f] = fmt.Sprint("F", len(n.queue))
		}
		texts[i] = n.names[f]
	}
	if len(parts) == 1 && !bracketed {
		return texts[0]
	}
	return "(" + strings.Join(texts, " and ") + ")"
}
