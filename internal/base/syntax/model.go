// Package syntax holds models and law files as they are written: plain trees in which no name is
// resolved yet. A new declaration is a rule in grammar/Aptc.g4, a field of Model here, and a case
// in the reader.
package syntax

import (
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Place is where something is written. It prints as file:line:column, and Errorf blames it.
type Place = source.Place

// Name is a name at one place.
type Name struct {
	Text  string
	Place Place
}

// Model is the declarations of a file, each kind in the order of the text.
type Model struct {
	Theories  []Name
	Constants []Definition
	Sorts     []SortDecl
	Actions   []ActionDecl
	Comms     []Comm
	Sets      []SetDecl
	Procs     []ProcDecl
	Variables []VarDecl
	Effects   []Effect
	Mailboxes []Mailbox
	Conflicts []Pair
	Races     []Pair
	Orders    []Pair
	Claims    []Claim
	Imports   []Import
	Blocks    []Block
}

// Include adds the declarations and claims of another model, but not its imports and blocks.
func (m *Model) Include(other *Model) {
	m.Theories = append(m.Theories, other.Theories...)
	m.Constants = append(m.Constants, other.Constants...)
	m.Sorts = append(m.Sorts, other.Sorts...)
	m.Actions = append(m.Actions, other.Actions...)
	m.Comms = append(m.Comms, other.Comms...)
	m.Sets = append(m.Sets, other.Sets...)
	m.Procs = append(m.Procs, other.Procs...)
	m.Variables = append(m.Variables, other.Variables...)
	m.Effects = append(m.Effects, other.Effects...)
	m.Mailboxes = append(m.Mailboxes, other.Mailboxes...)
	m.Conflicts = append(m.Conflicts, other.Conflicts...)
	m.Races = append(m.Races, other.Races...)
	m.Orders = append(m.Orders, other.Orders...)
	m.Claims = append(m.Claims, other.Claims...)
}

// Import names a file. A transition system is imported As a process.
type Import struct {
	Path Name
	As   *Name
}

// Block is "Keyword Name { Text }", in a notation that is defined elsewhere.
type Block struct {
	Keyword, Name Name
	Text          string
	Start         Place // of the Text
}

// Definition gives a name a value: a constant, or an assignment to a variable.
type Definition struct {
	Name  Name
	Value *Expr
}

// SortDecl names a Domain or, where that is nil, lists its Values.
type SortDecl struct {
	Name   Name
	Values []Name
	Domain *Domain
}

// Domain is the range "Low..High" or, where High is nil, the sort that Low should name.
type Domain struct{ Low, High *Expr }

// Binding is "Name: Domain".
type Binding struct {
	Name   Name
	Domain Domain
}

// ActionDecl declares an action.
type ActionDecl struct {
	Name   Name
	Params []Domain
}

// Comm is "Left | Right -> Result".
type Comm struct{ Left, Right, Result Name }

// SetDecl names a set of events.
type SetDecl struct {
	Name Name
	Set  Set
}

// ProcDecl defines a process.
type ProcDecl struct {
	Name   Name
	Params []Binding
	Body   *Term
}

// VarDecl declares a variable of the data state.
type VarDecl struct {
	Binding
	Initial *Expr
}

// Effect is what an action's events assign. Params is empty, or names every argument.
type Effect struct {
	Action      Name
	Params      []Name
	Assignments []Definition
}

// Mailbox is "Send <= Receive".
type Mailbox struct{ Send, Receive Name }

// Pair relates two events, or all the events of an action that is written bare.
type Pair struct{ Left, Right *Call }

// ClaimKind is the keyword of a claim.
type ClaimKind uint8

// The kinds of claim.
const (
	Prove ClaimKind = iota
	Refute
	Derive
)

// Claim is a chain of equations that starts at First. Only a derivation has several links.
type Claim struct {
	Name      Name
	Kind      ClaimKind
	Variables []Name
	First     *Term
	Links     []Link
}

// Link relates the term before it to Term.
type Link struct {
	Relation term.Relation
	Cites    []Name
	Term     *Term
	Place    Place // of the relation
}
