// Package choreography translates a global description of who sends what to whom into ordinary
// declarations and claims. It decides nothing itself.
//
// A block is parsed into a tree of steps. That tree is written once as a whole, and once for each
// role with the steps of the others left out: the role's projection. The claims then say that a
// user's process equals a projection, that the users' processes together equal the whole, and that
// the projections together do. For the last, the moments at which a role commits itself are made
// visible, so that a handshake cannot pass for knowledge that the role does not have.
package choreography

import (
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
)

// The limits of a block. Steps and depth are counted with each part written out where it is used.
const (
	MaxRoles      = 100
	MaxSteps      = 20_000
	MaxDepth      = 1_000
	MaxNameLength = 200 // characters
	maxTokens     = 20 * MaxSteps
	maxComparison = 20_000_000 // first steps that the search for blind sends may handle
)

// Translation is what a choreography stands for. Each text is declarations of a model.
type Translation struct {
	Name        string       `json:"name"`
	Messages    string       `json:"messages"`
	Whole       string       `json:"whole"`
	Projections []Projection `json:"projections"`
	Checks      string       `json:"checks"` // the claims, and what only they need
}

// Projection is what a choreography asks of one role.
type Projection struct {
	Role    string `json:"role"`
	Process string `json:"process"`
	Text    string `json:"text"`
}

// Translate reads a block "choreography Name { ... }".
func Translate(block grammar.Block) (t *Translation, err error) {
	defer limit.Recover(&err)
	c := readChoreography(parse(block))
	requireInterleaving(block)
	c.markBlindSends()
	return c.translation(), nil
}

// Text gives all the declarations and claims.
func (t *Translation) Text() string { return t.Definitions() + "\n" + t.Checks }

// Definitions gives the messages, the whole and the projections.
func (t *Translation) Definitions() string {
	text := t.Messages + "\n" + t.Whole
	for _, p := range t.Projections {
		text += "\n" + p.Text
	}
	return text
}

// Conformance translates a block "conformance Name { of Choreography; ... }", which holds further
// processes against a choreography that is declared elsewhere.
func Conformance(block grammar.Block) (text string, err error) {
	defer limit.Recover(&err)
	c := readConformance(parse(block))
	requireInterleaving(block)
	return c.claims(), nil
}

// Notations gives the two kinds of block, for grammar.Options.
func Notations() map[string]func(grammar.Block) (string, error) {
	return map[string]func(grammar.Block) (string, error){
		"conformance": Conformance,
		"choreography": func(block grammar.Block) (string, error) {
			t, err := Translate(block)
			if err != nil {
				return "", err
			}
			return t.Text(), nil
		},
	}
}
