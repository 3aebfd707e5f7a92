package lsp

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/aptc-prover/aptc/internal/base/outline"
)

// gathering is how long results wait for others, since each message repeats all the earlier ones.
const gathering = 30 * time.Millisecond

type remark struct {
	at      span
	message string
}

// update records a result, and has its problems published unless the analysis is out of date by then.
func (a *analysis) update(ctx context.Context, problems []problem, record func()) {
	if ctx.Err() != nil {
		return
	}
	var more []diagnostic
	for _, p := range problems {
		more = append(more, a.diagnostic(p))
	}
	s := a.server
	s.mu.Lock()
	defer s.mu.Unlock()
	record()
	for _, d := range more {
		if key := (remark{d.Range, d.Message}); !a.said[key] { // several proofs may meet one error
			a.shown, a.said[key] = append(a.shown, d), true
		}
	}
	if a.flushing {
		return
	}
	a.flushing = true
	time.AfterFunc(gathering, func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		if a.flushing = false; ctx.Err() == nil {
			s.publish(a.file, a.shown)
		}
	})
}

// diagnostic shows a problem of another file at the import that leads there.
func (a *analysis) diagnostic(p problem) diagnostic {
	if folder, _ := filepath.Split(a.file.name); len(folder) > 1 { // a message may name other places
		p.Message = strings.ReplaceAll(p.Message, folder, "")
	}
	d := diagnostic{Severity: p.Severity, Source: "aptc", Message: p.Message}
	if p.File != "" && a.files.file(p.File) != a.file {
		other := a.files.file(p.File)
		at := other.text().token(p.At)
		d.Message = fmt.Sprintf("%s:%d: %s", filepath.Base(other.name), at.Start.Line+1, p.Message)
		d.Related, p.At = []related{{location{other.uri, at}, p.Message}}, a.files.view(a.file).importOf(other)
	}
	d.Range = a.file.text().token(p.At)
	return d
}

// publish replaces all that the editor shows for a file.
func (s *server) publish(f *file, all []diagnostic) {
	_ = s.conn.Notify(s.ctx, "textDocument/publishDiagnostics", published{f.uri, f.version, append([]diagnostic{}, all...)})
	if s.refreshesLenses {
		_, _ = s.conn.DispatchCall(s.ctx, "workspace/codeLens/refresh", nil)
	}
}

// verdicts gives by name what is known of each claim of the request's file.
func (r request) verdicts() map[string]string {
	texts := map[string]string{}
	for _, s := range r.view().Symbols {
		if s.Role == outline.Claim && r.faulty {
			texts[s.Text] = s.Text + ": not tried, since the model has an error"
		} else if s.Role == outline.Claim {
			texts[s.Text] = s.Text + ": working..."
		}
	}
	for _, c := range r.claims {
		if c.Verdict != nil {
			texts[c.Name] = c.Verdict.Text
		}
	}
	return texts
}

// lenses gives one for each claim, even without a verdict, so that the lines do not jump as one types.
func (r request) lenses() []codeLens {
	v, verdicts, list := r.view(), r.verdicts(), []codeLens{}
	for _, s := range v.Symbols {
		if s.Role == outline.Claim {
			title, _, _ := strings.Cut(verdicts[s.Text], "\n")
			list = append(list, codeLens{v.location(s.Place).Range, command{Title: title}})
		}
	}
	return list
}
