package write

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Label gives an event as a transition shows it. In a model that comes from mCRL2, that is as mCRL2
// spells it, and otherwise as Event does.
func (p *Printer) Label(e term.Event) string {
	if p.store.Signature().SourceNames == nil || e.IsShadow() || !p.store.IsGround(e) {
		return p.Event(e)
	}
	action, _ := p.store.EventParts(e)
	return p.sourceCall(p.store.Signature().Actions[action].Name, p.store.Arguments(e))
}

func (p *Printer) sourceCall(name string, args []term.Expr) string {
	name = cmp.Or(p.store.Signature().SourceNames[name], name)
	switch texts := lists.Map(args, p.sourceValue); {
	case len(args) == 0:
		return name
	case name != mcrl2.Fraction:
		return name + "(" + strings.Join(texts, ", ") + ")"
	case texts[1] == "1":
		return texts[0]
	default:
		return texts[0] + " / " + texts[1]
	}
}

func (p *Printer) sourceValue(x term.Expr) string {
	sig, n := p.store.Signature(), p.store.ExprNode(x)
	switch p.store.SortOf(p.store.TypeOf(x)).Kind {
	case term.Symbol:
		return p.sourceCall(sig.Symbols[n.Number], nil)
	case term.StructKind:
		return p.sourceCall(sig.Constructors[n.Number].Name, p.store.Items(n.Operands[0]))
	case term.ListKind:
		return "[" + strings.Join(lists.Map(p.store.Elements(x), p.sourceValue), ", ") + "]"
	case term.SetKind:
		return "{" + strings.Join(lists.Map(p.store.Elements(x), p.sourceValue), ", ") + "}"
	case term.BagKind:
		var entries []string
		for elements := p.store.Elements(x); len(elements) > 0; {
			count := slices.IndexFunc(elements, func(other term.Expr) bool { return other != elements[0] })
			if count < 0 {
				count = len(elements)
			}
			entries, elements = append(entries, fmt.Sprintf("%s: %d", p.sourceValue(elements[0]), count)), elements[count:]
		}
		return "{" + cmp.Or(strings.Join(entries, ", "), ":") + "}"
	default:
		return p.Expr(x)
	}
}
