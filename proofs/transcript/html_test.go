package transcript_test

import (
	"context"
	"flag"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/testing/chromium"
	"github.com/aptc-prover/aptc/proofs/transcript"
)

var picture = flag.Bool("picture", false, "write docs/guide/transcript.png")

// browser shows pages that a server on the loopback interface hands it.
type browser struct {
	t        *testing.T
	tab      context.Context
	url      string
	page     atomic.Pointer[string]
	requests atomic.Int32
}

func newBrowser(t *testing.T) *browser {
	t.Helper()
	b := &browser{t: t, tab: chromium.Start(t, 2*time.Minute)}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		b.requests.Add(1)
		_, _ = w.Write([]byte(*b.page.Load()))
	}))
	t.Cleanup(server.Close)
	b.url = server.URL
	return b
}

func (b *browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	require.NoError(b.t, chromedp.Do(b.tab, actions...))
}

func (b *browser) open(page string, width, height int64) {
	b.t.Helper()
	b.page.Store(&page)
	b.requests.Store(0)
	b.do(chromedp.EmulateViewport(width, height), chromedp.Navigate(b.url))
}

// ask evaluates an expression, in which all(selector) lists the elements that can be seen.
func ask[T any](b *browser, expression string) T {
	b.t.Helper()
	const all = `s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility())`
	answer, err := chromedp.Run(b.tab, chromedp.Evaluate[T]("(all => "+expression+")("+all+")"))
	require.NoError(b.t, err)
	return answer
}

func (b *browser) texts(selector string) []string {
	b.t.Helper()
	return ask[[]string](b, `all("`+selector+`").map(e => e.textContent.replaceAll("\u00a0", " "))`)
}

func TestPageInABrowser(t *testing.T) {
	b := newBrowser(t)
	html := transcript.Options{Format: transcript.HTML}

	t.Log("a line is worked by the keyboard alone")
	b.open(write(t, "m", "act a, b, c, d; prove p: d + (a + b) . tau . c = d + a . c + b . c;", html), 1000, 700)
	lit := func() []string {
		return ask[[]string](b, `all(".next").filter(e => !e.matches(".made") && getComputedStyle(e).backgroundColor != "rgba(0, 0, 0, 0)")
			.map(e => e.textContent.replaceAll("\u00a0", " "))`)
	}
	assert.Empty(t, lit())
	b.do(chromedp.KeyEvent(kb.Tab))
	assert.Equal(t, []string{"A4"}, b.texts(":focus"))
	assert.Equal(t, []string{"(a + b) · τ · c"}, lit())
	assert.Equal(t, "a · τ · c + b · τ · c", strings.Join(b.texts(".line:focus-within .made"), ""))
	assert.Empty(t, b.texts("[popover]"))
	b.do(chromedp.KeyEvent(kb.Enter))
	assert.Equal(t, []string{"A4 (x + y) · z == x · z + y · z Table 1"}, b.texts("[popover]"))
	b.do(chromedp.KeyEvent(kb.Escape))
	assert.Empty(t, b.texts("[popover]"))
	assert.Empty(t, b.texts(".parts"))
	b.do(chromedp.KeyEvent(kb.Tab), chromedp.KeyEvent(kb.Enter))
	assert.Equal(t, []string{"with x := a, y := b, z := τ · c"}, b.texts(".parts .note"))

	t.Log("the protocol has its clusters and its counterexample drawn, and loads nothing else")
	b.open(write(t, "abp.aptc", protocol(t), html), 1000, 700)
	assert.Len(t, b.texts("#c1 svg .cluster"), 8)
	assert.Equal(t, []string{"rA1(d1) ∥ rA2(d1)", "τ", "τ"}, ask[[]string](b, `all("#c2 .label.path").map(e => e.textContent).sort()`))
	assert.Empty(t, ask[[]string](b, `[...document.links].map(a => a.getAttribute("href")).filter(h => !document.getElementById(h.slice(1)))`))
	assert.Zero(t, ask[int](b, `[...document.querySelectorAll("button")].filter(b => !b.popoverTargetElement).length`))
	assert.Zero(t, ask[int](b, `performance.getEntriesByType("resource").length`))
	assert.EqualValues(t, 1, b.requests.Load())

	t.Log("long sub-steps are built when they are opened")
	b.open(write(t, "abp.aptc", anyProtocol(t), transcript.Options{Format: transcript.HTML, Detail: transcript.Outline}), 420, 700)
	assert.Zero(t, ask[int](b, `document.querySelectorAll("#c1-3 .parts .term").length`))
	b.do(chromedp.Click("#c1-3 summary"), chromedp.WaitVisible("#c1-3 .parts .link"))
	assert.Contains(t, b.texts("#c1-3 .parts button"), "C14")
	assert.True(t, ask[bool](b, `document.documentElement.scrollWidth <= innerWidth`))

	t.Log("names stay text, and within a narrow window")
	b.open(write(t, hostileName, unusualNames, html), 420, 700)
	assert.Zero(t, ask[int](b, `document.querySelectorAll("img, main script").length`))
	assert.True(t, strings.HasPrefix(b.texts(".place")[0], "<img src=x onerror=alert(1)>"))
	assert.True(t, ask[bool](b, `document.documentElement.scrollWidth <= innerWidth`))

	if *picture {
		b.takePicture()
	}
}

func (b *browser) takePicture() {
	b.open(write(b.t, "abp.aptc", anyProtocol(b.t), transcript.Options{Format: transcript.HTML, Detail: transcript.Outline}), 960, 556)
	ask[bool](b, `{
		const chain = document.getElementById("c1-1"), line = chain.querySelectorAll(":scope > .link")[1];
		line.querySelector("details").open = true;
		chain.scrollIntoView();
		scrollBy(0, -12);
		document.querySelectorAll("#c1-1 ~ *").forEach(e => e.style.visibility = "hidden");
		line.querySelector("summary").focus();
		return true;
	}`)
	b.do(chromedp.Click("#c1-1 > .link:nth-of-type(3) > .reasons button:last-child"))
	png, err := chromedp.Run(b.tab, chromedp.CaptureScreenshot())
	require.NoError(b.t, err)
	require.NoError(b.t, os.WriteFile("../../docs/guide/transcript.png", png, 0o600))
}
