package grammar_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/aptc-prover/aptc/grammar"
)

func TestABadQuestionIsExplained(t *testing.T) {
	for claims, want := range map[string]string{
		"prove p: a is safe;":         "m.aptc:1:22: expected deadlockfree or divergencefree, found 'safe'",
		"prove p: a is;":              "expected deadlockfree or divergencefree, found ';'",
		"prove p: a;":                 "expected '=', '==', 'is', 'refines' or 'never'",
		"prove p: a never;":           "expected a set of events",
		"prove p: a never {b};":       "m.aptc:1:26: ",
		"prove p: a refines;":         "expected a process",
		"derive p: a refines [A1] a;": "expected '=' or '=='",
		"prove p: a = a by together q; prove q: a refines a;": "only equations can be proved together",
	} {
		_, err := grammar.Load("m.aptc", []byte("act a; "+claims), grammar.Options{})
		assert.ErrorContains(t, err, want, claims)
	}
}
