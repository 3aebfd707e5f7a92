package axioms

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Parse reads a file of laws in the notation of the built-in tables. The kernel accepts none of them.
func Parse(name string, text []byte) ([]*Law, error) {
	written, err := grammar.ParseLaws(name, text)
	if err != nil {
		return nil, err
	}
	laws := make([]*Law, len(written))
	for i, w := range written {
		if laws[i], err = compile(w); err != nil {
			return nil, err
		}
	}
	return laws, nil
}

// variableKinds gives a variable's kind from its name, less any digits and primes at the end.
var variableKinds = map[string]kind{
	"x": process, "y": process, "z": process, "u": process, "v": process, "w": process,
	"p": process, "q": process, "r": process,
	"e": step, "f": step, "a": step, "b": step, "c": step, "d": step,
	"phi": guard, "psi": guard, "chi": guard, "φ": guard, "ψ": guard, "χ": guard,
	"H": set, "I": set, "J": set, "K": set,
	"S": state, "F": filter,
	"R": renaming, "A": bags, "C": comms, "i": binder, "j": binder, "N": span, "t": datum,
}

const variableHelp = "x, y, z are processes; e, f are steps; phi, psi are guards; H, I, K are sets; " +
	"S is a data state; F is a filter; R is a renaming; A is bags of actions; C is rules of comm; i, j are bound variables; " +
	"N is a range; t is an expression; each may be followed by digits"

func compile(w syntax.Law) (law *Law, err error) {
	defer limit.Recover(&err)
	law = &Law{Name: w.Name, Table: w.Table, Relation: w.Relation, Reason: w.Reason}
	if w.Table == "added" {
		law.Status = Added
	}
	for _, tag := range w.Tags {
		switch theory, isTheory := term.TheoryNamed(tag); {
		case isTheory:
			law.Theories = append(law.Theories, theory)
		case tag == "restricted":
			law.Status = Restricted
		case tag == "defines":
			law.Defines = true
		default:
			return nil, w.Place.Errorf("unknown tag %q: write the name of a theory, restricted or defines", tag)
		}
	}
	if law.Theories == nil {
		law.Theories = []term.Theory{term.Lockstep, term.Async, term.Interleaving}
	}
	c := compiler{&law.Rule, map[int]bool{}}
	law.Left, law.Right = c.pattern(w.Left, process), c.pattern(w.Right, process)
	for _, condition := range w.Conditions {
		law.Conditions = append(law.Conditions, rewrite.Condition{Call: c.pattern(condition.Call, truth), Want: !condition.Negated})
	}
	return law, nil
}

type compiler struct {
	rule    *rewrite.Rule
	inScope map[int]bool // the variables of the enclosing sums
}

var constants = map[term.Op]term.ID{term.Delta: term.DeltaID, term.Eps: term.EpsID, term.Step: term.TauID}

func (c compiler) pattern(w *syntax.Pattern, want kind) *rewrite.Pattern {
	p, got := c.infer(w)
	if got != want && (want != process || got != step && got != guard) {
		limit.Abort(w.Place.Errorf("expected %s here, not %s", want, got))
	}
	return p
}

func (c compiler) infer(w *syntax.Pattern) (*rewrite.Pattern, kind) {
	switch {
	case w.Binds:
		return c.sum(w), process
	case w.Name != "" && len(w.Operands) > 0:
		return c.call(w)
	case w.Name != "":
		return c.variable(w, false)
	case w.Op == term.Step:
		return &rewrite.Pattern{Op: w.Op, Term: term.TauID}, step
	case w.Op.IsLeaf():
		return &rewrite.Pattern{Op: w.Op, Term: constants[w.Op]}, process
	}
	left := &rewrite.Pattern{}
	if w.Op.IsBinary() || w.Op.Parameter() != term.None {
		left = c.pattern(w.Operands[0], kind(w.Op.Parameter()))
	}
	right := c.pattern(w.Operands[len(w.Operands)-1], process)
	return &rewrite.Pattern{Form: rewrite.Operator, Op: w.Op, Operands: []*rewrite.Pattern{left, right}}, process
}

func (c compiler) variable(w *syntax.Pattern, binds bool) (*rewrite.Pattern, kind) {
	k, known := variableKinds[strings.TrimRight(w.Name, "0123456789'_")]
	if !known {
		limit.Abort(w.Place.Errorf("%s is no variable of a law: %s", w.Name, variableHelp))
	}
	if w.Op == term.Guard && k != guard {
		limit.Abort(w.Place.Errorf("expected a guard here, not %s", k))
	}
	index := slices.IndexFunc(c.rule.Variables, func(d rewrite.Declaration) bool { return d.Name == w.Name })
	switch {
	case index < 0 && len(c.rule.Variables) == rewrite.MaxVariables:
		limit.Abort(w.Place.Errorf("a law may have %d variables at most", rewrite.MaxVariables))
	case index < 0:
		index = len(c.rule.Variables)
		c.rule.Variables = append(c.rule.Variables, rewrite.Declaration{Name: w.Name, Kind: term.Op(k), Local: binds})
	case binds || c.rule.Variables[index].Local && !c.inScope[index]:
		limit.Abort(w.Place.Errorf("%s is bound by a sum and also used outside it", w.Name))
	}
	return &rewrite.Pattern{Form: rewrite.Variable, Op: term.Op(k), Index: index}, k
}

func (c compiler) sum(w *syntax.Pattern) *rewrite.Pattern {
	values := c.pattern(w.Operands[0], states)
	variable, k := c.variable(w, true)
	if k != state {
		limit.Abort(w.Place.Errorf("a sum in a law ranges over data states, and %s is %s", w.Name, k))
	}
	c.inScope[variable.Index] = true
	defer delete(c.inScope, variable.Index)
	return &rewrite.Pattern{Form: rewrite.Sum, Index: variable.Index, Operands: []*rewrite.Pattern{values, c.pattern(w.Operands[1], process)}}
}

func (c compiler) call(w *syntax.Pattern) (*rewrite.Pattern, kind) {
	index := slices.IndexFunc(functions, func(f function) bool { return f.name == w.Name })
	if index < 0 {
		limit.Abort(w.Place.Errorf("there is no function %s; \"aptc axioms\" lists them", w.Name))
	}
	f := functions[index]
	if len(w.Operands) != len(f.params) {
		limit.Abort(w.Place.Errorf("%s takes %d arguments, not %d", w.Name, len(f.params), len(w.Operands)))
	}
	p := &rewrite.Pattern{Form: rewrite.Call, Index: index}
	for i, operand := range w.Operands {
		p.Operands = append(p.Operands, c.pattern(operand, variableKinds[strings.TrimRight(f.params[i], "123")]))
	}
	return p, f.result
}
