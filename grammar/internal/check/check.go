// Package check resolves the names of a parsed model and checks its types. It gives the trees of
// package tree, or all the faults that it found.
package check

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/gather"
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// checker builds a Spec. After an error it goes on with stand-ins, which cause no further errors.
type checker struct {
	*tree.Spec
	globals   map[string]*global
	data      map[string]*datum
	callables map[string]*callable
	in        gather.Input
	defines   map[string]int64
	errs      source.Errors
	scope     scope
	depth     int               // of definitions that wait for others
	forall    map[string]string // the process variables of the claim in hand, each with its label
	sides     []*tree.Node      // of all the claims, and the term of the command line
	remarks   []remark
	renamings [][]syntax.Name // where there is no file, they are checked last
	commRules [][]syntax.Name // likewise
	senders   map[int][]int   // by mailbox
	declares  map[use]syntax.Place
	notes     *notes // nil unless an outline is made

	store     *term.Store // computes what must be known now: see prepare
	structs   []*structure
	functions []*callable
	ranges    map[[2]term.Expr]int     // by their bounds
	opaque    map[int]map[string]int64 // by action, the symbol for each text of its arguments
}

func newChecker(in gather.Input, defines map[string]int64) *checker {
	c := &checker{
		Spec:    &tree.Spec{Effects: map[int][]tree.Assignment{}, Constants: map[string]int64{}, Names: map[string]bool{}},
		globals: map[string]*global{}, data: map[string]*datum{},
		in: in, defines: defines, senders: map[int][]int{}, declares: map[use]syntax.Place{},
		callables: map[string]*callable{}, ranges: map[[2]term.Expr]int{}, opaque: map[int]map[string]int64{},
	}
	if c.Sig.DefersErrors = in.DefersErrors; in.Translation != nil {
		c.Sig.SourceNames = in.Translation.SourceNames
		for _, warning := range in.Translation.Warnings {
			c.remark(warning.Place, "%v", warning.Err)
		}
	}
	c.store = term.NewStore(&c.Sig)
	return c
}

// Model checks a model. The defines override its constants, and the theory its own, unless that is "".
func Model(in gather.Input, defines map[string]int64, theory string) (spec *tree.Spec, err error) {
	defer limit.Recover(&err)
	c := newChecker(in, defines)
	c.checkAll(theory)
	c.checkCreation()
	if err := c.errs.Err(); err != nil {
		return nil, err
	}
	c.settleSums()
	c.warn()
	for name := range c.globals {
		c.Names[name] = true
	}
	for name := range c.data {
		c.Names[name] = true
	}
	for name := range c.callables {
		c.Names[name] = true
	}
	return c.Spec, nil
}

func (c *checker) checkAll(theory string) {
	c.theory(theory)
	c.declareNames()
	c.checkData()
	c.checkSignatures()
	c.checkComms()
	c.checkSets()
	c.checkMailboxes()
	c.checkEffects()
	c.checkRelations()
	c.checkBodies()
	c.checkSystems()
	c.checkClaims()
}

// Constants computes single constants of a model that is not complete yet.
func Constants(model *syntax.Model, defines map[string]int64) gather.Constants {
	return newChecker(gather.Input{Model: model}, defines).earlyConstant
}

func (c *checker) earlyConstant(name string) (value int64, ok bool, err error) {
	defer limit.Recover(&err)
	if len(c.globals) == 0 {
		c.declareNames()
	}
	d := c.data[name]
	if d == nil || d.role != aConstant {
		return 0, false, nil
	}
	x := c.constant(d, syntax.Name{Text: name, Place: d.place})
	if x.General {
		c.errorf(d.place, "a block needs the value of %s; give it one, as in -D %[1]s=3", name)
	}
	return x.Number, !x.Rich && (x.Type.Kind == term.Int || x.Type.Kind == term.Bool), c.errs.Err()
}

func (c *checker) errorf(place syntax.Place, format string, args ...any) {
	if c.notes != nil && c.notes.errors < maxIgnoredErrors {
		c.notes.errors++
		return
	}
	c.errs.Add(place.Errorf(format, args...))
	if c.errs.Full() {
		limit.Abort(c.errs.Err())
	}
}

// try records the error with which f aborts, if it does.
func (c *checker) try(f func()) { c.errs.Add(limit.Try(f)) }

func (c *checker) theory(override string) {
	choose := func(name syntax.Name) {
		var known bool
		if c.Sig.Theory, known = term.TheoryNamed(name.Text); !known {
			c.errorf(name.Place, "the theories are lockstep, async and interleaving, not %q%s", name.Text,
				source.Suggest(name.Text, slices.Values([]string{"lockstep", "async", "interleaving"})))
		}
	}
	chosen := map[*source.File]syntax.Place{}
	for _, name := range c.in.Theories {
		if earlier, again := chosen[name.Place.File]; again {
			c.errorf(name.Place, "the theory is already chosen at %s", earlier)
		} else if first := c.in.Theories[0]; first.Text != name.Text {
			c.errorf(name.Place, "the theory %s contradicts %s, which is chosen at %s", name.Text, first.Text, first.Place)
		} else {
			chosen[name.Place.File] = name.Place
		}
		choose(name.Name)
		if name.Only && override != "" && override != name.Text {
			c.errorf(name.Place, "this model is right only in the theory %s, so it cannot be read in %s", name.Text, override)
		}
	}
	if c.DefaultTheory = len(c.in.Theories) == 0 && override == ""; override != "" {
		choose(syntax.Name{Text: override, Place: source.StartOf("--theory")})
	}
}

func (c *checker) checkSignatures() {
	for i, d := range c.in.Actions {
		if len(d.Params) == 1 && d.Params[0].Op == syntax.ExprWildcard {
			c.addAction(d.Name, []term.Sort{{Name: "_", Kind: term.Symbol}})
			c.opaque[i] = map[string]int64{}
		} else {
			c.addAction(d.Name, lists.Map(d.Params, c.fixedSort))
		}
	}
	c.collectOpaqueArguments()
	for _, d := range c.in.Procs {
		c.Sig.Procs = append(c.Sig.Procs, term.Proc{Name: d.Name.Text, Params: c.parameterSorts(d.Params)})
		c.ProcPlaces = append(c.ProcPlaces, d.Name.Place)
	}
}

func (c *checker) parameterSorts(params []syntax.Binding) []term.Sort {
	c.scope.hidden = boundNames(params)
	c.distinct(c.scope.hidden, "parameter")
	sorts := lists.Map(params, func(b syntax.Binding) term.Sort { return c.fixedSort(b.Domain) })
	c.scope.hidden = nil
	return sorts
}

func boundNames(list []syntax.Binding) []syntax.Name {
	return lists.Map(list, func(b syntax.Binding) syntax.Name { return b.Name })
}

func (c *checker) addAction(name syntax.Name, params []term.Sort) {
	c.ActionPlaces = append(c.ActionPlaces, name.Place)
	c.Sig.Actions = append(c.Sig.Actions, term.Action{Name: name.Text, Params: params, Sends: term.NoMailbox, Receives: term.NoMailbox})
}

func (c *checker) checkBodies() {
	for i, d := range c.in.Procs {
		for j, param := range d.Params {
			proc := &c.Sig.Procs[i]
			proc.ParamNames = append(proc.ParamNames, c.push(param.Name, &proc.Params[j], false).label)
		}
		c.Bodies = append(c.Bodies, c.process(d.Body))
		c.scope.popTo(0)
		c.scope.ended = nil
	}
}
