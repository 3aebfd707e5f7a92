package mcrl2

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// maxUnfoldings bounds the maps that are looked into, one within another.
const maxUnfoldings = 3

// limits holds at least the values of a variable for which a condition can hold. Each part may be nil.
type limits struct {
	low, high *typed.Expr
	among     []*typed.Expr // collections, one of which holds the value
}

func number(n int64, place source.Place) *typed.Expr {
	return &typed.Expr{Form: typed.Number, Sort: typed.IntSort, Value: n, Place: place}
}

func builtin(op string, sort *typed.Sort, args ...*typed.Expr) *typed.Expr {
	return &typed.Expr{Form: typed.Builtin, Op: op, Sort: sort, Args: args, Place: args[0].Place}
}

func applied(function *typed.Expr, args []*typed.Expr) *typed.Expr {
	return &typed.Expr{Form: typed.Application, Sort: function.Sort.Result, Args: slices.Insert(slices.Clone(args), 0, function), Place: function.Place}
}

// extreme gives the min or the max of two bounds, or nil if one is.
func extreme(op string, a, b *typed.Expr) *typed.Expr {
	switch {
	case a == nil || b == nil:
		return nil
	case a.Form != typed.Number || b.Form != typed.Number:
		return builtin(op, typed.IntSort, a, b)
	case (a.Value < b.Value) == (op == "min"):
		return a
	default:
		return b
	}
}

func shifted(x *typed.Expr, by int64) *typed.Expr {
	const safe = 1 << 62
	switch {
	case by == 0:
		return x
	case x.Form == typed.Number && -safe < x.Value && x.Value < safe:
		return number(x.Value+by, x.Place)
	case by < 0:
		return builtin("-", typed.IntSort, x, number(-by, x.Place))
	default:
		return builtin("+", typed.IntSort, x, number(by, x.Place))
	}
}

func (l limits) and(other limits) limits {
	if l.among == nil {
		l.among = other.among
	}
	l.low, l.high = cmp.Or(extreme("max", l.low, other.low), l.low, other.low), cmp.Or(extreme("min", l.high, other.high), l.high, other.high)
	return l
}

func (l limits) or(other limits) limits {
	either := limits{low: extreme("min", l.low, other.low), high: extreme("max", l.high, other.high)}
	if l.among != nil && other.among != nil {
		either.among = slices.Concat(l.among, other.among)
	}
	return either
}

// ranged gives both bounds of an integer, its sort considered, or else neither.
func (l limits) ranged(v *typed.Symbol) limits {
	if least := int64(typed.Nat - v.Sort.Kind); v.Sort.Kind < typed.Int && (l.low == nil || l.low.Sort.Kind > v.Sort.Kind) {
		l = l.and(limits{low: number(least, v.Place)})
	}
	if l.low == nil || l.high == nil {
		return limits{}
	}
	return limits{low: l.low, high: l.high}
}

// nextBounded finds the first variable that has limits, or else gives the first.
func nextBounded(variables []*typed.Symbol, limitsOf func(*typed.Symbol) limits) (int, limits) {
	for i, v := range variables {
		if found := limitsOf(v); found.high != nil || found.among != nil {
			return i, found
		}
	}
	return 0, limits{}
}

func (t *translator) interval(s *scope, l limits) string {
	return t.data(s, l.low).at(addition) + ".." + t.data(s, l.high).at(addition)
}

// bounder finds the limits of one variable.
type bounder struct {
	*translator
	variable *typed.Symbol
	unknown  []*typed.Symbol // those that no limit may mention, itself included
	careful  bool            // a limit must not look as if it could fail
}

func (b bounder) within(bound []*typed.Symbol) *bounder {
	b.unknown = slices.Concat(b.unknown, bound)
	return &b
}

func (b *bounder) knows(x *typed.Expr) bool {
	return !x.Mentions(b.unknown...) && (!b.careful || !x.Holds(isPartial))
}

// ofProcess gives limits outside which a process can do nothing.
func (b *bounder) ofProcess(p *typed.Process) (found limits) {
	switch {
	case p.Op == read.If && otherwise(p) == nil:
		return b.of(p.Args[0], true, 0).and(b.guardedBy(p))
	case p.Op == read.Sum:
		return b.within(p.Bound).ofProcess(p.Operands[0])
	case p.Op == read.Choice:
		found = b.ofProcess(p.Operands[0])
		for _, operand := range p.Operands[1:] {
			found = found.or(b.ofProcess(operand))
		}
	}
	return found
}

// guardedBy gives the limits beneath a condition, unless they call a map, which may need that condition.
func (b *bounder) guardedBy(p *typed.Process) limits {
	found := b.ofProcess(p.Operands[0])
	if slices.ContainsFunc([]*typed.Expr{found.low, found.high}, func(x *typed.Expr) bool { return x != nil && !isSimple(x) }) {
		return limits{}
	}
	return found
}

// of gives the limits within which x can have this truth.
func (b *bounder) of(x *typed.Expr, truth bool, unfolded int) limits {
	both := func(conjoined bool, left, right limits) limits {
		if conjoined {
			return left.and(right)
		}
		return left.or(right)
	}
	operand := func(i int, truth bool) limits { return b.of(x.Args[i], truth, unfolded) }
	switch {
	case !x.Mentions(b.variable):
	case x.Is("!"):
		return operand(0, !truth)
	case x.Is("&&"), x.Is("||"), x.Is("=>"):
		return both(x.Is("&&") == truth, operand(0, truth != x.Is("=>")), operand(1, truth))
	case x.Is("if"):
		then, other := operand(0, true).and(operand(1, truth)), operand(0, false).and(operand(2, truth))
		if opposite := map[bool]string{true: "false", false: "true"}[truth]; x.Args[2].Is(opposite) {
			return then
		} else if x.Args[1].Is(opposite) {
			return other
		}
		return then.or(other)
	case x.Form == typed.Exists && truth, x.Form == typed.Forall && !truth:
		return b.within(x.Bound).of(x.Args[0], truth, unfolded)
	case x.Is("in") && truth && x.Args[0].Symbol == b.variable && b.knows(x.Args[1]) && !b.isIntensional(x.Args[1], 0):
		return limits{among: x.Args[1:]}
	case x.Form == typed.Builtin && len(x.Args) == 2 && mirrored[x.Op] != "":
		op := x.Op
		if !truth {
			op = negated[op]
		}
		return b.compared(x.Args[0], op, x.Args[1]).and(b.compared(x.Args[1], mirrored[op], x.Args[0]))
	case unfolded < maxUnfoldings:
		if body := b.unfolded(x); body != nil {
			return b.of(body, truth, unfolded+1)
		}
	}
	return limits{}
}

var (
	mirrored = map[string]string{"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
	negated  = map[string]string{"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
)

// compared gives the limits for "x op bound".
func (b *bounder) compared(x *typed.Expr, op string, bound *typed.Expr) (found limits) {
	if !b.knows(bound) {
		return found
	}
	for i, part := range x.Args {
		if x.Is("+") && x.Sort.IsInteger() && b.knows(x.Args[1-i]) {
			return b.compared(part, op, builtin("-", typed.IntSort, bound, x.Args[1-i]))
		}
	}
	if x.Is("-") && len(x.Args) == 2 && x.Sort.IsInteger() && b.knows(x.Args[1]) {
		return b.compared(x.Args[0], op, builtin("+", typed.IntSort, bound, x.Args[1]))
	}
	if x.Symbol == b.variable && op == "==" {
		found.among = []*typed.Expr{builtin(typed.ListOf, &typed.Sort{Kind: typed.List, Parts: []*typed.Sort{x.Sort}}, bound)}
	}
	if !x.Sort.IsInteger() || !bound.Sort.IsInteger() {
		return found
	}
	if strict := int64(2 - len(op)); op == "==" || op[0] == '<' {
		found.high = b.above(x, shifted(bound, -strict))
	}
	if strict := int64(2 - len(op)); (op == "==" || op[0] == '>') && x.Symbol == b.variable {
		found.low = shifted(bound, strict)
	}
	return found
}

// above gives a bound on the variable, given one on x, or nil.
func (b *bounder) above(x, bound *typed.Expr) *typed.Expr {
	switch {
	case x.Symbol == b.variable:
		return bound
	case x.Is("Pos2Nat"), x.Is("Pos2Int"), x.Is("Nat2Int"), x.Is("Nat2Pos"), x.Is("Int2Nat"), x.Is("Int2Pos"), x.Is("succ"):
		return b.above(x.Args[0], bound)
	case x.Is("-") && len(x.Args) == 2 && b.knows(x.Args[1]):
		return b.above(x.Args[0], builtin("+", typed.IntSort, bound, x.Args[1]))
	case !x.Is("+") && !x.Is("*"):
		return nil
	}
	for i, part := range x.Args {
		other := x.Args[1-i].Sort.Kind
		if x.Is("+") && other <= typed.Nat || other == typed.Pos && part.Sort.Kind <= typed.Nat {
			if found := b.above(part, bound); found != nil {
				return found
			}
		}
	}
	return nil
}

// unfolded gives what x stands for, if it is a whr, tests membership in a set that is given by a
// condition, or names a map that has one plain equation. Otherwise it gives nil.
func (t *translator) unfolded(x *typed.Expr) *typed.Expr {
	values := map[*typed.Symbol]*typed.Expr{}
	head, layers := x.Spine()
	switch {
	case x.Form == typed.Where:
		for i, v := range x.Bound {
			values[v] = x.Args[i+1]
		}
		return x.Args[0].With(values)
	case x.Is("in") && t.isIntensional(x.Args[1], 0):
		return t.membership(x.Args[0], x.Args[1])
	case head.Form != typed.Named || head.Symbol.Role != typed.Map || len(head.Symbol.Equations) != 1:
		return nil
	}
	e := head.Symbol.Equations[0]
	_, patterns := e.Left.Spine()
	if e.Condition != nil || len(patterns) != len(layers) {
		return nil
	}
	args := slices.Concat(layers...)
	for i, pattern := range slices.Concat(patterns...) {
		if v := pattern.Symbol; v == nil || v.Role != typed.Variable || values[v] != nil {
			return nil
		}
		values[pattern.Symbol] = args[i]
	}
	return e.Right.With(values)
}
