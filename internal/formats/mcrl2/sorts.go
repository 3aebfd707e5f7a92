package mcrl2

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// structure is the translation of the declared sorts that have one shape.
type structure struct {
	name         string
	owner        *typed.Sort // the one whose projections name its fields
	constructors []string
}

// isEnumeration reports whether a sort has constructors, and none with a field.
func isEnumeration(s *typed.Sort) bool {
	return s.Constructors != nil && !slices.ContainsFunc(s.Constructors, func(c *typed.Symbol) bool { return c.Params() != nil })
}

func isFunction(s *typed.Sort) bool { return s.Kind == typed.Function }

// isFinite reports whether a sort has a finite list of values, which the ordinary language can make.
func isFinite(s *typed.Sort) bool {
	return !s.Holds(func(part *typed.Sort) bool {
		if part.Constructors == nil {
			return part.Kind != typed.Bool && part.Kind != typed.Set
		}
		return slices.ContainsFunc(part.Inner(), func(inner *typed.Sort) bool {
			return inner.Holds(func(again *typed.Sort) bool { return again == part })
		})
	})
}

// sort gives the text of a sort.
func (t *translator) sort(s *typed.Sort) string { return t.spellSort(s, false) }

// erased is sort with Int for all integers.
func (t *translator) erased(s *typed.Sort) string { return t.spellSort(s, true) }

func (t *translator) spellSort(s *typed.Sort, erase bool) string {
	switch s.Kind {
	case typed.Pos, typed.Nat:
		if erase {
			return "Int"
		}
	case typed.Real:
		return t.real("Real")
	case typed.List, typed.Set, typed.Bag:
		return s.Text[:strings.IndexByte(s.Text, '(')] + "(" + t.spellSort(s.Parts[0], erase) + ")"
	case typed.Function:
		return t.functionSort(s).name
	case typed.Declared:
		return t.structure(s).name
	default:
	}
	return s.Text
}

// shape writes what the values of a sort are, whatever it and its parts are called.
func shape(s *typed.Sort) string {
	var text strings.Builder
	for seen, i := []*typed.Sort{s}, 0; i < len(seen); i++ {
		if fmt.Fprint(&text, seen[i].Kind, ":"); seen[i].Kind == typed.Declared && seen[i].Constructors == nil {
			text.WriteString(seen[i].Text)
		}
		for _, c := range seen[i].Constructors {
			fmt.Fprint(&text, c.Text, "/", len(c.Params()), " ")
		}
		for _, part := range seen[i].Inner() {
			if !slices.Contains(seen, part) {
				seen = append(seen, part)
			}
			fmt.Fprint(&text, slices.Index(seen, part), ",")
		}
		text.WriteString(";")
	}
	return text.String()
}

func (t *translator) structure(s *typed.Sort) *structure {
	if known := t.structures[s]; known != nil {
		return known
	}
	for _, c := range s.Constructors {
		if c.Equations != nil {
			refuse(c.Equations[0].Left.Place, "an equation between constructor terms is not supported, and %s is a constructor", c.Text)
		}
	}
	key := shape(s)
	if t.shapes[key] == nil {
		made := &structure{owner: s}
		if made.name = s.Text; strings.HasPrefix(s.Text, "struct ") {
			made.name = t.invent("Struct_" + s.Constructors[0].Text)
		} else {
			made.name = t.claim(globals, s.Text)
		}
		for _, c := range s.Constructors {
			made.constructors = append(made.constructors, t.spelt(t.nameConstructor(s, c), c.Text))
		}
		if t.shapes[key] = made; isEnumeration(s) {
			t.enumerations = append(t.enumerations, s)
		}
		t.later(func() { t.declareStructure(made) })
	}
	t.structures[s] = t.shapes[key]
	return t.shapes[key]
}

// nameConstructor lets the enumerations of different files share their values, which can then meet in
// an action. Those of one file share none, so that each keeps the order of its own.
func (t *translator) nameConstructor(s *typed.Sort, c *typed.Symbol) string {
	switch {
	case c.Params() != nil:
		return t.claim(callables, c.Text)
	case !isEnumeration(s):
		return t.claim(values, c.Text)
	}
	for _, other := range t.enumerations {
		if i := slices.IndexFunc(other.Constructors, func(d *typed.Symbol) bool { return d.Text == c.Text }); i >= 0 && other.Place.File != s.Place.File {
			return t.structures[other].constructors[i]
		}
	}
	return t.claimAnyway(values, c.Text)
}

func (t *translator) declareStructure(made *structure) {
	s, head := made.owner, t.mark(made.owner.Place)+"sort "+made.name
	var variants []code
	for i, c := range s.Constructors {
		var fields []code
		for position, sort := range c.Params() {
			fields = append(fields, word(strings.TrimPrefix(t.fieldName(s, typed.Field{Constructor: c, Position: position})+": ", ": ")+t.sort(sort)))
		}
		variants = append(variants, call(t.mark(c.Place)+made.constructors[i], fields...))
	}
	switch {
	case variants == nil:
		t.write(sortsPart, "%s;", head)
	case isEnumeration(s):
		t.write(sortsPart, "%s = {%s};", head, commas(variants))
	default:
		t.write(sortsPart, "%s = struct %s;", head, joined(variants, " | ", 0))
	}
}

// fieldName gives the name of the projection that reads a field, if it can be that of the field.
func (t *translator) fieldName(s *typed.Sort, f typed.Field) string {
	if i := slices.IndexFunc(s.Projections, func(p *typed.Symbol) bool { return slices.Contains(p.Fields, f) }); i >= 0 && t.namesFields(s.Projections[i]) {
		return t.share(callables, s.Projections[i].Text)
	}
	return ""
}

func (t *translator) namesFields(projection *typed.Symbol) bool {
	s := projection.Sort.Parts[0]
	for i, f := range projection.Fields[1:] {
		if f.Constructor == projection.Fields[i].Constructor {
			return false
		}
	}
	return t.structure(s).owner == s && !slices.ContainsFunc(s.Projections, func(other *typed.Symbol) bool {
		return other != projection && other.Text == projection.Text
	})
}

// alias declares the name of a sort that has been given another.
func (t *translator) alias(d typed.NamedSort) {
	if text := t.sort(d.Sort); text != d.Text && !t.foreign[d.Text] && t.isFree(globals, d.Text) {
		t.write(sortsPart, "%ssort %s = %s;", t.mark(d.Place), t.claim(globals, d.Text), text)
	}
}

func sortOf(constructor *typed.Symbol) *typed.Sort {
	return cmp.Or(constructor.Sort.Result, constructor.Sort)
}

func (t *translator) constructor(c *typed.Symbol) string {
	s := sortOf(c)
	return t.structure(s).constructors[slices.Index(s.Constructors, c)]
}

// isMadeBy tests the constructor of a value.
func (t *translator) isMadeBy(value code, c *typed.Symbol) code {
	switch s := sortOf(c); {
	case len(s.Constructors) == 1:
		return yes
	case isEnumeration(s):
		return compare(value, "==", word(t.constructor(c)))
	default:
		return compare(value, "is", word(t.constructor(c)))
	}
}

func (t *translator) isMadeByAny(value code, fields []typed.Field) code {
	var tests []code
	for _, f := range fields {
		tests = append(tests, t.isMadeBy(value, f.Constructor))
	}
	if len(fields) == len(sortOf(fields[0].Constructor).Constructors) {
		return yes
	}
	return anyOf(tests...)
}

func (t *translator) field(value code, f typed.Field) code {
	if name := t.fieldName(sortOf(f.Constructor), f); name != "" {
		return call(name, value)
	}
	return wordf("field(%s, %s, %d)", value, t.constructor(f.Constructor), f.Position)
}

// empty gives the empty collection of a sort.
func (t *translator) empty(s *typed.Sort) code {
	if s.Kind == typed.List {
		return wordf("([]: %s)", t.erased(s))
	}
	return wordf("({}: %s)", t.erased(s))
}

func (t *translator) undefined(s *typed.Sort) code { return call("undefined", word(t.erased(s))) }

// someValue gives a value of a sort that is made without the enclosing sorts, or nil.
func someValue(s *typed.Sort, place source.Place, enclosing []*typed.Sort) *typed.Expr {
	x := &typed.Expr{Form: typed.Builtin, Sort: s, Place: place}
	switch s.Kind {
	case typed.Pos:
		return number(1, place)
	case typed.Nat, typed.Int:
		return number(0, place)
	case typed.Real:
		return builtin("Int2Real", s, number(0, place))
	case typed.Bool:
		x.Op = "false"
	case typed.List, typed.Set, typed.Bag:
		x.Op = [...]string{typed.ListOf, typed.SetOf, typed.BagOf}[s.Kind-typed.List]
	case typed.Function:
		x.Bound, _ = typed.Variables(s.Parts, place)
		if x.Form, x.Args = typed.Lambda, []*typed.Expr{someValue(s.Result, place, enclosing)}; x.Args[0] == nil {
			return nil
		}
	default:
		return someConstruction(s, place, enclosing)
	}
	return x
}

func someConstruction(s *typed.Sort, place source.Place, enclosing []*typed.Sort) *typed.Expr {
	if i := slices.IndexFunc(s.Constructors, func(c *typed.Symbol) bool { return c.Params() == nil }); i >= 0 {
		return typed.Ref(s.Constructors[i], place)
	}
	for _, c := range s.Constructors {
		if slices.Contains(enclosing, s) {
			break
		}
		var args []*typed.Expr
		for _, sort := range c.Params() {
			args = append(args, someValue(sort, place, append(slices.Clip(enclosing), s)))
		}
		if !slices.Contains(args, nil) {
			return applied(typed.Ref(c, place), args)
		}
	}
	return nil
}
