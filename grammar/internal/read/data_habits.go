package read

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
)

// Advice for those who write data, and claims about it, as another language has them.

const (
	ifAdvice     = "a value that depends on a condition is written if(c, x, y)"
	structAdvice = "constructors follow struct, and name their fields: sort Frame = struct data(payload: D) | lost;"
)

func (r *reader) dataHabit(at int) string {
	for _, habit := range []func(int) string{r.dataDeclarationHabit, r.claimHabit, r.eventSetHabit, r.binderHabit, r.valueHabit} {
		if advice := habit(at); advice != "" {
			return advice
		}
	}
	return ""
}

func (r *reader) dataDeclarationHabit(at int) string {
	switch opener, text := r.kind(r.first), r.text(at); {
	case opener == parser.AptcParserSORT && (text == ":" && r.kind(at-1) == parser.AptcParserNAME || text == "{" && r.text(at-1) == "struct"):
		return structAdvice
	case r.inRule(parser.AptcParserRULE_funDecl) && text == "=" && r.text(at-1) == ")":
		return "a function states the sort of its result: fun double(n: Nat): Nat = 2 * n;"
	case opener == parser.AptcParserFUN && text == ")" && at == r.first+3:
		return "a function needs a parameter; name a value with const N = 3;"
	case opener == parser.AptcParserCONST && text == ";" && at == r.first+2:
		return "a constant needs a value, as in const N = 3; or a sort, as in const N: Nat;"
	case opener == parser.AptcParserMAILBOX && at > r.first+3 && (r.kind(at) == parser.AptcParserNAME || text == "ordered") && !r.opensLine(at):
		return "a mailbox may keep its order and have a bound, written in this order: mailbox send <= recv ordered bound 3;"
	default:
		return ""
	}
}

func (r *reader) claimHabit(at int) string {
	opener := r.kind(r.first)
	switch text := r.text(at); {
	case opener != parser.AptcParserPROVE && opener != parser.AptcParserREFUTE:
		return ""
	case r.inRule(parser.AptcParserRULE_hint) && r.kind(at-1) == parser.AptcParserBY:
		return "a hint is by measure or by together; induction and earlier claims are used without one"
	case text == "where" && !r.within(parser.AptcParserRULE_equation), text == "=" && r.text(at+1) == ">":
		return "a condition stands before the equation: forall n: Nat where n > 0 . p = q"
	default:
		return ""
	}
}

func (r *reader) eventSetHabit(at int) string {
	switch text := r.text(at); {
	case text == "tau" && r.inRule(parser.AptcParserRULE_renaming):
		return "an action is made silent by hide({a}, p)"
	case text == "|" && r.inRule(parser.AptcParserRULE_atom) && r.parser.GetParserRuleContext().GetStart().GetTokenType() == parser.AptcParserALLOW:
		return "the actions of one step are joined by '||': allow({a, b || c}, p)"
	case text == `\` && r.text(at-1) == "}" && r.text(at+1) == "{":
		return "the difference of two sets is written H - I"
	case text == "|" && (r.inRule(parser.AptcParserRULE_setPart) || r.inRule(parser.AptcParserRULE_value)):
		return "a comprehension is written {a(i) for i: 1..N where i != 2}"
	case text == "*" && r.within(parser.AptcParserRULE_setPart) && (r.text(at+1) == ")" || r.text(at+1) == ","):
		return "any value of an argument is written _, as in {send(_, 0)}"
	default:
		return ""
	}
}

func (r *reader) binderHabit(at int) string {
	if text := r.text(at); (text == "in" || text == "where") && r.within(parser.AptcParserRULE_binder) {
		return "a binder ranges over a sort, and a guard narrows it: sum x: Nat . {x in s} . p"
	}
	return ""
}

// valueHabit also looks just after a value, where the parser has left it and wants what closes it.
func (r *reader) valueHabit(at int) string {
	text, next := r.text(at), r.text(at+1)
	inValue := r.within(parser.AptcParserRULE_expression) || r.inRule(parser.AptcParserRULE_call) || r.inGuard()
	switch {
	case text == "?" && (inValue || r.kind(r.first) == parser.AptcParserFUN || r.kind(r.first) == parser.AptcParserCONST):
		return ifAdvice
	case !inValue:
		return ""
	case r.kind(at-1) == parser.AptcParserIF:
		return ifAdvice
	case text == "#":
		return "the length of a list is written len(l)"
	case text == ":" && next == ":", text == "|" && next == ">", text == "<|":
		return "lists are joined by ++, as in [d] ++ l and l ++ [d]"
	case text == "not" && next == "in":
		return "this is written not x in s"
	case text == ".." && r.inRule(parser.AptcParserRULE_subscript):
		return "a part of a list is written tail(l), or [l[i] for i: 1..2]"
	case text == "." && r.kind(at-1) == parser.AptcParserNAME && r.abuts(at-1) && r.abuts(at) && r.kind(at+1) == parser.AptcParserNAME:
		return "a field is read as a function is called: " + next + "(" + r.text(at-1) + ")"
	default:
		return ""
	}
}

// within reports whether the parser is in the rule, or in one beneath it.
func (r *reader) within(rule int) bool {
	for node := antlr.Tree(r.parser.GetParserRuleContext()); node != nil; node = node.GetParent() {
		if context, ok := node.(antlr.RuleContext); ok && context.GetRuleIndex() == rule {
			return true
		}
	}
	return false
}

// abuts reports whether no space follows a token.
func (r *reader) abuts(i int) bool {
	return r.kind(i+1) != antlr.TokenEOF && r.tokens[i].GetStop()+1 == r.tokens[i+1].GetStart()
}
