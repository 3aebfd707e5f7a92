package mcrl2

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

func (t *translator) builtin(s *scope, x *typed.Expr) code {
	switch {
	case x.Is("&&"):
		return allOf(t.all(s, operands(x))...)
	case x.Is("||"):
		return anyOf(t.all(s, operands(x))...)
	case x.Is("in") && t.isIntensional(x.Args[1], 0):
		return t.data(s, t.unfolded(x))
	case (x.Is("*") || x.Is("-")) && len(x.Args) == 2 && t.isIntensional(x.Args[1], 0) && !t.isIntensional(x.Args[0], 0):
		return t.filtered(s, x.Args[0], x.Args[1], x.Is("*"))
	case x.Is("*") && t.isIntensional(x.Args[0], 0) && !t.isIntensional(x.Args[1], 0):
		return t.filtered(s, x.Args[1], x.Args[0], true)
	case len(x.Args) == 0 && x.Sort.Kind == typed.Bool:
		return word(x.Op)
	case len(x.Args) == 0:
		return t.empty(x.Sort)
	}
	args := make([]code, len(x.Args))
	for i, arg := range x.Args {
		args[i] = t.data(s, arg)
	}
	switch first := x.Args[0].Sort; {
	case x.Is("if"):
		return call("if", args...)
	case x.Is("=>"):
		return anyOf(not(args[0]), args[1])
	case x.Is("!") && first.Kind == typed.Bool:
		return not(args[0])
	case x.Is("=="):
		return t.equal(first, args[0], args[1], x.Place)
	case x.Is("!=") && first.Holds(isFunction):
		return not(t.equal(first, args[0], args[1], x.Place))
	case x.Is("!="):
		return compare(args[0], x.Op, args[1])
	case mirrored[x.Op] != "":
		return t.ordered(first, args[0], x.Op, args[1], x.Place)
	case x.Is(typed.Update):
		requirePlain(x.Sort.Parts[0], x)
		return call(t.functionSort(x.Sort).update(t), args...)
	case slices.ContainsFunc(x.Args, func(arg *typed.Expr) bool { return arg.Sort.Parts != nil }), x.Is(typed.ListOf), x.Is(typed.SetOf), x.Is(typed.BagOf):
		return t.onCollection(s, x, args)
	case first.Kind == typed.Real, x.Sort.Kind == typed.Real:
		return t.onReals(x, args)
	default:
		return t.onIntegers(x.Op, t.mark(x.Place), args)
	}
}

// requirePlain refuses an operator that would tell functions apart by how they are written.
func requirePlain(element *typed.Sort, x *typed.Expr) {
	if element.Holds(isFunction) {
		refuse(x.Place, "functions are not supported as keys, as elements of sets or bags, or in a test of membership")
	}
}

func (t *translator) onIntegers(op, mark string, args []code) code {
	switch op {
	case "+", "-":
		if len(args) == 1 {
			return code{"-" + args[0].at(power), sign}
		}
		return infix(args[0], mark+op, addition, args[1])
	case "*", "div", "mod":
		return infix(args[0], mark+op, product, args[1])
	case "exp":
		return infix(args[0], mark+"^", power, args[1])
	case "succ":
		return infix(args[0], "+", addition, word("1"))
	case "pred":
		return infix(args[0], "-", addition, word("1"))
	case "Pos2Nat", "Pos2Int", "Nat2Int":
		return args[0]
	case "Int2Nat", "Int2Pos", "Nat2Pos":
		return call(t.helper(op, op, func(name string) { t.write(helpersPart, "fun %s(n: %s): %[2]s = n;", name, op[len("Int2"):]) }), args...)
	case "sqrt":
		return call(t.helper(op, op, t.declareRoot), args...)
	default:
		return call(op, args...)
	}
}

func (t *translator) declareRoot(name string) {
	t.write(helpersPart, "fun %s(n: Nat): Nat = if(n < 4, min(n, 1), 2 * %[1]s(n div 4) + if(2 * %[1]s(n div 4) + 1 <= n div (2 * %[1]s(n div 4) + 1), 1, 0));", name)
}

// helper gives the name of a function that has no counterpart in the source, and declares it once.
func (t *translator) helper(key, like string, declare func(name string)) string {
	if t.helpers[key] == "" {
		if t.words[like] && !t.valueNames[like] && !t.foreign[like] && t.isFree(callables, like) {
			t.helpers[key] = t.claim(callables, like)
		} else {
			t.helpers[key] = t.invent(like)
		}
		t.later(func() { declare(t.helpers[key]) })
	}
	return t.helpers[key]
}

func (t *translator) function(part int, name string, params []code, result string, body code) {
	t.write(part, "fun %s: %s%s;", call(name, params...), result, defining(body.text))
}

func (t *translator) onCollection(s *scope, x *typed.Expr, args []code) code {
	first, last := x.Args[0].Sort, x.Args[len(x.Args)-1].Sort
	if x.Is("in") || x.Is(typed.SetOf) || x.Is(typed.BagOf) {
		requirePlain(first, x)
	}
	onList := func(body string) code {
		list := t.erased(first)
		return call(t.helper(x.Op+list, x.Op, func(name string) {
			t.write(helpersPart, "fun %s(l: %s): %s = %s;", name, list, t.erased(x.Sort), strings.ReplaceAll(body, "self", name))
		}), args...)
	}
	switch x.Op {
	case typed.ListOf, typed.SetOf:
		return word(x.Op[:1] + commas(args) + x.Op[1:])
	case typed.BagOf:
		return t.bag(s, x, args)
	case "in":
		if last.Kind == typed.Set && x.Args[1].Is(typed.SetOf) && len(x.Args[1].Args) == 1 {
			return compare(args[0], "==", t.data(s, x.Args[1].Args[0]))
		}
		return compare(args[0], "in", args[1])
	case "#":
		return call("len", args...)
	case "|>":
		return call("cons", args...)
	case "<|":
		return infix(args[0], "++", addition, wordf("[%s]", args[1]))
	case "++", "+", "-":
		return infix(args[0], x.Op, addition, args[1])
	case "*":
		return infix(args[0], x.Op, product, args[1])
	case ".":
		return wordf("%s%s[%s]", args[0].at(tightest), t.mark(x.Place), args[1])
	case "count":
		return wordf("%s[%s]", args[1].at(tightest), args[0])
	case "head":
		if value := t.standIn(x); value != nil {
			return call("if", compare(args[0], "==", word("[]")), t.data(s, value), call("head", args...))
		}
		return call("head", args...)
	case "rhead":
		return onList("if(len(l) == 1, head(l), self(tail(l)))")
	case "rtail":
		return onList("if(len(l) == 1, [], cons(head(l), self(tail(l))))")
	case "pick":
		return call("head", call("elements", args...))
	case "Set2Bag":
		return call("bagof", call("elements", args...))
	case "Bag2Set":
		return call("setof", call("elements", args...))
	case "!":
		if !isFinite(first) {
			refuse(x.Place, "the complement of a set of %s is infinite, and is supported only in a test of membership", first.Parts[0])
		}
		t.requireSpelling(x)
		variables, _ := typed.Variables(first.Parts, x.Place)
		return infix(wordf("{%s for %[1]s: %s}", t.bind(s, variables[0]).text, t.sort(first.Parts[0])), "-", addition, args[0])
	default:
		return call(x.Op, args...)
	}
}

func (t *translator) bag(s *scope, x *typed.Expr, args []code) code {
	variables, _ := typed.Variables([]*typed.Sort{typed.NatSort}, x.Place)
	var lists []code
	for i := 0; i < len(args); i += 2 {
		if count := x.Args[i+1]; count.Form == typed.Number && count.Value == 1 {
			lists = append(lists, wordf("[%s]", args[i]))
		} else {
			lists = append(lists, word(fmt.Sprintf("[%s for %s: 1..%s]", args[i], t.bind(s, variables[0]).text, args[i+1].at(addition))))
		}
	}
	return wordf("bagof(%s)", joined(lists, " ++ ", 0))
}
