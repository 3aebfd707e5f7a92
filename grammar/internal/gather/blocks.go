package gather

import (
	"errors"
	"slices"
	"sync"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Block is a declaration "KEYWORD Name { Text }" in a notation of Options.Notations. Its braces
// balance, those in comments and in quotes aside.
type Block struct {
	Name  string
	Text  string       // between the braces, with its comments; clean, as package source makes it
	Place syntax.Place // of the name
	// Theory is that of the whole model.
	Theory term.Theory

	start    syntax.Place
	constant func(name string) (int64, bool)
}

// PlaceAt gives the place of a byte of the Text. It takes time linear in the offset.
func (b Block) PlaceAt(offset int) syntax.Place {
	return b.start.After(b.Text[:min(max(offset, 0), len(b.Text))])
}

// Constant gives the value in force of an integer or Boolean constant that is declared outside
// all blocks. False is 0, and true is 1.
func (b Block) Constant(name string) (value int64, ok bool) { return b.constant(name) }

// translateBlocks adds to each file what its blocks stand for.
func (l *loader) translateBlocks() {
	early := sync.OnceValue(func() Constants { return l.opts.Constants(l.merged()) })
	translations := make([][]*syntax.Model, len(l.parts))
	for i, p := range l.parts {
		if p.model == nil {
			continue
		}
		for _, d := range p.model.Blocks {
			model, err := l.translate(d, func(name string) (int64, bool) {
				value, ok, err := early()(name)
				l.errs.Add(err)
				return value, ok
			})
			if l.errs.Add(err); err == nil {
				translations[i] = append(translations[i], model)
			}
		}
	}
	for i, p := range l.parts {
		for _, model := range translations[i] {
			p.model.Include(model)
		}
		if translations[i] != nil {
			slices.SortStableFunc(p.model.Claims, func(a, b syntax.Claim) int { return a.Name.Place.Compare(b.Name.Place) })
		}
	}
}

func (l *loader) translate(d syntax.Block, constant func(string) (int64, bool)) (*syntax.Model, error) {
	text, err := l.opts.Notations[d.Keyword.Text](Block{d.Name.Text, d.Text, d.Name.Place, l.theory(), d.Start, constant})
	if _, placed := errors.AsType[*source.Error](err); placed {
		return nil, err
	} else if err != nil {
		return nil, d.Name.Place.Errorf("%w", err)
	}
	if l.room -= len(text); l.room < 0 {
		return nil, d.Name.Place.Errorf("with this %s, the model is larger than the limit of %d MiB", d.Keyword.Text, source.MaxSize>>20)
	}
	model, err := parseText("", []byte(text), func(f *source.File) (*syntax.Model, error) {
		return l.texts.Translation(f, func(int) syntax.Place { return d.Name.Place })
	})
	if placed, ok := errors.AsType[*source.Error](err); ok {
		return nil, d.Name.Place.Errorf("in the translation of this %s: %w", d.Keyword.Text, placed.Err)
	} else if err == nil && (model.Imports != nil || model.Theories != nil) {
		return nil, d.Name.Place.Errorf("the translation of this %s may not import, or choose a theory", d.Keyword.Text)
	}
	return model, err
}

// theory gives the theory in force. The checker reports one that is unknown or contradicted.
func (l *loader) theory() term.Theory {
	name := l.opts.Theory
	for _, p := range l.parts {
		if name == "" && p.model != nil && len(p.model.Theories) > 0 {
			name = p.model.Theories[0].Text
		}
	}
	theory, _ := term.TheoryNamed(name)
	return theory
}
