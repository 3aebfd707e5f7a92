package build

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// instance builds the term of one body, or of one side of a claim.
type instance struct {
	*Builder
	root     *tree.Node
	env      []int64
	repeats  uint64 // how often the binders around the node in hand will build it
	deadline int    // the work at which it is refused
	thetas   []PlacedTerm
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
func (b *Builder) instantiate(n *tree.Node, name term.ID, args []int64) (t term.ID, thetas []PlacedTerm) {
	in := instance{Builder: b, root: n, env: slices.Clip(args), repeats: 1, deadline: b.Work + MaxWork}
	err := limit.Try(func() { t = in.scoped(in.build(n)) })
	if placed, ok := errors.AsType[*source.Error](err); ok && len(args) > 0 {
		err = placed.Place.Errorf("%w (in %s)", placed.Err, b.Brief(name))
	}
	if err != nil {
		limit.Abort(err)
	}
	return t, in.thetas
}

func (in *instance) spend(work int) {
	in.Meter.Tick()
	if in.Work += work; in.Work > in.deadline {
		limit.Abort(in.root.Place.Errorf("this term expands to more than the limit of %d operators and values", MaxWork))
	}
}

// scoped closes a spine.
func (in *instance) scoped(p piece) term.ID {
	if p.creates {
		return in.Store.Make(term.Scope, term.Nil, p.id)
	}
	return p.id
}

func (in *instance) build(n *tree.Node) piece {
	in.spend(1)
	switch {
	case n.Op == term.Guard:
		return in.guard(n)
	case n.Op.IsLeaf():
		return piece{id: in.leaf(n)}
	case n.Op == term.Seq:
		return in.sequence(n)
	case n.Table != nil:
		return in.systemState(n)
	case n.Op == term.Choice:
		return in.choice(n)
	case n.Op.IsBinary():
		return in.parallel(n)
	default:
		return in.unary(n)
	}
}

func (in *instance) leaf(n *tree.Node) term.ID {
	switch {
	case n.Op == term.Delta:
		return term.DeltaID
	case n.Op == term.Eps:
		return term.EpsID
	case n.Op == term.Var:
		return in.Store.Var(n.Variable)
	case n.Op == term.Name:
		in.spendOn(n.Call)
		proc := &in.Spec.Sig.Procs[n.Call.Index]
		return in.Store.Name(n.Call.Index, n.Call.Arguments(&in.Spec.Sig, proc.Params, proc.Name, in.env)...)
	case n.Call == nil:
		return term.TauID
	case n.Shadow:
		return in.Store.Step(in.event(n.Call).Shadow())
	default:
		return in.Store.Step(in.event(n.Call))
	}
}

func (in *instance) spendOn(c *tree.Call) {
	for _, arg := range c.Args {
		in.spend(arg.Size)
	}
}

func (in *instance) event(c *tree.Call) term.Event {
	in.spendOn(c)
	return in.Store.Event(c.Index, c.EventArguments(&in.Spec.Sig, in.env)...)
}

func (in *instance) guard(n *tree.Node) piece {
	in.spend(n.Test.Size)
	switch {
	case n.Test.ReadsState:
		x := in.fold(n.Test, true)
		if _, known := in.guardPlaces[x]; !known {
			in.guardPlaces[x] = n.Place
		}
		return piece{id: in.Store.Guard(x)}
	case n.Test.Value(in.env, nil) != 0:
		return piece{id: term.EpsID, skipped: true}
	default:
		return piece{id: term.DeltaID, dead: true}
	}
}

// fold computes the parts of x that read no variable. One that fails is an error only if it is
// surely needed; otherwise it stays, to fail if it is ever evaluated.
func (in *instance) fold(x *tree.Expr, needed bool) term.Expr {
	if !x.ReadsState {
		v, err := x.Eval(in.env, nil)
		if err == nil {
			return in.Store.Expr(term.ExprNode{Op: write.LeafOps[x.Kind], Number: v})
		}
		if needed {
			limit.Abort(err)
		}
		in.spend(x.Size)
	}
	n := term.ExprNode{Op: x.Op, Number: x.Number}
	lazy := x.Op == term.ExprOr || x.Op == term.ExprAnd || x.Op == term.ExprIf
	for i, operand := range x.Operands {
		n.Operands[i] = in.fold(operand, needed && (i == 0 || !lazy))
	}
	return in.Store.Expr(n)
}

func (in *instance) sequence(n *tree.Node) piece {
	var (
		buffer [8]term.ID
		whole  piece
	)
	ids, repeats := buffer[:0], in.repeats
	for _, operand := range n.Operands {
		p := in.build(operand)
		if p.skipped {
			in.repeats = 1 // the guard may let few of the repetitions through
			continue
		}
		whole = piece{id: p.id, creates: whole.creates || p.creates, spawns: n.Spawns && p.spawns, dead: p.dead}
		if ids = append(ids, p.id); p.dead {
			break
		}
	}
	in.repeats = repeats
	if len(ids) == 0 {
		return piece{id: term.EpsID, skipped: true}
	}
	for _, id := range slices.Backward(ids[:len(ids)-1]) {
		whole.id = in.Store.Make(term.Seq, id, whole.id)
	}
	return whole
}

// operands visits the operands of a chain, or the body of a binder for each value.
func (in *instance) operands(n *tree.Node, visit func(*tree.Node, piece)) {
	if n.Domain == nil {
		for _, operand := range n.Operands {
			visit(operand, in.build(operand))
		}
		return
	}
	sort := n.Domain.Sort
	if low, high := n.Domain.Low, n.Domain.High; low != nil {
		in.spend(low.Size + high.Size)
		sort.Low, sort.High = low.Value(in.env, nil), high.Value(in.env, nil)
	}
	count, repeats, slot := tree.SortSize(sort), in.repeats, len(in.env)
	switch {
	case count > maxExpansion:
		limit.Abort(n.Place.Errorf("this ranges over %d values, more than the limit of %d", count, maxExpansion))
	case count*repeats > maxExpansion:
		limit.Abort(n.Place.Errorf("with the binders around it, this ranges over %d combinations of values, more than the limit of %d",
			count*repeats, maxExpansion))
	}
	in.repeats *= count
	for i := range count {
		v := sort.Low + int64(i)
		if sort.Kind == term.Symbol {
			v = n.Domain.Listed[i]
		}
		in.env = append(in.env[:slot], v)
		visit(n.Operands[0], in.build(n.Operands[0]))
	}
	in.env, in.repeats = in.env[:slot], repeats
}

// extend folds to the left. Nil is the fold of nothing.
func (in *instance) extend(op term.Op, left, right term.ID) term.ID {
	if left == term.Nil {
		return right
	}
	return in.Store.Make(op, left, right)
}

func (in *instance) choice(n *tree.Node) (whole piece) {
	someDead, someAlive := false, false
	in.operands(n, func(_ *tree.Node, p piece) {
		someDead, someAlive = someDead || p.dead, someAlive || !p.dead
		if n.Domain == nil || !p.dead || p.id != term.DeltaID {
			whole.id, whole.creates = in.extend(term.Choice, whole.id, p.id), whole.creates || p.creates
		}
	})
	if whole.id == term.Nil {
		whole.id = term.DeltaID
	}
	whole.dead = someDead && !someAlive
	return whole
}

func (in *instance) parallel(n *tree.Node) piece {
	var (
		whole  term.ID
		aNew   *tree.Node
		others bool
	)
	in.operands(n, func(operand *tree.Node, p piece) {
		if n.Op != term.Par || !p.spawns {
			whole, others = in.extend(n.Op, whole, in.scoped(p)), true
		} else if p.creates {
			whole, aNew = in.extend(n.Op, whole, p.id), operand
		}
	})
	if aNew != nil && others {
		limit.Abort(aNew.Place.Errorf("a new may stand in '||' only with other news; write new(p) . q, or p & q"))
	}
	if whole == term.Nil {
		whole = term.EpsID
	}
	return piece{id: whole, creates: aNew != nil, spawns: n.Spawns && !others}
}

func (in *instance) unary(n *tree.Node) piece {
	parameter := in.parameter(n)
	operand := in.build(n.Operands[0])
	if n.Op != term.Scope {
		operand.id = in.scoped(operand)
	}
	t := in.Store.Make(n.Op, parameter, operand.id)
	if n.Op == term.Theta && len(in.Spec.Conflicts.Classes) > 0 {
		in.thetas = append(in.thetas, PlacedTerm{operand.id, n.Place})
	}
	return piece{id: t, creates: n.Spawns, spawns: n.Spawns}
}

// parameter gives the left operand of an operator on one process.
func (in *instance) parameter(n *tree.Node) term.ID {
	switch {
	case n.Op == term.Run:
		return in.state(n.State)
	case n.Op == term.First && n.State != nil:
		return in.Store.Filter(in.set(n.Set), in.state(n.State))
	case n.Op == term.First:
		return in.Store.Filter(in.set(n.Set), term.Nil)
	case n.Set != nil:
		return in.set(n.Set)
	default:
		return term.Nil
	}
}

func (in *instance) set(s *tree.EventSet) term.ID {
	if t, known := in.sets[s]; known {
		return t
	}
	var (
		actions []int64
		events  []term.Event
	)
	size := s.Each(func(c *tree.Call) {
		if len(c.Args) == 0 {
			actions = append(actions, int64(c.Index))
		} else {
			events = append(events, in.event(c))
		}
	})
	in.spend(size)
	t := in.Store.Set(actions, events)
	if !s.Open {
		in.sets[s] = t
	}
	if in.setNames[t] == "" && s.Name != "" {
		in.setNames[t] = s.Name
	}
	return t
}

// state gives the initial state, changed by s unless that is nil.
func (in *instance) state(s *tree.DataState) term.ID {
	sig := &in.Spec.Sig
	in.spend(len(sig.Variables))
	values := lists.Map(sig.Variables, func(v term.Variable) int64 { return v.Initial })
	if s == nil {
		return in.Store.State(values, nil)
	}
	for _, a := range s.Values {
		in.spend(a.Value.Size)
	}
	mail := lists.Map(s.Mail, func(c *tree.Call) term.Event {
		in.spend(1)
		_, args := in.Store.EventParts(in.event(c))
		return in.Store.Event(sig.Actions[c.Index].Sends, args...)
	})
	return in.Store.State(in.assign(values, s.Values, in.env, nil), mail)
}
