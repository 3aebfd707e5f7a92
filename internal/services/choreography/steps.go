package choreography

import (
	"maps"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/choreography/internal/parser"
)

type kind uint8

const (
	send kind = iota
	silent
	sequence // skip, if it has no operands
	parallel
	choice
	decision // if: its actor takes one of the operands
	while
	loop
)

// step is a node of a choreography's tree. No step is shared.
type step struct {
	kind     kind
	actor    *role // who sends, steps silently or decides; of a choice, the only role that can start it, or nil
	message  *message
	operands []*step
	outcomes []string // of a decision, a word for each operand; of a while, for going on and for stopping
	blind    bool     // the sender cannot tell whether this send is due
}

// route identifies a message.
type route struct {
	name     string
	from, to *role
}

// message is a route with the names of its three actions.
type message struct {
	route
	sent, received, passed string
}

// choreography is a checked block.
type choreography struct {
	*cast
	root     *step
	messages []*message // in the order of their first use
}

type part struct {
	*parser.PartContext
	used, open bool
}

// builder turns the parse tree into steps, and writes out each part where it is used.
type builder struct {
	*choreography
	parts        map[string]*part
	routes       map[route]*message
	count, depth int
}

func readChoreography(block *parsed) *choreography {
	for _, s := range statementsOf[*parser.SubjectContext](block) {
		block.fail(s.GetStart(), "of belongs in a conformance block")
	}
	b := &builder{choreography: &choreography{cast: readCast(block, block.Name)}, parts: map[string]*part{}, routes: map[route]*message{}}
	parts := statementsOf[*parser.PartContext](block)
	for _, p := range parts {
		name := p.NAME().GetSymbol()
		if b.parts[name.GetText()] != nil || b.byName[name.GetText()] != nil {
			b.fail(name, "%s is already declared", name.GetText())
		}
		b.parts[name.GetText()] = &part{PartContext: p}
	}
	switch mains := statementsOf[*parser.MainContext](block); len(mains) {
	case 0:
		b.failWhole("this choreography has no steps; add one such as: A -> B: m;")
	case 1:
		b.root = b.behaviour(mains[0].Behaviour())
	default:
		b.fail(mains[1].GetStart(), "a choreography has one behaviour, and ';' has ended it; steps in sequence are joined by '.'")
	}
	for _, p := range parts {
		if !b.parts[p.NAME().GetText()].used {
			b.fail(p.NAME().GetSymbol(), "the part %s is never used", p.NAME().GetText())
		}
	}
	return b.choreography
}

// joined gives the operands under one operator. Those under the same operator are lifted, so that
// brackets and parts do not change who starts a choice.
func joined[T antlr.ParserRuleContext](k kind, items []T, build func(T) *step) *step {
	if len(items) == 1 {
		return build(items[0])
	}
	s := &step{kind: k}
	for _, item := range items {
		if operand := build(item); operand.kind == k {
			s.operands = append(s.operands, operand.operands...)
		} else {
			s.operands = append(s.operands, operand)
		}
	}
	return s
}

func (b *builder) behaviour(ctx parser.IBehaviourContext) *step {
	if ctx == nil {
		return &step{kind: sequence}
	}
	if b.depth++; b.depth > MaxDepth {
		b.fail(ctx.GetStart(), "with its parts written out, this is nested more deeply than the limit of %d levels", MaxDepth)
	}
	defer func() { b.depth-- }()
	return joined(choice, ctx.AllBranch(), func(branch parser.IBranchContext) *step {
		return joined(parallel, branch.AllThread(), func(thread parser.IThreadContext) *step {
			return joined(sequence, thread.AllStep(), b.step)
		})
	})
}

func (b *builder) spend(at antlr.Token) {
	if b.count++; b.count > MaxSteps {
		b.fail(at, "with its parts written out, the choreography has more steps than the limit of %d", MaxSteps)
	}
}

func (b *builder) step(ctx parser.IStepContext) *step {
	b.spend(ctx.GetStart())
	switch ctx := ctx.(type) {
	case *parser.NamedContext:
		switch name := ctx.NAME().GetSymbol(); {
		case ctx.Interaction() != nil:
			return b.interaction(b.role(name), ctx.Interaction())
		case ctx.Assignment() != nil:
			return &step{kind: silent, actor: b.role(name)}
		default:
			return b.call(name)
		}
	case *parser.SilenceContext:
		return &step{kind: silent, actor: b.role(ctx.NAME().GetSymbol())}
	case *parser.ConditionalContext:
		return b.conditional(ctx)
	case *parser.RepetitionContext:
		g := ctx.Guarded()
		word := condition(g, "while")
		return &step{kind: while, actor: b.role(g.NAME().GetSymbol()), outcomes: []string{word, "not_" + word},
			operands: []*step{b.behaviour(g.Body().Behaviour())}}
	case *parser.ForeverContext:
		body := b.behaviour(ctx.Body().Behaviour())
		if body.isIdle() {
			b.fail(ctx.GetStart(), "this loop has no step to repeat")
		}
		return &step{kind: loop, operands: []*step{body}}
	case *parser.GroupContext:
		return b.behaviour(ctx.Behaviour())
	default:
		return &step{kind: sequence}
	}
}

func (s *step) isIdle() bool {
	return s.actor == nil && !slices.ContainsFunc(s.operands, func(operand *step) bool { return !operand.isIdle() })
}

func (b *builder) interaction(left *role, ctx parser.IInteractionContext) *step {
	right, words := b.role(ctx.NAME().GetSymbol()), ctx.AllWord()
	if left == right {
		b.fail(ctx.NAME().GetSymbol(), "an interaction needs two roles; a step within one is written: silent %s", left.name)
	}
	switch ctx.GetArrow().GetTokenType() {
	case parser.ChoreographyParserREQUEST:
		return b.send(route{words[0].GetText(), left, right})
	case parser.ChoreographyParserRESPONSE:
		return b.send(route{words[0].GetText(), right, left})
	default:
		return &step{kind: sequence, operands: []*step{
			b.send(route{words[0].GetText(), left, right}), b.send(route{words[1].GetText(), right, left}),
		}}
	}
}

func (b *builder) send(r route) *step {
	if b.routes[r] == nil {
		b.routes[r] = &message{route: r}
		b.messages = append(b.messages, b.routes[r])
	}
	return &step{kind: send, actor: r.from, message: b.routes[r]}
}

func (b *builder) call(name antlr.Token) *step {
	p := b.parts[name.GetText()]
	switch {
	case b.byName[name.GetText()] != nil:
		b.fail(name, "%s is a role, and no step; write one such as: %[1]s -> B: m", name.GetText())
	case p == nil:
		b.fail(name, "%s is not a part%s", name.GetText(),
			source.Suggest(name.GetText(), slices.Values(append(slices.Collect(maps.Keys(b.parts)), "skip"))))
	case p.open:
		b.fail(name, "the part %s uses itself; repeat steps with while or loop", name.GetText())
	}
	p.used, p.open = true, true
	defer func() { p.open = false }()
	return b.behaviour(p.Behaviour())
}

// conditional makes one decision of a whole chain of else if.
func (b *builder) conditional(ctx *parser.ConditionalContext) *step {
	s := &step{kind: decision, actor: b.role(ctx.Guarded(0).NAME().GetSymbol())}
	for _, g := range ctx.AllGuarded() {
		decider := g.NAME().GetSymbol()
		if b.spend(decider); b.role(decider) != s.actor {
			b.fail(decider, "%s makes this decision; for another role's, write: else { if %s ... }", s.actor.name, decider.GetText())
		}
		s.outcomes, s.operands = append(s.outcomes, condition(g, "if")), append(s.operands, b.behaviour(g.Body().Behaviour()))
	}
	otherwise, word := &step{kind: sequence}, "else"
	if ctx.Body() != nil {
		otherwise = b.behaviour(ctx.Body().Behaviour())
	}
	if len(s.outcomes) == 1 && s.outcomes[0] != "if" {
		word = "not_" + s.outcomes[0]
	}
	s.outcomes, s.operands = append(s.outcomes, word), append(s.operands, otherwise)
	return s
}

// condition gives the name of a condition, if it has one.
func condition(ctx parser.IGuardedContext, unnamed string) string {
	if ctx.Word() == nil {
		return unnamed
	}
	return ctx.Word().GetText()
}
