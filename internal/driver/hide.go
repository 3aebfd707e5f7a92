package driver

import (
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
		declared = append(declared, action.Name)
	}
	var actions []int64
	for _, name := range names {
		i := slices.Index(declared, name)
		if i < 0 {
			limit.Abort(fmt.Errorf("cannot hide %q: the model has no action of that name%s", name, source.Suggest(name, slices.Values(declared))))
		}
		actions = append(actions, int64(i))
	}
	return s.Make(term.Hide, s.Set(actions, nil), t)
}
