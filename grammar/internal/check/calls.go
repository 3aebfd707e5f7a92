package check

import (
	"maps"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// builtinArity gives the number of arguments of each built-in function.
var builtinArity = map[string]int{
	"abs": 1, "min": 2, "max": 2, "len": 1, "head": 1, "tail": 1, "cons": 2, "elements": 1,
	"setof": 1, "bagof": 1, "mapof": 1, "tuple": 1, "within": 2, "field": 3, "undefined": 1,
}

// foreignFunctions gives what to write for the names that other languages have.
var foreignFunctions = map[string]string{
	"length": "len(c)", "size": "len(c)", "card": "len(c)", "hd": "head(l)", "tl": "tail(l)", "append": "l ++ [d]",
	"succ": "n + 1", "pred": "n - 1", "fst": "t[0]", "snd": "t[1]", "union": "s + t",
}

// application checks a name with arguments. What the model declares comes before what is built in.
func (c *checker) application(written *syntax.Expr, hint *term.Sort) *tree.Expr {
	call := &syntax.Call{Name: syntax.Name{Text: written.Name, Place: written.Place}, Args: written.Operands}
	f, arity := c.callables[written.Name], builtinArity[written.Name]
	if c.offer(call.Name, aFunction, aConstructor, aField); f != nil && !written.Builtin {
		c.refer(call.Name, f.declared)
	}
	switch {
	case f == nil, written.Builtin:
	case f.role == aFunction:
		function := c.signature(f, written.Place)
		if isUnknown(function.Result) {
			return wrong(written.Place)
		}
		return numbered(c.node(term.ExprCall, &function.Result, written.Place, c.tupleOf(written.Place, c.arguments(call, function.Params))), int64(f.index))
	case f.role == aConstructor:
		return c.construction(f.index, call)
	case len(call.Args) == 1:
		return c.namedField(f, call.Name, c.expression(call.Args[0], nil))
	case arity < 2:
		c.errorf(written.Place, "the field %s takes 1 argument, but has %d here", written.Name, len(call.Args))
		return wrong(written.Place)
	}
	switch {
	case arity == 0:
		c.unknownFunction(call.Name)
	case arity != len(call.Args):
		c.errorf(written.Place, "%s takes %s, but has %d here", written.Name, countArguments(arity), len(call.Args))
	case written.Name == "undefined":
		sort := new(c.fixedSort(call.Args[0]))
		return c.node(term.ExprIndex, sort, written.Place, c.list(written.Place, sort), number(tree.Nowhere, written.Place))
	case arity == 1:
		return c.unaryBuiltin(call.Name, c.expression(call.Args[0], c.argumentHint(written, hint)))
	default:
		return c.widerBuiltin(call, hint)
	}
	c.skim(call.Args)
	return wrong(written.Place)
}

// argumentHint gives the type of the list from which the collection that is wanted is made.
func (c *checker) argumentHint(written *syntax.Expr, hint *term.Sort) *term.Sort {
	if element := elementOf(hint); element != nil && written.Vague {
		return c.composed(term.ListKind, written.Place, *element)
	}
	return nil
}

func (c *checker) unknownFunction(name syntax.Name) {
	switch {
	case c.scope.find(name.Text) != nil || c.data[name.Text] != nil:
		c.errorf(name.Place, "%s takes no arguments; an entry of a list or a map is written %[1]s[key]", name.Text)
	case c.globals[name.Text] != nil:
		c.errorf(name.Place, "%s is %s, but a function is needed here", name.Text, c.globals[name.Text].role)
	case foreignFunctions[name.Text] != "":
		c.errorf(name.Place, "%s is not declared; write %s", name.Text, foreignFunctions[name.Text])
	case strings.HasPrefix(name.Text, "is_"):
		c.errorf(name.Place, "%s is not declared; a constructor is tested by v is %s", name.Text, name.Text[len("is_"):])
	default:
		known := slices.AppendSeq(slices.Collect(maps.Keys(builtinArity)), maps.Keys(c.callables))
		c.errorf(name.Place, "%s is not declared as a function, a constructor or a field%s", name.Text, source.Suggest(name.Text, slices.Values(known)))
	}
}

func (c *checker) unaryBuiltin(name syntax.Name, x *tree.Expr) *tree.Expr {
	switch place := name.Place; {
	case name.Text == "abs":
		return c.node(term.ExprAbs, intSort, place, c.require(x, intSort))
	case name.Text == "tuple":
		return c.tupleOf(place, []*tree.Expr{x})
	case name.Text == "elements":
		return c.elements(place, x)
	case name.Text == "len" && (isCollection(x.Type) || x.Type.Kind == term.StructKind):
		return c.node(term.ExprLength, intSort, place, x)
	case name.Text == "len":
		return c.mismatch(x, collections)
	case x.Type.Kind != term.ListKind:
		return c.mismatch(x, "a list")
	case name.Text == "head":
		return c.node(term.ExprHead, &x.Type.Parts[0], place, x)
	case name.Text == "tail":
		return c.node(term.ExprTail, x.Type, place, x)
	default:
		return c.collected(map[string]term.Kind{"setof": term.SetKind, "bagof": term.BagKind, "mapof": term.MapKind}[name.Text], place, x)
	}
}

func (c *checker) widerBuiltin(call *syntax.Call, hint *term.Sort) *tree.Expr {
	switch place, args := call.Name.Place, call.Args; call.Name.Text {
	case "min":
		return c.node(term.ExprMin, intSort, place, c.allTyped(args, intSort)...)
	case "max":
		return c.node(term.ExprMax, intSort, place, c.allTyped(args, intSort)...)
	case "within":
		sort := new(c.fixedSort(args[1]))
		return c.within(place, c.typed(args[0], sort), sort)
	case "field":
		return c.fieldByPosition(place, args)
	default:
		return c.cons(place, args, hint)
	}
}

func (c *checker) cons(place syntax.Place, args []*syntax.Expr, hint *term.Sort) *tree.Expr {
	if args[1].Vague {
		first := c.expression(args[0], elementOf(hint))
		sort := c.composed(term.ListKind, place, *first.Type)
		return c.node(term.ExprCons, sort, place, first, c.typed(args[1], sort))
	}
	rest := c.expression(args[1], nil)
	if rest.Type.Kind != term.ListKind {
		return c.mismatch(rest, "a list")
	}
	return c.node(term.ExprCons, rest.Type, place, c.typed(args[0], &rest.Type.Parts[0]), rest)
}

func (c *checker) construction(index int, call *syntax.Call) *tree.Expr {
	constructor, place := &c.Sig.Constructors[index], call.Name.Place
	if !c.defineFields(constructor.Struct, place) {
		return wrong(place)
	}
	fields := c.tupleOf(place, c.arguments(call, constructor.Params))
	return numbered(c.node(term.ExprConstruct, c.structs[constructor.Struct].sort, place, fields), int64(index))
}

// constructorOf finds a constructor of the sort of x, or gives -1 after an error.
func (c *checker) constructorOf(x *tree.Expr, written syntax.Name, place syntax.Place) int {
	c.offer(written, aConstructor)
	if x.Type.Kind != term.StructKind {
		c.mismatch(x, "a value of a sort with constructors")
		return -1
	}
	s, name := c.structs[x.Type.Index], written.Text
	names := lists.Map(s.Variants, func(v syntax.Variant) string { return v.Name.Text })
	if i := slices.Index(names, name); i >= 0 {
		c.refer(written, declared{role: aConstructor, place: s.Variants[i].Name.Place})
		return s.first + i
	}
	c.errorf(place, "%s is not a constructor of %s%s", name, s.Name.Text, source.Suggest(name, slices.Values(names)))
	return -1
}

func (c *checker) constructorTest(written *syntax.Expr) *tree.Expr {
	x := c.expression(written.Operands[0], nil)
	if index := c.constructorOf(x, syntax.Name{Text: written.Name, Place: *written.NameAt}, written.Place); index >= 0 {
		return numbered(c.node(term.ExprIs, boolSort, written.Place, x), int64(index))
	}
	return wrong(written.Place)
}

func (c *checker) fieldOf(place syntax.Place, x *tree.Expr, f field) *tree.Expr {
	if !c.defineFields(x.Type.Index, place) {
		return wrong(place)
	}
	sort := &c.Sig.Constructors[f.constructor].Params[f.position]
	return numbered(c.node(term.ExprField, sort, place, x), term.FieldNumber(f.constructor, f.position))
}

// namedField reads a field. Where several constructors of the sort have it, a test chooses among them.
func (c *checker) namedField(named *callable, name syntax.Name, x *tree.Expr) (value *tree.Expr) {
	for _, f := range slices.Backward(named.fields) {
		if x.Type.Kind != term.StructKind || c.Sig.Constructors[f.constructor].Struct != x.Type.Index {
			continue
		}
		own := c.fieldOf(name.Place, x, f)
		if value == nil {
			value = own
			continue
		}
		if !agree(*own.Type, *value.Type) {
			c.errorf(name.Place, "the fields %s of %s are of different types; give them different names", name.Text, x.Type.Name)
			return wrong(name.Place)
		}
		test := numbered(c.node(term.ExprIs, boolSort, name.Place, x), int64(f.constructor))
		value = c.node(term.ExprIf, own.Type, name.Place, test, own, value)
	}
	switch {
	case value != nil:
		return value
	case builtinArity[name.Text] == 1 && name.Text != "undefined":
		return c.unaryBuiltin(name, x)
	default:
		return c.mismatch(x, describeType(*c.structs[c.Sig.Constructors[named.fields[0].constructor].Struct].sort))
	}
}

// fieldByPosition checks "field(value, constructor, position)".
func (c *checker) fieldByPosition(place syntax.Place, args []*syntax.Expr) *tree.Expr {
	x, position := c.expression(args[0], nil), args[2].Number
	if args[1].Op != term.ExprVariable || args[2].Op != term.ExprInt {
		c.errorf(place, "field takes a value, the name of a constructor, and a number: field(p, pair, 0)")
		return wrong(place)
	}
	index := c.constructorOf(x, syntax.Name{Text: args[1].Name, Place: args[1].Place}, args[1].Place)
	switch {
	case index < 0:
	case position < 0 || position >= int64(len(c.Sig.Constructors[index].Fields)):
		c.errorf(args[2].Place, "%s has no field %d; they are numbered from 0", args[1].Name, position)
	default:
		return c.fieldOf(place, x, field{index, int(position)})
	}
	return wrong(place)
}
