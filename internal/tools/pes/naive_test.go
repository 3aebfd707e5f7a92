package pes_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/aptc-prover/aptc/internal/tools/pes"
)

// This file follows the book's definitions to the letter, on explicit prime event structures.

type tree struct {
	op          string // or a label
	left, right *tree
}

func (t *tree) String() string {
	if t.left == nil {
		return t.op
	}
	return fmt.Sprintf("(%s %s %s)", t.left, t.op, t.right)
}

func randomTree(r *rand.Rand, size int) *tree {
	if size == 1 {
		return &tree{op: []string{"a", "a", "b"}[r.IntN(3)]}
	}
	left := 1 + r.IntN(size-1)
	return &tree{[]string{"+", ".", "||"}[r.IntN(3)], randomTree(r, left), randomTree(r, size-left)}
}

type prime struct {
	labels   []string
	causes   []uint
	conflict [][2]uint // every event of one set is in conflict with every event of the other
}

// add appends the events of t, each caused by the given ones, and gives them.
func (p *prime) add(t *tree, causes uint) uint {
	if t.left == nil {
		p.labels, p.causes = append(p.labels, t.op), append(p.causes, causes)
		return 1 << (len(p.labels) - 1)
	}
	left := p.add(t.left, causes)
	if t.op != "." {
		right := p.add(t.right, causes)
		if t.op == "+" {
			p.conflict = append(p.conflict, [2]uint{left, right})
		}
		return left | right
	}
	all := left
	ways := slices.DeleteFunc(p.configurations(), func(c uint) bool { return c&^left != causes })
	for _, c := range ways {
		if !slices.ContainsFunc(ways, func(d uint) bool { return d != c && d&c == c }) {
			all |= p.add(t.right, c)
		}
	}
	return all
}

func (p *prime) configurations() []uint {
	configs := []uint{0}
	for e, causes := range p.causes {
		for _, c := range configs {
			next := c | 1<<e
			if causes&^c == 0 && !slices.ContainsFunc(p.conflict, func(k [2]uint) bool { return k[0]&next != 0 && k[1]&next != 0 }) {
				configs = append(configs, next)
			}
		}
	}
	return configs
}

func members(set uint) (list []int) {
	for e := 0; set>>e != 0; e++ {
		if set>>e&1 != 0 {
			list = append(list, e)
		}
	}
	return list
}

func (p *prime) below(e, f int) bool { return p.causes[f]>>e&1 != 0 }

// isomorphisms lists the images of the members of x, in order, under each isomorphism to y.
func isomorphisms(p, q *prime, x, y uint) [][]int {
	from, to := members(x), members(y)
	if len(from) != len(to) {
		return nil
	}
	partial := [][]int{nil}
	for _, e := range from {
		var longer [][]int
		for _, images := range partial {
			for _, f := range to {
				fits := p.labels[e] == q.labels[f] && !slices.Contains(images, f)
				for i, g := range images {
					fits = fits && p.below(from[i], e) == q.below(g, f) && p.below(e, from[i]) == q.below(f, g)
				}
				if fits {
					longer = append(longer, append(slices.Clone(images), f))
				}
			}
		}
		partial = longer
	}
	return partial
}

func naive(left, right *tree, by pes.Equivalence) bool {
	var p, q prime
	p.add(left, 0)
	q.add(right, 0)
	if by <= pes.Pomset {
		return simulates(&p, &q, 0, 0, by)
	}
	return historyPreserving(&p, &q, by)
}

func (p *prime) successors(c uint, by pes.Equivalence) []uint {
	return slices.DeleteFunc(p.configurations(), func(d uint) bool {
		added := members(d &^ c)
		return d == c || d&c != c || by == pes.HP && len(added) > 1 ||
			by == pes.Step && slices.ContainsFunc(added, func(e int) bool { return p.causes[e]&^c != 0 })
	})
}

// transfers is the back-and-forth condition.
func transfers(lefts, rights []uint, related func(c, d uint) bool) bool {
	matched := [2]map[uint]bool{{}, {}}
	for _, c := range lefts {
		for _, d := range rights {
			if (!matched[0][c] || !matched[1][d]) && related(c, d) {
				matched[0][c], matched[1][d] = true, true
			}
		}
	}
	return len(matched[0]) == len(lefts) && len(matched[1]) == len(rights)
}

func simulates(p, q *prime, c, d uint, by pes.Equivalence) bool {
	return transfers(p.successors(c, by), q.successors(d, by), func(c2, d2 uint) bool {
		return isomorphisms(p, q, c2&^c, d2&^d) != nil && simulates(p, q, c2, d2, by)
	})
}

type triple struct {
	left, right uint
	image       [64]int8
}

func historyPreserving(p, q *prime, by pes.Equivalence) bool {
	relation := map[triple]bool{}
	for _, c := range p.configurations() {
		for _, d := range q.configurations() {
			for _, images := range isomorphisms(p, q, c, d) {
				t := triple{left: c, right: d}
				for i, e := range members(c) {
					t.image[e] = int8(images[i])
				}
				relation[t] = true
			}
		}
	}
	for size := -1; size != len(relation); {
		size = len(relation)
		maps.DeleteFunc(relation, func(t triple, _ bool) bool {
			return by == pes.HHP && !closedBelow(p, t, relation) ||
				!transfers(p.successors(t.left, pes.HP), q.successors(t.right, pes.HP), func(c, d uint) bool {
					next := triple{c, d, t.image}
					next.image[members(c &^ t.left)[0]] = int8(members(d &^ t.right)[0])
					return relation[next]
				})
		})
	}
	return relation[triple{}]
}

func closedBelow(p *prime, t triple, relation map[triple]bool) bool {
	return !slices.ContainsFunc(p.configurations(), func(c uint) bool {
		part := triple{left: c}
		for _, e := range members(c) {
			part.image[e] = t.image[e]
			part.right |= 1 << t.image[e]
		}
		return c&^t.left == 0 && !relation[part]
	})
}
