package shape

import "github.com/aptc-prover/aptc/rewrite/term"

// Outline is what is left of a term without its data, but for the values of finite sorts. A state and
// its instances mostly share one.
type Outline struct {
	Hash uint64
	Size int // as a tree; it saturates
}

func mix(hash, item uint64) uint64 { return (hash ^ hash>>29 ^ item) * 0x9e3779b97f4a7c15 }

// Outline gives that of t.
func (h *Shaper) Outline(t term.ID) Outline {
	const largest = 1 << 30
	o := h.outlines.Get(t)
	if o.Size > 0 {
		return o
	}
	op, left, right := h.Store.Split(t)
	if o = (Outline{mix(1, uint64(op)), 1}); op.IsLeaf() {
		hash, size := h.leafOutline(op, t)
		o = Outline{mix(o.Hash, hash), 1 + size}
	} else {
		l, r := h.Outline(left), h.Outline(right)
		o = Outline{mix(mix(o.Hash, l.Hash), r.Hash), min(l.Size+r.Size+1, largest)}
	}
	h.outlines.Set(t, o)
	return o
}

func (h *Shaper) leafOutline(op term.Op, t term.ID) (hash uint64, size int) {
	s, sig := h.Store, h.Store.Signature()
	var events []term.Event
	switch op {
	case term.Step:
		events = s.Events(t)
	case term.State:
		_, events = s.StateParts(t)
		for i, x := range s.StateValues(t) {
			hash = h.values(hash, &size, []term.Sort{sig.Variables[i].Sort}, []term.Expr{x})
		}
	case term.Name:
		proc, _ := s.NameParts(t)
		hash = h.values(uint64(proc), &size, sig.Procs[proc].Params, s.NameArguments(t))
	case term.Guard, term.Binder, term.Span:
	default:
		if len(s.Free(t)) == 0 {
			hash = uint64(t)
		}
	}
	for _, e := range events {
		action, _ := s.EventParts(e)
		hash += h.values(mix(uint64(action)+1, uint64(e-e.Real())), &size, sig.Actions[action].Params, s.Arguments(e))
	}
	return hash, size + len(events)
}

// values mixes in what counts of the arguments. Where that may be anything, they add to the size.
func (h *Shaper) values(hash uint64, size *int, sorts []term.Sort, args []term.Expr) uint64 {
	for i, x := range args {
		if hash = mix(hash, 1); h.Store.IsValue(x) && h.Store.Count(sorts[i]) != term.Infinite {
			hash = mix(hash, uint64(x))
		} else if h.mode == Literal {
			hash = h.skeleton(hash, size, x)
		}
	}
	return hash
}

func (h *Shaper) skeleton(hash uint64, size *int, x term.Expr) uint64 {
	const largestNumber = 1 << 20
	h.Meter.Tick()
	n := h.Store.ExprNode(x)
	if hash = mix(hash, uint64(n.Op)); n.Op != term.ExprParameter {
		hash = mix(hash, uint64(n.Number))
	}
	if n.Op == term.ExprInt {
		*size += int(min(max(n.Number, -(n.Number+1)), largestNumber))
	}
	for _, operand := range n.Operands[:n.Op.Arity()] {
		*size++
		hash = h.skeleton(hash, size, operand)
	}
	return hash
}
