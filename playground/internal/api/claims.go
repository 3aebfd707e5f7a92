package api

import (
	"context"
	"errors"
	"regexp"
	"strconv"
	"unicode/utf16"

	"github.com/dustin/go-humanize/english"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs"
)

// problem is an error or a warning. Its line is 0 unless it has a place in the editor's text.
// Its column counts from 0, in UTF-16 units, as the editor does.
type problem struct {
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
}

// problems takes an error apart.
func (m model) problems(err error) (list []problem) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			list = append(list, m.problems(each)...)
		}
		return list
	}
	switch placed, ok := errors.AsType[*source.Error](err); {
	case err == nil:
		return nil
	case ok && m.lineOf(placed.Place) > 0:
		return []problem{m.problemAt(placed.Place.Line, placed.Place.Column, placed.Err.Error())}
	default:
		return []problem{{Message: err.Error()}}
	}
}

// problemAt takes a place in the text as the front end has cleaned it.
func (m model) problemAt(line, column int, message string) problem {
	p, at := problem{Line: 1, Message: message}, source.Place{Line: 1, Column: 1}
	for written, cleaned := range source.Pieces(m.Text) {
		if at = at.After(cleaned); at.Compare(source.Place{Line: line, Column: column}) > 0 {
			break
		}
		if p.Column += len(utf16.Encode([]rune(written))); written == "\n" {
			p.Line, p.Column = p.Line+1, 0
		}
	}
	return p
}

func (m model) lineOf(place source.Place) int {
	if place.File == nil || place.File.Name != m.Path {
		return 0
	}
	return place.Line
}

var warningParts = regexp.MustCompile(`(?s)^(.*?):(\d+):(\d+): warning: (.*)`)

func (m model) warning(text string) problem {
	parts := warningParts.FindStringSubmatch(text)
	if parts == nil || parts[1] != m.Path {
		return problem{Message: text}
	}
	line, _ := strconv.Atoi(parts[2])
	column, _ := strconv.Atoi(parts[3])
	return m.problemAt(line, column, parts[4])
}

type claim struct {
	Name     string `json:"name"`
	Kind     string `json:"kind"`
	Line     int    `json:"line"`
	Question bool   `json:"question"`
	// Variables are those of its forall, for processes and for data.
	Variables []string `json:"variables"`
}

type checked struct {
	Claims   []claim   `json:"claims"`
	Warnings []problem `json:"warnings"`
}

func (s *Server) check(ctx context.Context, q request) (checked, error) {
	c := checked{[]claim{}, []problem{}}
	spec, err := s.load(ctx, q)
	if err != nil {
		return c, err
	}
	tasks := driver.Tasks(q.Model.Path, spec)
	for _, task := range tasks {
		of := task.Claim
		variables := append(append([]string{}, of.Variables...), of.Parameters...)
		c.Claims = append(c.Claims, claim{of.Name, of.Kind.String(), q.Model.lineOf(of.Place), of.IsQuestion(), variables})
	}
	for _, text := range spec.Warnings() {
		c.Warnings = append(c.Warnings, q.Model.warning(text))
	}
	return c, driver.CheckCitations(tasks)
}

type verdict struct {
	Verdict proofs.Verdict `json:"verdict"`
	Wrong   bool           `json:"wrong"`  // it came out the other way, or is a derivation with a wrong step
	Detail  string         `json:"detail"` // how it is proved, its witness, or why it is unknown
	Hints   []string       `json:"hints,omitempty"`
	Faults  []problem      `json:"faults,omitempty"` // the wrong steps
}

func (s *Server) prove(ctx context.Context, q request, task driver.Task) (verdict, error) {
	r, err := s.runner.Prove(ctx, task, proofs.Options{})
	if err != nil {
		return verdict{}, err
	}
	v := verdict{r.Verdict, r.Wrong(), r.Reason, r.Hints(), q.Model.problems(errors.Join(r.Faults...))}
	switch {
	case r.Verdict == proofs.Refuted:
		v.Detail = r.Difference
	case r.Verdict == proofs.Proved && r.HoldsFor != nil:
		v.Detail = "for " + english.WordSeries(r.HoldsFor, "and") + ", " + r.How()
	case r.Verdict == proofs.Proved:
		v.Detail = r.How()
	}
	return v, nil
}
