// Package soundness holds the proofs in Coq that the laws and the kernel's rules are sound for the
// transition rules. docs/reference/soundness.md says how to read and build them.
//
// Its Go code is all tests. They write the statement of each law from axioms/tables, hold the list
// of laws that are only tested against the theorems, and compare Semantics.v with the SOS engine.
package soundness

//go:generate go test -run TestGeneratedFilesAreCurrent -update
