// Package randterm draws random models and claims, as text, for the tests that set the prover
// against the SOS engine. A claim relates a term to a variant of it, with or without one slip, so
// about half are true and the rest are near misses. Model draws closed claims, and General claims
// about all data.
package randterm

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Features says which operators beyond the core to draw.
type Features struct {
	Guards    bool // guards, effects, mail and run
	Conflicts bool // theta, unless and the left parallel
	Races     bool
	Shadows   bool
	Creation  bool
	Chains    bool // events with several partners, and results that communicate again
	Silent    bool // many tau steps, and with Guards many guards on them
	Systems   bool // claims about hide(block(merge of several components))
	Data      bool // structured values, functions, and sums over infinite sorts
	Renaming  bool // rename and allow
	Groups    bool // the operator comm
	Parties   bool // a communication of three
	Queues    bool // mailboxes with an order or a bound
}

const declarations = `act a, b, c, i, s, r, m, u, v, w, inc, flip, send, take;
comm s | r -> m, u | v -> w;
var x: 0..2 = 0;
var on: Bool = false;
effect inc: x := (x + 1) mod 3;
effect flip: on := not on, x := (2 * x) mod 3;
mailbox send <= take;
conflict a # b;
order b < c, a < i;
`

const processes = 4

// node is a term or an expression: a format with a "#" for each operand.
type node struct {
	format   string
	operands []*node
	kind     string // of an expression; empty for a term
	same     *node  // a term of another shape that is strongly equal to it, if one is known
}

func op(format string, operands ...*node) *node { return &node{format: format, operands: operands} }

func (n *node) equalTo(same *node) *node {
	n.same = same
	return n
}

func (n *node) String() string {
	text := n.format
	for _, operand := range n.operands {
		before, after, _ := strings.Cut(text, "#")
		text = before + operand.String() + after
	}
	return text
}

const (
	choice   = "(# + #)"
	sequence = "(# . #)"
	merge    = "(# & #)"
)

type generator struct {
	*rand.Rand
	Features
	open  bool       // there is an open sort D, and an open constant N
	risky bool       // expressions may fail
	scope []variable // the data that expressions may mention
}

// Model gives a file with this many prove claims, named c0, c1 and so on.
func Model(seed uint64, theory term.Theory, features Features, claims int) string {
	g := generator{Rand: rand.New(rand.NewPCG(seed, uint64(theory))), Features: features}
	var file strings.Builder
	file.WriteString(g.declarations(theory))
	for c := range claims {
		left := g.term(2 + g.IntN(2))
		if features.Systems {
			left = g.system()
		}
		right := g.variant(left)
		if g.IntN(5) < 3 {
			right = g.mutant(right)
		}
		fmt.Fprintf(&file, "prove c%d: %s %s %s;\n", c, left, g.pick("=", "=", "=="), right)
	}
	return file.String()
}

func (g generator) declarations(theory term.Theory) string {
	var file strings.Builder
	fmt.Fprintf(&file, "theory %s;\n%s", theory, declarations)
	if g.Races {
		file.WriteString("race a # c, s # b;\n")
	}
	if g.Chains {
		file.WriteString("comm m | u -> c, s | v -> i, a | a -> b;\n")
	}
	if g.Parties {
		file.WriteString(partyDeclarations)
	}
	if g.Queues {
		file.WriteString(queueDeclarations)
	}
	if g.Data {
		file.WriteString(g.dataDeclarations())
	}
	for p := range processes {
		body := g.body()
		fmt.Fprintf(&file, "proc P%d = %s;\n", p, body)
		fmt.Fprintf(&file, "proc Q%d = %s;\n", p, twin(g.alike(body)))
	}
	return file.String()
}

// twin gives the text of a body with Q for each P that it calls.
func twin(body *node) string { return strings.ReplaceAll(body.String(), "P", "Q") }

func pick[T any](g generator, options ...T) T { return options[g.IntN(len(options))] }

func (g generator) pick(options ...string) string { return pick(g, options...) }

func (g generator) action() *node {
	switch {
	case g.Silent && g.IntN(2) == 0:
		return op("tau")
	case g.Data && g.IntN(3) == 0:
		return g.event()
	case g.Parties && g.IntN(6) == 0:
		return op(g.pick("left(0)", "right(0)", "right(1)", "go"))
	case g.Guards && g.IntN(3) == 0:
		return op(g.pick("inc", "flip", "take", "(send . take)"))
	case g.Shadows && g.IntN(4) == 0:
		return op("shadow(" + g.pick("a", "b", "s", "m") + ")")
	default:
		return op(g.pick("a", "a", "b", "c", "i", "i", "s", "r", "s", "r", "u", "v", "tau"))
	}
}

func (g generator) guard() *node {
	return op("{" + g.pick("on", "not on", "x == 0", "x > 0", "x < 2 and on", "x == 1 or not on") + "}")
}

func (g generator) set() string {
	return "{" + g.pick("i", "i, c", "s, r", "s, r, u, v", "m, i, w", "a", "s", "") + "}"
}

func (g generator) name() *node { return op(fmt.Sprintf("P%d", g.IntN(processes))) }

// body is guarded and has finitely many states.
func (g generator) body() *node {
	var sum *node
	for range 1 + g.IntN(3) {
		summand := op(sequence, g.action(), g.name())
		switch g.IntN(10) {
		case 0:
			summand = op(g.pick("eps", "a", "tau"))
		case 1:
			summand = op(sequence, op("(# || #)", g.action(), g.action()), g.name())
		case 2, 3:
			summand = op(sequence, g.action(), summand)
		}
		if g.Guards && g.IntN(4) == 0 || g.Guards && g.Silent && g.IntN(4) == 0 {
			summand = op(sequence, g.guard(), summand)
		}
		if sum != nil {
			summand = op(choice, sum, summand)
		}
		sum = summand
	}
	return sum
}

func (g generator) system() *node {
	system := g.name()
	for range 2 + g.IntN(2) {
		component := g.term(g.IntN(2))
		if g.Renaming && g.IntN(3) == 0 {
			component = g.renamed(component)
		}
		if system = op(merge, system, component); g.IntN(2) == 0 {
			slices.Reverse(system.operands)
		}
	}
	if g.Data && g.IntN(2) == 0 {
		system = g.besideAHandshake(system)
	}
	if g.Groups && g.IntN(2) == 0 {
		system = g.communicating(system)
	}
	if g.Renaming && g.IntN(2) == 0 {
		return op("hide("+g.set()+", #)", g.allowed(system))
	}
	wrappers := g.pick("hide(I, block(H, #))", "hide(I, block(H, #))", "block(H, hide(I, #))", "hide(I, #)", "block(H, #)")
	return op(strings.NewReplacer("I", g.pick("{m, w, i}", "{m, w, i, a, c}", "{i, s}"), "H", g.pick("{s, r, u, v}", "{s, r}", "{u, i}")).Replace(wrappers), system)
}

func (g generator) leaf() *node {
	switch n := g.IntN(12); {
	case g.Data && g.IntN(6) == 0:
		return g.call()
	case n == 0:
		return op(g.pick("delta", "eps"))
	case n <= 3:
		return g.name()
	case n <= 5 && g.Guards:
		return g.guard()
	default:
		return g.action()
	}
}

func (g generator) term(depth int) *node {
	if depth <= 0 {
		return g.leaf()
	}
	next := func() *node { return g.term(depth - 1 - g.IntN(2)) }
	switch n := g.IntN(20); {
	case g.Data && g.IntN(5) < 2:
		return g.withData(depth)
	case g.Renaming && g.IntN(4) == 0:
		return pick(g, g.renamed, g.allowed)(next())
	case g.Groups && g.IntN(4) == 0:
		return g.communicating(next())
	case g.Parties && g.IntN(5) == 0:
		return g.meeting(next)
	case g.Queues && g.IntN(4) == 0:
		return g.queueing(next)
	case n < 2 && g.Guards:
		return op("run(#)", next())
	case n >= 2 && n < 5 && g.Conflicts:
		return op(g.pick("(# <| #)", "(# <|| #)", "(theta("+g.finite(2).String()+") + # . #)"), next(), next())
	case n >= 5 && n < 8 && g.Creation:
		return op(g.pick("(new(#) . #)", "((a . new(#) + b) . #)", "((new(#) || new(c)) . #)"), next(), next())
	case n >= 8 && n < 12:
		return op(g.pick("hide", "hide", "block")+"("+g.set()+", #)", next())
	default:
		return op(g.pick(choice, choice, choice, sequence, sequence, sequence, merge, merge, "(# || #)", "(# | #)", "(# ||_ #)"), next(), next())
	}
}

// finite draws a term on which theta is defined.
func (g generator) finite(depth int) *node {
	if depth == 0 {
		return op(g.pick("a", "b", "c", "i", "s", "r"))
	}
	return op(g.pick(choice, sequence, merge, "(# || #)", "(# | #)", "(# <|| #)"), g.finite(depth-1), g.finite(g.IntN(depth)))
}

// alike rewrites a body without making it unguarded.
func (g generator) alike(n *node) *node {
	switch {
	case n.format == choice:
		return op(choice, g.alike(n.operands[1]), g.alike(n.operands[0]))
	case n.format == sequence && !strings.HasPrefix(n.operands[0].format, "{"):
		return op(g.pick(sequence, sequence, sequence, "(# . tau . #)"), n.operands...)
	default:
		return n
	}
}

// variant rewrites by laws, of which some hold only for "=", and only in some places.
func (g generator) variant(n *node) *node {
	if n.same != nil && g.IntN(2) == 0 {
		return g.variant(n.same)
	}
	v := &node{format: n.format, kind: n.kind}
	for _, operand := range n.operands {
		v.operands = append(v.operands, g.variant(operand))
	}
	switch roll := g.IntN(12); {
	case v.kind != "":
		return g.restated(v)
	case strings.HasPrefix(v.format, "P") && roll < 8:
		return op("Q"+v.format[1:], v.operands...)
	case roll < 6 && (v.format == choice || v.format == merge):
		return op(v.format, v.operands[1], v.operands[0])
	case roll < 6 && v.format == sequence && v.operands[0].format == choice:
		sum := v.operands[0].operands
		return op(choice, op(sequence, sum[0], v.operands[1]), op(sequence, sum[1], v.operands[1]))
	case roll < 4 && v.format == sequence:
		return op("(# . (tau . # + #))", v.operands[0], v.operands[1], v.operands[1])
	case roll == 6:
		return op(choice, v, n)
	case roll == 7:
		return op(g.pick("(# + delta)", "(eps . #)", "(# & eps)"), v)
	default:
		return v
	}
}

// mutant replaces one leaf.
func (g generator) mutant(n *node) *node {
	switch {
	case len(n.operands) == 0 && n.kind != "":
		return g.expr(n.kind, 0)
	case len(n.operands) == 0:
		return g.leaf()
	}
	m := &node{format: n.format, operands: slices.Clone(n.operands), kind: n.kind}
	i := g.IntN(len(m.operands))
	m.operands[i] = g.mutant(m.operands[i])
	return m
}
