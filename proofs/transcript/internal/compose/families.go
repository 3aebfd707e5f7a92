package compose

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// families knows the named states that have parameters, and recognises their instances.
type families struct {
	store     *term.Store
	states    map[uint64][]term.ID // by skeleton
	skeletons term.Table[uint64]
	found     map[term.ID]instance
}

// instance is a named state with a value for each of its free parameters.
type instance struct {
	state  term.ID
	values []term.Expr
}

func (f *families) add(state term.ID) {
	if len(f.store.Free(state)) == 0 {
		return
	}
	if f.states == nil {
		f.states = map[uint64][]term.ID{}
	}
	f.states[f.skeleton(state)], f.found = append(f.states[f.skeleton(state)], state), map[term.ID]instance{}
}

// find gives the first state of which t is an instance, or none.
func (f *families) find(t term.ID) instance {
	if f.states == nil || f.store.Op(t).IsLeaf() {
		return instance{}
	}
	found, known := f.found[t]
	if known {
		return found
	}
	for _, state := range f.states[f.skeleton(t)] {
		if values, ok := f.valuesFor(state, t); ok {
			found = instance{state, values}
			break
		}
	}
	f.found[t] = found
	return found
}

// valuesFor guesses the values by matching, and then sees that they give exactly t.
func (f *families) valuesFor(state, t term.ID) (values []term.Expr, ok bool) {
	guesses, with := map[term.Expr]term.Expr{}, map[term.Expr]term.Expr{}
	f.match(state, t, guesses)
	for _, p := range f.store.Free(state) {
		if with[p], ok = guesses[p]; !ok || f.store.TypeOf(with[p]) != f.store.TypeOf(p) {
			return nil, false
		}
		values = append(values, with[p])
	}
	return values, f.store.Instantiate(state, with) == t
}

func (f *families) match(pattern, t term.ID, guesses map[term.Expr]term.Expr) {
	switch op, left, right := f.store.Split(pattern); {
	case len(f.store.Free(pattern)) == 0 || op != f.store.Op(t):
	case op.IsLeaf():
		f.matchData(dataOf(f.store, pattern), dataOf(f.store, t), guesses)
	default:
		f.match(left, f.store.Left(t), guesses)
		f.match(right, f.store.Right(t), guesses)
	}
}

func (f *families) matchData(patterns, data []term.Expr, guesses map[term.Expr]term.Expr) {
	for i, pattern := range patterns[:min(len(patterns), len(data))] {
		p, x := f.store.ExprNode(pattern), f.store.ExprNode(data[i])
		if _, known := guesses[pattern]; p.Op == term.ExprParameter && !known {
			guesses[pattern] = data[i]
		} else if p.Op == x.Op && len(f.store.FreeIn(pattern)) > 0 {
			f.matchData(p.Operands[:p.Op.Arity()], x.Operands[:x.Op.Arity()], guesses)
		}
	}
}

// skeleton hashes a term without its data.
func (f *families) skeleton(t term.ID) uint64 {
	hash := f.skeletons.Get(t)
	if hash != 0 {
		return hash
	}
	const prime = 1099511628211
	op, left, right := f.store.Split(t)
	switch hash = uint64(op) * prime; {
	case !op.IsLeaf():
		hash = (hash^f.skeleton(left))*prime ^ f.skeleton(right)
	case op == term.Name:
		proc, _ := f.store.NameParts(t)
		hash += uint64(proc)
	case op == term.Hole:
		number, _ := f.store.HoleParts(t)
		hash += uint64(number)
	case op == term.Step:
		for _, e := range f.store.Events(t) {
			hash += uint64(actionOf(f.store, e)) + 1
		}
	}
	hash = hash*prime>>1 | 1<<63
	f.skeletons.Set(t, hash)
	return hash
}

func actionOf(s *term.Store, e term.Event) int {
	action, _ := s.EventParts(e)
	return action
}

// dataOf lists the expressions of a leaf, those of a step by action.
func dataOf(s *term.Store, leaf term.ID) (data []term.Expr) {
	if s.Op(leaf) != term.Step {
		s.MapData(leaf, func(x term.Expr) term.Expr {
			data = append(data, x)
			return x
		})
		return data
	}
	byAction := func(a, b term.Event) int { return cmp.Compare(actionOf(s, a), actionOf(s, b)) }
	for _, e := range slices.SortedStableFunc(slices.Values(s.Events(leaf)), byAction) {
		data = append(data, s.Arguments(e)...)
	}
	return data
}
