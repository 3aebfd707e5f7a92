package bpel

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

var randomProcesses = flag.Int("processes", 300, "the number of random processes to compare with the interpreter")

// generator makes a random legal process.
type generator struct {
	*rand.Rand
	names int
}

// place is what the standard's static rules allow at some point.
type place struct {
	peers, handling  *program
	catching, inLoop bool
}

func (g *generator) fresh(stem string) string {
	g.names++
	return fmt.Sprint(stem, g.names)
}

func (g *generator) activity(depth int, at place) *program {
	kinds := "invoke invoke invoke invoke throw throw"
	if at.catching {
		kinds += " rethrow"
	}
	if at.handling != nil {
		kinds += " compensate compensate"
	}
	if g.IntN(6) == 0 {
		kinds += " exit"
	}
	if depth > 0 && g.IntN(5) > 0 {
		kinds = "sequence sequence sequence flow flow scope scope scope scope if while"
	}
	words := strings.Fields(kinds)
	p := &program{kind: words[g.IntN(len(words))]}
	switch p.kind {
	case "invoke":
		p.name = g.fresh("a")
	case "throw":
		p.name = []string{"f", "g"}[g.IntN(2)]
	case "compensate":
		if p.owner = at.handling; len(p.owner.enclosed) > 0 && g.IntN(2) == 0 {
			p.name = p.owner.enclosed[g.IntN(len(p.owner.enclosed))].name
		}
	case "while":
		at.inLoop = true
		p.parts = []*program{g.activity(depth-1, at)}
	case "sequence", "flow", "if":
		p.parts = []*program{g.activity(depth-1, at), g.activity(depth-1, at)}
	case "scope":
		return g.scope(depth, at)
	}
	return p
}

func (g *generator) scope(depth int, at place) *program {
	s := &program{kind: "scope", name: g.fresh("s"), parent: at.peers}
	if at.peers != nil {
		at.peers.enclosed = append(at.peers.enclosed, s)
	}
	inside := at
	inside.peers = s
	s.parts = []*program{g.activity(depth-1, inside)}
	if g.IntN(8) == 0 {
		s.alarm = g.scope(1, inside)
	}
	sometimes := func(oneIn int, catching bool) *program {
		if g.IntN(oneIn) > 0 {
			return nil
		}
		return g.activity(min(depth-1, g.IntN(3)), place{handling: s, catching: catching, inLoop: at.inLoop})
	}
	s.catchF, s.catchAll, s.terminate = sometimes(4, true), sometimes(3, true), sometimes(3, false)
	if at.peers != nil && !at.inLoop {
		s.undo = sometimes(1+g.IntN(2), false)
	}
	return s
}

// saga gives scopes that have something to compensate, in some order.
func (g *generator) saga(depth int, at place) *program {
	if depth > 0 && g.IntN(5) > 0 {
		return &program{kind: []string{"sequence", "flow"}[g.IntN(2)], parts: []*program{g.saga(depth-1, at), g.saga(depth-1, at)}}
	}
	s := &program{kind: "scope", name: g.fresh("s"), parent: at.peers, parts: []*program{{kind: "invoke", name: g.fresh("a")}}}
	s.undo, at.peers.enclosed = g.activity(g.IntN(2), place{handling: s}), append(at.peers.enclosed, s)
	return s
}

func (p *program) xml() string {
	if p == nil {
		return ""
	}
	parts := each(p.parts, (*program).xml)
	switch p.kind {
	case "invoke":
		return "[" + p.name + "]"
	case "throw":
		return "THROW(" + p.name + ")"
	case "if":
		return wrapped("if", "COND"+parts[0]+wrapped("else", parts[1]))
	case "while":
		return wrapped("while", "COND"+parts[0])
	case "sequence", "flow":
		return wrapped(p.kind, strings.Join(parts, ""))
	case "scope":
		catch := strings.Replace(wrapped("catch", p.catchF.xml()), "<catch>", `<catch faultName="t:f">`, 1)
		return fmt.Sprintf("<scope name=%q>%s</scope>", p.name, wrapped("faultHandlers", catch+wrapped("catchAll", p.catchAll.xml()))+
			wrapped("compensationHandler", p.undo.xml())+wrapped("terminationHandler", p.terminate.xml())+
			wrapped("eventHandlers", wrapped("onAlarm", p.alarm.xml()))+parts[0])
	}
	if p.name != "" {
		return fmt.Sprintf("<compensateScope target=%q/>", p.name)
	}
	return "<" + p.kind + "/>"
}

func TestRandomProcessesAgreeWithTheInterpreter(t *testing.T) {
	compared := 0
	for seed := range *randomProcesses {
		g := &generator{Rand: rand.New(rand.NewPCG(uint64(seed), 0))}
		process := &program{kind: "scope"}
		if process.parts = []*program{nil}; seed%4 == 3 {
			process.parts[0] = &program{kind: "sequence", parts: []*program{g.saga(2, place{peers: process}), {kind: "throw", name: "f"}}}
		} else {
			process.parts[0] = g.activity(3+seed%2, place{peers: process})
		}
		if specification, small := behaviour(process, 1000); small {
			compared++
			t.Run(fmt.Sprint(seed), func(t *testing.T) { requireBehaviour(t, process.parts[0].xml(), specification, Options{}) })
		}
	}
	t.Logf("%d of %d processes were small enough", compared, *randomProcesses)
	assert.Greater(t, compared, *randomProcesses*8/10)
}
