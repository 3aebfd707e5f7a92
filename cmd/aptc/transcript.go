package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/transcript"
)

// The widths between which text follows the terminal's.
const (
	narrowestText = 40
	widestText    = 120
)

var formatOfExtension = map[string]transcript.Format{
	".md": transcript.Markdown, ".markdown": transcript.Markdown, ".tex": transcript.LaTeX,
	".html": transcript.HTML, ".htm": transcript.HTML,
}

// transcriptFlags are the flags that ask for a transcript.
type transcriptFlags struct {
	format, detail  string
	ascii, fragment bool
	path            string
}

func (f *transcriptFlags) register(cmd *cobra.Command) {
	choiceFlag(cmd, &f.format, "format", "write a transcript of the proof in this format", "text", "markdown", "latex", "html")
	choiceFlag(cmd, &f.detail, "detail", "how much of the proof the transcript shows (default steps, or outline for a long proof)", "outline", "steps", "full")
	cmd.Flags().BoolVar(&f.ascii, "ascii", false, "write the transcript's terms as they are typed, not in the book's symbols")
	cmd.Flags().BoolVar(&f.fragment, "fragment", false, `write the transcript as LaTeX without a preamble, for \input`)
	cmd.Flags().StringVarP(&f.path, "output", "o", "", "write the transcript to `FILE`, by default in the format of its extension")
}

func (f *transcriptFlags) wanted() bool { return *f != transcriptFlags{} }

func (f *transcriptFlags) onStdout() bool { return f.wanted() && isStdout(f.path) }

func (a *app) transcriptOptions(f *transcriptFlags) transcript.Options {
	o := transcript.Options{
		Format: cmp.Or(transcript.Format(f.format), formatOfExtension[strings.ToLower(filepath.Ext(f.path))], transcript.Text),
		Detail: cmp.Or(transcript.Detail(f.detail), transcript.Fitting), ASCII: f.ascii, Fragment: f.fragment,
	}
	if f.fragment {
		o.Format = transcript.LaTeX
	}
	if o.Format == transcript.Text && isStdout(f.path) && a.terminal != nil {
		o.Colour = os.Getenv("NO_COLOR") == ""
		if width, _, err := term.GetSize(int(a.terminal.Fd())); err == nil && width > 0 {
			o.Width = min(max(width, narrowestText), widestText)
		}
	}
	return o
}

// openTranscript starts the transcript, and sets the options that it needs of the prover.
func (o *outputFiles) openTranscript(f *transcriptFlags, prover *proofs.Options) (driver.Document, error) {
	if f.fragment && f.format != "" && f.format != string(transcript.LaTeX) {
		return driver.Document{}, fmt.Errorf("--fragment writes LaTeX, so it cannot go with --format %s", f.format)
	}
	out, err := o.create(f.path)
	if err != nil {
		return driver.Document{}, err
	}
	options := o.transcriptOptions(f)
	options.Prepare(prover)
	return driver.NewTranscript(out, options), nil
}
