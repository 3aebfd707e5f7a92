package term

import (
	"errors"
	"slices"
)

// This file says what a well-formed term is. The constructors build whatever they are given, and
// the Store judges each term once, as it is made. The kernel takes well-formed terms only.
//
//   - A ground event is of a declared action, and has one value within each of that action's sorts.
//     A symbolic one has an expression of the type of each. A family has a condition on those.
//   - A step holds events and shadows of events, but never an event together with its own shadow.
//   - A set holds declared actions, ground events and families.
//   - A name is of a declared process, and has arguments as an event has.
//   - An expression is well typed, and no deeper than maxExprDepth: see typing.go. Only that of a
//     guard reads the data state.
//   - A data state has a value within the sort of each variable, or an expression of its type. Each
//     message in its mail names a mailbox, and has arguments that one of the mailbox's senders takes.
//   - A filter is a set, alone or with a data state.
//   - A renaming keeps the types of the arguments, and bags hold declared actions.
//   - A rule of Communicate has two or more parties, with the types of the arguments of its result.
//     No action is a party of two rules.
//   - An operator has well-formed operands of the kinds that it takes: see Fits. An operand that is
//     read as written, that of Theta or the right one of Unless, is not symbolic: instances could differ in
//     what is written there.

// maxExprDepth keeps what recurses over an expression within Go's stack.
const maxExprDepth = 400_000

// flaw is the first reason why a term is not well formed. Its zero value is none.
type flaw uint8

const (
	unknownTerm flaw = iota + 1
	badEvent
	ownShadow
	badAction
	badName
	badExpr
	deepExpr
	badValues
	badMessage
	badOperands
	badType
	badRenaming
	badCommunication
	openOperand
)

var flaws = [...]error{
	unknownTerm:      errors.New("it is no term of this store"),
	badEvent:         errors.New("an event lies outside the sorts of its action"),
	ownShadow:        errors.New("a step holds an event and its shadow"),
	badAction:        errors.New("a set holds an action that is not declared"),
	badName:          errors.New("a name lies outside the sorts of its process"),
	badExpr:          errors.New("a guard holds an operator, a variable or a value that is not declared"),
	deepExpr:         errors.New("data, or the reach of a parameter, is nested too deeply"),
	badValues:        errors.New("a data state lies outside the sorts of the variables"),
	badMessage:       errors.New("a data state holds a message that no action sends"),
	badOperands:      errors.New("an operator has operands of the wrong kind"),
	badType:          errors.New("an expression is not of the type that is needed there"),
	badRenaming:      errors.New("a renaming changes the arguments of an action"),
	badCommunication: errors.New("a rule of comm has fewer than two parties, shares one with another, or changes their arguments"),
	openOperand:      errors.New("an operand that is read as written has a parameter, a general constant or a sum"),
}

func (f flaw) unless(holds bool) flaw {
	if holds {
		return 0
	}
	return f
}

// Flaw says why t is not well formed, and is nil if it is. Nil, the absent operand, has no flaw.
func (s *Store) Flaw(t ID) error { return flaws[s.flaw(t)] }

func (s *Store) flaw(t ID) flaw {
	if t >= s.count {
		return unknownTerm
	}
	return s.nodes.at(t).flaw
}

// IsProcess reports whether t is a well-formed process.
func (s *Store) IsProcess(t ID) bool { return s.flaw(t) == 0 && s.Op(t).IsProcess() }

// IsClosed reports whether t holds no process variable, no Hole and no Fresh name.
func (s *Store) IsClosed(t ID) bool { return !s.node(t).open }

// Fits reports whether the operator takes operands with these roots.
func (s *Store) Fits(op Op, left, right ID) bool {
	return left < s.count && right < s.count && fits(op, s.Op(left), s.Op(right))
}

func fits(op, left, right Op) bool {
	if op.IsBinary() {
		return left.IsProcess() && right.IsProcess()
	}
	return !op.IsLeaf() && op < NumOps && left == op.Parameter() && right.IsProcess()
}

// judgeOperator fills in the node of an operator.
func (s *Store) judgeOperator(n *node, op Op, left, right ID) {
	l, r := s.nodes.at(left), s.nodes.at(right)
	n.left, n.right, n.op = left, right, op
	n.flaw, n.open, n.symbolic = max(l.flaw, r.flaw), l.open || r.open, l.symbolic || r.symbolic
	if n.flaw == 0 && !fits(op, l.op, r.op) {
		n.flaw = badOperands
	}
}

// leafNode gives the judged node of a leaf, from its index in the table for its kind.
func (s *Store) leafNode(op Op, index uint32) node {
	n := node{left: ID(index), op: op, flaw: s.leafFlaw(op, index), open: op == Var || op == Fresh || op == Hole}
	n.symbolic = n.flaw == 0 && len(s.leafData(op, index)) > 0
	return n
}

func (s *Store) leafFlaw(op Op, index uint32) flaw {
	switch op {
	case Step:
		return s.stepFlaw(s.bags.at(index))
	case Guard:
		return s.guardFlaw(Expr(index))
	case Name:
		tuple := s.names.at(index)
		proc, _ := parts(tuple)
		return badName.unless(isIndex(int64(proc), s.sig.Procs) && s.takes(s.sig.Procs[proc].Params, tuple))
	case Set:
		return s.setFlaw(s.pairs.at(index))
	case State:
		return s.stateFlaw(s.pairs.at(index))
	case Filter:
		pair := s.pairs.at(index)
		return s.filterFlaw(ID(pair[0]), ID(pair[1]))
	case Renaming:
		return s.renamingFlaw(s.values.at(index))
	case Bags:
		return badAction.unless(!slices.ContainsFunc(s.pairs.at(index), func(bag uint32) bool { return !s.areActions(s.values.at(bag)) }))
	case Communications:
		return s.communicationsFlaw(s.communicationsAt(index))
	case Binder, Span, Datum, Hole:
		return s.dataLeafFlaw(op, Expr(index))
	default:
		return 0
	}
}

func isIndex[T any](i int64, list []T) bool { return i >= 0 && i < int64(len(list)) }

// stepFlaw takes the events in ascending order, where a shadow directly follows its event.
func (s *Store) stepFlaw(events []Event) flaw {
	for i, e := range events {
		if !s.isEvent(e) {
			return badEvent
		}
		if e.IsShadow() && i > 0 && events[i-1] == e.Real() {
			return ownShadow
		}
	}
	return 0
}

// declared takes any number, and reports whether it is an event of a declared action.
func (s *Store) declared(e Event) (action int, ok bool) {
	if !isIndex(int64(e>>1), s.events.ends) {
		return 0, false
	}
	action, _ = s.EventParts(e)
	return action, isIndex(int64(action), s.sig.Actions)
}

func (s *Store) isEvent(e Event) bool {
	action, ok := s.declared(e)
	return ok && s.takes(s.sig.Actions[action].Params, s.events.at(uint32(e>>1)))
}

// takes reports whether the tuple of an event or a name has arguments for these sorts.
func (s *Store) takes(sorts []Sort, tuple []int64) bool {
	if tuple[0] >= 0 {
		return s.Admits(sorts, tuple[1:])
	}
	return formOf(tuple) == symbolicForm && len(tuple) == 2 && s.isDatum(tuple[1], s.TupleType(sorts))
}

// isDatum reports whether x is an expression of the type that does not read the data state.
func (s *Store) isDatum(x int64, of SortID) bool {
	return isIndex(x, s.shapes) && s.shapes[x].flaw == 0 && s.shapes[x].of == of && s.shapes[x].traits&readsState == 0
}

func (s *Store) areActions(actions []int64) bool {
	return !slices.ContainsFunc(actions, func(action int64) bool { return !isIndex(action, s.sig.Actions) })
}

func (s *Store) setFlaw(pair []uint32) flaw {
	for _, e := range s.bags.at(pair[1]) {
		action, ok := s.declared(e)
		if !ok {
			return badEvent
		}
		tuple := s.events.at(uint32(e >> 1))
		isFamily := formOf(tuple) == familyForm && len(tuple) == 2 && s.isDatum(tuple[1], BoolType)
		if !isFamily && (tuple[0] < 0 || !s.Admits(s.sig.Actions[action].Params, tuple[1:])) {
			return badEvent
		}
	}
	return badAction.unless(s.areActions(s.values.at(pair[0])))
}

func (s *Store) stateFlaw(pair []uint32) flaw {
	if !slices.EqualFunc(s.sig.Variables, s.values.at(pair[0]), func(v Variable, value int64) bool {
		if len(pair) > 2 {
			return s.isDatum(value, s.Type(v.Sort))
		}
		return s.Has(v.Sort, value)
	}) {
		return badValues
	}
	for _, message := range s.bags.at(pair[1]) {
		mailbox, ok := s.declared(message)
		sends := func(a Action) bool { return a.Sends == mailbox && s.takes(a.Params, s.events.at(uint32(message>>1))) }
		if !ok || message.IsShadow() || !sends(s.sig.Actions[mailbox]) && !slices.ContainsFunc(s.sig.Actions, sends) {
			return badMessage
		}
	}
	return 0
}

func (s *Store) renamingFlaw(list []int64) flaw {
	if !s.areActions(list) {
		return badAction
	}
	for pair := range slices.Chunk(list, 2) {
		if s.TupleType(s.sig.Actions[pair[0]].Params) != s.TupleType(s.sig.Actions[pair[1]].Params) {
			return badRenaming
		}
	}
	return 0
}

func (s *Store) guardFlaw(x Expr) flaw {
	if f := s.exprFlaw(x); f != 0 {
		return f
	}
	return badType.unless(s.IsPlain(x) || s.TypeOf(x) == BoolType)
}

func (s *Store) dataLeafFlaw(op Op, x Expr) flaw {
	if f := s.exprFlaw(x); f != 0 {
		return f
	}
	fits := s.TypeOf(x) != noType && !s.ReadsState(x)
	switch op {
	case Binder:
		fits = s.ExprNode(x).Op == ExprParameter
	case Span:
		items := s.Items(x)
		fits = fits && s.ExprNode(items[0]).Op == ExprParameter && !slices.ContainsFunc(items, func(y Expr) bool { return s.TypeOf(y) != IntType })
	default:
	}
	return badType.unless(fits)
}

func (s *Store) filterFlaw(set, state ID) flaw {
	if f := max(s.flaw(set), s.flaw(state)); f != 0 {
		return f
	}
	return badOperands.unless(s.Op(set) == Set && (state == Nil || s.Op(state) == State))
}
