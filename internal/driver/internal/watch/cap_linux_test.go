package watch

import (
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"syscall"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const machineVariable = "APTC_TEST_MACHINE"

// TestMain lets the test binary report its limit from within a folder that stands for a machine.
func TestMain(m *testing.M) {
	folder := os.Getenv(machineVariable)
	if folder == "" {
		os.Exit(m.Run())
	}
	if err := syscall.Chroot(folder); err != nil {
		os.Exit(1)
	}
	fmt.Print(groupLimit())
}

func limitOn(t *testing.T, files map[string]string) string {
	t.Helper()
	machine, folder := fstest.MapFS{}, t.TempDir()
	for name, text := range files {
		machine[name] = &fstest.MapFile{Data: []byte(text + "\n")}
	}
	require.NoError(t, os.CopyFS(folder, machine))
	child := exec.CommandContext(t.Context(), os.Args[0])
	child.Env = append(os.Environ(), machineVariable+"="+folder)
	if os.Geteuid() != 0 {
		child.SysProcAttr = &syscall.SysProcAttr{Cloneflags: syscall.CLONE_NEWUSER, UidMappings: []syscall.SysProcIDMap{{HostID: os.Geteuid(), Size: 1}}}
	}
	out, err := child.Output()
	if exit, exited := errors.AsType[*exec.ExitError](err); err != nil && (!exited || exit.ExitCode() == 1) {
		t.Skipf("this user cannot change the root folder of a process: %v", err)
	}
	require.NoError(t, err)
	return string(out)
}

func TestTheLeastLimitAboveTheProcessCounts(t *testing.T) {
	const (
		groups, mounts = "proc/self/cgroup", "proc/self/mountinfo"
		version2       = "30 23 0:26 / /sys/fs/cgroup rw - cgroup2 cgroup2 rw"
		version1       = "36 32 0:33 / /sys/fs/cgroup/memory rw - cgroup cgroup rw,memory"
	)
	for name, c := range map[string]struct {
		want  uint64
		files map[string]string
	}{
		"its own": {4096, map[string]string{
			groups: "0::/jobs/mine", mounts: version2, "sys/fs/cgroup/jobs/memory.max": "8192", "sys/fs/cgroup/jobs/mine/memory.max": "4096",
		}},
		"one further up": {8192, map[string]string{
			groups: "0::/jobs/mine/task", mounts: version2, "sys/fs/cgroup/other/memory.max": "4096", "sys/fs/cgroup/jobs/memory.max": "8192",
			"sys/fs/cgroup/jobs/mine/memory.max": "16384", "sys/fs/cgroup/jobs/mine/task/memory.max": "max",
		}},
		"version 1": {8192, map[string]string{
			groups: "4:memory:/jobs/mine\n0::/", mounts: version1, "sys/fs/cgroup/memory/jobs/memory.limit_in_bytes": "8192",
			"sys/fs/cgroup/memory/jobs/mine/memory.limit_in_bytes": "16384", "sys/fs/cgroup/memory/jobs/mine/memory.stat": "hierarchical_memory_limit 8192",
		}},
		"a container that hides the way": {4096, map[string]string{groups: "0::/host/box", mounts: version2, "sys/fs/cgroup/memory.max": "4096"}},
		"none":                           {math.MaxUint64, map[string]string{groups: "0::/mine", mounts: version2, "sys/fs/cgroup/mine/memory.max": "max"}},
	} {
		assert.Equal(t, fmt.Sprint(c.want), limitOn(t, c.files), name)
	}
}
