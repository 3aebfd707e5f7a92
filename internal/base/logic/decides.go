package logic

import (
	"errors"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Decides reports whether Of is the way to the meaning of a guard: it is not open, and each variable
// that it reads is a finite scalar or has few values. A guard that is not plain must also be small
// enough and fail in no data state, as m[k] does where the map lacks the key. For a plain one, Of
// reports those faults.
func (l *Logic) Decides(guard term.ID) bool {
	decided, known := l.decided[guard]
	if !known {
		x := l.store.GuardExpr(guard)
		decided = l.obstacle(x) == nil && (l.store.IsPlain(x) || l.isTotal(x))
		l.decided[guard] = decided
	}
	return decided
}

func (l *Logic) isTotal(x term.Expr) bool {
	var failed []piece
	err := limit.Try(func() { _, _, failed = l.test(x) })
	if err != nil && !errors.Is(err, errTooLarge) {
		limit.Abort(err)
	}
	return err == nil && len(failed) == 0
}

// obstacle says why x has no diagram, if the reason shows in how it is written.
func (l *Logic) obstacle(x term.Expr) error {
	if l.store.IsOpen(x) {
		return limit.Reachedf("a guard depends on a parameter or a constant that has no value")
	}
	seen := map[term.Expr]bool{}
	for stack := []term.Expr{x}; len(stack) > 0; {
		x, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if seen[x] || !l.store.ReadsState(x) {
			continue
		}
		n := l.store.ExprNode(x)
		if n.Op == term.ExprVariable && !l.variables[n.Number].ranked {
			v := l.variables[n.Number]
			return limit.Reachedf("a guard outside run reads %s, whose sort %s has too many values to try; put the process beneath run", v.Name, v.Sort.Name)
		}
		seen[x], stack = true, append(stack, n.Operands[:n.Op.Arity()]...)
	}
	return nil
}
