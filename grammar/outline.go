package grammar

import (
	"github.com/aptc-prover/aptc/grammar/internal/check"
	"github.com/aptc-prover/aptc/grammar/internal/gather"
	"github.com/aptc-prover/aptc/internal/base/outline"
)

// Outline tells aptc's language server what the names of a model refer to. It reads the text as Load
// does, but guesses at a declaration that does not parse, and passes over every error.
func Outline(name string, data []byte, opts Options) *outline.Outline {
	reading := opts.reading()
	reading.Mend = true
	in, _ := gather.Model(name, data, reading)
	return check.Outline(in, opts.Defines, opts.Theory)
}
