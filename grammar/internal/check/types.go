package check

import (
	"math"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// unknownKind is the type of what was already found wrong. It agrees with every type.
const unknownKind term.Kind = math.MaxUint8

// maxSortParts bounds the sorts that one sort is made of, and the parameters of a function.
const maxSortParts = 200

var (
	intSort     = new(term.Integers())
	boolSort    = new(term.Booleans())
	symbolSort  = &term.Sort{Kind: term.Symbol, NoHigh: true}
	unknownSort = &term.Sort{Kind: unknownKind, Low: math.MinInt64, High: math.MaxInt64}
	kindNames   = [...]string{term.Int: "an integer", term.Bool: "a Boolean", term.Symbol: "a named value"}
)

func isUnknown(s term.Sort) bool { return s.Kind == unknownKind }

func isWrong(x *tree.Expr) bool { return x.Type.Kind == unknownKind }

// wrong gives a stand-in for an expression whose error has been reported.
func wrong(place syntax.Place) *tree.Expr {
	return &tree.Expr{Type: unknownSort, Size: 1, Place: place, Start: place}
}

func agree(a, b term.Sort) bool { return a.SameType(b) || isUnknown(a) || isUnknown(b) }

func isCollection(s *term.Sort) bool { return s.Kind >= term.ListKind && s.Kind <= term.MapKind }

// require reports an expression that is not of this type, and makes it a stand-in.
func (c *checker) require(x *tree.Expr, sort *term.Sort) *tree.Expr {
	if x.Type == sort || agree(*x.Type, *sort) {
		return x
	}
	return c.mismatch(x, describeType(*sort))
}

func (c *checker) mismatch(x *tree.Expr, wanted string) *tree.Expr {
	if !isWrong(x) {
		c.errorf(x.Start, "this is %s, but %s is needed here", describeType(*x.Type), wanted)
	}
	return wrong(x.Start)
}

func describeType(s term.Sort) string {
	if s.Kind.IsScalar() {
		return kindNames[s.Kind]
	}
	return "a value of " + typeName(s)
}

func typeName(s term.Sort) string {
	switch {
	case s.Name != "":
		return s.Name
	case s.Kind == term.Symbol:
		return "named value"
	default:
		return write.SortMakers[s.Kind] + "(" + strings.Join(lists.Map(s.Parts, typeName), ", ") + ")"
	}
}

// composed gives the sort of a collection or a tuple, without a name.
func (c *checker) composed(kind term.Kind, place syntax.Place, parts ...term.Sort) *term.Sort {
	sort := &term.Sort{Kind: kind, Parts: parts}
	if slices.ContainsFunc(parts, isUnknown) {
		return unknownSort
	}
	if partsIn(*sort) > maxSortParts {
		c.errorf(place, "the sort of this has more parts than the limit of %d", maxSortParts)
		return unknownSort
	}
	return sort
}

func partsIn(s term.Sort) int {
	count := len(s.Parts)
	for _, part := range s.Parts {
		count += partsIn(part)
	}
	return count
}

// covers reports whether every value of a sort lies in another of its type, whatever the general constants are.
func (c *checker) covers(outer, inner term.Sort) bool {
	switch {
	case outer.Kind != inner.Kind:
		return true // that has been reported
	case outer.General:
		return inner.General && inner.Index == outer.Index
	case inner.General:
		bounds := c.Sig.Ranges[inner.Index]
		if bounds.Low.Op == term.ExprInt {
			inner.Low = bounds.Low.Number
		}
		if bounds.High.Op == term.ExprInt {
			inner.High = bounds.High.Number
		}
		fallthrough
	case inner.Kind == term.Int:
		return inner.High < inner.Low || outer.Low <= inner.Low && inner.High <= outer.High
	case inner.Kind == term.Symbol:
		return outer.NoHigh || !inner.NoHigh && !slices.ContainsFunc(inner.Members, func(v int64) bool { return !outer.Has(v) })
	default:
		return slices.EqualFunc(outer.Parts, inner.Parts, c.covers)
	}
}
