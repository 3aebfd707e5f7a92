package mcrl2

import (
	"os"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// Fraction is how labels spell the constructor of reals, which stands between its two fields.
const Fraction = "/"

// reals declares the real numbers, as fractions in their lowest terms. A name after a dollar sign is
// that of another entry.
var reals = map[string]string{
	"fraction":    "", // these three are part of the sort
	"numerator":   "",
	"denominator": "",
	"Real":        "sort $Real = struct $fraction($numerator: Int, $denominator: Pos);",
	"gcd":         "fun $gcd(m: Nat, n: Nat): Nat = if(n == 0, m, $gcd(n, m mod n));",
	"reduced":     "fun $reduced(r: $Real): Bool = $gcd(abs($numerator(r)), $denominator(r)) == 1;",
	"ratio": "fun $ratio(m: Int, n: Int): $Real =\n  if(n < 0, $ratio(-m, -n), " +
		"if(n == 0, undefined($Real), $fraction(m div $gcd(abs(m), n), n div $gcd(abs(m), n))));",
	"plus": "fun $plus(r: $Real, s: $Real): $Real =\n  " +
		"$ratio($numerator(r) * $denominator(s) + $numerator(s) * $denominator(r), $denominator(r) * $denominator(s));",
	"negated":  "fun $negated(r: $Real): $Real = $fraction(-$numerator(r), $denominator(r));",
	"minus":    "fun $minus(r: $Real, s: $Real): $Real = $plus(r, $negated(s));",
	"times":    "fun $times(r: $Real, s: $Real): $Real = $ratio($numerator(r) * $numerator(s), $denominator(r) * $denominator(s));",
	"over":     "fun $over(r: $Real, s: $Real): $Real = $ratio($numerator(r) * $denominator(s), $denominator(r) * $numerator(s));",
	"below":    "fun $below(r: $Real, s: $Real): Bool = $numerator(r) * $denominator(s) < $numerator(s) * $denominator(r);",
	"min":      "fun $min(r: $Real, s: $Real): $Real = if($below(s, r), s, r);",
	"max":      "fun $max(r: $Real, s: $Real): $Real = if($below(r, s), s, r);",
	"abs":      "fun $abs(r: $Real): $Real = $fraction(abs($numerator(r)), $denominator(r));",
	"succ":     "fun $succ(r: $Real): $Real = $plus(r, $fraction(1, 1));",
	"pred":     "fun $pred(r: $Real): $Real = $plus(r, $fraction(-1, 1));",
	"floor":    "fun $floor(r: $Real): Int = $numerator(r) div $denominator(r);",
	"ceil":     "fun $ceil(r: $Real): Int = -$floor($negated(r));",
	"round":    "fun $round(r: $Real): Int = $floor($plus(r, $fraction(1, 2)));",
	"Real2Int": "fun $Real2Int(r: $Real): Int = if($denominator(r) == 1, $numerator(r), undefined(Int));",
	"Real2Nat": "fun $Real2Nat(r: $Real): Nat = $Real2Int(r);",
	"Real2Pos": "fun $Real2Pos(r: $Real): Pos = $Real2Int(r);",
	"exp": "fun $exp(r: $Real, n: Int): $Real =\n  " +
		"if(n < 0, $ratio($denominator(r) ^ (-n), $numerator(r) ^ (-n)), $fraction($numerator(r) ^ n, $denominator(r) ^ n));",
}

// real gives the name of an entry of reals.
func (t *translator) real(entry string) string {
	key := "real " + entry
	switch {
	case t.helpers[key] != "":
	case entry == "Real":
		t.helpers[key] = t.claim(globals, entry)
		t.write(sortsPart, "%s", os.Expand(reals[entry], t.real))
	case entry == "fraction":
		t.helpers[key] = t.spelt(t.invent(entry), Fraction)
		t.real("Real")
	case reals[entry] == "":
		t.helpers[key] = t.invent(entry)
	default:
		t.helpers[key] = t.invent("real_" + entry)
		t.write(helpersPart, "%s", os.Expand(reals[entry], t.real))
	}
	return t.helpers[key]
}

func (t *translator) onReals(x *typed.Expr, args []code) code {
	entry := map[string]string{"+": "plus", "-": "minus", "*": "times", "/": "over"}[x.Op]
	switch {
	case x.Is("Pos2Real"), x.Is("Nat2Real"), x.Is("Int2Real"):
		return call(t.real("fraction"), args[0], word("1"))
	case x.Is("/") && x.Args[0].Sort.IsInteger():
		entry = "ratio"
	case x.Is("-") && len(args) == 1:
		entry = "negated"
	case entry == "":
		entry = x.Op
	}
	return call(t.real(entry), args...)
}
