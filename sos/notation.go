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
}

func (c *comparison) definitions(f *formula) []string {
	n := &notation{comparison: c, uses: map[*formula]int{}, names: map[*formula]string{}}
	n.count(f)
	lines := []string{n.modality(f, 0)}
	for i := 0; i < len(n.queue); i++ {
		lines = append(lines, "where "+n.names[n.queue[i]]+" = "+n.modality(n.queue[i], 0))
	}
	return lines
}

func (n *notation) count(f *formula) {
	if n.uses[f]++; n.uses[f] > 1 {
		return
	}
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
