package render

import (
	"cmp"
	"math"
	"slices"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// The measures of a drawing, in pixels.
const (
	stateHeight = 28.0
	letterWidth = 6.6
	layerGap    = 88.0
	groupGap    = 130.0
	memberGap   = 44.0
)

type point struct{ x, y float64 }

func (p point) plus(q point) point        { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point       { return point{p.x - q.x, p.y - q.y} }
func (p point) times(f float64) point     { return point{p.x * f, p.y * f} }
func (p point) length() float64           { return math.Hypot(p.x, p.y) }
func (p point) unit() point               { return p.times(1 / max(p.length(), 1e-9)) }
func (p point) turned() point             { return point{-p.y, p.x} }
func between(p, q point, t float64) point { return p.plus(q.minus(p).times(t)) }

// box is a rectangle about its centre.
type box struct{ centre, half point }

func (b box) overlap(c box) float64 {
	d := b.centre.minus(c.centre)
	return max(0, b.half.x+c.half.x-math.Abs(d.x)) * max(0, b.half.y+c.half.y-math.Abs(d.y))
}

// hull gives the smallest box around some boxes.
func hull(boxes []box) box {
	low, high := point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}
	for _, b := range boxes {
		low = point{min(low.x, b.centre.x-b.half.x), min(low.y, b.centre.y-b.half.y)}
		high = point{max(high.x, b.centre.x+b.half.x), max(high.y, b.centre.y+b.half.y)}
	}
	return box{between(low, high, 0.5), high.minus(low).times(0.5)}
}

// group is a cluster, or a state outside all clusters. Its members stand side by side.
type group struct {
	members []int
	layer   int
	placed  bool
}

// layOut places the states in layers, by their distance from an initial one. Parts that do not
// reach each other stand side by side.
func layOut(g doc.Graph) []box {
	boxes, groups := make([]box, len(g.States)), make([]*group, len(g.States))
	for i, s := range g.States {
		boxes[i].half = point{max(stateHeight, float64(widthOf(s.Label))*letterWidth+16) / 2, stateHeight / 2}
		groups[i] = &group{members: []int{i}}
	}
	for _, members := range g.Clusters {
		whole := &group{members: members}
		for _, i := range members {
			groups[i] = whole
		}
	}
	left := 0.0
	for _, initial := range []bool{true, false} {
		for i, s := range g.States {
			if s.Initial == initial && !groups[i].placed {
				left = placePart(layers(g, groups, i), boxes, left) + groupGap
			}
		}
	}
	return boxes
}

// layers searches breadth first, which keeps the successors of a state together.
func layers(g doc.Graph, groups []*group, root int) (layers [][]*group) {
	groups[root].placed = true
	for layer := []*group{groups[root]}; len(layer) > 0; {
		layers = append(layers, layer)
		var next []*group
		for _, from := range layer {
			for _, e := range g.Edges {
				if to := groups[e.To]; groups[e.From] == from && !to.placed {
					to.placed, to.layer, next = true, len(layers), append(next, to)
				}
			}
		}
		layer = next
	}
	return layers
}

// placePart centres the layers over each other, and gives their right edge.
func placePart(layers [][]*group, boxes []box, left float64) float64 {
	widths := make([]float64, len(layers))
	for i, layer := range layers {
		x := 0.0
		for _, g := range layer {
			for _, m := range g.members {
				boxes[m].centre = point{x + boxes[m].half.x, float64(i) * layerGap}
				x += 2*boxes[m].half.x + memberGap
			}
			x += groupGap - memberGap
		}
		widths[i] = x - groupGap
	}
	widest := slices.MaxFunc(widths, cmp.Compare)
	for i, layer := range layers {
		for _, g := range layer {
			for _, m := range g.members {
				boxes[m].centre.x += left + (widest-widths[i])/2
			}
		}
	}
	return left + widest
}

// curve is a cubic Bézier curve.
type curve [4]point

func (c curve) at(t float64) point {
	a, b, d := between(c[0], c[1], t), between(c[1], c[2], t), between(c[2], c[3], t)
	return between(between(a, b, t), between(b, d, t), t)
}

// rim gives the point where a line from the centre of a state toward p leaves it.
func rim(b box, p point) point {
	d := p.minus(b.centre).unit()
	return b.centre.plus(d.times(1 / math.Hypot(d.x/(b.half.x+1), d.y/(b.half.y+1))))
}

// route gives a curve between two states that misses the others, crosses few of the curves drawn
// before, and bends little. One that has a partner in the other direction is always bent.
func route(boxes []box, drawn []curve, from, to int, paired bool) curve {
	const stateCost, curveCost, bendCost = 1000, 60, 1
	a, b := boxes[from], boxes[to]
	if from == to {
		out, back := a.centre.plus(point{a.half.x + 38, -26}), a.centre.plus(point{a.half.x + 38, 26})
		return curve{rim(a, out), out, back, rim(a, back)}
	}
	span := b.centre.minus(a.centre)
	var best curve
	least := math.Inf(1)
	for _, bend := range []float64{0, 16, 40, -40, 70, -70, 110, -110, 160, -160, 220, -220, 290, -290, 370, -370} {
		if paired && bend <= 0 {
			continue
		}
		along, aside := 0.3-min(math.Abs(bend)/800, 0.3), span.unit().turned().times(bend)
		p, q := between(a.centre, b.centre, along).plus(aside), between(b.centre, a.centre, along).plus(aside)
		c := curve{rim(a, p), p, q, rim(b, q)}
		cost := bendCost * math.Abs(bend) * 2 * layerGap / span.length()
		for i, state := range boxes {
			if i != from && i != to && c.touches(state) {
				cost += stateCost
			}
		}
		for _, other := range drawn {
			if span.length() > 2*layerGap && c.crosses(other) {
				cost += curveCost
			}
		}
		if cost < least {
			best, least = c, cost
		}
	}
	return best
}

func (c curve) touches(b box) bool {
	const samples = 60
	for n := range samples {
		if b.overlap(box{c.at(float64(n) / samples), point{12, 12}}) > 0 {
			return true
		}
	}
	return false
}

// crosses takes the other curve for a straight line.
func (c curve) crosses(other curve) bool {
	const segments = 8
	side := func(from, to, p point) bool {
		d, e := to.minus(from), p.minus(from)
		return d.x*e.y > d.y*e.x
	}
	for n := range segments {
		p, q := c.at(float64(n)/segments), c.at(float64(n+1)/segments)
		if side(p, q, other[0]) != side(p, q, other[3]) && side(other[0], other[3], p) != side(other[0], other[3], q) {
			return true
		}
	}
	return false
}

// placeLabel gives the place along a curve at which a label covers least of what is taken.
func placeLabel(c curve, half point, taken []box) box {
	var best box
	least := math.Inf(1)
	for _, shift := range []float64{0, half.x + 3, -half.x - 3} {
		for _, t := range []float64{0.5, 0.62, 0.38, 0.74, 0.26} {
			b, covered := box{c.at(t).plus(point{shift, 0}), half}, 0.0
			for _, other := range taken {
				covered += b.overlap(other)
			}
			if covered < least {
				best, least = b, covered
			}
		}
	}
	return best
}
