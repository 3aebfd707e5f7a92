package aut

import (
	"bytes"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
)

var headerStart = regexp.MustCompile(`^\s*des\s*\(`)

// Recognise tells a transition system from a model, and gives a reader of the whole file again.
// A system starts with "des (", as no model can. So that Read may say what is wrong with a damaged
// one, a file named .aut counts too, unless it has the semicolon of a model.
func Recognise(name string, in io.Reader) (isSystem bool, whole io.Reader) {
	var seen bytes.Buffer
	in = io.MultiReader(in) // it stays at its end, where a terminal would wait for more
	whole = io.MultiReader(&seen, in)
	lines := source.NewLines(name, io.TeeReader(io.LimitReader(in, source.MaxSize), &seen))
	line, more := lines.Next()
	for more && strings.TrimSpace(line) == "" {
		line, more = lines.Next()
	}
	if isSystem = headerStart.MatchString(line); isSystem || !strings.EqualFold(filepath.Ext(name), ".aut") {
		return isSystem, whole
	}
	for more && !strings.Contains(line, ";") {
		line, more = lines.Next()
	}
	return !more, whole
}
