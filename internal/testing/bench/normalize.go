package main

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"

	"github.com/dustin/go-humanize"
)

//go:embed laws.maude
var maudeLaws string

const events = 40

// both is one term, in the notation of aptc and of laws.maude.
type both struct{ aptc, maude string }

func event(i int) both { return both{fmt.Sprint("e", i), fmt.Sprint("e", i)} }

func apply(operator string, x, y both) both {
	name := map[string]string{"+": "alt", ".": "seq", "&": "mrg"}[operator]
	return both{"(" + x.aptc + " " + operator + " " + y.aptc + ")", name + "(" + x.maude + ", " + y.maude + ")"}
}

// fold joins n terms, to the left.
func fold(operator string, n int, item func(i int) both) both {
	t := item(0)
	for i := 1; i < n; i++ {
		t = apply(operator, t, item(i))
	}
	return t
}

// tree draws a term of "+" and "." with this many events. Only sums of few are followed by more,
// so the normal form repeats little.
func tree(random *rand.Rand, size int) both {
	switch left := 1 + random.IntN(max(size-1, 1)); {
	case size == 1:
		return event(random.IntN(events))
	case random.IntN(2) == 0:
		return apply("+", tree(random, left), tree(random, size-left))
	case size > 4:
		return apply(".", apply(".", tree(random, 1), tree(random, 1)), tree(random, size-2))
	default:
		return apply(".", tree(random, left), tree(random, size-left))
	}
}

type family struct {
	name, theory string
	term         both
}

func families() []family {
	choice := func(i int) both { return apply("+", event(2*i), event(2*i+1)) }
	run := func(length int) func(int) both {
		return func(i int) both { return fold(".", length, func(j int) both { return event(i*length + j) }) }
	}
	choices := func(i int) both { return fold(".", 4, func(j int) both { return choice(4*i + j) }) }
	return []family{
		{"17 choices in sequence", "lockstep", fold(".", 17, choice)},
		{"4 sequences of 4 choices, in lockstep", "lockstep", fold("&", 4, choices)},
		{"5 sequences of 2, interleaved", "interleaving", fold("&", 5, run(2))},
		{"3 sequences of 3, async", "async", fold("&", 3, run(3))},
		{"12 copies of a sequence of 3, interleaved", "interleaving", fold("&", 12, func(int) both { return fold(".", 3, func(int) both { return event(0) }) })},
		{"a random term of 20,000 events, little sharing", "lockstep", tree(rand.New(rand.NewPCG(1, 1)), 20_000)},
	}
}

var expansions = map[string]string{
	"lockstep":     "alt(par(x, y), com(x, y))",
	"async":        "alt(lm(x, y), lm(y, x), par(x, y), com(x, y))",
	"interleaving": "alt(lm(x, y), lm(y, x), com(x, y))",
}

// normalizers gives the ways to normalise a term: by aptc, and by Maude without and with memo.
func (b *bench) normalizers(f family) ([]pipeline, error) {
	names := make([]string, events)
	for i := range names {
		names[i] = event(i).aptc
	}
	model, err := b.write("term.aptc", fmt.Sprintf("theory %s; act %s;\nproc T = %s;\n", f.theory, strings.Join(names, ", "), f.term.aptc))
	if err != nil {
		return nil, err
	}
	pipelines := []pipeline{{commands: [][]string{{b.aptc, "normalize", model, "-e", "T", "--strong"}}}, {}, {}}
	for i, memo := range []string{"", "[memo]"} {
		text := strings.NewReplacer("MEMO", memo, "EVENTS", strings.Join(names, " "), "EXPANSION", expansions[f.theory]).Replace(maudeLaws)
		script, err := b.write(fmt.Sprint("term", i, ".maude"), "set include BOOL off .\nset show command off .\n"+text+"red "+f.term.maude+" .\nquit\n")
		if err != nil {
			return nil, err
		}
		if installed("maude") {
			pipelines[i+1] = pipeline{[][]string{{"maude", "-no-banner", "-no-prelude", "-no-wrap", "-batch", script}}, "result "}
		}
	}
	return pipelines, nil
}

// start times the least that each program can be asked.
func (b *bench) start() error {
	pipelines, err := b.normalizers(family{theory: "lockstep", term: event(0)})
	if err != nil {
		return err
	}
	r, err := b.compare(pipeline{[][]string{{b.aptc, "--version"}}, "aptc"}, pipeline{[][]string{{b.aptc, "prove", "-e", "a . tau . b = a . b"}}, "proved"}, pipelines[0], pipelines[1])
	if err == nil {
		header("`aptc --version`", "`aptc prove -e`", "`aptc normalize`, one event", "Maude, one event")
		row(r[0].time(), r[1].time(), r[2].time(), r[3].time())
	}
	return err
}

func (b *bench) normalize() error {
	header("Term", "Events in the normal form", "aptc", "Maude", "Maude with `memo`", "Ratio to the faster")
	for _, f := range families() {
		pipelines, err := b.normalizers(f)
		if err != nil {
			return err
		}
		r, err := b.compare(pipelines...)
		if err != nil {
			return err
		}
		size, faster := countEvents(r[0].output), r[1]
		if r[2].wall < faster.wall {
			faster = r[2]
		}
		if faster.wall != 0 && countEvents(faster.output) != size {
			return fmt.Errorf("%s: aptc's normal form has %d events, and Maude's %d", f.name, size, countEvents(faster.output))
		}
		row(f.name, humanize.Comma(int64(size)), r[0].time(), r[1].time(), r[2].time(), r[0].over(faster))
	}
	return nil
}

var eventName = regexp.MustCompile(`\be\d+\b`)

func countEvents(text string) int { return len(eventName.FindAllStringIndex(text, -1)) }
