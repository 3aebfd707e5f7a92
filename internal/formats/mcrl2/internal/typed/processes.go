package typed

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
)

func (c *checker) declareProcesses(spec *read.Spec) {
	for _, d := range spec.Actions {
		params := c.sortsOf(d.Params)
		if earlier := c.Like(d.Text, params); earlier != nil {
			failf(d.Place, "the action %s is declared already with these sorts, at line %d", d.Text, earlier.Place.Line)
		}
		c.Declare(d.Name, params)
	}
	for _, d := range spec.Procs {
		p := &Proc{Name: d.Name, Params: c.variables(d.Params)}
		if c.Like(d.Text, SortsOf(p.Params)) != nil {
			failf(d.Place, "%s is declared as an action with these sorts", d.Text)
		}
		for _, earlier := range c.procs[d.Text] {
			if slices.Equal(SortsOf(earlier.Params), SortsOf(p.Params)) {
				failf(d.Place, "the process %s is declared already with these sorts, at line %d", d.Text, earlier.Place.Line)
			}
		}
		c.Procs, c.procs[d.Text] = append(c.Procs, p), append(c.procs[d.Text], p)
	}
}

// process checks a part of the owner's body.
func (c *checker) process(written *read.Process, owner *Proc) *Process {
	p := &Process{Op: written.Op, Rules: written.Rules, Place: written.Place}
	switch written.Op {
	case read.Call:
		c.call(p, written)
	case read.Assignments:
		c.assignments(p, written, owner)
	case read.Sum:
		p.Bound = c.variables(written.Variables)
	case read.If:
		p.Args = []*Expr{c.expression(written.Args[0], BoolSort)}
	default:
		c.rules(written)
	}
	c.within(p.Bound, func() {
		for _, operand := range written.Operands {
			p.Operands = append(p.Operands, c.process(operand, owner))
		}
	})
	return p
}

func (c *checker) call(p *Process, written *read.Process) {
	actions, procs := c.actions[written.Text], c.procs[written.Text]
	if actions == nil && procs == nil {
		hint := suggest(written.Text, c.actions)
		if hint == "" {
			hint = suggest(written.Text, c.procs)
		}
		failf(written.Place, "%s is not declared as an action or a process%s", written.Text, hint)
	}
	var all []signature
	declared := &Symbol{Name: written.Name}
	for _, a := range actions {
		all = append(all, signature{params: a.Params, symbol: declared})
	}
	for _, proc := range procs {
		all = append(all, signature{params: SortsOf(proc.Params), symbol: declared})
	}
	args := c.sortsOfEach(written.Args)
	found := suited(all, args)
	if found == nil {
		failf(written.Place, "%s cannot be given %s%s", written.Text, describeArguments(args), takes(all))
	}
	params := found[narrowest(found, written.Name)].params
	if p.Action, p.Args = c.Like(written.Text, params), c.expressions(written.Args, params); p.Action == nil {
		p.Proc = procs[slices.IndexFunc(procs, func(proc *Proc) bool { return slices.Equal(SortsOf(proc.Params), params) })]
	}
}

// assignments checks "P(x = e)". Each other parameter takes the variable of its name.
func (c *checker) assignments(p *Process, written *read.Process, owner *Proc) {
	values := map[string]*read.Expr{}
	for i, d := range written.Variables {
		if values[d.Text] != nil {
			failf(d.Place, "%s is assigned twice", d.Text)
		}
		values[d.Text] = written.Args[i]
	}
	p.Op, p.Proc = read.Call, c.assigned(written, values, owner)
	for _, param := range p.Proc.Params {
		value := values[param.Text]
		if value == nil && c.variable(param.Text) == nil {
			failf(written.Place, "%s has the parameter %s, which is neither assigned nor a variable here", written.Text, param.Text)
		} else if value == nil {
			value = &read.Expr{Name: read.Name{Text: param.Text, Place: written.Place}}
		}
		p.Args = append(p.Args, c.expression(value, param.Sort))
	}
}

// assigned finds the process that has all the parameters which a call assigns.
func (c *checker) assigned(written *read.Process, values map[string]*read.Expr, owner *Proc) *Proc {
	if c.procs[written.Text] == nil {
		failf(written.Place, "%s is not declared as a process%s", written.Text, suggest(written.Text, c.procs))
	}
	found := slices.Clone(c.procs[written.Text])
	for _, d := range written.Variables {
		found = slices.DeleteFunc(found, func(p *Proc) bool {
			return !slices.ContainsFunc(p.Params, func(param *Symbol) bool { return param.Text == d.Text })
		})
		if len(found) == 0 {
			failf(d.Place, "%s has no parameter %s", written.Text, d.Text)
		}
	}
	first := found[0]
	found = slices.DeleteFunc(found, func(p *Proc) bool {
		return slices.ContainsFunc(p.Params, func(param *Symbol) bool {
			if value := values[param.Text]; value != nil {
				return !someFits(c.sorts(value), param.Sort)
			}
			v := c.variable(param.Text)
			return v == nil || !fits(v.Sort, param.Sort)
		})
	})
	switch {
	case len(found) == 0:
		return first
	case slices.Contains(found, owner):
		return owner
	case len(found) > 1:
		failf(written.Place, "these assignments suit the %s of line %d and that of line %d", written.Text, found[0].Place.Line, found[1].Place.Line)
	}
	return found[0]
}

// rules checks the actions that an operator lists.
func (c *checker) rules(written *read.Process) {
	ruleOf := map[string]int{}
	for i, rule := range written.Rules {
		for _, name := range append(slices.Clip(rule.Actions), rule.Result) {
			if name.Text != "" && c.actions[name.Text] == nil {
				failf(name.Place, "%s is not declared as an action%s", name.Text, suggest(name.Text, c.actions))
			}
		}
		if written.Op != read.Rename && written.Op != read.Comm {
			continue
		}
		for _, name := range rule.Actions {
			if earlier, twice := ruleOf[name.Text]; twice && earlier != i {
				failf(name.Place, "%s stands before the arrow in two entries of this %s", name.Text, written.Text)
			}
			ruleOf[name.Text] = i
		}
		if !slices.ContainsFunc(c.actions[rule.Result.Text], func(result *Action) bool {
			return !slices.ContainsFunc(rule.Actions, func(name read.Name) bool { return c.Like(name.Text, result.Params) == nil })
		}) && written.Op == read.Comm {
			failf(rule.Result.Place, "%s and the actions before the arrow are not declared with the same sorts", rule.Result.Text)
		}
	}
}
