package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"sync"
	"time"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs"
)

// Limits bounds the work on one claim. A field that is zero is as in driver.Runner, or means no timeout.
type Limits struct {
	Timeout   time.Duration
	MaxStates int
	MaxMemory uint64
}

// loadTimeout bounds the reading and checking of a model.
const loadTimeout = 30 * time.Second

// job is what a worker reads. Without Claims it writes a checked, and else a verdict for each in turn.
type job struct {
	Name, Content string
	Overlay       overlay
	Limits        Limits
	Claims        []string
}

// checked is what loading a model has shown.
type checked struct {
	Reads    []string // the real path of each import, even of a missing one
	Problems []problem
	Claims   []claim // none after an error
}

type problem struct {
	File     string // "" for the model as a whole
	At       spot
	Severity severity
	Message  string
}

type claim struct {
	Name    string
	At      spot
	Verdict *verdict // nil until it is settled
}

type verdict struct {
	Text     string
	Severity severity
	Problems []problem // the wrong steps of a derivation, or an error that the proof has met
	TimedOut bool
}

// Work does one job of a server, and words each result with describe. It stops when its input ends,
// so it does not outlive the server.
func Work(ctx context.Context, in io.Reader, out io.Writer, describe func(*driver.Result) string) error {
	var j job
	if err := json.NewDecoder(in).Decode(&j); err != nil {
		return fmt.Errorf("cannot read the job: %w", err)
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	go func() {
		_, _ = io.Copy(io.Discard, in)
		stop()
	}()
	runner, results := &driver.Runner{MaxStates: j.Limits.MaxStates, MaxMemory: j.Limits.MaxMemory}, json.NewEncoder(out)
	defer runner.TuneCollector()()
	spec, reads, err := j.load(ctx, runner)
	if j.Claims == nil {
		return results.Encode(j.check(spec, reads, err))
	} else if err != nil {
		return err
	}
	for _, name := range j.Claims {
		task, err := driver.Named(j.Name, spec, name)
		if err != nil {
			return err
		}
		v, settled := j.prove(ctx, runner, task, describe)
		if err := results.Encode(v); err != nil || !settled {
			return err // a proof that a limit has ended may still be running, and ends only with the process
		}
	}
	return nil
}

func (j job) load(ctx context.Context, runner *driver.Runner) (*grammar.Spec, []string, error) {
	ctx, cancel := context.WithTimeout(ctx, max(loadTimeout, j.Limits.Timeout))
	defer cancel()
	var mu sync.Mutex // a load that is cut short goes on
	var reads []string
	spec, err := runner.Load(ctx, j.Name, driver.Text([]byte(j.Content)), j.Overlay.options(j.Name, func(path string) {
		mu.Lock()
		defer mu.Unlock()
		reads = append(reads, path)
	}))
	mu.Lock()
	defer mu.Unlock()
	return spec, reads, err
}

var warning = lazy.Regexp(`(?s)^(.*?):(\d+):(\d+): warning: (.*)`)

func (j job) check(spec *grammar.Spec, reads []string, err error) checked {
	if err != nil {
		return checked{Reads: reads, Problems: problemsOf(err)}
	}
	tasks := driver.Tasks(j.Name, spec)
	c := checked{Reads: reads, Problems: problemsOf(driver.CheckCitations(tasks))}
	if c.Problems == nil {
		for _, task := range tasks {
			c.Claims = append(c.Claims, claim{Name: task.Claim.Name, At: spotOf(task.Claim.Place)})
		}
	}
	for _, text := range spec.Warnings() {
		p := problem{Severity: severityWarning, Message: text}
		if parts := warning().FindStringSubmatch(text); parts != nil {
			p.File, p.Message = parts[1], parts[4]
			p.At.Line, _ = strconv.Atoi(parts[2])
			p.At.Column, _ = strconv.Atoi(parts[3])
		}
		c.Problems = append(c.Problems, p)
	}
	return c
}

func problemsOf(err error) (all []problem) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			all = append(all, problemsOf(each)...)
		}
	} else if placed, ok := errors.AsType[*source.Error](err); ok && placed.Place.File != nil {
		all = []problem{{placed.Place.File.Name, spotOf(placed.Place), severityError, placed.Err.Error()}}
	} else if err != nil {
		all = []problem{{Severity: severityError, Message: err.Error()}}
	}
	return all
}

func (j job) prove(ctx context.Context, runner *driver.Runner, task driver.Task, describe func(*driver.Result) string) (v verdict, settled bool) {
	if j.Limits.Timeout > 0 {
		var cancel func()
		ctx, cancel = context.WithTimeout(ctx, j.Limits.Timeout)
		defer cancel()
	}
	result, err := runner.Prove(ctx, task, proofs.Options{})
	if err != nil {
		problems := problemsOf(err)
		return verdict{Text: task.Claim.Name + ": not settled: " + problems[0].Message, Severity: severityError, Problems: problems}, true
	}
	v = verdict{Text: describe(result), Severity: severityHint, Problems: problemsOf(errors.Join(result.Faults...))}
	if settled = result.Verdict != proofs.Unknown; !settled {
		v.Severity, v.TimedOut = severityInformation, ctx.Err() != nil
	}
	if result.Wrong() {
		v.Severity = severityError
	}
	return v, settled
}
