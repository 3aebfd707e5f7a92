package cdl

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/lazy"
)

var (
	// call matches a function of the standard, as far as its arguments are plain strings.
	call = lazy.Regexp(`\b(getVariable|isVariableAvailable|getCurrentTime|getCurrentDate|getCurrentDateTime|hasDurationPassed|hasDeadlinePassed)` +
		`\s*\(((?:\s*(?:'[^']*'|"[^"]*")\s*,?)*)`)
	argument = lazy.Regexp(`'[^']*'|"[^"]*"`)
	global   = lazy.Regexp(`\b(globalizedTrigger|variablesAligned|hasExceptionOccurred|hasChoreographyCompleted|getChoreographyStatus)\s*\(`)
	literal  = lazy.Regexp(`^(true|false)\s*(\(\s*\))?$`)
)

// roleArgument is where each function names the role at which it is evaluated.
var roleArgument = map[string]int{"getVariable": 3, "isVariableAvailable": 1, "hasDurationPassed": 1, "hasDeadlinePassed": 1}

func arguments(list string) []string {
	found := argument().FindAllString(list, -1)
	for i, text := range found {
		found[i] = strings.TrimSpace(text[1 : len(text)-1])
	}
	return found
}

func unprefixed(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// variableIn gives a word for the variable that an expression such as getVariable('x', ...) reads.
func variableIn(expression string) string {
	if match := call().FindStringSubmatch(expression); match != nil && match[2] != "" {
		expression = unprefixed(arguments(match[2])[0])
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
	if match := global().FindStringSubmatch(condition); match != nil {
		fail(e, "%s in a condition of <workunit> is not supported: no one role can evaluate it", match[1])
	}
	for _, match := range call().FindAllStringSubmatch(condition, -1) {
		function, given := match[1], arguments(match[2])
		if at := roleArgument[function]; at < len(given) && given[at] != "" {
			roles = append(roles, t.role(e, given[at]))
		} else if strings.Contains(function, "Variable") && given != nil {
			roles = append(roles, t.owner(e, unprefixed(given[0]), starters)...)
		}
	}
	return roles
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
	body            fragment
	guard, repeat   string // "" where there is nothing to decide
	endless         bool
	decider, naming string // the role that its conditions name, if they do; a word for them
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
	if roles = slices.Compact(roles); len(roles) > 1 {
		fail(e, "a <workunit> whose conditions read the data of both %s and %s is not supported", roles[0], roles[1])
	}
	u.decider = strings.Join(roles, "")
	return u
}

// role gives who decides a unit's conditions: the role that they name, or else the one that starts it.
func (u unit) role() string {
	if u.decider != "" {
		return u.decider
	}
	if len(u.body.starters) != 1 {
		fail(u.element, "it is not clear which role evaluates the condition of this <workunit>; name it as the last argument of getVariable")
	}
	return u.body.starters[0]
}

func (u unit) repeats() bool { return u.repeat != "" || u.endless }

// while repeats a body as long as the unit's conditions hold.
func (u unit) while(body fragment) fragment {
	conditions := slices.DeleteFunc([]string{u.guard, u.repeat}, func(text string) bool { return text == "" })
	return braced("while "+u.role()+": "+u.naming, u.role(), body).commented("while " + strings.Join(conditions, " and "))
}

// entered is what a unit does once its guard has held.
func (t *translator) entered(u unit) fragment {
	switch {
	case !u.repeats():
		return u.body
	case u.guard == "" && u.endless:
		forever := braced("loop", "", u.body)
		forever.starters = u.body.starters
		return forever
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
		return braced("if "+u.role()+": "+u.naming, u.role(), u.body).commented("if " + u.guard)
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
		case u.decider != "" || u.body.starters != nil:
			deciders = append(deciders, u.role())
		}
	}
	slices.Sort(deciders)
	deciders = slices.Compact(deciders)
	var alternatives []alternative
	var branches []fragment
	for _, u := range units {
		body := t.entered(u)
		if u.guard != "" {
			if len(deciders) != 1 {
				body = joined(".", silent(u.role()), body)
			}
			body = body.commented("if " + u.guard)
		}
		alternatives, branches = append(alternatives, alternative{u.naming, body}), append(branches, body)
	}
	if len(deciders) == 1 {
		return decided(deciders[0], alternatives)
	}
	return joined("+", branches...)
}
