// Package output writes files whole or not at all.
package output

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// File collects a file's content beside it, and takes its place on Commit.
type File struct {
	name   string // as the user gave it
	target string // "" for a device or pipe, which is written directly
	file   *os.File
}

// Create starts a file. Until Commit, what stands at the path is untouched.
func Create(path string) (*File, error) {
	f := &File{name: path, target: path}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		f.target = resolved
	}
	var err error
	existing, statErr := os.Stat(path)
	if statErr == nil && !existing.Mode().IsRegular() {
		f.target = ""
		f.file, err = os.OpenFile(path, os.O_WRONLY, 0)
	} else {
		f.file, err = os.OpenFile(filepath.Join(filepath.Dir(f.target), ".aptc-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err == nil && statErr == nil {
			_ = f.file.Chmod(existing.Mode().Perm()) // not every file system has modes
		}
	}
	if err != nil {
		return nil, f.explain(err)
	}
	return f, nil
}

func (f *File) Write(p []byte) (int, error) {
	n, err := f.file.Write(p)
	return n, f.explain(err)
}

// Commit puts the file in its place.
func (f *File) Commit() error {
	if f.target == "" {
		return f.explain(f.file.Close())
	}
	defer f.Discard()
	if err := f.file.Sync(); err != nil {
		return f.explain(err)
	}
	if err := f.file.Close(); err != nil {
		return f.explain(err)
	}
	return f.explain(os.Rename(f.file.Name(), f.target))
}

// Discard removes what has been written. After Commit it does nothing.
func (f *File) Discard() {
	_ = f.file.Close()
	if f.target != "" {
		_ = os.Remove(f.file.Name())
	}
}

// explain names the user's file, not the temporary one.
func (f *File) explain(err error) error {
	if err == nil {
		return nil
	}
	var onPath *fs.PathError
	var onLink *os.LinkError
	if errors.As(err, &onPath) {
		err = onPath.Err
	} else if errors.As(err, &onLink) {
		err = onLink.Err
	}
	return fmt.Errorf("cannot write %s: %w", f.name, err)
}
