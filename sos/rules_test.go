package sos

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The right sides of the claims are the leaves of the random terms. The result m communicates in
// its turn, and s and take have several parts to play.
const randomModel = `
act a, b, s, r, m, k, n, send, take, inc, double;
comm s | r -> m, m | k -> n, s | s -> b, take | k -> a;
mailbox send <= take;
var x: 0..2 = 0;
effect inc: x := (x + 1) mod 3;
effect double: x := (2 * x) mod 3;
race a # r; order b < s; conflict a # k;
proc Loop = s . Loop + r;
prove zero: a = {x == 0}; prove one: a = {x == 1}; prove two: a = {x == 2}; prove loop: a = Loop;`

type termSource struct {
	*rand.Rand
	*term.Store
	leaves  []term.ID // the first three say that x is 0, 1 and 2
	actions []int     // the few that the term in hand uses, so that they meet
}

func (s *termSource) event() term.Event { return s.Event(s.actions[s.IntN(len(s.actions))]) }

func (s *termSource) set() term.ID {
	return s.Set(nil, []term.Event{s.event(), s.event(), s.event()}[s.IntN(4):])
}

func (s *termSource) state() term.ID {
	const send = 7
	return s.State([]int64{s.Int64N(3)}, []term.Event{s.Event(send), s.Event(send)}[s.IntN(3):])
}

func (s *termSource) leaf() term.ID {
	switch s.IntN(14) {
	case 0:
		return []term.ID{term.DeltaID, term.EpsID, term.TauID}[s.IntN(3)]
	case 1:
		return s.leaves[s.IntN(len(s.leaves))]
	case 2:
		return s.Step(s.event().Shadow())
	case 3:
		return s.Step(s.event(), s.event())
	default:
		return s.Step(s.event())
	}
}

func (s *termSource) wrap(t term.ID) term.ID {
	switch s.IntN(12) {
	case 0, 1:
		return s.Make(term.Hide, s.set(), t)
	case 2, 3, 4:
		return s.Make(term.Run, s.state(), t)
	case 5:
		return s.Make(term.First, s.Filter(s.set(), []term.ID{term.Nil, s.state()}[s.IntN(2)]), t)
	case 6:
		return s.Make([]term.Op{term.Moves, term.Moves, term.New, term.Ends}[s.IntN(4)], term.Nil, t)
	default:
		return s.Make(term.Block, s.set(), t)
	}
}

func (s *termSource) term(leaves int) term.ID {
	t := s.leaf()
	if leaves > 1 {
		op := []term.Op{term.Merge, term.Merge, term.Choice, term.Seq, term.Choice + term.Op(s.IntN(int(term.NumOps-term.Choice)))}[s.IntN(5)]
		left := 1 + s.IntN(leaves-1)
		t = s.Make(op, s.term(left), s.term(leaves-left))
	}
	if s.IntN(7) == 0 {
		t = s.wrap(t)
	}
	return t
}

// addNaive adds the naive graph of t to a space that is complete, and gives its root.
func addNaive(s *space, n naive, t term.ID, points []logic.Pred) uint32 {
	root := uint32(s.size())
	terms, numbers := []term.ID{t}, map[term.ID]uint32{t: root}
	for i := 0; i < len(terms); i++ {
		from := len(s.edges)
		for x, point := range points {
			for _, m := range n.moves(terms[i], []int64{int64(x)}) {
				if _, ok := numbers[m.next]; !ok {
					numbers[m.next], terms = root+uint32(len(terms)), append(terms, m.next)
				}
				s.edges = append(s.edges, edge{label(n.Step(m.events...)), numbers[m.next], point})
			}
			if n.ends(terms[i], []int64{int64(x)}) {
				s.edges = append(s.edges, edge{done, root + uint32(i), point})
			}
		}
		s.spans = append(s.spans, span{})
		s.seal(root+uint32(i), from)
	}
	return root
}

func TestRulesAgreeWithNaiveOnes(t *testing.T) {
	for theory := range term.NumTheories {
		// With no weight allowed, every parallel term is wide and so is pruned.
		for _, maxWeight := range []uint64{0, 3, defaultMaxWeight} {
			f := load(t, "theory "+theory.String()+";"+randomModel, nil)
			f.rules.maxWeight = maxWeight
			source := &termSource{Rand: rand.New(rand.NewPCG(uint64(theory), maxWeight)), Store: f.model.Store()}
			for _, claim := range f.spec.Claims() {
				source.leaves = append(source.leaves, f.model.Equation(claim).Right)
			}
			var points []logic.Pred
			for _, guard := range source.leaves[:3] {
				points = append(points, f.rules.logic.Of(guard))
			}
			lively := 0
			for range 1200 {
				source.actions = [][]int{{2, 3, 0}, {2, 3, 4, 5}, {2, 1}, {7, 8, 8, 5}, {9, 10, 8}, {2, 3, 4, 5, 6, 1}}[source.IntN(6)]
				p := source.wrap(source.term(2 + source.IntN(5)))
				s := f.newSpace()
				s.state(p, noParent)
				s.complete()
				lively += min(s.size()/4, 1)
				root := addNaive(s, naive{f.model, f.model.Store(), f.rules}, p, points)
				if c := (comparison{g: &s.graph, roots: [2]uint32{0, root}}); !c.equivalent() {
					require.Fail(t, "the engine differs", "%v, weight %d: %s", theory, maxWeight, f.model.Printer().Term(p))
				}
			}
			require.Greater(t, lively, 100)
		}
	}
}

// Random terms seldom need two partners at once from a sibling that is itself wide.
func TestPruningCountsEveryPartner(t *testing.T) {
	f := load(t, `theory async; act s, r, m, k, n; comm s | r -> m, m | k -> n;
		prove two_servers: block({s, r}, (s & s) & (r & r)) == m & m;
		prove results_talk: block({s, r, m, k}, (k & k) & ((s & r) & (s & r))) == n & n;`, nil)
	f.rules.maxWeight = 0
	f.requireClaims(t)
}
