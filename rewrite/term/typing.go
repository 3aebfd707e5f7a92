package term

import (
	"math"
	"slices"
)

// This file says which expressions are well formed, and gives each its type. A plain expression, one
// of the first twenty operators over scalars, is well formed even if it mixes its scalars, since
// stored certificates do. It then has no type, and can stand only in a guard.

// exprShape is the root of an expression, and what the Store has found out about it.
type exprShape struct {
	ExprNode
	size   int64 // of a value: what ExprLength gives, or the largest int64 if that is more
	depth  uint32
	free   uint32 // its free parameters, among the Store's sets of them
	of     SortID
	within SortID // of a value with parts: the last sort in which it was seen to lie
	flaw   flaw
	traits traits
}

type traits uint8

const (
	readsState traits = 1 << iota
	general           // it depends on one of Signature.Constants
	rich              // it is not plain
	pending           // it is no value
)

func (s *Store) exprFlaw(x Expr) flaw {
	if !isIndex(int64(x), s.shapes) {
		return unknownTerm
	}
	return s.shapes[x].flaw
}

// TypeOf gives the type of x. It is 0 if x has none.
func (s *Store) TypeOf(x Expr) SortID { return s.shapes[x].of }

// ReadsState reports whether x holds a variable of the data state.
func (s *Store) ReadsState(x Expr) bool { return s.shapes[x].traits&readsState != 0 }

// IsPlain reports whether x has only the operators up to ExprIf, over scalars.
func (s *Store) IsPlain(x Expr) bool { return s.shapes[x].traits&rich == 0 }

// IsOpen reports whether x depends on a free parameter, or on one of Signature.Constants.
func (s *Store) IsOpen(x Expr) bool { return s.shapes[x].free != 0 || s.shapes[x].traits&general != 0 }

// IsValue reports whether x spells a value. Two values of one type are equal only if they are the same Expr.
func (s *Store) IsValue(x Expr) bool {
	return s.shapes[x].traits&pending == 0 && s.shapes[x].of != noType
}

// IsCondition reports whether x is a well-formed Boolean that does not read the data state.
func (s *Store) IsCondition(x Expr) bool { return s.isDatum(int64(x), BoolType) }

func (s *Store) shapeOf(x Expr, n ExprNode) (shape exprShape) {
	if n.Op >= NumExprOps || !s.knowsNumber(n) {
		return exprShape{flaw: badExpr}
	}
	var types [3]SortID
	for i, operand := range n.Operands[:n.Op.Arity()] {
		if f := s.exprFlaw(operand); f != 0 {
			return exprShape{flaw: f}
		}
		part := s.shapes[operand]
		types[i], shape.depth, shape.traits = part.of, max(shape.depth, part.depth+1), shape.traits|part.traits
	}
	shape.of, shape.free = s.typeOf(n, types), s.freeBeneath(x, n)
	if slices.Contains(types[:n.Op.Arity()], noType) {
		shape.of = noType
	}
	shape.traits |= s.ownTraits(n, shape)
	switch {
	case shape.of == noType && shape.traits&rich != 0:
		return exprShape{flaw: badType}
	case shape.depth > maxExprDepth:
		return exprShape{flaw: deepExpr}
	case shape.traits&pending == 0:
		shape.size = s.sizeOf(n)
	}
	return shape
}

func (s *Store) knowsNumber(n ExprNode) bool {
	switch n.Op {
	case ExprVariable:
		return isIndex(n.Number, s.sig.Variables)
	case ExprSymbol:
		return isIndex(n.Number, s.sig.Symbols)
	case ExprParameter:
		return isIndex(n.Number, s.binding.parameters)
	case ExprConstant:
		return isIndex(n.Number, s.sig.Constants)
	case ExprConstruct, ExprIs:
		return isIndex(n.Number, s.sig.Constructors)
	case ExprField:
		c, field := n.Field()
		return isIndex(int64(c), s.sig.Constructors) && isIndex(int64(field), s.sig.Constructors[c].Params)
	case ExprCall:
		return isIndex(n.Number, s.sig.Functions)
	case ExprWithin:
		return isIndex(n.Number, s.sorts.known)
	case ExprEmpty, ExprCollect:
		return isIndex(n.Number, s.sorts.known) && s.sorts.known[n.Number].of == SortID(n.Number)
	default:
		return true
	}
}

// ownTraits gives those that the root adds to the traits of its operands.
func (s *Store) ownTraits(n ExprNode, shape exprShape) (own traits) {
	if n.Op > ExprIf || !s.kind(shape.of).IsScalar() {
		own = rich
	}
	switch {
	case n.Op == ExprVariable:
		own |= readsState
	case n.Op == ExprConstant, n.Op == ExprCall && s.isGeneral(int(n.Number)), n.Op == ExprWithin && s.dependsOnConstants(s.SortOf(SortID(n.Number))):
		own |= general
	}
	if shape.traits&pending != 0 || shape.of == noType || !s.makesValue(n) {
		own |= pending
	}
	return own
}

// makesValue reports whether the root makes a value of its operands, which are values.
func (s *Store) makesValue(n ExprNode) bool {
	switch n.Op {
	case ExprInt, ExprBool, ExprSymbol, ExprUnit, ExprEmpty, ExprPair, ExprCons:
		return true
	case ExprConstruct:
		return s.liesIn(s.constructor(int(n.Number)).fields, int64(n.Operands[0]))
	case ExprCollect:
		return s.isCollected(s.kind(SortID(n.Number)), n.Operands[0])
	default:
		return false
	}
}

func (s *Store) sizeOf(n ExprNode) (size int64) {
	switch n.Op {
	case ExprCons:
		return 1 + s.shapes[n.Operands[1]].size
	case ExprCollect:
		return s.shapes[n.Operands[0]].size
	case ExprConstruct:
		size = 1
		for rest := n.Operands[0]; s.shapes[rest].Op == ExprPair; rest = s.shapes[rest].Operands[1] {
			field := s.shapes[rest].Operands[0]
			if kind := s.kind(s.TypeOf(field)); kind == ListKind || kind == StructKind {
				size += min(s.shapes[field].size, math.MaxInt64-size)
			}
		}
	default:
	}
	return size
}

// given gives the type if the operands fit, and otherwise none.
func given(fits bool, of SortID) SortID {
	if fits {
		return of
	}
	return noType
}

func (s *Store) typeOf(n ExprNode, t [3]SortID) SortID {
	switch n.Op {
	case ExprInt:
		return IntType
	case ExprBool:
		return given(n.Number == 0 || n.Number == 1, BoolType)
	case ExprSymbol:
		return SymbolType
	case ExprUnit:
		return UnitType
	case ExprVariable:
		return s.Type(s.sig.Variables[n.Number].Sort)
	case ExprConstant:
		return s.Type(s.sig.Constants[n.Number].Sort)
	case ExprParameter:
		return s.sorts.known[s.binding.parameters[n.Number].sort].of
	case ExprNot:
		return given(t[0] == BoolType, BoolType)
	case ExprOr, ExprAnd:
		return given(t[0] == BoolType && t[1] == BoolType, BoolType)
	case ExprEqual, ExprUnequal:
		return given(t[0] == t[1], BoolType)
	case ExprLess, ExprLessEqual, ExprGreater, ExprGreaterEqual:
		return given(t[0] == IntType && t[1] == IntType, BoolType)
	case ExprNegate, ExprAbs:
		return given(t[0] == IntType, IntType)
	case ExprAdd, ExprSubtract, ExprMultiply, ExprDiv, ExprMod, ExprPower, ExprMin, ExprMax:
		return given(t[0] == IntType && t[1] == IntType, IntType)
	case ExprIf:
		return given(t[0] == BoolType && t[1] == t[2], t[1])
	case ExprWithin:
		return given(t[0] == s.sorts.known[n.Number].of, BoolType)
	case ExprPair, ExprPart, ExprConstruct, ExprIs, ExprField, ExprCall:
		return s.recordType(n, t)
	default:
		return s.collectionType(n, t)
	}
}

func (s *Store) recordType(n ExprNode, t [3]SortID) SortID {
	structOf := func(constructor int) SortID { return s.constructor(constructor).made }
	fieldsOf := func(constructor int) SortID { return s.sorts.known[s.constructor(constructor).fields].of }
	switch n.Op {
	case ExprPair:
		return s.pairType(t[0], t[1])
	case ExprPart:
		if s.kind(t[0]) != TupleKind || !isIndex(n.Number, s.PartTypes(t[0])) {
			return noType
		}
		return s.PartTypes(t[0])[n.Number]
	case ExprConstruct:
		return given(t[0] == fieldsOf(int(n.Number)), structOf(int(n.Number)))
	case ExprIs:
		return given(t[0] == structOf(int(n.Number)), BoolType)
	case ExprField:
		c, field := n.Field()
		return given(t[0] == structOf(c), s.Type(s.sig.Constructors[c].Params[field]))
	default:
		f := &s.sig.Functions[n.Number]
		return given(t[0] == s.TupleType(f.Params), s.Type(f.Result))
	}
}

// element gives the type of the elements or keys of a collection of one of the kinds, and otherwise none.
func (s *Store) element(of SortID, kinds ...Kind) SortID {
	if !slices.Contains(kinds, s.kind(of)) {
		return noType
	}
	return s.PartTypes(of)[0]
}

// entry gives the types of the places of a collection, and of what ExprIndex finds there.
func (s *Store) entry(of SortID) (place, found SortID) {
	switch parts := s.PartTypes(of); s.kind(of) {
	case ListKind:
		return IntType, parts[0]
	case BagKind:
		return parts[0], IntType
	case MapKind:
		return parts[0], parts[1]
	default:
		return noType, noType
	}
}

// listed gives the type of the list from which ExprCollect makes a set, a bag or a map.
func (s *Store) listed(of SortID) SortID {
	if s.kind(of) == MapKind {
		return s.TypeFrom(ListKind, s.TypeFrom(TupleKind, s.PartTypes(of)...))
	}
	return s.TypeFrom(ListKind, s.element(of, SetKind, BagKind))
}

func (s *Store) collectionType(n ExprNode, t [3]SortID) SortID {
	kind, own := s.kind(t[0]), SortID(n.Number)
	place, found := s.entry(t[0])
	switch n.Op {
	case ExprEmpty:
		return given(s.kind(own) == ListKind, own)
	case ExprLength:
		return given(kind >= ListKind && kind <= MapKind || kind == StructKind, IntType)
	case ExprHead:
		return s.element(t[0], ListKind)
	case ExprTail:
		return given(kind == ListKind, t[0])
	case ExprElements:
		return s.TypeFrom(ListKind, s.element(t[0], SetKind, BagKind, MapKind))
	case ExprCollect:
		return given(t[0] == s.listed(own), own)
	case ExprCons:
		return given(t[0] == s.element(t[1], ListKind), t[1])
	case ExprAppend:
		return given(kind == ListKind && t[0] == t[1], t[0])
	case ExprRange:
		return given(t[0] == IntType && t[1] == IntType, s.TypeFrom(ListKind, IntType))
	case ExprIndex:
		return given(t[1] == place, found)
	case ExprUpdate:
		return given(kind != BagKind && t[1] == place && t[2] == found, t[0])
	case ExprMember:
		return given(t[0] == s.element(t[1], ListKind, SetKind, BagKind, MapKind), BoolType)
	case ExprUnion:
		return given(kind >= SetKind && kind <= MapKind && t[0] == t[1], t[0])
	case ExprDifference, ExprIntersection, ExprSubset:
		fits := (kind == SetKind || kind == BagKind) && t[0] == t[1]
		if n.Op == ExprSubset {
			return given(fits, BoolType)
		}
		return given(fits || n.Op == ExprDifference && kind == MapKind && s.element(t[1], SetKind) == place, t[0])
	default:
		ranges := s.ExprNode(n.Operands[0]).Op == ExprParameter && t[0] == s.element(t[1], ListKind)
		if n.Op == ExprEach {
			return given(ranges && s.kind(t[2]) == ListKind, t[2])
		}
		return given(ranges && t[2] == BoolType, BoolType)
	}
}
