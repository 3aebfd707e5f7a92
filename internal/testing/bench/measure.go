package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// pipeline is commands that run one after another. Their output must hold want.
type pipeline struct {
	commands [][]string
	want     string
}

// measurement is the cost of a pipeline. Its zero value stands for a program that is not installed.
type measurement struct {
	wall   time.Duration
	peak   int64 // bytes; 0 where the system does not say
	output string
}

func (m measurement) time() string {
	if m.wall == 0 {
		return "not installed"
	}
	if m.wall < 100*time.Millisecond {
		return fmt.Sprintf("%.1f ms", 1000*m.wall.Seconds())
	}
	return fmt.Sprintf("%.2f s", m.wall.Seconds())
}

func (m measurement) memory() string {
	if m.peak == 0 {
		return "-"
	}
	return fmt.Sprintf("%d MiB", m.peak>>20)
}

func (m measurement) over(other measurement) string {
	if other.wall == 0 {
		return "-"
	}
	return fmt.Sprintf("%.2f", m.wall.Seconds()/other.wall.Seconds())
}

func byTime(a, b measurement) int { return cmp.Compare(a.wall, b.wall) }

func (p pipeline) run() (m measurement, err error) {
	var output bytes.Buffer
	for _, command := range p.commands {
		cmd := exec.Command(command[0], command[1:]...)
		cmd.Stdout, cmd.Stderr = &output, &output
		start := time.Now()
		if err := cmd.Run(); err != nil {
			return m, fmt.Errorf("%.200s: %w\n%.2000s", strings.Join(command, " "), err, &output)
		}
		m.wall, m.peak = m.wall+time.Since(start), max(m.peak, peakMemory(cmd.ProcessState))
	}
	if m.output = output.String(); !strings.Contains(m.output, p.want) {
		return m, fmt.Errorf("%s did not print %q:\n%.2000s", p.commands[0][0], p.want, m.output)
	}
	return m, nil
}

// compare runs the pipelines in turn, and gives the median run of each.
func (b *bench) compare(pipelines ...pipeline) ([]measurement, error) {
	runs := make([][]measurement, len(pipelines))
	// Short runs vary most, so there are more of them.
	for round, start := 0, time.Now(); round < b.runs || round < 10*b.runs && time.Since(start) < time.Second; round++ {
		for i, p := range pipelines {
			m, err := p.run()
			if err != nil {
				return nil, err
			}
			runs[i] = append(runs[i], m)
		}
	}
	medians := make([]measurement, len(pipelines))
	for i, list := range runs {
		slices.SortFunc(list, byTime)
		medians[i] = list[len(list)/2]
	}
	return medians, nil
}
