package main

import (
	"maps"

	"github.com/aptc-prover/aptc/internal/services/choreography"
)

func init() { maps.Copy(notations, choreography.Notations()) }
