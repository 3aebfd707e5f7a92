package defined

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// walk finds the demands of one term that do not follow from the given conditions and its own guards.
type walk struct {
	*Checker
	given      []term.Expr
	statesOnly bool // look only at the data states, and at the guards before the first step
	unmet      []demand
	seen       map[visit]bool
}

// path is what is known on the way to a subterm.
type path struct {
	conditions []term.Expr
	steps      int // that may have changed the data state
}

type visit struct {
	t          term.ID
	conditions term.Expr
	steps      int
}

func (p path) with(conditions ...term.Expr) path {
	p.conditions = slices.Concat(p.conditions, conditions)
	return p
}

func (w *walk) term(t term.ID, at path) {
	s := w.Store
	if w.seen == nil {
		w.seen = map[visit]bool{}
	}
	key := visit{t, s.Tuple(at.conditions...), at.steps}
	if w.Meter.Tick(); w.seen[key] {
		return
	}
	w.seen[key] = true
	switch op, left, right := s.Split(t); {
	case op.IsLeaf():
		w.leaf(t, at)
	case op.Binds():
		w.binder(t, at)
	case op == term.Seq && s.Op(left) == term.Guard:
		w.term(right, at.with(w.guard(left, at)...))
	default:
		w.runs, w.Creates = w.runs || op == term.Run, w.Creates || op == term.New
		if op.IsParallel() { // either operand may act after a step of the other
			at.steps++
		}
		w.term(left, at)
		if op != term.Choice {
			at.steps++
		}
		w.term(right, at)
	}
}

// binder keeps the bound variable apart from any other of its name.
func (w *walk) binder(t term.ID, at path) {
	s := w.Store
	op, left, body := s.Split(t)
	w.Ranges = w.Ranges || op != term.Sum
	w.leaf(left, at)
	fresh := s.Primed(s.Bound(left), slices.Concat(s.Free(t), s.FreeIn(s.Tuple(slices.Concat(w.given, at.conditions)...))))
	body = s.Instantiate(body, map[term.Expr]term.Expr{s.Bound(left): fresh})
	known := len(w.unmet)
	w.term(body, at.with(s.Granted(s.Make(op, s.Rebound(left, fresh), body))...))
	if op == term.Sum {
		return
	}
	// What a range needs mostly follows from what its ends need. That is a guess, which the next walk checks.
	for i, d := range w.unmet[known:] {
		w.unmet[known+i].condition = term.True
		for _, end := range s.Items(s.Data(left))[1:] {
			w.unmet[known+i].condition = s.And(w.unmet[known+i].condition, s.SubstituteIn(d.condition, map[term.Expr]term.Expr{fresh: end}))
		}
	}
}

// guard gives what is known once the guard has held.
func (w *walk) guard(t term.ID, at path) []term.Expr {
	x := w.Store.GuardExpr(t)
	if !w.Store.ReadsState(x) {
		if !w.statesOnly || at.steps == 0 {
			w.computes(x, at)
		}
		return []term.Expr{x}
	}
	if w.statesOnly || w.Store.TypeOf(x) != term.BoolType {
		return nil
	}
	state, values := w.anyState(at.steps)
	x = w.Store.ValueIn(x, values)
	w.unsure = w.unsure || !w.follows(w.Reasoner().Defined(x), at.with(state...))
	return append(state, x)
}

func (w *walk) leaf(t term.ID, at path) {
	s := w.Store
	switch op := s.Op(t); {
	case op == term.Guard:
		w.guard(t, at)
	case w.statesOnly && op != term.State:
	case op == term.Span:
		w.computes(s.Tuple(s.Items(s.Data(t))[1:]...), at)
	case op == term.Set:
		w.set(t, at)
	case op == term.Renaming:
		for from, to := range s.RenamingParts(t) {
			if actions := s.Signature().Actions; !w.fits(actions[from].Params, nil, actions[to].Params) {
				w.need(term.False, at, func() string {
					return fmt.Sprintf("the arguments of %s may lie outside the sorts of %s", actions[from].Name, actions[to].Name)
				})
			}
		}
	case op == term.Communications:
		w.results(t, at)
	case s.IsSymbolic(t) || len(s.Signature().Ranges) > 0: // a ground leaf may lie outside a range that depends on a constant
		for _, p := range s.Places(t) {
			w.place(p, t, at)
		}
	}
	if s.Op(t) == term.Name && !w.statesOnly {
		w.call(t, at)
	}
}

// results demands that each argument of a result takes all that one of its parties does.
func (w *walk) results(rules term.ID, at path) {
	actions := w.Store.Signature().Actions
	for _, rule := range w.Store.CommunicationsParts(rules) {
		result := actions[rule.Result]
		for i := range result.Params {
			if !slices.ContainsFunc(rule.Parties, func(party int64) bool { return w.fits(actions[party].Params[i:i+1], nil, result.Params[i:i+1]) }) {
				w.need(term.False, at, func() string {
					return fmt.Sprintf("the arguments of the parties of %s may lie outside its sorts", result.Name)
				})
			}
		}
	}
}

func (w *walk) set(t term.ID, at path) {
	s := w.Store
	_, members := s.SetParts(t)
	for _, e := range members {
		if condition, isFamily := s.FamilyCondition(e); isFamily {
			action, _ := s.EventParts(e)
			places, values := w.anyOf("?", s.Signature().Actions[action].Params)
			w.computes(s.SubstituteIn(condition, map[term.Expr]term.Expr{s.Placeholder(action): s.Tuple(values...)}), at.with(w.inSorts(places)...))
		}
	}
}

func (w *walk) computes(x term.Expr, at path) {
	w.need(w.Reasoner().Defined(x), at, func() string {
		return cmp.Or(w.Reasoner().Doubt(x), "it is not shown that "+w.model.Printer().Expr(x)+" never fails")
	})
}

func (w *walk) place(p term.Place, leaf term.ID, at path) {
	w.computes(p.Expr, at)
	w.need(w.Store.Within(p.Expr, w.Store.SortID(p.Sort)), at, func() string {
		printer := w.model.Printer()
		why := fmt.Sprintf("it is not shown that %s always lies in %s", printer.Expr(p.Expr), printer.Sort(p.Sort))
		if w.Store.IsProcess(leaf) {
			return why + ", in " + printer.Term(leaf)
		}
		return why + ", the sort of " + p.Owner
	})
}

// call demands the precondition of a name.
func (w *walk) call(name term.ID, at path) {
	s := w.Store
	proc, _ := s.NameParts(name)
	declared, args, formals := &s.Signature().Procs[proc], s.NameArguments(name), s.NameArguments(name)
	_, isKnown := w.demands[name]
	for i, sort := range declared.Params {
		if !isKnown && w.instances[proc] >= mostInstances || !s.IsValue(args[i]) || s.Count(sort) == term.Infinite || !s.Has(sort, s.Value(args[i])) {
			formals[i] = s.Parameter(declared.ParamNames[i], s.SortID(sort))
		}
	}
	callee := s.NameOf(proc, formals)
	demands, known := w.demands[callee]
	if !known {
		w.demands[callee], w.names = nil, append(w.names, callee)
		w.instances[proc]++
	}
	for _, d := range demands {
		w.need(s.SubstituteIn(d.condition, shape.Assign(formals, args)), at, func() string { return d.why })
	}
}

func (w *walk) follows(x term.Expr, at path) bool {
	return w.shows(slices.Concat(w.given, at.conditions), x)
}

func (w *walk) need(x term.Expr, at path, why func() string) {
	if w.follows(x, at) {
		return
	}
	for _, condition := range slices.Backward(at.conditions) {
		x = w.Store.Or(w.Store.Not(condition), x)
	}
	w.unmet = append(w.unmet, demand{x, why()})
}
