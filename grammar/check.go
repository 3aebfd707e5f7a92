package grammar

import (
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// role is what a name is declared as, in the words of a message.
type role string

const (
	aSort     role = "a sort"
	anAction  role = "an action"
	aSet      role = "a set"
	aProcess  role = "a process"
	aConstant role = "a constant"
	aValue    role = "a value"
	aVariable role = "a variable"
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
	domain *domain
	set    *eventSet
}

// datum is a constant, a value of a sort, or a variable.
type datum struct {
	declared
	kind  term.Kind
	value int64
}

// checker builds a Spec. After an error it goes on with stand-ins, which cause no further errors.
type checker struct {
	*Spec
	in       input
	defines  map[string]int64
	errs     source.Errors
	scope    scope
	depth    int             // of definitions that wait for others
	forall   map[string]bool // the process variables of the claim in hand
	sides    []*node         // of all the claims, and the term of the command line
	remarks  []remark
	senders  map[int][]int // by mailbox
	declares map[use]syntax.Place
}

func newChecker(in input, opts Options) *checker {
	return &checker{
		Spec: &Spec{imports: in.imports, globals: map[string]*global{}, data: map[string]*datum{}, effects: map[int][]assignment{}},
		in:   in, defines: opts.Defines, senders: map[int][]int{}, declares: map[use]syntax.Place{},
	}
}

func check(in input, opts Options) (spec *Spec, err error) {
	defer limit.Recover(&err)
	c := newChecker(in, opts)
	c.theory(opts.Theory)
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
	return c.Spec, nil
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
		if c.sig.Theory, known = term.TheoryNamed(name.Text); !known {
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

func (c *checker) declareNames() {
	c.globals["Bool"] = &global{declared: declared{role: aSort, progress: checked}, domain: &domain{sort: boolSort}}
	for i, d := range c.in.Sorts {
		c.declareGlobal(d.Name, aSort, i)
		for _, value := range d.Values {
			if known := c.data[value.Text]; known == nil {
				c.declareSymbol(value)
			}
		}
	}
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
	d := &datum{declared: declared{role: r, index: index, place: name.Place}, kind: unknownKind}
	if other := c.data[name.Text]; other != nil {
		c.clash(name.Text, other.declared, d.declared)
		return
	}
	c.data[name.Text] = d
}

func (c *checker) declareSymbol(name syntax.Name) {
	c.data[name.Text] = &datum{
		declared: declared{role: aValue, place: name.Place}, kind: term.Symbol, value: int64(len(c.sig.Symbols)),
	}
	c.sig.Symbols = append(c.sig.Symbols, name.Text)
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
	"Nat": unboundedAdvice, "Int": unboundedAdvice, "Pos": unboundedAdvice, "Real": unboundedAdvice,
	"nil": deadlockAdvice, "Nil": deadlockAdvice, "NIL": deadlockAdvice, "STOP": deadlockAdvice,
	"SKIP": "; the empty process is written eps",
}

const (
	unboundedAdvice = "; sorts are finite, so write a range such as 0..9"
	deadlockAdvice  = "; deadlock is written delta"
)

// lookup finds a name that has one of the roles, or gives nil after an error.
func (c *checker) lookup(name syntax.Name, wanted string, roles ...role) *global {
	g := c.globals[name.Text]
	switch {
	case g != nil && slices.Contains(roles, g.role):
		return g
	case g != nil:
		c.errorf(name.Place, "%s is %s, but %s is needed here", name.Text, g.role, wanted)
	case c.data[name.Text] != nil:
		c.errorf(name.Place, "%s is %s, but %s is needed here", name.Text, c.data[name.Text].role, wanted)
	case c.scope.find(name.Text) != nil:
		c.errorf(name.Place, "%s is a parameter, but %s is needed here", name.Text, wanted)
	case foreignNames[name.Text] != "":
		c.errorf(name.Place, "%s is not declared%s", name.Text, foreignNames[name.Text])
	default:
		c.errorf(name.Place, "%s is not declared as %s%s", name.Text, wanted, source.Suggest(name.Text, c.namesOf(roles)))
	}
	return nil
}

func (c *checker) namesOf(roles []role) iter.Seq[string] {
	var names []string
	for name, g := range c.globals {
		if slices.Contains(roles, g.role) {
			names = append(names, name)
		}
	}
	if slices.Contains(roles, aProcess) {
		names = append(names, "delta", "tau", "eps", "block", "hide", "theta", "shadow", "new", "run")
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
		f()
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

func (c *checker) checkSignatures() {
	for _, d := range c.in.Actions {
		c.addAction(d.Name.Text, convert(d.Params, c.fixedSort))
	}
	for _, d := range c.in.Procs {
		c.scope.hidden = convert(d.Params, func(b syntax.Binding) syntax.Name { return b.Name })
		c.distinct(c.scope.hidden, "parameter")
		params := convert(d.Params, func(b syntax.Binding) term.Sort { return c.fixedSort(b.Domain) })
		c.sig.Procs = append(c.sig.Procs, term.Proc{Name: d.Name.Text, Params: params})
		c.procPlaces = append(c.procPlaces, d.Name.Place)
	}
	c.scope.hidden = nil
}

func (c *checker) addAction(name string, params []term.Sort) {
	c.sig.Actions = append(c.sig.Actions, term.Action{Name: name, Params: params, Sends: term.NoMailbox, Receives: term.NoMailbox})
}

func (c *checker) checkBodies() {
	for i, d := range c.in.Procs {
		for j, param := range d.Params {
			c.scope.push(param.Name.Text, c.sig.Procs[i].Params[j].Kind)
		}
		c.bodies = append(c.bodies, c.process(d.Body))
		c.scope.popTo(0)
		c.scope.ended = nil
	}
}

func (c *checker) checkClaims() {
	c.distinct(convert(c.in.Claims, func(d syntax.Claim) syntax.Name { return d.Name }), "claim")
	c.claims = convert(c.in.Claims, c.claim)
	if c.in.equation != nil {
		c.claims = []Claim{c.claim(*c.in.equation)}
	}
	if c.in.term != nil {
		c.term = c.side(c.in.term)
	}
	if c.in.fileless {
		c.completeImplicitSorts()
	}
}

func (c *checker) claim(d syntax.Claim) Claim {
	c.distinct(d.Variables, "process variable")
	claim := Claim{Name: d.Name.Text, Kind: ClaimKind(d.Kind), Place: d.Name.Place}
	c.forall = map[string]bool{}
	for _, v := range d.Variables {
		claim.Variables = append(claim.Variables, v.Text)
		c.forall[v.Text] = true
	}
	claim.first = c.side(d.First)
	for _, l := range d.Links {
		cites := convert(l.Cites, func(n syntax.Name) Cite { return Cite{n.Text, n.Place} })
		claim.links = append(claim.links, link{l.Relation, cites, c.side(l.Term), l.Place})
	}
	c.forall = nil
	return claim
}

func (c *checker) side(t *syntax.Term) *node {
	c.scope.ended = nil
	n := c.process(t)
	c.sides = append(c.sides, n)
	return n
}

func convert[From, To any](from []From, f func(From) To) (to []To) {
	for _, item := range from {
		to = append(to, f(item))
	}
	return to
}
