package soundness

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file says in Coq what a law states.

var constructors = map[term.Op]string{
	term.Delta: "Delta", term.Eps: "Eps", term.Step: "tau",
	term.Theta: "Theta", term.New: "New", term.Scope: "Scope", term.Moves: "Moves", term.Ends: "Ends",
	term.Run: "Run", term.First: "First", term.Sum: "Sum", term.MergeAll: "Range merge", term.ParAll: "Range par",
	term.Choice: "Choice", term.Seq: "Seq", term.Merge: "Merge", term.Par: "Par", term.Comm: "Parallel comm",
	term.LeftMerge: "Parallel left_merge", term.RightMerge: "Parallel right_merge", term.LeftPar: "Parallel left_par",
	term.Unless: "Unless",
}

var wrappers = map[term.Op]string{term.Block: "block", term.Hide: "hide", term.Rename: "rename", term.Allow: "allow", term.Communicate: "communicate"}

var types = map[term.Op]string{
	term.None: "term", term.Step: "step", term.Guard: "test", term.Set: "event_set", term.State: "state",
	term.Filter: "sieve", term.Renaming: "event → event", term.Bags: "bag → bool", term.Communications: "grouping", term.Datum: "value",
}

var theories = map[term.Theory]string{term.Lockstep: "Lockstep", term.Async: "Async", term.Interleaving: "Interleaving"}

// identifier gives the name of a law in Coq, where it must be unique across the theories.
func identifier(law *axioms.Law) string {
	name := strings.NewReplacer("@", "_", " ", "_").Replace(law.Name)
	if len(law.Theories) < int(term.NumTheories) {
		for _, theory := range law.Theories {
			name += "_" + theory.String()
		}
	}
	return name
}

// binder is a bound variable of a law. A term may use it, so each other variable is a function of it.
type binder struct{ domain, variable, ofType string }

// statement is a law in Coq: for all the variables, the hypotheses imply the equation.
type statement struct {
	law       *axioms.Law
	functions string // the text of Functions.v
	binders   []binder
	results   map[string]string // the variable that stands for a call of a relation

	variables, hypotheses []string
	equation              string
}

func newStatement(law *axioms.Law, functions string) *statement {
	s := &statement{law: law, functions: functions, results: map[string]string{}}
	for _, v := range law.Variables {
		if b, binds := binderOf(v); binds {
			s.binders = append(s.binders, b)
			s.variables = append(s.variables, fmt.Sprintf("(%s : %s) (%s : %s)", b.domain, map[string]string{"value": "sort", "Z": "Z * Z"}[b.ofType], b.variable, b.ofType))
		}
	}
	for _, v := range law.Variables {
		if _, binds := binderOf(v); !binds && !v.Local {
			s.declare(v.Name, s.typeOf(v.Kind), s.scopeOf(v.Kind))
		}
	}
	if len(law.Theories) < int(term.NumTheories) {
		s.hypotheses = append(s.hypotheses, oneOf("theory", law.Theories))
	}
	for _, c := range law.Conditions {
		s.require(c.Call, c.Want)
	}
	s.equation = s.text(law.Left) + map[term.Relation]string{term.Strong: " == ", term.Branching: " =b "}[law.Relation] + s.text(law.Right)
	return s
}

func oneOf(subject string, list []term.Theory) string {
	var cases []string
	for _, theory := range list {
		cases = append(cases, subject+" = "+theories[theory])
	}
	return strings.Join(cases, " ∨ ")
}

func binderOf(v rewrite.Declaration) (b binder, binds bool) {
	if v.Kind == term.Span {
		return binder{v.Name, "i" + v.Name, "Z"}, true
	}
	return binder{"D" + v.Name, v.Name, "value"}, v.Kind == term.Binder
}

func functionOf(call *rewrite.Pattern) string { return axioms.Functions()[call.Index].Name }

// typeOf gives an expression the type of the law's bound variable.
func (s *statement) typeOf(kind term.Op) string {
	if kind == term.Datum && s.binders != nil {
		return s.binders[0].ofType
	}
	return types[kind]
}

// scopeOf gives the bound variables that a term of this kind may use.
func (s *statement) scopeOf(kind term.Op) []binder {
	if kind == term.Renaming || kind == term.Bags || kind == term.Communications { // they hold actions, and no data
		return nil
	}
	return s.binders
}

func (s *statement) defines(function string) bool {
	return strings.Contains(s.functions, "Definition "+function+" ")
}

// require adds the hypothesis for a side condition.
func (s *statement) require(call *rewrite.Pattern, want bool) {
	name := map[bool]string{false: "not_"}[want] + functionOf(call)
	if s.defines(name + "_throughout") {
		s.hypotheses = append(s.hypotheses, "fn."+name+"_throughout"+s.arguments(call, s.binders))
	} else {
		s.assume("fn." + name + s.arguments(call, nil))
	}
}

func (s *statement) declare(name, ofType string, scope []binder) {
	for _, b := range slices.Backward(scope) {
		ofType = b.ofType + " → " + ofType
	}
	s.variables = append(s.variables, "("+name+" : "+ofType+")")
}

func variablesOf(binders []binder) (text string) {
	for _, b := range binders {
		text += " " + b.variable
	}
	return text
}

// assume adds a hypothesis, which holds for all values of the bound variables.
func (s *statement) assume(hypothesis string) {
	if s.binders != nil {
		hypothesis = "(∀" + variablesOf(s.binders) + ", " + hypothesis + ")"
	}
	if !slices.Contains(s.hypotheses, hypothesis) {
		s.hypotheses = append(s.hypotheses, hypothesis)
	}
}

func (s *statement) text(p *rewrite.Pattern) string {
	switch p.Form {
	case rewrite.Constant:
		return constructors[p.Op]
	case rewrite.Variable:
		v := s.law.Variables[p.Index]
		if b, binds := binderOf(v); binds {
			return b.domain
		}
		return v.Name + variablesOf(s.scopeOf(v.Kind))
	case rewrite.Sum:
		return fmt.Sprintf("choices ((λ %s, %s : term) <$> %s)", s.law.Variables[p.Index].Name, s.text(p.Operands[1]), s.text(p.Operands[0]))
	case rewrite.Call:
		return s.call(p)
	default:
		return s.operator(p.Op, p.Operands[0], p.Operands[1])
	}
}

func (s *statement) operand(p *rewrite.Pattern) string {
	text := s.text(p)
	if strings.Contains(text, " ") {
		return " (" + text + ")"
	}
	return " " + text
}

func (s *statement) operator(op term.Op, left, right *rewrite.Pattern) string {
	if op == term.Theta || op == term.Unless {
		s.assume("fn.legible" + s.operand(right))
	}
	switch {
	case wrappers[op] != "":
		return "Under (" + wrappers[op] + s.operand(left) + ")" + s.operand(right)
	case op.Binds():
		leaf := left
		for leaf.Form == rewrite.Call { // a range that is computed from another binds the same variable
			leaf = leaf.Operands[0]
		}
		b, _ := binderOf(s.law.Variables[leaf.Index])
		return constructors[op] + s.operand(left) + " (λ " + b.variable + ", " + s.text(right) + ")"
	case op.IsBinary() || op.Parameter() != term.None:
		return constructors[op] + s.operand(left) + s.operand(right)
	default:
		return constructors[op] + s.operand(right)
	}
}

// call gives a function's value or, where Functions.v has a relation for it, a variable in that relation.
func (s *statement) call(p *rewrite.Pattern) string {
	name, arguments := functionOf(p), s.arguments(p, nil)
	if !s.defines(name + "_is") {
		return "fn." + name + arguments
	}
	relation := "fn." + name + "_is" + arguments
	if s.results[relation] == "" {
		variable := fmt.Sprint(name, len(s.results)+1)
		s.declare(variable, "_", s.binders)
		s.results[relation] = variable + variablesOf(s.binders)
		if s.binders != nil {
			variable = "(" + s.results[relation] + ")"
		}
		s.assume(relation + " " + variable)
	}
	return s.results[relation]
}

// arguments gives those after a bound variable as functions of it.
func (s *statement) arguments(call *rewrite.Pattern, bound []binder) (text string) {
	for _, p := range call.Operands {
		switch {
		case p.Form == rewrite.Variable && (p.Op == term.Binder || p.Op == term.Span):
			b, _ := binderOf(s.law.Variables[p.Index])
			bound, text = append(bound, b), text+" "+b.domain+" "+b.variable
		case bound != nil:
			text += " (λ" + variablesOf(bound) + ", " + s.text(p) + ")"
		default:
			text += s.operand(p)
		}
	}
	return text
}

// definition gives the statement a name, beneath the law as its table has it.
func (s *statement) definition(name string) string {
	text := fmt.Sprintf("(* %s *)\nDefinition %s :=", s.law.Statement(), name)
	if s.variables != nil {
		text += " ∀ " + strings.Join(s.variables, " ") + ","
	}
	for _, hypothesis := range s.hypotheses {
		text += "\n  " + hypothesis + " →"
	}
	return text + "\n  " + s.equation + ".\n"
}

// applicability says that in each theory of the law, something meets all its hypotheses.
func (s *statement) applicability(name string) string {
	return fmt.Sprintf("Definition %s := ∀ chosen, %s →\n  ∃ (M : Model) (B : Bodies) %s,\n  theory = chosen ∧ (%s).\n",
		name, oneOf("chosen", s.law.Theories), strings.Join(s.variables, " "), strings.Join(s.hypotheses, ") ∧ ("))
}
