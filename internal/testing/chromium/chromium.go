// Package chromium starts a headless browser for a test.
package chromium

import (
	"context"
	"os"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/aptc-prover/aptc/internal/testing/testtool"
)

// Start gives the tab of a browser that ends with the test, or after the longest time.
func Start(tb testing.TB, longest time.Duration) context.Context {
	tb.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(testtool.Require(tb, "chromium", "chromium-browser", "google-chrome")),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.WSURLReadTimeout(longest))
	for _, name := range []string{"disable-gpu", "disable-quic", "disable-background-networking", "disable-component-update", "disable-sync"} {
		options = append(options, chromedp.Flag(name, true))
	}
	ctx, stop := context.WithTimeout(context.WithoutCancel(tb.Context()), longest)
	tb.Cleanup(stop)
	ctx, quit := chromedp.NewExecAllocator(ctx, options...)
	tb.Cleanup(quit)
	tab, closeTab := chromedp.NewContext(ctx)
	tb.Cleanup(closeTab)
	return tab
}
