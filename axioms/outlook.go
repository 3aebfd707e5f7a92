package axioms

import "github.com/aptc-prover/aptc/rewrite/term"

// Outlook bounds from above what a term may do first. It is read off the term's text.
type Outlook struct {
	Offers  term.ID // lists every event that a first step may hold, or its family; Nil if that is not known
	Width   uint16  // how many components may take part in a first step; it saturates
	MayEnd  bool
	Guarded bool // a first step, or termination, may depend on the data state
}

// unknown is the Outlook of a variable, and of every term whose Outlook depends on one.
var unknown = Outlook{Width: 1, MayEnd: true, Guarded: true}

// Outlook gives the Outlook of a process.
func (c *Context) Outlook(t term.ID) Outlook {
	o := c.outlooks.Get(t)
	if o.Width == 0 {
		c.meter.Tick()
		c.descend()
		defer c.ascend()
		o = c.computeOutlook(t)
		c.outlooks.Set(t, o)
	}
	return o
}

func (c *Context) computeOutlook(t term.ID) Outlook {
	switch op, left, right := c.store.Split(t); op {
	case term.Delta, term.Eps, term.Guard:
		return Outlook{term.NoEvents, 1, op != term.Delta, op == term.Guard && (!c.store.IsSymbolic(t) || c.store.ReadsState(c.store.GuardExpr(t)))}
	case term.Step:
		return Outlook{Offers: c.covering(c.store.Events(t)), Width: 1}
	case term.Name, term.Fresh, term.Var, term.Hole:
		return c.nameOutlook(c.widened(t, false))
	case term.Choice:
		return c.sumOutlook(t)
	case term.Seq, term.Merge, term.Par, term.LeftPar, term.Comm:
		return c.binaryOutlook(op, left, right)
	case term.LeftMerge, term.Unless:
		return c.unaryOutlook(op, right, c.Outlook(left))
	default:
		return c.unaryOutlook(op, left, c.Outlook(right))
	}
}

func (c *Context) nameOutlook(name term.ID) Outlook {
	body := c.Body(name)
	if body == term.Nil || c.following[name] {
		return unknown
	}
	c.following[name] = true
	defer delete(c.following, name)
	return c.Outlook(body)
}

// sumOutlook looks through summands that are names of sums. In a long chain of those, a set of
// offers for each link would take quadratic room.
func (c *Context) sumOutlook(sum term.ID) Outlook {
	all := Outlook{Width: 1}
	var events []term.Event
	opened := map[term.ID]bool{}
	for summands := c.store.Summands(nil, sum); len(summands) > 0; {
		t := summands[0]
		summands = summands[1:]
		if body := c.Body(t); c.store.Op(body) == term.Choice && !c.store.IsSymbolic(t) {
			if c.meter.Tick(); !opened[t] {
				opened[t], summands = true, c.store.Summands(summands, body)
			}
			continue
		}
		o := c.Outlook(t)
		if o == unknown {
			return unknown
		}
		events = append(events, c.listed(o.Offers)...)
		all = Outlook{Width: max(all.Width, o.Width), MayEnd: all.MayEnd || o.MayEnd, Guarded: all.Guarded || o.Guarded}
	}
	all.Offers = c.store.Set(nil, events)
	return all
}

func (c *Context) binaryOutlook(op term.Op, left, right term.ID) Outlook {
	l := c.Outlook(left)
	if l == unknown || op == term.Seq && !l.MayEnd {
		return l
	}
	r := c.Outlook(right)
	if r == unknown {
		return unknown
	}
	return c.combined(op, l, r)
}

// combined stands apart from the recursion, whose frames must stay small for maxDepth to hold.
func (c *Context) combined(op term.Op, l, r Outlook) Outlook {
	o := Outlook{MayEnd: l.MayEnd && r.MayEnd && op != term.Comm, Guarded: l.Guarded || r.Guarded}
	if op.IsParallel() {
		const widest = 1 << 14
		o.Offers, o.Width = c.together(l.Offers, r.Offers), min(l.Width+r.Width, widest)
		return o
	}
	o.Offers, o.Width = c.union(l.Offers, r.Offers), max(l.Width, r.Width)
	return o
}

// unaryOutlook serves the operators with one operand that acts first, whose Outlook is o.
func (c *Context) unaryOutlook(op term.Op, other term.ID, o Outlook) Outlook {
	if o == unknown {
		return unknown
	}
	switch op {
	case term.LeftMerge, term.RightMerge, term.Moves:
		o.MayEnd = false
	case term.Block, term.Hide:
		o.Offers = c.listedExcept(o.Offers, c.memberOf(other))
	case term.First:
		set, state := c.store.FilterParts(other)
		o.Offers, o.Guarded = c.listedExcept(o.Offers, c.memberOf(set)), o.Guarded && state == term.Nil
	case term.Run:
		o.Guarded = false
	case term.New:
		o.MayEnd = true // so that what follows counts as first too
	case term.Rename:
		o.Offers = c.covering(c.renamedEvents(other, c.listed(o.Offers)))
	case term.Communicate:
		o.Offers = c.withResults(other, o.Offers)
	case term.MergeAll, term.ParAll:
		o.Offers, o.Width, o.MayEnd = c.closed(o.Offers), max(o.Width, 3), true
	case term.Scope:
		o.Offers, o.Width = c.closed(o.Offers), max(o.Width, 3) // its sequences may become merges
	}
	return o
}
