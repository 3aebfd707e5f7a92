package driver

import (
	"fmt"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"
)

// How says by what means the prover has proved a claim: "by the axioms and RDP, in 9 checked steps".
func (r *Result) How() string {
	means := []string{"the axioms"}
	for _, principle := range []string{"RDP", "RSP", "CFAR"} {
		if r.Rules[principle] > 0 {
			means = append(means, principle)
		}
	}
	how := fmt.Sprintf("by %s, in %s", english.WordSeries(means, "and"), CheckedSteps(r.Steps))
	if r.Fair {
		how += "; silent loops are assumed fair"
	}
	return how
}

// CheckedSteps words a number of the kernel's steps.
func CheckedSteps(steps int) string {
	return humanize.Comma(int64(steps)) + " checked " + english.PluralWord(steps, "step", "")
}
