package audit

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// value is a small term that belongs to no Store, so that it can be tried in any world.
// Values are never changed.
type value struct {
	op          term.Op // None for the hole of a context
	left, right *value  // a Filter has its set and perhaps a state
	members     []member
	number      int // which guard, name, data state, parameter, range or expression
}

// member is an event of a step, of a set or of the mail. In a step a marked one is a shadow, and in
// a set it stands for its whole action. A renaming takes the actions of its members in pairs, and
// among bags a marked one joins the bag before it. Rules of comm take their members in threes, with
// the result last, and a marked party counts twice.
type member struct {
	letter
	marked bool
}

var (
	hole  = &value{}
	delta = &value{op: term.Delta}
	eps   = &value{op: term.Eps}
	tau   = &value{op: term.Step}
)

func holding(op term.Op, letters ...letter) *value {
	v := &value{op: op}
	for _, l := range letters {
		v.members = append(v.members, member{letter: l})
	}
	return v
}

func step(letters ...letter) *value { return holding(term.Step, letters...) }

func numbered(op term.Op, number int) *value { return &value{op: op, number: number} }

func apply(op term.Op, left, right *value) *value { return &value{op: op, left: left, right: right} }

// guards compare a variable with a number; the last two are false and true.
var guards = []struct {
	variable, number int64
	op               term.ExprOp
}{
	{0, 0, term.ExprVariable}, {0, 0, term.ExprNot}, {1, 0, term.ExprEqual}, {1, 0, term.ExprGreater},
	{1, 2, term.ExprLess}, {1, 0, term.ExprLess}, {1, 3, term.ExprLess},
}

// How many data states there are, without and with those in which n holds i or j.
const (
	numStates     = 2 * 3
	numOpenStates = 2 * 5
)

// build makes the term of v, with filling for its hole.
func (v *value) build(s *term.Store, filling term.ID) term.ID {
	if v == nil {
		return term.Nil
	}
	switch v.op {
	case term.None:
		return filling
	case term.Delta:
		return term.DeltaID
	case term.Eps:
		return term.EpsID
	case term.Name:
		return s.Name(v.number)
	case term.Guard:
		return buildGuard(s, v.number)
	case term.Step, term.Set, term.State:
		return v.buildBag(s)
	case term.Renaming, term.Bags, term.Communications, term.Binder, term.Span, term.Datum:
		return v.buildData(s)
	case term.Filter:
		return s.Filter(v.left.build(s, filling), v.right.build(s, filling))
	default:
		return s.Make(v.op, v.left.build(s, filling), v.right.build(s, filling))
	}
}

func buildGuard(s *term.Store, number int) term.ID {
	if number >= len(guards) {
		return buildOpenGuard(s, number-len(guards))
	}
	g := guards[number]
	node := term.ExprNode{Op: g.op}
	if node.Operands[0] = s.Expr(term.ExprNode{Op: term.ExprVariable, Number: g.variable}); g.op == term.ExprVariable {
		return s.Guard(node.Operands[0])
	}
	if g.op != term.ExprNot {
		node.Operands[1] = s.Expr(term.ExprNode{Op: term.ExprInt, Number: g.number})
	}
	return s.Guard(s.Expr(node))
}

// buildBag leaves out what cannot be there: a shadow beside its event, and mail without a mailbox.
func (v *value) buildBag(s *term.Store) term.ID {
	var events []term.Event
	var whole []int64
	for _, m := range v.members {
		switch {
		case v.op == term.State && s.Signature().Actions[m.action()].Sends != m.action():
		case v.op == term.Set && !m.marked:
			events = append(events, m.family(s))
		case !m.marked || v.op == term.State:
			events = append(events, m.event(s))
		case v.op == term.Set:
			whole = append(whole, int64(m.action()))
		case !slices.Contains(v.members, member{letter: m.letter}):
			events = append(events, m.event(s).Shadow())
		}
	}
	switch v.op {
	case term.Step:
		return s.Step(events...)
	case term.Set:
		return s.Set(whole, events)
	default:
		return s.StateOf([]term.Expr{term.Expr(v.number % 2), counter(s, v.number/2)}, events)
	}
}

// weight is what shrinking lowers. One event is the lightest process.
func (v *value) weight() int {
	if v == nil || v == hole {
		return 0
	}
	weight := 3 + v.number + v.left.weight() + v.right.weight()
	for _, m := range v.members {
		if weight += 2; m.marked {
			weight += 2
		}
	}
	switch {
	case v.op == term.Step && len(v.members) > 0:
		return weight - 3
	case v.op == term.Name:
		return weight + 16
	default:
		return weight
	}
}

// twoEvents lists what may do in place of a name.
func twoEvents() (list []*value) {
	for _, op := range []term.Op{term.Seq, term.Choice} {
		for n := range letterD0 * letterD0 {
			list = append(list, apply(op, step(n/letterD0), step(n%letterD0)))
		}
	}
	return list
}

// lighter lists values of the same kind that are a little simpler, the simplest first.
func (v *value) lighter(kind term.Op) (list []*value) {
	if v == nil {
		return nil
	}
	if kind == term.None {
		for l := range letterD0 {
			list = append(list, step(l))
		}
		if v.op == term.Name {
			list = append(list, twoEvents()...)
		}
		list = append(list, eps, delta, tau, numbered(term.Guard, 0))
		for _, operand := range []*value{v.left, v.right} {
			if operand != nil && (operand == hole || operand.op.IsProcess()) {
				list = append(list, operand)
			}
		}
	}
	changed := func(change func(*value)) {
		next := *v
		change(&next)
		list = append(list, &next)
	}
	for number := range v.number {
		changed(func(next *value) { next.number = number })
	}
	for i := range v.members {
		changed(func(next *value) { next.members = slices.Concat(v.members[:i], v.members[i+1:]) })
	}
	leftKind, rightKind := v.op.Parameter(), term.None
	if v.op == term.Filter {
		leftKind, rightKind = term.Set, term.State
		changed(func(next *value) { next.right = nil })
	}
	for _, left := range v.left.lighter(leftKind) {
		changed(func(next *value) { next.left = left })
	}
	for _, right := range v.right.lighter(rightKind) {
		changed(func(next *value) { next.right = right })
	}
	return slices.DeleteFunc(list, func(next *value) bool { return next.weight() >= v.weight() })
}
