package main

import (
	"embed"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

//go:embed mcrl2
var twins embed.FS

// route is a way for mCRL2 to get from a linear process to a file that ltscompare reads.
type route struct{ extension, flags string }

// tunedRoutes lists the fastest routes known. Which wins depends on the machine.
func tunedRoutes() []route {
	const tuned = "--cached --save-at-end --no-probability-checking"
	return []route{{".aut", tuned}, {".aut", fmt.Sprint(tuned, " --threads=", runtime.NumCPU())}}
}

// mcrl2 builds both sides of a model's twin and compares them.
func (b *bench) mcrl2(m model, r route) (pipeline, error) {
	if !installed("mcrl22lps", "lps2lts", "ltscompare") {
		return pipeline{}, nil
	}
	p, compare := pipeline{want: "true"}, []string{"ltscompare", "-ebranching-bisim"}
	for _, suffix := range []string{"", "_spec"} {
		name := fmt.Sprint(m.name, m.size, suffix)
		text, err := twins.ReadFile("mcrl2/" + name + ".mcrl2")
		if err != nil {
			return p, err
		}
		base := filepath.Join(b.dir, name)
		if err := os.WriteFile(base+".mcrl2", text, 0o600); err != nil {
			return p, err
		}
		explore := slices.Concat([]string{"lps2lts"}, strings.Fields(r.flags), []string{base + ".lps", base + r.extension})
		p.commands = append(p.commands, []string{"mcrl22lps", base + ".mcrl2", base + ".lps"}, explore)
		compare = append(compare, base+r.extension)
	}
	p.commands = append(p.commands, compare)
	return p, nil
}
