package render

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// LaTeX keeps the first of two definitions, and says nothing.
func TestNoTwoOperatorsShareAMacro(t *testing.T) {
	defined := map[string]bool{}
	for line := range strings.Lines(operatorMacros) {
		if words := controlWord().FindAllString(line, 2); len(words) == 2 {
			assert.False(t, defined[words[1]], words[1])
			defined[words[1]] = true
		}
	}
	assert.NotEmpty(t, defined)
}
