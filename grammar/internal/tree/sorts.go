package tree

import (
	"fmt"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// RangeText writes a range as the user would.
func RangeText(low, high int64) string { return fmt.Sprintf("%d..%d", low, high) }

// DescribeSort names a sort for a message.
func DescribeSort(s term.Sort) string {
	if bounds := RangeText(s.Low, s.High); s.Kind == term.Int && s.Name != bounds {
		return fmt.Sprintf("the sort %s = %s", s.Name, bounds)
	}
	return "the sort " + s.Name
}

// SortSize gives the number of values, or the largest number if that is too small.
func SortSize(s term.Sort) uint64 {
	switch {
	case s.Kind == term.Symbol:
		return uint64(len(s.Members))
	case s.High < s.Low:
		return 0
	default:
		return max(uint64(s.High-s.Low), uint64(s.High-s.Low)+1)
	}
}
