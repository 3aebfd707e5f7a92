package mcrl2

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/meeting"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

const (
	maxBags           = 10_000 // that one entry of an allow stands for, where its names are overloaded
	maxWrittenOut     = 1_000  // names that component replaces by their bodies
	longestWrittenOut = 1_000  // text of an argument of one
)

func (t *translator) procName(m *model, p *typed.Proc) string {
	if t.procs[p] == "" {
		if m.partial[p] {
			t.procs[p] = t.invent(p.Text + "_in_" + m.As[0])
		} else {
			t.procs[p] = t.claim(globals, p.Text)
		}
		t.later(func() { t.define(m, p, t.procs[p]) })
	}
	return t.procs[p]
}

func (t *translator) define(m *model, p *typed.Proc, name string) {
	s, params := t.bindAll(nil, p.Params, t.sort)
	summands := []*typed.Process{p.Body}
	if p.Body.Op == read.Choice {
		summands = p.Body.Operands
	}
	body := joined(t.processes(m, s, summands), "\n  + ", choice)
	if len(summands) > 1 {
		body = "\n    " + body
	}
	t.write(processesPart, "proc %s%s%s;", t.mark(p.Place), call(name, params...), defining(body))
}

// bindAll binds variables, and gives each as "name: sort".
func (t *translator) bindAll(s *scope, variables []*typed.Symbol, sort func(*typed.Sort) string) (_ *scope, bindings []code) {
	for _, v := range variables {
		s = t.bind(s, v)
		bindings = append(bindings, word(s.text+": "+sort(v.Sort)))
	}
	return s, bindings
}

func (t *translator) processes(m *model, s *scope, list []*typed.Process) []code {
	codes := make([]code, len(list))
	for i, p := range list {
		codes[i] = t.process(m, s, p)
	}
	return codes
}

func (t *translator) process(m *model, s *scope, p *typed.Process) code {
	switch p.Op {
	case read.Call:
		if p.Action != nil {
			return call(t.mark(p.Place)+t.action(p.Action), t.all(s, p.Args)...)
		}
		return call(t.mark(p.Place)+t.procName(m, p.Proc), t.all(s, p.Args)...)
	case read.Delta:
		return word("delta")
	case read.Tau:
		return word("tau")
	case read.Sum:
		return t.sum(m, s, p)
	case read.If:
		return t.conditional(m, s, p)
	case read.Choice:
		return code{joined(t.processes(m, s, p.Operands), " + ", choice), choice}
	case read.Sequence:
		return code{joined(t.processes(m, s, p.Operands), " . ", sequence), sequence}
	case read.Parallel:
		var components []code
		for _, operand := range p.Operands {
			components = append(components, t.component(m, s, operand))
		}
		return code{joined(components, " & ", sequence), parallel}
	case read.LeftMerge:
		operands := t.processes(m, s, p.Operands)
		whole := operands[len(operands)-1]
		for _, operand := range slices.Backward(operands[:len(operands)-1]) {
			whole = code{joined([]code{operand, whole}, " ||_ ", sequence), parallel}
		}
		return whole
	case read.Together:
		return t.together(m, s, p.Operands)
	default:
		return t.wrapped(m, p, t.component(m, s, p.Operands[0]))
	}
}

// component writes out a name that only stands for a network, or for another name. A component never
// comes back to such a name, so the system would have each state twice: before it has moved, and after.
func (t *translator) component(m *model, s *scope, p *typed.Process) code {
	if p.Proc == nil || t.writingOut[p.Proc] || t.writtenOut >= maxWrittenOut ||
		p.Proc.Body.Proc == nil && p.Proc.Body.Op != read.Parallel && p.Proc.Body.Op < read.Block {
		return t.process(m, s, p)
	}
	inner := s
	for i, param := range p.Proc.Params {
		value := t.data(s, p.Args[i])
		if len(value.text) > longestWrittenOut {
			return t.process(m, s, p)
		}
		inner = inner.with(param, value)
	}
	t.writingOut[p.Proc], t.writtenOut = true, t.writtenOut+1
	defer delete(t.writingOut, p.Proc)
	return t.component(m, inner, p.Proc.Body)
}

// together gives a multi-action, and what declarations may make of it.
func (t *translator) together(m *model, s *scope, operands []*typed.Process) code {
	codes := t.processes(m, s, operands)
	whole := word(codes[0].at(sequence))
	for i, next := range codes[1:] {
		if joint := whole.at(parallel) + " || " + next.at(sequence); m.plan.Joins(operands[:i+2]) {
			whole = code{joint + " + " + joined([]code{whole, next}, " | ", sequence), choice}
		} else {
			whole = code{joint, parallel}
		}
	}
	return whole
}

func guarded(test, p code) code {
	if test == yes {
		return p
	}
	return code{"{" + test.text + "} . " + p.at(sequence), sequence}
}

// otherwise gives what a conditional does if its condition is false, or nil for nothing.
func otherwise(p *typed.Process) *typed.Process {
	if len(p.Operands) == 1 || p.Operands[1].Op == read.Delta {
		return nil
	}
	return p.Operands[1]
}

func (t *translator) conditional(m *model, s *scope, p *typed.Process) code {
	test := t.data(s, p.Args[0])
	then := guarded(test, t.process(m, s, p.Operands[0])).after(t.mark(p.Place))
	if otherwise(p) == nil {
		return then
	}
	return code{then.text + " + " + t.mark(p.Place) + guarded(t.negation(s, p.Args[0]), t.process(m, s, otherwise(p))).text, choice}
}

// wrapped puts a block, allow, hide, rename or comm around the body. It lists only actions that the body may do.
func (t *translator) wrapped(m *model, p *typed.Process, body code) code {
	inner := m.plan.Of(p.Operands[0])
	around := func(operator string, entries []string) {
		if entries != nil || operator == "allow" {
			body = wordf("%s%s({%s}, %s)", t.mark(p.Place), operator, strings.Join(entries, ", "), body)
		}
	}
	var entries, blocked []string
	switch p.Op {
	case read.Comm:
		for _, rule := range m.plan.Rules(p) {
			if m.plan.Keeps(rule) {
				entries = append(entries, t.listed(rule.Parties, " | ")+" -> "+t.action(rule.Result))
			} else if m.plan.Blocks(rule) {
				blocked = append(blocked, t.listed(rule.Parties, ", "))
			}
		}
	case read.Allow:
		for _, bag := range p.Rules {
			entries = append(entries, t.bags(bag.Actions, inner)...)
		}
	default:
		for _, rule := range p.Rules {
			for _, a := range inner.Called(rule.Actions[0].Text) {
				if entries = append(entries, t.action(a)); p.Op == read.Rename {
					entries[len(entries)-1] += " -> " + t.action(m.plan.Renamed(p, a))
				}
			}
		}
	}
	around("block", blocked)
	around(map[read.Op]string{read.Block: "block", read.Allow: "allow", read.Hide: "hide", read.Rename: "rename", read.Comm: "comm"}[p.Op], entries)
	return body
}

// bags gives an entry of an allow for each choice among the actions of its names.
func (t *translator) bags(names []read.Name, among meeting.Actions) []string {
	bags := [][]*typed.Action{nil}
	for _, name := range names {
		var longer [][]*typed.Action
		for _, bag := range bags {
			for _, a := range among.Called(name.Text) {
				if !slices.ContainsFunc(bag, func(b *typed.Action) bool { return b.Text == a.Text && b.Index > a.Index }) {
					longer = append(longer, append(slices.Clip(bag), a))
				}
			}
		}
		if bags = longer; len(bags) > maxBags {
			refuse(name.Place, "with the overloads of its actions, this stands for more multi-actions than the limit of %d", maxBags)
		}
	}
	var entries []string
	for _, bag := range bags {
		entries = append(entries, t.listed(bag, " || "))
	}
	return entries
}

func (t *translator) negation(s *scope, x *typed.Expr) code {
	switch {
	case x.Is("!"):
		return t.data(s, x.Args[0])
	case x.Is("=="), x.Is("!="), isBound(x):
		return t.data(s, builtin(negated[x.Op], x.Sort, x.Args...))
	default:
		return not(t.data(s, x))
	}
}
