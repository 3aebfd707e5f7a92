package compose

import (
	"context"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// declarer writes the part of the model that a claim uses, and that the document does not have yet.
// It instantiates the model anew, since the claim's own may have spent its limits.
type declarer struct {
	*notation
	found *survey
	of    *claim
}

func (c *claim) declare() {
	if c.result.Equation.Left == term.Nil {
		return
	}
	meter := limit.NewMeter(context.Background(), 0, nil)
	model := c.spec.NewModel(meter)
	var found *survey
	err := limit.Try(func() {
		roots := []term.ID{model.Term()}
		if !c.isNormalForm() {
			roots = nil
			for _, link := range model.Derivation(c.result.Claim) {
				roots = append(roots, link.Left, link.Right)
			}
		}
		found = newSurvey(model, meter, roots)
	})
	if err != nil {
		return
	}
	d := declarer{newNotation(model, c.taken, c.ASCII), found, c}
	d.serials = c.serials
	d.writeSorts()
	d.writeFunctions()
	d.writeCommunications()
	d.writeDataState()
	d.writeProcesses()
	d.writeSets()
	if (found.resolves || d.store.Signature().HasRaces && found.actions != nil) && d.isNew("conflicts") {
		d.write(doc.Equation{Left: doc.Prose("The conflicts, the races and the order of events are those of the model.")})
	}
}

// isNew reports, once, that the document lacks a declaration.
func (d declarer) isNew(key string) bool {
	declarations := d.of.told[d.of.spec].declarations
	defer func() { declarations[key] = true }()
	return !declarations[key]
}

func (d declarer) begin() {
	if !d.of.declared {
		d.of.declared = true
		d.of.say("Given:")
	}
}

func (d declarer) write(e doc.Equation) {
	d.begin()
	d.of.Out.Equation(e)
}

func (d declarer) define(head, body doc.Text) {
	d.write(doc.Equation{Left: head, Lines: []doc.Line{{Relation: ":=", Term: body}}})
}

func (d declarer) sort(s term.Sort) doc.Text { return named(d.data.Sort(s)) }

// signature writes a name with its parameters and their sorts. A parameter may lack a name.
func (d declarer) signature(name string, parameters []string, sorts []term.Sort) doc.Text {
	if len(sorts) == 0 {
		return named(name)
	}
	items := make([]doc.Text, len(sorts))
	for i, sort := range sorts {
		if items[i] = d.sort(sort); i < len(parameters) && parameters[i] != "" {
			items[i] = d.typed(parameters[i], sort)
		}
	}
	return slices.Concat(named(name), enclosed("(", items, ")"))
}

func (d declarer) typed(name string, sort term.Sort) doc.Text {
	return slices.Concat(named(name), punctuation(":"), doc.Text{space}, d.sort(sort))
}

func (d declarer) writeSorts() {
	for _, sort := range d.found.sorts {
		switch name := named(sort.Name); {
		case sort.Name == term.Booleans().Name || !d.of.spec.Declares(sort.Name) || !d.isNew(sort.Name):
		case sort.Kind == term.AbstractKind:
			d.write(doc.Equation{Left: slices.Concat(name, doc.Prose(" is any set that is not empty."))})
		default:
			d.define(name, rankBreaks(d.members(sort)))
		}
	}
}

func (d declarer) members(sort term.Sort) doc.Text {
	switch sort.Name = ""; {
	case sort.Kind == term.Symbol && !sort.NoHigh:
		return enclosed("{", d.expressions(d.store.Values(sort)), "}")
	case sort.Kind == term.StructKind:
		var variants []doc.Text
		for _, index := range d.store.Signature().ConstructorsOf(sort) {
			c := d.store.Signature().Constructors[index]
			variants = append(variants, d.signature(c.Name, c.Fields, c.Params))
		}
		return joined(variants, infix(d.sign("|", "∣")))
	case sort.General:
		low, high := d.store.Bounds(sort)
		return slices.Concat(d.expression(low), doc.Text{{Kind: doc.Operator, Text: ".."}}, d.expression(high))
	default:
		return d.sort(sort)
	}
}

func (d declarer) writeFunctions() {
	for _, index := range d.found.functions {
		if f := d.store.Signature().Functions[index]; d.isNew(f.Name) {
			d.define(rankBreaks(d.signature(f.Name, f.ParamNames, f.Params)), rankBreaks(d.expression(d.store.Function(index).Body)))
		}
	}
}

func (d declarer) action(index int) doc.Text {
	return doc.Text{{Kind: doc.Action, Text: d.store.Signature().Actions[index].Name}}
}

func (d declarer) writeCommunications() {
	var items []doc.Text
	for _, c := range d.found.communications() {
		item := slices.Concat(d.action(c.action), infix(d.sign("|", "∣")), d.action(c.With), infix(d.sign("->", "→")), d.action(c.Result))
		if d.isNew(item.String()) {
			items = append(items, item)
		}
	}
	if items != nil {
		d.write(doc.Equation{Left: joined(items, comma)})
	}
}

func (d declarer) writeDataState() {
	if !d.found.runs {
		return
	}
	sig := d.store.Signature()
	for i, start := range d.store.InitialValues() {
		if v := sig.Variables[i]; d.isNew(v.Name) {
			d.write(doc.Equation{Left: slices.Concat(d.typed(v.Name, v.Sort), doc.Prose(" starts as "), rankBreaks(d.expression(start)), doc.Prose("."))})
		}
	}
	var mailboxes []doc.Text
	for index, action := range sig.Actions {
		if !d.found.actions[index] || !d.isNew(action.Name) {
			continue
		}
		if action.HasEffect {
			d.writeEffect(index)
		}
		if action.Receives != term.NoMailbox {
			mailboxes = append(mailboxes, d.mailbox(action.Receives, index))
		}
	}
	if mailboxes != nil {
		d.write(doc.Equation{Left: slices.Concat(doc.Prose("Mail goes "), joined(mailboxes, doc.Prose("; ")), doc.Prose("."))})
	}
}

func (d declarer) writeEffect(action int) {
	parameters, values := d.found.effect(action)
	var assignments []doc.Text
	for i, x := range values {
		if n := d.store.ExprNode(x); n.Op != term.ExprVariable || int(n.Number) != i {
			assignments = append(assignments, rankBreaks(slices.Concat(named(d.store.Signature().Variables[i].Name), infix(":="), d.expression(x))))
		}
	}
	if assignments != nil {
		d.write(doc.Equation{Left: slices.Concat(d.action(action), d.arguments(parameters), doc.Prose(" sets "), joined(assignments, comma), doc.Prose("."))})
	}
}

func (d declarer) mailbox(box, receiver int) doc.Text {
	var senders []doc.Text
	actions := d.store.Signature().Actions
	for index, action := range actions {
		if action.Sends == box {
			senders = append(senders, d.action(index))
		}
	}
	text := slices.Concat(doc.Prose("from "), joined(senders, doc.Prose(" and ")), doc.Prose(" to "), d.action(receiver))
	if actions[box].Ordered {
		text = append(text, doc.Prose(", in order")...)
	}
	if actions[box].Capacity > 0 {
		text = append(text, doc.Prose(", at most "+strconv.Itoa(actions[box].Capacity)+" at a time")...)
	}
	return text
}

// mostDeclared is the number of processes up to which a transcript repeats them.
const mostDeclared = 200

func (d declarer) writeProcesses() {
	if len(d.found.processes) > mostDeclared {
		d.write(doc.Equation{Left: doc.Prose("The processes are those of the model.")})
		return
	}
	for _, p := range slices.SortedFunc(slices.Values(d.found.processes), func(a, b process) int { return a.index - b.index }) {
		declared := d.store.Signature().Procs[p.index]
		switch head := rankBreaks(d.signature(declared.Name, declared.ParamNames, declared.Params)); {
		case !d.isNew(declared.Name):
		case p.body == term.Nil:
			d.write(doc.Equation{Left: slices.Concat(head, doc.Prose(" is as in the model."))})
		default:
			d.define(head, d.whole(p.body, style{loose: true}))
		}
	}
}

func (d declarer) writeSets() {
	for _, set := range d.found.sets {
		if name := d.written.Term(set); name[0] != '{' && !d.of.told[d.of.spec].declarations[name] {
			d.begin()
			d.name(set)
		}
	}
	d.of.explain(d.notation)
	d.shareSets()
}

// shareSets lets the proof use the names just given to sets, and write K1(v) for an instance of one.
// The two have their own stores, so they know a set by its text.
func (d declarer) shareSets() {
	open := false
	for _, set := range d.found.sets {
		if d.names[set] != "" && len(d.store.Free(set)) == 0 {
			d.of.sharedSets[d.written.Term(set)] = doc.Text{{Kind: doc.Short, Text: d.names[set]}}
		} else if d.names[set] != "" {
			open = true
		}
	}
	for i := 0; open && i < min(len(d.found.calls), mostDeclared); i++ {
		call := d.found.calls[i]
		index, _ := d.store.NameParts(call)
		generic := d.store.Generic(index)
		d.shareInstances(d.found.body(generic), d.found.body(call), shape.Assign(d.store.NameArguments(generic), d.store.NameArguments(call)))
	}
}

// shareInstances pairs the sets of the operators around a body with those around an instance of it.
func (d declarer) shareInstances(body, instance term.ID, values map[term.Expr]term.Expr) {
	for ; d.store.Op(body).Parameter() == term.Set && d.store.Op(body) == d.store.Op(instance); body, instance = d.store.Right(body), d.store.Right(instance) {
		if set := d.store.Left(body); d.names[set] != "" {
			arguments := slices.Clone(d.store.Free(set))
			for i, parameter := range arguments {
				arguments[i] = values[parameter]
			}
			d.of.sharedSets[d.written.Term(d.store.Left(instance))] = slices.Concat(doc.Text{{Kind: doc.Short, Text: d.names[set]}}, d.arguments(arguments))
		}
	}
}
