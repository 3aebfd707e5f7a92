package main

import (
	"embed"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
)

//go:embed mcrl2
var twins embed.FS

// model is an example at one size.
type model struct {
	name string
	size int
}

func (m model) String() string { return fmt.Sprintf("%s, N=%d", m.name, m.size) }

func (m model) args() []string {
	args := []string{"examples/" + m.name + ".aptc", "-D", fmt.Sprint("N=", m.size)}
	if m.name == "chain" {
		args = append(args, "-D", fmt.Sprint("TOP=", 1<<m.size))
	}
	return args
}

// transitions gives the number in the whole product. It is known for the chain and the scheduler.
func (m model) transitions() int {
	if m.name == "scheduler" {
		return 3 * m.size * (m.size + 1) << (m.size - 2)
	}
	n := 2*m.size + 10
	for range m.size - 2 {
		n *= 3
	}
	return n
}

func (b *bench) prove(m model, flags ...string) pipeline {
	return pipeline{[][]string{slices.Concat([]string{b.aptc, "prove"}, m.args(), flags)}, m.name + ": proved"}
}

func (b *bench) certificate() string { return filepath.Join(b.dir, "proof.cert") }

func (b *bench) check(m model) pipeline {
	return pipeline{[][]string{slices.Concat([]string{b.aptc, "check"}, m.args(), []string{b.certificate()})}, m.name + ": established"}
}

func (b *bench) certificateSize() string {
	info, err := os.Stat(b.certificate())
	if err != nil {
		return "-"
	}
	return humanize.IBytes(uint64(info.Size()))
}

func (b *bench) mcrl2(m model) (pipeline, error) {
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
		p.commands = append(p.commands, []string{"mcrl22lps", base + ".mcrl2", base + ".lps"}, []string{"lps2lts", "--cached", base + ".lps", base + ".lts"})
		compare = append(compare, base+".lts")
	}
	p.commands = append(p.commands, compare)
	return p, nil
}

var flatFlags = strings.Fields("--strategy flat")

func (b *bench) flat() error {
	header("Model", "Transitions", "aptc, flat", "Peak", "mCRL2", "Peak", "Ratio", "With `--cert`", "Certificate", "`check`")
	for _, m := range []model{{"chain", 12}, {"scheduler", 14}} {
		peer, err := b.mcrl2(m)
		if err != nil {
			return err
		}
		r, err := b.compare(b.prove(m, flatFlags...), peer, b.prove(m, append(flatFlags[:2:2], "--cert", b.certificate())...), b.check(m))
		if err != nil {
			return err
		}
		row(m.String(), humanize.Comma(int64(m.transitions())), r[0].time(), r[0].memory(), r[1].time(), r[1].memory(), r[0].over(r[1]),
			r[2].time(), b.certificateSize(), r[3].time())
	}
	return nil
}

func (b *bench) growth() error {
	header("From", "To", "Transitions grow by", "Time, flat", "Time grows by")
	for _, pair := range [][2]model{{{"chain", 10}, {"chain", 12}}, {{"scheduler", 11}, {"scheduler", 14}}} {
		r, err := b.compare(b.prove(pair[0], flatFlags...), b.prove(pair[1], flatFlags...))
		if err != nil {
			return err
		}
		row(pair[0].String(), pair[1].String(), fmt.Sprintf("%.1f", float64(pair[1].transitions())/float64(pair[0].transitions())),
			r[0].time()+" to "+r[1].time(), r[1].over(r[0]))
	}
	return nil
}

func (b *bench) compose() error {
	header("Model", "aptc", "Peak", "With `--cert`", "Certificate", "`check`")
	for _, m := range []model{{"chain", 12}, {"scheduler", 14}, {"scheduler", 100}, {"chain", 16}, {"workers", 8}} {
		r, err := b.compare(b.prove(m), b.prove(m, "--cert", b.certificate()), b.check(m))
		if err != nil {
			return err
		}
		row(m.String(), r[0].time(), r[0].memory(), r[1].time(), b.certificateSize(), r[2].time())
	}
	return b.composeInVain()
}

// composeInVain times the strategies on a chain with nothing hidden, where reducing gains nothing.
func (b *bench) composeInVain() error {
	const system = "block({s, r}, First & (merge i: 1..N - 2 . Cell(i)) & Last)"
	m, claim := model{"chain", 11}, []string{"-e", system + " = " + system + " + delta"}
	composed, flat := b.prove(m, claim...), b.prove(m, slices.Concat(claim, flatFlags)...)
	composed.want, flat.want = "claim: proved", "claim: proved"
	r, err := b.compare(composed, flat)
	if err == nil {
		fmt.Printf("\n%s with nothing hidden: %s, against %s flat; ratio %s.\n", m, r[0].time(), r[1].time(), r[0].over(r[1]))
	}
	return err
}
