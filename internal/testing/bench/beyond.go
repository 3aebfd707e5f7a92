package main

import (
	"slices"
	"strings"
)

// This file times the claims whose states nobody could list.

// claim is one of an example, with the flags that set its size.
type claim struct{ example, name, flags string }

func (b *bench) claims(claims ...claim) error {
	header("Example", "Claim", "Size", "aptc", "Peak", "Certificate", "`check`")
	for _, c := range claims {
		args := append([]string{"examples/" + c.example + ".aptc"}, strings.Fields(c.flags)...)
		prove := slices.Concat([]string{b.aptc, "prove"}, args, []string{"--claim", c.name})
		r, err := b.compare(
			pipeline{[][]string{prove}, c.name + ": proved"},
			pipeline{[][]string{slices.Concat(prove, []string{"--cert", b.certificate()})}, c.name + ": proved"},
			pipeline{[][]string{slices.Concat([]string{b.aptc, "check"}, args, []string{b.certificate(), "--claim", c.name})}, c.name + ": established"},
		)
		if err != nil {
			return err
		}
		row(c.example, "`"+c.name+"`", strings.ReplaceAll(c.flags, "-D ", ""), r[0].time(), r[0].memory(), b.certificateSize(), r[2].time())
	}
	return nil
}

func (b *bench) actors() error {
	return b.claims(
		claim{"book/gfs", "whole", "-D N=30"}, claim{"book/gfs", "whole", "-D N=100"}, claim{"book/mapreduce", "whole", "-D M=20 -D N=20"},
		claim{"workers", "workers", "-D N=50"}, claim{"tree", "tree", "-D K=6"}, claim{"tree", "tree", "-D K=10"},
	)
}

func (b *bench) data() error {
	return b.claims(
		claim{"abp_classic", "abp", "-D D=200"}, claim{"abp_classic", "abp", "-D D=2000"}, claim{"abp_classic", "abp", ""}, claim{"abp", "abp", ""},
		claim{"protocols/window", "queue", ""}, claim{"protocols/retransmission", "service", ""},
		claim{"book/unbounded/gfs", "whole", ""}, claim{"every_n/scheduler", "scheduler", ""}, claim{"every_n/mapreduce", "whole", ""},
	)
}
