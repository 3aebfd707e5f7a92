package mcrl2

import (
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

func (t *translator) all(s *scope, list []*typed.Expr) []code {
	codes := make([]code, len(list))
	for i, x := range list {
		if len(x.Args) == 0 && x.Form == typed.Builtin && x.Sort.Parts != nil {
			codes[i] = word(strings.Replace(x.Op, ":", "", 1)) // a declaration tells its sort
		} else {
			codes[i] = t.data(s, x)
		}
	}
	return codes
}

// data translates an expression. Its text tells its type wherever it stands.
func (t *translator) data(s *scope, x *typed.Expr) code {
	var c code
	switch x.Form {
	case typed.Number:
		if c = word(strconv.FormatInt(x.Value, 10)); x.Value < 0 {
			c.level = sign
		}
		return c
	case typed.Named, typed.Application:
		c = t.application(s, x)
	case typed.Builtin:
		c = t.builtin(s, x)
	case typed.Lambda:
		c = t.closure(s, x)
	case typed.Forall, typed.Exists:
		c = t.quantifier(s, x)
	case typed.Comprehension:
		c = t.comprehension(s, x)
	case typed.Where:
		c = t.where(s, x)
	}
	if len(x.Args) == 0 {
		return c
	}
	return c.after(t.mark(x.Place))
}

// application translates a name, or anything else, with all the arguments that follow it.
func (t *translator) application(s *scope, x *typed.Expr) code {
	head, layers := x.Spine()
	var value code
	sort, taken := head.Sort, 0
	switch symbol := head.Symbol; {
	case symbol == nil:
		value = t.data(s, head)
	case symbol.Role == typed.Variable:
		var bound bool
		if value, bound = s.find(symbol); !bound {
			refuse(head.Place, "%s does not stand on the left side of this equation, so it has no value", symbol.Text)
		}
	case len(layers) < t.depth(symbol):
		variables, names := typed.Variables(x.Sort.Parts, x.Place)
		return t.closure(s, &typed.Expr{Form: typed.Lambda, Sort: x.Sort, Bound: variables, Args: []*typed.Expr{applied(x, names)}, Place: x.Place})
	default:
		for taken < t.depth(symbol) {
			sort, taken = sort.Result, taken+1
		}
		value = t.named(symbol, t.all(s, slices.Concat(layers[:taken]...)))
	}
	for _, args := range layers[taken:] {
		value, sort = call(t.functionSort(sort).apply(t), append([]code{value}, t.all(s, args)...)...), sort.Result
	}
	return value
}

// named applies a declared symbol to as many arguments as its translation takes.
func (t *translator) named(symbol *typed.Symbol, args []code) code {
	switch {
	case symbol.Role == typed.Constructor:
		return call(t.constructor(symbol), args...)
	case symbol.Role == typed.Recogniser && symbol.Equations == nil:
		return t.isMadeByAny(args[0], symbol.Fields)
	case symbol.Role == typed.Projection && symbol.Equations == nil && (len(symbol.Fields) == 1 || t.namesFields(symbol)):
		return t.field(args[0], symbol.Fields[0])
	case len(args) == 0 && !t.isConstant(symbol):
		args = []code{yes}
	}
	return call(t.mapName(symbol), args...)
}

// isPartial reports whether the operator at the root of x may have no value, maps and function values aside.
func isPartial(x *typed.Expr) bool {
	if x.Form == typed.Application {
		head := x.Args[0].Symbol
		return head != nil && head.Role == typed.Projection && len(head.Fields) < len(head.Sort.Parts[0].Constructors)
	}
	return x.Form == typed.Builtin && strings.Contains(" head tail rhead rtail . pick / Int2Nat Int2Pos Nat2Pos Real2Pos Real2Nat Real2Int ", " "+x.Op+" ")
}

// isSimple reports whether x is quick to compute, and surely has a value.
func isSimple(x *typed.Expr) bool {
	return !x.Holds(func(part *typed.Expr) bool {
		head := part.Symbol
		if part.Form == typed.Application {
			head = part.Args[0].Symbol
			return head == nil || head.Role < typed.Constructor || head.Equations != nil || isPartial(part)
		}
		return part.Form > typed.Application || isPartial(part) || head != nil && head.Role == typed.Map && head.Sort.Kind > typed.Bool
	})
}

func conjuncts(x *typed.Expr) []*typed.Expr {
	if x.Is("&&") {
		return operands(x)
	}
	return []*typed.Expr{x}
}

// operands gives those of a chain of one operator, with the simple ones first. In mCRL2 any of them
// can decide the chain, though one before it has no value.
func operands(x *typed.Expr) []*typed.Expr {
	var simple, others []*typed.Expr
	var gather func(y *typed.Expr)
	gather = func(y *typed.Expr) {
		switch {
		case y.Is(x.Op):
			gather(y.Args[0])
			gather(y.Args[1])
		case isSimple(y):
			simple = append(simple, y)
		default:
			others = append(others, y)
		}
	}
	gather(x)
	return append(simple, others...)
}
