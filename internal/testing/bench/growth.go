package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
)

// This file times each kind of work at two sizes, of which the second is about ten times the first.

// scaled is work with a size. Its model is a file of the repository, or else is written by text.
type scaled struct {
	name    string
	command string // with its flags; the size takes the place of each #
	size    int
	text    func(size int) string
}

// numbered gives a line for each number below n, which takes the place of each #.
func numbered(n int, line, separator string) string {
	lines := make([]string, n)
	for i := range lines {
		lines[i] = strings.NewReplacer("#+1", fmt.Sprint((i+1)%n), "#", fmt.Sprint(i)).Replace(line)
	}
	return strings.Join(lines, separator)
}

func countdown(leave string) func(int) string {
	return func(n int) string {
		return fmt.Sprintf(`const N = %d; act go, tick; var x: 0..1 = 0;
			proc Ticks(n: 0..N) = {n > 0} . tick . Ticks(n - 1);
			proc Wait(n: 0..N) = go . Ticks(n) + {n > 0} . tau . Wait(n - 1)%[2]s;
			proc Wait2(n: 0..N) = go . Ticks(n) + {n > 0} . tau . tau . Wait2(n - 1)%[2]s;
			prove same: Wait(N) = Wait2(N);`, n, leave)
	}
}

var scaledWork = []scaled{
	{"book/gfs, N workers", "prove examples/book/gfs.aptc --claim whole -D N=#", 10, nil},
	{"book/mapreduce, N mappers and N reducers", "prove examples/book/mapreduce.aptc --claim whole -D M=# -D N=#", 3, nil},
	{"workers, N of them", "prove examples/workers.aptc --claim workers -D N=#", 5, nil},
	{"a silent countdown from N, by `prove`", "prove", 10_000, countdown("")},
	{"the same, by `equiv`", "equiv", 10_000, countdown("")},
	{"the same with guarded `tau` steps, by `equiv`", "equiv", 5_000, countdown(" + {x == 0} . tau . Ticks(n)")},
	{"N claims", "prove", 10_000, func(n int) string { return "act a, b;" + numbered(n, "prove c#: a . tau . b = a . b;", "\n") }},
	{"N derivations", "prove", 2_000, func(n int) string { return "act a, b;" + numbered(n, "derive c#: a + b + b == [A3] a + b;", "\n") }},
	{"N claims for all data", "prove", 250, func(n int) string {
		return `sort D; act a(D), b(Nat);
			proc P(i: Nat) = sum d: D . a(d) . tau . b(i) . P(i);
			proc Q(i: Nat) = sum d: D . a(d) . b(i) . Q(i);` + numbered(n, "prove c#: P(#) = Q(#);", "\n")
	}},
	{"N equations in one cycle", "prove", 10_000, func(n int) string {
		return "act a; proc Q = a . Q; prove cycle: P0 = Q;" + numbered(n, "proc P# = a . P#+1;", "\n")
	}},
	{"a written sum of N summands, under `block`", "prove", 10_000, func(n int) string {
		return fmt.Sprintf("act a(0..%d), b; prove blocked: block({a}, %s + b) = b;", n, numbered(n, "a(#)", " + "))
	}},
	{"a sequence of N actions, with and without `tau` between", "prove", 10_000, func(n int) string {
		return fmt.Sprintf("act a; prove long: %s = %s;", numbered(n, "a", " . "), numbered(n, "a", " . tau . "))
	}},
}

func (b *bench) atSize(work scaled, size int) (p pipeline, err error) {
	command := slices.Concat([]string{b.aptc}, strings.Fields(strings.ReplaceAll(work.command, "#", fmt.Sprint(size))))
	if work.text != nil {
		var path string
		path, err = b.write(fmt.Sprint("size", size, ".aptc"), work.text(size))
		command = append(command, path)
	}
	return pipeline{commands: [][]string{command}}, err // the exit status says that every claim is as stated
}

func (b *bench) growth() error {
	header("Work", "N", "Time", "Larger N", "Time", "Peak", "Time grows by")
	show := func(name string, sizes [2]int, pipelines [2]pipeline) error {
		r, err := b.compare(pipelines[:]...)
		if err == nil {
			row(name, humanize.Comma(int64(sizes[0])), r[0].time(), humanize.Comma(int64(sizes[1])), r[1].time(), r[1].memory(), r[1].over(r[0]))
		}
		return err
	}
	for _, m := range [][2]model{{{"chain", 10}, {"chain", 12}}, {{"scheduler", 11}, {"scheduler", 14}}} {
		sizes := [2]int{m[0].transitions(), m[1].transitions()}
		if err := show(m[0].name+", flat, N transitions", sizes, [2]pipeline{b.prove(m[0], flatFlags...), b.prove(m[1], flatFlags...)}); err != nil {
			return err
		}
	}
	for _, work := range scaledWork {
		sizes := [2]int{work.size, 10 * work.size}
		var pipelines [2]pipeline
		for i, size := range sizes {
			var err error
			if pipelines[i], err = b.atSize(work, size); err != nil {
				return err
			}
		}
		if err := show(work.name, sizes, pipelines); err != nil {
			return err
		}
	}
	return nil
}
