package axioms

import (
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Context evaluates the functions of the laws for one model, and remembers their results.
// Like the model, it reports bad input and spent limits through limit.Abort.
//
// Its arguments must be well formed, which the kernel sees to. Of the model it assumes only that
// the same question always gets the same answer. Whatever else a law needs of an answer is checked
// where the answer is read.
type Context struct {
	model   term.Model
	store   *term.Store
	sig     *term.Signature
	meter   *limit.Meter
	logic   *logic.Logic
	defined func(fresh term.ID) term.ID
	depth   int // of the recursion over terms

	hasQueues bool

	steps     term.Table[*stepSummary]
	joins     map[pair]term.ID
	pairings  map[pair][]term.ID
	unions    map[pair]term.ID
	offerings map[pair]term.ID
	outlooks  term.Table[Outlook]
	following map[term.ID]bool // the names whose Outlook is being computed
	alphabets map[term.ID]alphabet
	plains    map[term.ID]bool
	creators  map[term.ID]bool
	actives   map[term.ID]bool
}

// Meter watches the work of a Context.
type Meter = limit.Meter

type pair struct{ first, second term.ID }

// NewContext returns a Context for the model. The function defined gives the body of a Fresh
// name, or Nil while it has none; it may itself be nil.
func NewContext(m term.Model, meter *limit.Meter, defined func(fresh term.ID) term.ID) *Context {
	if err := m.Store().Signature().Flaw(); err != nil {
		limit.Fail("the signature is ill formed: %w", err)
	}
	return &Context{
		model: m, store: m.Store(), sig: m.Store().Signature(), meter: meter, logic: logic.New(m, meter), defined: defined,
		hasQueues: slices.ContainsFunc(m.Store().Signature().Actions, func(a term.Action) bool { return a.Ordered }),
		joins:     map[pair]term.ID{}, pairings: map[pair][]term.ID{},
		unions: map[pair]term.ID{}, offerings: map[pair]term.ID{},
		following: map[term.ID]bool{}, alphabets: map[term.ID]alphabet{}, plains: map[term.ID]bool{}, creators: map[term.ID]bool{},
		actives: map[term.ID]bool{},
	}
}

// Store gives the model's terms.
func (c *Context) Store() *term.Store { return c.store }

// Call evaluates a function of the laws.
func (c *Context) Call(function int, a rewrite.Arguments) term.ID {
	return functions[function].eval(c, a)
}

// Count charges a piece of work on this many items against the limits.
func (c *Context) Count(items int) { c.meter.Spend(1 + items/8) }

// Logic gives the decisions about the model's guards.
func (c *Context) Logic() *logic.Logic { return c.logic }

// Body gives the right-hand side of a declared or defined name, and Nil for any other term.
func (c *Context) Body(t term.ID) term.ID {
	switch op := c.store.Op(t); {
	case op == term.Name:
		body := c.model.Body(t)
		if c.store.IsSymbolic(t) && !c.store.IsProcess(body) { // as where theta reads a parameter
			return term.Nil
		}
		if !c.store.IsProcess(body) || !c.store.IsClosed(body) || c.hasStrayParameter(t, body) { // by RDP, a variable there would make the name equal to anything
			limit.Fail("the body of a name is not a closed, well-formed process")
		}
		return body
	case op == term.Fresh && c.defined != nil:
		return c.defined(t)
	default:
		return term.Nil
	}
}

func (c *Context) hasStrayParameter(name, body term.ID) bool {
	return slices.ContainsFunc(c.store.Free(body), func(x term.Expr) bool { return !slices.Contains(c.store.Free(name), x) })
}

// widened gives a name of which this one is an instance. Each argument that is no value of its sort
// becomes a parameter, and if all is set, so does each of an infinite sort. There are finitely many such names.
func (c *Context) widened(name term.ID, all bool) term.ID {
	if c.store.Op(name) != term.Name || !all && !c.store.IsSymbolic(name) {
		return name
	}
	proc, _ := c.store.NameParts(name)
	args, declared := c.store.NameArguments(name), &c.sig.Procs[proc]
	for i, sort := range declared.Params {
		if !c.store.IsValue(args[i]) || !c.store.Has(sort, c.store.Value(args[i])) || c.store.Count(sort) == term.Infinite && !isRange(sort) {
			args[i] = c.store.Parameter("#"+strconv.Itoa(i), c.store.SortID(sort))
		}
	}
	return c.store.NameOf(proc, args)
}

// isRange reports whether the sort has bounds, even if they are too far apart to count.
func isRange(sort term.Sort) bool {
	return sort.Kind == term.Int && !sort.NoLow && !sort.NoHigh && !sort.General
}

// maxDepth keeps the recursion over a term within Go's stack. Substitution can double the depth of a
// term in each step, so a short certificate reaches any depth.
const maxDepth = 1_000_000

// descend counts one level of a recursion over a term. The caller defers ascend.
func (c *Context) descend() {
	if c.depth >= maxDepth {
		limit.Abort(limit.Reachedf("a term is nested more than %d levels deep", maxDepth))
	}
	c.depth++
}

func (c *Context) ascend() { c.depth-- }

// remembered gives the value for key, which it computes the first time only.
func remembered[K comparable, V any](memo map[K]V, key K, compute func() V) V {
	value, ok := memo[key]
	if !ok {
		value = compute()
		memo[key] = value
	}
	return value
}
