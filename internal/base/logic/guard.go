package logic

import (
	"sort"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Guard gives a guard that holds exactly in p, and that depends on nothing but that set.
func (l *Logic) Guard(p Pred) term.ID { return l.store.Guard(l.expr(p)) }

// span is an interval of a variable's ranks, and what is left of a Pred there.
type span struct {
	low, high uint64
	rest      Pred
}

// expr splits p on its first variable.
func (l *Logic) expr(p Pred) term.Expr {
	if p <= True {
		return l.leaf(term.ExprBool, int64(p))
	}
	if x, ok := l.exprs[p]; ok {
		return x
	}
	level := l.diagrams.level(p)
	index := sort.Search(len(l.variables), func(i int) bool { return l.variables[i].first+l.variables[i].bits > level })
	spans := l.spans(nil, l.variables[index], p, 0, l.variables[index].bits)
	var rests []Pred
	groups := map[Pred][]span{}
	for _, s := range spans {
		if groups[s.rest] == nil {
			rests = append(rests, s.rest)
		}
		groups[s.rest] = append(groups[s.rest], s)
	}
	// What holds for every value of the variable needs no test of it.
	common := True
	for _, rest := range rests {
		common = l.And(common, rest)
	}
	var options []term.Expr
	for _, rest := range rests {
		if rest == common {
			continue
		}
		option := l.among(index, groups[rest])
		if rest != True {
			option = l.join(term.ExprAnd, option, l.expr(rest))
		}
		options = append(options, option)
	}
	if common != False && groups[common] != nil {
		options = append(options, l.expr(common))
	}
	l.exprs[p] = l.join(term.ExprOr, options...)
	return l.exprs[p]
}

// spans appends the spans of p among the ranks that differ from low in their last few bits alone.
func (l *Logic) spans(dst []span, v variable, p Pred, low uint64, bits int) []span {
	l.meter.Tick()
	if low > v.last {
		return dst
	}
	if l.diagrams.level(p) < v.first+v.bits {
		branches := l.diagrams.branches(p, v.level(bits-1))
		return l.spans(l.spans(dst, v, branches[0], low, bits-1), v, branches[1], low|1<<(bits-1), bits-1)
	}
	high := min(low|(1<<bits-1), v.last)
	if n := len(dst); n > 0 && dst[n-1].rest == p {
		dst[n-1].high = high
		return dst
	}
	return append(dst, span{low, high, p})
}

// among says that a variable lies in one of the spans, which do not cover its sort.
func (l *Logic) among(index int, spans []span) term.Expr {
	v, name := l.variables[index], l.leaf(term.ExprVariable, int64(index))
	if v.Sort.Kind == term.Bool {
		if spans[0].low == 1 {
			return name
		}
		return l.store.Expr(term.ExprNode{Op: term.ExprNot, Operands: [3]term.Expr{name}})
	}
	test := func(op term.ExprOp, rank uint64) term.Expr {
		return l.join(op, name, l.store.Literal(v.Sort.Kind, v.value(rank)))
	}
	if len(spans) == 2 && spans[0].low == 0 && spans[0].high+2 == spans[1].low && spans[1].high == v.last {
		return test(term.ExprUnequal, spans[0].high+1)
	}
	var options []term.Expr
	for _, s := range spans {
		switch {
		case s.low == s.high:
			options = append(options, test(term.ExprEqual, s.low))
		case v.Sort.Kind != term.Int:
			for rank := s.low; rank <= s.high; rank++ {
				options = append(options, test(term.ExprEqual, rank))
			}
		case s.low == 0:
			options = append(options, test(term.ExprLess, s.high+1))
		case s.high == v.last:
			options = append(options, test(term.ExprGreater, s.low-1))
		default:
			options = append(options, l.join(term.ExprAnd, test(term.ExprGreaterEqual, s.low), test(term.ExprLessEqual, s.high)))
		}
	}
	return l.join(term.ExprOr, options...)
}

func (l *Logic) leaf(op term.ExprOp, number int64) term.Expr {
	return l.store.Expr(term.ExprNode{Op: op, Number: number})
}

// join nests the operands to the left.
func (l *Logic) join(op term.ExprOp, operands ...term.Expr) term.Expr {
	x := operands[0]
	for _, y := range operands[1:] {
		x = l.store.Expr(term.ExprNode{Op: op, Operands: [3]term.Expr{x, y}})
	}
	return x
}
