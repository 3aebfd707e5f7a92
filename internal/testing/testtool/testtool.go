// Package testtool finds the outside programs that some tests need.
package testtool

import (
	"os"
	"os/exec"
	"testing"
)

// Require gives the path of the first of these programs that is installed. If none is, it skips
// the test, or fails it where APTC_REQUIRE_TOOLS is set, as it is in CI.
func Require(tb testing.TB, names ...string) string {
	tb.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("APTC_REQUIRE_TOOLS") != "" {
		tb.Fatalf("%s is not installed, and APTC_REQUIRE_TOOLS is set", names[0])
	}
	tb.Skipf("%s is not installed", names[0])
	return ""
}
