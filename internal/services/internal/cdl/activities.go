package cdl

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/aptc-prover/aptc/internal/services/choreography"
	"github.com/aptc-prover/aptc/internal/services/internal/names"
)

func activitiesOf(e *element) (found []*element) {
	kinds := strings.Fields(activities)
	for _, child := range e.Children {
		if slices.Contains(kinds, child.Name.Local) {
			found = append(found, child)
		}
	}
	if found == nil {
		fail(e, "<%s> needs an activity", e.Name.Local)
	}
	return found
}

// only translates the one activity of an element.
func (t *translator) only(e *element) fragment {
	found := activitiesOf(e)
	if len(found) > 1 {
		fail(found[1], "<%s> may have only one activity; put them in a <sequence>", e.Name.Local)
	}
	return t.activity(found[0])
}

func (t *translator) spend(e *element) {
	if t.activities++; t.activities > choreography.MaxSteps {
		fail(e, "the choreography has more steps than the limit of %d", choreography.MaxSteps)
	}
}

func (t *translator) activity(e *element) fragment {
	t.spend(e)
	if t.depth++; t.depth > choreography.MaxDepth {
		fail(e, "with what they perform, the activities are nested deeper than the limit of %d", choreography.MaxDepth)
	}
	defer func() { t.depth-- }()
	switch e.Name.Local {
	case "sequence":
		return t.each(".", activitiesOf(e), t.activity)
	case "parallel":
		return t.each("||", activitiesOf(e), t.activity)
	case "choice":
		return t.choice(e)
	case "workunit":
		return t.workunit(e)
	case "interaction":
		return t.interaction(e)
	case "perform":
		return t.perform(e)
	case "assign":
		return t.assign(e)
	case "silentAction":
		return t.silentAction(e)
	default:
		if role := e.Attr("roleType"); role != "" {
			t.role(e, role)
		}
		return skip()
	}
}

func (t *translator) each(operator string, elements []*element, translate func(*element) fragment) fragment {
	operands := make([]fragment, len(elements))
	for i, e := range elements {
		operands[i] = translate(e)
	}
	return joined(operator, operands...)
}

func silent(role string) fragment { return line("silent "+role, role) }

func (t *translator) silentAction(e *element) fragment {
	if role := e.Attr("roleType"); role != "" {
		return silent(t.role(e, role))
	}
	var steps []fragment
	for _, role := range t.roles {
		t.spend(e)
		steps = append(steps, silent(role))
	}
	all := joined(".", steps...) // in whichever order: nobody sees them
	all.starters = t.roles
	return all
}

func (t *translator) assign(e *element) fragment {
	role, copies := t.role(e, require(e, "roleType")), e.All("copy")
	if copies == nil {
		fail(e, "<assign> needs a <copy>")
	}
	return t.each(".", copies, func(c *element) fragment {
		t.spend(c)
		from, to := c.Child("source"), c.Child("target")
		if from == nil || to == nil {
			fail(c, "<copy> needs a <source> and a <target>")
		}
		value := quoted(from.Attr("expression"))
		if from.Attr("expression") == "" {
			value = variableIn(require(from, "variable"))
		}
		return line(fmt.Sprintf("%s: %s := %s", role, variableIn(require(to, "variable")), value), role)
	})
}

// quoted gives text in quotes that nothing in it can close.
func quoted(text string) string {
	return `"` + strings.NewReplacer(`"`, "'", "“", "'", "”", "'").Replace(names.Comment(norm.NFKC.String(text))) + `"`
}

func (t *translator) interaction(e *element) fragment {
	parties := e.Child("participate")
	if parties == nil {
		fail(e, "<interaction> needs a <participate>")
	}
	from, to := t.role(parties, require(parties, "fromRoleTypeRef")), t.role(parties, require(parties, "toRoleTypeRef"))
	if from == to {
		fail(parties, "an <interaction> of a role with itself is not supported")
	}
	operation := e.Attr("operation")
	if operation == "" {
		operation = require(e, "name")
	}
	asks, answers := t.exchanges(e, operation)
	request := func() string { return t.message(operation, "") }
	if asks && len(answers) == 1 {
		return line(fmt.Sprintf("%s <-> %s: %s, %s", from, to, request(), answers[0]), from)
	}
	var steps []fragment
	if asks {
		steps = append(steps, line(fmt.Sprintf("%s -> %s: %s", from, to, request()), from))
	}
	var alternatives []alternative
	for _, answer := range answers {
		alternatives = append(alternatives, alternative{answer, line(fmt.Sprintf("%s <- %s: %s", from, to, answer), to)})
	}
	if len(alternatives) == 1 {
		steps = append(steps, alternatives[0].body)
	} else if len(alternatives) > 1 {
		steps = append(steps, decided(to, alternatives))
	}
	return joined(".", steps...)
}

// exchanges reports whether an interaction has a request, and gives the messages that may answer it.
func (t *translator) exchanges(e *element, operation string) (asks bool, answers []string) {
	responses := 0
	for _, exchange := range e.All("exchange") {
		t.spend(exchange)
		switch action, fault := require(exchange, "action"), exchange.Attr("faultName"); {
		case action == "request" && (asks || answers != nil):
			fail(exchange, "only the first <exchange> of an <interaction> may be a request")
		case action == "request" && fault != "":
			fail(exchange, "faultName is not supported on a request")
		case action == "request":
			asks = true
		case action != "respond":
			fail(exchange, "the action of an <exchange> is request or respond, not %q", action)
		case fault != "":
			answers = append(answers, t.message(operation, "fault "+unprefixed(fault)))
		case responses == 0:
			answers, responses = append(answers, t.message(operation, "response")), 1
		default:
			answers = append(answers, t.message(operation, "response "+require(exchange, "name")))
		}
	}
	return asks || answers == nil, answers
}

// message names the request of an operation, or an answer of the given kind.
func (t *translator) message(operation, answer string) string {
	key := [2]string{operation, answer}
	if t.messages[key] == "" {
		name := word(operation)
		if answer != "" {
			name += "_" + word(answer)
		}
		t.messages[key] = strings.TrimPrefix(t.wordSpace.Fresh("m", name), "m_") // the prefix keeps reserved words as they are
	}
	return t.messages[key]
}

func (t *translator) perform(e *element) fragment {
	for _, bind := range e.All("bind") {
		this, free := bind.Child("this"), bind.Child("free")
		if this == nil || free == nil {
			fail(bind, "<bind> needs a <this> and a <free>")
		}
		if t.role(this, require(this, "roleType")) != t.role(free, require(free, "roleType")) {
			fail(bind, "a <bind> between two different roles is not supported")
		}
	}
	subject := t.subject(e, t.local(e, require(e, "choreographyName")))
	call, started := t.performed[subject]
	if started && call == nil {
		fail(e, "a recursive <perform> of %q is not supported; repeat it with a <workunit>", subject.Attr("name"))
	}
	if !started {
		t.performed[subject] = nil
		call = new(t.part(subject.Attr("name"), t.only(subject)))
		t.performed[subject] = call
	}
	return *call
}

// subject finds the nearest choreography of a name.
func (t *translator) subject(e *element, name string) *element {
	for scope := range e.Ancestry() {
		if found := named(t.subjects, scope, "choreography")[name]; found != nil {
			return found
		}
	}
	fail(e, "this package has no <choreography> %q to <perform>", name)
	return nil
}

// named gives the children of one kind by their names, and remembers them.
func named(cache map[*element]map[string]*element, parent *element, kind string) map[string]*element {
	if cache[parent] == nil {
		cache[parent] = map[string]*element{}
		for _, child := range parent.All(kind) {
			name := require(child, "name")
			if cache[parent][name] != nil {
				fail(child, "the <%s> %q is declared twice", kind, name)
			}
			cache[parent][name] = child
		}
	}
	return cache[parent]
}

// part declares a fragment under a name, and gives the step that uses it.
func (t *translator) part(name string, body fragment) fragment {
	name = t.stepName(name)
	t.parts = append(append(t.parts, "  part "+name+" ="), indented(indented(body.lines))...)
	t.parts[len(t.parts)-1] += ";"
	t.parts = append(t.parts, "")
	return fragment{lines: []string{name}, starters: body.starters, empty: body.empty}
}
