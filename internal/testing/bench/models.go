package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
)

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

var flatFlags = strings.Fields("--strategy flat")

var wholeProducts = []model{{"chain", 12}, {"scheduler", 14}}

// flat sets aptc against the fastest of mCRL2's routes.
func (b *bench) flat() error {
	header("Model", "Transitions", "aptc, flat", "Peak", "mCRL2", "Peak", "Ratio", "With `--cert`", "Certificate", "`check`")
	for _, m := range wholeProducts {
		pipelines := []pipeline{b.prove(m, flatFlags...), b.prove(m, append(flatFlags[:2:2], "--cert", b.certificate())...), b.check(m)}
		for _, route := range tunedRoutes() {
			p, err := b.mcrl2(m, route)
			if err != nil {
				return err
			}
			pipelines = append(pipelines, p)
		}
		r, err := b.compare(pipelines...)
		if err != nil {
			return err
		}
		own, peer := r[0], slices.MinFunc(r[3:], byTime)
		row(m.String(), humanize.Comma(int64(m.transitions())), own.time(), own.memory(), peer.time(), peer.memory(), own.over(peer),
			r[1].time(), b.certificateSize(), r[2].time())
	}
	return nil
}

// routes times each of mCRL2's routes.
func (b *bench) routes() error {
	header("Files", "Flags of `lps2lts`", wholeProducts[0].String(), wholeProducts[1].String())
	for _, route := range append([]route{{".lts", "--cached"}, {".aut", "--cached"}}, tunedRoutes()...) {
		var pipelines []pipeline
		for _, m := range wholeProducts {
			p, err := b.mcrl2(m, route)
			if err != nil {
				return err
			}
			pipelines = append(pipelines, p)
		}
		r, err := b.compare(pipelines...)
		if err != nil {
			return err
		}
		row("`"+route.extension+"`", "`"+route.flags+"`", r[0].time(), r[1].time())
	}
	return nil
}

func (b *bench) compose() error {
	header("Model", "aptc", "Peak", "With `--cert`", "Certificate", "`check`")
	for _, m := range []model{{"chain", 12}, {"scheduler", 14}, {"scheduler", 100}, {"chain", 16}} {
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
