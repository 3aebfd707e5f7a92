//go:build !linux

package watch

import "math"

func groupLimit() uint64 { return math.MaxUint64 }

func addressSpaceLeft() uint64 { return math.MaxUint64 }
