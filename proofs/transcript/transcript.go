// Package transcript writes proofs for people to read. A transcript is rendered from the kernel's
// record, never composed beside it: each equation in it is a step that the kernel has checked, or a
// run of such steps.
package transcript

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/compose"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/render"
)

// Format is a kind of document.
type Format string

// The formats.
const (
	Text     Format = "text"
	Markdown Format = "markdown"
	LaTeX    Format = "latex"
	HTML     Format = "html"
)

// Detail is how much of a proof is shown.
type Detail string

// The levels of detail.
const (
	Outline Detail = "outline" // the linear equations, the clusters, RSP and the conclusion
	Steps   Detail = "steps"   // chains of equalities, with the laws on each
	Full    Detail = "full"    // every step of the kernel
	Fitting Detail = "fitting" // Steps, but the Outline and a note for a proof that is too long to read
)

const defaultWidth = 100

// Options says how to write a transcript. The zero value gives the Steps as Text.
type Options struct {
	Format   Format
	Detail   Detail
	ASCII    bool // write terms as they are typed; LaTeX always has the book's symbols
	Fragment bool // for LaTeX: no preamble, so that a paper can \input it
	Colour   bool // for Text
	Width    int  // in columns, for Text and Markdown; 0 for 100
}

// Prepare makes the prover keep what the transcript needs.
func (o Options) Prepare(prover *proofs.Options) {
	if prover.Keep = true; o.Detail == Full {
		prover.Shortcuts = normalform.Never
	}
}

// Writer writes one document, claim by claim.
type Writer struct {
	out      *bufio.Writer
	document compose.Document
}

// NewWriter starts a document.
func NewWriter(out io.Writer, o Options) *Writer {
	w := &Writer{out: bufio.NewWriterSize(out, 1<<16)}
	w.document = compose.Document{Outline: o.Detail == Outline, Full: o.Detail == Full, Fitting: o.Detail == Fitting, ASCII: o.ASCII && o.Format != LaTeX}
	switch width := cmp.Or(o.Width, defaultWidth); o.Format {
	case Markdown:
		w.document.Out = render.NewMarkdown(w.out, width)
	case LaTeX:
		w.document.Out = render.NewLaTeX(w.out, o.Fragment)
	case HTML:
		w.document.Out = render.NewHTML(w.out)
	default:
		w.document.Out = render.NewText(w.out, width, o.Colour)
	}
	return w
}

// Add writes a result for the Spec: its proof, its witness, or why it has neither. A proof is cut
// short, with an error, when the context ends or a write fails.
func (w *Writer) Add(ctx context.Context, spec *grammar.Spec, r *proofs.Result) error {
	if r.Verdict == proofs.Proved && r.Record == nil {
		return errors.New("the prover did not keep the proof")
	}
	meter := limit.NewMeter(ctx, 0, nil)
	err := limit.Try(func() {
		w.document.Claim(spec, r, func() {
			if _, err := w.out.Write(nil); err != nil { // the buffer keeps its first error
				limit.Abort(err)
			}
			meter.Poll()
		})
	})
	return cmp.Or(w.flush(), err)
}

// Close ends the document. It does not close the underlying writer.
func (w *Writer) Close() error {
	w.document.Close()
	return w.flush()
}

func (w *Writer) flush() error {
	if err := w.out.Flush(); err != nil {
		return fmt.Errorf("cannot write the transcript: %w", err)
	}
	return nil
}
