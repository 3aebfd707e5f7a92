package randterm

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// kind is a sort, with the ways to write its values. In those, $Kind stands for another expression.
// Each list is divided by semicolons. None of these expressions fails, or leaves its sort.
type kind struct {
	name, sort string
	values     string
	forms      string
	identities string // expressions that equal their operand
	open       string // further forms for a model with D and N
}

var kinds = []kind{
	{
		"Nat", "Nat", "0;1;1;2",
		"($Nat + 1);($Nat + $Nat);($Nat mod 2);min($Nat, $Nat);max($Nat, 1);abs($Nat - $Nat);if($Bool, $Nat, $Nat);len($List);len($Set);" +
			"$Bag[$Nat];$Tuple[0];total($List);double($Nat);worth($Frame);lookup($Map, $Nat)",
		"(# + 0);max(0, #);(double(#) div 2);len([1..#])",
		"N;N;($Nat + 1);($Nat + $Nat);len($Ds);len($Ds);(2 * $Nat)",
	},
	{
		"Bool", "Bool", "true;false",
		"(not $Bool);($Bool and $Bool);($Bool or $Bool);($Nat == $Nat);($Nat < $Nat);($Nat > 0);($List == $List);($Nat in $List);($Nat in $Set);" +
			"($Nat in $Map);($Set <= $Set);($Bag == $Bag);($Frame is data);$Tuple[1];(forall k in $List . k < $Nat)",
		"(not not #);(# and true);if(#, true, false)",
		"($D == $D);($D == $D);($D != $D);($Ds != []);($Ds == $Ds);($D in $Ds);($Nat < N);($Nat <= $Nat);($Nat == $Nat)",
	},
	{
		"List", "List(Nat)", "([]: List(Nat));[1];[0, 2]",
		"[$Nat];($List ++ $List);cons($Nat, $List);rest($List);rev($List);[k + 1 for k in $List];elements($Set)", "(# ++ []);rest([0] ++ #);[k for k in #]", "",
	},
	{"Frame", "Frame", "lost;data(1, true)", "data($Nat, $Bool);if($Bool, $Frame, $Frame)", "head([#])", ""},
	{"Tuple", "(Nat, Bool)", "(0, false);(1, true)", "($Nat, $Bool)", "head([#])", ""},
	{"Set", "Set(Nat)", "({}: Set(Nat));{1};{0, 1}", "{$Nat};($Set + $Set);($Set - $Set);($Set * $Set);setof($List)", "(# + {});(# - {})", ""},
	{"Bag", "Bag(Nat)", "({}: Bag(Nat));bagof([1, 1])", "bagof($List);($Bag + $Bag);($Bag - $Bag)", "(# + {})", ""},
	{"Map", "Map(Nat, Nat)", "({}: Map(Nat, Nat));{1 -> 2}", "{$Nat -> $Nat};$Map[$Nat := $Nat];($Map + $Map);($Map - $Set)", "(# + {})", ""},

	// These two are only in a model with D. Their values are the variables of the claim.
	{"D", "D", "", "if($Bool, $D, $D);head([$D] ++ $Ds);head($Ds ++ [$D])", "head([#])", ""},
	{"Ds", "List(D)", "([]: List(D))", "[$D];($Ds ++ [$D]);([$D] ++ $Ds);($Ds ++ $Ds)", "(# ++ []);([] ++ #)", ""},
}

const closedKinds = 8

// failing has the expressions that are an error for some values of the variables of a general claim.
var failing = map[string]string{"Nat": "(n - 1)", "D": "head(q)", "Ds": "tail(q)"}

const functions = `sort Frame = struct data(payload: Nat, last: Bool) | lost;
fun double(k: Nat): Nat = if(k == 0, 0, 2 + double(k - 1));
fun rest(l: List(Nat)): List(Nat) = if(l == [], [], tail(l));
fun rev(l: List(Nat)): List(Nat) = if(l == [], [], rev(tail(l)) ++ [head(l)]);
fun total(l: List(Nat)): Nat = if(l == [], 0, head(l) + total(tail(l)));
fun worth(f: Frame): Nat = if(f is data, payload(f), 0);
fun lookup(t: Map(Nat, Nat), k: Nat): Nat = if(k in t, t[k], 0);
`

func kindNamed(name string) kind {
	return kinds[slices.IndexFunc(kinds, func(k kind) bool { return k.name == name })]
}

func (g generator) kinds() []kind {
	if g.open {
		return kinds
	}
	return kinds[:closedKinds]
}

// kind favours those of which a general claim has variables.
func (g generator) kind() kind {
	if g.open && g.IntN(4) > 0 {
		return kindNamed(g.pick("D", "D", "Nat", "Nat", "Ds"))
	}
	return pick(g, g.kinds()...)
}

type variable struct{ name, kind string }

func (v variable) node() *node { return &node{format: v.name, kind: v.kind} }

func (v variable) String() string { return v.name + ": " + kindNamed(v.kind).sort }

// binding gives a variable that no expression in scope mentions, and a generator that may use it.
func (g generator) binding(kind string) (variable, generator) {
	v := variable{fmt.Sprintf("y%d", len(g.scope)), kind}
	g.scope = append(slices.Clip(g.scope), v)
	return v, g
}

// with gives n with a value for a variable. The value must not mention one that is bound later.
func (n *node) with(v variable, value *node) *node {
	if n.format == v.name {
		return value
	}
	instance := &node{format: n.format, kind: n.kind}
	for _, operand := range n.operands {
		instance.operands = append(instance.operands, operand.with(v, value))
	}
	return instance
}

var operandPattern = regexp.MustCompile(`\$\w+`)

func (g generator) expr(name string, depth int) *node {
	k := kindNamed(name)
	if g.risky && failing[name] != "" && g.IntN(4) == 0 {
		return &node{format: failing[name], kind: name}
	}
	if depth > 0 && g.IntN(3) > 0 {
		forms := k.forms
		if g.open && k.open != "" && g.IntN(len(forms)+3*len(k.open)) >= len(forms) {
			forms = k.open
		}
		n := g.filled(g.pick(strings.Split(forms, ";")...), depth-1)
		n.kind = name
		return n
	}
	variables := slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool { return v.kind != name })
	if len(variables) > 0 && (k.values == "" || g.IntN(4) > 0) {
		return pick(g, variables[len(variables)-1], pick(g, variables...)).node()
	}
	return &node{format: g.pick(strings.Split(k.values, ";")...), kind: name}
}

// filled draws an expression for each $Kind of the form.
func (g generator) filled(form string, depth int) *node {
	n := op(operandPattern.ReplaceAllString(form, "#"))
	for _, operand := range operandPattern.FindAllString(form, -1) {
		n.operands = append(n.operands, g.expr(operand[1:], depth))
	}
	return n
}

// restated at times writes an expression in another way.
func (g generator) restated(n *node) *node {
	switch roll := g.IntN(10); {
	case roll == 0:
		return &node{format: g.pick(strings.Split(kindNamed(n.kind).identities, ";")...), operands: []*node{n}, kind: n.kind}
	case roll < 5 && slices.Contains([]string{"(# == #)", "(# != #)", "(# * #)", "min(#, #)", "(# + #)"}, n.format) && n.kind != "Map":
		slices.Reverse(n.operands)
	}
	return n
}
