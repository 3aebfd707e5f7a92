// Package term holds processes as hash-consed terms. Equal terms have equal IDs, so comparison is
// one instruction and anything known about a term can be kept in a table under its ID. A term is
// a graph that may be exponentially smaller than its text: never walk one as a tree.
//
// Any term can be built, and the Store knows which are well formed: formed.go says what that means.
//
// Data is held in expressions. A leaf whose data is not just values is symbolic: symbolic.go makes
// those, and binding.go gives their parameters values.
//
// The package knows syntax only. What a term does is said twice, independently: by the laws in
// package axioms and by the transition rules in package sos.
package term

import "slices"

// ID names a term of one Store. Operands have smaller IDs than the terms that hold them.
type ID uint32

// The terms that every Store starts with.
const (
	Nil      ID = iota // no term
	DeltaID            // delta
	EpsID              // eps
	TauID              // the empty step
	NoEvents           // the empty set
)

type node struct {
	left, right ID // of a leaf: left is an index into the table for its kind
	guest       ID // a later term that Make keeps here
	op          Op
	flaw        flaw
	open        bool // it holds a Var, a Hole or a Fresh name
	symbolic    bool // it holds a symbolic leaf or a binder
}

// Store owns terms over one Signature. It is not safe for concurrent use.
type Store struct {
	sig   *Signature
	nodes Table[node]
	count ID
	index [NumOps]interner

	events tuples[int64] // action, then arguments
	names  tuples[int64] // process, then arguments
	exprs  interner      // by the hash of the root
	values tuples[int64]
	bags   tuples[Event]
	pairs  tuples[uint32]
	labels []string    // of process variables
	shapes []exprShape // by expression

	sorts             sorts
	binding           binding
	loaded            loaded
	calls             calls
	spareStack        []bound               // for the next evaluation
	smallScalars      [Symbol + 1][256]Expr // False until they are made
	held              map[heldList]bool     // the lists whose elements were seen to lie in a sort
	counts            map[int]uint64        // by index in Signature.Structs
	hasSymbolicEvents bool
	hasQueues         bool
}

// NewStore returns a Store that holds only the constant terms.
func NewStore(sig *Signature) *Store {
	s := &Store{sig: sig, held: map[heldList]bool{}, counts: map[int]uint64{}}
	s.hasQueues = slices.ContainsFunc(sig.Actions, func(a Action) bool { return a.Ordered })
	s.add()
	s.startData()
	s.leaf(Delta, 0)
	s.leaf(Eps, 0)
	s.Step()
	s.Set(nil, nil)
	return s
}

// Signature gives the declarations that the terms refer to.
func (s *Store) Signature() *Signature { return s.sig }

// Len gives the number of terms: every ID is below it.
func (s *Store) Len() int { return int(s.count) }

// Op gives the root operator of t.
func (s *Store) Op(t ID) Op { return s.node(t).op }

// Left gives the left operand of t, which must not be a leaf.
func (s *Store) Left(t ID) ID { return s.node(t).left }

// Right gives the right operand of t, or its only one. For a leaf it is Nil.
func (s *Store) Right(t ID) ID { return s.node(t).right }

// Split gives the root and operands of t. The operands of a leaf mean nothing.
func (s *Store) Split(t ID) (op Op, left, right ID) {
	n := s.node(t)
	return n.op, n.left, n.right
}

// Make returns the term with this root and these operands, exactly as given. The left operand of
// an operator with neither a parameter nor two operands is Nil.
func (s *Store) Make(op Op, left, right ID) ID {
	// A term is kept beside its younger operand or, if that place is taken, beside the term that took
	// it. Places are never given up, so the same search finds it again. Most terms are thus spared the
	// hash table, and its cache misses.
	host := s.node(max(left, right))
	for range placesFor(op) {
		t := host.guest
		if t == Nil {
			host.guest = s.addOperator(op, left, right)
			return host.guest
		}
		if host = s.nodes.at(t); host.left == left && host.right == right && host.op == op {
			return t
		}
	}
	key := uint64(left)<<32 | uint64(right)
	if t, ok := s.index[op].get(key); ok {
		return ID(t)
	}
	t := s.addOperator(op, left, right)
	s.index[op].put(key, uint32(t))
	return t
}

// placesFor gives how many places Make tries. A term is built on by few steps and sums, but a
// component by very many merges, for which a longer search would be in vain.
func placesFor(op Op) int {
	if op == Seq || op == Choice {
		return 12
	}
	return 1
}

// node refuses an ID that has not been given yet: what was remembered under it would pass for
// knowledge of the term that gets it.
func (s *Store) node(t ID) *node {
	if t >= s.count {
		panic(flaws[unknownTerm])
	}
	return s.nodes.at(t)
}

func (s *Store) leaf(op Op, index uint32) ID {
	key := uint64(index) << 32 // as in Make, where the index would be the left operand
	if t, ok := s.index[op].get(key); ok {
		return ID(t)
	}
	judged := s.leafNode(op, index)
	t, n := s.add()
	*n = judged
	s.judgeScope(t, n)
	s.index[op].put(key, uint32(t))
	return t
}

func (s *Store) payload(t ID) uint32 { return uint32(s.node(t).left) }

func (s *Store) addOperator(op Op, left, right ID) ID {
	t, n := s.add()
	s.judgeOperator(n, op, left, right)
	s.judgeScope(t, n)
	return t
}

// add gives the next ID and its node, to be filled in at once.
func (s *Store) add() (ID, *node) {
	t := s.count
	if t%pageSize == 0 {
		s.addPage()
	}
	s.count++
	return t, s.nodes.at(t)
}

func (s *Store) addPage() {
	if s.count+pageSize == Nil {
		panic("term: more than 2^32 terms") // 64 GiB of nodes; an ID must never be reused
	}
	s.nodes.Set(s.count, node{})
}

func (s *Store) judgeScope(t ID, n *node) {
	if n.symbolic && n.flaw == 0 {
		n.flaw = s.noteScope(t, *n)
	}
}
