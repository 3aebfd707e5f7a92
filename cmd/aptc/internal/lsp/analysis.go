package lsp

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const (
	// pause is how long a text must stay as it is before it is checked.
	pause = 150 * time.Millisecond
	// glance is the time for each claim at first, so that none that is easy waits for one that is hard.
	glance = 500 * time.Millisecond
)

// The stages of an analysis. The server runs one worker at a time in each.
const (
	checking = iota
	glancing
	proving
	stages
)

// analysis checks one version of a model, and settles its claims.
type analysis struct {
	server *server
	files  *snapshot
	file   *file
	cancel func()

	// The server's mutex guards the rest.
	checked  *checked     // nil until the model has been loaded
	shown    []diagnostic // for all of that so far
	said     map[remark]bool
	flushing bool // they will be published shortly
}

// reads reports whether the model may depend on the file at a real path.
func (a *analysis) reads(path string) bool {
	return a.checked == nil || slices.Contains(a.checked.Reads, path)
}

func (a *analysis) run(ctx context.Context) {
	select {
	case <-ctx.Done():
		return
	case <-time.After(pause):
	}
	var c checked
	limits := a.server.Limits
	if err := work(ctx, a, checking, limits, nil, func(result checked) { c = result }); err != nil {
		c.Problems = problemsOf(err)
	}
	a.update(ctx, c.Problems, func() { a.checked = &c })
	open := make([]*claim, len(c.Claims))
	for i := range open {
		open[i] = &c.Claims[i]
	}
	if brief := limits; limits.Timeout == 0 || limits.Timeout > glance {
		brief.Timeout = glance
		open = a.settle(ctx, glancing, brief, open)
	}
	a.settle(ctx, proving, limits, open)
}

// settle gives each claim its verdict, but returns those for which a glance is too short.
func (a *analysis) settle(ctx context.Context, stage int, limits Limits, claims []*claim) (left []*claim) {
	take := func(v verdict) {
		c := claims[0]
		if claims = claims[1:]; v.TimedOut && stage == glancing {
			left = append(left, c)
			return
		}
		a.update(ctx, append(v.Problems, problem{a.file.name, c.At, v.Severity, v.Text}), func() { c.Verdict = &v })
	}
	for len(claims) > 0 && ctx.Err() == nil {
		var names []string
		for _, c := range claims {
			names = append(names, c.Name)
		}
		if err := work(ctx, a, stage, limits, names, take); err != nil && len(claims) > 0 {
			take(verdict{Text: fmt.Sprintf("%s: not settled: %v", claims[0].Name, err), Severity: severityWarning})
		}
	}
	return left
}

// work has a process of its own do a job, and takes one or more results, or else gives an error.
// The end of the context kills the process.
func work[Result checked | verdict](ctx context.Context, a *analysis, stage int, limits Limits, claims []string, take func(Result)) error {
	if !a.server.busy[stage].take(ctx) {
		return ctx.Err()
	}
	defer a.server.busy[stage].release()
	var complaint bytes.Buffer
	cmd := exec.CommandContext(ctx, a.server.Worker[0], a.server.Worker[1:]...)
	cmd.Stderr = &complaint
	in, inErr := cmd.StdinPipe()
	out, outErr := cmd.StdoutPipe()
	if err := cmp.Or(inErr, outErr, cmd.Start()); err != nil {
		return fmt.Errorf("cannot start the prover: %w", err)
	}
	_ = json.NewEncoder(in).Encode(job{a.file.name, a.file.content, a.files.overlay, limits, claims}) // Wait tells why it failed
	taken := 0
	for results := json.NewDecoder(out); taken < max(len(claims), 1); taken++ {
		var result Result
		if results.Decode(&result) != nil {
			break
		}
		take(result)
	}
	if err := cmd.Wait(); err != nil || taken == 0 {
		reason, _, _ := strings.Cut(complaint.String(), "\n")
		return fmt.Errorf("the prover stopped: %s", cmp.Or(reason, cmd.ProcessState.String()))
	}
	return nil
}
