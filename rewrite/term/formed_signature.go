package term

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Flaw says why the Signature is not well formed, and is nil if it is: its theory is one of the
// three, its sorts are well formed, each variable's holds its initial value, each sort with
// constructors has a value, each mailbox is named by an action that sends to it, and communication
// is symmetric and among actions whose arguments agree.
func (sig *Signature) Flaw() error {
	if sig.Theory >= NumTheories {
		return errors.New("there is no such theory")
	}
	for _, v := range sig.Variables {
		if !sig.isSort(v.Sort) || v.Start == nil && !v.Sort.Has(v.Initial) {
			return fmt.Errorf("the sort of %s is out of order, or lacks its initial value", v.Name)
		}
	}
	if err := sig.constructorFlaw(); err != nil {
		return err
	}
	if err := sig.sortFlaw(); err != nil {
		return err
	}
	for _, a := range sig.Actions {
		if !sig.isMailbox(a.Sends) || !sig.isMailbox(a.Receives) {
			return fmt.Errorf("%s has a mailbox that is not named by a sender", a.Name)
		}
	}
	return sig.communicationFlaw()
}

func (sig *Signature) sortFlaw() (err error) {
	check := func(owner string, sorts ...Sort) {
		if err == nil && !sig.isSort(Sort{Kind: TupleKind, Parts: sorts}) {
			err = fmt.Errorf("a sort of %s is ill formed", owner)
		}
	}
	for _, a := range sig.Actions {
		check(a.Name, a.Params...)
	}
	for _, p := range sig.Procs {
		check(p.Name, p.Params...)
	}
	for _, f := range sig.Functions {
		check(f.Name, append(slices.Clip(f.Params), f.Result)...)
	}
	for _, c := range sig.Constants {
		check(c.Name, c.Sort)
	}
	return err
}

func (sig *Signature) isSort(s Sort) bool {
	for i, member := range s.Members {
		if !isIndex(member, sig.Symbols) || i > 0 && s.Members[i-1] >= member {
			return false
		}
	}
	if slices.ContainsFunc(s.Parts, func(part Sort) bool { return !sig.isSort(part) }) {
		return false
	}
	if s.Kind != Int && (s.General || s.NoLow || s.NoHigh && s.Kind != Symbol) || s.Kind != Symbol && len(s.Members) > 0 ||
		(s.Kind.IsScalar() || s.Kind >= StructKind) && len(s.Parts) > 0 {
		return false
	}
	switch s.Kind {
	case Int:
		return (!s.General || isIndex(int64(s.Index), sig.Ranges)) && (!s.NoLow || s.Low == math.MinInt64) && (!s.NoHigh || s.High == math.MaxInt64)
	case Bool:
		return s.Low == 0 && s.High == 1
	case ListKind, SetKind, BagKind:
		return len(s.Parts) == 1
	case MapKind:
		return len(s.Parts) == 2
	case StructKind:
		return isIndex(int64(s.Index), sig.Structs)
	case AbstractKind:
		return isIndex(int64(s.Index), sig.Abstracts)
	default:
		return s.Kind == Symbol || s.Kind == TupleKind
	}
}

// constructorFlaw sees to it that no type is empty: a parameter of one would prove anything.
func (sig *Signature) constructorFlaw() error {
	for _, c := range sig.Constructors {
		if !isIndex(int64(c.Struct), sig.Structs) || len(c.Fields) != len(c.Params) || len(c.Params) > MaxFields || !sig.isSort(Sort{Kind: TupleKind, Parts: c.Params}) {
			return fmt.Errorf("the constructor %s is ill formed", c.Name)
		}
	}
	if i := sig.Groundless(); i >= 0 {
		return fmt.Errorf("the sort %s has no finite value", sig.Structs[i])
	}
	return nil
}

// Groundless gives a sort of Structs of which every value would have to hold another, or -1.
func (sig *Signature) Groundless() int {
	grounded := make([]bool, len(sig.Structs))
	var lacks func(s Sort) bool
	lacks = func(s Sort) bool {
		return s.Kind == StructKind && !grounded[s.Index] || s.Kind == TupleKind && slices.ContainsFunc(s.Parts, lacks)
	}
	for more := true; more; {
		more = false
		for _, c := range sig.Constructors {
			if !grounded[c.Struct] && !slices.ContainsFunc(c.Params, lacks) {
				grounded[c.Struct], more = true, true
			}
		}
	}
	return slices.Index(grounded, false)
}

func (sig *Signature) isMailbox(action int) bool {
	return action == NoMailbox || isIndex(int64(action), sig.Actions) && sig.Actions[action].Sends == action
}

func (sig *Signature) communicationFlaw() error {
	type handshake struct {
		action int
		Partner
	}
	listed := map[handshake]bool{}
	for i, a := range sig.Actions {
		for _, p := range a.Partners {
			listed[handshake{i, p}] = true
		}
	}
	for i, a := range sig.Actions {
		if slices.ContainsFunc(a.Partners, func(p Partner) bool {
			return !listed[handshake{p.With, Partner{i, p.Result}}] || !isIndex(int64(p.Result), sig.Actions) ||
				!agree(a.Params, sig.Actions[p.With].Params, sig.Actions[p.Result].Params)
		}) {
			return fmt.Errorf("a communication of %s is not listed from both sides, or its arguments do not agree", a.Name)
		}
	}
	return nil
}

// agree reports whether the types of all three lists begin those of the longer partner.
func agree(one, other, result []Sort) bool {
	if len(other) > len(one) {
		one, other = other, one
	}
	begins := func(list []Sort) bool {
		return len(list) <= len(one) && slices.EqualFunc(list, one[:len(list)], Sort.SameType)
	}
	return begins(other) && begins(result)
}
