package term

import "slices"

// Communication is a rule of the operator Communicate: events of the parties that have equal
// arguments become one of the result. Both are indices of actions.
type Communication struct {
	Parties []int64 // a bag
	Result  int64
}

// Communications returns the set of these rules.
func (s *Store) Communications(rules []Communication) ID {
	lists := make([][]int64, len(rules))
	for i, rule := range rules {
		lists[i] = append(slices.Sorted(slices.Values(rule.Parties)), rule.Result)
	}
	slices.SortFunc(lists, slices.Compare)
	indices := make([]uint32, len(lists))
	for i, list := range lists {
		indices[i] = s.values.intern(list)
	}
	return s.leaf(Communications, s.pairs.intern(indices))
}

// CommunicationsParts gives the rules in ascending order, each with its parties ascending.
func (s *Store) CommunicationsParts(rules ID) []Communication {
	return s.communicationsAt(s.payload(rules))
}

func (s *Store) communicationsAt(index uint32) (rules []Communication) {
	for _, i := range s.pairs.at(index) {
		list := s.values.at(i)
		last := len(list) - 1
		rules = append(rules, Communication{list[:last:last], list[last]})
	}
	return rules
}

func (s *Store) communicationsFlaw(rules []Communication) flaw {
	ruleOf := map[int64]int{}
	for i, rule := range rules {
		if !s.areActions(rule.Parties) || !isIndex(rule.Result, s.sig.Actions) {
			return badAction
		}
		if len(rule.Parties) < 2 {
			return badCommunication
		}
		for _, party := range rule.Parties {
			other, taken := ruleOf[party]
			if taken && other != i || s.TupleType(s.sig.Actions[party].Params) != s.TupleType(s.sig.Actions[rule.Result].Params) {
				return badCommunication
			}
			ruleOf[party] = i
		}
	}
	return 0
}
