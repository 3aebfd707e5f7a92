package randterm

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// GeneralModel has claims about every sort D, and about every N from Least on.
type GeneralModel struct {
	Declarations string
	Least        int64
	Claims       []GeneralClaim
}

// GeneralClaim relates two terms for all values of the GeneralVariables that meet a condition.
// Some of its instances may be errors.
type GeneralClaim struct{ Where, Left, Relation, Right string }

var generalVariables = []variable{{"n", "Nat"}, {"j", "Nat"}, {"d", "D"}, {"e", "D"}, {"q", "Ds"}}

// GeneralVariables declares those that a GeneralClaim may mention.
const GeneralVariables = "n: Nat, j: Nat, d: D, e: D, q: List(D)"

// General draws a model with this many claims. Data is among its Features in any case.
func General(seed uint64, theory term.Theory, features Features, claims int) GeneralModel {
	features.Data = true
	g := generator{Rand: rand.New(rand.NewPCG(seed, uint64(theory))), Features: features, open: true, scope: []variable{{"some", "D"}}}
	m := GeneralModel{Least: g.Int64N(2)}
	m.Declarations = fmt.Sprintf("sort D;\nconst some: D;\nconst N: Nat where N >= %d;\n%s", m.Least, g.declarations(theory))
	for g.scope = generalVariables; len(m.Claims) < claims; {
		g.risky = g.IntN(5) == 0
		left, where := g.withData(1+g.IntN(2)), &node{format: "true", kind: "Bool"}
		switch g.IntN(6) {
		case 0, 1:
			left = op(g.pick("hide({i, a, cD}, #)", "hide({showNat, i}, #)", "#"), op(g.pick(choice, sequence, merge), g.call(), g.term(1)))
		case 2:
			left = g.network()
		}
		right := g.variant(left)
		if g.IntN(2) == 0 {
			where = g.filled(g.pick("n > 0", "n <= N", "n < j", "d != e", "d == e", "q != []", "len(q) <= n", "q == [d]", "n == 2 * j", "$Bool"), 2)
			where.kind = "Bool"
			if g.IntN(2) == 0 { // the claim needs its condition, or just fails of it
				right = op(sequence, op("{#}", pick(g, where, where, &node{format: "(# or #)", operands: []*node{where, g.expr("Bool", 1)}, kind: "Bool"}, g.expr("Bool", 1))), right)
			}
		}
		if g.IntN(2) == 0 {
			right = g.mutant(right)
		}
		m.Claims = append(m.Claims, GeneralClaim{where.String(), left.String(), g.pick("=", "=", "=="), right.String()})
	}
	return m
}

// network hides the mail and the communications of components, which may compete for those.
func (g generator) network() *node {
	k := kindNamed(g.pick("D", "Nat"))
	send, receive, _ := strings.Cut(k.of(g.pick("putK getK", "putK getK", "sK rK")), " ")
	component := func(actions ...string) *node {
		action := g.pick(actions...)
		switch v, inner := g.binding(k.name); {
		case action == receive && k.name == "D" && g.IntN(2) == 0:
			return op("(sum "+v.String()+" . "+action+"("+v.name+") . #)", inner.using(0))
		case k.name == "Nat" && g.IntN(3) == 0:
			return op("(("+g.pick("merge ", "par ")+v.name+": 1..# . "+action+"("+v.name+")) . #)", g.expr("Nat", 0), g.action())
		default:
			return op("("+action+"(#) . #)", g.expr(k.name, 0), g.action())
		}
	}
	system := op(merge, component(send), component(receive))
	if g.IntN(2) == 0 {
		system = op(merge, system, component(send, receive))
	}
	if g.IntN(2) == 0 { // the prover takes hidden steps at once only beside a range
		system = op(merge, system, op("(merge y: 1..N . getList([y]))"))
	}
	return op(k.of("(tau . hide({putK, getK, cK, i}, run(block({sK, rK}, #))))"), system)
}

// String gives the claim as it stands after "prove NAME:", with just the variables that it mentions.
func (c GeneralClaim) String() string {
	equation := c.Left + " " + c.Relation + " " + c.Right
	var declared []string
	for i, v := range generalVariables {
		if regexp.MustCompile(`\b`+v.name+`\b`).MatchString(c.Where+" "+equation) || i == 0 && c.Where != "true" {
			declared = append(declared, v.String())
		}
	}
	switch {
	case declared == nil:
		return equation
	case c.Where == "true":
		return "forall " + strings.Join(declared, ", ") + " . " + equation
	default:
		return "forall " + strings.Join(declared, ", ") + " where " + c.Where + " . " + equation
	}
}
