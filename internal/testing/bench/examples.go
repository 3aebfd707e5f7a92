package main

import (
	"context"
	"flag"
	"fmt"
	"io/fs"
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// This file holds aptc's reading of mCRL2 models against mCRL2's own.

var (
	modelFolder = flag.String("models", "", "a folder of .mcrl2 files, for the table mcrl2")
	patience    = flag.Duration("patience", 10*time.Second, "the time that mCRL2 gets for each of those files")
)

// within runs a command, and gives its time if it succeeds within the limit.
func within(limit time.Duration, command ...string) (wall time.Duration, output string, ok bool) {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	start := time.Now()
	out, err := exec.CommandContext(ctx, command[0], command[1:]...).CombinedOutput()
	return time.Since(start), string(out), err == nil
}

// explored has mCRL2 write a model's system to aut, and gives the time of its fastest route. Each
// route gets as long as the best before it.
func (b *bench) explored(model, aut string) (time.Duration, bool) {
	lps := filepath.Join(b.dir, "model.lps")
	linearising, _, ok := within(*patience, "mcrl22lps", model, lps)
	if !ok {
		return 0, false
	}
	best := *patience - linearising
	for i, r := range append(tunedRoutes(), route{".aut", "--save-at-end --no-probability-checking"}) {
		wall, _, ok := within(best, slices.Concat([]string{"lps2lts"}, strings.Fields(r.flags), []string{lps, aut})...)
		if i == 0 && !ok {
			return 0, false
		}
		if aut = filepath.Join(b.dir, "again.aut"); ok {
			best = min(best, wall)
		}
	}
	return linearising + best, true
}

// mcrl2Models compares the systems of all files that mCRL2 explores in time. It fails if one differs.
func (b *bench) mcrl2Models() error {
	if *modelFolder == "" || !installed("mcrl22lps", "lps2lts", "ltscompare") {
		fmt.Println("This table needs mCRL2, and a folder given with -models.")
		return nil
	}
	header("Model", "aptc", "mCRL2", "Ratio")
	var logs, worst float64
	var same, refused int
	ours, theirs := filepath.Join(b.dir, "ours.aut"), filepath.Join(b.dir, "theirs.aut")
	err := filepath.WalkDir(*modelFolder, func(model string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(model) != ".mcrl2" {
			return err
		}
		peer, ok := b.explored(model, theirs)
		if !ok {
			return nil
		}
		wall, output, ok := within(6**patience, b.aptc, "lts", model, "-o", ours)
		if !ok {
			refused++
			row(filepath.Base(model), "refused: "+firstError(output), "", "")
			return nil
		}
		if _, verdict, _ := within(time.Hour, "ltscompare", "-ebisim", ours, theirs); !strings.Contains(verdict, "true") {
			return fmt.Errorf("the two systems of %s differ: %s", model, verdict)
		}
		ratio := wall.Seconds() / peer.Seconds()
		same, logs, worst = same+1, logs+math.Log(ratio), max(worst, ratio)
		row(filepath.Base(model), measurement{wall: wall}.time(), measurement{wall: peer}.time(), fmt.Sprintf("%.2f", ratio))
		return nil
	})
	fmt.Printf("\n%d strongly bisimilar, %d refused. The ratios have the geometric mean %.2f, and the largest is %.2f.\n",
		same, refused, math.Exp(logs/float64(same)), worst)
	return err
}

func firstError(output string) string {
	for line := range strings.Lines(output) {
		if !strings.Contains(line, "warning:") && !strings.HasPrefix(line, " ") {
			return strings.TrimSpace(strings.TrimPrefix(line, *modelFolder))
		}
	}
	return "out of time"
}
