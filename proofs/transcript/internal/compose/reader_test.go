package compose_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// reader takes a transcript at its word: its definitions become declarations, and its lines claims.
// It holds the equations of a specification against each solution that is given for them.
type reader struct {
	doc.Renderer
	t     *testing.T
	sorts map[string]string // of the parameters, by name without primes

	declarations []string
	claims       []string

	theorem   int // keeps apart the names of different proofs
	stated    int // the last number
	invariant doc.Text
	unsolved  []doc.Equation
	solutions int
	narrowed  bool           // the next equation is a claim whose conditions are in words
	solved    map[string]int // by unknown, the solution that now stands for it
}

func (r *reader) Claim(doc.Heading) {
	r.theorem, r.stated = r.theorem+1, 0
	r.Section(0, "")
}

func (r *reader) Section(int, string) { r.invariant, r.unsolved, r.solved = nil, nil, map[string]int{} }

func isWords(token doc.Token) bool { return token.IsProse() }

func (r *reader) Paragraph(text doc.Text) {
	r.narrowed = strings.HasPrefix(text.String(), "For every")
	if strings.Contains(text[0].Text, "assume the invariant") {
		r.invariant = text[1 : 1+slices.IndexFunc(text[1:], isWords)]
	}
}

func (r *reader) Equation(e doc.Equation) {
	for _, l := range e.Lines {
		for _, reason := range l.Reasons {
			assert.True(r.t, reason.Name != "" || 0 < reason.First && reason.Last <= r.stated, "%v cites %v", e.Left, reason)
		}
	}
	if e.Number != 0 {
		r.stated++
		assert.Equal(r.t, r.stated, e.Number)
	}
	switch {
	case r.narrowed:
	case len(e.Lines) == 0 && e.Left[0].Kind == doc.Short:
		r.solve(e.Left)
	case len(e.Lines) == 0:
	case e.Lines[0].Relation == "->": // RSP will equate each state with its term
		states, _ := split(e.Left, isComma)
		for _, state := range states {
			r.chain(doc.Equation{Left: state, Lines: []doc.Line{{Relation: "=", Term: e.Lines[0].Term}}, Given: e.Given})
		}
	case e.Lines[0].Relation == ":=":
		r.define(e.Left, e.Lines[0].Term)
	case e.Number == 0 && strings.HasPrefix(e.Left[0].Text, "Z") && e.Left[0].Kind == doc.Short && e.Lines[0].Reasons == nil:
		r.unsolved = append(r.unsolved, e)
	default:
		r.chain(e)
	}
}

// split cuts text at the signs that no bracket encloses.
func split(text doc.Text, isSign func(doc.Token) bool) (pieces []doc.Text, signs []string) {
	depth, start := 0, 0
	for i, token := range text {
		switch {
		case token.Kind == doc.Punctuation && strings.Contains("([{", token.Text):
			depth++
		case token.Kind == doc.Punctuation && strings.Contains(")]}", token.Text):
			depth--
		case depth == 0 && isSign(token):
			pieces, signs, start = append(pieces, text[start:i]), append(signs, token.Text), i+1
		}
	}
	return append(pieces, text[start:]), signs
}

func isComma(token doc.Token) bool    { return token.Text == "," }
func isRelation(token doc.Token) bool { return token.Kind == doc.Relation }

func (r *reader) solve(substitution doc.Text) {
	require.NotEmpty(r.t, r.unsolved)
	r.solutions++
	for _, e := range r.unsolved {
		r.solved[e.Left[0].Text] = r.solutions
	}
	assignments, _ := split(substitution, isComma)
	for _, assignment := range assignments {
		sides, _ := split(assignment, isRelation)
		r.process(sides[0], sides[1])
	}
	for _, e := range r.unsolved {
		r.chain(e)
	}
}

// auxiliary matches the operators that only laws may hold.
var auxiliary = regexp.MustCompile(`@|_\|\|`)

func (r *reader) chain(e doc.Equation) {
	text := e.Left
	for slices.ContainsFunc(text, isWords) {
		text = text[1:]
	}
	for _, l := range e.Lines {
		text = slices.Concat(text, doc.Related(l.Relation), l.Term)
	}
	sides, signs := split(text, isRelation)
	var before doc.Text
	relation := "=="
	for i, side := range sides {
		if i > 0 && signs[i-1] == "=" {
			relation = "="
		}
		if !auxiliary.MatchString(r.typed(side)) {
			if before != nil {
				r.claim(before, relation, side, r.invariant, e.Given)
			}
			before, relation = side, "=="
		}
	}
}

var membership = strings.NewReplacer(" in Nat", " >= 0", " in Bit", " in {0, 1}")

func (r *reader) claim(left doc.Text, relation string, right doc.Text, given ...doc.Text) {
	var conditions []string
	for _, text := range given {
		if pieces, _ := split(text, isComma); text != nil {
			for _, condition := range pieces {
				conditions = append(conditions, "("+membership.Replace(condition.String())+")")
			}
		}
	}
	scope := r.parameters(slices.Concat(left, right, slices.Concat(given...)))
	if scope != "" && conditions != nil {
		scope += " where " + strings.Join(conditions, " and ")
	}
	if scope != "" {
		scope = "forall " + scope + " . "
	}
	r.claims = append(r.claims, scope+r.typed(left)+" "+relation+" "+r.typed(right))
}

// parameters declares those that the text mentions.
func (r *reader) parameters(text doc.Text) string {
	var list []string
	for _, token := range text {
		sort := r.sorts[strings.TrimRight(token.Text, "'")]
		if item := token.Text + ": " + sort; token.Kind == doc.Name && sort != "" && !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return strings.Join(list, ", ")
}

// typed gives text as a model would have it.
func (r *reader) typed(text doc.Text) string {
	var out strings.Builder
	for _, token := range text {
		switch {
		case token.Kind == doc.Short:
			fmt.Fprintf(&out, "%s_%d_%d", token.Text, r.theorem, r.solved[token.Text])
		case token.Text == "@sum" || token.Text == "@merge" || token.Text == "@par":
			out.WriteString(token.Text[1:])
		default:
			out.WriteString(token.Text)
		}
	}
	return out.String()
}

func (r *reader) define(head, body doc.Text) {
	switch isSet := body[0].Text == "{" && body[len(body)-1].Text == "}"; {
	case head[0].Kind == doc.Short && isSet:
		r.declarations = append(r.declarations, fmt.Sprintf("set %s = %v;\n", r.typed(head), body))
	case head[0].Kind == doc.Short:
		r.process(head, body)
	}
}

func (r *reader) process(head, body doc.Text) {
	head = head[slices.IndexFunc(head, func(token doc.Token) bool { return token.Kind == doc.Short }):]
	parameters := r.parameters(head)
	if parameters != "" {
		parameters = "(" + parameters + ")"
	}
	r.declarations = append(r.declarations, fmt.Sprintf("proc %s%s = %s;\n", r.typed(head[:1]), parameters, r.typed(body)))
}
