package typed

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
)

// Kind tells what a Sort is. The sorts of numbers ascend.
type Kind uint8

// The kinds. FSet is read as Set, and FBag as Bag.
const (
	Pos Kind = iota
	Nat
	Int
	Real
	Bool
	List
	Set
	Bag
	Function
	Declared // it has constructors, or else is any sort
	unknown  // the elements of an empty collection, until its place tells
	anySort  // the variable of a built-in operator's signature
)

// Sort is a sort. Within one Spec, equal sorts are one pointer.
type Sort struct {
	read.Name
	Kind         Kind
	Parts        []*Sort // the element of a collection, or the arguments of a function
	Result       *Sort
	Constructors []*Symbol
	Projections  []*Symbol
	Structured   bool // declared by struct, so its values are ordered
}

// The sorts that every specification has.
var (
	PosSort     = basic("Pos", Pos)
	NatSort     = basic("Nat", Nat)
	IntSort     = basic("Int", Int)
	RealSort    = basic("Real", Real)
	BoolSort    = basic("Bool", Bool)
	unknownSort = basic("?", unknown)
)

func basic(name string, kind Kind) *Sort { return &Sort{Name: read.Name{Text: name}, Kind: kind} }

var (
	basicSorts = map[string]*Sort{"Pos": PosSort, "Nat": NatSort, "Int": IntSort, "Real": RealSort, "Bool": BoolSort}
	containers = map[string]Kind{"List": List, "Set": Set, "FSet": Set, "Bag": Bag, "FBag": Bag}
)

func (s *Sort) String() string { return s.Text }

// IsInteger reports whether the sort is Pos, Nat or Int.
func (s *Sort) IsInteger() bool { return s.Kind <= Int }

// Holds reports whether the sort, or that of some part of its values, passes the test.
func (s *Sort) Holds(test func(*Sort) bool) bool {
	seen := []*Sort{s}
	for i := 0; i < len(seen); i++ {
		if test(seen[i]) {
			return true
		}
		for _, part := range seen[i].Inner() {
			if !slices.Contains(seen, part) {
				seen = append(seen, part)
			}
		}
	}
	return false
}

// Inner gives the sorts that this one is made of.
func (s *Sort) Inner() []*Sort {
	inner := slices.Clone(s.Parts)
	if s.Result != nil {
		inner = append(inner, s.Result)
	}
	for _, c := range s.Constructors {
		inner = append(inner, c.Params()...)
	}
	return inner
}

// Params gives the sorts of the fields of a constructor.
func (s *Symbol) Params() []*Sort {
	if s.Sort.Kind == Function {
		return s.Sort.Parts
	}
	return nil
}

func product(sorts []*Sort) string {
	names := make([]string, len(sorts))
	for i, s := range sorts {
		if names[i] = s.Text; s.Kind == Function {
			names[i] = "(" + s.Text + ")"
		}
	}
	return strings.Join(names, " # ")
}

// sortTable makes each sort once.
type sortTable map[string]*Sort

func (t sortTable) made(kind Kind, parts []*Sort, result *Sort) *Sort {
	text := product(parts)
	if kind == Function {
		text += " -> " + result.Text
	} else {
		text = [...]string{"List", "Set", "Bag"}[kind-List] + "(" + text + ")"
	}
	if t[text] == nil {
		t[text] = &Sort{Name: read.Name{Text: text}, Kind: kind, Parts: parts, Result: result}
	}
	return t[text]
}

func (t sortTable) collection(kind Kind, element *Sort) *Sort {
	return t.made(kind, []*Sort{element}, nil)
}

// join gives the least sort to which values of both can be widened, or nil.
func (t sortTable) join(a, b *Sort) *Sort {
	switch {
	case a == b, b.Kind == unknown, a.Kind <= Real && b.Kind <= a.Kind:
		return a
	case a.Kind == unknown, b.Kind <= Real && a.Kind <= b.Kind:
		return b
	case a.Kind != b.Kind, a.Kind == Declared:
	case a.Kind != Function:
		if element := t.join(a.Parts[0], b.Parts[0]); element != nil {
			return t.collection(a.Kind, element)
		}
	case slices.Equal(a.Parts, b.Parts):
		if result := t.join(a.Result, b.Result); result != nil {
			return t.made(Function, a.Parts, result)
		}
	}
	return nil
}

// fits reports whether a value of one sort may stand where another is wanted.
func fits(have, want *Sort) bool {
	switch {
	case have == want, have.Kind == unknown, want.Kind == unknown:
		return true
	case have.Kind <= Real && want.Kind <= Real:
		return have.Kind <= want.Kind
	case have.Kind != want.Kind, have.Kind == Declared:
		return false
	case have.Kind == Function:
		return slices.Equal(have.Parts, want.Parts) && fits(have.Result, want.Result)
	default:
		return fits(have.Parts[0], want.Parts[0])
	}
}

// replaced gives s with another sort for each part of this kind.
func (t sortTable) replaced(s *Sort, kind Kind, by *Sort) *Sort {
	switch {
	case s.Kind == kind:
		return by
	case s.Kind == Function:
		return t.made(Function, s.Parts, t.replaced(s.Result, kind, by))
	case s.Parts != nil:
		return t.collection(s.Kind, t.replaced(s.Parts[0], kind, by))
	default:
		return s
	}
}

// settled decides what is still unknown of a sort. Nothing depends on the choice.
func (t sortTable) settled(s *Sort) *Sort { return t.replaced(s, unknown, BoolSort) }

// sort resolves a sort as it is written.
func (c *checker) sort(s *read.Sort) *Sort {
	kind, isContainer := containers[s.Text]
	switch {
	case s.Result != nil:
		return c.made(Function, c.sortsOf(s.Parts), c.sort(s.Result))
	case s.Constructors != nil:
		return c.structured(s, read.Name{Text: c.spelt(s), Place: s.Place})
	case isContainer != (s.Parts != nil):
		failf(s.Place, "List, Set, Bag, FSet and FBag take one sort in parentheses, and no other sort does")
	case isContainer:
		return c.collection(kind, c.sort(s.Parts[0]))
	}
	return c.namedSort(s.Name)
}

func (c *checker) sortsOf(written []*read.Sort) (sorts []*Sort) {
	for _, s := range written {
		sorts = append(sorts, c.sort(s))
	}
	return sorts
}

func (c *checker) namedSort(name read.Name) *Sort {
	if s := c.named[name.Text]; s != nil {
		return s
	}
	d, declared := c.definitions[name.Text]
	switch _, waits := c.named[name.Text]; {
	case !declared:
		failf(name.Place, "%s is not declared as a sort%s", name.Text, suggest(name.Text, c.definitions))
	case waits:
		failf(name.Place, "the sort %s is defined in terms of itself, and only a struct may be", name.Text)
	}
	switch c.named[name.Text] = nil; {
	case d.Sort == nil:
		c.named[name.Text] = &Sort{Name: d.Name, Kind: Declared}
	case d.Sort.Constructors != nil:
		c.named[name.Text] = c.structured(d.Sort, d.Name)
	default:
		c.named[name.Text] = c.sort(d.Sort)
	}
	return c.named[name.Text]
}

// spelt writes a sort as it is written, which is what tells one structured sort from another.
func (c *checker) spelt(s *read.Sort) string {
	var parts []string
	for _, made := range s.Constructors {
		var fields []string
		for _, f := range made.Fields {
			fields = append(fields, strings.TrimPrefix(f.Text+": ", ": ")+c.spelt(f.Sort))
		}
		parts = append(parts, strings.TrimSuffix(fmt.Sprintf("%s(%s)", made.Text, strings.Join(fields, ", ")), "()")+strings.TrimSuffix("?"+made.Recogniser.Text, "?"))
	}
	if parts != nil {
		return "struct " + strings.Join(parts, " | ")
	}
	for _, part := range s.Parts {
		parts = append(parts, c.spelt(part))
	}
	if s.Result != nil {
		return "(" + strings.Join(parts, " # ") + " -> " + c.spelt(s.Result) + ")"
	}
	return strings.TrimSuffix(s.Text+"("+strings.Join(parts, "")+")", "()")
}

// structured gives the sort of a struct. Its constructors come later, since they may lead back to it.
func (c *checker) structured(written *read.Sort, name read.Name) *Sort {
	text := c.spelt(written)
	if c.sortTable[text] == nil {
		s := &Sort{Name: name, Kind: Declared, Structured: true}
		c.sortTable[text], c.unfilled = s, append(c.unfilled, unfilled{s, written})
	}
	return c.sortTable[text]
}

type unfilled struct {
	sort    *Sort
	written *read.Sort
}

// fillStructs declares the constructors, projections and recognisers of the structs met so far.
func (c *checker) fillStructs() {
	for ; len(c.unfilled) > 0; c.unfilled = c.unfilled[1:] {
		s := c.unfilled[0].sort
		reading := func(name read.Name, role Role, result *Sort, f Field) {
			if name.Text != "" {
				symbol := c.declare(name, role, c.made(Function, []*Sort{s}, result))
				if symbol.Fields = append(symbol.Fields, f); role == Projection && len(symbol.Fields) == 1 {
					s.Projections = append(s.Projections, symbol)
				}
			}
		}
		for _, written := range c.unfilled[0].written.Constructors {
			var params []*Sort
			for _, f := range written.Fields {
				params = append(params, c.sort(f.Sort))
			}
			sort := s
			if params != nil {
				sort = c.made(Function, params, s)
			}
			made := c.constructor(written.Name, sort)
			reading(written.Recogniser, Recogniser, BoolSort, Field{Constructor: made})
			for i, f := range written.Fields {
				reading(f.Name, Projection, params[i], Field{made, i})
			}
		}
	}
}
