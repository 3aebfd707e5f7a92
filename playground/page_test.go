package main

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
)

var picture = flag.Bool("picture", false, "write docs/guide/playground.png")

const welcomed = "5 claims · 3 proved · 2 refuted, as stated"

func TestTheWelcomeComesOutAsStated(t *testing.T) {
	modeltest.CheckClaims(t, modeltest.Load(t, "src/welcome.aptc", nil))
}

func TestEveryKeywordIsColoured(t *testing.T) {
	grammar, err := os.ReadFile("../grammar/Aptc.g4")
	require.NoError(t, err)
	colours, err := os.ReadFile("src/language.tsx")
	require.NoError(t, err)
	coloured := strings.Join(regexp.MustCompile(`(?s)words\(.*?\)`).FindAllString(string(colours), -1), " ")
	keywords := regexp.MustCompile(`(?m)^[A-Z]+ *: '([a-z]+)'`).FindAllStringSubmatch(string(grammar), -1)
	require.Greater(t, len(keywords), 30)
	for _, keyword := range keywords {
		assert.Regexp(t, `\b`+keyword[1]+`\b`, coloured)
	}
}

// The parts share one page, since it takes a while to start. Each opens a model of its own.
func TestInABrowser(t *testing.T) {
	v := newVisitor(t)
	v.do(chromedp.EmulateViewport(1280, 800), chromedp.Navigate(v.address))
	v.sees("footer", welcomed)
	for _, part := range []struct {
		name string
		test func(*visitor)
	}{
		{"picture", takesThePicture}, {"typing", types}, {"keeping", keepsWork}, {"evidence", getsEvidence}, {"states", explores},
		{"witness", replaysAWitness}, {"hand", provesByHand}, {"stopping", stopsALongProof}, {"nesting", nestsDeeply},
		{"markup", writesMarkup}, {"phone", usesAPhoneInTheDark},
	} {
		t.Run(part.name, func(t *testing.T) { part.test(&visitor{t, v.tab, v.address}) })
	}
	assert.Empty(t, ask[[]string](v, `performance.getEntriesByType("resource").map(r => r.name).filter(name => !name.startsWith("blob:"))`))
}

func takesThePicture(v *visitor) {
	v.clicks(".editor .badge[data-claim=choosy]", "refuted")
	v.clicks("[aria-current=true] nav button", "Replay")
	v.clicks(".replay button", "Next step")
	v.sees(".moral", "Here only the left side can do *.")
	v.sees(".count", "3 states | 4 states")
	v.sees(".telling", "*→ eps")
	if *picture {
		v.do(chromedp.EmulateViewport(1280, 900))
		png, err := chromedp.Run(v.tab, chromedp.CaptureScreenshot())
		require.NoError(v.t, err)
		require.NoError(v.t, os.WriteFile("../docs/guide/playground.png", png, 0o600))
	}
}

func types(v *visitor) {
	v.opens("An empty model")
	v.sees(".empty", "This model has no claim yet.*")
	v.clicks(".cm-line:last-child", "")
	v.presses("act a; prove p: a + a = b;")
	v.sees(".cm-lintRange-error", "b")
	v.sees("footer", "1 error. Line 1: *")
	v.sees(".editor .t-keyword", "act | prove")
	v.presses(kb.Backspace, kb.Backspace, "a . a;")
	v.sees(".editor:not(.stale) .badge.bad", "refuted, against the claim")
	v.sees(".cm-lintRange-error", "")
	v.presses(kb.Backspace, " + a", kb.Enter, ";derive d: a + a == [A6] a;")
	v.sees(".editor:not(.stale) .badge", "refuted, against the claim | not derived")
	v.sees(".cm-lintRange-error", "==")
	v.sees(".card .problem", "Line *it follows from A3")
}

func keepsWork(v *visitor) {
	v.follows("mine.aptc", "act é; prove p: é = é;\n", "claims")
	v.clicks(".cm-line:last-child", "")
	v.presses("refute q: delta = eps;")
	v.sees("footer", "2 claims · 1 proved · 1 refuted, as stated")
	v.do(chromedp.Reload())
	v.sees(".card h2", "p | q")

	ask[bool](v, `!!(navigator.clipboard.writeText = async text => { window.copied = text })`)
	v.clicks(".top button", "Copy link")
	v.sees(".top button", "Copied*")
	link := ask[string](v, `copied`)
	v.opens("silent:")
	v.sees(".card h2", "b1 | *")
	v.opens("mine.aptc")
	v.sees(".card h2", "p | q")

	v.opens("An empty model")
	v.sees(".card h2", "")
	ask[string](v, `location.href = %q`, link[:len(link)-9])
	v.sees(".notice", "This link is damaged*")
	v.clicks(".notice button", "Dismiss")
	v.do(chromedp.Navigate("about:blank"), chromedp.Navigate(link))
	v.sees(".cm-line", "act é; prove p: é = é;proved | refute q: delta = eps;refuted")
}

func getsEvidence(v *visitor) {
	folder := v.t.TempDir()
	_, err := chromedp.CallBrowser(v.tab, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder})
	require.NoError(v.t, err)
	download := func(button, name string) string {
		v.clicks("button.download:enabled", button)
		file := filepath.Join(folder, name)
		require.Eventually(v.t, func() bool { info, err := os.Stat(file); return err == nil && info.Size() > 0 }, patience, 50*time.Millisecond)
		text, err := os.ReadFile(file)
		require.NoError(v.t, err)
		return string(text)
	}
	v.follows("paper.aptc", "act a; proc P = a . tau . P; proc Q = a . Q; prove same: P = Q;", "transcript")
	v.clicks(`iframe[title="The transcript of same"][sandbox=allow-scripts]`, "")
	assert.Contains(v.t, download("LaTeX", "same.tex"), `\begin{document}`)
	assert.Contains(v.t, download("HTML", "same.html"), "Theorem same")
	download("Download", "paper.aptc")
	spec := modeltest.Load(v.t, filepath.Join(folder, "paper.aptc"), nil)
	claims, err := new(driver.Runner).Check(v.t.Context(), spec, driver.Tasks("", spec), strings.NewReader(download("Certificate", "same.cert")))
	require.NoError(v.t, err)
	assert.Equal(v.t, driver.Established, claims[0].Standing)
}

func explores(v *visitor) {
	const left, right = "[aria-label=Left] ", "[aria-label=Right] "
	v.follows("walk.aptc", "act a, b, i; proc C(n: Nat) = a . C(n + 1); prove p: hide({i}, a . i . b) = a . b;", "states")
	v.sees(".count", "4 states | 3 states")
	v.clicks(left+".options button", "a")
	v.sees(":focus", "tau (i)*")
	v.presses(kb.Enter)
	v.sees(left+".now", "hide({i}, b)")
	v.sees(left+".here text", "2")
	v.clicks(".segments button:last-child", "Reduced by =")
	v.sees(".count", "3 states | 3 states")
	v.sees(left+".here text", "1")
	v.clicks(left+".state.next text", "2")
	v.sees(left+".options", "terminate")
	v.clicks(left+".trail button", "start")
	v.sees(left+".here text", "0")

	v.clicks(".segments button", "Whole")
	v.clicks(right+"input", "")
	v.presses(kb.End, " . C(0)", kb.Enter)
	v.sees(right+".count", "The nearest 40 states*")
	v.clicks(right+".count button", "Draw more")
	v.sees(right+".count", "The nearest 80 states*")
}

func replaysAWitness(v *visitor) {
	v.opens("abp:")
	v.clicks("[aria-label=abp_as_printed] nav button", "Replay")
	v.clicks(".replay button", "Next step")
	v.presses(kb.Enter, kb.Enter)
	v.sees(".moral", "Here only the left side is deadlocked.")
	v.sees(".trail", "startrA1(d1) || rA2(d1)tau (cBerr)tau (cD(1)) | startrA1(d1) || rA2(d1)")
	v.sees(".options", "Nothing: this is a deadlock. | sC1(d1) || sC2(d1)*")
}

func provesByHand(v *visitor) {
	v.follows("hand.aptc", "act a, b, c; prove p: a . tau . c + b . c = (b + a) . c;", "hand")
	v.clicks(".term .t-operator", ".")
	v.sees(".picked", "a . tau . c")
	v.clicks(".offer", "B1")
	v.sees(":focus", "a . c + b . c")
	v.do(chromedp.Reload())
	v.sees(".term", "a . c + b . c | (b + a) . c")

	ask[bool](v, `!all(".term")[0].focus()`)
	v.presses(kb.Tab)
	for _, move := range [][2]string{
		{kb.ArrowDown, "(b + a) . c"}, {kb.ArrowDown, "b + a"}, {kb.ArrowRight, "c"}, {kb.ArrowLeft, "b + a"}, {kb.ArrowUp, "(b + a) . c"},
	} {
		v.presses(move[0])
		v.sees(".picked", move[1])
	}
	v.sees(".offer .part", "b . c + a . c")
	v.presses(kb.Tab, kb.Enter)
	v.sees(".result .badge", "proved")
	v.clicks(".result button", "Add to the model")
	v.sees(".card h2", "p | p_by_hand")
	v.sees("footer", "2 claims · 2 proved")
}

func stopsALongProof(v *visitor) {
	v.follows("long.aptc", `theory interleaving; sort S = 0..1400; act a, b;
		proc C(m: S, n: S) = a . C((m + 1) mod 1401, n) + b . C(m, (n + 1) mod 1401) + {m == 1400 and n == 1400} . a;
		prove long: C(0, 0) == C(0, 0) + C(0, 0) . eps; prove short: a = a;`, "claims")
	v.sees(".card .working", "*states*MiB*")
	v.clicks(".card button", "Stop")
	v.sees(".card .badge", "stopped | proved")
	v.clicks(".card button", "Run again")
	v.sees(".card .badge", "working | proved")
	v.clicks("footer button", "Stop all")
	v.sees("footer", "2 claims · 1 stopped · 1 proved")
}

func nestsDeeply(v *visitor) {
	const depth = 9000
	v.follows("deep.aptc", "act a; prove deep: "+strings.Repeat("(", depth)+"a"+strings.Repeat(")", depth)+" = a;", "claims")
	v.sees(".problem", "this is nested too deeply for the browser's stack*")
	v.opens("welcome:")
	v.sees("footer", welcomed)
}

func writesMarkup(v *visitor) {
	const markup = `<img src="data:," id="made">`
	v.follows(markup, `import "<img id=made>";`, "claims")
	v.sees(".problem", "*<img id=made>*")
	assert.Zero(v.t, ask[int](v, `document.querySelectorAll("#made").length`))
	v.follows("other.aptc", "// </script>"+markup+"\nact a; prove p: a = a;", markup)
	v.sees(".t-comment", "// </script>"+markup)
	v.sees("footer", "1 claim · 1 proved")
	assert.Zero(v.t, ask[int](v, `document.querySelectorAll("#made").length`))
}

func usesAPhoneInTheDark(v *visitor) {
	_, err := chromedp.Call(v.tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}},
	})
	require.NoError(v.t, err)
	v.do(chromedp.EmulateViewport(360, 640))
	v.opens("welcome:")
	v.sees("footer", welcomed)
	assert.Equal(v.t, "rgb(20, 24, 29)", ask[string](v, `getComputedStyle(document.body).backgroundColor`))
	v.clicks("[role=tab]", "Model")
	for _, shown := range [][2]string{{".cm-line", "// Edit*"}, {".card h2", "menu*"}, {".transcript label", "Detail*"}, {".count", "* | *"}, {".term", "* | *"}} {
		v.sees(shown[0], shown[1])
		assert.Empty(v.t, ask[[]string](v, `all("html, .panel, .top").filter(e => e.scrollWidth > e.clientWidth).map(e => e.className)`), shown[0])
		v.presses(kb.ArrowRight)
	}
}
