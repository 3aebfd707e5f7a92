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
		return joined(".", each(activitiesOf(e), t.activity)...)
	case "parallel":
		return concurrent(e, each(activitiesOf(e), t.activity))
	case "choice":
		return t.choice(e)
	case "workunit":
		return t.workunit(e)
	case "interaction":
		return t.interaction(e)
	case "perform":
		return t.perform(e)
	case "finalize":
		return t.finalize(e)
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

func each(elements []*element, translate func(*element) fragment) []fragment {
	operands := make([]fragment, len(elements))
	for i, e := range elements {
		operands[i] = translate(e)
	}
	return operands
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
	return joined(".", each(copies, func(c *element) fragment {
		t.spend(c)
		from, to := c.Child("source"), c.Child("target")
		if from == nil || to == nil {
			fail(c, "<copy> needs a <source> and a <target>")
		}
		value := quoted(from.Attr("expression"))
		if from.Attr("expression") == "" {
			value = variableIn(require(from, "variable"))
		}
		return t.causing(line(fmt.Sprintf("%s: %s := %s", role, variableIn(require(to, "variable")), value), role), c)
	})...)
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
	request, responses := t.exchanges(e)
	var answers []string
	var branches []fragment
	for _, exchange := range responses {
		answer := t.answer(operation, exchange, responses)
		answers, branches = append(answers, answer), append(branches, t.exchanged(exchange, line(fmt.Sprintf("%s <- %s: %s", from, to, answer), to)))
	}
	var steps []fragment
	if request != nil {
		question := t.message(operation, "")
		steps = append(steps, t.exchanged(request, line(fmt.Sprintf("%s -> %s: %s", from, to, question), from)))
		if len(answers) == 1 && steps[0].course == nil {
			return t.exchanged(responses[0], line(fmt.Sprintf("%s <-> %s: %s, %s", from, to, question, answers[0]), from))
		}
	}
	if len(branches) > 1 {
		branches = []fragment{decided(to, answers, branches...)}
	}
	return joined(".", append(steps, branches...)...)
}

func (t *translator) exchanged(exchange *element, steps fragment) fragment {
	return t.causing(steps, exchange.Child("send"), exchange.Child("receive"))
}

// exchanges gives the request of an interaction, or nil, and what may answer it. One without any is its own request.
func (t *translator) exchanges(e *element) (request *element, responses []*element) {
	for i, exchange := range e.All("exchange") {
		t.spend(exchange)
		switch action := require(exchange, "action"); {
		case action == "respond":
			responses = append(responses, exchange)
		case action != "request":
			fail(exchange, "the action of an <exchange> is request or respond, not %q", action)
		case i > 0:
			fail(exchange, "only the first <exchange> of an <interaction> may be a request")
		case exchange.Attr("faultName") != "":
			fail(exchange, "faultName is not supported on a request")
		default:
			request = exchange
		}
	}
	if request == nil && responses == nil {
		return e, nil
	}
	return request, responses
}

// answer names one of the responses of an interaction.
func (t *translator) answer(operation string, exchange *element, all []*element) string {
	if fault := exchange.Attr("faultName"); fault != "" {
		return t.message(operation, "fault "+unprefixed(fault))
	}
	if all[slices.IndexFunc(all, func(e *element) bool { return e.Attr("faultName") == "" })] == exchange {
		return t.message(operation, "response")
	}
	return t.message(operation, "response "+require(exchange, "name"))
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

// part is steps under a name.
type part struct {
	name  string
	lines []string
}

// part declares a fragment under a name, and gives the step that uses it. One with a course stays as it is.
func (t *translator) part(name string, body fragment) fragment {
	if body.course != nil {
		return body
	}
	name = t.stepName(name)
	t.parts = append(t.parts, part{name, body.lines})
	return fragment{lines: []string{name}, starters: body.starters, empty: body.empty}
}

// declarations gives the parts that the lines use, directly or not. Others stand where no run comes.
func (t *translator) declarations(lines []string) []string {
	used := map[string]bool{}
	use := func(lines []string) {
		for _, text := range lines {
			used[strings.TrimLeft(text, " .|+")] = true
		}
	}
	use(lines)
	var declared [][]string
	for _, p := range slices.Backward(t.parts) {
		if used[p.name] {
			use(p.lines)
			body := indented(indented(p.lines))
			body[len(body)-1] += ";"
			declared = append(declared, slices.Concat([]string{"  part " + p.name + " ="}, body, []string{""}))
		}
	}
	slices.Reverse(declared)
	return slices.Concat(declared...)
}
