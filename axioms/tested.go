package axioms

import "slices"

// onlyTested lists the laws and the Principles that have no proof in soundness/. A test there
// requires a theorem for every other one.
var onlyTested = []string{}

// IsProved reports whether the Used laws or the Principle of this name are proved sound in Coq.
// It says nothing of any other name.
func IsProved(name string) bool { return !slices.Contains(onlyTested, name) }
