package main

import (
	"github.com/aptc-prover/aptc/internal/services/bpel"
	"github.com/aptc-prover/aptc/internal/services/xmltree"
)

func init() { importers["process"] = importer{"WS-BPEL", importBPEL} }

func importBPEL(root *xmltree.Element, flags *importFlags) (string, error) {
	options := flags.bpel
	options.Name = flags.name
	result, err := bpel.Translate(root, options)
	if err != nil {
		return "", err
	}
	for _, warning := range result.Warnings {
		flags.warnf("%s", warning)
	}
	return result.Text, nil
}
