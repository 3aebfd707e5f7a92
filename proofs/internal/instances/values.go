package instances

import (
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// written lists the events and the guards in t, without following names.
func (in *instances) written(t term.ID) (events []term.Event, guards []term.ID) {
	seen := map[term.Event]bool{}
	in.store.Leaves(t, func(leaf term.ID) term.ID {
		switch in.store.Op(leaf) {
		case term.Step:
			for _, e := range in.store.Events(leaf) {
				if !seen[e.Real()] {
					seen[e.Real()], events = true, append(events, e.Real())
				}
			}
		case term.Guard:
			guards = append(guards, leaf)
		}
		return term.Nil
	})
	return events, guards
}

// ownEvents picks events of the file. Those that the goal mentions, and those that take part in a
// communication, a conflict or a race, are the likeliest to matter; a few plain ones come first.
func (in *instances) ownEvents() []term.Event {
	var plain, special []term.Event
	actions := in.spec.Signature().Actions
	for action := range actions {
		if e, ok := in.firstEvent(action); ok {
			plain = append(plain, e)
		}
	}
	written, _ := in.written(in.store.Make(term.Choice, in.Left, in.Right))
	special = slices.Concat(written[:min(len(written), mostEvents/2)], in.parameterEvents())
	context := axioms.NewContext(in.model, in.meter, nil)
	for _, e := range slices.Concat(special, plain[:min(len(plain), mostEvents*mostEvents)]) {
		action, _ := in.store.EventParts(e)
		if actions[action].HasEffect || actions[action].Sends != term.NoMailbox || actions[action].Receives != term.NoMailbox {
			special = append(special, e)
		}
		for partner := range context.Partners(e) {
			special = append(special, e, partner)
		}
		for _, other := range plain[:min(len(plain), mostEvents*mostEvents)] {
			if in.model.Race(e, other) || slices.Contains(in.model.Conflicts(e), other) || slices.Contains(in.model.Later(e), other) {
				special = append(special, e, other)
			}
		}
	}
	var events []term.Event
	for _, e := range slices.Concat(plain[:min(len(plain), 2)], special, plain) {
		if len(events) < max(mostEvents, len(in.variables)) && !slices.Contains(events, e) {
			events = append(events, e)
		}
	}
	return events
}

// parameterEvents gives an event of each set that the goal blocks or hides.
func (in *instances) parameterEvents() (events []term.Event) {
	seen := map[term.ID]bool{}
	for queue := []term.ID{in.Left, in.Right}; len(queue) > 0; queue = queue[1:] {
		switch op, left, right := in.store.Split(queue[0]); {
		case seen[queue[0]]:
		case op == term.Set:
			actions, listed := in.store.SetParts(queue[0])
			if len(listed) > 0 {
				events = append(events, listed[0])
			} else if len(actions) > 0 {
				if e, ok := in.firstEvent(int(actions[0])); ok {
					events = append(events, e)
				}
			}
		case !op.IsLeaf():
			queue = append(queue, left, right)
		}
		seen[queue[0]] = true
	}
	return events
}

// firstEvent gives the event of an action with the least arguments, unless a sort is empty.
func (in *instances) firstEvent(action int) (term.Event, bool) {
	var args []int64
	for _, sort := range in.store.Signature().Actions[action].Params {
		least := sort.Low
		if len(sort.Members) > 0 {
			least = sort.Members[0]
		}
		if args = append(args, least); !sort.Has(least) {
			return 0, false
		}
	}
	return in.store.Event(action, args...), true
}

// guards gives some tests of the data state, each with its negation.
func (in *instances) guards() (guards []term.ID) {
	s := in.store
	_, tests := in.written(s.Make(term.Choice, in.Left, in.Right))
	for i, v := range s.Signature().Variables {
		kind := map[term.Kind]term.ExprOp{term.Int: term.ExprInt, term.Bool: term.ExprBool, term.Symbol: term.ExprSymbol}[v.Sort.Kind]
		tests = append(tests, s.Guard(s.Expr(term.ExprNode{Op: term.ExprEqual, Operands: [3]term.Expr{
			s.Expr(term.ExprNode{Op: term.ExprVariable, Number: int64(i)}), s.Expr(term.ExprNode{Op: kind, Number: v.Initial}),
		}})))
	}
	for _, test := range tests[:min(len(tests), 2)] {
		guards = append(guards, test, s.Guard(s.Expr(term.ExprNode{Op: term.ExprNot, Operands: [3]term.Expr{s.GuardExpr(test)}})))
	}
	return guards
}

// values lists small closed processes over the events, the simplest first.
func (in *instances) values(events []term.Event) []term.ID {
	s := in.store
	var steps []term.ID
	for _, e := range events {
		steps = append(steps, s.Step(e))
	}
	seq := func(x, y term.ID) term.ID { return s.Make(term.Seq, x, y) }
	sum := func(x, y term.ID) term.ID { return s.Make(term.Choice, x, y) }
	values := slices.Concat(steps, []term.ID{term.DeltaID, term.EpsID, term.TauID}, in.guards())
	for i, a := range steps {
		b := steps[(i+1)%len(steps)]
		values = append(values, seq(a, b), sum(a, b), seq(term.TauID, a), sum(a, term.EpsID), seq(a, term.DeltaID),
			sum(seq(term.TauID, a), b), seq(a, seq(term.TauID, b)), s.Make(term.Par, a, b), s.Step(events[i].Shadow()))
		for _, guard := range in.guards() {
			values = append(values, seq(guard, a))
		}
	}
	return values
}

// allowed gives, for each variable, those of the values that lie in its class. For the eps that an
// active one lacks, it has a process that may either end or go on.
func (in *instances) allowed(values []term.ID) (lists [][]term.ID) {
	s, context := in.store, axioms.NewContext(in.model, in.meter, nil)
	for _, v := range in.variables {
		list := slices.Clone(values)
		if s.VarClass(v) == term.ActiveProcess {
			list[slices.Index(list, term.EpsID)] = s.Make(term.Seq, values[0], s.Make(term.Choice, values[0], term.EpsID))
		}
		lists = append(lists, slices.DeleteFunc(list, func(t term.ID) bool { return !context.InClass(t, s.VarClass(v)) }))
	}
	return lists
}

// assignments yields values for the variables: an event of its own for each, then all assignments
// of the first few values, and then some drawn from all, always the same.
func (in *instances) assignments(events []term.Event, most int) iter.Seq[[]term.ID] {
	return func(yield func([]term.ID) bool) {
		values, tuple := in.values(events), make([]term.ID, len(in.variables))
		allowed := in.allowed(values)
		if slices.ContainsFunc(allowed, func(list []term.ID) bool { return len(list) == 0 }) {
			return
		}
		offer := func(pick func(variable int) int) bool {
			for i := range tuple {
				tuple[i] = allowed[i][pick(i)%len(allowed[i])]
			}
			most--
			return yield(tuple) && most > 0
		}
		if len(events) >= len(tuple) && !offer(func(i int) int { return i }) {
			return
		}
		digits, systematic := make([]int, len(tuple)), most/2
		for top := 0; top < len(values); top += increment(digits, top) {
			if most <= systematic {
				random := rand.New(rand.NewPCG(1, 1)) //nolint:gosec // the draws must repeat
				for offer(func(int) int { return random.IntN(len(values)) }) {
					in.meter.Tick()
				}
				return
			}
			if slices.Contains(digits, top) && !offer(func(i int) int { return digits[i] }) {
				return
			}
		}
	}
}

// increment counts on in digits up to top, and gives the carry.
func increment(digits []int, top int) int {
	for i := range slices.Backward(digits) {
		if digits[i]++; digits[i] <= top {
			return 0
		}
		digits[i] = 0
	}
	return 1
}
