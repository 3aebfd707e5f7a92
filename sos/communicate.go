package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the operator comm. The communications that a model declares are in pairing.go.

// commTable is a set of rules, by action.
type commTable struct {
	ruleOf   map[int]*term.Communication // by party
	isResult map[int]bool
	widest   int  // the most parties of one rule, and at least 1
	chains   bool // whether a result is a party too
}

func (r *rules) commTable(set term.ID) *commTable {
	table := r.commTables[set]
	if table == nil {
		table = &commTable{ruleOf: map[int]*term.Communication{}, isResult: map[int]bool{}, widest: 1}
		for _, rule := range r.store.CommunicationsParts(set) {
			table.isResult[int(rule.Result)], table.widest = true, max(table.widest, len(rule.Parties))
			for _, party := range rule.Parties {
				table.ruleOf[int(party)] = &rule
			}
		}
		for party := range table.ruleOf {
			table.chains = table.chains || table.isResult[party]
		}
		r.commTables[set] = table
	}
	return table
}

// commResult gives what e becomes in a group, if it is a party. It may be symbolic.
func (r *rules) commResult(set term.ID, e term.Event) (result term.Event, isParty bool) {
	rule := r.commTable(set).ruleOf[r.actionOf(e)]
	if rule == nil || e.IsShadow() {
		return 0, false
	}
	return r.called(int(rule.Result), e), true
}

func (r *rules) isParty(set term.ID, e term.Event) bool {
	return !e.IsShadow() && r.commTable(set).ruleOf[r.actionOf(e)] != nil
}

// awaitsResult reports whether e is a shadow that the rules might give an event to vanish beside.
func (r *rules) awaitsResult(set term.ID, e term.Event) bool {
	return e.IsShadow() && r.commTable(set).isResult[r.actionOf(e)]
}

func (r *rules) communicate(set term.ID, body site, ctx *frame) []move {
	if ctx != nil {
		ctx = r.inner(ctx, term.Communicate, set)
	}
	moves := continued(r.moves(body, ctx), func(next term.ID) term.ID { return r.underComm(set, next) })
	for i, m := range moves {
		moves[i].step = r.communicated(set, m.step)
	}
	return moves
}

func (r *rules) communicated(set, step term.ID) term.ID {
	var buffers [3][8]term.Event
	events, table := r.store.Events(step), r.commTable(set)
	rest, results := append(buffers[0][:0], events...), buffers[1][:0]
	for _, e := range events {
		r.meter.Tick()
		rule := table.ruleOf[r.actionOf(e)]
		if rule == nil || e.IsShadow() || int(rule.Parties[0]) != r.actionOf(e) || len(rest) < len(rule.Parties) {
			continue
		}
		group := buffers[2][:0]
		for _, party := range rule.Parties {
			group = append(group, r.called(int(party), e))
		}
		if slices.Sort(group); includes(rest, group) {
			rest, results = remainder(rest, group), append(results, r.called(int(rule.Result), e))
		}
	}
	if len(results) == 0 {
		return step
	}
	return r.stepOf(absorb(append(rest, results...)))
}

// includes reports whether one ascending bag holds all of another.
func includes[T comparable](bag, part []T) bool {
	for _, e := range bag {
		if len(part) > 0 && part[0] == e {
			part = part[1:]
		}
	}
	return len(part) == 0
}

// remainder takes a part out of a bag, in place. Both are ascending.
func remainder(bag, part []term.Event) []term.Event {
	kept := bag[:0]
	for _, e := range bag {
		if len(part) > 0 && part[0] == e {
			part = part[1:]
		} else {
			kept = append(kept, e)
		}
	}
	return kept
}

// underComm gives comm(set, p). The same rules again find nothing, unless a result is a party.
func (r *rules) underComm(set, p term.ID) term.ID {
	op, inner, _ := r.store.Split(p)
	if p == term.EpsID || p == term.DeltaID || op == term.Communicate && inner == set && !r.commTable(set).chains {
		return p
	}
	return r.store.Make(term.Communicate, set, p)
}

// fateInComm is decideFate for a Communicate. A party is stopped only if its result is too.
func (r *rules) fateInComm(ctx *frame, e term.Event) fate {
	own := r.fate(ctx.outer, e)
	result, isParty := r.commResult(ctx.param, e)
	if r.awaitsResult(ctx.param, e) || isParty && (own != stopped || r.fate(ctx.outer, result) != stopped) {
		return passes
	}
	return own
}

// inComm is of for a Communicate.
func (p *passage) inComm(ctx *frame, e term.Event, alone bool) []term.Expr {
	if p.awaitsResult(ctx.param, e) {
		return always
	}
	ways := p.of(ctx.outer, e, alone)
	if result, isParty := p.commResult(ctx.param, e); isParty {
		return slices.Concat(ways, p.of(ctx.outer, result, false))
	}
	return ways
}

// shrunk takes some events of a step, and a number of others that are not known. It gives those that
// the rules leave alone, in place, and how many the others come to at least.
func (r *rules) shrunk(set term.ID, known []term.Event, others int) (lasting []term.Event, changed int) {
	var buffer [8]term.Event
	results, lasting := buffer[:0], known[:0]
	for _, e := range known {
		if result, isParty := r.commResult(set, e); isParty {
			results = append(results, result)
		} else {
			lasting = append(lasting, e)
		}
	}
	widest := r.commTable(set).widest
	groups := (others + len(results) + widest - 1) / widest
	return lasting, max(groups, len(ascending(results))) // parties with different results are in different groups
}

// commOutline gives the outline of a Communicate on a wide operand.
func (r *rules) commOutline(set term.ID, operand summary) outline {
	// The operand does not count the results among its events, so the width must allow for any number.
	o := outline{offers: r.offers(operand), patterns: slices.Clone(r.patterns(operand)), parts: []summary{operand}, width: maxStepSize}
	var results []term.Event
	for _, e := range o.offers {
		if result, isParty := r.commResult(set, e); isParty {
			results = append(results, result)
		}
	}
	o.offers = unite(o.offers, ascending(results))
	for _, p := range r.patterns(operand) {
		if result, isParty := r.commResult(set, p.event); isParty {
			o.add(r.store, pattern{result, p.condition})
		}
	}
	return o
}

// afterComm gives what the rules make of an opening. It does not work out which parties agree.
func (s *survey) afterComm(set term.ID, o opening) opening {
	others := slices.DeleteFunc(slices.Clone(o.events), func(e term.Event) bool { return s.isParty(set, e) })
	if len(o.events)-len(others) < 2 {
		return o
	}
	return s.blinded(o, o.events)
}
