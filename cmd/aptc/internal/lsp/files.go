package lsp

import (
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/driver"
)

// file is one version of a text, from the editor or from the disk. It never changes.
type file struct {
	uri     string
	name    string // what the front end calls it: its path, or the URI if it has none
	version int
	content string
	text    func() *text
}

func newFile(d textDocument) *file {
	return &file{d.URI, nameOf(d.URI), d.Version, d.Text, sync.OnceValue(func() *text { return newText(d.Text) })}
}

// readFile gives a file that the editor has not opened. One that cannot be read is empty.
func readFile(path string) *file {
	data, _ := driver.File{Name: path, Open: func() (io.ReadCloser, error) { return source.OpenRegular(path) }}.Read()
	content, _ := source.AsWritten(data)
	return newFile(textDocument{URI: uriOf(path), Text: content})
}

func nameOf(uri string) string {
	u, err := url.Parse(uri)
	if err != nil || u.Scheme != "file" || u.Path == "" {
		return uri
	}
	path := u.Path
	if filepath.VolumeName(path[1:]) != "" { // "/c:/models", on Windows
		path = path[1:]
	} else if u.Host != "" && u.Host != "localhost" {
		path = "//" + u.Host + path
	}
	return filepath.Clean(filepath.FromSlash(path))
}

func uriOf(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// realPath gives the one name of a file that links lead to, as far as the disk has it.
func realPath(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if parent := filepath.Dir(path); filepath.IsAbs(path) && parent != path {
		return filepath.Join(realPath(parent), filepath.Base(path))
	}
	return path
}

// overlay holds the texts of the editor by their real paths. They hide what is on the disk.
type overlay map[string]string

// options lets a model read its imports through the overlay, and tells seen of each real path.
// A text that has no path has no imports.
func (o overlay) options(name string, seen func(path string)) grammar.Options {
	if !filepath.IsAbs(name) {
		return grammar.Options{}
	}
	return grammar.Options{Open: func(path string) (fs.File, error) {
		resolved := realPath(path)
		seen(resolved)
		if content, open := o[resolved]; open {
			return unsaved{strings.NewReader(content), resolved}, nil
		}
		return source.OpenRegular(path)
	}}
}

// unsaved is a text of the editor as an fs.File, and as its fs.FileInfo.
type unsaved struct {
	*strings.Reader
	path string
}

// Stat prefers what the disk says, by which the front end knows a file that it reaches twice.
func (u unsaved) Stat() (fs.FileInfo, error) {
	if info, err := os.Stat(u.path); err == nil {
		return info, nil
	}
	return u, nil
}

func (u unsaved) Name() string     { return filepath.Base(u.path) }
func (unsaved) Close() error       { return nil }
func (unsaved) Mode() fs.FileMode  { return 0o444 }
func (unsaved) ModTime() time.Time { return time.Time{} }
func (unsaved) IsDir() bool        { return false }
func (unsaved) Sys() any           { return nil }
