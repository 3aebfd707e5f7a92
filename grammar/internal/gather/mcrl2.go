package gather

import (
	"errors"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
)

// translateSpecifications adds what the mCRL2 files stand for to the first of them.
func (l *loader) translateSpecifications() (*mcrl2.Translation, error) {
	var models []mcrl2.Model
	var first *part
	root := len(l.parts) - 1 // its names come first
	for _, p := range slices.Concat(l.parts[root:], l.parts[:root]) {
		if p.specification != nil && p.specification.As != nil {
			if models = append(models, *p.specification); first == nil {
				first = p
			}
		}
	}
	if first == nil {
		return nil, nil
	}
	hosted := l.parts[root].specification == nil
	options := declaredNames(l.merged(), l.systems)
	options.Shared, options.Whole = hosted || len(l.parts) > 1, hosted || !onlyAboutInit(l.opts.Term+" "+l.opts.Equation)
	options.Labels = !hosted && l.opts.Term == mcrl2.Init
	translation, err := mcrl2.Translate(models, options)
	if err != nil {
		return nil, err
	}
	if l.room -= len(translation.Text); l.room < 0 {
		return nil, first.specification.File.Start().Errorf("the translation of this file is larger than the limit of %d MiB", source.MaxSize>>20)
	}
	first.model, err = l.texts.Translation(&source.File{Text: translation.Text}, translation.PlaceAt)
	if placed, ok := errors.AsType[*source.Error](err); ok {
		return nil, placed.Place.Errorf("in the translation of this: %w", placed.Err)
	}
	return translation, err
}

// onlyAboutInit reports whether a term or a claim plainly needs nothing of the files but their processes.
func onlyAboutInit(text string) bool {
	plain := []string{mcrl2.Init, Beside, "=", "==", ".", "tau", "is", "refines", "deadlockfree", "divergencefree"}
	return !slices.ContainsFunc(strings.Fields(text), func(word string) bool { return !slices.Contains(plain, word) })
}

func declaredNames(m *syntax.Model, systems []System) mcrl2.Options {
	options := mcrl2.Options{Taken: map[string]bool{}, Actions: map[string]bool{}}
	take := func(names ...syntax.Name) {
		for _, name := range names {
			options.Taken[name.Text] = true
		}
	}
	for _, d := range m.Actions {
		take(d.Name)
		options.Actions[d.Name.Text] = true
	}
	for _, d := range m.Sorts {
		take(d.Name)
		take(d.Values...)
		for _, variant := range d.Variants {
			take(variant.Name)
			for _, field := range variant.Fields {
				take(field.Name)
			}
		}
	}
	for _, d := range m.Constants {
		take(d.Name)
	}
	for _, d := range m.Functions {
		take(d.Name)
	}
	for _, d := range m.Sets {
		take(d.Name)
	}
	for _, d := range m.Procs {
		take(d.Name)
	}
	for _, d := range m.Variables {
		take(d.Name)
	}
	for _, s := range systems {
		take(s.Name, s.StateName())
	}
	return options
}
