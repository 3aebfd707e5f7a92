package write

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file writes parts of messages.

// Brief writes an expression, or the start of a long one.
func Brief(store *term.Store, x term.Expr) string {
	return (&Printer{store: store, Loose: true, MaxLength: 80}).Expr(x)
}

// Call writes an event with scalar arguments or, without arguments, a bare action.
func Call(sig *term.Signature, action int, args []int64) string {
	var text textSink
	(&writer{Printer: new(Printer), sink: &text}).scalarCall(sig, TokenAction, sig.Actions[action].Name, sig.Actions[action].Params, args)
	return text.String()
}

// Value writes a value as the user would.
func Value(sig *term.Signature, kind term.Kind, v int64) string {
	switch {
	case kind == term.Bool:
		return fmt.Sprint(v != 0)
	case kind == term.Symbol && v >= 0 && v < int64(len(sig.Symbols)):
		return sig.Symbols[v]
	default:
		return fmt.Sprint(v)
	}
}

// Operator writes an operator on data.
func Operator(op term.ExprOp) string { return exprForms[op].ascii }

// Cycle writes a cycle back to its start, without the middle of a long one.
func Cycle(names []string, arrow string) string {
	const shown = 6 // at either end
	names = append(slices.Clip(names), names[0])
	if omitted := len(names) - 2*shown; omitted > 1 {
		names = slices.Concat(names[:shown], []string{fmt.Sprintf("(%d more)", omitted)}, names[len(names)-shown:])
	}
	return strings.Join(names, arrow)
}
