package grammar

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// instance builds the term of one body, or of one side of a claim.
type instance struct {
	*Model
	root     *node
	env      []int64
	repeats  uint64 // how often the binders around the node in hand will build it
	deadline int    // the work at which it is refused
	thetas   []placedTerm
}

// piece is a term, with what the operator above needs to know about it.
type piece struct {
	id      term.ID
	creates bool // its spine holds a new
	spawns  bool // it is news in parallel, or eps for none of them
	dead    bool // every way through it meets a false parameter guard
	skipped bool // it is a true parameter guard
}

// instantiate gives the term of n, which is the body of name unless that is Nil, and its thetas.
func (m *Model) instantiate(n *node, name term.ID, args []int64) (t term.ID, thetas []placedTerm) {
	in := instance{Model: m, root: n, env: slices.Clip(args), repeats: 1, deadline: m.work + maxWork}
	err := limit.Try(func() { t = in.scoped(in.build(n)) })
	if placed, ok := errors.AsType[*source.Error](err); ok && len(args) > 0 {
		err = placed.Place.Errorf("%w (in %s)", placed.Err, m.brief(name))
	}
	if err != nil {
		limit.Abort(err)
	}
	return t, in.thetas
}

func (in *instance) spend(work int) {
	in.meter.Tick()
	if in.work += work; in.work > in.deadline {
		limit.Abort(in.root.place.Errorf("this term expands to more than the limit of %d operators and values", maxWork))
	}
}

// scoped closes a spine.
func (in *instance) scoped(p piece) term.ID {
	if p.creates {
		return in.store.Make(term.Scope, term.Nil, p.id)
	}
	return p.id
}

func (in *instance) build(n *node) piece {
	in.spend(1)
	switch {
	case n.op == term.Guard:
		return in.guard(n)
	case n.op.IsLeaf():
		return piece{id: in.leaf(n)}
	case n.op == term.Seq:
		return in.sequence(n)
	case n.table != nil:
		return in.systemState(n)
	case n.op == term.Choice:
		return in.choice(n)
	case n.op.IsBinary():
		return in.parallel(n)
	default:
		return in.unary(n)
	}
}

func (in *instance) leaf(n *node) term.ID {
	switch {
	case n.op == term.Delta:
		return term.DeltaID
	case n.op == term.Eps:
		return term.EpsID
	case n.op == term.Var:
		return in.store.Var(n.variable)
	case n.op == term.Name:
		in.spendOn(n.call)
		proc := &in.spec.sig.Procs[n.call.index]
		return in.store.Name(n.call.index, n.call.arguments(&in.spec.sig, proc.Params, proc.Name, in.env)...)
	case n.call == nil:
		return term.TauID
	case n.shadow:
		return in.store.Step(in.event(n.call).Shadow())
	default:
		return in.store.Step(in.event(n.call))
	}
}

func (in *instance) spendOn(c *call) {
	for _, arg := range c.args {
		in.spend(arg.size)
	}
}

func (in *instance) event(c *call) term.Event {
	in.spendOn(c)
	return in.store.Event(c.index, c.eventArguments(&in.spec.sig, in.env)...)
}

func (in *instance) guard(n *node) piece {
	in.spend(n.test.size)
	switch {
	case n.test.readsState:
		x := in.fold(n.test, true)
		if _, known := in.guardPlaces[x]; !known {
			in.guardPlaces[x] = n.place
		}
		return piece{id: in.store.Guard(x)}
	case n.test.value(in.env, nil) != 0:
		return piece{id: term.EpsID, skipped: true}
	default:
		return piece{id: term.DeltaID, dead: true}
	}
}

// fold computes the parts of x that read no variable. One that fails is an error only if it is
// surely needed; otherwise it stays, to fail if it is ever evaluated.
func (in *instance) fold(x *expr, needed bool) term.Expr {
	if !x.readsState {
		v, err := x.eval(in.env, nil)
		if err == nil {
			return in.store.Expr(term.ExprNode{Op: leafOps[x.kind], Number: v})
		}
		if needed {
			limit.Abort(err)
		}
		in.spend(x.size)
	}
	n := term.ExprNode{Op: x.op, Number: x.number}
	lazy := x.op == term.ExprOr || x.op == term.ExprAnd || x.op == term.ExprIf
	for i, operand := range x.operands {
		n.Operands[i] = in.fold(operand, needed && (i == 0 || !lazy))
	}
	return in.store.Expr(n)
}

func (in *instance) sequence(n *node) piece {
	var (
		buffer [8]term.ID
		whole  piece
	)
	ids, repeats := buffer[:0], in.repeats
	for _, operand := range n.operands {
		p := in.build(operand)
		if p.skipped {
			in.repeats = 1 // the guard may let few of the repetitions through
			continue
		}
		whole = piece{id: p.id, creates: whole.creates || p.creates, spawns: n.spawns && p.spawns, dead: p.dead}
		if ids = append(ids, p.id); p.dead {
			break
		}
	}
	in.repeats = repeats
	if len(ids) == 0 {
		return piece{id: term.EpsID, skipped: true}
	}
	for _, id := range slices.Backward(ids[:len(ids)-1]) {
		whole.id = in.store.Make(term.Seq, id, whole.id)
	}
	return whole
}

// operands visits the operands of a chain, or the body of a binder for each value.
func (in *instance) operands(n *node, visit func(*node, piece)) {
	if n.domain == nil {
		for _, operand := range n.operands {
			visit(operand, in.build(operand))
		}
		return
	}
	sort := n.domain.sort
	if low, high := n.domain.low, n.domain.high; low != nil {
		in.spend(low.size + high.size)
		sort.Low, sort.High = low.value(in.env, nil), high.value(in.env, nil)
	}
	count, repeats, slot := sortSize(sort), in.repeats, len(in.env)
	switch {
	case count > maxExpansion:
		limit.Abort(n.place.Errorf("this ranges over %d values, more than the limit of %d", count, maxExpansion))
	case count*repeats > maxExpansion:
		limit.Abort(n.place.Errorf("with the binders around it, this ranges over %d combinations of values, more than the limit of %d",
			count*repeats, maxExpansion))
	}
	in.repeats *= count
	for i := range count {
		v := sort.Low + int64(i)
		if sort.Kind == term.Symbol {
			v = n.domain.listed[i]
		}
		in.env = append(in.env[:slot], v)
		visit(n.operands[0], in.build(n.operands[0]))
	}
	in.env, in.repeats = in.env[:slot], repeats
}

// extend folds to the left. Nil is the fold of nothing.
func (in *instance) extend(op term.Op, left, right term.ID) term.ID {
	if left == term.Nil {
		return right
	}
	return in.store.Make(op, left, right)
}

func (in *instance) choice(n *node) (whole piece) {
	someDead, someAlive := false, false
	in.operands(n, func(_ *node, p piece) {
		someDead, someAlive = someDead || p.dead, someAlive || !p.dead
		if n.domain == nil || !p.dead || p.id != term.DeltaID {
			whole.id, whole.creates = in.extend(term.Choice, whole.id, p.id), whole.creates || p.creates
		}
	})
	if whole.id == term.Nil {
		whole.id = term.DeltaID
	}
	whole.dead = someDead && !someAlive
	return whole
}

func (in *instance) parallel(n *node) piece {
	var (
		whole  term.ID
		aNew   *node
		others bool
	)
	in.operands(n, func(operand *node, p piece) {
		if n.op != term.Par || !p.spawns {
			whole, others = in.extend(n.op, whole, in.scoped(p)), true
		} else if p.creates {
			whole, aNew = in.extend(n.op, whole, p.id), operand
		}
	})
	if aNew != nil && others {
		limit.Abort(aNew.place.Errorf("a new may stand in '||' only with other news; write new(p) . q, or p & q"))
	}
	if whole == term.Nil {
		whole = term.EpsID
	}
	return piece{id: whole, creates: aNew != nil, spawns: n.spawns && !others}
}

func (in *instance) unary(n *node) piece {
	parameter := in.parameter(n)
	operand := in.build(n.operands[0])
	if n.op != term.Scope {
		operand.id = in.scoped(operand)
	}
	t := in.store.Make(n.op, parameter, operand.id)
	if n.op == term.Theta && len(in.spec.conflicts.classes) > 0 {
		in.thetas = append(in.thetas, placedTerm{operand.id, n.place})
	}
	return piece{id: t, creates: n.spawns, spawns: n.spawns}
}

// parameter gives the left operand of an operator on one process.
func (in *instance) parameter(n *node) term.ID {
	switch {
	case n.op == term.Run:
		return in.state(n.state)
	case n.op == term.First && n.state != nil:
		return in.store.Filter(in.set(n.set), in.state(n.state))
	case n.op == term.First:
		return in.store.Filter(in.set(n.set), term.Nil)
	case n.set != nil:
		return in.set(n.set)
	default:
		return term.Nil
	}
}

func (in *instance) set(s *eventSet) term.ID {
	if t, known := in.sets[s]; known {
		return t
	}
	var (
		actions []int64
		events  []term.Event
	)
	size := s.each(func(c *call) {
		if len(c.args) == 0 {
			actions = append(actions, int64(c.index))
		} else {
			events = append(events, in.event(c))
		}
	})
	in.spend(size)
	t := in.store.Set(actions, events)
	if !s.open {
		in.sets[s] = t
	}
	if in.setNames[t] == "" && s.name != "" {
		in.setNames[t] = s.name
	}
	return t
}

// state gives the initial state, changed by s unless that is nil.
func (in *instance) state(s *dataState) term.ID {
	sig := &in.spec.sig
	in.spend(len(sig.Variables))
	values := convert(sig.Variables, func(v term.Variable) int64 { return v.Initial })
	if s == nil {
		return in.store.State(values, nil)
	}
	for _, a := range s.values {
		in.spend(a.value.size)
	}
	mail := convert(s.mail, func(c *call) term.Event {
		in.spend(1)
		_, args := in.store.EventParts(in.event(c))
		return in.store.Event(sig.Actions[c.index].Sends, args...)
	})
	return in.store.State(in.assign(values, s.values, in.env, nil), mail)
}
