package watch

import (
	"math"
	"os"
	"strconv"
	"strings"
	"syscall"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

// groupLimit gives the least limit on memory from the process's control group upwards. It reads the
// root of the usual mount too, for a container that does not show the way there.
func groupLimit() uint64 {
	least, err := memlimit.FromCgroup()
	if err != nil {
		least = math.MaxUint64
	}
	for _, file := range []string{"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"} {
		if bytes, ok := firstNumber(file); ok {
			least = min(least, bytes)
		}
	}
	return least
}

// addressSpaceLeft gives what "ulimit -v" still allows. That is not the limit less the memory in
// use: Go reserves much that it never fills, and keeps the addresses of memory that it gives back.
func addressSpaceLeft() uint64 {
	var space syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &space) != nil || space.Cur >= math.MaxInt64 {
		return math.MaxUint64
	}
	pages, _ := firstNumber("/proc/self/statm")
	return space.Cur - min(space.Cur, pages*uint64(os.Getpagesize()))
}

func firstNumber(file string) (uint64, bool) {
	text, err := os.ReadFile(file)
	if err != nil {
		return 0, false
	}
	first, _, _ := strings.Cut(strings.TrimSpace(string(text)), " ")
	n, err := strconv.ParseUint(first, 10, 64)
	return n, err == nil
}
