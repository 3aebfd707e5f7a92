// Command bench times aptc, beside mCRL2 and Maude where they are on PATH, and prints Markdown
// tables. Run it from the root of the repository, on an idle machine:
//
//	go run ./internal/testing/bench [-runs N] [flat] [growth] [compose] [actors] [data] [normalize]
//
// Every figure is for a whole process, and is the median of the runs. Programs that are compared
// take turns, so that a change in the machine's speed hits both.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

type bench struct {
	aptc, dir string
	runs      int
}

func main() {
	log.SetFlags(0)
	runs := flag.Int("runs", 3, "runs of each command")
	flag.Parse()
	if err := run(max(*runs, 1), flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func run(runs int, chosen []string) error {
	dir, err := os.MkdirTemp("", "aptc-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	b := &bench{aptc: filepath.Join(dir, "aptc"), dir: dir, runs: runs}
	if out, err := exec.Command("go", "build", "-o", b.aptc, "./cmd/aptc").CombinedOutput(); err != nil {
		return fmt.Errorf("building aptc: %w\n%s", err, out)
	}
	suites := map[string]func() error{"flat": b.flat, "growth": b.growth, "compose": b.compose, "actors": b.actors, "data": b.data, "normalize": b.normalize}
	all := []string{"flat", "growth", "compose", "actors", "data", "normalize"}
	if len(chosen) == 0 {
		chosen = all
	}
	for _, name := range chosen {
		if !slices.Contains(all, name) {
			return fmt.Errorf("there is no suite %s; choose from %s", name, strings.Join(all, ", "))
		}
		fmt.Printf("\n## %s\n\n", name)
		if err := suites[name](); err != nil {
			return err
		}
	}
	return nil
}

func header(columns ...string) {
	row(columns...)
	row(slices.Repeat([]string{"---"}, len(columns))...)
}

func row(cells ...string) { fmt.Printf("| %s |\n", strings.Join(cells, " | ")) }

func installed(programs ...string) bool {
	return !slices.ContainsFunc(programs, func(program string) bool {
		_, err := exec.LookPath(program)
		return err != nil
	})
}
