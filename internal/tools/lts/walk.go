package lts

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// Key names a state. Unlike a term's id, it is the same in every Model of one text.
type Key string

// Move is a transition of a state.
type Move struct {
	Step   string `json:"step"`             // "eps" for termination
	Hidden string `json:"hidden,omitempty"` // the events that were hidden from it
	Guard  string `json:"guard,omitempty"`
	To     Key    `json:"to,omitempty"` // empty for termination
}

// Option is a Move with the text of the state that it leads to.
type Option struct {
	Move
	Term string `json:"term,omitempty"`
}

// Stop is where a walk has ended.
type Stop struct {
	Key     Key      `json:"key"`
	Term    string   `json:"term"`
	Options []Option `json:"options"`
}

// Simulator goes through the states of a term, and computes only those that it meets. It may unwind.
type Simulator struct {
	model  *grammar.Model
	engine *sos.Engine
	meter  *limit.Meter
	start  term.ID
	plain  *grammar.Printer // whose text does not depend on what the model has built so far
	hashes map[term.ID]uint64
}

// NewSimulator returns a Simulator for the Term of a model.
func NewSimulator(model *grammar.Model, meter *limit.Meter) *Simulator {
	return &Simulator{model, sos.New(model, meter), meter, model.Term(), grammar.NewPrinter(model.Store()), map[term.ID]uint64{}}
}

func (s *Simulator) key(t term.ID) Key {
	if t == term.Nil {
		return ""
	}
	return Key(strconv.FormatUint(s.hash(t), 36))
}

func (s *Simulator) hash(t term.ID) uint64 {
	if known, ok := s.hashes[t]; ok || t == term.Nil {
		return known
	}
	s.meter.Tick()
	h := fnv.New64a()
	if op, left, right := s.model.Store().Split(t); op.IsLeaf() || !op.IsProcess() {
		_, _ = h.Write([]byte(s.plain.Term(t))) // a hash takes all
	} else {
		_, _ = fmt.Fprint(h, uint8(op), s.hash(left), s.hash(right))
	}
	s.hashes[t] = h.Sum64()
	return s.hashes[t]
}

func (s *Simulator) move(m sos.Move) Move { return Move{m.Label, m.Hidden, m.Guard, s.key(m.To)} }

// moves gives those of a state, in an order that does not depend on the way there.
func (s *Simulator) moves(t term.ID) []sos.Move {
	moves := limit.OrAbort(s.engine.Moves(t))
	slices.SortFunc(moves, func(a, b sos.Move) int {
		return cmp.Or(cmp.Compare(a.Label, b.Label), cmp.Compare(a.Hidden, b.Hidden), cmp.Compare(s.key(a.To), s.key(b.To)))
	})
	return moves
}

func (s *Simulator) text(t term.ID) string {
	const longest = 2000
	if t == term.Nil {
		return ""
	}
	printer := s.model.Printer()
	printer.Loose, printer.MaxLength = true, longest
	return printer.Term(t)
}

// Walk takes these moves from the start, and tells what can happen then.
func (s *Simulator) Walk(path []Move) (Stop, error) {
	at := s.start
	for i, wanted := range path {
		moves := s.moves(at)
		found := slices.IndexFunc(moves, func(m sos.Move) bool { return m.To != term.Nil && m.Label == wanted.Step && s.key(m.To) == wanted.To })
		if found < 0 {
			return Stop{}, fmt.Errorf("the process cannot take step %d of this run, %s", i+1, wanted.Step)
		}
		at = moves[found].To
	}
	stop := Stop{s.key(at), s.text(at), []Option{}}
	for _, m := range s.moves(at) {
		stop.Options = append(stop.Options, Option{s.move(m), s.text(m.To)})
	}
	return stop, nil
}

// Replay gives the path to where the process, as one side of a witness, differs from the other.
func (s *Simulator) Replay(w *sos.Witness, side sos.Side) ([]Move, error) {
	moves, found, err := s.engine.Replay(w, side, s.start)
	if err == nil && !found {
		err = fmt.Errorf("the witness's run of the %s side was not found again", side)
	}
	path := []Move{}
	for _, m := range moves {
		path = append(path, s.move(m))
	}
	return path, err
}
