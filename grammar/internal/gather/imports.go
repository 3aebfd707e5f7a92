package gather

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/read"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
)

// MaxImports bounds the files that a model imports, directly or not.
const MaxImports = 1_000

// loader reads a file and all that it imports.
type loader struct {
	opts    Options
	texts   read.Texts
	room    int     // the bytes that may still be read
	path    []*part // the files being read; each imports the next
	parts   []*part // the files that have been read, each after those that it imports
	systems []System
	links   []outline.Import
	errs    source.Errors
}

// part is one file of a model.
type part struct {
	name   string      // for messages
	path   string      // not cleaned, since ".." after a symbolic link is for the system to resolve
	info   fs.FileInfo // nil for the first file, which the caller has read
	model  *syntax.Model
	system *aut.System

	specification *mcrl2.Model
}

// is asks the system where it knows the file, so that links lead to one part, and else goes by name.
func (p *part) is(other *part) bool {
	if onDisk := os.SameFile(other.info, other.info); onDisk {
		return os.SameFile(p.info, other.info)
	}
	return p.name == filepath.Clean(other.name)
}

// gatherFiles gives the declarations of a file and of its imports as one model, with the claims of that
// file alone.
func gatherFiles(name string, data []byte, opts Options) (in Input, err error) {
	l := &loader{opts: opts, room: source.MaxSize - len(data), texts: read.Texts{Notations: map[string]bool{}, Mend: opts.Mend}}
	for keyword := range opts.Notations {
		l.texts.Notations[keyword] = true
	}
	root := &part{name: name, path: name}
	if err := l.parse(root, data); err != nil && !opts.Mend {
		return in, err
	}
	if l.errs.Err() == nil || opts.Mend {
		in.Translation, err = l.translateSpecifications()
		l.errs.Add(err)
		l.translateBlocks()
	}
	in.Model, in.Systems, in.Links = l.merged(), l.systems, l.links
	if root.model != nil {
		in.Claims, in.Blocks = root.model.Claims, root.model.Blocks
	}
	for _, p := range l.parts[:len(l.parts)-1] {
		in.Imported = append(in.Imported, p.path)
	}
	return in, l.errs.Err()
}

func (l *loader) merged() *syntax.Model {
	whole := new(syntax.Model)
	for _, p := range l.parts {
		if p.model != nil {
			whole.Include(p.model)
		}
	}
	return whole
}

// parse gives the errors of the file itself, and records those of its imports.
func (l *loader) parse(p *part, data []byte) error {
	file, err := source.Decode(p.name, data)
	if err == nil && mcrl2.Recognise(p.name) {
		p.model, p.specification = new(syntax.Model), &mcrl2.Model{File: file}
		if len(l.path) == 0 {
			p.specification.As = []string{mcrl2.Init}
		}
	} else if err == nil {
		p.model, err = l.texts.Model(file)
	}
	if err == nil || l.opts.Mend && p.model != nil {
		l.path = append(l.path, p)
		for _, d := range p.model.Imports {
			if !l.errs.Full() {
				l.errs.Add(l.follow(p, d))
			}
		}
		if start := source.StartOf(l.opts.Beside); len(l.path) == 1 && l.opts.Beside != "" {
			l.errs.Add(l.open(l.opts.Beside, syntax.Import{Path: syntax.Name{Text: l.opts.Beside, Place: start}, As: &syntax.Name{Text: Beside, Place: start}}))
		}
		l.path, file.Rank = l.path[:len(l.path)-1], len(l.parts)
	}
	l.parts = append(l.parts, p)
	return err
}

func (l *loader) follow(importer *part, d syntax.Import) error {
	if err := l.checkImport(d); err != nil {
		return err
	}
	directory, _ := filepath.Split(importer.path)
	return l.open(directory+filepath.FromSlash(strings.ReplaceAll(d.Path.Text, `\`, "/")), d)
}

// open reads the file of an import.
func (l *loader) open(path string, d syntax.Import) error {
	p := &part{path: path, name: filepath.Clean(path)}
	l.links = append(l.links, outline.Import{Path: d.Path, File: p.name})
	unreadable := func(err error) error { return d.Path.Place.Errorf("cannot import %q: %w", p.name, source.Cause(err)) }
	file, err := l.opts.Open(p.path)
	if err != nil {
		return unreadable(err)
	}
	defer func() { _ = file.Close() }()
	if p.info, err = file.Stat(); err != nil {
		return unreadable(err)
	} else if !p.info.Mode().IsRegular() {
		return unreadable(source.ErrIrregular)
	}
	if i := slices.IndexFunc(l.path, p.is); i >= 0 && l.path[i].specification != nil {
		return l.nameSystem(l.path[i], d)
	} else if i >= 0 {
		names := lists.Map(l.path[i:], func(p *part) string { return p.name })
		return d.Path.Place.Errorf("the imports form a cycle: %s", write.Cycle(names, " -> "))
	}
	if i := slices.IndexFunc(l.parts, p.is); i >= 0 {
		return l.nameSystem(l.parts[i], d)
	}
	if len(l.parts)+len(l.path) > MaxImports {
		return unreadable(fmt.Errorf("the model has more imports than the limit of %d", MaxImports))
	}
	data, err := io.ReadAll(io.LimitReader(file, int64(max(l.room, 0))+1))
	if l.room -= len(data); err != nil {
		return unreadable(err)
	} else if l.room < 0 {
		return unreadable(fmt.Errorf("together the files are larger than the limit of %d MiB", source.MaxSize>>20))
	}
	switch isSystem, _ := aut.Recognise(p.name, bytes.NewReader(data)); {
	case mcrl2.Recognise(p.name):
		if err := l.parse(p, data); err != nil {
			return err
		}
		return l.nameSystem(p, d)
	case d.As == nil && isSystem:
		return d.Path.Place.Errorf("a transition system needs a name: import %q as Sys;", d.Path.Text)
	case d.As == nil:
		return l.parse(p, data)
	case !isSystem && strings.EqualFold(filepath.Ext(p.name), ".aptc"):
		return d.As.Place.Errorf("only a transition system takes a name, and the init of an mCRL2 file; a model's declarations keep theirs: import %q;", d.Path.Text)
	}
	l.parts = append(l.parts, p)
	if p.system, err = aut.Read(p.name, bytes.NewReader(data), limit.NewMeter(context.Background(), 0, nil)); err != nil {
		return err
	}
	return l.nameSystem(p, d)
}

func (l *loader) checkImport(d syntax.Import) error {
	path, place := d.Path.Text, d.Path.Place
	switch {
	case l.opts.Open == nil:
		return place.Errorf("imports are not allowed here")
	case path == "":
		return place.Errorf("the path is empty")
	case path[0] == '/', path[0] == '\\', strings.HasPrefix(path[1:], `:\`), strings.HasPrefix(path[1:], ":/"):
		return place.Errorf("this path is absolute; write it relative to the importing file")
	default:
		return nil
	}
}

// nameSystem declares the process that the import names, if it names one.
func (l *loader) nameSystem(p *part, d syntax.Import) error {
	switch {
	case p.specification != nil && d.As == nil:
		return d.Path.Place.Errorf("the init of an mCRL2 file needs a name: import %q as Sys;", d.Path.Text)
	case p.specification != nil:
		if !slices.Contains(p.specification.As, d.As.Text) {
			p.specification.As = append(p.specification.As, d.As.Text)
		}
	case d.As == nil && p.system != nil, d.As != nil && p.model != nil:
		return d.Path.Place.Errorf("%s is imported both as a model and as a transition system", p.name)
	case p.system != nil && !slices.ContainsFunc(l.systems, func(s System) bool { return s.System == p.system && s.Name.Text == d.As.Text }):
		l.systems = append(l.systems, System{p.system, *d.As})
	}
	return nil
}
