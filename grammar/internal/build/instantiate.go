package build

import (
	"cmp"
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// instance builds the term of one body, or of one side of a claim.
type instance struct {
	*Builder
	root     *tree.Node
	env      tree.Env
	certain  bool   // nothing that is still open may keep the node in hand from being reached
	repeats  uint64 // how often the binders around the node in hand will build it
	deadline int    // the work at which it is refused
	thetas   []PlacedTerm
}

// piece is a term, with what the operator above needs to know about it.
type piece struct {
	id     term.ID
	facts  fact
	sealed *tree.Node // a sum in its spine that stays a binder, and holds a new that must reach no further
}

// fact is a set of facts about a piece.
type fact uint8

const (
	creates fact = 1 << iota // its spine holds a new
	spawns                   // it is news in parallel, or eps for none of them
	dead                     // every way through it meets a false parameter guard
	mayDie                   // it is dead for some values of what is still open
	skipped                  // it is a true parameter guard
)

// is reports whether any of the facts holds.
func (p piece) is(facts fact) bool { return p.facts&facts != 0 }

func (f fact) when(holds bool) fact {
	if holds {
		return f
	}
	return 0
}

// instantiate gives the term of n, which is the body of name unless that is Nil, and its thetas.
func (b *Builder) instantiate(n *tree.Node, name term.ID, env tree.Env) (t term.ID, thetas []PlacedTerm) {
	in := instance{Builder: b, root: n, env: env, certain: name == term.Nil || env.IsGround() && !b.Spec.Sig.DefersErrors, repeats: 1, deadline: b.Work + MaxWork}
	err := limit.Try(func() { t = in.scoped(in.build(n)) })
	if placed, ok := errors.AsType[*source.Error](err); ok && name != term.Nil && len(env.Values) > 0 {
		err = placed.Place.Errorf("%w (in %s)", placed.Err, b.Brief(name))
	}
	if err != nil {
		limit.Abort(asLimit(err))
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
	if p.is(creates) {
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
	case n.Binder != nil:
		return in.binder(n)
	case n.Op == term.Choice:
		return in.choice(n, nil)
	case n.Op.IsBinary():
		return in.parallel(n, nil)
	default:
		return in.unary(n)
	}
}

func (in *instance) sequence(n *tree.Node) piece {
	var (
		buffer [8]term.ID
		whole  piece
	)
	ids, repeats, certain := buffer[:0], in.repeats, in.certain
	for _, operand := range n.Operands {
		p := in.build(operand)
		if p.is(skipped) {
			in.repeats = 1 // the guard may let few of the repetitions through
			continue
		}
		if whole.sealed != nil {
			giveUp(whole.sealed.Place, "this sum cannot be written out and holds a new, so nothing may follow it; move what follows into its body")
		}
		p.facts |= whole.facts & (creates | mayDie)
		p.facts &^= spawns.when(!n.Spawns || p.is(mayDie))
		in.certain = in.certain && !p.is(mayDie)
		if whole, ids = p, append(ids, p.id); p.is(dead) {
			break
		}
	}
	in.repeats, in.certain = repeats, certain
	if len(ids) == 0 {
		return piece{id: term.EpsID, facts: skipped}
	}
	for _, id := range slices.Backward(ids[:len(ids)-1]) {
		if condition, is := in.Store.Condition(id); is {
			whole.id = in.Store.Guarded(condition, whole.id)
		} else {
			whole.id = in.Store.Make(term.Seq, id, whole.id)
		}
	}
	return whole
}

// operands visits the operands of a chain, or the body of a binder for each value of the sort.
func (in *instance) operands(n *tree.Node, sort *term.Sort, visit func(*tree.Node, piece)) {
	if n.Binder != nil {
		in.writeOut(n, sort, func() { visit(n.Operands[0], in.build(n.Operands[0])) })
		return
	}
	for _, operand := range n.Operands {
		visit(operand, in.build(operand))
	}
}

// extend folds to the left. Nil is the fold of nothing.
func (in *instance) extend(op term.Op, left, right term.ID) term.ID {
	if left == term.Nil {
		return right
	}
	return in.Store.Make(op, left, right)
}

func (in *instance) choice(n *tree.Node, sort *term.Sort) (whole piece) {
	someDead, someAlive, someSafe := false, false, false
	in.operands(n, sort, func(_ *tree.Node, p piece) {
		someDead, someAlive, someSafe = someDead || p.is(dead), someAlive || !p.is(dead), someSafe || !p.is(dead|mayDie)
		whole.sealed = cmp.Or(whole.sealed, p.sealed)
		if n.Binder == nil && !in.Spec.Sig.DefersErrors || !p.is(dead) || p.id != term.DeltaID {
			whole.id, whole.facts = in.extend(term.Choice, whole.id, p.id), whole.facts|p.facts&creates
		}
	})
	if whole.id == term.Nil {
		whole.id = term.DeltaID
	}
	whole.facts |= dead.when(someDead && !someAlive) | mayDie.when(someAlive && !someSafe)
	return whole
}

func (in *instance) parallel(n *tree.Node, sort *term.Sort) piece {
	var (
		whole  term.ID
		aNew   *tree.Node
		others bool
	)
	in.operands(n, sort, func(operand *tree.Node, p piece) {
		switch {
		case n.Op == term.Par && operand.Spawns && p.is(mayDie):
			giveUp(operand.Place, "whether this new is there depends on what is still open, so it cannot stand in '||'")
		case n.Op == term.Unless && whole != term.Nil:
			in.requireWrittenOut(operand, p.id)
		}
		if n.Op != term.Par || !p.is(spawns) {
			whole, others = in.extend(n.Op, whole, in.scoped(p)), true
		} else if p.is(creates) {
			whole, aNew = in.extend(n.Op, whole, p.id), operand
		}
	})
	if aNew != nil && others {
		limit.Abort(aNew.Place.Errorf("a new may stand in '||' only with other news; write new(p) . q, or p & q"))
	}
	if whole == term.Nil {
		whole = term.EpsID
	}
	return piece{id: whole, facts: creates.when(aNew != nil) | spawns.when(n.Spawns && !others)}
}

func (in *instance) unary(n *tree.Node) piece {
	parameter := in.parameter(n)
	operand := in.build(n.Operands[0])
	if n.Op != term.Scope {
		operand.id = in.scoped(operand)
	}
	if n.Op == term.Theta {
		in.requireWrittenOut(n.Operands[0], operand.id)
	}
	t := in.Store.Make(n.Op, parameter, operand.id)
	if n.Op == term.Theta && len(in.Spec.Conflicts.Classes) > 0 {
		in.thetas = append(in.thetas, PlacedTerm{operand.id, n.Place})
	}
	return piece{id: t, facts: (creates | spawns).when(n.Spawns)}
}

// requireWrittenOut gives up on an operand that is read as written, if what is written in it is still open.
func (in *instance) requireWrittenOut(n *tree.Node, operand term.ID) {
	if len(in.Store.Free(operand)) > 0 || in.Store.IsSymbolic(operand) && len(in.Spec.Conflicts.Classes) > 0 {
		giveUp(n.Place, "theta and '<|' read the events that are written in this, so its data must be known and its sums finite")
	}
}

// parameter gives the left operand of an operator on one process.
func (in *instance) parameter(n *tree.Node) term.ID {
	switch {
	case n.Op == term.Run:
		return in.state(n.State)
	case n.Op == term.First && n.State != nil:
		return in.Store.Filter(in.setOf(n), in.state(n.State))
	case n.Op == term.First:
		return in.Store.Filter(in.setOf(n), term.Nil)
	case n.Set != nil:
		return in.setOf(n)
	case n.Op == term.Allow:
		return in.Store.Bags(n.Actions)
	case n.Op == term.Communicate:
		return in.Store.Communications(lists.Map(n.Actions, func(rule []int64) term.Communication {
			return term.Communication{Parties: rule[:len(rule)-1], Result: rule[len(rule)-1]}
		}))
	case n.Op == term.Rename:
		to := map[int]int{}
		for _, pair := range n.Actions {
			to[int(pair[0])] = int(pair[1])
		}
		return in.Store.Renaming(to)
	default:
		return term.Nil
	}
}

// state gives the initial state, changed by s unless that is nil.
func (in *instance) state(s *tree.DataState) term.ID {
	sig := &in.Spec.Sig
	in.spend(len(sig.Variables))
	values := in.Store.InitialValues()
	if s == nil {
		return in.Store.StateOf(values, nil)
	}
	mail := lists.Map(s.Mail, func(c *tree.Call) term.Event {
		in.spend(1)
		return in.Store.MessageOf(sig.Actions[c.Index].Sends, in.Store.Arguments(in.event(c)))
	})
	for _, a := range s.Values {
		in.spend(a.Value.Size)
		v := &sig.Variables[a.Variable]
		values[a.Variable] = in.env.Within(a.Value, v.Sort, v.Name, in.certain)
	}
	return in.Store.StateOf(values, mail)
}
