package axioms

import (
	"fmt"
	"strings"

	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Statement gives the law's equation and side conditions, in the notation of a law file.
func (l *Law) Statement() string {
	if len(l.Conditions) == 0 {
		return l.Equation()
	}
	return l.Equation() + " if " + strings.Join(l.SideConditions(), " and ")
}

// Equation gives the law's equation alone, in the notation of a law file.
func (l *Law) Equation() string {
	return l.text(l.Left) + " " + l.Relation.String() + " " + l.text(l.Right)
}

// SideConditions gives each of the law's side conditions, in the notation of a law file.
func (l *Law) SideConditions() []string {
	conditions := make([]string, len(l.Conditions))
	for i, c := range l.Conditions {
		if conditions[i] = l.text(c.Call); !c.Want {
			conditions[i] = "not " + conditions[i]
		}
	}
	return conditions
}

// Entry gives the law as an entry of a law file. Its table is not part of that.
func (l *Law) Entry() string {
	var tags []string
	if len(l.Theories) < int(term.NumTheories) {
		for _, theory := range l.Theories {
			tags = append(tags, theory.String())
		}
	}
	if l.Status == Restricted {
		tags = append(tags, "restricted")
	}
	if l.Defines {
		tags = append(tags, "defines")
	}
	entry := "law " + l.Name
	if tags != nil {
		entry += " [" + strings.Join(tags, ", ") + "]"
	}
	if entry += ": " + l.Statement(); l.Reason != "" {
		entry += "\n  because \"" + l.Reason + "\""
	}
	return entry + ";"
}

// BookName gives the law's name without the table that tells it from others of that name.
func (l *Law) BookName() string {
	name, _, _ := strings.Cut(l.Name, "@")
	return name
}

var symbols = [term.NumOps]string{
	term.Delta: "delta", term.Eps: "eps", term.Step: "tau",
	term.Theta: "theta", term.New: "new", term.Scope: "@scope", term.Moves: "@moves", term.Ends: "@ends",
	term.Block: "block", term.Hide: "hide", term.Run: "run", term.First: "@first",
	term.Rename: "rename", term.Allow: "allow", term.Communicate: "comm", term.MergeAll: "@merge", term.ParAll: "@par",
	term.Choice: "+", term.Seq: ".", term.Merge: "&", term.Par: "||", term.Comm: "|",
	term.LeftMerge: "||_", term.RightMerge: "_||", term.LeftPar: "<||", term.Unless: "<|",
}

func (l *Law) text(p *rewrite.Pattern) string {
	switch {
	case p.Form == rewrite.Constant:
		return symbols[p.Op]
	case p.Form == rewrite.Variable && p.Op == term.Guard, connective(p) != "":
		return "{" + l.test(p, "") + "}"
	case p.Form == rewrite.Variable:
		return l.Variables[p.Index].Name
	case p.Form == rewrite.Call:
		return l.call(functions[p.Index].name, p.Operands)
	case p.Form == rewrite.Sum:
		return fmt.Sprintf("sum %s: %s . %s", l.Variables[p.Index].Name, l.text(p.Operands[0]), l.operand(p.Operands[1], term.Seq, false))
	case p.Op == term.Sum && p.Operands[1].Op == term.Sum:
		return "sum " + l.text(p.Operands[0]) + " . " + l.text(p.Operands[1])
	case p.Op == term.Sum:
		return "sum " + l.text(p.Operands[0]) + " . " + l.operand(p.Operands[1], term.Sum, false)
	case p.Op.IsBinary():
		return l.operand(p.Operands[0], p.Op, true) + " " + symbols[p.Op] + " " + l.operand(p.Operands[1], p.Op, false)
	case p.Op.Parameter() == term.None:
		return l.call(symbols[p.Op], p.Operands[1:])
	default:
		return l.call(symbols[p.Op], p.Operands)
	}
}

func (l *Law) call(name string, operands []*rewrite.Pattern) string {
	texts := make([]string, len(operands))
	for i, operand := range operands {
		texts[i] = l.text(operand)
	}
	return name + "(" + strings.Join(texts, ", ") + ")"
}

// operand leaves out the parentheses that neither the parser nor a reader of A2, A5 and P3 needs.
func (l *Law) operand(p *rewrite.Pattern, parent term.Op, isLeft bool) string {
	bracket := p.Form == rewrite.Sum || p.Op == term.Sum && parent != term.Choice
	if p.Form == rewrite.Operator && p.Op.IsBinary() {
		switch {
		case p.Op != parent:
			bracket = parent != term.Choice && p.Op != term.Seq
		case parent == term.Choice && isLeft:
			bracket = p.Operands[0].Form == rewrite.Variable
		default:
			bracket = true
		}
	}
	if bracket {
		return "(" + l.text(p) + ")"
	}
	return l.text(p)
}

// connective gives "not", "and" or "or" if p calls that.
func connective(p *rewrite.Pattern) string {
	if p.Form == rewrite.Call {
		if name := functions[p.Index].name; name == "not" || name == "and" || name == "or" {
			return name
		}
	}
	return ""
}

// test writes what stands in braces, as an operand of the parent connective.
func (l *Law) test(p *rewrite.Pattern, parent string) string {
	switch word := connective(p); {
	case p.Form == rewrite.Variable:
		return l.Variables[p.Index].Name
	case word == "":
		return l.text(p)
	case word == "not":
		return "not " + l.test(p.Operands[0], word)
	case parent == "":
		return l.test(p.Operands[0], word) + " " + word + " " + l.test(p.Operands[1], word)
	default:
		return "(" + l.test(p, "") + ")"
	}
}
