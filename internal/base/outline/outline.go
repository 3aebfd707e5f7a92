// Package outline holds what the front end tells an editor about a model: where each name is
// declared, and what the checker took each use of it for. There is an outline of any text, whatever
// its errors. No verdict rests on one.
package outline

import (
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Role is what a name is declared as, in the words of a message.
type Role string

// The roles.
const (
	Sort            Role = "a sort"
	Action          Role = "an action"
	Set             Role = "a set"
	Process         Role = "a process"
	Constant        Role = "a constant"
	Value           Role = "a value"
	Variable        Role = "a variable"
	Function        Role = "a function"
	Constructor     Role = "a constructor"
	Field           Role = "a field"
	Parameter       Role = "a parameter"
	ProcessVariable Role = "a process variable"
	Claim           Role = "a claim"
	Block           Role = "a block"
	Keyword         Role = "a keyword"
)

// Symbol is a name where it is declared. One that is built in has no place. One that the front end
// makes up has the place of its cause, such as the name of a block.
type Symbol struct {
	syntax.Name
	Role Role
}

// Use is a place that refers to a symbol. The name is not written there if the front end made up the use.
type Use struct {
	Place  syntax.Place
	Symbol Symbol
}

// Probe is a name that no model has. Where it is written, the Outline gets an Offer.
const Probe = "ǀprobeǀ"

// Offer is what could stand in the place of the Probe.
type Offer struct {
	Symbols []Symbol
	Laws    bool // any law may too
}

// Outline describes a file and all that it imports.
type Outline struct {
	Theory  term.Theory
	Symbols []Symbol          // the declared names that all the model may use, the claims and the blocks: by place, and there a block first
	Details map[Symbol]string // the sort of a parameter, and the value of a constant
	Uses    []Use             // each once, the declarations among them
	Laws    []syntax.Name     // the citations that name no earlier claim
	Spans   []syntax.Span     // of the declarations
	Imports []Import
	Offer   *Offer // nil if the checker never met the Probe
}

// Import is a path as it is written, with the name of the file that it leads to.
type Import struct {
	Path syntax.Name
	File string
}
