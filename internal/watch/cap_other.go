//go:build !linux

package watch

import "math"

func processCap() uint64 { return math.MaxUint64 }
