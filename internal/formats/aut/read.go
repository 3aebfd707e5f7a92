package aut

import (
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
)

const (
	headerForm     = "des (initial state, number of transitions, number of states)"
	transitionForm = `(from, "label", to)`
	blanks         = " \t"
)

// Read reads a file. The meter may stop it.
func Read(name string, in io.Reader, meter *limit.Meter) (system *System, err error) {
	defer limit.Recover(&err)
	r := &reader{lines: source.NewLines(name, in), meter: meter, system: new(System), labels: map[string]uint32{}}
	if !r.nextLine() {
		return nil, r.lines.Place(0).Errorf("the file is empty; it should start with %s", headerForm)
	}
	stated, place := r.header()
	for r.nextLine() {
		if len(r.system.Transitions) == stated {
			r.fail(r.at, "this is transition %d, but the header states only %d", stated+1, stated)
		}
		r.system.Transitions = append(r.system.Transitions, r.transition())
	}
	if count := len(r.system.Transitions); count < stated {
		return nil, place.Errorf("the header states %d transitions, but the file has %d; was it cut short?", stated, count)
	}
	return r.system, nil
}

// reader parses line by line. Its methods abort at the first error.
type reader struct {
	lines  *source.Lines
	meter  *limit.Meter
	system *System
	labels map[string]uint32 // by what is written
	form   string            // of the line that is expected
	line   string
	at     int // the next byte of the line that is no blank
}

func (r *reader) fail(at int, format string, args ...any) {
	limit.Abort(r.lines.Place(at).Errorf(format, args...))
}

// nextLine goes on to a line that is not blank, and reports whether there is one.
func (r *reader) nextLine() bool {
	for line, ok := r.lines.Next(); ok; line, ok = r.lines.Next() {
		r.meter.Tick()
		r.line = line
		if r.moveTo(0); r.at < len(line) {
			return true
		}
	}
	if err := r.lines.Err(); err != nil {
		limit.Abort(err)
	}
	return false
}

func (r *reader) moveTo(at int) {
	for r.at = at; r.at < len(r.line) && (r.line[r.at] == ' ' || r.line[r.at] == '\t'); {
		r.at++
	}
}

func (r *reader) expect(text string) {
	if !strings.HasPrefix(r.line[r.at:], text) {
		r.fail(r.at, "expected '%s', as in %s", text, r.form)
	}
	r.moveTo(r.at + len(text))
}

func (r *reader) close() {
	if r.expect(")"); r.at < len(r.line) {
		r.fail(r.at, "expected the end of the line, after %s", r.form)
	}
}

func (r *reader) number() uint32 {
	start, end := r.at, r.at
	for end < len(r.line) && r.line[end] >= '0' && r.line[end] <= '9' {
		end++
	}
	n, err := strconv.ParseUint(r.line[start:end], 10, 31)
	r.moveTo(end)
	switch {
	case start == end:
		r.fail(start, "expected a number, as in %s", r.form)
	case err != nil:
		r.fail(start, "this number is larger than the limit of %d", math.MaxInt32)
	case r.at > end && strings.HasPrefix(strings.TrimLeft(r.line[r.at:], "0123456789"), "/"):
		r.fail(r.at, "this is a probability, and probabilistic systems are not supported")
	}
	return uint32(n)
}

func (r *reader) state() uint32 {
	at := r.at
	n := r.number()
	r.requireState(n, at)
	return n
}

func (r *reader) requireState(n uint32, at int) {
	if n >= r.system.States {
		r.fail(at, "there is no state %d: the header states %d, numbered from 0", n, r.system.States)
	}
}

// header gives the stated number of transitions, and its place.
func (r *reader) header() (transitions int, place source.Place) {
	r.form = headerForm
	r.expect("des")
	r.expect("(")
	start := r.at
	r.system.Initial = r.number()
	r.expect(",")
	place, transitions = r.lines.Place(r.at), int(r.number())
	r.expect(",")
	r.system.States = r.number()
	r.close()
	r.requireState(r.system.Initial, start)
	r.form = transitionForm
	return transitions, place
}

// transition takes the label to run to the last comma, so that it may hold commas and quotes.
func (r *reader) transition() (t Transition) {
	r.expect("(")
	t.From = r.state()
	r.expect(",")
	end := strings.LastIndexByte(r.line, ',')
	if end < r.at {
		r.fail(r.at, "expected a label and a state, as in %s", r.form)
	}
	t.Label = r.label(strings.TrimRight(r.line[r.at:end], blanks))
	r.moveTo(end + 1)
	t.To = r.state()
	r.close()
	return t
}

func (r *reader) label(field string) uint32 {
	written := r.uncleaned(field)
	index, known := r.labels[written]
	if !known {
		text, quoted := strings.CutPrefix(field, `"`)
		if quoted {
			var closed bool
			if text, closed = strings.CutSuffix(text, `"`); !closed {
				r.fail(r.at, "this label lacks its closing quote, or the state after it")
			}
		}
		label := Label{Text: text, Written: written, Bare: !quoted, Place: r.lines.Place(r.at)}
		r.checkLabel(label)
		index = uint32(len(r.system.Labels))
		r.labels[written], r.system.Labels = index, append(r.system.Labels, label)
	}
	return index
}

// uncleaned gives the label of the line with the file's own characters, unless the commas or quotes
// around it are look-alikes themselves.
func (r *reader) uncleaned(field string) string {
	raw := r.lines.Raw()
	if raw == r.line || strings.Count(raw, ",") != strings.Count(r.line, ",") {
		return field
	}
	raw = strings.TrimSpace(raw[strings.IndexByte(raw, ',')+1 : strings.LastIndexByte(raw, ',')])
	if strings.HasPrefix(field, `"`) && (!strings.HasPrefix(raw, `"`) || !strings.HasSuffix(raw, `"`)) {
		return field
	}
	return raw
}

func (r *reader) checkLabel(label Label) {
	depth := 0
	for _, c := range label.Text {
		switch {
		case c != '\t' && unicode.IsControl(c):
			r.fail(r.at, "this label holds the control character %U", c)
		case c == '(':
			depth++
		case c == ')':
			if depth--; depth < 0 && label.Bare {
				r.fail(r.at, "the brackets of this label do not match; write one transition to a line")
			}
		}
	}
	if label.Is("") {
		r.fail(r.at, "the label is empty; the silent step is written %s", Tau)
	}
}
