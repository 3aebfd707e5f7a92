// Package webpi translates the calculus webπ∞, with timers and timed workunits, into ordinary
// declarations and claims. It explores no state and decides nothing itself.
//
// The structural laws let every process be written flat: restrictions outermost, and beneath them
// messages, inputs, and workunits that hold only inputs. These are its threads. A block is expanded
// to that form, and each continuation becomes one entry of a table, with slots for its names. The
// rules that step a bag of threads are the same for every block, and stand in machine.aptc.
package webpi

import (
	_ "embed"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/services/internal/names"
	"github.com/aptc-prover/aptc/internal/services/internal/webpi/internal/parser"
)

// The limits of a block. Size and depth are counted with each definition written out where it is used.
const (
	maxNumber     = 10_000
	maxSize       = 400_000
	maxDepth      = 1_000
	maxNameLength = 200 // characters
)

// defaultBounds holds what the statements names, inputs and copies say where they are left out. A
// block without a pool may bind no name, and a negative number of inputs is no limit.
var defaultBounds = map[string]int{"names": 0, "inputs": -1, "copies": 10}

//go:embed machine.aptc
var machine string

var machinePrefix = regexp.MustCompile(`\bW(['_])`)

// Translate reads a block "webpi Name { ... }".
func Translate(block grammar.Block) (text string, err error) {
	defer limit.Recover(&err)
	t := &translation{
		expander: expander{block: block, definitions: map[string]*parser.DefinitionContext{}, free: map[string]name{}},
		table:    table{prefix: block.Name + "'", entries: map[string]int{}},
		bounds:   maps.Clone(defaultBounds),
	}
	t.read(t.parse())
	return t.text(), nil
}

type translation struct {
	expander
	table    table
	bounds   map[string]int
	exported []export
	claims   strings.Builder
}

// export is a definition without parameters, which the rest of the model may use.
type export struct {
	title string
	soup  soup
}

func (t *translation) read(statements []parser.IStatementContext) {
	stated := map[string]bool{}
	for _, s := range statements {
		switch s := s.(type) {
		case *parser.BoundContext:
			t.once(stated, s.GetStart())
			t.bounds[s.GetStart().GetText()] = t.number(s.Number(), 0)
		case *parser.DefinitionContext:
			t.define(s)
		}
	}
	t.hasPool = stated["names"]
	claimed := map[string]bool{}
	for _, s := range statements {
		switch s := s.(type) {
		case *parser.DefinitionContext:
			if len(s.AllParameter()) == 0 {
				t.exported = append(t.exported, export{s.TITLE().GetText(), t.process(s.Process(), scope{})})
			}
		case *parser.ClaimContext:
			t.once(claimed, s.Parameter().GetStart())
			t.claim(s)
		}
	}
}

func (t *translation) claim(s *parser.ClaimContext) {
	left, right := t.process(s.Process(0), scope{}), t.process(s.Process(1), scope{})
	known := distinct(slices.Concat(left.free(), right.free()))
	fmt.Fprintf(&t.claims, "%s %s_%s: %s %s %s;\n", s.GetVerb().GetText(), t.block.Name, s.Parameter().GetText(),
		t.start(left, known), s.GetRelation().GetText(), t.start(right, known))
}

// start gives the process for a soup whose outside knows these free names. The tau lifts the root
// condition, which no context of the calculus can notice, and keeps loading from computing any move.
func (t *translation) start(s soup, known []name) string {
	free := s.free()
	t.spend(nil, len(known))
	return fmt.Sprintf("tau . %[1]sstart(%[2]d, %[3]s, %[1]soutside(%[4]s, 0, %[5]d))",
		t.table.prefix, t.table.entry(s, free), numbers(free), numbers(known), t.bounds["inputs"])
}

func (t *translation) text() string {
	var out strings.Builder
	out.WriteString(machinePrefix.ReplaceAllString(machine, t.block.Name+"$1"))
	var space names.Space
	spelling, all := make([]string, len(t.spelling)), make([]name, len(t.spelling))
	for i, word := range t.spelling {
		spelling[i], all[i] = space.Fresh(word), t.free[word]
	}
	pool := t.bounds["names"]
	for i := range max(pool, 1) { // a sort needs a value
		spelling = append(spelling, space.Fresh("new"+strconv.Itoa(i+1)))
	}
	for _, e := range t.exported {
		fmt.Fprintf(&out, "proc %s_%s = %s;\n", t.block.Name, e.title, t.start(e.soup, all))
	}
	fmt.Fprintf(&out, `sort %[1]s_name = {%[2]s};
const %[1]s'spelling = [%[2]s];
const %[1]s'free = %[3]d;
const %[1]s'pool = %[4]d;
const %[1]s'copies = %[5]d;
const %[1]s'width = %[6]d;
const %[1]s'code: @List(%[1]s'Threads) = [%[7]s];
`, t.block.Name, strings.Join(spelling, ", "), len(all), pool, t.bounds["copies"], t.table.width, strings.Join(t.table.texts, ",\n    "))
	return out.String() + t.claims.String()
}
