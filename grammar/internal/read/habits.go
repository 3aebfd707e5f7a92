package read

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
)

// Advice for those who know mCRL2, CCS or CSP. It is sought only after a syntax error, so none of
// these words is reserved.

const (
	dataAdvice     = "a function is defined with fun: fun double(n: Nat): Nat = 2 * n;"
	renameAdvice   = "renaming is written rename({a -> b}, p)"
	commentAdvice  = "a comment starts with // or % and runs to the end of its line"
	importAdvice   = `a file is imported by its path in double quotes: import "parts.aptc";`
	operatorAdvice = "conditions are written with and, or, not, == and !="
)

var foreignDeclarations = map[string]string{
	"init":    "there is no init; name the process with proc Main = ...; and state a claim: prove name: Main = Spec;",
	"map":     dataAdvice,
	"eqn":     dataAdvice,
	"cons":    "constructors are declared with their sort: sort Tree = struct leaf | node(left: Tree, right: Tree);",
	"glob":    "there is no glob; write const N = 3; or var x: 0..3 = 0;",
	"import":  importAdvice,
	"include": importAdvice,
	"agent":   "a process is defined with proc: proc P = a . P;",
	"lemma":   "a lemma is written as any claim is, and later claims use it: prove name: p = q;",
	"law":     "a law belongs in a law file; a model states it as a claim: prove name: forall x . x + x == x;",
}

var foreignOperators = map[string]string{
	"comm":  "the operator is written comm({send | recv -> pass}, p)",
	"encap": "encapsulation is written block({send, recv}, p)",
}

// habit gives advice, and the token that it is about, if the error at this token is a known habit.
func (r *reader) habit(at int) (culprit int, advice string) {
	if r.dialect == lawFile {
		return at, ""
	}
	for _, i := range []int{at, at - 2} {
		if advice := foreignOperators[r.text(i)]; advice != "" && r.kind(i+1) == parser.AptcParserLPAREN {
			return i, advice
		}
	}
	if r.kind(at-1) == parser.AptcParserSTRING && strings.Contains(r.text(at-1), "\n") {
		return at - 1, "this path lacks its closing quote"
	}
	if advice := r.dataHabit(at); advice != "" {
		return at, advice
	}
	if advice := r.declarationHabit(at); advice != "" {
		return at, advice
	}
	if advice := r.symbolHabit(at); advice != "" {
		return at, advice
	}
	if arrow := r.conditionalArrow(at); arrow >= 0 {
		return arrow, "there is no '->' in a process; write a . p for a prefix, and {c} . p + {not c} . q for c -> p <> q"
	}
	return at, r.processHabit(at)
}

func (r *reader) declarationHabit(at int) string {
	kind, opener := r.kind(at), r.kind(r.first)
	switch {
	case r.dialect != modelFile:
		return ""
	case at == r.first && kind == parser.AptcParserNAME:
		return r.bareDeclarationHabit(at)
	case opener == parser.AptcParserACT && kind == parser.AptcParserCOLON:
		return "an action lists its sorts in parentheses, without names: act a(D), b(D, E);"
	case opener == parser.AptcParserSORT && r.kind(r.first+3) == parser.AptcParserVALUES && kind == parser.AptcParserINT:
		return "the values in braces are names; write a sort of numbers as a range: sort Bit = 0..1;"
	case opener >= parser.AptcParserPROVE && opener <= parser.AptcParserDERIVE && at <= r.first+2:
		return "a claim starts with its name and a colon: " + r.text(r.first) + " name: ..."
	case (opener == parser.AptcParserPROC || opener == parser.AptcParserFUN) && r.inRule(parser.AptcParserRULE_binding) && kind != parser.AptcParserCOLON &&
		r.kind(at-1) == parser.AptcParserNAME:
		return "each parameter needs its own sort: d: D, e: D"
	default:
		return ""
	}
}

func (r *reader) bareDeclarationHabit(at int) string {
	if advice := foreignDeclarations[r.text(at)]; advice != "" {
		return advice
	}
	switch r.kind(at + 1) {
	case parser.AptcParserIS, parser.AptcParserLPAREN, parser.AptcParserCOLON, parser.AptcParserCOMMA:
		return "every declaration starts with its own keyword, as in proc P = a . P; or act a, b;"
	default:
		return ""
	}
}

func (r *reader) symbolHabit(at int) string {
	switch text := r.text(at); {
	case text == "/", text == "*" && r.text(at-1) == "(":
		if text == "/" && r.text(at+1) != "*" {
			return "division is written div, and its remainder mod"
		}
		return commentAdvice
	case at == r.first && (text == "#" || text == "*" || text == "-"):
		return commentAdvice
	case text == `\`:
		return "restriction is written block({a, b}, p), and hiding hide({a, b}, p)"
	case text == "'", text == "?", text == "!" && !r.inGuard():
		return "there are no co-names; declare two actions, and comm send | recv -> pass;"
	case r.inGuard() && (text == "!" || text == "&" || text == "||" || text == "=" || text == ">" && r.text(at-1) == "<"):
		return operatorAdvice
	default:
		return ""
	}
}

// conditionalArrow finds an arrow outside braces in the rest of a declaration that should have none.
func (r *reader) conditionalArrow(at int) int {
	if r.kind(r.first) == parser.AptcParserCOMM || at == r.first {
		return -1
	}
	braces := 0
	for i := r.first + 1; r.kind(i) != antlr.TokenEOF && (i < at || r.kind(i) != parser.AptcParserSEMICOLON && !opensDeclaration(r.kind(i))); i++ {
		switch kind := r.kind(i); {
		case kind == parser.AptcParserLBRACE:
			braces++
		case kind == parser.AptcParserRBRACE:
			braces--
		case kind == parser.AptcParserARROW && i >= at && braces <= 0:
			return i
		}
	}
	return -1
}

func (r *reader) processHabit(at int) string {
	wantsProcess, before := r.wanted() == "a process", r.text(at-1)
	switch text := r.text(at); {
	case wantsProcess && text == "0":
		return "deadlock is written delta"
	case wantsProcess && text == "1":
		return "the empty process is written eps"
	case wantsProcess && text == "|" && before == "||":
		return "there is no '|||'; write p & q under theory interleaving"
	case wantsProcess && text == "if":
		return "a choice by a condition is written {c} . p + {not c} . q"
	case text == "[" && r.kind(at+2) == parser.AptcParserSTRAY:
		return renameAdvice
	case text == "^" && r.kind(at-2) == parser.AptcParserCARET:
		return "a power of a power needs parentheses: a ^ (b ^ c)"
	case text == "[" && r.text(at+1) == "]":
		return "choice is written p + q"
	case text == ":" && (strings.HasPrefix(before, "Σ") && before != "Σ"):
		return "put a space after Σ, which is a letter and so has become part of a name"
	case r.dialect == commandLine && (text == "=" || text == "==") && r.inRule(parser.AptcParserRULE_loneProcess):
		return "a process is needed here, not an equation"
	case r.kind(at) == antlr.TokenEOF && r.dialect == commandLine && r.inRule(parser.AptcParserRULE_equation):
		return "an equation is needed here: P = Q, or P == Q"
	default:
		return ""
	}
}

func (r *reader) inRule(rule int) bool { return r.parser.GetParserRuleContext().GetRuleIndex() == rule }

func (r *reader) inGuard() bool {
	for node := antlr.Tree(r.parser.GetParserRuleContext()); node != nil; node = node.GetParent() {
		if atom, ok := node.(*parser.AtomContext); ok {
			return atom.GetStart().GetTokenType() == parser.AptcParserLBRACE
		}
	}
	return false
}
