package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file says when a network may take a hidden step at once. A network is a hide around perhaps a
// block and a run, around merges and sequences. Its sites are the steps that come first in those, from
// left to right, and the last step of a par. What acts beside a site is its neighbours.
//
// Outside lockstep a site does not hold up its neighbours. So if its step is possible, stays possible
// whatever they do, and takes nothing from them, then all that they could do before it they can do after.

// network is a term taken apart for that.
type network struct {
	*Context
	hidden, blocked, state term.ID // the last two may be Nil
	sites                  []term.ID
}

// Sites lists those of a network, and gives nil for any other term.
func (c *Context) Sites(t term.ID) []term.ID {
	n, _ := c.network(t)
	return n.sites
}

func (c *Context) network(t term.ID) (n network, body term.ID) {
	op, hidden, body := c.store.Split(t)
	if op != term.Hide || c.sig.HasRaces {
		return n, term.Nil
	}
	n = network{Context: c, hidden: hidden}
	for {
		switch op, parameter, operand := c.store.Split(body); {
		case op == term.Block && n.blocked == term.Nil:
			n.blocked, body = parameter, operand
		case op == term.Run && n.state == term.Nil:
			n.state, body = parameter, operand
		default:
			c.revisit(body, func(site term.ID) term.ID {
				n.sites = append(n.sites, site)
				return site
			}, nil)
			return n, body
		}
	}
}

// revisit gives t with another term for each site. It appends the neighbours of those that change.
func (c *Context) revisit(t term.ID, change func(site term.ID) term.ID, neighbours *[]term.ID) term.ID {
	c.meter.Tick()
	c.descend()
	defer c.ascend()
	op, left, right := c.store.Split(t)
	if op == term.Merge {
		return c.store.Make(op, c.revisit(left, change, neighbours), c.revisit(right, change, neighbours))
	}
	result, known := t, 0
	if neighbours != nil {
		known = len(*neighbours)
	}
	if op == term.Seq {
		result = c.store.Make(op, c.revisit(left, change, neighbours), right)
	} else if op == term.Step || op == term.Par && c.store.Op(right) == term.Step {
		result = change(t)
	}
	if result == t && neighbours != nil {
		*neighbours = append((*neighbours)[:known], t)
	}
	return result
}

// hastened gives tau, and then the network after the step of the site with this number. Where that
// needs some data to differ, it gives the choice between that and tau . t, each behind its guard.
func (c *Context) hastened(t, number term.ID) term.ID {
	s := c.store
	n, body := c.network(t)
	if x := s.ExprNode(s.Data(number)); x.Op != term.ExprInt || x.Number < 0 || x.Number >= int64(len(n.sites)) {
		return term.Nil
	}
	chosen := []int{int(s.Value(s.Data(number)))}
	var contested []term.Event // no neighbour may ever do one of these
	if partner := n.partner(chosen[0]); partner >= 0 {
		if n.state != term.Nil && len(c.successors(n.state, term.TauID)) == 0 { // a mailbox is over its bound
			return term.Nil
		}
		chosen, contested = append(chosen, partner), n.partnersOf(chosen[0], partner)
	} else if contested, n.state = n.alone(n.sites[chosen[0]]); contested == nil {
		return term.Nil
	}
	var neighbours []term.ID
	position := -1
	body = c.revisit(body, func(site term.ID) term.ID {
		if position++; !slices.Contains(chosen, position) {
			return site
		}
		if s.Op(site) == term.Par {
			return s.Left(site)
		}
		return term.EpsID
	}, &neighbours)
	safe, lasting := term.True, c.lasting(n.state)
	for _, neighbour := range neighbours {
		safe = s.And(safe, c.lacks(neighbour, contested, lasting))
	}
	switch after := s.Make(term.Seq, term.TauID, n.around(t, body)); safe {
	case term.False:
		return term.Nil
	case term.True:
		return after
	default:
		return s.Make(term.Choice, s.Guarded(safe, after), s.Guarded(s.Not(safe), s.Make(term.Seq, term.TauID, t)))
	}
}

// around gives the network t with another body, and with its new data state.
func (n network) around(t, body term.ID) term.ID {
	s, wrappers := n.store, 0
	for _, parameter := range []term.ID{n.hidden, n.blocked, n.state} {
		if parameter != term.Nil {
			wrappers++
		}
	}
	var wrap func(t term.ID, wrappers int) term.ID
	wrap = func(t term.ID, wrappers int) term.ID {
		if wrappers == 0 {
			return body
		}
		op, parameter, operand := s.Split(t)
		if op == term.Run {
			parameter = n.state
		}
		return s.Make(op, parameter, wrap(operand, wrappers-1))
	}
	return wrap(t, wrappers)
}

// isQuiet reports whether e is hidden and not blocked, has no partner and no effect, and uses no
// mailbox with an order or a bound.
func (n network) isQuiet(e term.Event) bool {
	action := &n.sig.Actions[n.action(e)]
	isSpecial := func(box int) bool {
		return box != term.NoMailbox && (n.sig.Actions[box].Ordered || n.sig.Actions[box].Capacity > 0)
	}
	return n.store.Contains(n.hidden, e) && (n.blocked == term.Nil || !n.store.MayContain(n.blocked, e)) && len(action.Partners) == 0 &&
		(n.state == term.Nil || !action.HasEffect && !isSpecial(action.Sends) && !isSpecial(action.Receives))
}

func (n network) usesMail(e term.Event) bool {
	action := &n.sig.Actions[n.action(e)]
	return n.state != term.Nil && (action.Sends != term.NoMailbox || action.Receives != term.NoMailbox)
}

// partner gives the site with which this one has a quiet communication, or -1. Both must be blocked.
func (n network) partner(site int) int {
	isOffer := func(t term.ID) bool {
		return n.blocked != term.Nil && n.store.Op(t) == term.Step && len(n.store.Events(t)) == 1 && n.store.Contains(n.blocked, n.store.Events(t)[0])
	}
	if !isOffer(n.sites[site]) || !n.Handshaking() {
		return -1
	}
	for i, other := range n.sites {
		if i == site || !isOffer(other) {
			continue
		}
		steps := n.Communications(n.sites[site], other)
		if len(steps) == 1 && n.store.Op(steps[0]) == term.Step && n.isQuiet(n.store.Events(steps[0])[0]) && !n.usesMail(n.store.Events(steps[0])[0]) {
			return i
		}
	}
	return -1
}

// partnersOf gives the events that could communicate with one of the sites.
func (n network) partnersOf(sites ...int) (partners []term.Event) {
	for _, site := range sites {
		e := n.store.Events(n.sites[site])[0]
		for _, p := range n.sig.Actions[n.action(e)].Partners {
			partners = append(partners, n.alike(p.With, e))
		}
	}
	return partners
}

// alike gives the event of an action with the arguments of e, or its family if it takes other ones.
func (c *Context) alike(action int, e term.Event) term.Event {
	if args := c.store.Arguments(e); c.store.TypeOf(c.store.Tuple(args...)) == c.store.TupleType(c.sig.Actions[action].Params) {
		return c.store.EventOf(action, args)
	}
	return c.store.Family(action, term.True)
}

// alone gives the events that could take the mail which a site takes, and the data state after its
// step. The list is nil unless the step is quiet and possible.
func (n network) alone(site term.ID) (rivals []term.Event, state term.ID) {
	step, others := site, term.TauID
	if op, left, right := n.store.Split(site); op == term.Par {
		step, others = right, left
	}
	events := n.ordered(step)
	// The rest of a par may have to wait for mail, and then this step must not send any early.
	sends := slices.ContainsFunc(events, func(e term.Event) bool { return n.usesMail(e) && n.sig.Actions[n.action(e)].Sends != term.NoMailbox })
	if !n.isBurst(step, true) || !n.isBurst(others, !sends) {
		return nil, term.Nil
	}
	if rivals = []term.Event{}; n.state == term.Nil {
		return rivals, term.Nil
	}
	successors := n.successors(n.state, step)
	sure := slices.IndexFunc(successors, func(next successor) bool { return next.when == term.True })
	if sure < 0 {
		return nil, term.Nil
	}
	for _, e := range events {
		for action, a := range n.sig.Actions {
			if a.Receives != term.NoMailbox && a.Receives == n.sig.Actions[n.action(e)].Receives {
				rivals = append(rivals, n.alike(action, e))
			}
		}
	}
	return rivals, successors[sure].state
}

// isBurst reports whether t is one step of quiet events, or eps.
func (n network) isBurst(t term.ID, mayReceive bool) bool {
	n.meter.Tick()
	n.descend()
	defer n.ascend()
	switch op, left, right := n.store.Split(t); op {
	case term.Step:
		return !slices.ContainsFunc(n.store.Events(t), func(e term.Event) bool {
			return !n.isQuiet(e) || !mayReceive && n.sig.Actions[n.action(e)].Receives != term.NoMailbox
		})
	case term.Par:
		return n.isBurst(left, mayReceive) && n.isBurst(right, mayReceive)
	default:
		return op == term.Eps || op == term.ParAll && n.isBurst(right, mayReceive)
	}
}
