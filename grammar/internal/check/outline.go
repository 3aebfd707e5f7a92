package check

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/grammar/internal/gather"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file takes notes while the checker resolves names. It does nothing unless Outline asks for them.

// maxIgnoredErrors bounds the errors that an outline passes over, since each looks for a suggestion.
const maxIgnoredErrors = 500

type notes struct {
	outline.Outline
	noted     map[outline.Use]bool
	variables map[string]outline.Symbol // the process variables of the claim in hand
	errors    int
}

// Outline checks a model only to tell what its names refer to. It goes on after errors.
func Outline(in gather.Input, defines map[string]int64, theory string) *outline.Outline {
	c := newChecker(in, defines)
	c.notes = &notes{noted: map[outline.Use]bool{}, variables: map[string]outline.Symbol{}}
	c.notes.Details, c.notes.Spans, c.notes.Imports = map[outline.Symbol]string{}, in.Spans, in.Links
	_ = limit.Try(func() { c.checkAll(theory) }) // the notes so far are right
	c.noteDeclarations()
	c.noteClaims()
	c.noteTheories()
	c.notes.Theory = c.Sig.Theory
	slices.SortFunc(c.notes.Symbols, func(a, b outline.Symbol) int {
		return cmp.Or(a.Place.Compare(b.Place), cmp.Compare(a.Role, b.Role), cmp.Compare(a.Text, b.Text))
	})
	return &c.notes.Outline
}

func (d declared) symbol(name string) outline.Symbol {
	return outline.Symbol{Name: syntax.Name{Text: name, Place: d.place}, Role: d.role}
}

// refer notes that a name is used for a declaration.
func (c *checker) refer(name syntax.Name, to declared) {
	if c.notes == nil || name.Text == "" || name.Place.File == nil {
		return
	}
	if use := (outline.Use{Place: name.Place, Symbol: to.symbol(name.Text)}); !c.notes.noted[use] {
		c.notes.noted[use], c.notes.Uses = true, append(c.notes.Uses, use)
	}
}

// introduce notes a declaration, and gives its symbol.
func (c *checker) introduce(name syntax.Name, r role) outline.Symbol {
	c.refer(name, declared{role: r, place: name.Place})
	return outline.Symbol{Name: name, Role: r}
}

func (c *checker) noteParameter(name syntax.Name, sort *term.Sort) {
	if c.notes == nil || name.Place.File == nil {
		return
	}
	if symbol := c.introduce(name, outline.Parameter); !isUnknown(*sort) {
		c.notes.Details[symbol] = typeName(*sort)
	}
}

func (c *checker) noteProcessVariable(name syntax.Name) {
	if c.notes != nil {
		c.notes.variables[name.Text] = c.introduce(name, outline.ProcessVariable)
	}
}

func (c *checker) referToProcessVariable(name syntax.Name) {
	if c.notes != nil {
		c.refer(name, declared{role: outline.ProcessVariable, place: c.notes.variables[name.Text].Place})
	}
}

// skim notes the names in arguments that an error keeps from being checked.
func (c *checker) skim(args []*syntax.Expr) {
	if c.notes != nil {
		for _, arg := range args {
			c.expression(arg, unknownSort)
		}
	}
}

// globalSymbols gives what is declared outside all scopes, but for the claims.
func (c *checker) globalSymbols() (all []outline.Symbol) {
	for name, g := range c.globals {
		all = append(all, g.symbol(name))
	}
	for name, d := range c.data {
		all = append(all, d.symbol(name))
	}
	for name, f := range c.callables {
		all = append(all, f.symbol(name))
	}
	return slices.DeleteFunc(all, func(s outline.Symbol) bool { return s.Text == "" })
}

func (c *checker) noteDeclarations() {
	for _, s := range c.globalSymbols() {
		if s.Place.File == nil {
			continue
		}
		c.notes.Symbols = append(c.notes.Symbols, c.introduce(s.Name, s.Role))
		if s.Role != aConstant {
			continue
		}
		if x := c.data[s.Text].value; x != nil && !x.Rich && x.Type.Kind == term.Int {
			c.notes.Details[s] = strconv.FormatInt(x.Number, 10)
		}
	}
	for _, d := range c.in.Blocks {
		c.notes.Symbols = append(c.notes.Symbols, c.introduce(d.Name, outline.Block))
	}
}

// noteClaims resolves the names after "by together", and those in the brackets of derivations.
func (c *checker) noteClaims() {
	earlier, later := map[string]outline.Symbol{}, map[string]outline.Symbol{}
	for _, d := range slices.Backward(c.in.Claims) {
		for _, name := range d.Together {
			c.noteClaim(name, later, false)
		}
		if d.Name.Text != "" {
			c.notes.Symbols = append(c.notes.Symbols, c.introduce(d.Name, outline.Claim))
			later[d.Name.Text] = outline.Symbol{Name: d.Name, Role: outline.Claim}
		}
	}
	for _, d := range c.in.Claims {
		for _, l := range d.Links {
			for _, name := range l.Cites {
				c.noteClaim(name, earlier, true)
			}
		}
		if d.Name.Text != "" && d.Kind != syntax.Refute && d.Property == term.NoProperty {
			earlier[d.Name.Text] = later[d.Name.Text]
		}
	}
}

func (c *checker) noteClaim(name syntax.Name, among map[string]outline.Symbol, orLaw bool) {
	switch claim, found := among[name.Text]; {
	case name.Text == outline.Probe:
		c.notes.Offer = &outline.Offer{Symbols: slices.Collect(maps.Values(among)), Laws: orLaw}
	case found:
		c.refer(name, declared{role: outline.Claim, place: claim.Place})
	case orLaw:
		c.notes.Laws = append(c.notes.Laws, name)
	}
}

func (c *checker) noteTheories() {
	for _, d := range c.in.Theories {
		if d.Text == outline.Probe {
			c.notes.Offer = new(outline.Offer)
			for theory := range term.NumTheories {
				c.notes.Offer.Symbols = append(c.notes.Offer.Symbols, declared{role: outline.Keyword}.symbol(theory.String()))
			}
		}
	}
}

// valueRoles are those of the names that can start a value.
var valueRoles = []role{aConstant, aValue, aVariable, aFunction, aConstructor, aField, outline.Parameter}

// offer notes the names with these roles that are in reach, if the name is the probe.
func (c *checker) offer(name syntax.Name, roles ...role) {
	if c.notes == nil || name.Text != outline.Probe || c.notes.Offer != nil {
		return
	}
	var inner []outline.Symbol
	for _, p := range c.scope.byName {
		if p != nil {
			inner = append(inner, p.symbol(p.name))
		}
	}
	for variable := range c.forall {
		inner = append(inner, c.notes.variables[variable])
	}
	if slices.Contains(roles, aProcess) {
		roles = append(slices.Clip(roles), outline.ProcessVariable)
	}
	unreadable := len(roles) > 1 && !c.scope.mayReadState // an assignment asks for variables alone
	all := slices.DeleteFunc(slices.Concat(inner, c.globalSymbols()), func(s outline.Symbol) bool {
		return !slices.Contains(roles, s.Role) || s.Text == "" || s.Role == aVariable && unreadable
	})
	c.notes.Offer = &outline.Offer{Symbols: append(all, builtIn(roles)...)}
}

// builtIn gives the words of the language that may stand where a name with one of these roles may.
func builtIn(roles []role) (all []outline.Symbol) {
	add := func(wanted, r role, words ...string) {
		for _, word := range words {
			if slices.Contains(roles, wanted) {
				all = append(all, declared{role: r}.symbol(word))
			}
		}
	}
	add(aProcess, outline.Keyword, processWords...)
	add(aProcess, outline.Keyword, "sum", "merge", "par", "rename", "allow", "forall")
	add(aSort, aSort, "Nat", "Int")
	add(aSort, aSort, slices.Collect(maps.Values(write.SortMakers))...)
	add(aValue, outline.Keyword, "true", "false", "not", "if", "forall", "exists")
	add(aFunction, aFunction, slices.Collect(maps.Keys(builtinArity))...)
	return all
}
