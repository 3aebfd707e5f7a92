// Package rewrite matches patterns against terms and rewrites by rules. It knows no particular
// rule: a rule is two patterns and some conditions, and the functions that they call belong to an
// Environment.
package rewrite

import "github.com/aptc-prover/aptc/rewrite/term"

// MaxVariables bounds the variables of one rule, and MaxArguments the arguments of one call.
const (
	MaxVariables = 8
	MaxArguments = 3
)

// Bindings gives each variable of a rule its term, or Nil.
type Bindings [MaxVariables]term.ID

// Arguments holds the arguments of a call.
type Arguments [MaxArguments]term.ID

// Environment gives rules their terms and functions.
type Environment interface {
	Store() *term.Store
	// Call gives Nil where the function is undefined, and then the rule does not apply.
	// A predicate gives eps for true and delta for false.
	Call(function int, args Arguments) term.ID
}

// Form is the kind of a Pattern.
type Form uint8

const (
	// Constant is the term Term.
	Constant Form = iota
	// Variable is the variable Index. It stands for a leaf with root Op, or any process if Op is None.
	Variable
	// Operator is Op on Operands[0] and Operands[1]. The first may be the Constant Nil.
	Operator
	// Call is the function Index on Operands.
	Call
	// Sum is the sum of Operands[1], with the variable Index ranging over the summands of Operands[0].
	Sum
)

// Pattern is a term with variables and calls.
type Pattern struct {
	Form     Form
	Op       term.Op
	Term     term.ID
	Index    int
	Operands []*Pattern
}

// Match extends b so that p is t, and reports whether it can. A call or a sum matches anything:
// see Computes.
func (p *Pattern) Match(s *term.Store, t term.ID, b *Bindings) bool {
	switch p.Form {
	case Constant:
		return t == p.Term
	case Variable:
		if b[p.Index] == term.Nil && Admits(p.Op, s.Op(t)) {
			b[p.Index] = t
		}
		return t != term.Nil && b[p.Index] == t
	case Operator:
		op, left, right := s.Split(t)
		return op == p.Op && p.Operands[0].Match(s, left, b) && p.Operands[1].Match(s, right, b)
	default:
		return true
	}
}

// Admits reports whether a variable of this kind may stand for a term with this root.
func Admits(kind, root term.Op) bool {
	if kind == term.None {
		return root.IsProcess()
	}
	return kind == root
}

// Computes reports whether p holds a call or a sum, so that only Build can confirm a Match.
func (p *Pattern) Computes() bool {
	if p.Form == Operator {
		return p.Operands[0].Computes() || p.Operands[1].Computes()
	}
	return p.Form == Call || p.Form == Sum
}

// Build gives the instance of p, or Nil if a variable is unbound or a function undefined.
func (p *Pattern) Build(env Environment, b *Bindings) term.ID {
	switch p.Form {
	case Constant:
		return p.Term
	case Variable:
		return b[p.Index]
	case Sum:
		return p.buildSum(env, *b)
	}
	var args Arguments
	for i, operand := range p.Operands {
		if args[i] = operand.Build(env, b); args[i] == term.Nil && operand.Form != Constant {
			return term.Nil
		}
	}
	if p.Form == Call {
		return env.Call(p.Index, args)
	}
	return env.Store().Make(p.Op, args[0], args[1])
}

func (p *Pattern) buildSum(env Environment, b Bindings) term.ID {
	values := p.Operands[0].Build(env, &b)
	if values == term.Nil {
		return term.Nil
	}
	summands := env.Store().Summands(nil, values)
	for i, value := range summands {
		b[p.Index] = value
		if summands[i] = p.Operands[1].Build(env, &b); summands[i] == term.Nil {
			return term.Nil
		}
	}
	return env.Store().Sum(summands)
}
