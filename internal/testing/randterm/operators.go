package randterm

import "strings"

// This file draws rename, allow, comm, the communication of three, and mail with an order or a bound.

const partyDeclarations = `act left(0..1), right(0..1), go, cross(0..1);
comm left | right | go -> cross;
`

const queueDeclarations = `act enqueue(0..1), dequeue(0..1), drop(0..1), pick(0..1);
mailbox enqueue <= dequeue ordered, drop <= pick bound 2;
`

func (g generator) renamed(operand *node) *node {
	renamings := []string{"a -> b", "a -> s, s -> a", "i -> r, b -> u", "s -> u, r -> v", "m -> i", "c -> s, b -> r"}
	if g.Guards {
		renamings = append(renamings, "a -> inc", "b -> take, take -> b")
	}
	if g.Data {
		renamings = append(renamings, "showNat -> sNat", "cNat -> showNat, a -> b")
	}
	return op("rename({"+g.pick(renamings...)+"}, #)", operand)
}

func (g generator) allowed(operand *node) *node {
	bags := g.pick("a, b, c, i, m, w", "a, i, m, a || i, s || r", "a, b, s, r, a || a, a || b, m || w", "a || i, b, u, m")
	if g.Data {
		bags += ", showNat, cNat, showList, showNat || a"
	}
	if g.Parties {
		bags += ", cross"
	}
	return op("allow({"+bags+"}, #)", operand)
}

// communicating puts the operand beside some parties, so that groups do form.
func (g generator) communicating(operand *node) *node {
	choices := [][2]string{
		{"a | b -> c", "(a || b)"}, {"a | a -> s, s | r -> i", "(a || a)"}, {"a | b | i -> r", "(b || i)"}, {"s | r -> a, a | b -> m", "s"},
	}
	if g.Data {
		choices = append(choices, [2]string{"showNat | showNat -> cNat", "showNat(1)"})
	}
	choice := pick(g, choices...)
	return op("comm({"+choice[0]+"}, #)", op(g.pick(merge, "(# || #)"), op(choice[1]), operand))
}

func (g generator) meeting(next func() *node) *node {
	parties := []*node{
		op(sequence, op(g.pick("left(0)", "left(0)", "(sum y: 0..1 . left(y))")), next()),
		op(g.pick("right(0)", "right(0)", "right(0)", "right(1)", "(right(0) + right(1))")),
		op(sequence, op("go"), g.action()),
	}
	g.Shuffle(len(parties), func(i, j int) { parties[i], parties[j] = parties[j], parties[i] })
	return op("block({left, right, go}, #)", op(merge, op(merge, parties[0], parties[1]), parties[2]))
}

func (g generator) queueing(next func() *node) *node {
	names := pick(g, strings.NewReplacer("S", "enqueue", "R", "dequeue"), strings.NewReplacer("S", "drop", "R", "pick"))
	some := func(count int, options ...string) *node {
		n := op(names.Replace(g.pick(options...)))
		for range count - 1 {
			n = op(sequence, op(names.Replace(g.pick(options...))), n)
		}
		return n
	}
	sender := some(2+g.IntN(2), "S(0)", "S(1)", "(S(0) || S(1))", "(S(0) + S(1))")
	receiver := some(1+g.IntN(2), "R(0)", "R(1)", "(R(0) || R(1))", "(R(0) + R(1))", "(R(0) + R(1))", "(R(0) || S(1))")
	return op("run(#)", op(g.pick(sequence, merge), sender, op(sequence, receiver, next())))
}
