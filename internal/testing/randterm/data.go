package randterm

import (
	"fmt"
	"strings"
)

// This file draws the terms that hold data. Every sum over an infinite sort of a closed model has a
// partner, a guard or mail that fixes its variable.

const dataProcesses = `var seen: Set(Nat) = {};
act note(Nat);
effect note(k): seen := seen + {k mod 2};
proc Count(k: Nat) = {k > 0} . a . Count(k - 1) + {k == 0};
proc Emit(l: List(Nat)) = {l != []} . showNat(head(l)) . Emit(tail(l)) + {l == []};
`

// parameterised counts the random processes with parameters.
const parameterised = 2

func (g generator) dataDeclarations() string {
	var text strings.Builder
	text.WriteString(functions + dataProcesses)
	for _, k := range g.kinds() {
		text.WriteString(strings.NewReplacer("K", k.name, "S", k.sort).Replace("act showK(S), sK(S), rK(S), cK(S), putK(S), getK(S); comm sK | rK -> cK; mailbox putK <= getK"))
		if g.Queues {
			text.WriteString(g.pick("", "", " ordered", " bound 1", " ordered bound 2"))
		}
		text.WriteString(";\n")
	}
	parameters := "k0: Nat"
	if g.scope = []variable{{"k0", "Nat"}}; g.open {
		parameters, g.scope = parameters+", d0: D", append(g.scope, variable{"d0", "D"})
	}
	for p := range parameterised {
		body := g.parameterisedBody()
		fmt.Fprintf(&text, "proc PD%d(%s) = %s;\nproc QD%[1]d(%[2]s) = %[4]s;\n", p, parameters, body, twin(g.alike(body)))
	}
	return text.String()
}

// parameterisedBody is guarded. In a closed model it has finitely many states.
func (g generator) parameterisedBody() *node {
	summand := func() *node {
		switch n := g.IntN(8); {
		case n == 0:
			return g.action()
		case n <= 2:
			return op("({k0 > 0} . # . #)", g.action(), g.instance(op("(k0 - 1)")))
		case n == 3:
			return op(sequence, g.filled("{$Bool}", 1), op(sequence, g.action(), g.parameterisedName()))
		case n == 4 && g.open:
			v, inner := g.binding("D")
			return op("(sum "+v.String()+" . showD(#) . #)", v.node(), inner.parameterisedName())
		default:
			return op(sequence, g.action(), g.parameterisedName())
		}
	}
	return op(choice, summand(), summand())
}

func (g generator) parameterisedName() *node {
	if g.open {
		return g.instance(g.filled(g.pick("$Nat", "$Nat", "($Nat + 1)"), 0))
	}
	return g.instance(g.filled("($Nat mod 3)", 1))
}

func (g generator) instance(number *node) *node {
	if number.kind = "Nat"; g.open {
		return op(fmt.Sprintf("PD%d(#, #)", g.IntN(parameterised)), number, g.expr("D", 0))
	}
	return op(fmt.Sprintf("PD%d(#)", g.IntN(parameterised)), number)
}

func (g generator) call() *node {
	switch g.IntN(4) {
	case 0:
		k := g.expr("Nat", 1)
		return op("Count(#)", k).equalTo(op("({# == 0} + {# >= 1} . a . Count(abs(# - 1)))", k, k, k))
	case 1:
		return g.filled("Emit($List)", 1)
	default:
		return g.parameterisedName()
	}
}

func (g generator) event() *node {
	k := g.kind()
	return op(g.pick("show", "show", "show", "s", "r")+k.name+"(#)", g.expr(k.name, g.IntN(3)))
}

// using draws a term that shows the value of the variable last bound.
func (g generator) using(depth int) *node {
	v := g.scope[len(g.scope)-1]
	if shown := op("show"+v.kind+"(#)", v.node()); g.IntN(4) > 0 {
		return op(sequence, shown, g.term(depth))
	}
	return g.term(depth)
}

func (g generator) withData(depth int) *node {
	makers := []func(depth int) *node{g.fixedByPartner, g.fixedByPattern, g.fixedByGuard, g.fixedByBounds, g.fixedByMail, g.tested, g.noted}
	if g.open {
		makers = append(makers, g.created, g.unfixed, g.unfixed, g.ranged, g.ranged, g.tested, g.fixedByPartner, g.hiddenData)
	}
	return pick(g, makers...)(depth - 1 - g.IntN(2))
}

// of spells the actions of a kind: it puts the name for each K.
func (k kind) of(format string) string { return strings.ReplaceAll(format, "K", k.name) }

func (g generator) fixedByPartner(depth int) *node {
	k := g.kind()
	v, inner := g.binding(k.name)
	value, sender, body := g.expr(k.name, 1), g.term(depth-1), inner.using(depth)
	receiver := op("(sum "+v.String()+k.of(" . rK(")+v.name+") . #)", body)
	return op(k.of("block({sK, rK}, #)"), op(merge, op(k.of("(sK(#) . #)"), value, sender), receiver)).
		equalTo(op(k.of("(cK(#) . block({sK, rK}, # & #))"), value, sender, body.with(v, value)))
}

// fixedByPattern has the variable inside a constructor.
func (g generator) fixedByPattern(depth int) *node {
	v, inner := g.binding("Nat")
	name, pattern, _ := strings.Cut(g.pick("Frame data(Y, true)", "Tuple (Y, true)", "List [Y]", "List [Y, 2]", "Nat Y + 1"), " ")
	k := kindNamed(name)
	received := op(k.of("(sum "+v.String()+" . rK(")+strings.ReplaceAll(pattern, "Y", v.name)+") . #)", inner.using(depth))
	return op(k.of("block({sK, rK}, #)"), op(merge, op(k.of("sK(#)"), g.expr(name, 1)), received))
}

// besideAHandshake gives a system two more components, of which one sums over a large sort.
func (g generator) besideAHandshake(system *node) *node {
	return op(merge, op(merge, system, g.filled("(sNat($Nat mod 3) . s)", 1)), op("(sum y: 0..40 . {y < 3} . rNat(y) . showNat(y))"))
}

func (g generator) fixedByGuard(depth int) *node {
	k := g.kind()
	v, inner := g.binding(k.name)
	value, body := g.expr(k.name, 1), inner.using(depth)
	return op("(sum "+v.String()+" . {"+v.name+" == #} . #)", value, body).equalTo(body.with(v, value))
}

func (g generator) fixedByBounds(depth int) *node {
	v, inner := g.binding("Nat")
	test := g.filled(strings.ReplaceAll(g.pick("Y < $Nat", "Y in $Set", "Y in $List", "Y + 1 == $Nat"), "Y", v.name), 1)
	return op("(sum "+v.String()+" . {"+test.format+"} . #)", append(test.operands, inner.using(depth))...)
}

func (g generator) fixedByMail(depth int) *node {
	k := g.kind()
	v, inner := g.binding(k.name)
	value, body := g.expr(k.name, 1), inner.using(depth)
	put, taker := op(k.of("putK(#)"), value), op("(sum "+v.String()+k.of(" . getK(")+v.name+") . #)", body)
	if g.IntN(2) == 0 {
		return op("run(# . #)", put, taker).equalTo(op(k.of("(# . getK(#) . run(#))"), put, value, body.with(v, value)))
	}
	sender := op(g.pick(sequence, "(# || #)"), put, op(k.of("putK(#)"), g.expr(k.name, 0)))
	return op(k.of(g.pick("run(#)", "hide({putK, getK}, run(#))")), op(g.pick(sequence, merge), sender, taker))
}

func (g generator) tested(depth int) *node {
	test, yes, no := g.expr("Bool", 2), g.term(depth), g.term(depth)
	if g.IntN(2) == 0 {
		return op(sequence, op("{#}", test), yes)
	}
	return op("({#} . # + {not #} . #)", test, yes, test, no)
}

// noted tests a variable that holds a set.
func (g generator) noted(depth int) *node {
	return op("run(note(#) . {# in seen} . #)", g.expr("Nat", 1), g.expr("Nat", 0), g.term(depth))
}

// unfixed sums over a sort of which every instance has finitely many values.
func (g generator) unfixed(depth int) *node {
	v, inner := g.binding("D")
	sum := "(sum " + v.String() + " . #)"
	if g.IntN(3) == 0 {
		v, inner = g.binding("Nat")
		sum = "(sum " + v.name + ": 1..N . #)"
	}
	return op(sum, inner.using(depth))
}

// ranged merges over a range that may be empty.
func (g generator) ranged(depth int) *node {
	v, inner := g.binding("Nat")
	binder, operator, _ := strings.Cut(g.pick("merge &", "merge &", "par ||"), " ")
	high, body, head := g.filled(g.pick("N", "$Nat"), 0), inner.using(min(depth, 0)), "("+binder+" "+v.name+": 1.."
	high.kind = "Nat"
	unrolled := op("({# == 0} + {# > 0} . ("+head+"(# - 1) . #) "+operator+" #))", high, high, high, body, body.with(v, high))
	return op(head+"# . #)", high, body).equalTo(unrolled)
}

// created starts an open number of processes.
func (g generator) created(depth int) *node {
	v, inner := g.binding("Nat")
	high, body, rest := g.expr("Nat", 0), inner.using(0), g.term(depth)
	return op("@scope((par "+v.name+": 1..# . new(#)) . #)", high, body, rest).equalTo(op("((merge "+v.name+": 1..# . #) & #)", high, body, rest))
}

// hiddenData hides or blocks events, of which the data decides whether they are in the set.
func (g generator) hiddenData(depth int) *node {
	k := g.kind()
	set := g.pick("{showK(#)}", "{showK, a} - {showK(#)}", "{showK(z) for z: "+k.sort+" where z != #}")
	if g.IntN(3) == 0 {
		return op(k.of("hide({showK, cK, a}, #)"), g.term(depth+1))
	}
	return op(g.pick("hide", "block")+k.of("("+set+", showK(#) . #)"), g.expr(k.name, 0), g.expr(k.name, 1), g.term(depth))
}
