package mcrl2

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/meeting"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// The parts of the text, in their order.
const (
	sortsPart = iota
	constantsPart
	functionsPart
	helpersPart
	actionsPart
	commsPart
	processesPart
	parts
)

// translator writes one Translation.
type translator struct {
	Options
	*namer
	models  []*model
	omitted map[source.Place]source.Error // by the place of a declaration
	extra   read.Name                     // the declaration in hand, if no init needs it

	text     [parts][]string
	waiting  []func() // each writes a declaration that has been given its name
	marked   []source.Place
	warnings []source.Error

	structures    map[*typed.Sort]*structure
	shapes        map[string]*structure
	enumerations  []*typed.Sort
	functionSorts []*functionSort
	symbols       map[*typed.Symbol]string
	definitions   map[*typed.Symbol]*definition
	opaque        map[*typed.Sort]bool
	constants     map[*typed.Symbol]bool
	helpers       map[string]string // by what they do
	orders        map[order]*typed.Symbol
	actions       map[*typed.Action]*action
	actionList    []*action
	procs         map[*typed.Proc]string
	writingOut    map[*typed.Proc]bool
	writtenOut    int
}

// model is one specification.
type model struct {
	Model
	*typed.Spec
	plan    *meeting.Plan
	visible meeting.Actions
	partial map[*typed.Proc]bool // the processes whose translation is right only where init calls them
}

func newTranslator(models []Model, specs []*typed.Spec, options Options, omitted map[source.Place]source.Error) *translator {
	t := &translator{
		Options: options, namer: newNamer(models, specs, options.Taken), omitted: omitted,
		structures: map[*typed.Sort]*structure{}, shapes: map[string]*structure{},
		symbols: map[*typed.Symbol]string{}, definitions: map[*typed.Symbol]*definition{}, constants: map[*typed.Symbol]bool{},
		opaque: map[*typed.Sort]bool{}, helpers: map[string]string{}, orders: map[order]*typed.Symbol{},
		actions: map[*typed.Action]*action{}, procs: map[*typed.Proc]string{}, writingOut: map[*typed.Proc]bool{},
	}
	for i, m := range models {
		t.models = append(t.models, &model{Model: m, Spec: specs[i], partial: map[*typed.Proc]bool{}})
	}
	return t
}

func (t *translator) translate() {
	for _, m := range t.models {
		t.checkLaws(m.Laws)
		t.plan(m)
		t.shareActions(m)
	}
	for _, m := range t.models {
		t.define(m, m.Init, m.As[0])
		for _, alias := range m.As[1:] {
			t.write(processesPart, "%sproc %s = %s;", t.mark(m.Init.Place), alias, m.As[0])
		}
		t.drain()
	}
	for _, m := range t.models {
		if t.Whole {
			t.extras(m)
		}
		t.declareComms(m)
	}
	t.declareActions()
	t.declareFunctionSorts()
}

// plan settles the communications. With Whole, it also finds the processes that would be wrong in
// isolation, since their components communicate by declarations that only init makes exact.
func (t *translator) plan(m *model) {
	meeting.Commute(m.Spec)
	alphabets, roots := meeting.NewAlphabets(m.Spec), []*typed.Proc{m.Init}
	m.visible = alphabets.Of(m.Init.Body)
	var public meeting.Actions
	if t.Shared {
		public = m.visible
	}
	if m.plan = meeting.NewPlan(alphabets, roots, public); !t.Whole {
		return
	}
	needed := m.plan.Declared
	var admit func(procs []*typed.Proc)
	admit = func(procs []*typed.Proc) {
		switch plan := meeting.NewPlan(alphabets, slices.Concat(roots, procs), public); {
		case !slices.ContainsFunc(needed, plan.Keeps):
			m.plan, roots = plan, append(roots, procs...)
		case len(procs) == 1:
			m.partial[procs[0]] = true
		default:
			admit(procs[:len(procs)/2])
			admit(procs[len(procs)/2:])
		}
	}
	admit(m.Procs)
}

// extras translates what init does not need.
func (t *translator) extras(m *model) {
	try := func(name read.Name, translate func()) {
		if _, left := t.omitted[name.Place]; !left {
			t.extra = name
			translate()
			t.drain()
			t.extra = read.Name{}
		}
	}
	for _, d := range m.Sorts {
		try(d.Name, func() { t.alias(d) })
	}
	for _, s := range m.Symbols {
		if s.Role == typed.Map && s.Equations != nil {
			try(s.Name, func() { t.mapName(s) })
		}
	}
	for _, a := range m.Actions {
		try(a.Name, func() { t.action(a) })
	}
	for _, p := range m.Procs {
		try(p.Name, func() {
			if m.partial[p] && t.procs[p] == "" {
				refuse(p.Place, "its components would communicate by the declarations that init needs")
			}
			t.procName(m, p)
		})
	}
}

// later puts off the writing of a declaration, so that the depth of calls does not follow the model's.
func (t *translator) later(write func()) { t.waiting = append(t.waiting, write) }

func (t *translator) drain() {
	for ; len(t.waiting) > 0; t.waiting = t.waiting[1:] {
		t.waiting[0]()
	}
}

func (t *translator) write(part int, format string, args ...any) {
	t.text[part] = append(t.text[part], fmt.Sprintf(format, args...))
}

func (t *translator) warn(place source.Place, format string, args ...any) {
	if !slices.ContainsFunc(t.warnings, func(w source.Error) bool { return w.Place == place }) {
		t.warnings = append(t.warnings, source.Error{Place: place, Err: fmt.Errorf(format, args...)})
	}
}

// A mark in a text says from which place the text after it comes. It is a number between these.
const markStart, markEnd = "\x01", "\x02"

func (t *translator) mark(place source.Place) string {
	t.marked = append(t.marked, place)
	return markStart + strconv.Itoa(len(t.marked)-1) + markEnd
}

// unmarked gives a text without its marks, and visits each with the length of the text before it.
func unmarked(text string, visit func(offset, mark int)) string {
	var plain strings.Builder
	for found := true; found; {
		var before, number string
		before, text, found = strings.Cut(text, markStart)
		plain.WriteString(before)
		if number, text, _ = strings.Cut(text, markEnd); found && visit != nil {
			mark, _ := strconv.Atoi(number) // mark has written it
			visit(plain.Len(), mark)
		}
	}
	return plain.String()
}

func (t *translator) finished() *Translation {
	text := t.mark(t.models[0].File.Start()) + "theory async only;\ndefer errors;\n"
	for _, lines := range t.text {
		if lines != nil {
			text += "\n" + strings.Join(lines, "\n") + "\n"
		}
	}
	done := &Translation{SourceNames: t.sourceNames, Warnings: t.warnings}
	done.Omitted = slices.SortedFunc(maps.Values(t.omitted), func(a, b source.Error) int { return a.Place.Compare(b.Place) })
	done.Text = unmarked(text, func(offset, mark int) {
		done.offsets, done.places = append(done.offsets, offset), append(done.places, t.marked[mark])
	})
	return done
}
