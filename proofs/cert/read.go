package cert

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"math"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Invalid is the error for a certificate that is damaged, or does not prove what it must.
type Invalid struct{ Reason string }

func (e *Invalid) Error() string { return e.Reason }

func reject(format string, args ...any) { limit.Abort(&Invalid{fmt.Sprintf(format, args...)}) }

// ReadError is a failure to read the certificate at all.
type ReadError struct{ Err error }

func (e *ReadError) Error() string { return e.Err.Error() }

func (e *ReadError) Unwrap() error { return e.Err }

// reader decodes numbers and strings, and sums what it has read. It aborts on any fault.
type reader struct {
	in      io.Reader
	buffer  []byte
	next    int
	sum     uint32 // of all before the buffer
	strings []string
}

func newReader(in io.Reader) *reader { return &reader{in: in, buffer: make([]byte, 0, 1<<16)} }

// more reports whether there is another byte.
func (r *reader) more() bool {
	if r.next < len(r.buffer) {
		return true
	}
	r.sum = r.checksum()
	n, err := io.ReadAtLeast(r.in, r.buffer[:cap(r.buffer)], 1)
	if err != nil && !errors.Is(err, io.EOF) {
		limit.Abort(&ReadError{err})
	}
	r.buffer, r.next = r.buffer[:n], 0
	return n > 0
}

func (r *reader) checksum() uint32 { return crc32.Update(r.sum, crc32.IEEETable, r.buffer[:r.next]) }

// ReadByte never returns an error: it aborts.
func (r *reader) ReadByte() (byte, error) { return r.byte(), nil }

func (r *reader) byte() byte {
	if !r.more() {
		reject("it is cut short")
	}
	r.next++
	return r.buffer[r.next-1]
}

func (r *reader) number() int {
	if r.next < len(r.buffer) && r.buffer[r.next] < 0x80 {
		return int(r.byte())
	}
	n, err := binary.ReadUvarint(r)
	if err != nil || n > math.MaxInt32 {
		reject("it is damaged: a number is too large")
	}
	return int(n)
}

func (r *reader) signed() int64 {
	n, err := binary.ReadVarint(r)
	if err != nil {
		reject("it is damaged: a number is too large")
	}
	return n
}

func (r *reader) string() string {
	n := r.number()
	if n == len(r.strings) {
		var text []byte
		for range r.number() {
			text = append(text, r.byte())
		}
		r.strings = append(r.strings, string(text))
	}
	return at(r.strings, n)
}

func requireBelow(i, count int) {
	if i < 0 || i >= count {
		reject("it is damaged: it cites something that does not come before")
	}
}

func at[T any](list []T, i int) T {
	requireBelow(i, len(list))
	return list[i]
}

// numbered holds what a section has defined so far. Unlike a slice, it grows without being copied.
type numbered[T any] struct {
	items term.Table[T]
	count int
}

func (n *numbered[T]) add(item T) {
	if n.count == math.MaxInt32 {
		reject("it is too long")
	}
	n.items.Set(term.ID(n.count), item)
	n.count++
}

func (n *numbered[T]) at(i int) T {
	requireBelow(i, n.count)
	return n.items.Get(term.ID(i))
}

// back gives the item that lies this far from the end.
func (n *numbered[T]) back(distance int) T { return n.at(n.count - 1 - distance) }

// header reports whether the certificate has the first version.
func (r *reader) header() (isFirst bool) {
	var line []byte
	for len(line) < len(magic)+8 && r.more() {
		b := r.byte()
		if b == '\n' {
			break
		}
		line = append(line, b)
	}
	switch text := string(line); {
	case len(text) < len(magic) || text[:len(magic)] != magic:
		reject("it is not an aptc certificate")
	case text == magic+version+"\r" || text == magic+firstVersion+"\r":
		reject("its line ends have been converted; copy it as a binary file")
	case text != magic+version && text != magic+firstVersion:
		reject("it has format version %q, and this aptc reads versions %s and %s", text[len(magic):], firstVersion, version)
	}
	return string(line) == magic+firstVersion
}

func (r *reader) trailer() {
	want := r.checksum()
	if binary.BigEndian.Uint32([]byte{r.byte(), r.byte(), r.byte(), r.byte()}) != want {
		reject("it is damaged: the checksum is wrong")
	}
	if r.more() {
		reject("it is damaged: something follows its end")
	}
}
