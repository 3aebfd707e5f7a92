package audit

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// letter is one of the events that every world has. Those from numLetters on are made by withArgument.
type letter uint8

const (
	letterA letter = iota
	letterB
	letterC
	letterS
	letterR
	letterM
	letterD0
	letterD1
	numLetters
)

// declaration declares one name.
type declaration struct{ name, text string }

// What every world declares, in the order of its signature.
var (
	actions   = []declaration{{"a", "a"}, {"b", "b"}, {"c", "c"}, {"s", "s"}, {"r", "r"}, {"m", "m"}, {"d", "d(0..1)"}, {"e", "e(0..1)"}, {"f", "f(0..1)"}}
	variables = []declaration{{"on", "var on: Bool = false"}, {"n", "var n: 0..2 = 0"}}
	processes = []declaration{
		{"N", "proc N = a + b . s"},
		{"P", "proc P = a . P + s . Q"},
		{"Q", "proc Q = r . P + eps"},
		{"T", "proc T = tau . T + b"},
		{"G", "proc G = {on} . c . G + {n == 0}"},
		{"V", "proc V = r . shadow(s)"},
	}
)

// unknowns stands for the names of the recursive specifications that the audit makes up.
const unknowns = "proc X(i: 0..1000000000) = delta;\n"

// world is a model without claims. Worlds differ in their facts: the declarations that relate events.
type world struct {
	theory term.Theory
	facts  []string
	groups [][]letter // the events of each fact
	spec   *grammar.Spec
	open   bool // it is for the instances that have parameters
}

// fixedFacts has handshakes, chained and many-sided communication, inherited conflict, mail and
// effects on events that communicate, and races.
var fixedFacts = [][]string{
	{
		"comm s | r -> m", "conflict a # b", "order b < c", "mailbox c <= b",
		"effect a: on := not on", "effect s: n := (n + 1) mod 3", "effect m: on := n == 0, n := (2 * n) mod 3",
	},
	{
		"comm s | r -> m", "comm a | b -> c", "conflict s # c", "conflict d(0) # a", "order a < s", "order s < b",
		"mailbox s <= a", "effect r: on := true", "effect d(v): n := v",
	},
	{"comm s | r -> m", "comm m | a -> c", "comm s | b -> a", "conflict s # r", "order r < a", "mailbox m <= r", "effect c: on := not on"},
	{"comm s | r -> m", "comm s | c -> m", "comm a | a -> b", "conflict a # b", "conflict a # c", "order b < c", "mailbox a <= m"},
	{
		"comm s | r -> m", "race a # b", "race s # c", "conflict a # c", "order a < b", "mailbox c <= a",
		"effect a: on := not on", "effect b: on := true",
	},
	{"comm s | r -> m", "comm m | a -> c", "comm a | b -> c", "race m # b", "race a # b", "race r # a", "conflict m # b", "mailbox b <= s"},
}

// openFacts has those about events with arguments: partners of the same and of different arity, and each kind of mailbox.
var openFacts = [][]string{
	{"comm d | e -> f", "mailbox c <= b", "effect d(v): n := v", "effect f(v): on := v == n", "order a < d(0)"},
	{"mailbox d <= e ordered", "comm s | r -> m", "effect e(v): on := v == n", "conflict d(0) # a"},
	{"mailbox d <= e bound 2", "comm f | s -> d", "effect f(v): n := v + 1"},
	{"comm d | e -> f", "comm f | a -> b", "mailbox f <= e ordered bound 2"},
	{"comm d | e -> f", "race d(0) # e(1)", "mailbox d <= f"},
}

var (
	wordPattern    = regexp.MustCompile(`\w+`)
	lettersOfWords = map[string][]letter{
		"a": {letterA}, "b": {letterB}, "c": {letterC}, "s": {letterS}, "r": {letterR}, "m": {letterM}, "d": {letterD0, letterD1},
		"e": {withArgument(1, 0), withArgument(1, 1)}, "f": {withArgument(2, 0), withArgument(2, 1)},
	}
)

func newWorld(theory term.Theory, facts []string) (w *world, err error) {
	w = &world{theory: theory, facts: facts}
	for _, fact := range facts {
		var group []letter
		for _, word := range wordPattern.FindAllString(fact, -1) {
			group = append(group, lettersOfWords[word]...)
		}
		w.groups = append(w.groups, group)
	}
	w.spec, err = grammar.Load("world", []byte(w.declarations(func(string) bool { return true })+unknowns), grammar.Options{})
	return w, err
}

// newWorlds gives the fixed worlds, and then some random ones.
func newWorlds(theory term.Theory, r *rand.Rand, random int) (worlds []*world, err error) {
	for i, facts := range slices.Concat(fixedFacts, openFacts) {
		w, err := newWorld(theory, facts)
		if err != nil {
			return nil, err
		}
		worlds, w.open = append(worlds, w), i >= len(fixedFacts)
	}
	for fixed := len(worlds); len(worlds) < fixed+random; {
		if w, err := newWorld(theory, randomFacts(r)); err == nil { // the front end refuses a cyclic order and the like
			worlds = append(worlds, w)
		}
	}
	return worlds, nil
}

func randomFacts(r *rand.Rand) (facts []string) {
	forms := []string{
		"comm $1 | $2 -> $3", "comm $1 | $2 -> $3", "conflict $1 # $2", "order $1 < $2", "order $1 < $2",
		"mailbox $1 <= $2", "effect $1: on := not on", "effect $1: n := if(on, 2, 1)", "race $1 # $2",
	}
	for i, form := range forms {
		if order := r.Perm(int(letterD0)); i == 0 || r.IntN(3) > 0 {
			names := strings.NewReplacer("$1", actions[order[0]].name, "$2", actions[order[1]].name, "$3", actions[order[2]].name)
			facts = append(facts, names.Replace(form))
		}
	}
	return facts
}

// declarations writes the facts, and the declarations of the wanted names.
func (w *world) declarations(wanted func(name string) bool) string {
	texts := func(list []declaration) (texts []string) {
		for _, d := range list {
			if wanted(d.name) {
				texts = append(texts, d.text)
			}
		}
		return texts
	}
	lines := []string{"theory " + w.theory.String()}
	if declared := texts(actions); declared != nil {
		lines = append(lines, "act "+strings.Join(declared, ", "))
	}
	return strings.Join(slices.Concat(lines, texts(variables), w.facts, texts(processes)), ";\n") + ";\n"
}

// file gives a complete file that ends in the text, and declares only what it needs.
func (w *world) file(text string) string {
	needed := wordPattern.FindAllString(text+strings.Join(w.facts, " "), -1)
	for i := 0; i < len(needed); i++ {
		if p := slices.IndexFunc(processes, func(d declaration) bool { return d.name == needed[i] }); p >= 0 && slices.Index(needed, needed[i]) == i {
			needed = append(needed, wordPattern.FindAllString(processes[p].text, -1)...)
		}
	}
	return fmt.Sprint(w.declarations(func(name string) bool { return slices.Contains(needed, name) }), text)
}

// simplest drops one fact after another, as long as the test passes.
func (w *world) simplest(test func(*world) bool) *world {
	for i := len(w.facts) - 1; i >= 0; i-- {
		if fewer, err := newWorld(w.theory, slices.Concat(w.facts[:i], w.facts[i+1:])); err == nil && test(fewer) {
			w = fewer
		}
	}
	return w
}
