package lsp

import (
	"os"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestErrorsComeAndGoAsOneTypes(t *testing.T) {
	e := start(t)
	e.open("m.aptc", "act send, recv;\nproc P = send . rcv . P\nproc Q = ;")
	e.await("m.aptc", "error «» missing ';'", "error «;» expected a process")
	e.edit("m.aptc", "act send, recv;\nproc P = send . rcv . P;")
	e.await("m.aptc", "error «rcv» rcv is not declared as an action or a process; did you mean recv?")
	e.edit("m.aptc", "act send, recv;\nmailbox send <= recv;")
	e.await("m.aptc", "warning «send» no run reaches the mailbox")
	e.notify("textDocument/didClose", `{"textDocument": {"uri": %q}}`, e.uri("m.aptc"))
	e.await("m.aptc")
}

func TestAPlaceIsThatOfTheTextAsTheEditorHoldsIt(t *testing.T) {
	e := start(t)
	e.open("m.aptc", "\ufeffact e\u0301, ﬁn; // 😀\r\nact\u00a0𝑥;\u2028act\u200b b;\rproc P = é . fin . 𝑥 . w\u200dro\u0308ng″ . 𝑦;")
	e.await("m.aptc", "error «w\u200dro\u0308ng″» wröng'' is not declared", "error «𝑦» y is not declared")
}

func TestEachClaimGetsItsVerdict(t *testing.T) {
	e := start(t)
	q := e.open("m.aptc", `act a, b;
		prove go‸od: a . tau = a;
		prove bad: a = b;
		refute apart: a = b;
		derive slip: a + delta == [A7] a;
		proc Count(n: 0..1) = a . Count(n + 1);
		prove late: Count(0) = a;`)
	e.await("m.aptc", "hint «good» good: proved", "error «bad» bad: refuted", "hint «apart» apart: refuted",
		"error «slip» slip: unknown", "error «=» this step is true, but", "error «n» the value 2 is outside", "error «late» late: not settled")
	assert.Contains(t, ask[hover](e, "textDocument/hover", q).Contents.Value, "good: proved")
	lenses := ask[[]codeLens](e, "textDocument/codeLens", q)
	require.Len(t, lenses, 5)
	assert.Equal(t, codeLens{span{position{2, 8}, position{2, 11}}, command{Title: "bad: refuted"}}, lenses[1])
	e.mu.Lock()
	assert.Positive(t, e.refreshes)
	e.mu.Unlock()

	e.edit("m.aptc", "act a; derive d: a + a == [A33] a;")
	e.await("m.aptc", "error «A33» there is no law or earlier claim A33")
	assert.Equal(t, "d: not tried, since the model has an error", ask[[]codeLens](e, "textDocument/codeLens", q)[0].Command.Title)
}

// endless has more states than any limit allows, and nothing shows that.
const endless = "act a; proc P(n: 0..1000000000) = a . P((n * n + 7 * n + 1) mod 1000000000) + a . P((n + 1) mod 1000000000); proc Q = a . Q + a . a . Q;\n"

func TestAGlancePutsOffEachHardClaim(t *testing.T) {
	s := &server{Config: Config{Worker: testWorker}, busy: [stages]turns{glancing: make(turns, 1)}}
	f := newFile(textDocument{URI: "untitled:m", Text: endless + "prove one: P(0) == Q; prove two: P(1) == Q;"})
	a, claims := &analysis{server: s, files: newSnapshot("", nil), file: f}, []*claim{{Name: "one"}, {Name: "two"}}
	left := a.settle(t.Context(), glancing, Limits{Timeout: time.Millisecond}, claims)
	assert.Equal(t, []*claim{{Name: "one"}, {Name: "two"}}, left)
}

func TestAClaimThatNeedsTooMuchTimeIsUnknown(t *testing.T) {
	e := connect(t, Limits{Timeout: glance + time.Millisecond}).initialized()
	e.open("m.aptc", endless+"prove hard: P(0) == Q;")
	e.await("m.aptc", "info «hard» hard: unknown the time limit was reached")
}

func TestAClaimThatNeedsTooMuchMemoryIsUnknown(t *testing.T) {
	e := connect(t, Limits{MaxMemory: 40 << 20}).initialized()
	e.open("m.aptc", endless+"prove easy: a = a; prove hard: P(0) == Q;")
	e.await("m.aptc", "hint «easy» easy: proved", "info «hard» hard: unknown more than 40 MiB of memory")
}

func TestACrashOfTheProverCostsOneVerdict(t *testing.T) {
	e := start(t)
	e.open("m.aptc", "act a; prove first: a = a; prove crash: a = a; prove last: a = a;")
	e.await("m.aptc", "hint «first»", "warning «crash» crash: not settled: the prover stopped: panic: a fault", "hint «last»")
}

// hungWorker waits for the process that is stuck at the claim named hang.
func (e *editor) hungWorker(name string) *os.Process {
	var pid int
	require.Eventually(e, func() bool {
		data, _ := os.ReadFile(e.path(name) + ".pid")
		pid, _ = strconv.Atoi(string(data))
		return pid != 0
	}, patience, 5*time.Millisecond)
	worker, err := os.FindProcess(pid)
	require.NoError(e, err)
	return worker
}

func TestAChangeEndsTheProofAndTakesBackTheVerdicts(t *testing.T) {
	e := start(t)
	e.open("m.aptc", "act a, b; prove c: a = a; prove hang: a = a;")
	e.await("m.aptc", "hint «c» c: proved")
	worker := e.hungWorker("m.aptc")
	q := e.edit("m.aptc", "act a, b; prove c: a = b;")
	for _, lens := range ask[[]codeLens](e, "textDocument/codeLens", q) {
		assert.NotEqual(t, "c: proved", lens.Command.Title)
	}
	e.mu.Lock()
	assert.Equal(t, published{e.uri("m.aptc"), 2, []diagnostic{}}, e.published[e.uri("m.aptc")][0])
	e.mu.Unlock()
	e.await("m.aptc", "error «c» c: refuted")
	assert.Error(t, worker.Signal(syscall.Signal(0)))
}

func TestNoWorkerOutlivesTheServer(t *testing.T) {
	e := start(t)
	e.open("m.aptc", "act a; prove hang: a = a;")
	worker := e.hungWorker("m.aptc")
	require.NoError(t, e.conn.Close())
	assert.False(t, e.orderly())
	assert.Error(t, worker.Signal(syscall.Signal(0)))
}

func TestAnImporterFollowsUnsavedChanges(t *testing.T) {
	e := start(t)
	e.save("base.aptc", "act a, b;\nproc P = a;")
	e.save("middle.aptc", `import "base.aptc";`)
	e.open("top.aptc", `import "middle.aptc"; prove c: P = a;`)
	e.await("top.aptc", "hint «c» c: proved")
	e.open("base.aptc", "act a, b;\nproc P = b;")
	e.await("top.aptc", "error «c» c: refuted")
	e.edit("base.aptc", "act a, b;\nproc P = oops;")
	shown := e.await("top.aptc", `error «"middle.aptc"» base.aptc:2: oops is not declared`)
	assert.Equal(t, "base.aptc:1:9 oops", e.show(shown[0].Related[0].Location))
	e.notify("textDocument/didClose", `{"textDocument": {"uri": %q}}`, e.uri("base.aptc"))
	e.await("top.aptc", "hint «c» c: proved")

	e.save("base.aptc", "act a, b; proc P = b;")
	e.notify("workspace/didChangeWatchedFiles", `{"changes": [{"uri": %q, "type": 2}]}`, e.uri("base.aptc"))
	e.await("top.aptc", "error «c» c: refuted")
	e.save("base.aptc", "act a, b; proc P = a;")
	e.notify("textDocument/didSave", `{"textDocument": {"uri": %q}}`, e.uri("top.aptc"))
	e.await("top.aptc", "hint «c» c: proved")
}

func TestAnImportIsFoundBehindALinkAndBeforeItIsSaved(t *testing.T) {
	e := start(t)
	e.save("real.aptc", "act a;")
	if err := os.Symlink("real.aptc", e.path("link.aptc")); err != nil {
		t.Skip("there are no symbolic links here")
	}
	e.open("top.aptc", `import "link.aptc"; import "real.aptc"; import "new.aptc"; prove c: P = b;`)
	e.await("top.aptc", `error «"new.aptc"» cannot import`)
	e.open("new.aptc", "proc P = b;")
	e.open("real.aptc", "act b;")
	e.await("top.aptc", "hint «c» c: proved")
	e.edit("real.aptc", `import "top.aptc";`)
	e.edit("top.aptc", `import "real.aptc";`)
	e.await("real.aptc", `error «"top.aptc"» top.aptc:1: the imports form a cycle: real.aptc -> top.aptc -> real.aptc`)
}

func TestAnErrorInATransitionSystemShowsAtItsImport(t *testing.T) {
	e := start(t)
	e.save("s.aut", "des (0, 1, 2)\n(0, \"b\", 1)\n")
	q := e.open("m.aptc", `act a; import "s.aut" as Sys; prove c: S‸ys = a;`)
	e.await("m.aptc", `error «"s.aut"» s.aut:2: b is not declared`)
	assert.Equal(t, []string{"m.aptc:0:25 Sys"}, e.locations("definition", q))
}

func TestAURIStaysAsTheEditorSpellsIt(t *testing.T) {
	e := start(t)
	e.save("base.aptc", "act a;")
	odd := strings.Replace(e.uri("m.aptc"), "m.aptc", "%6D.aptc", 1)
	e.open(odd, `import "base.aptc"; prove c: a = a;`)
	e.await(odd, "hint «c» c: proved")
	e.open("untitled:Untitled-1", "act a; prove c: a = a;")
	e.await("untitled:Untitled-1", "hint «c» c: proved")
	e.edit("untitled:Untitled-1", `import "base.aptc";`)
	e.await("untitled:Untitled-1", `error «"base.aptc"» imports are not allowed here`)
}
