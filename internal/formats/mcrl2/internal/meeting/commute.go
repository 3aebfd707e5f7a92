package meeting

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// maxCommuted bounds the entries of an allow that has changed places with a comm.
const maxCommuted = 10_000

// Commute turns each comm(C, allow(A, p)) into allow(B, comm(C, p)), so that C may become declarations.
// B holds what communications can make of the bags of A. That is exact if a result tells which parties
// it has come from.
func Commute(spec *typed.Spec) {
	var alphabets *Alphabets
	for _, proc := range append(slices.Clip(spec.Procs), spec.Init) {
		proc.Body.Walk(func(comm *typed.Process) {
			if comm.Op != read.Comm || comm.Operands[0].Op != read.Allow {
				return
			}
			if alphabets == nil {
				alphabets = NewAlphabets(spec)
			}
			allow := comm.Operands[0]
			if bags, ok := communicated(allow.Rules, comm.Rules, alphabets.Of(allow.Operands[0])); ok {
				comm.Op, comm.Rules, comm.Place, allow.Op, allow.Rules, allow.Place = read.Allow, bags, allow.Place, read.Comm, comm.Rules, comm.Place
				clear(alphabets.parts)
			}
		})
	}
}

func communicated(bags, rules []read.Rule, inner Actions) (all []read.Rule, ok bool) {
	for _, rule := range rules {
		names := func(name read.Name) bool { return name.Text == rule.Result.Text }
		if inner.Called(rule.Result.Text) != nil || count(rules, func(other read.Rule) bool { return names(other.Result) || slices.ContainsFunc(other.Actions, names) }) > 1 {
			return nil, false
		}
		bags = slices.DeleteFunc(slices.Clone(bags), func(bag read.Rule) bool { return slices.ContainsFunc(bag.Actions, names) })
	}
	for _, rule := range rules {
		for i := 0; i < len(bags) && len(bags) <= maxCommuted; i++ {
			if rest, holds := without(bags[i].Actions, rule.Actions); holds {
				bags = append(bags, read.Rule{Actions: append(rest, rule.Result)})
			}
		}
	}
	return bags, len(bags) <= maxCommuted
}

// without takes a part out of a bag, and reports whether the bag holds it.
func without(bag, part []read.Name) ([]read.Name, bool) {
	bag = slices.Clone(bag)
	for _, name := range part {
		i := slices.IndexFunc(bag, func(other read.Name) bool { return other.Text == name.Text })
		if i < 0 {
			return nil, false
		}
		bag = slices.Delete(bag, i, i+1)
	}
	return bag, true
}
