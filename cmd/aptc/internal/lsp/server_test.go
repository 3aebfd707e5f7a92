package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"log"
	"net"
	"testing"

	"github.com/sourcegraph/jsonrpc2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func (e *editor) refusal(method, params string) int64 {
	e.Helper()
	refusal, ok := errors.AsType[*jsonrpc2.Error](e.conn.Call(e.Context(), method, json.RawMessage(params), nil))
	require.True(e, ok)
	return refusal.Code
}

func TestASessionHasItsOrder(t *testing.T) {
	e := connect(t, Limits{})
	e.open("early.aptc", "act a;")
	assert.EqualValues(t, codeNotInitialized, e.refusal("textDocument/hover", "{}"))
	e.initialized()
	assert.EqualValues(t, jsonrpc2.CodeInvalidRequest, e.refusal("initialize", "{}"))
	assert.EqualValues(t, jsonrpc2.CodeMethodNotFound, e.refusal("textDocument/moniker", "{}"))
	assert.EqualValues(t, jsonrpc2.CodeInvalidParams, e.refusal("textDocument/hover", `{"position": "here"}`))
	assert.EqualValues(t, jsonrpc2.CodeInvalidParams, e.refusal("textDocument/hover", `{"textDocument": {"uri": "`+e.uri("early.aptc")+`"}}`))
	e.notify("$/unheardOf", "{}")
	e.notify("textDocument/didOpen", "[1]")
	require.NoError(t, e.conn.Call(t.Context(), "shutdown", nil, nil))
	assert.EqualValues(t, jsonrpc2.CodeInvalidRequest, e.refusal("textDocument/hover", "{}"))
	e.notify("exit", "null")
	assert.True(t, e.orderly())
}

func TestAnExitWithoutAShutdownIsNotOrderly(t *testing.T) {
	e := start(t)
	e.notify("exit", "null")
	assert.False(t, e.orderly())
}

func TestAPositionOutsideTheTextIsItsNearestEnd(t *testing.T) {
	e := start(t)
	q := e.open("m.aptc", "act a;\nproc P = a")
	for _, q.Position = range []position{{1, 99}, {99, 0}, {1 << 31, 1 << 31}} {
		assert.Equal(t, []string{"m.aptc:0:4 a"}, e.locations("definition", q))
	}
	for _, q.Position = range []position{{-1, -1}, {0, 99}} {
		assert.Empty(t, e.locations("definition", q))
	}
}

// stalling answers each request with a function that the test gives.
type stalling struct {
	*server
	find func(request) int
}

func (s stalling) Handle(ctx context.Context, conn *jsonrpc2.Conn, m *jsonrpc2.Request) {
	if m.Notif {
		s.server.Handle(ctx, conn, m)
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ctx, s.conn = ctx, conn
	_ = answer(s.server, m, s.find)
}

func TestARequestThatIsCancelledOrPanicsGetsAnError(t *testing.T) {
	near, far := net.Pipe()
	s := &server{log: log.New(io.Discard, "", 0), answering: make(turns, 2), phase: serving, files: newSnapshot("", nil), requests: map[jsonrpc2.ID]func(){}}
	served := jsonrpc2.NewConn(t.Context(), jsonrpc2.NewPlainObjectStream(far), stalling{s, func(r request) int {
		if r.Query == "panic" {
			panic("a fault")
		}
		<-t.Context().Done()
		return 0
	}})
	defer func() { _ = served.Close() }()
	e := &editor{T: t, conn: jsonrpc2.NewConn(t.Context(), jsonrpc2.NewPlainObjectStream(near), nil)}
	call, err := e.conn.DispatchCall(t.Context(), "workspace/symbol", query{}, jsonrpc2.PickID(jsonrpc2.ID{Str: "slow", IsString: true}))
	require.NoError(t, err)
	assert.EqualValues(t, jsonrpc2.CodeInternalError, e.refusal("workspace/symbol", `{"query": "panic"}`))
	e.notify("$/cancelRequest", `{"id": "slow"}`)
	assert.Equal(t, &jsonrpc2.Error{Code: codeCancelled, Message: "cancelled"}, call.Wait(t.Context(), nil))
}
