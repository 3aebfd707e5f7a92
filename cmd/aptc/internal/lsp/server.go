// Package lsp is aptc's language server.
//
// It knows no syntax and no scoping of its own. A request is answered from the front end's outline
// of a snapshot of the files. Errors and verdicts come from package driver, in worker processes: so
// a change ends stale work at once, its memory goes back to the system, and no proof can bring the
// server down.
package lsp

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"runtime/debug"
	"slices"
	"sync"

	"github.com/sourcegraph/jsonrpc2"
)

// Config says how a server does its work.
type Config struct {
	Version string
	Worker  []string // a command that calls Work
	Limits  Limits
	Log     io.Writer
}

type phase uint8

const (
	starting phase = iota
	serving
	shutDown
)

type server struct {
	Config
	log       *log.Logger
	busy      [stages]turns
	answering turns          // an outline cannot be stopped, so requests that are cancelled must not pile up
	running   sync.WaitGroup // the analyses

	mu              sync.Mutex
	ctx             context.Context // of the connection
	conn            *jsonrpc2.Conn
	phase           phase
	refreshesLenses bool
	files           *snapshot
	analyses        map[string]*analysis // by URI
	requests        map[jsonrpc2.ID]func()
}

// turns lets as many goroutines work at a time as it has room for.
type turns chan struct{}

// take waits for a turn, unless the context ends first.
func (t turns) take(ctx context.Context) bool {
	select {
	case <-ctx.Done():
		return false
	case t <- struct{}{}:
		return true
	}
}

func (t turns) release() { <-t }

// streams leaves the closing of both to the caller of Serve.
type streams struct {
	io.Reader
	io.Writer
}

func (streams) Close() error { return nil }

// Serve talks to one editor until that says "exit", the input ends or the context does. It reports
// whether the editor asked for a shutdown first. No worker is left by then.
func Serve(ctx context.Context, in io.Reader, out io.Writer, config Config) (orderly bool) {
	s := &server{Config: config, log: log.New(config.Log, "aptc: ", 0), analyses: map[string]*analysis{}, requests: map[jsonrpc2.ID]func(){}}
	for stage := range s.busy {
		s.busy[stage] = make(turns, 1)
	}
	s.answering = make(turns, 2)
	s.mu.Lock()
	s.conn = jsonrpc2.NewConn(ctx, jsonrpc2.NewBufferedStream(streams{in, out}, codec{log: s.log}), s, jsonrpc2.SetLogger(s.log))
	s.mu.Unlock()
	<-s.conn.DisconnectNotify()
	s.mu.Lock()
	orderly = s.phase == shutDown
	s.shutDown()
	s.mu.Unlock()
	s.running.Wait()
	return orderly
}

// codec reports a message that cannot be read, and then ends the input. The library would report it
// only after the disconnection, when the program may have ended.
type codec struct {
	jsonrpc2.VSCodeObjectCodec
	log *log.Logger
}

func (c codec) ReadObject(stream *bufio.Reader, v any) error {
	err := c.VSCodeObjectCodec.ReadObject(stream, v)
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		c.log.Printf("protocol error: %v", err)
		return io.EOF
	}
	return err
}

func (s *server) shutDown() {
	s.phase = shutDown
	for _, a := range s.analyses {
		a.cancel()
	}
}

// Handle takes the messages in their order. Only the answers to queries are worked out later.
func (s *server) Handle(ctx context.Context, conn *jsonrpc2.Conn, m *jsonrpc2.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ctx = ctx
	var err error
	switch {
	case m.Method == "exit":
		_ = conn.Close()
	case m.Notif && s.phase == serving:
		err = s.notice(m)
	case m.Notif:
	case s.phase == starting && m.Method == "initialize":
		err = s.initialize(m)
	case s.phase == starting:
		err = &jsonrpc2.Error{Code: codeNotInitialized, Message: "the first request must be initialize"}
	case s.phase == shutDown, m.Method == "initialize":
		err = &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: "it is too late for " + m.Method}
	case m.Method == "shutdown":
		s.shutDown()
		err = conn.Reply(ctx, m.ID, nil)
	default:
		err = s.ask(m)
	}
	if refusal, ok := errors.AsType[*jsonrpc2.Error](err); ok && !m.Notif {
		_ = conn.ReplyWithError(ctx, m.ID, refusal)
	} else if err != nil {
		s.log.Printf("%s: %v", m.Method, err)
	}
}

func paramsOf[Params any](m *jsonrpc2.Request) (params Params, err error) {
	if m.Params == nil {
		return params, nil
	}
	if err := json.Unmarshal(*m.Params, &params); err != nil {
		return params, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: err.Error()}
	}
	return params, nil
}

func (s *server) initialize(m *jsonrpc2.Request) error {
	params, err := paramsOf[initializeParams](m)
	if err != nil {
		return err
	}
	s.phase, s.refreshesLenses = serving, params.Capabilities.Workspace.CodeLens.RefreshSupport
	s.files = newSnapshot(nameOf(params.RootURI), map[string]*file{})
	return s.conn.Reply(s.ctx, m.ID, struct {
		Capabilities json.RawMessage   `json:"capabilities"`
		ServerInfo   map[string]string `json:"serverInfo"`
	}{json.RawMessage(capabilities), map[string]string{"name": "aptc", "version": s.Version}})
}

func (s *server) notice(m *jsonrpc2.Request) error {
	if m.Method == "$/cancelRequest" {
		params, err := paramsOf[struct{ ID jsonrpc2.ID }](m)
		if cancel := s.requests[params.ID]; err == nil && cancel != nil {
			cancel()
		}
		return err
	}
	c, err := paramsOf[change](m)
	if err != nil {
		return err
	}
	switch d := c.TextDocument; m.Method {
	case "textDocument/didOpen":
		s.replace(d.URI, newFile(d))
	case "textDocument/didChange":
		for _, edit := range c.ContentChanges {
			if d.Text = edit.Text; edit.Range != nil {
				return errors.New("a change must hold the whole text")
			}
			s.replace(d.URI, newFile(d))
		}
	case "textDocument/didClose":
		s.replace(d.URI, nil)
	case "textDocument/didSave":
		// Not every editor tells of changes on the disk, so read the imports again.
		s.files = newSnapshot(s.files.folder, s.files.open)
		if a := s.analyses[d.URI]; a != nil && a.checked != nil && a.checked.Reads != nil {
			s.analyse(d.URI)
		}
	case "workspace/didChangeWatchedFiles":
		for _, changed := range c.Changes {
			if _, hidden := s.files.overlay[realPath(nameOf(changed.URI))]; !hidden {
				s.replace(changed.URI, nil)
			}
		}
	}
	return nil
}

// replace takes a new text from the editor or, for nil, from the disk. All that depends on it starts anew.
func (s *server) replace(uri string, f *file) {
	s.files = s.files.with(uri, f)
	path := realPath(nameOf(uri))
	for other, a := range s.analyses {
		if other != uri && a.reads(path) {
			s.analyse(other)
		}
	}
	s.analyse(uri)
}

// analyse ends the analysis of a file, and starts another if the file is open.
func (s *server) analyse(uri string) {
	f := s.files.open[uri]
	if old := s.analyses[uri]; old != nil {
		old.cancel()
		if delete(s.analyses, uri); f == nil || old.checked != nil && old.checked.Claims != nil {
			s.publish(cmp.Or(f, old.file), nil) // a verdict must not outlast its text
		}
	}
	if f == nil {
		return
	}
	ctx, cancel := context.WithCancel(s.ctx)
	a := &analysis{server: s, files: s.files, file: f, cancel: cancel, said: map[remark]bool{}}
	s.analyses[uri] = a
	s.running.Go(func() { _ = s.safely(func() { a.run(ctx) }) })
}

// safely logs a panic, and gives it as an error.
func (s *server) safely(f func()) (fault *jsonrpc2.Error) {
	defer func() {
		if r := recover(); r != nil {
			fault = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: fmt.Sprint("internal error: ", r)}
			s.log.Printf("%s\n%s", fault.Message, debug.Stack())
		}
	}()
	f()
	return nil
}

// ask starts on the answer to a query.
func (s *server) ask(m *jsonrpc2.Request) error {
	switch m.Method {
	case "textDocument/definition":
		return answer(s, m, request.definition)
	case "textDocument/references":
		return answer(s, m, request.references)
	case "textDocument/documentHighlight":
		return answer(s, m, request.highlights)
	case "textDocument/hover":
		return answer(s, m, request.hover)
	case "textDocument/completion":
		return answer(s, m, request.completion)
	case "textDocument/documentSymbol":
		return answer(s, m, request.symbols)
	case "textDocument/codeLens":
		return answer(s, m, request.lenses)
	case "workspace/symbol":
		return answer(s, m, request.workspaceSymbols)
	default:
		return &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: "aptc does not offer " + m.Method}
	}
}

// answer replies once: with the result for the files as they are now, or as soon as the request is cancelled.
func answer[Result any](s *server, m *jsonrpc2.Request, find func(request) Result) error {
	q, err := paramsOf[query](m)
	if err != nil {
		return err
	}
	r := request{query: q, files: s.files, file: s.files.open[q.TextDocument.URI]}
	if r.file == nil && m.Method != "workspace/symbol" {
		return &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: "this document is not open: " + q.TextDocument.URI}
	}
	if a := s.analyses[q.TextDocument.URI]; a != nil && a.checked != nil {
		r.claims, r.faulty = slices.Clone(a.checked.Claims), a.checked.Claims == nil
	}
	r.ctx, s.requests[m.ID] = context.WithCancel(s.ctx)
	inTime := context.AfterFunc(r.ctx, func() {
		_ = s.conn.ReplyWithError(r.ctx, m.ID, &jsonrpc2.Error{Code: codeCancelled, Message: "cancelled"})
	})
	go func() {
		var result Result
		var fault *jsonrpc2.Error
		if s.answering.take(r.ctx) {
			fault = s.safely(func() { result = find(r) })
			s.answering.release()
		}
		s.mu.Lock()
		defer s.mu.Unlock()
		switch {
		case !inTime():
		case fault != nil:
			_ = s.conn.ReplyWithError(r.ctx, m.ID, fault)
		default:
			_ = s.conn.Reply(r.ctx, m.ID, result)
		}
		if cancel := s.requests[m.ID]; cancel != nil {
			cancel()
			delete(s.requests, m.ID)
		}
	}()
	return nil
}
