package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/aptc-prover/aptc/cmd/aptc/internal/output"
)

// outputFiles holds the files that a command writes, until all are complete.
type outputFiles struct {
	*app
	taken []string // paths that must not be written: the inputs, and the other outputs
	files []*output.File
}

func isStdout(path string) bool { return path == "" || path == "-" }

func (o *outputFiles) create(path string) (io.Writer, error) {
	if isStdout(path) {
		return o.stdout, nil
	}
	for _, other := range slices.Concat(o.taken, o.imported) {
		if sameFile(path, other) {
			return nil, fmt.Errorf("cannot write %s: this command also reads or writes it as %s", path, other)
		}
	}
	file, err := output.Create(path)
	if err == nil {
		o.files, o.taken = append(o.files, file), append(o.taken, path)
	}
	return file, err
}

func sameFile(path, other string) bool {
	a, aErr := os.Stat(path)
	b, bErr := os.Stat(other)
	if aErr == nil && bErr == nil {
		return a.Mode().IsRegular() && os.SameFile(a, b)
	}
	return filepath.Clean(path) == filepath.Clean(other)
}

func (o *outputFiles) commit() error {
	for _, file := range o.files {
		if err := file.Commit(); err != nil {
			return err
		}
	}
	return nil
}

func (o *outputFiles) discard() {
	for _, file := range o.files {
		file.Discard()
	}
}
