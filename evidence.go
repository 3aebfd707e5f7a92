package aptc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs/cert"
	"github.com/aptc-prover/aptc/proofs/transcript"
)

func requireKept(results []*Result) error {
	if i := slices.IndexFunc(results, func(r *Result) bool { return r.kept == nil }); i >= 0 {
		return fmt.Errorf("the result for %s was not made with Options.KeepProof", results[i].Claim.Name)
	}
	return nil
}

// WriteCertificate writes a certificate of those results that are Proved. They must all come from
// this Model's Prove, with Options.KeepProof.
func (m *Model) WriteCertificate(ctx context.Context, to io.Writer, results ...*Result) error {
	if i := slices.IndexFunc(results, func(r *Result) bool { return r.spec != m.spec }); i >= 0 {
		return fmt.Errorf("the result for %s is not for a claim of this model", results[i].Claim.Name)
	}
	if err := requireKept(results); err != nil {
		return err
	}
	return write(ctx, driver.NewCertificate(to, m.spec), results)
}

func write(ctx context.Context, document driver.Document, results []*Result) error {
	for _, r := range results {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := document.Add(ctx, r.kept); err != nil {
			return exported(ctx, err)
		}
	}
	return document.Close()
}

// CheckCertificate replays a certificate, which need not be trusted, with the kernel and no search.
// It returns nil only if that establishes every prove claim, every step of every derive claim, at
// least one claim, and no refute claim. It can never show that a refute claim is right.
func (m *Model) CheckCertificate(ctx context.Context, certificate io.Reader) error {
	runner := driver.Runner{Waits: true}
	claims, err := call(ctx, func() ([]driver.Checked, error) {
		return runner.Check(ctx, m.spec, driver.Tasks(m.name, m.spec), certificate)
	})
	if invalid, ok := errors.AsType[*cert.Invalid](err); ok {
		return fmt.Errorf("%w: %s", ErrRejected, invalid.Reason)
	} else if failure, ok := errors.AsType[*cert.ReadError](err); ok {
		return fmt.Errorf("cannot read the certificate: %w", failure.Err)
	} else if err != nil {
		return err
	}
	names := map[driver.Standing][]string{}
	for _, c := range claims {
		names[c.Standing] = append(names[c.Standing], c.Name)
	}
	switch {
	case names[driver.Contradicted] != nil:
		return fmt.Errorf("%w: it proves %s, which is a refute claim", ErrRejected, names[driver.Contradicted][0])
	case names[driver.EndsOnly] != nil:
		return fmt.Errorf("%w: it covers only the ends of %s, not every step", ErrRejected, strings.Join(names[driver.EndsOnly], ", "))
	case names[driver.Missing] != nil:
		return fmt.Errorf("%w: it has no proof of %s", ErrRejected, strings.Join(names[driver.Missing], ", "))
	case names[driver.Established] == nil:
		return fmt.Errorf("%w: it proves no claim of the model", ErrRejected)
	default:
		return nil
	}
}

// Format is a kind of document.
type Format string

// The formats of a transcript.
const (
	Text     Format = "text"
	Markdown Format = "markdown"
	LaTeX    Format = "latex"
	HTML     Format = "html"
)

// TranscriptOptions says how to write a transcript. The zero value gives chains of equalities as Text.
type TranscriptOptions struct {
	Format  Format
	Outline bool // only the main stages of each proof
	ASCII   bool // write terms as they are typed; LaTeX always has the book's symbols
}

// WriteTranscript writes one document for people to read, with the proof, the witness or the
// reason of each result. They must have been made with Options.KeepProof.
func WriteTranscript(ctx context.Context, to io.Writer, options TranscriptOptions, results ...*Result) error {
	if !slices.Contains([]Format{"", Text, Markdown, LaTeX, HTML}, options.Format) {
		return fmt.Errorf("there is no format %q", options.Format)
	}
	if err := cmp.Or(ctx.Err(), requireKept(results)); err != nil {
		return err
	}
	o := transcript.Options{Format: transcript.Format(options.Format), ASCII: options.ASCII}
	if options.Outline {
		o.Detail = transcript.Outline
	}
	return write(ctx, driver.NewTranscript(to, o), results)
}
