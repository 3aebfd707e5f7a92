package aut

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
)

func read(in io.Reader) (*System, error) {
	return Read("s.aut", in, limit.NewMeter(context.Background(), 0, nil))
}

func describe(s *System) (lines []string) {
	for _, t := range s.Transitions {
		lines = append(lines, fmt.Sprint(t.From, " ", s.Labels[t.Label].Text, " ", t.To))
	}
	return lines
}

const sample = `des (1,4,3)            
(0,"put(é, 0)",1)

 ( 1 , get(x, y) , 2 )
(2,	i,0)
(2, "SAY !"a, b"", 2)
`

func TestReadsAFileHoweverItIsSaved(t *testing.T) {
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r", strings.Repeat("\u00a0", 5000) + "\r\n"} {
			saved, err := e.NewEncoder().String(strings.ReplaceAll(sample, "\n", end))
			require.NoError(t, err)
			s, err := read(iotest.HalfReader(strings.NewReader(saved)))
			require.NoError(t, err)
			assert.Equal(t, []string{"0 put(é, 0) 1", "1 get(x, y) 2", "2 i 0", `2 SAY !"a, b" 2`}, describe(s))
			assert.Equal(t, [2]uint32{1, 3}, [2]uint32{s.Initial, s.States})
			assert.Equal(t, "s.aut:4:8", s.Labels[1].Place.String())
		}
	}
}

var faults = map[string]string{
	"":                                "1:1: the file is empty",
	"act a;":                          "1:1: expected 'des'",
	"des (0,0,0)":                     "1:6: there is no state 0",
	"des (0,1,99999999999)":           "1:10: this number is larger",
	"des (0,2000000000,2000000000)":   "1:8: the header states 2000000000 transitions, but the file has 0",
	"des (0,0,1)\n(0,a,0)":            "2:1: this is transition 1, but the header states only 0",
	"des (0,1,1)\n(0,é,1)":            "2:6: there is no state 1: the header states 1, numbered from 0\n    (0,é,1)\n         ^",
	"des (0,1,1)\n(-1,a,0)":           "2:2: expected a number",
	"des (0,1,1)\n(0,a)":              "2:4: expected a label and a state",
	"des (0,1,1)\n(0,\"a,0)":          "2:4: this label lacks its closing quote",
	"des (0,1,1)\n(0,\"\",0)":         "2:4: the label is empty",
	"des (0,1,1)\n(0,a,0":             "2:7: expected ')'",
	"des (0,1,1)\n(0,a,0) x":          "2:9: expected the end of the line",
	"des (0,1,2)\n(0,a,0 1/2 1)":      "2:8: this is a probability",
	"des (0,2,1)\n(0,a,0) (0,b,0)":    "2:4: the brackets of this label do not match",
	"des (0,1,1)\n(0,\"a\x1b[1m\",0)": "2:4: this label holds the control character U+001B",
}

func TestFaultsHavePlaces(t *testing.T) {
	for text, want := range faults {
		_, err := read(strings.NewReader(text))
		assert.ErrorContains(t, err, "s.aut:"+want)
	}
	_, err := read(strings.NewReader(strings.Repeat("x", source.MaxLineSize+1)))
	assert.ErrorContains(t, err, "s.aut:1:1: the line is longer than the limit")
	_, err = read(io.MultiReader(strings.NewReader("des (0,0,1)\n"), iotest.ErrReader(errors.New("bad disk"))))
	assert.ErrorContains(t, err, "s.aut:2:1: cannot read the file: bad disk")
}

func TestRecognise(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sample)
	require.NoError(t, err)
	for _, c := range []struct {
		name, text string
		want       bool
	}{
		{"-", sample, true},
		{"m.aptc", "\ufeff \r\n\tdes(0,1,1)\n(0,\"a;\",0)", true},
		{"s", strings.Repeat("\n", 100_000) + sample, true},
		{"s", utf16, true},
		{"s.AUT", "", true},
		{"s.aut", "(0,a,1)", true},
		{"s", "", false},
		{"s", "des Name { }", false},
		{"s", "design (", false},
		{"s", "act\ndes (0..1);", false},
		{"m.aut", "// des (0,0,1)\nact a;", false},
	} {
		isSystem, whole := Recognise(c.name, iotest.HalfReader(strings.NewReader(c.text)))
		assert.Equal(t, c.want, isSystem, "%s: %.40q", c.name, c.text)
		again, err := io.ReadAll(whole)
		require.NoError(t, err)
		assert.Equal(t, c.text, string(again))
	}
}

func readLabel(t *testing.T, written string) Label {
	t.Helper()
	s, err := read(strings.NewReader("des (0,1,1)\n(0, " + written + " ,0)"))
	require.NoError(t, err)
	return s.Labels[0]
}

func TestEvents(t *testing.T) {
	for written, want := range map[string][]string{
		`tau`:                     nil,
		`" tau "`:                 nil,
		`"b | tau|a()|b"`:         {"a", "b", "b"},
		`"g( x|y ,[1|2] )|f"`:     {"f", "g(x|y, [1|2])"},
		`" put (d1,0) "`:          {"put(d1, 0)"},
		`f(g())`:                  {"f(g())"},
		`"say( a  b )"`:           {"say(a  b)"},
		`"say('a ,b',"( c")"`:     {`say('a ,b', "( c")`},
		`"SAY  a ,b (c) "`:        {"SAY  a ,b (c) "},
		"\"SAY\ta\"":              {"SAY\ta"},
		`SAY  !"b|a  ,c"  !1`:     {`SAY !"b|a  ,c" !1`},
		`"PUT !'|' !1"`:           {"PUT !'|' !1"},
		`"PUT !'(' | GET !'"'|a"`: {`GET !'"'`, "PUT !'('", "a"},
		`"é''(x' ,y')|b'"`:        {"b'", "é''(x', y')"},
		`"'b|'a"`:                 {"'a", "'b"},
	} {
		assert.Equal(t, want, readLabel(t, written).Events(), written)
	}
}

func TestALabelKeepsTheCharactersOfTheFile(t *testing.T) {
	for _, written := range []string{"\"a–b\u00a0e\u0301, ﬁ\"", "x′", `" a "`} {
		assert.Equal(t, written, readLabel(t, written).Written)
	}
	assert.Equal(t, "x'", readLabel(t, "x′").Text)
	assert.Equal(t, `"a"`, readLabel(t, "“a”").Written)
}

func FuzzRead(f *testing.F) {
	f.Add(sample)
	for text := range faults {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := read(strings.NewReader(text))
		if err != nil {
			require.Regexp(t, `^s\.aut:\d+:\d+: `, err.Error())
			return
		}
		require.Less(t, s.Initial, s.States)
		for _, each := range s.Transitions {
			require.Less(t, max(each.From, each.To), s.States)
		}
		for _, label := range s.Labels {
			again := readLabel(t, label.Written)
			require.Equal(t, label.Written, again.Written)
			for _, event := range label.Events() {
				Call(event)
			}
		}
	})
}
