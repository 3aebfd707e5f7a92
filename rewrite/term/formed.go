package term

import (
	"errors"
	"slices"
)

// This file says what a well-formed term is. The constructors build whatever they are given, and
// the Store judges each term once, as it is made. The kernel takes well-formed terms only.
//
//   - An event is of a declared action, and has one value within each of that action's sorts.
//   - A step holds events and shadows of events, but never an event together with its own shadow.
//   - A set holds declared actions and events.
//   - A name is of a declared process, and has one value within each of that process's sorts.
//   - A guard tests an expression over declared variables and symbols, no deeper than maxExprDepth.
//     It needs no type, since every value is an integer.
//   - A data state has one value within the sort of each variable. Each message in its mail names a
//     mailbox, and has arguments that one of the mailbox's senders takes.
//   - A filter is a set, alone or with a data state.
//   - An operator has well-formed operands of the kinds that it takes: see Fits.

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
)

var flaws = [...]error{
	unknownTerm: errors.New("it is no term of this store"),
	badEvent:    errors.New("an event lies outside the sorts of its action"),
	ownShadow:   errors.New("a step holds an event and its shadow"),
	badAction:   errors.New("a set holds an action that is not declared"),
	badName:     errors.New("a name lies outside the sorts of its process"),
	badExpr:     errors.New("a guard holds an operator, a variable or a value that is not declared"),
	deepExpr:    errors.New("a guard is nested too deeply"),
	badValues:   errors.New("a data state lies outside the sorts of the variables"),
	badMessage:  errors.New("a data state holds a message that no action sends"),
	badOperands: errors.New("an operator has operands of the wrong kind"),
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

// IsClosed reports whether t holds neither a process variable nor a Fresh name.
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

// operatorNode gives the judged node of an operator.
func (s *Store) operatorNode(op Op, left, right ID) node {
	l, r := s.nodes.at(left), s.nodes.at(right)
	n := node{left: left, right: right, op: op, flaw: max(l.flaw, r.flaw), open: l.open || r.open}
	if n.flaw == 0 && !fits(op, l.op, r.op) {
		n.flaw = badOperands
	}
	return n
}

// leafNode gives the judged node of a leaf, from its index in the table for its kind.
func (s *Store) leafNode(op Op, index uint32) node {
	return node{left: ID(index), op: op, flaw: s.leafFlaw(op, index), open: op == Var || op == Fresh}
}

func (s *Store) leafFlaw(op Op, index uint32) flaw {
	switch op {
	case Step:
		return s.stepFlaw(s.bags.at(index))
	case Guard:
		return s.exprFlaw(Expr(index))
	case Name:
		tuple := s.names.at(index)
		return badName.unless(isIndex(tuple[0], s.sig.Procs) && Admit(s.sig.Procs[tuple[0]].Params, tuple[1:]))
	case Set:
		pair := s.pairs.at(index)
		undeclared := slices.ContainsFunc(s.values.at(pair[0]), func(action int64) bool { return !isIndex(action, s.sig.Actions) })
		return max(badAction.unless(!undeclared), s.stepFlaw(s.bags.at(pair[1])))
	case State:
		pair := s.pairs.at(index)
		return s.stateFlaw(s.values.at(pair[0]), s.bags.at(pair[1]))
	case Filter:
		pair := s.pairs.at(index)
		return s.filterFlaw(ID(pair[0]), ID(pair[1]))
	default:
		return 0
	}
}

func isIndex[T any](i int64, list []T) bool { return i >= 0 && i < int64(len(list)) }

// stepFlaw takes the events in ascending order, where a shadow directly follows its event.
func (s *Store) stepFlaw(events []Event) flaw {
	for i, e := range events {
		if action, args, ok := s.declared(e); !ok || !Admit(s.sig.Actions[action].Params, args) {
			return badEvent
		}
		if e.IsShadow() && i > 0 && events[i-1] == e.Real() {
			return ownShadow
		}
	}
	return 0
}

// declared is EventParts for any number, and reports whether that is an event of a declared action.
func (s *Store) declared(e Event) (action int, args []int64, ok bool) {
	if !isIndex(int64(e>>1), s.events.ends) {
		return 0, nil, false
	}
	action, args = s.EventParts(e)
	return action, args, isIndex(int64(action), s.sig.Actions)
}

func (s *Store) stateFlaw(values []int64, mail []Event) flaw {
	if !slices.EqualFunc(s.sig.Variables, values, func(v Variable, value int64) bool { return v.Sort.Has(value) }) {
		return badValues
	}
	for _, message := range mail {
		mailbox, args, ok := s.declared(message)
		sends := func(a Action) bool { return a.Sends == mailbox && Admit(a.Params, args) }
		if !ok || message.IsShadow() || !sends(s.sig.Actions[mailbox]) && !slices.ContainsFunc(s.sig.Actions, sends) {
			return badMessage
		}
	}
	return 0
}

func (s *Store) filterFlaw(set, state ID) flaw {
	if f := max(s.flaw(set), s.flaw(state)); f != 0 {
		return f
	}
	return badOperands.unless(s.Op(set) == Set && (state == Nil || s.Op(state) == State))
}

// exprShape is what the Store has found out about an expression.
type exprShape struct {
	depth uint32
	flaw  flaw
}

func (s *Store) exprFlaw(x Expr) flaw {
	if !isIndex(int64(x), s.shapes) {
		return unknownTerm
	}
	return s.shapes[x].flaw
}

func (s *Store) shapeOf(n ExprNode) (shape exprShape) {
	if n.Op >= NumExprOps || n.Op == ExprVariable && !isIndex(n.Number, s.sig.Variables) || n.Op == ExprSymbol && !isIndex(n.Number, s.sig.Symbols) {
		return exprShape{flaw: badExpr}
	}
	for _, operand := range n.Operands[:n.Op.Arity()] {
		if f := s.exprFlaw(operand); f != 0 {
			return exprShape{flaw: f}
		}
		shape.depth = max(shape.depth, s.shapes[operand].depth+1)
	}
	shape.flaw = deepExpr.unless(shape.depth <= maxExprDepth)
	return shape
}
