package lsp

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"time"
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

func (c claim) status() string {
	if c.Verdict == nil {
		return c.Name + ": working..."
	}
	return c.Verdict.Text
}

func (r request) lenses() []codeLens {
	list := []codeLens{}
	for _, c := range r.claims {
		title, _, _ := strings.Cut(c.status(), "\n")
		list = append(list, codeLens{r.file.text().token(c.At), command{Title: title}})
	}
	return list
}
