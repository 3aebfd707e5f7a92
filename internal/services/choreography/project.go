package choreography

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/names"
)

// writer names the actions and processes of a choreography, and defines them.
type writer struct {
	*choreography
	names   names.Space
	marks   map[*step][]string // the actions that show a role committing itself
	actions []string           // all of those
}

func (c *choreography) translation() *Translation {
	w := &writer{choreography: c, marks: map[*step][]string{}}
	t := &Translation{Name: c.Name, Messages: w.declareMessages()}
	t.Whole = "// The choreography " + c.Name + " as a whole.\n" + w.define(c.Name, nil, false)
	for _, r := range c.roles {
		text := "// The projection of " + c.Name + " onto " + r.name + ".\n" + w.define(r.projection, r, false)
		t.Projections = append(t.Projections, Projection{Role: r.name, Process: r.projection, Text: text})
	}
	t.Checks = w.defineMarked() + "\n" + c.claims()
	return t
}

// declareMessages first takes the names that users rely on, so that no helper gets one of them.
func (w *writer) declareMessages() string {
	w.names.Fresh(w.Name)
	for _, helper := range fixedHelpers {
		w.names.Fresh(w.Name, helper)
	}
	for _, r := range w.roles {
		w.names.Fresh(r.projection)
	}
	routes := map[string]int{}
	for _, m := range w.messages {
		routes[m.name]++
	}
	for _, m := range w.messages {
		stem := m.name
		if routes[m.name] > 1 {
			stem += "_" + m.from.name + "_" + m.to.name
		}
		m.sent, m.received = "send_"+stem, "recv_"+stem
		w.names.Fresh(m.sent)
		w.names.Fresh(m.received)
	}
	var out strings.Builder
	var ends []string
	out.WriteString("// The messages of " + w.Name + ": a send and a receive meet in a handshake.\n")
	for _, m := range w.messages {
		m.passed, ends = w.names.Fresh(m.from.name, m.to.name, m.name), append(ends, m.sent, m.received)
		out.WriteString(declaration("act " + m.sent + ", " + m.received + ", " + m.passed))
		out.WriteString(declaration("comm " + m.sent + " | " + m.received + " -> " + m.passed))
	}
	w.checkRenamings()
	return out.String() + declaration("set "+w.Name+"_ends = {"+strings.Join(ends, ", ")+"}")
}

// defineMarked gives both sides of the claim that the choreography is realisable.
func (w *writer) defineMarked() string {
	w.mark(w.root)
	whole, text := declaration("proc "+w.Name+"_marked = "+w.Name), ""
	if w.actions != nil {
		whole = "// The same again, with a visible step wherever a role commits itself.\n" +
			declaration("act "+strings.Join(w.actions, ", ")) + w.define(w.Name+"_marked", nil, true)
	}
	var parties []string
	for _, r := range w.roles {
		name := r.projection
		if w.actions != nil {
			name = w.names.Fresh(w.Name, "marked", r.name)
			text += w.define(name, r, true)
		}
		parties = append(parties, name)
	}
	return whole + text + declaration("proc "+w.Name+"_roles = "+system(w.Name, parties))
}

func (w *writer) mark(s *step) {
	for _, outcome := range s.outcomes {
		w.marks[s] = append(w.marks[s], w.names.Fresh(w.Name, s.actor.name, "decides", outcome))
	}
	if s.blind {
		w.marks[s] = []string{w.names.Fresh(w.Name, s.actor.name, "starts", s.message.name)}
	}
	w.actions = append(w.actions, w.marks[s]...)
	for _, operand := range s.operands {
		w.mark(operand)
	}
}

// projector writes what one role does, or all if role is nil.
type projector struct {
	*writer
	role   *role
	marked bool
	name   string
	loops  []string // their definitions
}

func (w *writer) define(name string, r *role, marked bool) string {
	p := &projector{writer: w, role: r, marked: marked, name: name}
	main := declaration("proc " + name + " = " + p.project(w.root).text)
	slices.Reverse(p.loops)
	return main + strings.Join(p.loops, "")
}

// process is a term, and whether it can terminate before any step.
type process struct {
	phrase
	empty bool
}

var nothing = process{phrase{text: "eps"}, true}

func atom(text string) process { return process{phrase: phrase{text: text}} }

func (p *projector) project(s *step) process {
	acts := p.role == nil || p.role == s.actor
	operands := make([]process, len(s.operands))
	for i, operand := range s.operands {
		operands[i] = p.project(operand)
	}
	switch s.kind {
	case send:
		return p.message(s)
	case silent:
		if acts {
			return atom("tau")
		}
		return nothing
	case sequence:
		return inSequence(operands...)
	case parallel:
		return all(concurrent, operands)
	case choice, decision:
		if acts && s.kind == decision {
			for i, operand := range operands {
				operands[i] = inSequence(p.commitment(s, i), operand)
			}
		}
		return either(operands...)
	default:
		return p.repetition(s, operands[0], acts)
	}
}

func (p *projector) message(s *step) process {
	var event process
	switch p.role {
	case nil:
		event = atom(s.message.passed)
	case s.message.from:
		event = atom(s.message.sent)
	case s.message.to:
		return atom(s.message.received)
	default:
		return nothing
	}
	if s.blind && p.marked {
		return inSequence(p.commitment(s, 0), event)
	}
	return event
}

func (p *projector) commitment(s *step, outcome int) process {
	if p.marked {
		return atom(p.marks[s][outcome])
	}
	return atom("tau")
}

func (p *projector) repetition(s *step, body process, acts bool) process {
	decides := acts && s.kind == while
	if body == nothing && !decides {
		return nothing
	}
	if body.empty && !decides { // a round in which the role does nothing is no round to it
		body = atom("@moves(" + body.text + ")")
	}
	self := atom(p.names.Fresh(p.name, "loop"))
	definition := inSequence(body, self)
	if decides {
		definition = either(inSequence(p.commitment(s, 0), definition), p.commitment(s, 1))
	} else if s.kind == while {
		definition = either(definition, nothing)
	}
	p.loops = append(p.loops, declaration("proc "+self.text+" = "+definition.text))
	return process{self.phrase, definition.empty}
}

func inSequence(operands ...process) process { return all(sequential, operands) }

// all joins processes that must all terminate.
func all(l level, operands []process) process {
	var phrases []phrase
	empty := true
	for _, operand := range operands {
		if operand != nothing {
			phrases, empty = append(phrases, operand.phrase), empty && operand.empty
		}
	}
	if phrases == nil {
		return nothing
	}
	return process{join(l, phrases), empty}
}

func either(operands ...process) process {
	var phrases []phrase
	empty, seen := false, map[process]bool{}
	for _, operand := range operands {
		if !seen[operand] {
			phrases, empty, seen[operand] = append(phrases, operand.phrase), empty || operand.empty, true
		}
	}
	return process{join(alternative, phrases), empty}
}
