package driver

import (
	"context"
	"io"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/cert"
	"github.com/aptc-prover/aptc/proofs/transcript"
)

// Document is written from results, one after another. The prover must have kept their proofs.
type Document struct {
	add    func(context.Context, *Result) error
	finish func() error
}

// Add writes what the document has to say of a result.
func (d Document) Add(ctx context.Context, r *Result) (err error) {
	defer limit.Recover(&err)
	return d.add(ctx, r)
}

// Close ends the document. It does not close the writer beneath it.
func (d Document) Close() (err error) {
	defer limit.Recover(&err)
	return d.finish()
}

// NewCertificate starts a certificate of those claims of the Spec that are proved.
func NewCertificate(to io.Writer, spec *grammar.Spec) Document {
	w := cert.NewWriter(to, spec)
	return Document{finish: w.Close, add: func(_ context.Context, r *Result) error {
		if r.Verdict == proofs.Proved {
			w.AddWithLinks(r.Claim.Name, r.Model.Store(), r.Record, r.Last, r.Links)
		}
		return nil
	}}
}

// NewTranscript starts a document for people to read.
func NewTranscript(to io.Writer, options transcript.Options) Document {
	w := transcript.NewWriter(to, options)
	return Document{finish: w.Close, add: func(ctx context.Context, r *Result) error { return w.Add(ctx, r.Spec, r.Result) }}
}
