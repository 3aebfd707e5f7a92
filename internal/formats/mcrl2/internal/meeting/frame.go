package meeting

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// frame is a block, allow, hide, rename or comm that surrounds a process, with those further out.
// Where the chain ends, nothing more is known.
type frame struct {
	operator *typed.Process
	outer    *frame
}

// inside gives the frames beneath an operator. Recursion through it starts the chain afresh.
func (p *Plan) inside(operator *typed.Process, around *frame) *frame {
	if around.find(func(other *typed.Process) bool { return other == operator }) != nil {
		around = nil
	}
	key := frame{operator, around}
	if p.frames[key] == nil {
		p.frames[key] = &key
	}
	return p.frames[key]
}

// find gives the innermost operator that passes the test, or nil.
func (f *frame) find(test func(*typed.Process) bool) *typed.Process {
	for ; f != nil; f = f.outer {
		if test(f.operator) {
			return f.operator
		}
	}
	return nil
}

// stops reports whether the frames surely stop every step that holds all of a bag of actions.
func (p *Plan) stops(f *frame, bag []*typed.Action) bool {
	for bag = slices.Clone(bag); f != nil && len(bag) > 0; f = f.outer {
		listed := func(a *typed.Action) bool { return lists(f.operator, a) }
		switch f.operator.Op {
		case read.Block:
			if slices.ContainsFunc(bag, listed) {
				return true
			}
		case read.Allow:
			if !slices.ContainsFunc(f.operator.Rules, func(allowed read.Rule) bool { return contains(allowed.Actions, bag) }) {
				return true
			}
		case read.Rename:
			for i, a := range bag {
				bag[i] = p.Renamed(f.operator, a)
			}
		default: // a hide or a comm may take them away
			bag = slices.DeleteFunc(bag, listed)
		}
	}
	return false
}

func contains(names []read.Name, bag []*typed.Action) bool {
	return !slices.ContainsFunc(bag, func(a *typed.Action) bool {
		return count(names, func(name read.Name) bool { return name.Text == a.Text }) < count(bag, func(b *typed.Action) bool { return b.Text == a.Text })
	})
}
