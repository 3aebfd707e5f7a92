// Command bench times aptc, beside mCRL2 and Maude where they are on PATH, and prints Markdown
// tables. Run it from the root of the repository, on an idle machine:
//
//	go run ./internal/testing/bench [-runs N] [-tables flat,actors,...]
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

type table struct {
	name string
	make func(*bench) error
}

var tables = []table{
	{"flat", (*bench).flat}, {"routes", (*bench).routes}, {"compose", (*bench).compose}, {"actors", (*bench).actors}, {"data", (*bench).data},
	{"reduce", (*bench).reduce}, {"start", (*bench).start}, {"normalize", (*bench).normalize}, {"growth", (*bench).growth},
	{"mcrl2", (*bench).mcrl2Models},
}

func tableNames() (names []string) {
	for _, t := range tables {
		names = append(names, t.name)
	}
	return names
}

func main() {
	log.SetFlags(0)
	runs := flag.Int("runs", 3, "runs of each command")
	chosen := flag.String("tables", strings.Join(tableNames(), ","), "the tables to make")
	if flag.Parse(); flag.NArg() > 0 {
		log.Fatal("choose tables with -tables")
	}
	if err := run(max(*runs, 1), strings.Split(*chosen, ",")); err != nil {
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
	for _, name := range chosen {
		i := slices.Index(tableNames(), name)
		if i < 0 {
			return fmt.Errorf("there is no table %s; choose from %s", name, strings.Join(tableNames(), ", "))
		}
		fmt.Printf("\n## %s\n\n", name)
		if err := tables[i].make(b); err != nil {
			return err
		}
	}
	return nil
}

// write makes a file for the benchmark to read, and gives its path.
func (b *bench) write(name, text string) (string, error) {
	path := filepath.Join(b.dir, name)
	return path, os.WriteFile(path, []byte(text), 0o600)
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
