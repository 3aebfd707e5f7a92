package term

import "slices"

// Expr names a hash-consed expression. Each has a type, and its value is held as an int64: a symbol
// is its index in the Signature, false is 0, and a value with parts is the Expr that spells it.
type Expr uint32

// The expressions that every Store starts with.
const (
	False Expr = iota
	True
	Unit // the tuple of nothing
)

// ExprOp is the operator at the root of an Expr.
type ExprOp uint8

// The plain operators, on integers, Booleans and symbols. The leaves carry a number: a constant's
// value, or the index in the Signature of a variable of the data state.
const (
	ExprInt ExprOp = iota
	ExprBool
	ExprSymbol
	ExprVariable
	ExprNot
	ExprNegate
	ExprOr  // does not read its right operand when the left is true
	ExprAnd // does not read its right operand when the left is false
	ExprEqual
	ExprUnequal
	ExprLess
	ExprLessEqual
	ExprGreater
	ExprGreaterEqual
	ExprAdd
	ExprSubtract
	ExprMultiply
	ExprDiv
	ExprMod
	ExprIf // reads only the branch that it takes

	// The other operators, by their number of operands. A collection is a list, a set, a bag or a map.

	ExprUnit
	ExprParameter // Number: one that Store.Parameter has given
	ExprConstant  // Number: an index in Signature.Constants
	ExprEmpty     // the empty list; Number: its type

	ExprAbs
	ExprLength    // of a collection; of a constructor, 1 plus that of its fields that are lists or have constructors
	ExprHead      // of a list
	ExprTail      // of a list
	ExprPart      // of a tuple; Number: which, from 0
	ExprConstruct // from a tuple of fields; Number: an index in Signature.Constructors
	ExprIs        // Number: a constructor
	ExprField     // Number: see FieldNumber
	ExprCall      // on a tuple of arguments; Number: an index in Signature.Functions
	ExprWithin    // whether a value lies in a sort; Number: its SortID
	ExprElements  // the ascending list of the elements of a set or a bag, or of the keys of a map
	ExprCollect   // a set or a bag from a list, or a map from a list of pairs of which the later win; Number: its type

	ExprPower
	ExprMin
	ExprMax
	ExprPair // an item, before the others of a tuple
	ExprCons // an element, before the others of a list
	ExprAppend
	ExprRange      // the list of the integers from one to another
	ExprIndex      // the element of a list at a position from 0, the value of a key, or how often a bag holds an element
	ExprMember     // whether a value is an element of a collection, or a key of a map
	ExprUnion      // of sets; of bags, their sum; of maps, where the second wins
	ExprDifference // of sets or bags, or a map without a set of keys
	ExprIntersection
	ExprSubset

	ExprUpdate // a list or a map, with another value at a position or a key
	ExprForall // a parameter, the list over which it ranges, and the condition in which it is bound
	ExprExists
	ExprEach // as ExprForall, but joins the lists that the last operand gives

	NumExprOps
)

// Arity gives the number of operands.
func (op ExprOp) Arity() int {
	switch {
	case op <= ExprVariable, op >= ExprUnit && op < ExprAbs:
		return 0
	case op <= ExprNegate, op >= ExprAbs && op < ExprPower:
		return 1
	case op == ExprIf, op >= ExprUpdate:
		return 3
	default:
		return 2
	}
}

// Binds reports whether the first operand is a parameter that is bound in the last.
func (op ExprOp) Binds() bool { return op >= ExprForall && op < NumExprOps }

func (op ExprOp) hasNumber() bool {
	return op.Arity() == 0 && op != ExprUnit || op >= ExprPart && op <= ExprCollect && op != ExprElements
}

// MaxFields bounds the fields of one constructor.
const MaxFields = 1 << 16

// FieldNumber gives the Number of the ExprField that reads a field of a constructor.
func FieldNumber(constructor, field int) int64 { return int64(constructor)*MaxFields + int64(field) }

// ExprNode is the root of an Expr: it has Arity operands, and a Number where its operator says so.
type ExprNode struct {
	Op       ExprOp
	Number   int64
	Operands [3]Expr
}

// Field gives the constructor and the field that an ExprField reads.
func (n ExprNode) Field() (constructor, field int) {
	return int(n.Number / MaxFields), int(n.Number % MaxFields)
}

// Expr returns the expression with this root, exactly as given. Fold also computes.
func (s *Store) Expr(n ExprNode) Expr {
	if clear(n.Operands[n.Op.Arity():]); !n.Op.hasNumber() {
		n.Number = 0
	}
	hash := mixed(mixed(mixed(0, uint64(n.Op)<<32|uint64(n.Operands[2])), uint64(n.Number)), uint64(n.Operands[0])<<32|uint64(n.Operands[1]))
	for ; ; hash++ {
		x, taken := s.exprs.get(hash)
		if !taken {
			break
		}
		if s.shapes[x].ExprNode == n {
			return Expr(x)
		}
	}
	x := Expr(len(s.shapes))
	s.exprs.put(hash, uint32(x))
	s.shapes = append(s.shapes, exprShape{ExprNode: n, flaw: unknownTerm}) // until it is judged, it is no operand
	shape := s.shapeOf(x, n)
	shape.ExprNode = n
	s.shapes[x] = shape
	return x
}

// ExprNode gives the root of x.
func (s *Store) ExprNode(x Expr) ExprNode { return s.shapes[x].ExprNode }

// Node gives the root of an operator that has no Number.
func Node(op ExprOp, operands ...Expr) ExprNode { return Numbered(op, 0, operands...) }

// Numbered gives the root of an operator that has a Number.
func Numbered(op ExprOp, number int64, operands ...Expr) ExprNode {
	n := ExprNode{Op: op, Number: number}
	copy(n.Operands[:], operands)
	return n
}

// Int returns the expression for an integer.
func (s *Store) Int(n int64) Expr { return s.Literal(Int, n) }

// Tuple returns the tuple of the items.
func (s *Store) Tuple(items ...Expr) Expr { return s.chain(ExprPair, items, Unit) }

// List returns the list of the elements. The type is that of the list.
func (s *Store) List(of SortID, elements ...Expr) Expr {
	return s.chain(ExprCons, elements, s.Expr(Numbered(ExprEmpty, int64(of))))
}

func (s *Store) chain(op ExprOp, items []Expr, end Expr) Expr {
	for _, item := range slices.Backward(items) {
		end = s.Expr(Node(op, item, end))
	}
	return end
}

// Items gives the items of a tuple, as parts of it where it is not written out.
func (s *Store) Items(tuple Expr) []Expr {
	items := make([]Expr, 0, len(s.PartTypes(s.TypeOf(tuple))))
	for n := s.ExprNode(tuple); n.Op == ExprPair; n = s.ExprNode(tuple) {
		items, tuple = append(items, n.Operands[0]), n.Operands[1]
	}
	for i := range s.PartTypes(s.TypeOf(tuple)) {
		items = append(items, s.Expr(Numbered(ExprPart, int64(i), tuple)))
	}
	return items
}

// Elements gives the elements of a collection that is a value. Those of a map are pairs.
func (s *Store) Elements(collection Expr) (elements []Expr) {
	n := s.ExprNode(collection)
	if n.Op == ExprCollect {
		n = s.ExprNode(n.Operands[0])
	}
	for elements = slices.Grow(elements, int(min(s.shapes[collection].size, maxElements))); n.Op == ExprCons; n = s.ExprNode(n.Operands[1]) {
		elements = append(elements, n.Operands[0])
	}
	return elements
}

// Guard returns the guard that tests x.
func (s *Store) Guard(x Expr) ID { return s.leaf(Guard, uint32(x)) }

// GuardExpr gives what a guard tests.
func (s *Store) GuardExpr(guard ID) Expr { return Expr(s.payload(guard)) }
