package source

import (
	"errors"
	"io/fs"
	"os"
)

// ErrIrregular refuses a directory, and a device or pipe, which might never end.
var ErrIrregular = errors.New("it is not a regular file")

// OpenRegular opens a regular file. It looks first, since merely opening a pipe can block.
func OpenRegular(path string) (fs.File, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, ErrIrregular
	}
	return os.Open(path)
}

// Cause takes the operation and the path off an error of the file system.
func Cause(err error) error {
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		return onPath.Err
	}
	return err
}
