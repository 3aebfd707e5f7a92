// Package examples holds the example models, so that an installed aptc has them too. It is exported
// only for the command.
package examples

import (
	"embed"
	"io/fs"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

//go:embed *
var files embed.FS

// Example is one file of this folder or of one below it.
type Example struct {
	Name    string `json:"name"`    // its path, without the extension if that is .aptc
	Path    string `json:"path"`    // with slashes
	Summary string `json:"summary"` // the first sentence of its first comment
	Text    string `json:"-"`
}

// All gives the examples, those of each folder before those below it.
func All() []Example { return folder(".") }

func folder(dir string) (own []Example) {
	var below []Example
	entries, _ := files.ReadDir(dir) // what is embedded can be read
	for _, entry := range entries {
		name := path.Join(dir, entry.Name())
		switch {
		case entry.Name() == "testdata", path.Ext(name) == ".go":
		case entry.IsDir():
			below = append(below, folder(name)...)
		default:
			text, _ := files.ReadFile(name)
			own = append(own, Example{strings.TrimSuffix(name, ".aptc"), name, summary(string(text)), string(text)})
		}
	}
	return slices.Concat(own, below)
}

// Open opens an example by a path that an import has put together.
func Open(name string) (fs.File, error) { return files.Open(path.Clean(filepath.ToSlash(name))) }

func summary(text string) string {
	firstComment := regexp.MustCompile(`(?m)(?:^(?://|%).*\n)+|(?s:<!--.*?-->)`)
	commentMark := regexp.MustCompile(`(?m)^(?://|%)|<!--|-->`)
	words := strings.Fields(commentMark.ReplaceAllString(firstComment.FindString(text), ""))
	if end := slices.IndexFunc(words, func(word string) bool { return strings.HasSuffix(word, ".") }); end >= 0 {
		words = words[:end+1]
	}
	return strings.Join(words, " ")
}
