package logic

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Bounds on one operator of an expression: the values that it takes, and the pairs of its operands'.
const (
	maxValues     = 1 << 14
	maxValuePairs = 1 << 20
)

// outcome is a failure, a number, or a variable plus a number. The last never overflows, and
// spares a wide variable from being taken value by value.
type outcome struct {
	err      error
	variable *variable
	number   int64
}

// piece is the outcome of an expression in some states. Its pieces partition the data states.
type piece struct {
	outcome
	where Pred
}

// partition collects pieces, and joins those with the same outcome.
type partition struct {
	logic  *Logic
	pieces []piece
	index  map[outcome]int
	tried  int // values of operands
}

func (ps *partition) add(o outcome, where Pred) {
	ps.logic.meter.Tick()
	if where == False {
		return
	}
	if i, ok := ps.index[o]; ok {
		ps.pieces[i].where = ps.logic.Or(ps.pieces[i].where, where)
		return
	}
	if len(ps.pieces) > maxValues {
		limit.Abort(errTooLarge)
	}
	ps.index[o] = len(ps.pieces)
	ps.pieces = append(ps.pieces, piece{o, where})
}

func (ps *partition) addAll(pieces []piece, within Pred) {
	for _, p := range pieces {
		ps.add(p.outcome, ps.logic.And(p.where, within))
	}
}

// test gives the states in which x is true, those in which it is false, and its failures.
func (l *Logic) test(x term.Expr) (yes, no Pred, failed []piece) {
	for _, p := range l.value(x) {
		zero := False
		switch {
		case p.err != nil:
			failed = append(failed, p)
			continue
		case p.variable != nil:
			zero = l.compare(*p.variable, p.number, 0)[1]
		case p.number == 0:
			zero = True
		}
		yes, no = l.Or(yes, l.And(p.where, l.Not(zero))), l.Or(no, l.And(p.where, zero))
	}
	return yes, no, failed
}

func (l *Logic) value(x term.Expr) []piece {
	if pieces, ok := l.values[x]; ok {
		return pieces
	}
	out := &partition{logic: l, index: map[outcome]int{}}
	switch n := l.store.ExprNode(x); {
	case n.Op == term.ExprVariable:
		out.add(outcome{variable: &l.variables[n.Number]}, True)
	case n.Op <= term.ExprSymbol:
		out.add(outcome{number: n.Number}, True)
	case !l.store.IsPlain(x) && !l.store.ReadsState(x):
		out.add(l.evaluate(x), True)
	case n.Op.Binds():
		l.binder(out, n)
	case n.Op > term.ExprIf:
		l.strict(out, n)
	case n.Op == term.ExprNot, n.Op == term.ExprAnd, n.Op == term.ExprOr, n.Op == term.ExprIf:
		l.conditional(out, n)
	case n.Op == term.ExprNegate:
		l.arithmetic(out, term.ExprSubtract, []piece{{where: True}}, l.value(n.Operands[0]))
	default:
		l.arithmetic(out, n.Op, l.value(n.Operands[0]), l.value(n.Operands[1]))
	}
	l.values[x] = out.pieces
	return out.pieces
}

// conditional handles the operators that begin by asking whether their first operand is true.
func (l *Logic) conditional(out *partition, n term.ExprNode) {
	yes, no, failed := l.test(n.Operands[0])
	out.addAll(failed, True)
	truthOfSecond := func(within Pred) {
		if within != False {
			yes, no, failed := l.test(n.Operands[1])
			out.addAll(append(failed, piece{outcome{number: 1}, yes}, piece{where: no}), within)
		}
	}
	switch n.Op {
	case term.ExprNot:
		out.add(outcome{number: 0}, yes)
		out.add(outcome{number: 1}, no)
	case term.ExprAnd:
		out.add(outcome{number: 0}, no)
		truthOfSecond(yes)
	case term.ExprOr:
		out.add(outcome{number: 1}, yes)
		truthOfSecond(no)
	default:
		for i, within := range []Pred{yes, no} {
			if within != False {
				out.addAll(l.value(n.Operands[1+i]), within)
			}
		}
	}
}

func (l *Logic) arithmetic(out *partition, op term.ExprOp, left, right []piece) {
	pairs := 0
	var combine func(a, b outcome, where Pred)
	combine = func(a, b outcome, where Pred) {
		if pairs++; pairs > maxValuePairs {
			limit.Abort(errTooLarge)
		}
		switch {
		case where == False:
		case a.err != nil:
			out.add(a, where)
		case b.err != nil:
			out.add(b, where)
		case a.variable == nil && b.variable == nil:
			number, err := op.Apply(a.number, b.number)
			out.add(outcome{err: err, number: number}, where)
		case (a.variable == nil || b.variable == nil) && l.withoutCases(out, op, a, b, where):
		case b.variable == nil || a.variable != nil && a.variable.last < b.variable.last:
			l.cases(a, where, func(a outcome, where Pred) { combine(a, b, where) })
		default:
			l.cases(b, where, func(b outcome, where Pred) { combine(a, b, where) })
		}
	}
	for _, a := range left {
		for _, b := range right {
			combine(a.outcome, b.outcome, l.And(a.where, b.where))
		}
	}
}

// withoutCases combines a number with a variable's outcome if that is a comparison or a shift.
func (l *Logic) withoutCases(out *partition, op term.ExprOp, a, b outcome, where Pred) bool {
	sign := int64(1)
	if a.variable == nil {
		a, b, sign = b, a, -1
	}
	v := *a.variable
	if v.listed != nil {
		equal := l.equal(v, b.number)
		if op == term.ExprUnequal {
			equal = l.Not(equal)
		}
		out.add(outcome{number: 1}, l.And(where, equal))
		out.add(outcome{number: 0}, l.And(where, l.Not(equal)))
		return true
	}
	if op >= term.ExprEqual && op <= term.ExprGreaterEqual {
		for i, states := range l.compare(v, a.number, b.number) {
			truth, _ := op.Apply(sign*int64(i-1), 0)
			out.add(outcome{number: truth}, l.And(where, states))
		}
		return true
	}
	if op != term.ExprAdd && (op != term.ExprSubtract || sign < 0) {
		return false
	}
	offset, err := op.Apply(a.number, b.number)
	_, errLow := op.Apply(v.value(0)+a.number, b.number)
	_, errHigh := op.Apply(v.value(v.last)+a.number, b.number)
	if err != nil || errLow != nil || errHigh != nil {
		return false
	}
	out.add(outcome{variable: a.variable, number: offset}, where)
	return true
}

// cases visits each number that a variable's outcome stands for.
func (l *Logic) cases(o outcome, where Pred, visit func(o outcome, where Pred)) {
	v := *o.variable
	if v.last >= maxValues {
		limit.Abort(errTooLarge)
	}
	for rank := range v.last + 1 {
		visit(outcome{number: v.value(rank) + o.number}, l.And(where, l.equal(v, v.value(rank))))
	}
}
