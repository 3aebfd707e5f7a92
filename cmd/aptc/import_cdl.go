package main

import (
	"github.com/aptc-prover/aptc/internal/services/cdl"
	"github.com/aptc-prover/aptc/internal/services/xmltree"
)

func init() {
	importers["package"] = importer{"WS-CDL", func(root *xmltree.Element, flags *importFlags) (string, error) {
		return cdl.Translate(root, flags.name)
	}}
}
