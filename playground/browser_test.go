package main

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/testing/chromium"
	"github.com/aptc-prover/aptc/internal/testing/testtool"
)

// patience only keeps a broken page from hanging the test.
const patience = 3 * time.Minute

// visitor uses the page, which is opened as a file.
type visitor struct {
	t       *testing.T
	tab     context.Context
	address string
}

func newVisitor(t *testing.T) *visitor {
	t.Helper()
	testtool.Require(t, "npm")
	if _, err := os.Stat("node_modules"); err != nil {
		testtool.Missing(t, "playground/node_modules")
	}
	tab := chromium.Start(t, 30*time.Minute)
	page, err := builder{t.Context(), "."}.page()
	require.NoError(t, err)
	file := filepath.Join(t.TempDir(), "index.html")
	require.NoError(t, os.WriteFile(file, page, 0o600))
	return &visitor{t, tab, "file://" + filepath.ToSlash(file)}
}

func (v *visitor) do(actions ...chromedp.Action[chromedp.Void]) {
	v.t.Helper()
	require.NoError(v.t, chromedp.Do(v.tab, actions...))
}

// ask evaluates an expression, in which all(selector) lists the elements that can be seen.
func ask[T any](v *visitor, format string, args ...any) T {
	v.t.Helper()
	const all = `s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility({visibilityProperty: true}))`
	answer, err := chromedp.Run(v.tab, chromedp.Evaluate[T]("(all => "+fmt.Sprintf(format, args...)+")("+all+")", chromedp.EvalAwaitPromise))
	require.NoError(v.t, err)
	return answer
}

func (v *visitor) waits(look func() (ready bool, otherwise string)) {
	v.t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(50 * time.Millisecond) {
		ready, otherwise := look()
		if ready {
			return
		}
		require.True(v.t, time.Now().Before(deadline), otherwise)
	}
}

// sees waits until the texts of some elements, joined by " | ", match a pattern in which * is any text.
func (v *visitor) sees(selector, pattern string) {
	v.t.Helper()
	wanted := regexp.MustCompile("(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(pattern), `\*`, ".*") + "$")
	v.waits(func() (bool, string) {
		text := ask[string](v, `all(%q).map(e => e.textContent).join(" | ")`, selector)
		return wanted.MatchString(text), fmt.Sprintf("%s shows %q, not %q", selector, text, pattern)
	})
}

// clicks waits for an element whose text starts so, and presses the mouse on it.
func (v *visitor) clicks(selector, text string) {
	v.t.Helper()
	var at []float64
	v.waits(func() (bool, string) {
		at = ask[[]float64](v, `{
			const e = all(%q).find(e => e.textContent.startsWith(%q));
			e?.scrollIntoView({block: "nearest"});
			const box = e?.getBoundingClientRect();
			return box ? [box.x + box.width / 2, box.y + box.height / 2] : [];
		}`, selector, text)
		return len(at) > 0, fmt.Sprintf("no %s starts with %q", selector, text)
	})
	v.do(chromedp.MouseClickXY(at[0], at[1]))
}

func (v *visitor) presses(keys ...string) {
	v.t.Helper()
	v.do(chromedp.KeyEvent(strings.Join(keys, "")))
}

// follows opens a link to a model.
func (v *visitor) follows(path, text, tab string) {
	v.t.Helper()
	var packed bytes.Buffer
	packer := zlib.NewWriter(&packed)
	require.NoError(v.t, json.NewEncoder(packer).Encode(map[string]string{"path": path, "text": text, "tab": tab}))
	require.NoError(v.t, packer.Close())
	ask[string](v, `location.hash = %q`, "#model="+base64.RawURLEncoding.EncodeToString(packed.Bytes()))
	v.sees(".file", path)
}

// opens picks the entry of the menu that starts so.
func (v *visitor) opens(entry string) {
	v.t.Helper()
	ask[bool](v, `{
		const menu = document.querySelector(".menu");
		menu.value = [...menu.options].find(o => o.text.startsWith(%q)).value;
		return menu.dispatchEvent(new Event("change"));
	}`, entry)
}
