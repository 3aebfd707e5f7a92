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
	Missing(tb, names[0])
	return ""
}

// Missing skips or fails the test as Require does, for want of something that is not a program.
func Missing(tb testing.TB, name string) {
	tb.Helper()
	if os.Getenv("APTC_REQUIRE_TOOLS") != "" {
		tb.Fatalf("%s is not installed, and APTC_REQUIRE_TOOLS is set", name)
	}
	tb.Skipf("%s is not installed", name)
}
