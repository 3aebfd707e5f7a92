package term

import (
	"errors"
	"fmt"
	"slices"
)

// Flaw says why the Signature is not well formed, and is nil if it is: its theory is one of the
// three, each variable has an ordered sort that holds its initial value, each mailbox is named by an
// action that sends to it, and communication is symmetric and among actions of one arity.
func (sig *Signature) Flaw() error {
	if sig.Theory >= NumTheories {
		return errors.New("there is no such theory")
	}
	for _, v := range sig.Variables {
		if !sig.isOrdered(v.Sort) || !v.Sort.Has(v.Initial) {
			return fmt.Errorf("the sort of %s is out of order, or lacks its initial value", v.Name)
		}
	}
	for _, a := range sig.Actions {
		if !sig.isMailbox(a.Sends) || !sig.isMailbox(a.Receives) {
			return fmt.Errorf("%s has a mailbox that is not named by a sender", a.Name)
		}
	}
	return sig.communicationFlaw()
}

func (sig *Signature) isOrdered(s Sort) bool {
	for i, member := range s.Members {
		if !isIndex(member, sig.Symbols) || i > 0 && s.Members[i-1] >= member {
			return false
		}
	}
	return s.Kind == Int || s.Kind == Symbol || s.Kind == Bool && s.Low == 0 && s.High == 1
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
		alike := func(other int) bool {
			return isIndex(int64(other), sig.Actions) && len(sig.Actions[other].Params) == len(a.Params)
		}
		if slices.ContainsFunc(a.Partners, func(p Partner) bool {
			return !alike(p.With) || !alike(p.Result) || !listed[handshake{p.With, Partner{i, p.Result}}]
		}) {
			return fmt.Errorf("a communication of %s is not listed from both sides, or mixes arities", a.Name)
		}
	}
	return nil
}
