// Package mcrl2 translates mCRL2 specifications into the text of ordinary declarations, so neither
// engine knows of them.
//
// Package read parses a file, typed resolves its names, and meeting decides what becomes of each
// comm. The text is then written on demand: a process asks for the functions that it calls, and
// those for their sorts. What cannot be translated is thus refused only where it is needed.
package mcrl2

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// Init names the process of a file that is read by itself. No process of the file has that name.
const Init = "init"

// Recognise reports whether a file is an mCRL2 specification, by its name.
func Recognise(name string) bool { return strings.EqualFold(filepath.Ext(name), ".mcrl2") }

// Model is a file, with the names that its init is to have.
type Model struct {
	File *source.File
	As   []string
}

// Options describes what the translation will stand beside.
type Options struct {
	// Whole asks also for the declarations that no init needs, as far as they can be translated.
	Whole bool
	// Shared says that other processes may run beside the models, and use their visible actions.
	Shared bool
	// Labels says that the labels will be compared with those of mCRL2, and so must be spelt as there.
	Labels bool
	// Taken holds the names that are declared elsewhere, and Actions those of them that are actions.
	// A visible action of such a name is that action.
	Taken, Actions map[string]bool
}

// Translation is the text that stands for some models.
type Translation struct {
	Text string
	// SourceNames gives mCRL2's spelling of each action and constructor that has another here.
	SourceNames map[string]string
	Warnings    []source.Error
	Omitted     []source.Error // why each declaration that no init needs was left out

	offsets []int // ascending: where the text of each of the places starts
	places  []source.Place
}

// PlaceAt gives the place in the models from which a byte of the text comes.
func (t *Translation) PlaceAt(offset int) source.Place {
	i, _ := slices.BinarySearch(t.offsets, offset+1)
	return t.places[max(i, 1)-1]
}

// Translate translates models together. They share the sorts that are defined alike, and the
// actions that they show.
func Translate(models []Model, options Options) (_ *Translation, err error) {
	defer limit.Recover(&err)
	specs := make([]*typed.Spec, len(models))
	for i, m := range models {
		specs[i] = typed.Check(read.File(m.File))
	}
	options.Shared = options.Shared || len(models) > 1
	omitted := map[source.Place]source.Error{}
	// A refusal leaves a half-written text, so the work starts again without what was refused.
	for {
		t := newTranslator(models, specs, options, omitted)
		err := limit.Try(t.translate)
		refusal, refused := errors.AsType[*source.Error](err)
		switch {
		case err == nil:
			return t.finished(), nil
		case !refused || t.extra.Text == "":
			return nil, err
		}
		omitted[t.extra.Place] = source.Error{Place: t.extra.Place, Err: fmt.Errorf("%s is left out: at line %d, %w", t.extra.Text, refusal.Place.Line, refusal.Err)}
	}
}

// Import gives the text of a model for a file, whose init gets this name unless it is "". The warnings
// also say what is left out.
func Import(path string, data []byte, name string) (text string, warnings []string, err error) {
	file, err := source.Decode(path, data)
	if err != nil {
		return "", nil, err
	}
	if name = cmp.Or(name, Init); name != legal(name) || slices.Contains(reservedWords, name) {
		return "", nil, fmt.Errorf("%q cannot be the name of a process", name)
	}
	t, err := Translate([]Model{{file, []string{name}}}, Options{Whole: true})
	if err != nil {
		return "", nil, err
	}
	text = fmt.Sprintf("// Translated from %q.\n", filepath.Base(path))
	for _, name := range slices.Sorted(maps.Keys(t.SourceNames)) {
		text += fmt.Sprintf("// %s is called %s there.\n", name, t.SourceNames[name])
	}
	for _, w := range slices.Concat(t.Warnings, t.Omitted) {
		warnings = append(warnings, fmt.Sprintf("%s: warning: %v", w.Place, w.Err))
	}
	return text + t.Text, warnings, nil
}

func refuse(place source.Place, format string, args ...any) {
	limit.Abort(place.Errorf(format, args...))
}
