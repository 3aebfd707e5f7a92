package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
)

// ParseLenient is Parse for users' files. It also accepts the tags "printed" and "added", which
// "aptc axioms" shows but the built-in tables leave to be inferred.
func ParseLenient(name string, text []byte) ([]*Law, error) {
	written, err := grammar.ParseLaws(name, text)
	laws := make([]*Law, len(written))
	for i := 0; i < len(laws) && err == nil; i++ {
		w := written[i]
		w.Tags = slices.DeleteFunc(w.Tags, func(tag string) bool { return tag == Printed.String() || tag == Added.String() })
		laws[i], err = compile(w)
	}
	if err != nil {
		return nil, err
	}
	return laws, nil
}
