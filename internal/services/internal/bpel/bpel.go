// Package bpel translates a WS-BPEL process into the text of a model, with its data abstracted
// to choice.
//
// There are three passes. The reader rewrites the XML to plain, executable WS-BPEL 2.0, checks it and
// builds a tree of activities. The analysis finds which faults each activity can raise. The translator
// then writes a term for each.
//
// The language cannot interrupt a process, so one mechanism, the workunit, stands in for that: a
// body, a variable that signals it, and a handler that follows it. Once the signal is set, every
// activity of the body falls through without a step. Faults, termination, exit and the early end of
// a forEach are all such signals. Guards are written only where the analysis shows a need for them.
package bpel

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// Namespace is that of executable WS-BPEL 2.0 processes, and of the standard faults.
const Namespace = "http://docs.oasis-open.org/wsbpel/2.0/process/executable"

// DefaultInstances is the default of Options.Instances.
const DefaultInstances = 2

// The limits of a process. Each copy that is made for an instance counts.
const (
	maxSize  = 20_000 // activities, and faults that invokes can receive
	maxLinks = 1000
	maxText  = 16 << 20 // bytes of output
)

// Options steers a translation. The zero value is the default.
type Options struct {
	Name       string // starts every declared name; by default the name of the process
	Instances  int    // bounds the concurrent runs of an event handler, or of a forEach of unknown length
	DataFaults bool   // whatever reads data may fail, even where no catch names the fault
}

// Result is a translated process.
type Result struct {
	Text     string
	Warnings []string // where the model leaves out something of the process; Text repeats them
}

// Translate gives the model of a process, whose tree it changes. Each of its errors has a place.
func Translate(root *xmltree.Element, options Options) (*Result, error) {
	if root.Name.Local != "process" || !slices.Contains(dialects, dialect(root.Name.Space)) {
		return nil, root.Errorf("this is no WS-BPEL 2.0 process, whose root is <process xmlns=%q>, and none of an older dialect", Namespace)
	}
	options.Instances = min(max(cmp.Or(options.Instances, DefaultInstances), 1), maxSize)
	m := newModel(cmp.Or(options.Name, root.Attr("name")), root)
	r := newReader(m, options)
	r.upgrade()
	if r.removeExtensions(); r.errs.Err() == nil {
		r.checkSchema(root)
	}
	if err := r.errs.Err(); err != nil {
		return nil, err
	}
	process := r.process(root)
	if err := r.errs.Err(); err != nil {
		return nil, err
	}
	r.trackExchanges()
	t := newTranslator(m, process)
	main := t.process(process)
	if err := t.errs.Err(); err != nil {
		return nil, err
	}
	result := &Result{Text: m.text(main)}
	for _, n := range m.sortedNotes() {
		result.Warnings = append(result.Warnings, fmt.Sprintf("%s: warning: %s", n.place, n.text))
	}
	return result, nil
}
