package render

import (
	"cmp"
	"html"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// A label shows so many transitions, and so many characters of each. Its tooltip has them all.
const (
	mostLabels   = 3
	longestLabel = 32
	labelHeight  = 13.0
)

// arrow stands for all transitions between two states that are drawn alike.
type arrow struct {
	doc.Edge
	labels []string
	curve  curve
	label  box
}

func arrowsOf(g doc.Graph, boxes []box) (arrows []*arrow) {
	var drawn []curve
	length := func(e doc.Edge) float64 { return boxes[e.From].centre.minus(boxes[e.To].centre).length() }
	for _, e := range slices.SortedStableFunc(slices.Values(g.Edges), func(e, f doc.Edge) int { return cmp.Compare(length(e), length(f)) }) {
		i := slices.IndexFunc(arrows, func(a *arrow) bool { return a.From == e.From && a.To == e.To })
		if i < 0 {
			paired := slices.ContainsFunc(g.Edges, func(back doc.Edge) bool { return back.From == e.To && back.To == e.From })
			i, drawn = len(arrows), append(drawn, route(boxes, drawn, e.From, e.To, paired))
			arrows = append(arrows, &arrow{Edge: e, curve: drawn[i]})
		}
		a := arrows[i]
		a.Silent, a.OnPath = a.Silent && e.Silent, a.OnPath || e.OnPath
		if e.OnPath {
			a.labels = slices.Insert(a.labels, 0, e.Label)
		} else {
			a.labels = append(a.labels, e.Label)
		}
	}
	return arrows
}

func (a *arrow) shown() (lines []string) {
	for i, label := range a.labels {
		if i == mostLabels-1 && len(a.labels) > mostLabels {
			return append(lines, "and "+strconv.Itoa(len(a.labels)-i)+" more")
		}
		if letters := []rune(label); len(letters) > longestLabel {
			label = string(letters[:longestLabel-3]) + "..."
		}
		lines = append(lines, label)
	}
	return lines
}

func classIf(condition bool, class string) string {
	if condition {
		return " " + class
	}
	return ""
}

// Graph draws a transition system as inline SVG.
func (h *HTML) Graph(g doc.Graph) {
	boxes := layOut(g)
	arrows, taken := arrowsOf(g, boxes), slices.Clone(boxes)
	var extent []box
	for _, a := range arrows {
		half := point{0, float64(len(a.shown())) * labelHeight / 2}
		for _, line := range a.shown() {
			half.x = max(half.x, float64(widthOf(line))*letterWidth/2)
		}
		a.label = placeLabel(a.curve, half, taken)
		taken, extent = append(taken, a.label), append(extent, box{centre: a.curve.at(0.35)}, box{centre: a.curve.at(0.5)}, box{centre: a.curve.at(0.65)})
	}
	view := hull(append(extent, taken...))
	view.half = view.half.plus(point{24, 26})
	corner, size := view.centre.minus(view.half), view.half.times(2)
	h.printf(`<figure><svg role="img" aria-label="%s" viewBox="%.0f %.0f %.0f %.0f" width="%.0[4]f" height="%.0[5]f">`+"\n",
		html.EscapeString(g.Caption), corner.x, corner.y, size.x, size.y)
	for _, members := range g.Clusters {
		var inside []box
		for _, m := range members {
			inside = append(inside, boxes[m])
		}
		around := hull(inside)
		h.rectangle("cluster", box{around.centre, around.half.plus(point{10, 12})})
	}
	for _, a := range arrows {
		h.arrow(a.curve, classIf(a.Silent, "silent"), classIf(a.OnPath, "path"))
	}
	for i, s := range g.States {
		h.state(s, boxes[i])
	}
	for _, a := range arrows {
		h.print("<g><title>", html.EscapeString(strings.Join(a.labels, "\n")), "</title>")
		for i, line := range a.shown() {
			y := a.label.centre.y - a.label.half.y + (float64(i)+0.5)*labelHeight
			h.text("label"+classIf(a.OnPath && i == 0, "path"), point{a.label.centre.x, y}, line)
		}
		h.print("</g>\n")
	}
	h.print("</svg><figcaption>", html.EscapeString(g.Caption), "</figcaption></figure>\n")
}

func (h *HTML) rectangle(class string, b box) {
	corner := b.centre.minus(b.half)
	h.printf(`<rect class="%s" x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="%.0f"/>`, class, corner.x, corner.y, 2*b.half.x, 2*b.half.y, min(b.half.y, 16))
}

func (h *HTML) text(class string, p point, text string) {
	h.printf(`<text class="%s" x="%.1f" y="%.1f">%s</text>`, class, p.x, p.y, html.EscapeString(text))
}

func (h *HTML) arrow(c curve, dashes, emphasis string) {
	back := c[2].minus(c[3]).unit()
	base := c[3].plus(back.times(8))
	left, right := base.plus(back.turned().times(3.5)), base.minus(back.turned().times(3.5))
	h.printf(`<path class="edge%s%s" d="M%.1f %.1fC%.1f %.1f %.1f %.1f %.1f %.1f"/>`,
		dashes, emphasis, c[0].x, c[0].y, c[1].x, c[1].y, c[2].x, c[2].y, base.x, base.y)
	h.printf(`<path class="tip%s" d="M%.1f %.1fL%.1f %.1fL%.1f %.1fz"/>`+"\n", emphasis, c[3].x, c[3].y, left.x, left.y, right.x, right.y)
}

// state draws a state, with an arrow into it if it is initial, and a second ring if it may terminate.
func (h *HTML) state(s doc.State, b box) {
	if s.Initial {
		top := b.centre.minus(point{0, b.half.y + 1})
		above := top.minus(point{0, 20})
		h.arrow(curve{above, above, above, top}, "", "")
	}
	h.print("<g>")
	if s.Meaning != "" {
		h.print("<title>", html.EscapeString(s.Meaning), "</title>")
	}
	h.rectangle("state"+classIf(s.OnPath, "path"), b)
	if s.Ends {
		h.rectangle("state", box{b.centre, b.half.minus(point{3, 3})})
	}
	h.text("name", b.centre, s.Label)
	h.print("</g>\n")
}
