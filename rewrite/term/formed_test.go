package term_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// The actions of signature. Both senders feed the mailbox that narrow names.
const (
	narrow = iota
	wide
	receive
)

func signature() *term.Signature {
	upTo := func(high int64) []term.Sort { return []term.Sort{{High: high}} }
	return &term.Signature{
		Symbols: []string{"d1", "d2"},
		Actions: []term.Action{
			{Name: "narrow", Params: upTo(1), Sends: narrow, Receives: term.NoMailbox, Partners: []term.Partner{{With: wide, Result: receive}}},
			{Name: "wide", Params: upTo(5), Sends: narrow, Receives: term.NoMailbox, Partners: []term.Partner{{With: narrow, Result: receive}}},
			{Name: "receive", Params: upTo(9), Sends: term.NoMailbox, Receives: narrow},
		},
		Procs:     []term.Proc{{Name: "P", Params: upTo(1)}},
		Variables: []term.Variable{{Name: "x", Sort: term.Sort{Kind: term.Symbol, Members: []int64{0, 1}}}},
	}
}

func TestWhatIsWellFormed(t *testing.T) {
	s := term.NewStore(signature())
	e, outside := s.Event(narrow, 1), s.Event(narrow, 5)
	a, state := s.Step(e), s.State([]int64{1}, []term.Event{e, outside})
	guard := func(n term.ExprNode) term.ID { return s.Guard(s.Expr(n)) }
	rules := func(list ...term.Communication) term.ID { return s.Communications(list) }
	rule := func(result int64, parties ...int64) term.Communication {
		return term.Communication{Parties: parties, Result: result}
	}
	deep := s.Expr(term.ExprNode{Op: term.ExprVariable})
	for range 400_001 {
		deep = s.Expr(term.ExprNode{Op: term.ExprNot, Operands: [3]term.Expr{deep}})
	}

	for _, sound := range []term.ID{
		term.Nil, term.TauID, s.Step(e, e), s.Step(e.Shadow(), s.Event(wide, 1)), s.Name(0, 1), s.Fresh(7), s.Var("x"), state,
		s.Set([]int64{wide}, []term.Event{e}), s.Filter(term.NoEvents, state), s.Make(term.Run, state, a), s.Make(term.Theta, term.Nil, a),
		guard(term.ExprNode{Op: term.ExprSymbol, Number: 1}), s.Guard(s.ExprNode(deep).Operands[0]),
		rules(), rules(rule(wide, narrow, narrow), rule(narrow, wide, receive)),
	} {
		assert.NoError(t, s.Flaw(sound))
	}
	for flaw, terms := range map[string][]term.ID{
		"outside the sorts of its action": {
			s.Step(outside), s.Step(outside.Shadow()), s.Step(s.Event(narrow)), s.Step(s.Event(3, 0)), s.Step(s.Event(-1, 0)), s.Step(1 << 20),
			s.Set(nil, []term.Event{outside}), s.Filter(s.Set(nil, []term.Event{outside}), term.Nil),
			s.Make(term.Seq, a, s.Make(term.Choice, s.Step(outside), a)),
		},
		"an event and its shadow":          {s.Step(e.Shadow(), s.Event(wide, 0), e)},
		"an action that is not declared":   {s.Set([]int64{3}, nil), rules(rule(3, wide, wide)), rules(rule(wide, wide, -1))},
		"a rule of comm":                   {rules(rule(wide)), rules(rule(wide, narrow)), rules(rule(wide, narrow, narrow), rule(wide, narrow, receive))},
		"outside the sorts of its process": {s.Name(0, 2), s.Name(0), s.Name(1, 0)},
		"a value that is not declared": {
			guard(term.ExprNode{Op: term.ExprVariable, Number: 1}), guard(term.ExprNode{Op: term.ExprSymbol, Number: -1}),
			guard(term.ExprNode{Op: term.NumExprOps}),
		},
		"nested too deeply":                  {s.Guard(deep)},
		"outside the sorts of the variables": {s.State(nil, nil), s.State([]int64{2}, nil), s.State([]int64{0, 0}, nil)},
		"a message that no action sends": {
			s.State([]int64{0}, []term.Event{s.Event(narrow, 6)}), s.State([]int64{0}, []term.Event{s.Event(wide, 0)}),
			s.State([]int64{0}, []term.Event{e.Shadow()}),
		},
		"operands of the wrong kind": {
			s.Make(term.Choice, state, state), s.Make(term.Block, a, a), s.Make(term.Theta, a, a), s.Make(term.Seq, a, term.Nil),
			s.Filter(state, term.Nil), s.Filter(term.NoEvents, a),
			s.Make(term.Step, term.Nil, a), // a second tau, which RSP would not know for one
		},
		"no term of this store": {1 << 30, s.Guard(1 << 30), s.Filter(1<<30, term.Nil), guard(term.ExprNode{Op: term.ExprNot, Operands: [3]term.Expr{1 << 30}})},
	} {
		for i, flawed := range terms {
			assert.ErrorContains(t, s.Flaw(flawed), flaw, "term %d", i)
			assert.False(t, s.IsProcess(flawed))
		}
	}
	assert.True(t, s.IsClosed(s.Make(term.Seq, a, s.Name(0, 1))))
	assert.False(t, s.IsClosed(s.Make(term.Seq, a, s.Var("x"))))
	assert.False(t, s.IsClosed(s.Make(term.Seq, s.Fresh(0), a)))
	assert.Panics(t, func() { s.Op(term.ID(s.Len())) }, "nothing may be learnt of a term before it is made")
}

func TestWhatIsAWellFormedSignature(t *testing.T) {
	assert.NoError(t, signature().Flaw())
	for name, spoil := range map[string]func(*term.Signature){
		"theory":              func(s *term.Signature) { s.Theory = term.NumTheories },
		"initial value":       func(s *term.Signature) { s.Variables[0].Initial = 2 },
		"members in disorder": func(s *term.Signature) { s.Variables[0].Sort.Members = []int64{0, 1, 1} },
		"unknown symbol":      func(s *term.Signature) { s.Symbols = nil },
		"three Booleans":      func(s *term.Signature) { s.Variables[0].Sort = term.Sort{Kind: term.Bool, High: 2} },
		"mailbox":             func(s *term.Signature) { s.Actions[receive].Receives = wide },
		"one-sided partner":   func(s *term.Signature) { s.Actions[wide].Partners = nil },
		"two results":         func(s *term.Signature) { s.Actions[wide].Partners[0].Result = wide },
		"types":               func(s *term.Signature) { s.Actions[receive].Params = []term.Sort{{Kind: term.TupleKind}} },
	} {
		sig := signature()
		spoil(sig)
		assert.Error(t, sig.Flaw(), name)
	}
}
