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
	globals  map[string]*global
	data     map[string]*datum
	in       gather.Input
	defines  map[string]int64
	errs     source.Errors
	scope    scope
	depth    int             // of definitions that wait for others
	forall   map[string]bool // the process variables of the claim in hand
	sides    []*tree.Node    // of all the claims, and the term of the command line
	remarks  []remark
	senders  map[int][]int // by mailbox
	declares map[use]syntax.Place
}

func newChecker(in gather.Input, defines map[string]int64) *checker {
	return &checker{
		Spec:    &tree.Spec{Effects: map[int][]tree.Assignment{}, Constants: map[string]int64{}, Names: map[string]bool{}},
		globals: map[string]*global{}, data: map[string]*datum{},
		in: in, defines: defines, senders: map[int][]int{}, declares: map[use]syntax.Place{},
	}
}

// Model checks a model. The defines override its constants, and the theory its own, unless that is "".
func Model(in gather.Input, defines map[string]int64, theory string) (spec *tree.Spec, err error) {
	defer limit.Recover(&err)
	c := newChecker(in, defines)
	c.theory(theory)
	c.declareNames()
	c.checkData()
	c.checkSignatures()
	c.checkSets()
	c.checkComms()
	c.checkMailboxes()
	c.checkEffects()
	c.checkRelations()
	c.checkBodies()
	c.checkSystems()
	c.checkClaims()
	c.checkCreation()
	if err := c.errs.Err(); err != nil {
		return nil, err
	}
	c.warn()
	for name := range c.globals {
		c.Names[name] = true
	}
	for name := range c.data {
		c.Names[name] = true
	}
	return c.Spec, nil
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
	c.constant(d, syntax.Name{Text: name, Place: d.place})
	return d.value, d.kind == term.Int || d.kind == term.Bool, c.errs.Err()
}

func (c *checker) errorf(place syntax.Place, format string, args ...any) {
	c.errs.Add(place.Errorf(format, args...))
	if c.errs.Full() {
		limit.Abort(c.errs.Err())
	}
}

// try records the error with which f aborts, and reports whether there was none.
func (c *checker) try(f func()) bool {
	err := limit.Try(f)
	c.errs.Add(err)
	return err == nil
}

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
		choose(name)
	}
	if override != "" {
		choose(syntax.Name{Text: override, Place: source.StartOf("--theory")})
	}
}

func (c *checker) checkSignatures() {
	for _, d := range c.in.Actions {
		c.addAction(d.Name.Text, lists.Map(d.Params, c.fixedSort))
	}
	for _, d := range c.in.Procs {
		c.scope.hidden = lists.Map(d.Params, func(b syntax.Binding) syntax.Name { return b.Name })
		c.distinct(c.scope.hidden, "parameter")
		params := lists.Map(d.Params, func(b syntax.Binding) term.Sort { return c.fixedSort(b.Domain) })
		c.Sig.Procs = append(c.Sig.Procs, term.Proc{Name: d.Name.Text, Params: params})
		c.ProcPlaces = append(c.ProcPlaces, d.Name.Place)
	}
	c.scope.hidden = nil
}

func (c *checker) addAction(name string, params []term.Sort) {
	c.Sig.Actions = append(c.Sig.Actions, term.Action{Name: name, Params: params, Sends: term.NoMailbox, Receives: term.NoMailbox})
}

func (c *checker) checkBodies() {
	for i, d := range c.in.Procs {
		for j, param := range d.Params {
			c.scope.push(param.Name.Text, c.Sig.Procs[i].Params[j].Kind)
		}
		c.Bodies = append(c.Bodies, c.process(d.Body))
		c.scope.popTo(0)
		c.scope.ended = nil
	}
}

func (c *checker) checkClaims() {
	c.distinct(lists.Map(c.in.Claims, func(d syntax.Claim) syntax.Name { return d.Name }), "claim")
	c.Claims = lists.Map(c.in.Claims, c.claim)
	if c.in.Equation != nil {
		c.Claims = []*tree.Claim{c.claim(*c.in.Equation)}
	}
	if c.in.Term != nil {
		c.Term = c.side(c.in.Term)
	}
	if c.in.Fileless {
		c.completeImplicitSorts()
	}
}

func (c *checker) claim(d syntax.Claim) *tree.Claim {
	c.distinct(d.Variables, "process variable")
	claim := &tree.Claim{Name: d.Name, Kind: d.Kind}
	c.forall = map[string]bool{}
	for _, v := range d.Variables {
		claim.Variables = append(claim.Variables, v.Text)
		c.forall[v.Text] = true
	}
	claim.First = c.side(d.First)
	for _, l := range d.Links {
		claim.Links = append(claim.Links, tree.Link{Relation: l.Relation, Cites: l.Cites, Term: c.side(l.Term), Place: l.Place})
	}
	c.forall = nil
	return claim
}

func (c *checker) side(t *syntax.Term) *tree.Node {
	c.scope.ended = nil
	n := c.process(t)
	c.sides = append(c.sides, n)
	return n
}
