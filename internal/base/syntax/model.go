// Package syntax holds models and law files as they are written: plain trees in which no name is
// resolved yet. A new declaration is a rule in grammar/Aptc.g4, a field of Model here, and a case
// in the reader.
package syntax

import (
	"strings"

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

// TheoryDecl chooses a theory. With Only, nothing may override it.
type TheoryDecl struct {
	Name
	Only bool
}

// DeclarationKeywords open a declaration that is neither an import nor a block.
var DeclarationKeywords = strings.Fields(
	"theory const sort fun act comm set proc var effect mailbox conflict race order prove refute derive")

// Model is the declarations of a file, each kind in the order of the text.
type Model struct {
	Theories  []TheoryDecl
	Constants []ConstDecl
	Functions []FunDecl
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

	DefersErrors bool
	Spans        []Span // of all those, where an outline is made
}

// Span is the text from Start up to End.
type Span struct{ Start, End Place }

// Include adds the declarations and claims of another model, but not its imports and blocks.
func (m *Model) Include(other *Model) {
	m.DefersErrors = m.DefersErrors || other.DefersErrors
	m.Theories = append(m.Theories, other.Theories...)
	m.Constants = append(m.Constants, other.Constants...)
	m.Functions = append(m.Functions, other.Functions...)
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
	m.Spans = append(m.Spans, other.Spans...)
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

// ConstDecl declares a constant. It has a Sort, a Value or both, and without a Value it is general.
type ConstDecl struct {
	Name               Name
	Sort, Value, Where *Expr
}

// FunDecl defines a function.
type FunDecl struct {
	Name         Name
	Params       []Binding
	Result, Body *Expr
}

// Definition assigns to a variable or, where there are Keys, to one entry of it.
type Definition struct {
	Name  Name
	Keys  []*Expr
	Value *Expr
}

// SortDecl is Abstract, names a Domain, has Variants, or else lists its Values.
type SortDecl struct {
	Name     Name
	Abstract bool
	Domain   *Expr
	Variants []Variant
	Values   []Name
}

// Variant is a constructor. The name of a field may be empty.
type Variant struct {
	Name   Name
	Fields []Binding
}

// Binding is "Name: Domain", where the Domain is a sort or a range.
type Binding struct {
	Name   Name
	Domain *Expr
}

// ActionDecl declares an action.
type ActionDecl struct {
	Name   Name
	Params []*Expr
}

// Comm is "Party | Party -> Result", with two or more parties.
type Comm struct {
	Parties []Name
	Result  Name
}

// SetDecl names a set of events.
type SetDecl struct {
	Name Name
	Set  *Set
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

// Mailbox is "Send <= Receive", perhaps with "ordered" and "bound Bound".
type Mailbox struct {
	Send, Receive Name
	Ordered       bool
	Bound         *Expr
}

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
	Variables []Binding // one without a Domain is a process
	Where     *Expr
	First     *Term
	Links     []Link
	Measure   []*Expr
	Together  []Name

	Property term.Property // of a question, whose one link is the equation that grammar.Claim.Question describes
	Never    *Set          // that link then has no Term
}

// Link relates the term before it to Term.
type Link struct {
	Relation term.Relation
	Cites    []Name
	Solution []Solution
	Term     *Term
	Place    Place // of the relation
}

// Solution is "Call := Term", in the parentheses after a cited name.
type Solution struct {
	Call *Call
	Term *Term
}
