package derivation

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/derive"
)

// Work, in ticks of the meter, for finding the laws that give a step: for one set, and for all.
const (
	suggestionWork     = 400_000
	allSuggestionsWork = 6_000_000
)

// among lists the citable laws behind these names of the kernel's rules.
func (c Checker) among(used map[string]bool) []string {
	return slices.DeleteFunc(derive.LawNames(c.Theory), func(name string) bool {
		return !used[name] && (!used["rearrangement"] || name != "A3" && name != "A6") || name == "PS"
	})
}

// adviser looks for laws that give a link.
type adviser struct {
	Checker
	link *link
	end  uint64 // the tick at which it stops
}

// suggest gives a set of names from which the link follows, and of which none can be left out;
// or nil. It starts from the laws of the prover's own proof, or any one law, with or without
// the cited ones.
func (c Checker) suggest(l *link, used map[string]bool) []string {
	a := adviser{c, l, c.Meter.Ticks() + allSuggestionsWork}
	cited, all := slices.Clone(l.means.Laws), derive.LawNames(c.Theory)
	for _, lemma := range l.means.Lemmas {
		cited = append(cited, lemma.Name)
	}
	var best []string
	consider := func(names []string) {
		if names != nil && (best == nil || len(names) < len(best)) {
			best = names
		}
	}
	consider(a.least(slices.Concat(cited, c.among(used))))
	if len(best) != 1 {
		consider(a.least(c.among(used)))
	}
	for _, kept := range [][]string{nil, cited} {
		if best == nil || len(best) > len(kept)+1 {
			consider(a.withOneMore(kept, all))
		}
	}
	slices.SortStableFunc(best, func(x, y string) int { return cmp.Compare(slices.Index(all, x), slices.Index(all, y)) })
	return best
}

// withOneMore is least for the kept names and the first of the others with which they give the link.
func (a adviser) withOneMore(kept, others []string) []string {
	for _, name := range others {
		if names := append(slices.Clone(kept), name); a.needs(names, derive.BriefSearch) != nil {
			return a.least(names)
		}
	}
	return nil
}

// least shrinks a set of names that gives the link, dropping the later ones first. For any other
// set it gives nil.
func (a adviser) least(names []string) []string {
	best := a.needs(names, 4*suggestionWork)
	for _, name := range slices.Backward(slices.Clone(best)) {
		if rest := slices.DeleteFunc(slices.Clone(best), func(other string) bool { return other == name }); len(rest) < len(best) {
			if fewer := a.needs(rest, suggestionWork); fewer != nil {
				best = fewer
			}
		}
	}
	return best
}

// needs gives the names, each once, if the link follows from them.
func (a adviser) needs(names []string, work uint64) (needed []string) {
	if a.Meter.Ticks() > a.end {
		return nil
	}
	means := derive.Means{Hasty: true}
	for _, name := range names {
		if !slices.Contains(needed, name) {
			needed = append(needed, name)
		}
	}
	means.Laws = needed
	means.Lemmas = slices.DeleteFunc(slices.Clone(a.link.means.Lemmas), func(l derive.Lemma) bool { return !slices.Contains(names, l.Name) })
	var plan *derive.Plan
	if a.Meter.Attempt(work, func() { plan, _ = derive.Find(a.Calc, a.link.Equation, means) }); plan == nil {
		return nil
	}
	return needed
}
