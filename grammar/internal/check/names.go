package check

import (
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// maxDefinitionDepth bounds how deeply constants, sorts and sets rest on later ones.
const maxDefinitionDepth = 250_000

type role = outline.Role

const (
	aSort        = outline.Sort
	anAction     = outline.Action
	aSet         = outline.Set
	aProcess     = outline.Process
	aConstant    = outline.Constant
	aValue       = outline.Value
	aVariable    = outline.Variable
	aFunction    = outline.Function
	aConstructor = outline.Constructor
	aField       = outline.Field
)

// progress is how far the checking of a definition has come. Others may ask for it early.
type progress uint8

const (
	unchecked progress = iota
	checking
	checked
)

// declared is what all names have: a role, and an index among the declarations of that role.
type declared struct {
	role     role
	index    int
	place    syntax.Place
	progress progress
}

// global is a sort, action, set or process.
type global struct {
	declared
	domain *tree.Domain
	set    *tree.EventSet
}

// datum is a constant, a value of a sort, a constructor without fields, or a variable.
type datum struct {
	declared
	value *tree.Expr // what its name stands for; nil until that is known
}

func (c *checker) declareNames() {
	c.globals["Bool"] = &global{declared: declared{role: aSort, progress: checked}, domain: &tree.Domain{Sort: *boolSort}}
	for i, d := range c.in.Sorts {
		c.declareGlobal(d.Name, aSort, i)
		for _, value := range d.Values {
			if known := c.data[value.Text]; known == nil {
				c.declareSymbol(value)
			}
		}
	}
	c.declareCallables()
	for i, d := range c.in.Actions {
		c.declareGlobal(d.Name, anAction, i)
	}
	for i, d := range c.in.Sets {
		c.declareGlobal(d.Name, aSet, i)
	}
	for i, d := range c.in.Procs {
		c.declareGlobal(d.Name, aProcess, i)
	}
	for i, d := range c.in.Constants {
		c.declareDatum(d.Name, aConstant, i)
	}
	for i, d := range c.in.Variables {
		c.declareDatum(d.Name, aVariable, i)
	}
	for _, d := range c.in.Sorts {
		if size, given := c.defines[d.Name.Text]; given && d.Abstract {
			c.populate(d.Name, size)
		}
	}
}

func (c *checker) declareGlobal(name syntax.Name, r role, index int) {
	g := &global{declared: declared{role: r, index: index, place: name.Place}}
	if other := c.globals[name.Text]; other != nil {
		c.clash(name.Text, other.declared, g.declared)
		return
	}
	c.globals[name.Text] = g
}

func (c *checker) declareDatum(name syntax.Name, r role, index int) {
	d := &datum{declared: declared{role: r, index: index, place: name.Place}}
	if other := c.data[name.Text]; other != nil {
		c.clash(name.Text, other.declared, d.declared)
		return
	}
	c.data[name.Text] = d
}

func (c *checker) declareSymbol(name syntax.Name) int64 {
	symbol := int64(len(c.Sig.Symbols))
	c.data[name.Text] = &datum{declared{role: aValue, place: name.Place}, &tree.Expr{Type: symbolSort, Number: symbol, Size: 1}}
	c.Sig.Symbols = append(c.Sig.Symbols, name.Text)
	return symbol
}

// clash blames the later of two declarations of a name.
func (c *checker) clash(name string, first, second declared) {
	if first.place.File == nil {
		c.errorf(second.place, "%s is built in", name)
		return
	}
	if first.place.Compare(second.place) > 0 {
		first, second = second, first
	}
	c.errorf(second.place, "%s is already declared as %s at %s", name, first.role, first.place)
}

var foreignNames = map[string]string{
	"Real": numberAdvice,
	"List": partsAdvice, "Set": partsAdvice, "Bag": partsAdvice, "Map": partsAdvice,
	"rename": "; renaming is written rename({a -> b}, p)", "allow": "; list the steps to allow in braces: allow({a, b || c}, p)",
	"nil": deadlockAdvice, "Nil": deadlockAdvice, "NIL": deadlockAdvice, "STOP": deadlockAdvice,
	"SKIP": "; the empty process is written eps",
}

const (
	numberAdvice   = "; the sorts of numbers are Pos, Nat, Int, and ranges such as 1..9"
	partsAdvice    = "; a collection names the sorts of its parts: List(D), Set(D), Bag(D), Map(D, E)"
	deadlockAdvice = "; deadlock is written delta"
)

// lookup finds a name that has one of the roles, or gives nil after an error.
func (c *checker) lookup(name syntax.Name, wanted string, roles ...role) *global {
	g := c.globals[name.Text]
	if c.offer(name, roles...); g != nil {
		c.refer(name, g.declared)
	}
	switch {
	case g != nil && slices.Contains(roles, g.role):
		return g
	case g != nil:
		c.errorf(name.Place, "%s is %s, but %s is needed here", name.Text, g.role, wanted)
	case c.data[name.Text] != nil:
		c.errorf(name.Place, "%s is %s, but %s is needed here", name.Text, c.data[name.Text].role, wanted)
	case c.callables[name.Text] != nil:
		c.errorf(name.Place, "%s is %s, but %s is needed here", name.Text, c.callables[name.Text].role, wanted)
	case c.scope.find(name.Text) != nil:
		c.errorf(name.Place, "%s is a parameter, but %s is needed here", name.Text, wanted)
	case foreignNames[name.Text] != "" && (foreignNames[name.Text] != partsAdvice || roles[0] == aSort):
		c.errorf(name.Place, "%s is not declared%s", name.Text, foreignNames[name.Text])
	default:
		c.errorf(name.Place, "%s is not declared as %s%s", name.Text, wanted, source.Suggest(name.Text, c.namesOf(roles)))
	}
	return nil
}

var processWords = []string{"delta", "tau", "eps", "block", "hide", "theta", "shadow", "new", "run"}

func (c *checker) namesOf(roles []role) iter.Seq[string] {
	var names []string
	for name, g := range c.globals {
		if slices.Contains(roles, g.role) {
			names = append(names, name)
		}
	}
	if slices.Contains(roles, aSort) {
		names = append(names, "Pos", "Nat", "Int")
	}
	if slices.Contains(roles, aProcess) {
		names = append(names, processWords...)
		for name := range c.forall {
			names = append(names, name)
		}
	}
	return slices.Values(names)
}

// define checks a definition with f, the first time that it is asked for at some place.
func (c *checker) define(d *declared, use syntax.Name, f func()) {
	switch d.progress {
	case unchecked:
		d.progress = checking
		c.descend(use.Place)
		outer := c.scope
		c.scope = scope{}
		f()
		c.scope = outer
		c.depth--
		d.progress = checked
	case checking:
		c.errorf(use.Place, "%s is defined in terms of itself", use.Text)
	case checked:
	}
}

func (c *checker) descend(place syntax.Place) {
	if c.depth++; c.depth > maxDefinitionDepth {
		limit.Abort(place.Errorf("definitions rest on later ones more deeply than the limit of %d levels", maxDefinitionDepth))
	}
}

// distinct complains of each name that repeats an earlier one.
func (c *checker) distinct(names []syntax.Name, what string) {
	seen := map[string]syntax.Place{}
	for _, name := range names {
		if first, repeated := seen[name.Text]; repeated {
			c.errorf(name.Place, "the %s %s is already at %s", what, name.Text, first)
		} else {
			seen[name.Text] = name.Place
		}
	}
}
