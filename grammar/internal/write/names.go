package write

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// vocabulary is the names of a Signature that a bound or a built-in name could be mistaken for.
type vocabulary struct {
	data   map[string]bool
	called map[string]bool // functions, constructors and fields
}

func (p *Printer) vocabulary() *vocabulary {
	if p.words != nil {
		return p.words
	}
	sig := p.store.Signature()
	p.words = &vocabulary{map[string]bool{}, map[string]bool{}}
	for _, name := range sig.Symbols {
		p.words.data[name] = true
	}
	for _, v := range sig.Variables {
		p.words.data[v.Name] = true
	}
	for _, c := range sig.Constants {
		p.words.data[c.Name] = true
	}
	for _, f := range sig.Functions {
		p.words.called[f.Name] = true
	}
	for _, c := range sig.Constructors {
		p.words.data[c.Name], p.words.called[c.Name] = len(c.Params) == 0 || p.words.data[c.Name], true
		for _, field := range c.Fields {
			p.words.called[field] = true
		}
	}
	return p.words
}

// unmistakable gives a parameter to bind in place of this one, in a body with these free parameters.
func (w *writer) unmistakable(parameter term.Expr, free []term.Expr) term.Expr {
	return w.unused(parameter, slices.DeleteFunc(slices.Clone(free), func(x term.Expr) bool { return x == parameter }))
}

// unused primes a parameter until neither the others nor any data has its name.
func (w *writer) unused(parameter term.Expr, others []term.Expr) term.Expr {
	for {
		parameter = w.store.Primed(parameter, others)
		name, sort := w.store.ParameterParts(parameter)
		if !w.vocabulary().data[name] {
			return parameter
		}
		parameter = w.store.Parameter(name+"'", sort)
	}
}

// SortMakers names the built-in sorts that have parts.
var SortMakers = map[term.Kind]string{term.ListKind: "List", term.SetKind: "Set", term.BagKind: "Bag", term.MapKind: "Map"}

// unbounded names the infinite sorts of integers, by their least value.
var unbounded = map[int64]string{math.MinInt64: "Int", 0: "Nat", 1: "Pos"}

func (w *writer) sort(s term.Sort) { w.token(TokenSet, w.Sort(s)) }

// Sort gives the text of a sort or a type.
func (p *Printer) Sort(s term.Sort) string {
	sig, parts := p.store.Signature(), func() string { return "(" + strings.Join(lists.Map(s.Parts, p.Sort), ", ") + ")" }
	switch {
	case s.Kind == term.Int && s.NoHigh && s.Name == unbounded[s.Low] && p.declared[s.Name]:
		return "@" + s.Name
	case s.Name != "":
		return s.Name
	case s.Kind == term.Int && s.General:
		return sig.Ranges[s.Index].Name
	case s.Kind == term.Int && s.NoHigh && unbounded[s.Low] != "":
		s.Name = unbounded[s.Low]
		return p.Sort(s)
	case s.Kind == term.Int:
		return fmt.Sprintf("%d..%d", s.Low, s.High)
	case s.Kind == term.Bool:
		return "Bool"
	case s.Kind == term.Symbol:
		return "@Symbol"
	case s.Kind == term.StructKind:
		return sig.Structs[s.Index]
	case s.Kind == term.AbstractKind:
		return sig.Abstracts[s.Index]
	case s.Kind == term.TupleKind && len(s.Parts) == 1:
		return "@tuple" + parts()
	default:
		return SortMakers[s.Kind] + parts()
	}
}
