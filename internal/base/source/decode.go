// Package source turns the bytes of a file into clean text, and points at places in that text.
// It is the only code that knows of encodings, line ends and the look-alike characters that
// editors and PDF readers produce, so a file reads the same however it was saved.
package source

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// MaxSize is the size in bytes of the largest file that is read.
const MaxSize = 64 << 20

// File is clean text with a name: UTF-8 in normal form C, whose lines end in a line feed alone.
type File struct {
	Name string
	Text string
	Rank int // orders the files of one model: an imported file is read before its importer

	omitted int // the lines before Text, where that is only a part of the file
}

// Start gives the place of the first character.
func (f *File) Start() Place { return Place{f, 1, 1} }

// Decode finds the encoding of data, and cleans its text.
func Decode(name string, data []byte) (*File, error) {
	file := &File{Name: name}
	if len(data) > MaxSize {
		return nil, file.Start().Errorf("the file is larger than the limit of %d MiB", MaxSize>>20)
	}
	text, err := AsWritten(data)
	if err != nil {
		return nil, file.Start().Errorf("cannot decode the file: %w", err)
	}
	file.Text = clean(text)
	if before, _, found := strings.Cut(file.Text, "\x00"); found {
		line := before[strings.LastIndexByte(before, '\n')+1:]
		return nil, Place{file, strings.Count(before, "\n") + 1, utf8.RuneCountInString(line) + 1}.Errorf(
			"this is a NUL character, which no text file holds; save the file as plain text in UTF-8")
	}
	return file, nil
}

// AsWritten gives the text of data as an editor shows it: decoded, without a byte-order mark, and not cleaned.
func AsWritten(data []byte) (string, error) {
	text, err := encodingOf(data).NewDecoder().Bytes(data)
	return strings.TrimPrefix(string(text), "\ufeff"), err
}

// The marks of UTF-32 come first, since one starts with a mark of UTF-16.
var byteOrderMarks = []struct {
	mark     string
	encoding encoding.Encoding
}{
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM)},
	{"\xfe\xff", utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM)},
	{"\xef\xbb\xbf", utf16.UTF8},
}

func encodingOf(data []byte) encoding.Encoding {
	for _, known := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(known.mark)) {
			return known.encoding
		}
	}
	// Without a mark, UTF-16 shows by the zero half of each ASCII character.
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case len(data)%2 == 0 && zeros[1] > 4*zeros[0]+len(data)/16:
		return utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM)
	case len(data)%2 == 0 && zeros[0] > 4*zeros[1]+len(data)/16:
		return utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM)
	case utf8.Valid(data):
		return encoding.Nop
	default:
		return charmap.Windows1252
	}
}

func clean(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	for _, r := range strings.ReplaceAll(text, "\r\n", "\n") {
		switch {
		case r >= ' ' && r < utf8.RuneSelf, r == '\n', r == '\t':
			out.WriteRune(r)
		case strings.ContainsRune("\r\u0085\u2028\u2029", r):
			out.WriteByte('\n')
		case unicode.IsSpace(r), r == '\x1a': // the end-of-file mark of DOS
			out.WriteByte(' ')
		case unicode.In(r, unicode.Cf, unicode.Variation_Selector): // invisible
		case strings.ContainsRune("−‐‑‒–", r):
			out.WriteByte('-')
		case strings.ContainsRune("′’‘ʹʼ´", r):
			out.WriteByte('\'')
		case r == '″':
			out.WriteString("''")
		case r == '“', r == '”':
			out.WriteByte('"')
		case unicode.Is(typeset, r):
			out.WriteString(norm.NFKC.String(string(r)))
		default:
			out.WriteRune(r)
		}
	}
	return norm.NFC.String(out.String())
}

// typeset holds other shapes of plain characters: the italic h, ligatures, the full-width forms
// and the mathematical alphabets.
var typeset = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: 0x210e, Hi: 0x210e, Stride: 1},
		{Lo: 0xfb00, Hi: 0xfb06, Stride: 1},
		{Lo: 0xff01, Hi: 0xff5e, Stride: 1},
	},
	R32: []unicode.Range32{{Lo: 0x1d400, Hi: 0x1d7ff, Stride: 1}},
}
