package gather

import (
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// An imported transition system Sys is two processes: Sys_state(n) for each state, and Sys for the
// initial one. The body of the first is a choice whose operands are the labels, each checked once,
// with a table that says which of them an instance has.

// System is a transition system with the name of its process.
type System struct {
	*aut.System
	Name syntax.Name
}

// StateName names the process for its states.
func (s System) StateName() syntax.Name {
	return syntax.Name{Text: s.Name.Text + "_state", Place: s.Name.Place}
}

// declarations gives the two processes. The checker replaces the body of the second.
func (s System) declarations() []syntax.ProcDecl {
	place := s.Name.Place
	number := func(n uint32) *syntax.Expr { return &syntax.Expr{Op: term.ExprInt, Number: int64(n), Place: place} }
	initial := &syntax.Call{Name: s.StateName(), Args: []*syntax.Expr{number(s.Initial)}}
	states := &syntax.Expr{Op: term.ExprRange, Operands: []*syntax.Expr{number(0), number(s.States - 1)}, Place: place}
	state := syntax.Binding{Name: syntax.Name{Text: "n", Place: place}, Domain: states}
	return []syntax.ProcDecl{
		{Name: s.Name, Body: &syntax.Term{Op: term.Name, Call: initial, Place: place}},
		{Name: s.StateName(), Params: []syntax.Binding{state}, Body: &syntax.Term{Op: term.Delta, Place: place}},
	}
}
