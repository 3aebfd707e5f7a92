package source

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// MaxLineSize is the size in bytes of the longest line that Lines reads.
const MaxLineSize = 1 << 20

// Lines reads a file of any size as Decode would, but holds one line at a time.
type Lines struct {
	name    string
	scanner *bufio.Scanner
	number  int
	raw     string
	text    string
}

// NewLines finds the encoding from the start of the stream.
func NewLines(name string, in io.Reader) *Lines {
	const sample = 4096
	head := make([]byte, sample)
	n, err := io.ReadFull(in, head)
	if err != nil {
		in = failing{err}
	}
	in = io.MultiReader(bytes.NewReader(head[:n]), in)
	// The sample cannot tell these two apart for the rest, so each line decides for itself.
	if e := encodingOf(head[:n]); e != encoding.Nop && e != charmap.Windows1252 {
		in = e.NewDecoder().Reader(in)
	}
	l := &Lines{name: name, scanner: bufio.NewScanner(in)}
	l.scanner.Buffer(make([]byte, 1<<16), MaxLineSize)
	l.scanner.Split(splitLines)
	return l
}

// failing repeats the error that ended a stream.
type failing struct{ err error }

func (f failing) Read([]byte) (int, error) {
	if errors.Is(f.err, io.ErrUnexpectedEOF) {
		return 0, io.EOF
	}
	return 0, f.err
}

func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	switch end := bytes.IndexAny(data, "\r\n"); {
	case end < 0 && atEOF && len(data) > 0:
		return len(data), data, nil
	case end < 0, data[end] == '\r' && end == len(data)-1 && !atEOF:
		return 0, nil, nil
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	default:
		return end + 1, data[:end], nil
	}
}

// Next gives the clean text of the next line, or false at the end of the file or after an error.
func (l *Lines) Next() (string, bool) {
	if !l.scanner.Scan() {
		return "", false
	}
	line := l.scanner.Bytes()
	if !utf8.Valid(line) {
		line, _ = charmap.Windows1252.NewDecoder().Bytes(line) // every byte has a character
	}
	l.number, l.raw = l.number+1, string(line)
	l.text = l.raw
	if slices.ContainsFunc(line, func(b byte) bool { return b < ' ' || b >= utf8.RuneSelf }) {
		l.text = clean(l.text)
	}
	return l.text, true
}

// Raw gives the line in hand decoded, but not cleaned.
func (l *Lines) Raw() string { return l.raw }

// Place gives the place of a byte of the line in hand.
func (l *Lines) Place(offset int) Place {
	line := max(l.number, 1)
	return Place{&File{Name: l.name, Text: l.text, omitted: line - 1}, line, utf8.RuneCountInString(l.text[:offset]) + 1}
}

// Err gives the error that ended the reading, if any did.
func (l *Lines) Err() error {
	switch place, err := (Place{&File{Name: l.name}, l.number + 1, 1}), l.scanner.Err(); {
	case err == nil:
		return nil
	case errors.Is(err, bufio.ErrTooLong):
		return place.Errorf("the line is longer than the limit of %d MiB", MaxLineSize>>20)
	default:
		return place.Errorf("cannot read the file: %w", Cause(err))
	}
}
