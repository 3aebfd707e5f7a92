package cdl

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/lazy"
)

var literal = lazy.Regexp(`^(true|false)\s*(\(\s*\))?$`)

// roleArgument is where each function names the role at which it is evaluated.
var roleArgument = map[string]int{
	"getVariable": 3, "isVariableAvailable": 1, "hasDurationPassed": 1, "hasDeadlinePassed": 1,
	"getCurrentTime": 0, "getCurrentDate": 0, "getCurrentDateTime": 0,
}

// global are the functions that no one role can evaluate.
var global = strings.Fields("variablesAligned hasExceptionOccurred hasChoreographyCompleted getChoreographyStatus")

const trigger = "globalizedTrigger"

func unprefixed(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// variableIn gives a word for the variable that an expression such as getVariable('x', ...) reads.
func variableIn(expression string) string {
	for _, c := range callsIn(expression) {
		if _, known := roleArgument[c.function]; known && c.text(0) != "" {
			return word(unprefixed(c.text(0)))
		}
	}
	return word(expression)
}

// constant gives "true" or "false" for a condition that is one of them, and otherwise "".
func constant(condition string) string {
	if match := literal().FindStringSubmatch(condition); match != nil {
		return match[1]
	}
	return ""
}

// evaluators gives the roles that a condition names, itself or by reading a variable of one role.
func (t *translator) evaluators(e *element, condition string, starters []string) (roles []string) {
	for _, c := range callsIn(condition) {
		switch at, local := roleArgument[c.function]; {
		case slices.Contains(global, c.function):
			fail(e, "%s in a condition of <workunit> is not supported: no one role can evaluate it", c.function)
		case c.function == trigger:
			roles = append(roles, t.triggered(e, c)...)
		case local && c.text(at) != "":
			roles = append(roles, t.role(e, c.text(at)))
		case local && strings.Contains(c.function, "Variable"):
			roles = append(roles, t.owner(e, unprefixed(c.text(0)), starters)...)
		}
	}
	return roles
}

// triggered gives the roles of a globalizedTrigger, whose arguments are pairs of an expression and a role.
func (t *translator) triggered(e *element, c call) (roles []string) {
	for i := 0; i < len(c.arguments); i += 2 {
		if c.text(i+1) == "" {
			fail(e, "%s takes pairs of an expression and a role in quotes", trigger)
		}
		role := t.role(e, c.text(i+1))
		roles = append(append(roles, role), t.evaluators(e, c.text(i), []string{role})...)
	}
	return roles
}

// isTimer reports whether a condition is sure to become true, and to stay so, as time passes.
func isTimer(condition string) bool {
	calls := joinedCalls(condition, "and", "or")
	return calls != nil && !slices.ContainsFunc(calls, func(c call) bool {
		for i := 0; c.function == trigger && i < len(c.arguments); i += 2 {
			if !isTimer(c.text(i)) {
				return true
			}
		}
		return !slices.Contains([]string{trigger, "hasDurationPassed", "hasDeadlinePassed"}, c.function)
	})
}

// owner gives the role that must read a variable, or none if any of the starters may.
func (t *translator) owner(e *element, variable string, starters []string) []string {
	for scope := range e.Ancestry() {
		if scope.Name.Local != "choreography" {
			continue
		}
		if found := t.variablesOf(scope)[variable]; found != nil {
			var holders []string
			for holder := range strings.FieldsSeq(found.Attr("roleTypes")) {
				holders = append(holders, t.role(found, holder))
			}
			if len(holders) > 1 && !slices.ContainsFunc(starters, func(role string) bool { return !slices.Contains(holders, role) }) {
				return nil
			}
			return holders[:min(len(holders), 1)]
		}
	}
	return nil
}

func (t *translator) variablesOf(subject *element) map[string]*element {
	if t.variables[subject] == nil {
		t.variables[subject] = map[string]*element{}
		if definitions := subject.Child("variableDefinitions"); definitions != nil {
			t.variables[subject] = named(t.variables, definitions, "variable")
		}
	}
	return t.variables[subject]
}

// unit is a workunit, or any branch of a choice.
type unit struct {
	*element
	body          fragment
	guard, repeat string // "" where there is nothing to decide
	endless       bool
	deciders      []string // the roles that its conditions name
	naming        string   // a word for its conditions
}

func (t *translator) unit(e *element) unit {
	if e.Name.Local != "workunit" {
		return unit{element: e, body: t.activity(e)}
	}
	u := unit{element: e, guard: e.Attr("guard"), repeat: e.Attr("repeat"), naming: word(require(e, "name"))}
	if constant(u.guard) == "false" {
		fail(e, "a <workunit> whose guard is false is not supported, since it never runs; remove it")
	} else if constant(u.guard) == "true" {
		u.guard = ""
	}
	if u.endless = constant(u.repeat) == "true"; constant(u.repeat) != "" {
		u.repeat = ""
	}
	u.body = t.only(e)
	roles := slices.Concat(t.evaluators(e, u.guard, u.body.starters), t.evaluators(e, u.repeat, u.body.starters))
	slices.Sort(roles)
	u.deciders = slices.Compact(roles)
	if calls := joinedCalls(u.guard); len(u.deciders) > 1 && (u.repeats() || calls == nil || calls[0].function != trigger) {
		fail(e, "a <workunit> whose conditions read the data of both %s and %s is supported only if it does not repeat, and its guard is one %s",
			u.deciders[0], u.deciders[1], trigger)
	}
	if isTrue(e.Attr("block")) && u.guard != "" {
		if !isTimer(u.guard) {
			fail(e, `block="true" on <workunit> is supported only with a guard that waits for a clock: data is left out`)
		}
		u.body, u.guard = u.evaluated(u.body).commented("wait until "+u.guard), ""
	}
	return u
}

// roles gives who decides a unit's conditions: the roles that they name, or else the one that starts it.
func (u unit) roles() []string {
	if u.deciders != nil {
		return u.deciders
	}
	if len(u.body.starters) != 1 {
		fail(u.element, "it is not clear which role evaluates the condition of this <workunit>; name it as the last argument of getVariable")
	}
	return u.body.starters
}

// evaluated puts before a body the silent steps by which the roles find that the guard holds.
func (u unit) evaluated(body fragment) fragment {
	var steps []fragment
	for _, role := range u.roles() {
		steps = append(steps, silent(role))
	}
	return joined(".", joined("||", steps...), body)
}

func (u unit) repeats() bool { return u.repeat != "" || u.endless }

// while repeats a body as long as the unit's conditions hold.
func (u unit) while(body fragment) fragment {
	conditions := slices.DeleteFunc([]string{u.guard, u.repeat}, func(text string) bool { return text == "" })
	role := u.roles()[0]
	return repeated(u.element, body, func(round fragment) fragment {
		return braced("while "+role+": "+u.naming, role, round).commented("while " + strings.Join(conditions, " and "))
	})
}

// entered is what a unit does once its guard has held.
func (t *translator) entered(u unit) fragment {
	switch {
	case !u.repeats():
		return u.body
	case u.guard == "" && u.endless:
		return repeated(u.element, u.body, func(round fragment) fragment {
			forever := braced("loop", "", round)
			forever.starters = round.starters
			return forever
		})
	default:
		round := t.part(u.Attr("name"), u.body)
		return joined(".", round, u.while(round))
	}
}

func (t *translator) workunit(e *element) fragment {
	switch u := t.unit(e); {
	case u.guard == "":
		return t.entered(u)
	case u.repeats():
		return u.while(u.body)
	default:
		steps := u.body
		for _, role := range slices.Backward(u.roles()) {
			steps = decided(role, []string{u.naming}, steps, skip())
		}
		return steps.commented("if " + u.guard)
	}
}

// choice is a decision if one role makes it. Otherwise each branch is left to whoever starts it.
func (t *translator) choice(e *element) fragment {
	children := activitiesOf(e)
	if len(children) == 1 {
		return t.activity(children[0])
	}
	var units []unit
	var deciders []string
	for _, child := range children {
		u := t.unit(child)
		switch units = append(units, u); {
		case u.guard == "":
			deciders = append(deciders, u.body.starters...)
		case u.deciders != nil || u.body.starters != nil:
			deciders = append(deciders, u.roles()...)
		}
	}
	slices.Sort(deciders)
	deciders = slices.Compact(deciders)
	var conditions []string
	var branches []fragment
	for _, u := range units {
		body := t.entered(u)
		if u.guard != "" {
			if len(deciders) != 1 {
				body = u.evaluated(body)
			}
			body = body.commented("if " + u.guard)
		}
		conditions, branches = append(conditions, u.naming), append(branches, body)
	}
	if len(deciders) == 1 {
		return decided(deciders[0], conditions, branches...)
	}
	return joined("+", branches...)
}
