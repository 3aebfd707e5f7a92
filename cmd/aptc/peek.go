package main

import (
	"context"
	"io"
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/internal/watch"
)

// peekedFiles holds, by their position on the command line, the files whose start has been looked at.
// Each reads from that start again, since a pipe cannot be opened twice.
type peekedFiles map[int]io.ReadCloser

// peek reports whether one of the first two files is a transition system. A file's faults are left
// for its reader to report.
func (a *app) peek(ctx context.Context, files []string) (peekedFiles, bool) {
	order := []int{0, 1}[:min(len(files), 2)]
	switch {
	case len(order) == 2 && files[0] == files[1]:
		order = order[:1]
	case len(order) == 2 && files[0] == "-":
		slices.Reverse(order) // the other may save the wait
	}
	peeked, found := peekedFiles{}, false
	stopped, _ := watch.Run(ctx, 0, func() error { // reading cannot be interrupted
		found = slices.ContainsFunc(order, func(i int) (isSystem bool) {
			if in, err := a.open(files[i]); err == nil {
				rewound := rewoundFile{Closer: in}
				isSystem, rewound.Reader = aut.Recognise(files[i], in)
				peeked[i] = rewound
			}
			return isSystem
		})
		return nil
	})
	if !stopped {
		return nil, false
	}
	return peeked, found
}

type rewoundFile struct {
	io.Reader
	io.Closer
}

// opener gives the way to open the file at a position: open, unless that file is open already.
func (p peekedFiles) opener(position int, open opener) opener {
	if in, found := p[position]; found {
		return func(string) (io.ReadCloser, error) { return io.NopCloser(in), nil }
	}
	return open
}

func (p peekedFiles) close() {
	for _, in := range p {
		_ = in.Close()
	}
}
