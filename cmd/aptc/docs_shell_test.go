package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
	"mvdan.cc/sh/v3/interp"
	"mvdan.cc/sh/v3/syntax"
)

// screen collects what the programs of a pipeline write.
type screen struct {
	sync.Mutex
	text bytes.Buffer
}

func (s *screen) Write(p []byte) (int, error) {
	s.Lock()
	defer s.Unlock()
	return s.text.Write(p)
}

func (s *screen) lines() []string { return trimLines(strings.Split(s.text.String(), "\n")) }

// pageShell is the shell of one page.
type pageShell struct {
	t      *testing.T
	runner *interp.Runner
	output screen

	mu      sync.Mutex // a pipeline runs its programs at once
	step    pageStep
	skipped bool  // part of the step is in notRun
	judged  bool  // aptc has run, so the status is its own and not the shell's
	fault   error // of a program in the step
}

func newPageShell(t *testing.T) *pageShell {
	t.Helper()
	s := &pageShell{t: t}
	var err error
	s.runner, err = interp.New(interp.StdIO(nil, &s.output, &s.output), interp.CallHandler(s.resolve), interp.ExecHandlers(s.start))
	require.NoError(t, err)
	return s
}

func (s *pageShell) perform(step pageStep) error {
	s.step, s.skipped, s.fault = step, false, nil
	s.output.text.Reset()
	switch {
	case step.exemption != "":
		s.skip(step.text, step.exemption)
		return nil
	case step.kind == strayStep:
		return errors.New(`a console block must start with "$ "`)
	case step.kind == fileStep:
		return writeShownFile(step.text)
	case step.kind == modelStep:
		if code, stdout, stderr := execute(s.t, step.text, "prove", "-"); code != statusOK {
			return fmt.Errorf("%w\n%s%s", code, stdout, stderr)
		}
		return nil
	}
	script, err := syntax.NewParser().Parse(strings.NewReader(step.text), "")
	if err != nil {
		return err
	}
	for _, statement := range script.Stmts {
		s.judged = false
		if err := s.runner.Run(s.t.Context(), statement); err != nil && !s.judged && s.fault == nil {
			s.fault = err
		}
	}
	if s.fault != nil {
		return fmt.Errorf("%w\n%s", s.fault, &s.output.text)
	}
	return nil
}

func (s *pageShell) skip(command, reason string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.skipped = true
	s.t.Logf("line %d is not run (%s): %s", s.step.line, reason, command)
}

func (s *pageShell) fail(err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.fault = err
}

// resolve gives aptc one name, and puts "exempt" in place of a command in notRun.
func (s *pageShell) resolve(_ context.Context, args []string) ([]string, error) {
	for _, alias := range [][]string{{"./aptc"}, {"go", "run", "./cmd/aptc"}} {
		if len(args) >= len(alias) && slices.Equal(args[:len(alias)], alias) {
			args = append([]string{"aptc"}, args[len(alias):]...)
		}
	}
	command := strings.Join(args, " ")
	for _, entry := range notRun {
		if regexp.MustCompile(`^(?:` + entry.command + `)$`).MatchString(command) {
			s.skip(command, entry.reason)
			return []string{"exempt"}, nil
		}
	}
	return args, nil
}

// start runs one program, and records a status that the page does not account for.
func (s *pageShell) start(external interp.ExecHandlerFunc) interp.ExecHandlerFunc {
	return func(ctx context.Context, args []string) error {
		streams := interp.HandlerCtx(ctx)
		var stdin io.Reader = strings.NewReader("")
		if streams.Stdin != nil {
			stdin = streams.Stdin
		}
		var err error
		switch {
		case args[0] == "aptc":
			return s.aptc(ctx, args[1:], stdin, streams)
		case args[0] == "exempt":
			_, err = io.Copy(io.Discard, stdin)
		case slices.Contains(textTools, args[0]):
			err = external(ctx, args)
		default:
			err = fmt.Errorf("%s is not run by this test, and has no exemption", args[0])
		}
		if err != nil {
			s.fail(err)
			return interp.ExitStatus(1)
		}
		return nil
	}
}

func (s *pageShell) aptc(ctx context.Context, args []string, stdin io.Reader, streams interp.HandlerContext) error {
	var stdout, stderr bytes.Buffer
	code := run(ctx, args, stdin, &stdout, &stderr)
	message, _, _ := strings.Cut(stderr.String(), "\n")
	s.mu.Lock()
	s.judged = true
	if code == statusInternal || code == statusBadInput && !slices.Contains(s.step.output, message) {
		s.fault = code
	}
	s.mu.Unlock()
	_, _ = stderr.WriteTo(streams.Stderr)
	_, _ = stdout.WriteTo(streams.Stdout) // head may close its pipe
	if code == statusOK {
		return nil
	}
	return interp.ExitStatus(code)
}

func writeShownFile(text string) error {
	header := fileHeader.FindStringSubmatch(text)
	name, mark := header[1], header[2]
	old, err := os.ReadFile(name)
	switch {
	case !filepath.IsLocal(name):
		return fmt.Errorf("%s is outside the page's folder", name)
	case mark == "" && err == nil:
		return fmt.Errorf(`%s exists: add ", continued" or ", replaced"`, name)
	case mark != "" && err != nil:
		return err
	case mark == "continued":
		text = string(old) + text
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
		return err
	}
	return os.WriteFile(name, []byte(text), 0o600)
}
