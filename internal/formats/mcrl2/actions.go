package mcrl2

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// action is the translation of an action of one model, or of those that several models show.
type action struct {
	*typed.Action
	name    string
	params  []string
	foreign bool // it is declared elsewhere
}

// labelType writes the sorts of an action with all that labels do not show left out.
func (t *translator) labelType(sorts []*typed.Sort) (texts []string) {
	for _, s := range sorts {
		switch {
		case isEnumeration(s):
			t.structure(s)
			texts = append(texts, "@Symbol")
		case s.Parts != nil:
			texts = append(texts, s.Text[:strings.IndexByte(s.Text, '(')]+"("+t.labelType(s.Parts)[0]+")")
		default:
			texts = append(texts, t.erased(s))
		}
	}
	return texts
}

func (t *translator) params(a *typed.Action) (texts []string) {
	for _, s := range a.Params {
		if s.Holds(isFunction) {
			refuse(a.Place, "an action that carries a function is not supported, and %s does", a.Text)
		}
		texts = append(texts, t.sort(s))
	}
	return texts
}

// shareActions names the actions that a model shows. One that an earlier model shows too is the same action.
func (t *translator) shareActions(m *model) {
	unmatched := slices.Clone(t.actionList)
	match := func(same func(own *typed.Action, earlier *action) bool) {
		for _, own := range m.visible {
			i := slices.IndexFunc(unmatched, func(earlier *action) bool {
				return t.actions[own] == nil && earlier.Text == own.Text && len(earlier.Params) == len(own.Params) && same(own, earlier)
			})
			if i >= 0 {
				t.actions[own] = unmatched[i]
				unmatched = slices.Delete(unmatched, i, i+1)
			}
		}
	}
	match(func(own *typed.Action, earlier *action) bool { return slices.Equal(t.params(own), earlier.params) })
	match(func(own *typed.Action, earlier *action) bool {
		wider := t.labelType(own.Params)
		if !slices.Equal(wider, t.labelType(earlier.Params)) {
			return false
		}
		for i, text := range t.params(own) {
			if text != earlier.params[i] {
				earlier.params[i] = wider[i]
			}
		}
		return true
	})
	match(func(own *typed.Action, earlier *action) bool {
		refuse(own.Place, "%s takes other sorts at %s; define them alike in both files, so that its events can be compared", own.Text, earlier.Place)
		return false
	})
	for _, own := range m.visible {
		if t.actions[own] != nil {
			continue
		}
		made := &action{Action: own, params: t.params(own), foreign: t.Actions[own.Text] && len(m.visible.Called(own.Text)) == 1}
		switch {
		case made.foreign:
			made.name = own.Text
		case len(m.visible.Called(own.Text)) > 1:
			made.name = t.overloaded(own)
		default:
			made.name = t.claim(globals, own.Text)
		}
		t.add(made)
	}
}

// overloaded names an action after its sorts.
func (t *translator) overloaded(a *typed.Action) string {
	return t.invent(strings.Join(append([]string{a.Text}, t.params(a)...), "_"))
}

func (t *translator) add(made *action) {
	t.actions[made.Action], t.actionList = made, append(t.actionList, made)
	t.spelt(made.name, made.Text)
}

// action gives the name of an action. One that its model does not show is that model's alone.
func (t *translator) action(a *typed.Action) string {
	if t.actions[a] == nil {
		made := &action{Action: a, params: t.params(a)}
		if slices.ContainsFunc(t.models, func(m *model) bool { return slices.Index(m.Called(a.Text), a) >= 0 && len(m.Called(a.Text)) > 1 }) {
			made.name = t.overloaded(a)
		} else {
			made.name = t.claim(globals, a.Text)
		}
		t.add(made)
	}
	return t.actions[a].name
}

// declareActions also makes a set of each name that stands for several actions.
func (t *translator) declareActions() {
	const width = 100
	var line []string
	flush := func() {
		if line != nil {
			t.write(actionsPart, "act %s;", strings.Join(line, ", "))
		}
		line = nil
	}
	length, overloads := 0, map[string][]string{}
	for _, a := range t.actionList {
		overloads[a.Text] = append(overloads[a.Text], a.name)
		if a.foreign {
			continue
		}
		text := strings.TrimSuffix(fmt.Sprintf("%s(%s)", a.name, strings.Join(a.params, ", ")), "()")
		if length += len(text) + len(", "); length > width {
			flush()
			length = len(text)
		}
		line = append(line, t.mark(a.Place)+text)
	}
	flush()
	for _, a := range t.actionList {
		if !t.foreign[a.Text] && t.isFree(globals, a.Text) {
			t.write(actionsPart, "set %s = {%s};", t.claim(globals, a.Text), strings.Join(overloads[a.Text], ", "))
		}
	}
}

func (t *translator) declareComms(m *model) {
	for _, rule := range m.plan.Declared {
		if !slices.ContainsFunc(rule.Parties, func(a *typed.Action) bool { return t.actions[a] == nil }) {
			t.write(commsPart, "%scomm %s -> %s;", t.mark(rule.Place), t.listed(rule.Parties, " | "), t.action(rule.Result))
		}
	}
}

func (t *translator) listed(actions []*typed.Action, separator string) string {
	names := make([]string, len(actions))
	for i, a := range actions {
		names[i] = t.action(a)
	}
	return strings.Join(names, separator)
}
