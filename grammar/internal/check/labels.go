package check

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/read"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file reads the events in the labels of an imported system. An action that is declared as
// "act a(_)" is opaque: whatever text follows its name in a label is one named value.

// labelParts takes the event of a label apart. It reports whether the event is one, or its shadow.
func labelParts(event string) (action string, args []string, shadow, ok bool) {
	action, args, ok = aut.Parts(event)
	if shadow = ok && action == "shadow" && len(args) == 1; shadow {
		action, args, ok = aut.Parts(args[0])
	}
	return action, args, shadow, ok
}

// collectOpaqueArguments gives each opaque action the values that the labels have for it.
func (c *checker) collectOpaqueArguments() {
	if len(c.opaque) == 0 {
		return
	}
	symbols := map[string]int64{}
	for symbol, name := range c.Sig.Symbols {
		symbols[name] = int64(symbol)
	}
	for _, s := range c.in.Systems {
		for _, l := range s.Labels {
			for _, event := range l.Events() {
				action, args, _, ok := labelParts(event)
				if g := c.globals[action]; ok && g != nil && g.role == anAction && c.opaque[g.index] != nil {
					text := c.opaqueText(args, l.Place)
					if _, known := symbols[text]; !known {
						symbols[text], c.Sig.Symbols = int64(len(c.Sig.Symbols)), append(c.Sig.Symbols, text)
					}
					c.opaque[g.index][text] = symbols[text]
				}
			}
		}
	}
	for action, values := range c.opaque {
		c.Sig.Actions[action].Params[0].Members = slices.Sorted(maps.Values(values))
	}
}

// opaqueText gives one spelling to arguments that a model could write, and leaves any others as they are.
func (c *checker) opaqueText(args []string, place syntax.Place) string {
	texts := lists.Map(args, func(arg string) string {
		if x, err := read.Value(arg, place); err == nil {
			return cmp.Or(spell(x), arg)
		}
		return arg
	})
	return cmp.Or(strings.Join(texts, ", "), "()")
}

// spell writes a name, a number, a Boolean, or a call or a collection of those. Anything else gives "".
func spell(x *syntax.Expr) string {
	brackets := map[term.ExprOp]string{syntax.ExprApply: "()", syntax.ExprTuple: "()", syntax.ExprList: "[]", syntax.ExprSet: "{}"}[x.Op]
	switch inner := spellAll(x.Operands); {
	case x.Builtin, x.Comprehension != nil:
		return ""
	case x.Op == term.ExprVariable:
		return x.Name
	case x.Op == term.ExprInt:
		return strconv.FormatInt(x.Number, 10)
	case x.Op == term.ExprBool:
		return strconv.FormatBool(x.Number != 0)
	case brackets == "", x.Operands != nil && inner == "":
		return ""
	default:
		return x.Name + brackets[:1] + inner + brackets[1:]
	}
}

func spellAll(list []*syntax.Expr) string {
	if texts := lists.Map(list, spell); !slices.Contains(texts, "") {
		return strings.Join(texts, ", ")
	}
	return ""
}

func (c *checker) opaqueEvent(action int, text string, place syntax.Place) *tree.Call {
	argument := wrong(place)
	if symbol, known := c.opaque[action][text]; known {
		argument.Type, argument.Number = symbolSort, symbol
	} else {
		c.errorf(place, "%s takes only the arguments that it has in imported labels, written as they are there%s",
			c.Sig.Actions[action].Name, source.Suggest(text, maps.Keys(c.opaque[action])))
	}
	return &tree.Call{Index: action, Args: []*tree.Expr{argument}, Place: place}
}

func (c *checker) labelEvent(event string, place syntax.Place) *tree.Node {
	action, args, shadow, ok := labelParts(event)
	n, g := &tree.Node{Op: term.Step, Shadow: shadow, Place: place}, c.globals[action]
	switch isAction := g != nil && g.role == anAction; {
	case !ok:
		c.errorf(place, "%.80q is not an event; write an action, or one with arguments: put(d1, 0)", event)
	case g == nil && c.data[action] == nil:
		advice := "; declare it with act in the model"
		if len(args) > 0 {
			advice += fmt.Sprintf(", with its sorts or as act %.80s(_);", action)
		}
		c.errorf(place, "%.80s is not declared as an action%s", action, cmp.Or(source.Suggest(action, c.namesOf([]role{anAction})), advice))
	case isAction && c.opaque[g.index] != nil:
		n.Call = c.opaqueEvent(g.index, c.opaqueText(args, place), place)
	case isAction && len(args) != len(c.Sig.Actions[g.index].Params):
		c.errorf(place, "%s takes %s, but has %d here; act %[1]s(_); takes any arguments", action, describeParams(c.Sig.Actions[g.index].Params), len(args))
	default:
		written := lists.Map(args, func(arg string) *syntax.Expr { return c.literal(arg, place) })
		n.Call = c.event(&syntax.Call{Name: syntax.Name{Text: action, Place: place}, Args: written}, false)
		c.fixedArguments(n.Call)
	}
	return n
}

// literal reads an argument as a value of the model, and takes what is none for a name.
func (c *checker) literal(text string, place syntax.Place) *syntax.Expr {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return &syntax.Expr{Op: term.ExprInt, Number: n, Place: place}
	}
	x := &syntax.Expr{Op: term.ExprVariable, Name: text, Place: place}
	if c.data[text] == nil && text != "true" && text != "false" {
		if parsed, err := read.Value(text, place); err == nil {
			x = parsed
		}
	}
	c.settleBooleans(x)
	return x
}

// settleBooleans reads the names TRUE and FALSE as CADP means them, unless the model declares them.
func (c *checker) settleBooleans(x *syntax.Expr) {
	if n := slices.Index([]string{"false", "true", "FALSE", "TRUE"}, x.Name); x.Op == term.ExprVariable && n >= 0 && c.data[x.Name] == nil {
		x.Op, x.Number = term.ExprBool, int64(n%2)
	}
	for _, operand := range x.Operands {
		c.settleBooleans(operand)
	}
}
