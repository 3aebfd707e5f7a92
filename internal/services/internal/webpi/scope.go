package webpi

import (
	"maps"
	"slices"

	"github.com/antlr4-go/antlr/v4"
	"github.com/dustin/go-humanize/english"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/internal/webpi/internal/parser"
)

// scope holds the binders and parameters that are written around a place.
type scope struct {
	names     *binding
	processes map[string]argument
}

type binding struct {
	names map[string]name
	outer *binding
}

// argument is an argument as it is written, with the scope of that place.
type argument struct {
	parser.IArgumentContext
	scope scope
}

func (b *binding) find(word string) (name, bool) {
	for ; b != nil; b = b.outer {
		if n, ok := b.names[word]; ok {
			return n, true
		}
	}
	return 0, false
}

// name resolves a word. One that is free where it is written may be bound where it is used, as in
// the hole of a context.
func (e *expander) name(word parser.INameContext, in scope) name {
	e.spend(word.GetStart(), 1)
	text := word.GetText()
	for _, b := range []*binding{in.names, e.around} {
		if n, ok := b.find(text); ok {
			return n
		}
	}
	if _, ok := e.free[text]; !ok {
		e.spelling = append(e.spelling, text)
		e.free[text] = name(-len(e.spelling))
	}
	return e.free[text]
}

// bind gives a new name for each word, and expands the rest of a chain beneath them.
func (e *expander) bind(words []parser.INameContext, rest []antlr.Tree, in scope) (bound []name, s soup) {
	in.names = &binding{map[string]name{}, in.names}
	seen := map[string]bool{}
	for _, word := range words {
		if !e.hasPool {
			e.fail(word.GetStart(), `%s may need a name from the pool; state its size in the block, as in "names 4;"`, word.GetText())
		}
		e.spend(word.GetStart(), 1)
		e.once(seen, word.GetStart())
		e.binders++
		in.names.names[word.GetText()], bound = e.binders, append(bound, e.binders)
	}
	e.around = &binding{in.names.names, e.around}
	s = e.chain(rest, in)
	e.around = e.around.outer
	return bound, s
}

func (e *expander) define(d *parser.DefinitionContext) {
	title := d.TITLE().GetSymbol()
	if e.definitions[title.GetText()] != nil {
		e.fail(title, "%s is declared twice", title.GetText())
	}
	e.definitions[title.GetText()] = d
	seen := map[string]bool{}
	for _, p := range d.AllParameter() {
		e.once(seen, p.GetStart())
	}
}

// use expands a definition or a process parameter. Further arguments come after those that are written.
func (e *expander) use(ctx *parser.UseContext, in scope, further []argument) soup {
	var args []argument
	for _, a := range ctx.AllArgument() {
		args = append(args, argument{a, in})
	}
	args = append(args, further...)
	title := ctx.TITLE().GetSymbol()
	e.spend(title, len(args)+1)
	e.descend(title)
	defer e.ascend()

	if given, ok := in.processes[title.GetText()]; ok {
		if partial := soleUse(given.Process()); partial != nil {
			return e.use(partial, given.scope, args)
		} else if args != nil {
			e.fail(title, "%s stands for a process that takes no arguments", title.GetText())
		}
		return e.process(given.Process(), given.scope)
	}
	d := e.definitions[title.GetText()]
	if d == nil {
		known := slices.Concat(slices.Sorted(maps.Keys(in.processes)), slices.Sorted(maps.Keys(e.definitions)))
		e.fail(title, "%s is not a process of this block%s", title.GetText(), source.Suggest(title.GetText(), slices.Values(known)))
	}
	return e.process(d.Process(), e.pass(title, d.AllParameter(), args))
}

// pass gives the scope of a definition's body.
func (e *expander) pass(title antlr.Token, params []parser.IParameterContext, args []argument) scope {
	if len(args) != len(params) {
		e.fail(title, "%s takes %s, and is given %d", title.GetText(), english.Plural(len(params), "argument", ""), len(args))
	}
	inner := scope{&binding{names: map[string]name{}}, map[string]argument{}}
	for i, p := range params {
		switch a := args[i]; {
		case p.TITLE() != nil && a.Process() != nil:
			inner.processes[p.GetText()] = a
		case p.TITLE() != nil:
			e.fail(a.GetStart(), "%s takes a process for %s, and this is a name", title.GetText(), p.GetText())
		case a.Name() != nil:
			inner.names.names[p.GetText()] = e.name(a.Name(), a.scope)
		default:
			e.fail(a.GetStart(), "%s takes a name for %s, and this is a process; a name starts with a small letter", title.GetText(), p.GetText())
		}
	}
	return inner
}

// soleUse gives the use that a process consists of, or nil.
func soleUse(tree antlr.Tree) *parser.UseContext {
	for ; tree.GetChildCount() == 1; tree = tree.GetChild(0) {
		if use, ok := tree.GetChild(0).(*parser.UseContext); ok {
			return use
		}
	}
	return nil
}

// once refuses a word that the set already has, and adds it.
func (e *expander) once(seen map[string]bool, word antlr.Token) {
	if seen[word.GetText()] {
		e.fail(word, "%s is declared twice", word.GetText())
	}
	seen[word.GetText()] = true
}
