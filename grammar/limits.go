package grammar

// The limits on expansion. Those on the text are in packages source and read, and
// docs/reference/language.md lists them all.
const (
	// maxExpansion bounds the values of a binder, multiplied by those of the binders around it.
	maxExpansion = 2_000_000
	// maxWork bounds the operators and values that are computed for one body or side of a claim.
	maxWork = 10_000_000
	// maxUnfoldings bounds the instances that one term reaches before its first step.
	maxUnfoldings = 1_000_000
	// maxRelatedEvents bounds the events of a bare action in conflict and order.
	maxRelatedEvents = 100_000
	// maxDefinitionDepth bounds how deeply constants, sorts and sets rest on later ones.
	maxDefinitionDepth = 250_000
	// maxImports bounds the files that a model imports, directly or not.
	maxImports = 1_000
)
