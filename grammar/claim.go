package grammar

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// ClaimKind is the keyword of a claim.
type ClaimKind uint8

// The kinds of claim.
const (
	Prove  = ClaimKind(syntax.Prove)
	Refute = ClaimKind(syntax.Refute)
	Derive = ClaimKind(syntax.Derive)
)

func (k ClaimKind) String() string { return [...]string{"prove", "refute", "derive"}[k] }

// Claim is a claim of a Spec. Model.Equation gives its terms.
type Claim struct {
	Name      string
	Kind      ClaimKind
	Variables []string // the processes of its forall
	Place     syntax.Place

	Parameters []string // the data variables of its forall
	Together   []string // the later claims that are proved with it

	checked *tree.Claim
}

// Statement is what a claim states for all values of its Parameters that meet its Conditions.
type Statement struct {
	term.Equation
	Parameters []term.Expr
	// Conditions holds what the sort of each parameter demands, and then the conjuncts of "where".
	// Those on general constants are in the Signature.
	Conditions []term.Expr
	Measure    []term.Expr // the integers after "by measure"
}

// Assignment gives a process of a recursive specification its solution. The arguments of Name may be
// parameters, which are then free in Term.
type Assignment struct{ Name, Term term.ID }

// Cite is a name in the brackets of a derivation: a law, a claim, or "auto".
type Cite struct {
	Name  string
	Place syntax.Place
}

// Link is one step of a derivation. Its place is that of its "=" or "==".
type Link struct {
	term.Equation
	Cites []Cite
	Place syntax.Place

	Solution []Assignment // as in "[RSP(X := p, Y(n) := q)]"
}

func claimOf(c *tree.Claim) Claim {
	parameters := lists.Map(c.Parameters, func(p tree.Parameter) string { return p.Name })
	return Claim{c.Name.Text, ClaimKind(c.Kind), c.Variables, c.Name.Place, parameters, c.Together, c}
}

func (c Claim) links() []tree.Link {
	if c.checked == nil {
		return nil
	}
	return c.checked.Links
}

func cites(l tree.Link) []Cite {
	return lists.Map(l.Cites, func(name syntax.Name) Cite { return Cite{name.Text, name.Place} })
}

// Cites gives the names in all the brackets of a derivation, in order.
func (c Claim) Cites() (all []Cite) {
	for _, l := range c.links() {
		all = append(all, cites(l)...)
	}
	return all
}

// Justification is what stands between two terms of a derivation: a sign, and the names in brackets.
type Justification struct {
	Relation term.Relation
	Names    []string
}

// Justifications gives that of each link as it is written. It instantiates nothing.
func (c Claim) Justifications() []Justification {
	return lists.Map(c.links(), func(l tree.Link) Justification {
		return Justification{l.Relation, lists.Map(l.Cites, func(cite syntax.Name) string { return cite.Text })}
	})
}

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
			if earlier, ok := index.position[cite.Name]; !ok || index.all[earlier].Kind == Refute || index.all[earlier].IsQuestion() {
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

// LatestBefore gives the last few of ClaimsBefore, and how many there are in all.
func (s *Spec) LatestBefore(name string, few int) (latest []Claim, all int) {
	all = s.claims.position[name]
	return slices.Clone(s.claims.all[max(all-few, 0):all]), all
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
