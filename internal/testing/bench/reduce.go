package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
)

// This file times branching reduction on the graphs that are worst for refinement by signatures.

// ladder is a graph of n rungs with three states each. State 3i can tick i times, and so is unlike
// all the others of its kind. The last state is the initial one.
type ladder struct {
	name   string
	states int // of the smaller of its two sizes
	rung   func(i, top int, add func(from int, label string, to int))
}

var ladders = []ladder{
	{"a silent countdown", 30_000, func(i, _ int, add func(int, string, int)) {
		add(i+2, "go", i)
		add(i+2, "tau", i+1)
		add(i+1, "tau", i-1)
	}},
	{"a countdown that may leave by a hub", 30_000, func(i, _ int, add func(int, string, int)) {
		add(i+2, "go", i+1)
		add(i+2, "tau", i-1)
		add(i+1, "tau", i)
		add(i+1, "hub", 1)
		add(1, "go", i)
	}},
	{"two hubs beside a chain of wide states", 900, func(i, top int, add func(int, string, int)) {
		const wide = 256
		for label := range wide {
			add(i, fmt.Sprint("w", label), 0)
		}
		add(i+2, "go", i-1)
		add(top+2, "go", 1+i%2)
		add(1, "go", i)
		add(2, "go", i)
	}},
}

func (l ladder) each(states int, add func(from int, label string, to int)) {
	for i := 3; i < states; i += 3 {
		add(i, "tick", i-3)
		l.rung(i, states-3, add)
	}
}

// write never holds the file whole: the peak memory of this process would count as that of each that it starts.
func (l ladder) write(path string, states int) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	out, transitions := bufio.NewWriter(file), 0 // Flush gives the first error
	l.each(states, func(int, string, int) { transitions++ })
	_, _ = fmt.Fprintf(out, "des (%d,%d,%d)\n", states-1, transitions, states)
	l.each(states, func(from int, label string, to int) { _, _ = fmt.Fprintf(out, "(%d,%q,%d)\n", from, label, to) })
	return errors.Join(out.Flush(), file.Close())
}

// algorithms names ltsconvert's two latest for branching bisimilarity. In older releases the first is just the default.
func algorithms() []string {
	help, _ := exec.Command("ltsconvert", "--help-all").Output()
	if strings.Contains(string(help), "branching-bisim-jgkw") {
		return []string{"branching-bisim-jgkw", "branching-bisim-gj"}
	}
	return []string{"branching-bisim", "branching-bisim-gj"}
}

func (b *bench) reduce() error {
	header("Graph", "States", "Classes", "aptc", "Peak", "`ltsconvert`", "Peak", "Ratio")
	for _, l := range ladders {
		for _, states := range []int{l.states, 10 * l.states} {
			if err := b.reduceOne(l, states); err != nil {
				return err
			}
		}
	}
	return nil
}

func (b *bench) reduceOne(l ladder, states int) error {
	graph := filepath.Join(b.dir, "graph.aut")
	if err := l.write(graph, states); err != nil {
		return err
	}
	own, theirs := filepath.Join(b.dir, "own.aut"), filepath.Join(b.dir, "theirs.aut")
	pipelines := make([]pipeline, 3)
	pipelines[0].commands = [][]string{{b.aptc, "lts", graph, "--reduce", "branching", "--unrooted", "-o", own}}
	for i, algorithm := range algorithms() {
		if installed("ltsconvert") {
			pipelines[i+1].commands = [][]string{{"ltsconvert", "-e" + algorithm, graph, theirs}}
		}
	}
	r, err := b.compare(pipelines...)
	if err != nil {
		return err
	}
	classes, peer := statesIn(own), slices.MinFunc(r[1:], byTime)
	if peer.wall != 0 && statesIn(theirs) != classes {
		return fmt.Errorf("%s: aptc finds %d classes, and ltsconvert %d", l.name, classes, statesIn(theirs))
	}
	row(l.name, humanize.Comma(int64(states)), humanize.Comma(classes), r[0].time(), r[0].memory(), peer.time(), peer.memory(), r[0].over(peer))
	return nil
}

// statesIn gives the number in the header of a .aut file, or -1.
func statesIn(path string) (states int64) {
	file, err := os.Open(path)
	if err != nil {
		return -1
	}
	defer func() { _ = file.Close() }()
	first, _ := bufio.NewReader(file).ReadString('\n')
	var skipped int
	if _, err := fmt.Sscanf(strings.ReplaceAll(first, " ", ""), "des(%d,%d,%d)", &skipped, &skipped, &states); err != nil {
		return -1
	}
	return states
}
