package logic

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file handles the operators that are not plain, by taking their operands value by value.

func (l *Logic) evaluate(x term.Expr) outcome {
	number, err := l.store.Eval(x, nil)
	return outcome{err: err, number: number}
}

// each visits the values that x takes within some states. Its failures go to out.
func (l *Logic) each(out *partition, x term.Expr, within Pred, visit func(value term.Expr, where Pred)) {
	kind := l.store.SortOf(l.store.TypeOf(x)).Kind
	one := func(o outcome, where Pred) {
		if out.tried++; out.tried > maxValuePairs {
			limit.Abort(errTooLarge)
		}
		if where != False {
			visit(l.store.Literal(kind, o.number), where)
		}
	}
	for _, p := range l.value(x) {
		switch where := l.And(p.where, within); {
		case p.err != nil:
			out.add(p.outcome, where)
		case p.variable != nil && where != False:
			l.cases(p.outcome, where, one)
		default:
			one(p.outcome, where)
		}
	}
}

// strict handles an operator that reads all its operands.
func (l *Logic) strict(out *partition, n term.ExprNode) {
	var fill func(i int, spelt term.ExprNode, within Pred)
	fill = func(i int, spelt term.ExprNode, within Pred) {
		if i == n.Op.Arity() {
			out.add(l.evaluate(l.store.Expr(spelt)), within)
			return
		}
		l.each(out, n.Operands[i], within, func(value term.Expr, where Pred) {
			spelt.Operands[i] = value
			fill(i+1, spelt, where)
		})
	}
	fill(0, n, True)
}

// binder writes out the instances of its body, for each list over which it may range.
func (l *Logic) binder(out *partition, n term.ExprNode) {
	op, none := term.ExprAnd, term.True
	switch n.Op {
	case term.ExprExists:
		op, none = term.ExprOr, term.False
	case term.ExprEach:
		op, none = term.ExprAppend, l.store.List(l.store.TypeOf(n.Operands[2]))
	default:
	}
	l.each(out, n.Operands[1], True, func(list term.Expr, where Pred) {
		instances := []term.Expr{none}
		for _, element := range l.store.Elements(list) {
			if len(instances) > maxValues {
				limit.Abort(errTooLarge)
			}
			instances = append(instances, l.store.SubstituteIn(n.Operands[2], map[term.Expr]term.Expr{n.Operands[0]: element}))
		}
		out.addAll(l.value(l.join(op, instances...)), where)
	})
}
