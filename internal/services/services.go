// Package services opens aptc to the notations of web services. Each is translated to the text of
// ordinary declarations and claims, so the prover knows none of them.
//
// A notation that stands as a block within a model is an entry of Notations. One that is an XML
// document of its own is an entry of importers.
package services

import (
	"maps"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/services/choreography"
	"github.com/aptc-prover/aptc/internal/services/internal/bpel"
	"github.com/aptc-prover/aptc/internal/services/internal/cdl"
	"github.com/aptc-prover/aptc/internal/services/internal/webpi"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// Notations gives the translation of each kind of block, by its keyword.
func Notations() map[string]func(grammar.Block) (string, error) {
	notations := choreography.Notations()
	notations["webpi"] = webpi.Translate
	return notations
}

// DefaultInstances is the default of ImportOptions.Instances.
const DefaultInstances = bpel.DefaultInstances

// ImportOptions steers Import. A WS-CDL choreography takes only the Name.
type ImportOptions = bpel.Options

// importer translates one kind of document.
type importer struct {
	format    string // for messages
	translate func(root *xmltree.Element, options ImportOptions) (text string, warnings []string, err error)
}

// importers holds the importers by the local name of the root element.
var importers = map[string]importer{"process": {"WS-BPEL", importBPEL}, "package": {"WS-CDL", importCDL}}

// Import translates a document into the text of a model. The warnings say what that leaves out.
func Import(name string, data []byte, options ImportOptions) (text string, warnings []string, err error) {
	root, err := xmltree.Parse(name, data)
	if err != nil {
		return "", nil, err
	}
	if chosen, ok := importers[root.Name.Local]; ok {
		return chosen.translate(root, options)
	}
	var known []string
	for _, local := range slices.Sorted(maps.Keys(importers)) {
		known = append(known, "<"+local+"> of "+importers[local].format)
	}
	return "", nil, root.Errorf("cannot import <%s>; the root element must be %s", root.Name.Local, strings.Join(known, " or "))
}

func importBPEL(root *xmltree.Element, options ImportOptions) (string, []string, error) {
	result, err := bpel.Translate(root, options)
	if err != nil {
		return "", nil, err
	}
	return result.Text, result.Warnings, nil
}

func importCDL(root *xmltree.Element, options ImportOptions) (string, []string, error) {
	text, err := cdl.Translate(root, options.Name)
	return text, nil, err
}
