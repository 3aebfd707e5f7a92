package datalab

import (
	"errors"
	"math/rand/v2"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// The ways to write an expression of each sort, where $Sort stands for another. Those before the bar hold none.
var grammar = map[string]string{
	"Int": "i;j;k;i;j;0;1;2;-1;3|$Int + $Int;$Int - $Int;$Int + $Int;2 * $Int;3 * $Int;$Int * $Int;$Int / $Int;$Int % $Int;$Int / 2;$Int % 3;-$Int;" +
		"abs($Int);min($Int, $Int);max($Int, $Int);pow($Int, i % 3 - j % 2);If($Bool, $Int, $Int);len($Ints);len($Ints);len($Set);len($Bag);len($Map);len($Rose);" +
		"head($Ints);at($Ints, $Int);at($Bag, $Int);at($Map, $Int);part($Pair, 0)",
	"Bool": "a;c;true;false|!$Bool;$Bool && $Bool;$Bool || $Bool;$Bool == $Bool;If($Bool, $Bool, $Bool);$Int == $Int;$Int != $Int;$Int < $Int;$Int <= $Int;" +
		"$Int > $Int;$Int >= $Int;$Ints == $Ints;$Ints != $Ints;$Set == $Set;$Bag == $Bag;$Map == $Map;$Pair == $Pair;$Rose == $Rose;$Color == $Color;" +
		"is($Rose, bud);is($Rose, twig);part($Pair, 1);member($Int, $Ints);member($Int, $Set);member($Int, $Bag);member($Int, $Map);" +
		"subset($Set, $Set);subset($Bag, $Bag);all(i, $Ints, $Bool);some(j, $Ints, $Bool);all(k, $Ints, k < $Int);in($Int, Nat);in($Int, Bit);" +
		"in($Ints, Nats);in($Set, Set);in($Bag, Bag);in($Map, Map);in($Pair, Pair);in($Color, Warm);in(list($Ints), Lists)",
	"Ints": "l;r;l;none(Ints);list(1)|cons($Int, $Ints);list($Int);cat($Ints, $Ints);cat($Ints, $Ints);tail($Ints);span($Int % 4, $Int % 5);If($Bool, $Ints, $Ints);" +
		"put($Ints, $Int, $Int);elements($Set);elements($Bag);elements($Map);each(i, $Ints, $Ints);thorns($Rose)",
	"Set":   "s1;s2|collect($Ints, Set);union($Set, $Set);minus($Set, $Set);meet($Set, $Set)",
	"Bag":   "b1;b2|collect($Ints, Bag);union($Bag, $Bag);minus($Bag, $Bag);meet($Bag, $Bag)",
	"Map":   "m1;m2|put($Map, $Int, $Int);union($Map, $Map);minus($Map, $Set);collect(list(tuple($Int, $Int), tuple($Int, $Int)), Map);collect(each(i, $Ints, list(tuple(i, $Int))), Map)",
	"Pair":  "p1;p2|tuple($Int, $Bool);If($Bool, $Pair, $Pair);head(list($Pair))",
	"Rose":  "r1;r2;bud|twig($Rose, $Ints);stem($Rose)",
	"Color": "u;w;red;green|If($Bool, $Color, $Color)",
}

// Sorts lists those of which Draw gives expressions.
var Sorts = []string{"Int", "Bool", "Ints", "Set", "Bag", "Map", "Pair", "Rose", "Color"}

// Draw gives the text of a random expression, at most so deep.
func Draw(random *rand.Rand, sort string, depth int) string {
	leaves, others, _ := strings.Cut(grammar[sort], "|")
	if depth == 0 || random.IntN(8) == 0 {
		others = leaves
	}
	choices := strings.Split(others, ";")
	pieces := strings.Split(choices[random.IntN(len(choices))], "$")
	for i, piece := range pieces[1:] {
		rest := strings.TrimLeftFunc(piece, func(c rune) bool { return c >= 'A' && c <= 'z' })
		pieces[i+1] = Draw(random, strings.TrimSuffix(piece, rest), depth-1) + rest
	}
	return "(" + strings.Join(pieces, "") + ")"
}

// World gives a value to each parameter, and to each operation that fails. Its seed says which.
type World struct {
	*Lab
	Seed uint64
}

// Value evaluates x, by Store.Eval wherever that succeeds. It gives up on a number that is too large.
func (w World) Value(x term.Expr) (value term.Expr, ok bool) {
	values := map[term.Expr]term.Expr{}
	for _, p := range w.s.FreeIn(x) {
		values[p] = w.arbitrary(p)
	}
	return w.value(x, values)
}

func (w World) value(x term.Expr, values map[term.Expr]term.Expr) (value term.Expr, ok bool) {
	n := w.s.ExprNode(x)
	if v, known := values[x]; known {
		return v, true
	}
	if n.Op.Binds() {
		return w.binder(x, values)
	}
	for i := range n.Op.Arity() {
		if n.Operands[i], ok = w.value(n.Operands[i], values); !ok {
			return x, false
		}
	}
	x = w.s.Expr(n)
	switch v, err := w.s.Eval(x, nil); {
	case err == nil:
		return w.s.Literal(w.s.SortOf(w.s.TypeOf(x)).Kind, v), true
	case errors.Is(err, term.ErrOverflow) || errors.Is(err, term.ErrRunaway):
		return x, false
	default:
		return w.arbitrary(x), true
	}
}

func (w World) binder(x term.Expr, values map[term.Expr]term.Expr) (value term.Expr, ok bool) {
	n := w.s.ExprNode(x)
	join, value := term.ExprAnd, term.True
	switch n.Op {
	case term.ExprExists:
		join, value = term.ExprOr, term.False
	case term.ExprEach:
		join, value = term.ExprAppend, w.s.List(w.s.TypeOf(x))
	default:
	}
	list, ok := w.value(n.Operands[1], values)
	outer := values[n.Operands[0]]
	for _, element := range w.s.Elements(list) {
		values[n.Operands[0]] = element
		body, known := w.value(n.Operands[2], values)
		value, ok = w.s.Fold(term.Node(join, value, body)), ok && known
	}
	values[n.Operands[0]] = outer
	return value, ok
}

// arbitrary gives a value of the type of x, the same whenever it is asked.
func (w World) arbitrary(x term.Expr) term.Expr {
	return w.small(rand.New(rand.NewPCG(w.Seed, uint64(x))), w.s.TypeOf(x))
}

func (w World) small(random *rand.Rand, of term.SortID) term.Expr {
	s, sort, parts := w.s, w.s.SortOf(of), w.s.PartTypes(of)
	var items []term.Expr
	switch sort.Kind {
	case term.Int:
		return s.Int(random.Int64N(3) + random.Int64N(3) - 1)
	case term.Bool, term.Symbol:
		return s.Literal(sort.Kind, random.Int64N(int64(sort.Kind)+1))
	case term.TupleKind:
		for _, part := range parts {
			items = append(items, w.small(random, part))
		}
		return s.Tuple(items...)
	case term.ListKind:
		for range random.IntN(4) {
			items = append(items, w.small(random, parts[0]))
		}
		return s.List(of, items...)
	case term.StructKind:
		constructors := s.Signature().ConstructorsOf(sort)
		c := constructors[random.IntN(len(constructors))]
		return s.Expr(term.Numbered(term.ExprConstruct, int64(c), w.small(random, s.TupleType(s.Signature().Constructors[c].Params))))
	case term.MapKind:
		parts = []term.SortID{s.TypeFrom(term.TupleKind, parts...)}
	default:
	}
	return s.Fold(term.Numbered(term.ExprCollect, int64(of), w.small(random, s.TypeFrom(term.ListKind, parts[0]))))
}

// Satisfied reports whether the conditions all hold in one of so many Worlds.
func (l *Lab) Satisfied(conditions []term.Expr, worlds uint64) bool {
	all := term.True
	for _, x := range conditions {
		all = l.s.Expr(term.Node(term.ExprAnd, all, x))
	}
	for seed := range worlds {
		if value, ok := (World{l, seed}).Value(all); ok && value == term.True {
			return true
		}
	}
	return false
}
