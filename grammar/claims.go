package grammar

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
)

// claimIndex answers what the work on one claim asks about the others, without a pass over them all.
type claimIndex struct {
	all      []Claim
	position map[string]int
	outside  []string // see CitedOutside
}

func indexClaims(claims []*tree.Claim) claimIndex {
	index := claimIndex{all: lists.Map(claims, claimOf), position: make(map[string]int, len(claims))}
	for i, c := range index.all {
		for _, cite := range c.Cites() {
			if earlier, ok := index.position[cite.Name]; !ok || index.all[earlier].Kind == Refute {
				index.outside = append(index.outside, cite.Name)
			}
		}
		index.position[c.Name] = i
	}
	slices.Sort(index.outside)
	index.outside = slices.Compact(index.outside)
	return index
}

// Claims gives the claims in the order of the file, in a new slice.
func (s *Spec) Claims() []Claim { return slices.Clone(s.claims.all) }

// ClaimsBefore gives, in a new slice, those that stand before the claim with this name.
func (s *Spec) ClaimsBefore(name string) []Claim {
	return slices.Clone(s.claims.all[:s.claims.position[name]])
}

// ClaimsNamed gives the claims that have one of these names, in the order of the file.
func (s *Spec) ClaimsNamed(names ...string) []Claim {
	var positions []int
	for _, name := range names {
		if i, ok := s.claims.position[name]; ok {
			positions = append(positions, i)
		}
	}
	slices.Sort(positions)
	return lists.Map(slices.Compact(positions), func(i int) Claim { return s.claims.all[i] })
}

// CitedOutside gives each name that a derivation cites where no earlier claim of that name gives an
// equation. Such a name must be that of a law or a principle.
func (s *Spec) CitedOutside() []string { return slices.Clone(s.claims.outside) }
