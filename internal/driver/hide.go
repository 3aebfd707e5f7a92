package driver

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// hiding gives t with all events of the named actions hidden. It aborts if a name is no action.
func hiding(s *term.Store, names []string, t term.ID) term.ID {
	if len(names) == 0 {
		return t
	}
	var declared []string
	for _, action := range s.Signature().Actions {
		declared = append(declared, cmp.Or(s.Signature().SourceNames[action.Name], action.Name))
	}
	var actions []int64
	for _, name := range names {
		before := len(actions)
		for i, action := range s.Signature().Actions {
			if declared[i] == name || action.Name == name {
				actions = append(actions, int64(i))
			}
		}
		if len(actions) == before {
			limit.Abort(fmt.Errorf("cannot hide %q: the model has no action of that name%s", name, source.Suggest(name, slices.Values(declared))))
		}
	}
	return s.Make(term.Hide, s.Set(actions, nil), t)
}
