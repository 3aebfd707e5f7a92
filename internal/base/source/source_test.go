package source

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestDecode(t *testing.T) {
	for data, want := range map[string]string{
		"":                              "",
		"a\r\nb\rc\u2028d\x1a":          "a\nb\nc\nd ",
		"\xef\xbb\xbfδ":                 "δ",
		"\xff\xfe\xb4\x03":              "δ",
		"\xfe\xff\x03\xb4":              "δ",
		"\xff\xfe\x00\x00a\x00\x00\x00": "a",
		"a\x00b\x00":                    "ab",
		"caf\xe9 \x96 P\x92":            "café - P'",
		"e\u200b\u0301":                 "é",
		"𝜏 ﬁ （x）″ Ⓢ x₁":                 "τ fi (x)'' Ⓢ x₁",
	} {
		file, err := Decode("f", []byte(data))
		require.NoError(t, err, "%q", data)
		assert.Equal(t, want, file.Text, "%q", data)
	}
	_, err := Decode("f", []byte("\x7fELF\x02\x01\x01\x00\x00\x00\x00"))
	assert.ErrorContains(t, err, "f:1:8: this is a NUL character")
}

func TestCaretStandsUnderItsCharacter(t *testing.T) {
	file := &File{Name: "f", Text: "first\n送\t\x1b x\n" + strings.Repeat("a", 500) + "b" + strings.Repeat("c", 500)}
	require.EqualError(t, Place{file, 2, 5}.Errorf("no"), "f:2:5: no\n    送\t\ufffd x\n      \t  ^")
	lines := strings.Split(Place{file, 3, 501}.Errorf("no").Error(), "\n")
	assert.Equal(t, strings.Index(lines[1], "b"), strings.Index(lines[2], "^"))
	assert.Less(t, len(lines[1]), 200)
}

func TestErrorsAreSortedAndBounded(t *testing.T) {
	var errs Errors
	require.NoError(t, errs.Err())
	file := &File{Name: "f"}
	for line := MaxErrors; line >= 0; line-- {
		errs.Add(Place{file, line, 1}.Errorf("first"))
		errs.Add(Place{file, line, 1}.Errorf("second"))
	}
	lines := strings.Split(errs.Err().Error(), "\n")
	assert.Equal(t, []string{"f:1:1: first", "f:2:1: first"}, lines[:2])
	assert.Equal(t, []string{"and further errors"}, lines[MaxErrors:])
}

func TestSuggest(t *testing.T) {
	known := slices.Values([]string{"send", "sent", "a", "Buffer"})
	for word, want := range map[string]string{"sned": "send", "sen": "send", "A": "a", "bufer": "Buffer"} {
		assert.Equal(t, "; did you mean "+want+"?", Suggest(word, known))
	}
	assert.Empty(t, Suggest("b", known))
	assert.Empty(t, Suggest("receive", known))
}
