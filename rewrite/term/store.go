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
	parent      ID // the first term made whose younger operand is this one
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
	s.add(node{})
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
	// Most terms are the first to be built on their younger operand. Keeping those beside that
	// operand spares them the hash table, and its cache miss.
	host := s.node(max(left, right))
	if host.parent == Nil {
		host.parent = s.add(s.operatorNode(op, left, right))
		return host.parent
	}
	if p := s.nodes.at(host.parent); p.left == left && p.right == right && p.op == op {
		return host.parent
	}
	return s.intern(op, left, right, func() node { return s.operatorNode(op, left, right) })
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
	return s.intern(op, ID(index), Nil, func() node { return s.leafNode(op, index) })
}

func (s *Store) payload(t ID) uint32 { return uint32(s.node(t).left) }

func (s *Store) intern(op Op, left, right ID, judged func() node) ID {
	key := uint64(left)<<32 | uint64(right)
	if t, ok := s.index[op].get(key); ok {
		return ID(t)
	}
	t := s.add(judged())
	s.index[op].put(key, uint32(t))
	return t
}

func (s *Store) add(n node) ID {
	t := s.count
	s.count++
	if s.count == Nil {
		panic("term: more than 2^32 terms") // 64 GiB of nodes; an ID must never be reused
	}
	if n.symbolic && n.flaw == 0 {
		n.flaw = s.noteScope(t, n)
	}
	s.nodes.Set(t, n)
	return t
}
