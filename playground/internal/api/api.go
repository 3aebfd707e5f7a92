// Package api answers the page's requests, which come and go as JSON. Each request carries all that
// it needs, so the page may end the worker that answers them at any moment, and start another.
package api

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"

	"github.com/aptc-prover/aptc/examples"
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/internal/tools/lts"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/hand"
	"github.com/aptc-prover/aptc/proofs/transcript"
	"github.com/aptc-prover/aptc/sos"
)

// model is the text in the editor. Its imports are looked for among the examples, from its path.
type model struct {
	Path string `json:"path"`
	Text string `json:"text"`
}

// request has the fields of all operations. src/protocol.ts says which of them each one takes.
type request struct {
	Op    string `json:"op"`
	Model model  `json:"model"`
	Claim string `json:"claim"`

	Format transcript.Format `json:"format"`
	Detail transcript.Detail `json:"detail"`

	Setting driver.Setting `json:"setting"`
	Term    string         `json:"term"`
	Path    []lts.Move     `json:"path"`
	Reduce  string         `json:"reduce"`
	Most    int            `json:"most"`

	Proof   hand.Proof `json:"proof"`
	Side    int        `json:"side"`
	Subterm int        `json:"subterm"`
}

func (q request) source() driver.Source {
	return driver.Source{Name: q.Model.Path, Text: q.Model.Text, Options: grammar.Options{Open: examples.Open}}
}

// Server answers one request at a time.
type Server struct {
	runner driver.Runner
	loaded model
	spec   *grammar.Spec // of loaded
}

// NewServer returns a Server that stops a job at this many bytes, and writes how a long one stands
// as it would to a terminal.
func NewServer(maxMemory uint64, progress io.Writer) *Server {
	return &Server{runner: driver.Runner{MaxMemory: maxMemory, Progress: progress, Waits: true}}
}

// TuneCollector is that of the driver's Runner.
func (s *Server) TuneCollector() (restore func()) { return s.runner.TuneCollector() }

// Answer gives {"value": ...}, or {"problems": [...]} if the request fails.
func (s *Server) Answer(ctx context.Context, text []byte) []byte {
	var q request
	var answer struct {
		Value    json.RawMessage `json:"value,omitempty"`
		Problems []problem       `json:"problems,omitempty"`
	}
	err := json.Unmarshal(text, &q)
	if err == nil {
		answer.Value, err = s.dispatch(ctx, q)
	}
	answer.Problems = q.Model.problems(err)
	encoded, _ := json.Marshal(answer) // it holds only strings, numbers and JSON
	return encoded
}

func encode[T any](value T, err error) (json.RawMessage, error) {
	if err != nil {
		return nil, err
	}
	return json.Marshal(value)
}

func (s *Server) dispatch(ctx context.Context, q request) (json.RawMessage, error) {
	switch q.Op {
	case "check":
		return encode(s.check(ctx, q))
	case "walk":
		return encode(driver.Simulate(ctx, &s.runner, q.source(), q.Setting, q.Term, func(s *lts.Simulator) (lts.Stop, error) { return s.Walk(q.Path) }))
	case "picture":
		return encode(driver.Simulate(ctx, &s.runner, q.source(), q.Setting, q.Term, q.picture))
	}
	spec, err := s.load(ctx, q)
	if err != nil {
		return nil, err
	}
	task, err := driver.Named(q.Model.Path, spec, q.Claim)
	if err != nil {
		return nil, err
	}
	switch q.Op {
	case "prove":
		return encode(s.prove(ctx, q, task))
	case "evidence":
		return encode(s.evidence(ctx, q, task))
	case "stage":
		return encode(s.runner.Stage(ctx, task))
	case "replay":
		return encode(s.replay(ctx, q, task))
	case "hand":
		return encode(driver.ByHand(ctx, &s.runner, q.source(), task, q.Proof, (*hand.Desk).View))
	case "offers":
		return encode(driver.ByHand(ctx, &s.runner, q.source(), task, q.Proof, func(d *hand.Desk) ([]hand.Offer, error) { return d.Offers(q.Side, q.Subterm) }))
	default:
		return nil, fmt.Errorf("there is no operation %q", q.Op)
	}
}

func (s *Server) load(ctx context.Context, q request) (spec *grammar.Spec, err error) {
	if s.spec == nil || s.loaded != q.Model {
		s.loaded = q.Model
		s.spec, err = s.runner.LoadSource(ctx, q.source(), "")
	}
	return s.spec, err
}

func (q request) picture(s *lts.Simulator) (*lts.Picture, error) {
	if by, reduces := map[string]sos.Equivalence{"==": sos.Strong, "=": sos.RootedBranching}[q.Reduce]; reduces {
		return s.ReducedPicture(by, q.Most), nil
	}
	return s.Picture(q.Most), nil
}

func (s *Server) replay(ctx context.Context, q request, task driver.Task) (driver.Scene, error) {
	result, err := s.runner.Prove(ctx, task, proofs.Options{})
	if err != nil {
		return driver.Scene{}, err
	}
	return s.runner.Replay(ctx, q.source(), result)
}

// evidence gives a transcript of the claim, or its certificate.
func (s *Server) evidence(ctx context.Context, q request, task driver.Task) ([]byte, error) {
	var out bytes.Buffer
	var options proofs.Options
	writing := transcript.Options{Format: q.Format, Detail: q.Detail}
	writing.Prepare(&options)
	result, err := s.runner.Prove(ctx, task, options)
	if err != nil {
		return nil, err
	}
	document := driver.NewTranscript(&out, writing)
	if q.Format == "certificate" {
		document = driver.NewCertificate(&out, task.Spec)
	}
	if err := document.Add(ctx, result); err != nil {
		return nil, err
	}
	err = document.Close()
	return out.Bytes(), err
}
