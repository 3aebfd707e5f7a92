// Package defined shows that no instance of a claim is an error: that no expression fails, and that
// each argument lies in its sort.
//
// The kernel's theorems do not depend on this, since there an expression that fails just has some
// value. But a claim with such an instance is not one that the user meant to make.
//
// Each process gets a precondition. It starts as true, and takes in whatever the body needs and its
// guards do not give; each caller must then meet it. What the data state needs may rest on the order
// of the steps, so where that cannot be read off the text it is left to Watch.
package defined

import (
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// mostDemands bounds a precondition. One that goes on growing becomes false.
const mostDemands = 12

// mostInstances bounds the names of one process that keep their finite values. Beyond it they get parameters.
const mostInstances = 256

// demand is a condition, with the sentence that says what needs it.
type demand struct {
	condition term.Expr
	why       string
}

// Checker holds the preconditions for one claim.
type Checker struct {
	*normalform.Normalizer
	Creates bool // the claim has a new
	Ranges  bool // it has a merge or a par over a range that is not written out

	model     *grammar.Model
	names     []term.ID   // those that are called, with parameters for all arguments but finite values
	instances map[int]int // how many of those each process has
	demands   map[term.ID][]demand
	runs      bool // the claim has a run
	unsure    bool // some guard or effect needs more of the data state than its sorts
}

func newChecker(n *normalform.Normalizer, model *grammar.Model) *Checker {
	return &Checker{Normalizer: n, model: model, instances: map[int]int{}, demands: map[term.ID][]demand{}}
}

// Check gives the reason why an instance of the statement may be an error, or "".
func Check(n *normalform.Normalizer, model *grammar.Model, given []term.Expr, e term.Equation) (c *Checker, reason string) {
	const mayBeAnError = "an instance may be an error: "
	c = newChecker(n, model)
	for more := true; more; {
		w := walk{Checker: c, given: given}
		w.term(c.Store.Make(term.Choice, e.Left, e.Right), path{})
		if len(w.unmet) > 0 {
			return c, mayBeAnError + w.unmet[0].why
		}
		more = false
		for i := 0; i < len(c.names); i++ {
			more = c.strengthen(c.names[i]) || more
		}
	}
	if c.runs {
		c.checkEffects()
	}
	if why := c.checkCommunications(); why != "" {
		return c, mayBeAnError + why
	}
	return c, ""
}

// strengthen reports whether the precondition of a name had to grow.
func (c *Checker) strengthen(name term.ID) bool {
	w := walk{Checker: c, given: c.inSorts(c.Store.Places(name))}
	for _, d := range c.demands[name] {
		if w.given = append(w.given, d.condition); d.condition == term.False {
			return false
		}
	}
	err := limit.Try(func() { w.term(c.Kernel.Context().Body(name), path{}) })
	if limit.IsSpent(err) || limit.IsInternal(err) || limit.IsReached(err) {
		limit.Abort(err)
	} else if err != nil {
		w.unmet = append(w.unmet, demand{term.False, err.Error()})
	}
	for i, d := range w.unmet {
		if i > 0 && c.shows(w.given, d.condition) { // it follows from those just added
			continue
		}
		isOwn := func(x term.Expr) bool { return slices.Contains(c.Store.Free(name), x) }
		if len(c.demands[name]) >= mostDemands || slices.ContainsFunc(c.Store.FreeIn(d.condition), func(x term.Expr) bool { return !isOwn(x) }) {
			d.condition = term.False
		}
		c.demands[name], w.given = append(c.demands[name], d), append(w.given, d.condition)
	}
	return len(w.unmet) > 0
}

// shows reports whether the kernel accepts that x follows from the conditions.
func (c *Checker) shows(conditions []term.Expr, x term.Expr) bool {
	if x == term.True || slices.Contains(conditions, x) || slices.Contains(conditions, term.False) {
		return true
	}
	_, refuted := c.Reasoner().Refute(append(slices.Clip(conditions), c.Store.Not(x)))
	return refuted
}

func (c *Checker) inSorts(places []term.Place) (conditions []term.Expr) {
	for _, p := range places {
		conditions = append(conditions, c.Store.Within(p.Expr, c.Store.SortID(p.Sort)))
	}
	return conditions
}

// anyOf gives places for any values of the sorts.
func (c *Checker) anyOf(prefix string, sorts []term.Sort) (places []term.Place, values []term.Expr) {
	for i, sort := range sorts {
		values = append(values, c.Store.Parameter(prefix+strconv.Itoa(i+1), c.Store.SortID(sort)))
		places = append(places, term.Place{Expr: values[i], Sort: sort})
	}
	return places, values
}

// anyState gives parameters for the variables of the data state, after this many steps.
func (c *Checker) anyState(steps int) (conditions, values []term.Expr) {
	var sorts []term.Sort
	for _, v := range c.Store.Signature().Variables {
		sorts = append(sorts, v.Sort)
	}
	places, values := c.anyOf("?"+strconv.Itoa(steps)+".", sorts)
	return c.inSorts(places), values
}

func (c *Checker) checkEffects() {
	sig := c.Store.Signature()
	state, before := c.anyState(0)
	for i, action := range sig.Actions {
		if !action.HasEffect {
			continue
		}
		places, args := c.anyOf("?", action.Params)
		w := walk{Checker: c, given: append(c.inSorts(places), state...)}
		for v, x := range c.model.Assignments(i, args) {
			w.place(term.Place{Expr: c.Store.ValueIn(x, before), Sort: sig.Variables[v].Sort}, term.Nil, path{})
		}
		c.unsure = c.unsure || len(w.unmet) > 0
	}
}

func (c *Checker) checkCommunications() string {
	actions := c.Store.Signature().Actions
	for _, a := range actions {
		for _, p := range a.Partners {
			if other := actions[p.With].Params; len(other) <= len(a.Params) && !c.fits(a.Params, other, actions[p.Result].Params) {
				return "the arguments of " + a.Name + " and " + actions[p.With].Name + " may lie outside the sorts of " + actions[p.Result].Name
			}
		}
	}
	return ""
}

// fits reports whether arguments of these sorts, which begin with ones of the other sorts, begin with ones of the wanted sorts.
func (c *Checker) fits(sorts, other, wanted []term.Sort) bool {
	places, values := c.anyOf("?", sorts)
	for i, sort := range other {
		places = append(places, term.Place{Expr: values[i], Sort: sort})
	}
	for i, sort := range wanted {
		if !c.shows(c.inSorts(places), c.Store.Within(values[i], c.Store.SortID(sort))) {
			return false
		}
	}
	return true
}

// Watches reports whether each state that t reaches must be shown to Watch.
func (c *Checker) Watches(t term.ID) bool {
	if !c.runs || !c.unsure {
		return false
	}
	probe := newChecker(c.Normalizer, c.model)
	(&walk{Checker: probe, given: []term.Expr{term.False}}).term(t, path{})
	for i := 0; i < len(probe.names) && !probe.runs; i++ {
		(&walk{Checker: probe, given: []term.Expr{term.False}}).term(c.Kernel.Context().Body(probe.names[i]), path{})
	}
	return probe.runs
}

// Watch aborts unless the first guards of t, and the data states after its first steps, are free of errors.
func (c *Checker) Watch(given []term.Expr, t term.ID) {
	if !c.runs || !c.unsure {
		return
	}
	w := walk{Checker: c, given: given, statesOnly: true}
	if w.term(c.Head(c.lingering(t)).Right(), path{}); len(w.unmet) > 0 {
		limit.Abort(limit.Reachedf("%s", w.unmet[0].why))
	}
}

// lingering gives each run of t one more step, since the laws drop the data state of one that has ended.
func (c *Checker) lingering(t term.ID) term.ID {
	c.Meter.Tick()
	switch op, left, right := c.Store.Split(t); {
	case op.IsLeaf() || op == term.Theta || op == term.Unless || op == term.Scope:
		return t
	case op == term.Run:
		return c.Store.Make(op, left, c.Store.Make(term.Seq, c.lingering(right), term.TauID))
	default:
		return c.Store.Make(op, c.lingering(left), c.lingering(right))
	}
}
