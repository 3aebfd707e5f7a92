package xmltree

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/aptc-prover/aptc/internal/base/source"
)

func parse(t *testing.T, text string) *Element {
	t.Helper()
	root, err := Parse("f.xml", []byte(text))
	require.NoError(t, err)
	return root
}

func TestNamespacesAndPlaces(t *testing.T) {
	root := parse(t, "<?xml version='1.1'?>\r\n<p:a xmlns:p='one' xmlns='two' p:k='1' k=' 2 '>\r\t<!--é--><b xmlns='one'> x<![CDATA[<]]>&amp; </b><b/></p:a>")
	assert.Equal(t, Name{"one", "a"}, root.Name)
	assert.Equal(t, []Attribute{{Name{"one", "k"}, "1"}, {Name{"", "k"}, " 2 "}}, root.Attributes)
	assert.Equal(t, "2", root.Attr("k"))
	require.Len(t, root.All("b"), 1)
	assert.Equal(t, "x<&", root.Child("b").Text)
	assert.Equal(t, "f.xml:3:10", root.Child("b").Place.String())
	name, err := root.Children[1].Resolve("c")
	require.NoError(t, err)
	assert.Equal(t, "{two}c", name.String())
	_, err = root.Require("absent")
	assert.ErrorContains(t, err, "f.xml:2:1: <a> needs the attribute absent")
}

func TestEncodings(t *testing.T) {
	for _, c := range []struct {
		label, word string
		encoding    encoding.Encoding
	}{
		{"UTF-8", "é书", unicode.UTF8BOM},
		{"UTF-16", "é书", unicode.UTF8},
		{"UTF-8", "é书", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
		{"UTF-16BE", "é书", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		{"UTF-32", "é书", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)},
		{"UTF-32", "é书", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"ISO-8859-1", "é", charmap.ISO8859_1},
		{"cp1252", "€", charmap.Windows1252},
		{"KOI8-R", "я", charmap.KOI8R},
		{"IBM037", "é", charmap.CodePage037},
		{"GB2312", "书", simplifiedchinese.GBK},
		{"Shift_JIS", "本", japanese.ShiftJIS},
	} {
		text, err := c.encoding.NewEncoder().String(fmt.Sprintf(`<?xml version="1.0" encoding="%s"?><a>%s</a>`, c.label, c.word))
		require.NoError(t, err)
		assert.Equal(t, c.word, parse(t, text).Text, c.label)
	}
}

func TestInternalEntities(t *testing.T) {
	root := parse(t, `<!DOCTYPE a SYSTEM "absent.dtd" [<!ENTITY x "1&#50;"><!ENTITY y '&x;3'><!ENTITY x "no">]><a k="&y;">&x;</a>`)
	assert.Equal(t, "123", root.Attr("k"))
	assert.Equal(t, "12", root.Text)
}

func TestInstructionsInADoctypeAreNotMarkup(t *testing.T) {
	for _, text := range []string{`it's`, `"`, `a > b`, `<`, `<!ENTITY x "no">`, `<!--`} {
		root := parse(t, `<?p it's?><!-- ' --><!DOCTYPE a [<!-- <? --><?note `+text+`?><!ENTITY x "?>'">]><a>&x;<![CDATA[<?q?>]]></a>`)
		assert.Equal(t, "?>'<?q?>", root.Text, text)
	}
}

func TestRefusals(t *testing.T) {
	laughs := `<!DOCTYPE a [<!ENTITY e0 "ha">`
	for i := range 12 {
		laughs += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	for want, text := range map[string]string{
		"1:1: the file holds no XML element":       "",
		"2:1: <b> is never closed":                 "<a>\n<b>",
		"<b> of line 1 is closed by </a>":          "<a><b></a>",
		"</a> closes nothing":                      "</a>",
		"1:5: this is not well-formed XML: there":  "<a/><a/>",
		"text outside the root":                    "a",
		"the attribute q:k is given twice":         "<a xmlns:p='n' xmlns:q='n' p:k='' q:k=''/>",
		`the prefix of "p:a" is not declared`:      "<p:a/>",
		"2:2: this character is not valid UTF-8":   "<a>\nx\xe9</a>",
		"not valid US-ASCII":                       "<?xml version='1.0' encoding='US-ASCII'?><a>\xe9</a>",
		`the encoding "morse" is not known`:        "<?xml version='1.0' encoding='morse'?><a/>",
		"&x; is an external entity":                `<!DOCTYPE a [<!ENTITY x SYSTEM "xmltree_test.go">]><a>&x;</a>`,
		`the parameter entity "x"`:                 `<!DOCTYPE a [<!ENTITY % x SYSTEM "x.dtd">%x;]><a/>`,
		`the entity "x" is not supported`:          `<!DOCTYPE a [<!ENTITY x "<b/>">]><a>&x;</a>`,
		"default values in <!ATTLIST>":             `<!DOCTYPE a [<!ATTLIST a k CDATA "1">]><a/>`,
		"only one <!DOCTYPE>":                      `<a><!DOCTYPE a></a>`,
		"the entities stand for more text":         laughs + "]><a>&e12;</a>",
		"nested deeper than the limit":             strings.Repeat("<a>", MaxDepth+1),
		"more elements than the limit":             "<a>" + strings.Repeat("<b/>", MaxElements),
		"1:1: the file is larger than the limit o": strings.Repeat(" ", MaxSize+1),
	} {
		_, err := Parse("f.xml", []byte(text))
		assert.ErrorContains(t, err, want)
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(`<?xml version="1.0" encoding="latin1"?><!DOCTYPE a [<!ENTITY x "y">]><p:a xmlns:p="n" k="&x;"><b/>t</p:a>`))
	f.Add([]byte("\xff\xfe<\x00a\x00/\x00>\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		root, err := Parse("f.xml", data)
		if err == nil {
			require.NotEmpty(t, root.Name.Local)
			return
		}
		var placed *source.Error
		require.ErrorAs(t, err, &placed)
	})
}
