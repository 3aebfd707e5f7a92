package axioms

import (
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// alphabet is what is written in a term, with names followed.
type alphabet struct {
	written term.ID // lists the events; Nil if the term holds a variable or an undefined name
	shadows bool
	renames bool // the term holds a rename or a comm, and written also lists all that this may give
	widened bool // the term has data that is not listed, so written may list more than any instance has
}

func (c *Context) alphabet(t term.ID) alphabet {
	return remembered(c.alphabets, t, func() alphabet {
		c.descend()
		defer c.ascend()
		op, left, right := c.store.Split(t)
		if op != term.Merge {
			return c.readAlphabet(t)
		}
		// Regrouping asks about many merges of the same components.
		l, r := c.alphabet(left), c.alphabet(right)
		if l.written == term.Nil || r.written == term.Nil {
			return alphabet{}
		}
		return alphabet{c.union(l.written, r.written), l.shadows || r.shadows, l.renames || r.renames, l.widened || r.widened}
	})
}

func (c *Context) readAlphabet(t term.ID) alphabet {
	var events []term.Event
	var renamings, rules []term.ID
	symbolic := false
	for part := range c.parts(t) {
		symbolic = symbolic || c.store.IsSymbolic(part)
		switch c.store.Op(part) {
		case term.Step:
			events = append(events, c.store.Events(part)...)
		case term.Renaming:
			renamings = append(renamings, part)
		case term.Communications:
			rules = append(rules, part)
		case term.Name, term.Fresh, term.Var, term.Hole:
			if c.Body(part) == term.Nil {
				return alphabet{}
			}
		}
	}
	a := alphabet{c.covering(events), slices.ContainsFunc(events, term.Event.IsShadow), len(renamings)+len(rules) > 0, symbolic}
	for before := term.Nil; a.renames && a.written != before; {
		before, a.written = a.written, c.closed(a.written)
		for _, renaming := range renamings {
			a.written = c.union(a.written, c.covering(c.renamedEvents(renaming, c.listed(a.written))))
		}
		for _, some := range rules {
			a.written = c.withResults(some, a.written)
		}
	}
	return a
}

// parts yields each subterm once, and those of the bodies of names, which it widens.
func (c *Context) parts(t term.ID) iter.Seq[term.ID] {
	return func(yield func(term.ID) bool) {
		seen := map[term.ID]bool{term.Nil: true}
		for stack := []term.ID{t}; len(stack) > 0; {
			t, stack = c.widened(stack[len(stack)-1], true), stack[:len(stack)-1]
			if seen[t] {
				continue
			}
			if seen[t] = true; !yield(t) {
				return
			}
			if op, left, right := c.store.Split(t); op.IsLeaf() {
				c.meter.Tick()
				stack = append(stack, c.Body(t))
			} else {
				stack = append(stack, right, left)
			}
		}
	}
}

// writtenIn gives the set of the events that are written in t, or Nil where they are not known one by one.
func (c *Context) writtenIn(t term.ID) term.ID {
	if a := c.alphabet(t); !a.renames && !a.widened {
		return a.written
	}
	return term.Nil
}

// Alphabet gives a set that lists every event that t may ever do. It is Nil if the alphabet laws
// cannot be used on t: if t is open, holds a shadow or is not pairwise, or the model has races.
func (c *Context) Alphabet(t term.ID) term.ID {
	if !c.plain(t) {
		return term.Nil
	}
	return c.closed(c.alphabet(t).written)
}

func (c *Context) plain(t term.ID) bool {
	return !c.sig.HasRaces && remembered(c.plains, t, func() bool {
		c.descend()
		defer c.ascend()
		if op, left, right := c.store.Split(t); op == term.Merge {
			return c.plain(left) && c.plain(right)
		}
		a := c.alphabet(t)
		return a.written != term.Nil && !a.shadows && c.pairwise(t)
	})
}

// Handshaking reports whether no result of a communication can communicate again.
func (c *Context) Handshaking() bool {
	return !slices.ContainsFunc(c.sig.Actions, func(a term.Action) bool {
		return slices.ContainsFunc(a.Partners, func(p term.Partner) bool { return len(c.sig.Actions[p.Result].Partners) > 0 })
	})
}

func (c *Context) associative(x, y, z term.ID) bool {
	return c.Handshaking() && c.plain(x) && c.plain(y) && c.plain(z)
}

func (c *Context) private(set, x, y term.ID) bool {
	return c.plain(x) && c.plain(y) &&
		!slices.ContainsFunc(c.listed(c.Alphabet(y)), func(e term.Event) bool { return c.HasPartnerIn(e, set) })
}

func (c *Context) conflicted(t term.ID) term.ID {
	if c.sig.ConflictFree {
		return certain(false)
	}
	written := c.writtenIn(t)
	if written == term.Nil {
		return term.Nil
	}
	return certain(slices.ContainsFunc(c.listed(written), func(e term.Event) bool {
		return slices.ContainsFunc(c.model.Conflicts(e), c.memberOf(written))
	}))
}

func (c *Context) opposed(t term.ID) term.ID {
	if c.sig.ConflictFree {
		return term.NoEvents
	}
	written := c.writtenIn(t)
	if written == term.Nil {
		return term.Nil
	}
	var events []term.Event
	for _, e := range c.listed(written) {
		for _, rival := range c.model.Conflicts(e) {
			c.meter.Tick()
			events = append(append(events, rival), c.model.Later(rival)...)
		}
	}
	return c.store.Set(nil, events)
}

// Creates reports whether a Scope around t would give a New in it a reach.
func (c *Context) Creates(t term.ID) bool {
	return remembered(c.creators, t, func() bool {
		c.descend()
		defer c.ascend()
		op, left, right := c.store.Split(t)
		if op == term.Seq || op == term.Choice {
			return c.Creates(left) || c.Creates(right)
		}
		return c.created(t) != term.Nil
	})
}

func (c *Context) created(t term.ID) term.ID {
	c.meter.Tick()
	c.descend()
	defer c.ascend()
	switch op, left, right := c.store.Split(t); op {
	case term.New:
		return right
	case term.Par:
		if r := c.created(right); r != term.Nil {
			if l := c.created(left); l != term.Nil {
				return c.store.Make(term.Merge, l, r)
			}
		}
	}
	return term.Nil
}
