package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/sourcegraph/jsonrpc2"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/driver"
)

// TestMain makes the test program its own worker. That one dies at a claim named crash, and never
// answers one named hang.
func TestMain(m *testing.M) {
	if !slices.Contains(os.Args, "-worker") {
		os.Exit(m.Run())
	}
	err := Work(context.Background(), os.Stdin, os.Stdout, func(r *driver.Result) string {
		switch r.Claim.Name {
		case "crash":
			panic("a fault")
		case "hang":
			_ = os.WriteFile(r.File+".pid", fmt.Append(nil, os.Getpid()), 0o600)
			time.Sleep(time.Hour)
		}
		return strings.TrimSpace(fmt.Sprintf("%s: %s %s", r.Claim.Name, r.Verdict, r.Reason))
	})
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
}

var testWorker = []string{os.Args[0], "-worker"}

// patience ends a test that would otherwise wait for ever.
const patience = 2 * time.Minute

// editor is a client at the other end of a pipe.
type editor struct {
	*testing.T
	conn    *jsonrpc2.Conn
	folder  string
	orderly func() bool // waits for the server to end
	texts   map[string]string

	mu        sync.Mutex
	published map[string][]published
	refreshes int
}

type pipeEnds struct {
	io.Reader
	io.WriteCloser
}

// connect starts a server, for a folder whose name needs escapes in a URI.
func connect(t *testing.T, limits Limits) *editor {
	t.Helper()
	t.Parallel()
	e := &editor{T: t, folder: filepath.Join(t.TempDir(), "my 100% modèls #1"), texts: map[string]string{}, published: map[string][]published{}}
	require.NoError(t, os.Mkdir(e.folder, 0o700))
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	ended := make(chan bool, 1)
	go func() {
		ended <- Serve(context.Background(), serverIn, serverOut, Config{Worker: testWorker, Limits: limits, Log: t.Output()})
		_ = serverOut.Close()
	}()
	e.orderly = sync.OnceValue(func() bool { return <-ended })
	e.conn = jsonrpc2.NewConn(context.Background(), jsonrpc2.NewBufferedStream(pipeEnds{clientIn, clientOut}, jsonrpc2.VSCodeObjectCodec{}), e)
	t.Cleanup(func() {
		_ = e.conn.Close()
		e.orderly()
	})
	return e
}

func start(t *testing.T) *editor {
	t.Helper()
	return connect(t, Limits{}).initialized()
}

func (e *editor) initialized() *editor {
	params := initializeParams{RootURI: uriOf(e.folder)}
	params.Capabilities.Workspace.CodeLens.RefreshSupport = true
	require.NoError(e, e.conn.Call(e.Context(), "initialize", params, nil))
	return e
}

func (e *editor) Handle(_ context.Context, _ *jsonrpc2.Conn, m *jsonrpc2.Request) {
	e.mu.Lock()
	defer e.mu.Unlock()
	var p published
	if m.Method == "workspace/codeLens/refresh" {
		e.refreshes++
	} else if json.Unmarshal(*m.Params, &p) == nil {
		e.published[p.URI] = append(e.published[p.URI], p)
	}
}

func (e *editor) path(name string) string { return filepath.Join(e.folder, name) }

func (e *editor) uri(name string) string {
	if strings.Contains(name, ":") {
		return name
	}
	return uriOf(e.path(name))
}

func (e *editor) save(name, content string) {
	e.texts[e.uri(name)] = content
	require.NoError(e, os.WriteFile(e.path(name), []byte(content), 0o600))
}

func (e *editor) notify(method, params string, args ...any) {
	require.NoError(e, e.conn.Notify(e.Context(), method, json.RawMessage(fmt.Sprintf(params, args...))))
}

const cursor = "‸"

// open shows the server a text, and gives a query at the cursor in it.
func (e *editor) open(name, marked string) query {
	q := e.hold(name, marked)
	d := textDocument{URI: q.TextDocument.URI, Version: 1, Text: e.texts[q.TextDocument.URI]}
	require.NoError(e, e.conn.Notify(e.Context(), "textDocument/didOpen", change{TextDocument: d}))
	return q
}

func (e *editor) edit(name, marked string) query {
	q := e.hold(name, marked)
	content, _ := json.Marshal(e.texts[q.TextDocument.URI])
	e.notify("textDocument/didChange", `{"textDocument": {"uri": %q, "version": 2}, "contentChanges": [{"text": %s}]}`, q.TextDocument.URI, content)
	return q
}

func linesOf(content string) []string {
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(content), "\n")
}

func (e *editor) hold(name, marked string) query {
	before, after, _ := strings.Cut(marked, cursor)
	e.texts[e.uri(name)] = before + after
	lines := linesOf(before)
	return query{TextDocument: textDocument{URI: e.uri(name)}, Position: position{len(lines) - 1, len(utf16.Encode([]rune(lines[len(lines)-1])))}}
}

func ask[Result any](e *editor, method string, q query) (result Result) {
	e.Helper()
	require.NoError(e, e.conn.Call(e.Context(), method, q, &result))
	return result
}

// show gives a location as "file:line:character text", where the text is what the editor holds there.
func (e *editor) show(l location) string {
	line := utf16.Encode([]rune(linesOf(e.texts[l.URI])[l.Range.Start.Line]))
	held := string(utf16.Decode(line[l.Range.Start.Character:l.Range.End.Character]))
	return fmt.Sprintf("%s:%d:%d %s", filepath.Base(nameOf(l.URI)), l.Range.Start.Line, l.Range.Start.Character, held)
}

func (e *editor) locations(method string, q query) (shown []string) {
	for _, l := range ask[[]location](e, "textDocument/"+method, q) {
		shown = append(shown, e.show(l))
	}
	return shown
}

// await waits until the diagnostics of a file, by place, start as these do: "severity «text» message".
func (e *editor) await(name string, want ...string) []diagnostic {
	e.Helper()
	var got []string
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		e.mu.Lock()
		all := e.published[e.uri(name)]
		e.published[e.uri(name)] = nil
		e.mu.Unlock()
		if len(all) == 0 {
			continue
		}
		last := all[len(all)-1].Diagnostics
		got = nil
		for _, d := range slices.SortedStableFunc(slices.Values(last), func(a, b diagnostic) int { return a.Range.Start.compare(b.Range.Start) }) {
			_, held, _ := strings.Cut(e.show(location{e.uri(name), d.Range}), " ")
			got = append(got, fmt.Sprintf("%s «%s» %s", [...]string{1: "error", "warning", "info", "hint"}[d.Severity], held, d.Message))
		}
		if slices.EqualFunc(got, want, strings.HasPrefix) {
			return last
		}
	}
	require.Equal(e, want, got)
	return nil
}
