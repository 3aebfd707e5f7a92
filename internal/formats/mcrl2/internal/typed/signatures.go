package typed

import (
	"strings"
	"sync"
)

// builtinSorts gives the signatures of the built-in operators, where S stands for any sort. The
// narrower come first.
var builtinSorts = []string{
	"true false: Bool",
	"== != < <= > >=: S S Bool",
	"if: Bool S S S",
	"!: Bool Bool, Set(S) Set(S)",
	"&& || =>: Bool Bool Bool",
	"+: Pos Nat Pos, Nat Pos Pos, Nat Nat Nat, Int Int Int, Real Real Real, Set(S) Set(S) Set(S), Bag(S) Bag(S) Bag(S)",
	"-: Int Int, Real Real, Int Int Int, Real Real Real, Set(S) Set(S) Set(S), Bag(S) Bag(S) Bag(S)",
	"*: Pos Pos Pos, Nat Nat Nat, Int Int Int, Real Real Real, Set(S) Set(S) Set(S), Bag(S) Bag(S) Bag(S)",
	"/: Int Int Real, Real Real Real",
	"div: Nat Pos Nat, Int Pos Int",
	"mod: Int Pos Nat",
	"exp: Pos Nat Pos, Nat Nat Nat, Int Nat Int, Real Int Real",
	"max: Pos Int Pos, Int Pos Pos, Nat Int Nat, Int Nat Nat, Int Int Int, Real Real Real",
	"min: Pos Pos Pos, Nat Nat Nat, Int Int Int, Real Real Real",
	"abs: Pos Pos, Int Nat, Real Real",
	"succ: Nat Pos, Int Int, Real Real",
	"pred: Pos Nat, Int Int, Real Real",
	"sqrt: Nat Nat",
	"floor ceil round Real2Int: Real Int",
	"Pos2Nat: Pos Nat", "Pos2Int: Pos Int", "Pos2Real: Pos Real",
	"Nat2Pos: Nat Pos", "Nat2Int: Nat Int", "Nat2Real: Nat Real",
	"Int2Pos: Int Pos", "Int2Nat: Int Nat", "Int2Real: Int Real",
	"Real2Pos: Real Pos", "Real2Nat: Real Nat",
	"in: S List(S) Bool, S Set(S) Bool, S Bag(S) Bool",
	"#: List(S) Nat, Set(S) Nat, Bag(S) Nat",
	"|>: S List(S) List(S)",
	"<|: List(S) S List(S)",
	"++: List(S) List(S) List(S)",
	".: List(S) Nat S",
	"head rhead: List(S) S",
	"tail rtail: List(S) List(S)",
	"pick: Set(S) S, Bag(S) S",
	"count: S Bag(S) Nat",
	"Set2Bag: Set(S) Bag(S)",
	"Bag2Set: Bag(S) Set(S)",
}

// signature is one way to apply a name.
type signature struct {
	params []*Sort
	result *Sort
	symbol *Symbol // unless it is built in, or the function is no name
}

var builtins = sync.OnceValue(func() map[string][]signature {
	all, variable := map[string][]signature{}, basic("S", anySort)
	for _, line := range builtinSorts {
		names, alternatives, _ := strings.Cut(line, ": ")
		for alternative := range strings.SplitSeq(alternatives, ", ") {
			var sorts []*Sort
			for word := range strings.FieldsSeq(alternative) {
				sort := basicSorts[word]
				if container, holds := strings.CutSuffix(word, "(S)"); holds {
					sort = sortTable{}.collection(containers[container], variable)
				} else if sort == nil {
					sort = variable
				}
				sorts = append(sorts, sort)
			}
			for name := range strings.FieldsSeq(names) {
				all[name] = append(all[name], signature{params: sorts[:len(sorts)-1], result: sorts[len(sorts)-1]})
			}
		}
	}
	return all
})

// matched gives the sort that S stands for if a sort has the form of a pattern that holds S, or nil.
func matched(pattern, sort *Sort) *Sort {
	switch {
	case pattern.Kind == anySort, sort.Kind == unknown:
		return sort
	case pattern.Kind == sort.Kind:
		return sort.Parts[0]
	default:
		return nil
	}
}

func isGeneric(pattern *Sort) bool { return pattern.Kind == anySort || pattern.Parts != nil }

// instances gives the forms of a built-in signature that suit arguments with these possible sorts.
// Its variable takes what it can from the sort that is wanted.
func (c *checker) instances(s signature, args [][]*Sort, want *Sort) (found []signature) {
	choices := []*Sort{unknownSort}
	for i, pattern := range s.params {
		if !isGeneric(pattern) {
			continue
		}
		var own []*Sort
		for _, sort := range args[i] {
			if element := matched(pattern, sort); element != nil {
				own = append(own, element)
			}
		}
		choices = c.joins(choices, own)
	}
	for _, choice := range choices {
		if isGeneric(s.result) && (s.result.Kind != anySort || choice.Kind > Real) {
			if wanted := matched(s.result, want); wanted != nil && fits(choice, wanted) {
				choice = c.join(choice, wanted)
			}
		}
		instance := signature{result: c.replaced(s.result, anySort, choice)}
		for _, pattern := range s.params {
			instance.params = append(instance.params, c.replaced(pattern, anySort, choice))
		}
		found = append(found, instance)
	}
	return found
}
