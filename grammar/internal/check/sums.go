package check

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file decides which sums may stay binders. Whether recursion is guarded, what a new takes with
// it, and which events are written in a term can all depend on the value of a sum's parameter, so
// where one of those is in question a finite sum is written out.

// start is what the text of a term allows before its first step, whatever the data is.
type start struct {
	mayEnd bool
	loops  bool // it leads to a name that leads to itself
}

// starts finds the start of terms, and the names that are active before a step.
type starts struct {
	*checker
	states []progress // by process
	procs  []start
	calls  [][]int  // by process
	summed [][2]int // a process, and one that it calls with parameters beneath a sum that is not written out
	owner  int
	inSum  bool
}

func (c *checker) settleSums() {
	c.WritesOut = len(c.Conflicts.Classes)+len(c.Races.Classes)+len(c.Order.Classes) > 0
	var sums []*tree.Node
	for _, root := range slices.Concat(c.Bodies, c.sides) {
		root.Walk(func(n *tree.Node) bool {
			if c.WritesOut = c.WritesOut || n.Op == term.Theta || n.Op == term.Unless; n.Op == term.Choice && n.Binder != nil {
				sums = append(sums, n)
			}
			return true
		})
	}
	count := len(c.Bodies)
	s := starts{checker: c, states: make([]progress, count), procs: make([]start, count), calls: make([][]int, count+1)}
	c.Activity = make([]tree.Activity, count)
	for proc := range count {
		c.Activity[proc].MayEnd = s.ofProcess(proc).mayEnd
	}
	for _, call := range s.summed {
		c.Activity[call[1]].Circular = c.Activity[call[1]].Circular || s.procs[call[1]].loops && s.leads(call[1], call[0])
	}
	s.owner = count
	for _, n := range sums {
		n.Binder.MayStay = !c.isSmall(n.Binder) && s.of(n.Operands[0]) == start{} && !holdsCreation(n) && !holdsOpenRange(n.Operands[0])
	}
}

func (c *checker) isSmall(b *tree.Binder) bool {
	sort, known := b.Sort, b.Low == nil
	if !known {
		sort, known = plainRange(b.Low, b.High)
	}
	return known && c.store.Count(sort) <= write.MostWrittenOut
}

func holdsCreation(n *tree.Node) bool {
	return n.Spawns || isSpine(n) && slices.ContainsFunc(n.Operands, holdsCreation)
}

// holdsOpenRange reports whether a binder in n has bounds that depend on a parameter.
func holdsOpenRange(n *tree.Node) bool {
	return n.Binder != nil && n.Binder.Low != nil && (n.Binder.Low.Open || n.Binder.High.Open) || slices.ContainsFunc(n.Operands, holdsOpenRange)
}

func (s *starts) ofProcess(proc int) start {
	switch s.states[proc] {
	case checking:
		return start{loops: true}
	case unchecked:
		owner, inSum := s.owner, s.inSum
		s.states[proc], s.owner, s.inSum = checking, proc, false
		s.procs[proc] = s.of(s.Bodies[proc])
		s.states[proc], s.owner, s.inSum = checked, owner, inSum
	case checked:
	}
	return s.procs[proc]
}

func (s *starts) of(n *tree.Node) start {
	switch n.Op {
	case term.Delta, term.Step:
		return start{}
	case term.Name:
		if s.calls[s.owner] = append(s.calls[s.owner], n.Call.Index); s.inSum && n.Call.IsOpen() {
			s.summed = append(s.summed, [2]int{s.owner, n.Call.Index})
		}
		return s.ofProcess(n.Call.Index)
	case term.LeftMerge, term.Unless:
		return s.ofOperands(n, n.Operands[:1])
	case term.RightMerge:
		return s.ofOperands(n, n.Operands[len(n.Operands)-1:])
	default:
		return s.ofOperands(n, n.Operands)
	}
}

func (s *starts) ofOperands(n *tree.Node, active []*tree.Node) start {
	whole, inSum := start{mayEnd: n.Op != term.Choice}, s.inSum
	if b := n.Binder; b != nil && n.Op == term.Choice {
		s.inSum = inSum || b.Kept || b.Low == nil && s.store.Count(b.Sort) == term.Infinite
	}
	for _, operand := range active {
		part := s.of(operand)
		if whole.loops = whole.loops || part.loops; n.Op == term.Choice {
			whole.mayEnd = whole.mayEnd || part.mayEnd
		} else if whole.mayEnd = whole.mayEnd && part.mayEnd; n.Op == term.Seq && !whole.mayEnd {
			break
		}
	}
	s.inSum = inSum
	whole.mayEnd = whole.mayEnd || n.Op == term.New || n.Op != term.Choice && n.Binder != nil && s.mayBeEmpty(n.Binder)
	return whole
}

func (s *starts) mayBeEmpty(b *tree.Binder) bool {
	if b.Low == nil {
		return s.store.Count(b.Sort) == 0
	}
	sort, known := plainRange(b.Low, b.High)
	return !known || sort.High < sort.Low
}

// leads reports whether one process may reach another without a step.
func (s *starts) leads(from, to int) bool {
	seen := map[int]bool{from: true}
	for queue := []int{from}; len(queue) > 0 && !seen[to]; queue = queue[1:] {
		for _, next := range s.calls[queue[0]] {
			if !seen[next] {
				seen[next], queue = true, append(queue, next)
			}
		}
	}
	return seen[to]
}
