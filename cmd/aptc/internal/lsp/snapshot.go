package lsp

import (
	"context"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/driver"
)

// snapshot is all the files at one moment. It reads and outlines each when that is first asked for.
type snapshot struct {
	folder  string           // of the workspace, or ""
	open    map[string]*file // by URI
	overlay overlay

	mu    sync.Mutex
	named map[string]*file // by each name that has been asked for, and by real path
	views map[*file]func() *view
}

func newSnapshot(folder string, open map[string]*file) *snapshot {
	s := &snapshot{folder: folder, open: open, overlay: overlay{}, named: map[string]*file{}, views: map[*file]func() *view{}}
	for _, f := range open {
		path := realPath(f.name)
		s.overlay[path], s.named[path] = f.content, f
	}
	for _, f := range open {
		s.named[f.name] = f
	}
	return s
}

// with gives the snapshot in which the editor holds this file under a URI, or none if it is nil.
func (s *snapshot) with(uri string, f *file) *snapshot {
	open := maps.Clone(s.open)
	if open[uri] = f; f == nil {
		delete(open, uri)
	}
	return newSnapshot(s.folder, open)
}

// file gives the file that the front end knows by this name.
func (s *snapshot) file(name string) *file {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.named[name] == nil {
		path := realPath(name)
		if s.named[path] == nil {
			s.named[path] = readFile(name)
		}
		s.named[name] = s.named[path]
	}
	return s.named[name]
}

func (s *snapshot) outline(name, content string) *outline.Outline {
	return driver.Outline(name, []byte(content), s.overlay.options(name, func(string) {}))
}

func (s *snapshot) view(f *file) *view {
	s.mu.Lock()
	made := s.views[f]
	if made == nil {
		made = sync.OnceValue(func() *view { return newView(s, f) })
		s.views[f] = made
	}
	s.mu.Unlock()
	return made()
}

// models gives the open files, and the models in the workspace's folder whose text passes a test.
func (s *snapshot) models(ctx context.Context, wanted func(content string) bool) []*file {
	const mostEntries = 20_000
	found, entries := slices.Collect(maps.Values(s.open)), 0
	_ = filepath.WalkDir(s.folder, func(path string, entry fs.DirEntry, err error) error {
		switch entries++; {
		case entries > mostEntries, ctx.Err() != nil:
			return fs.SkipAll
		case err != nil:
		case entry.IsDir() && path != s.folder && (entry.Name()[0] == '.' || entry.Name() == "node_modules"):
			return fs.SkipDir
		case !entry.IsDir() && filepath.Ext(path) == ".aptc":
			if f := s.file(path); wanted(f.content) {
				found = append(found, f)
			}
		}
		return nil
	})
	slices.SortFunc(found, func(a, b *file) int { return strings.Compare(a.uri, b.uri) })
	return slices.Compact(found)
}
