package derive

import "github.com/aptc-prover/aptc/rewrite/term"

// frontier is one end of a search from both ends.
type frontier struct {
	reached map[term.ID]*Plan
	queue   []*Plan
}

func newFrontier(t term.ID) *frontier {
	return &frontier{map[term.ID]*Plan{t: same(t)}, []*Plan{same(t)}}
}

// byExploring searches breadth first from both terms, among those that are not much larger. With
// each term that it reaches comes its normal form.
func (s *search) byExploring(at site, other term.ID, _ int) *Plan {
	if s.breadth == 0 {
		return nil
	}
	const slack = 12
	largest := 2*max(s.size(at.t), s.size(other)) + slack
	left, right := newFrontier(at.t), newFrontier(other)
	for len(left.queue)+len(right.queue) > 0 {
		if len(left.reached)+len(right.reached) > s.breadth {
			s.clipped = true
			return nil
		}
		near, far := left, right
		if len(left.queue) == 0 || len(right.queue) > 0 && len(right.reached) < len(left.reached) {
			near, far = right, left
		}
		from := near.queue[0]
		near.queue = near.queue[1:]
		for _, move := range s.moves(site{from.right, at.weak}) {
			s.Meter.Tick()
			for _, p := range [2]*Plan{move, move.then(s.normal(site{move.right, at.weak}, 0))} {
				if near.reached[p.right] != nil {
					continue
				}
				p = from.then(p)
				if near.reached[p.right] = p; far.reached[p.right] != nil {
					return left.reached[p.right].then(right.reached[p.right].flip())
				}
				if s.size(p.right) <= largest {
					near.queue = append(near.queue, p)
				}
			}
		}
	}
	return nil
}

// size counts the operators and leaves in the text of t, up to a bound.
func (s *search) size(t term.ID) int {
	const huge = 1 << 28
	op, left, right := s.Store.Split(t)
	if op.IsLeaf() {
		return 1
	}
	if s.sizes[t] == 0 {
		s.sizes[t] = min(s.size(left)+s.size(right)+1, huge)
	}
	return s.sizes[t]
}
