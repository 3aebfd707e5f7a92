package mcrl2_test

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
	"github.com/aptc-prover/aptc/sos"
)

var randomModels = flag.Int("models", 400, "how many random processes to draw")

// process is a term of mCRL2 without recursion. Its actions are letters, each with a bit. Nil has terminated.
type process struct {
	op          string // an event, if there is no operand
	left, right *process
	entries     []string // the letters of each entry; that of a rename or a comm ends in its result
	named       bool     // it is written as the body of a name
}

type move struct {
	events []string
	next   *process
}

// moves follows the rules of mCRL2 to the letter.
func (p *process) moves() (moves []move) {
	if p.left == nil {
		return map[string][]move{"delta": nil, "tau": {{}}, "event": {{events: p.entries}}}[p.op]
	}
	then := func(op string, left, right *process) *process {
		if left == nil || right == nil {
			return cmp.Or(left, right)
		}
		return &process{op: op, left: left, right: right}
	}
	lefts := p.left.moves()
	switch p.op {
	case "+":
		return append(lefts, p.right.moves()...)
	case ".", "||", "||_", "|":
		rights := p.right.moves()
		for _, m := range lefts {
			if p.op != "|" {
				moves = append(moves, move{m.events, then(strings.TrimSuffix(p.op, "_"), m.next, p.right)})
			}
			for _, n := range rights {
				if p.op == "||" || p.op == "|" {
					moves = append(moves, move{slices.Concat(m.events, n.events), then("||", m.next, n.next)})
				}
			}
		}
		for _, n := range rights {
			if p.op == "||" {
				moves = append(moves, move{n.events, then("||", p.left, n.next)})
			}
		}
		return moves
	}
	for _, m := range lefts {
		if events, passes := p.apply(slices.Clone(m.events)); passes && m.next == nil {
			moves = append(moves, move{events, nil})
		} else if passes {
			moves = append(moves, move{events, &process{op: p.op, left: m.next, entries: p.entries}})
		}
	}
	return moves
}

func sorted(letters string) string { return string(slices.Sorted(slices.Values([]byte(letters)))) }

func (p *process) apply(events []string) (_ []string, passes bool) {
	listed := func(event string) bool { return slices.Contains(p.entries, event[:1]) }
	switch p.op {
	case "block":
		return events, !slices.ContainsFunc(events, listed)
	case "hide":
		return slices.DeleteFunc(events, listed), true
	case "allow":
		letters := ""
		for _, event := range events {
			letters += event[:1]
		}
		return events, letters == "" || slices.ContainsFunc(p.entries, func(bag string) bool { return sorted(bag) == sorted(letters) })
	}
	var results []string // a renaming is a communication with one party
	for _, rule := range p.entries {
		for _, bit := range []string{"(true)", "(false)"} {
			for complete := true; complete; {
				rest := slices.Clone(events)
				for _, party := range rule[:len(rule)-1] {
					if i := slices.Index(rest, string(party)+bit); i >= 0 {
						rest = slices.Delete(rest, i, i+1)
					} else {
						complete = false
					}
				}
				if complete {
					events, results = rest, append(results, rule[len(rule)-1:]+bit)
				}
			}
		}
	}
	return append(events, results...), true
}

// write gives the text of p, and appends the declarations of the names in it unless that is nil.
func (p *process) write(names *[]string) (text string) {
	var entries []string
	for _, entry := range p.entries {
		if letters := strings.Split(entry, ""); p.op == "rename" || p.op == "comm" {
			entries = append(entries, strings.Join(letters[:len(letters)-1], "|")+" -> "+letters[len(letters)-1])
		} else {
			entries = append(entries, strings.Join(letters, "|"))
		}
	}
	switch {
	case p.op == "event":
		text = p.entries[0]
	case p.left == nil:
		text = p.op
	case p.right == nil:
		text = fmt.Sprintf("%s({%s}, %s)", p.op, strings.Join(entries, ", "), p.left.write(names))
	default:
		text = fmt.Sprintf("(%s %s %s)", p.left.write(names), p.op, p.right.write(names))
	}
	if !p.named || names == nil {
		return text
	}
	*names = append(*names, fmt.Sprintf("proc P%d = %s;\n", len(*names), text))
	return fmt.Sprintf("P%d", len(*names)-1)
}

func (p *process) system(t *testing.T) *sos.LTS {
	var b sos.Builder
	states, numbers := []*process{nil, p}, map[string]int{}
	b.Terminate(0)
	for from := 1; from < len(states); from++ {
		for _, m := range states[from].moves() {
			to := 0
			if m.next != nil {
				if to = numbers[m.next.write(nil)]; to == 0 {
					to, numbers[m.next.write(nil)], states = len(states), len(states), append(states, m.next)
				}
			}
			b.Add(from, cmp.Or(strings.Join(slices.Sorted(slices.Values(m.events)), "|"), sos.Tau), to)
		}
	}
	system, err := b.Build(len(states), 1, newMeter(t))
	require.NoError(t, err)
	return system
}

type generator struct{ *rand.Rand }

func (g generator) pick(options string) string {
	words := strings.Fields(options)
	return words[g.IntN(len(words))]
}

func (g generator) some(options string, chance float64) []string {
	return slices.DeleteFunc(strings.Fields(options), func(string) bool { return g.Float64() > chance })
}

// draw gives a process with this many leaves. Most operators have the shapes that models have.
func (g generator) draw(leaves int) *process {
	p := &process{op: "event", entries: []string{g.pick("a a a b b b c d e") + g.pick("(true) (true) (true) (false)")}}
	if leaves > 1 {
		left := 1 + g.IntN(leaves-1)
		p = &process{op: g.pick("|| || || || || | . + ||_"), left: g.draw(left), right: g.draw(leaves - left)}
	} else if g.IntN(12) == 0 {
		p = &process{op: g.pick("tau tau delta")}
	}
	p.named = g.IntN(5) == 0
	if leaves > 1 && g.IntN(3) == 0 {
		p = g.wrap(p)
	}
	return p
}

func (g generator) wrap(p *process) *process {
	for op := range strings.SplitSeq(g.pick("comm,allow comm,allow comm,allow comm,block comm,hide,allow comm,rename,allow allow,comm,allow comm rename hide allow block"), ",") {
		p = &process{op: op, left: p, named: g.IntN(6) == 0}
		switch op {
		case "comm":
			p.entries = strings.Split(g.pick("abc abc abc abc abe aac abde aabc cde abc,dde"), ",")
		case "rename":
			p.entries = []string{g.pick("db da ca ab cd")}
		case "allow":
			p.entries = slices.Concat(g.some("c d e cc cd", 0.7), g.some("a b ab ac ad abd aa", 0.2))
		case "block":
			p.entries = append(g.some("b d", 0.7), "a")
		default:
			p.entries = []string{g.pick("a c c d")}
		}
	}
	return p
}

// However a comm is translated, the system must be the one that the rules give.
func TestRandomProcessesFollowTheRules(t *testing.T) {
	declared, kept := 0, 0
	for seed := range *randomModels {
		g := generator{rand.New(rand.NewPCG(uint64(seed), 18))}
		p := g.wrap(g.draw(2 + g.IntN(4)))
		var names []string
		init := p.write(&names)
		text := "act a, b, c, d, e: Bool;\n" + strings.Join(names, "") + "init " + init + ";\n"
		_, system, err := explore(t, "m.mcrl2", text)
		require.NoError(t, err, text)
		requireBisimilar(t, p.system(t), system, text)
		imported, _, err := mcrl2.Import("m.mcrl2", []byte(text), "")
		require.NoError(t, err, text)
		_, whole, err := explore(t, "m.aptc", imported)
		require.NoError(t, err, imported)
		requireBisimilar(t, system, whole, imported)
		declared, kept = declared+min(strings.Count(imported, "\ncomm "), 1), kept+min(strings.Count(imported, "comm({"), 1)
		if *tools != "" && !strings.Contains(text, "||_") { // mcrl22lps refuses a left merge, or loses its steps
			t.Run(fmt.Sprint(seed), func(t *testing.T) { requireAsInMcrl2(t, system, text) })
		}
	}
	t.Logf("%d models have a declaration, and %d the operator", declared, kept)
	assert.Greater(t, min(declared, kept), *randomModels/20)
}
