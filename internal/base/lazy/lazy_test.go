package lazy

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestARegexpIsCompiledOnceAndOnlyWhenUsed(t *testing.T) {
	word, broken := Regexp(`\w+`), Regexp(`(`)
	assert.Equal(t, "a", word().FindString(" a "))
	assert.Same(t, word(), word())
	assert.Panics(t, func() { broken() })
}
