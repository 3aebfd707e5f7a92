package xmltree

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/internal/base/source"
)

// signatures tell an encoding by a byte-order mark, or by the zeros around a first ASCII character.
// The longer ones come first.
var signatures = []struct {
	pattern  string // "?" stands for an ASCII character
	encoding encoding.Encoding
}{
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"?\x00\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\x00?", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xef\xbb\xbf", encoding.Nop},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{"?\x00", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\x00?", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

const ebcdicDeclaration = "\x4c\x6f\xa7\x94" // "<?xm"

var (
	declaration      = lazy.Regexp(`^\s*<\?xml\s[^<>]*\?>`)
	declaredEncoding = lazy.Regexp(`encoding\s*=\s*["']\s*([^"'\s]*)`)
	lineEnds         = strings.NewReplacer("\r\n", "\n", "\r", "\n")
)

// decode gives the text of a document in UTF-8, with its lines ended by line feeds.
func decode(name string, data []byte) (*source.File, error) {
	file := &source.File{Name: name}
	if len(data) > MaxSize {
		return nil, file.Start().Errorf("the file is larger than the limit of %d MiB", MaxSize>>20)
	}
	found, label := encodingOf(data)
	if found == nil {
		return nil, file.Start().Errorf("the encoding %q is not known; save the file in UTF-8", label)
	}
	text, err := found.NewDecoder().Bytes(data)
	if err != nil {
		return nil, file.Start().Errorf("cannot decode the file: %w", err)
	}
	file.Text = lineEnds.Replace(strings.TrimRight(strings.TrimLeft(string(text), "\ufeff"), "\x1a")) // the end-of-file mark of DOS
	for offset, r := range file.Text {
		// Only in a legacy encoding does the replacement character always stand for bad bytes.
		if r == utf8.RuneError && (label != "" || !strings.HasPrefix(file.Text[offset:], "\ufffd")) {
			if label == "" {
				label = "UTF-8"
			}
			return nil, newCursor(file).at(offset).Errorf(
				"this character is not valid %s; name the file's encoding in <?xml version=\"1.0\" encoding=\"...\"?>, or save it in UTF-8", label)
		}
	}
	return file, nil
}

// encodingOf gives nil for an unknown encoding. The label is that of a declared legacy encoding.
// A signature outranks the declaration, which editors leave as it is when they convert a file.
func encodingOf(data []byte) (found encoding.Encoding, label string) {
	for _, s := range signatures {
		if startsLike(data, s.pattern) {
			return s.encoding, ""
		}
	}
	head := data[:min(len(data), 1024)]
	if bytes.HasPrefix(head, []byte(ebcdicDeclaration)) {
		head, _ = charmap.CodePage037.NewDecoder().Bytes(head) // every byte has a character
	}
	match := declaredEncoding().FindSubmatch(declaration().Find(head))
	if match == nil || bytes.HasPrefix(bytes.ToUpper(match[1]), []byte("UTF")) && !bytes.HasSuffix(match[1], []byte("7")) {
		return encoding.Nop, ""
	}
	label = string(match[1])
	if found, _ = ianaindex.IANA.Encoding(label); found == nil {
		found, _ = htmlindex.Get(label)
	}
	return found, label
}

func startsLike(data []byte, pattern string) bool {
	if len(data) < len(pattern) {
		return false
	}
	for i := range len(pattern) {
		if b := data[i]; b != pattern[i] && (pattern[i] != '?' || b == 0 || b >= utf8.RuneSelf) {
			return false
		}
	}
	return true
}

// cursor turns growing offsets into places.
type cursor struct {
	place  source.Place
	offset int
}

func newCursor(file *source.File) *cursor { return &cursor{place: file.Start()} }

func (c *cursor) at(offset int) source.Place {
	for _, r := range c.place.File.Text[c.offset:offset] {
		if c.place.Column++; r == '\n' {
			c.place.Line, c.place.Column = c.place.Line+1, 1
		}
	}
	c.offset = offset
	return c.place
}
