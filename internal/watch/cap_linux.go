package watch

import (
	"math"
	"os"
	"strconv"
	"strings"
	"syscall"
)

// processCap gives the least of the limits of the control group and of the address space.
func processCap() uint64 {
	least := uint64(math.MaxUint64)
	for _, file := range []string{"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"} {
		if bytes, ok := firstNumber(file); ok {
			least = min(least, bytes)
		}
	}
	var space syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &space) == nil {
		pages, _ := firstNumber("/proc/self/statm") // Go reserves much address space that it never fills
		least = min(least, space.Cur-min(space.Cur, pages*uint64(os.Getpagesize())))
	}
	const smallest = 64 << 20
	return max(least, smallest)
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
