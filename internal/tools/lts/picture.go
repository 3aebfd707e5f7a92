package lts

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// Picture is as much of a transition system as can be drawn: the states nearest to the start, which is state 0.
type Picture struct {
	States []State `json:"states"`
	Edges  []Edge  `json:"edges"`
}

// State is a state of a Picture.
type State struct {
	Keys []Key  `json:"keys"`           // of the terms that it stands for
	Term string `json:"term,omitempty"` // unless the picture is reduced
	Ends bool   `json:"ends"`           // it may terminate
	Cut  bool   `json:"cut"`            // some of its transitions are left out
}

// Edge is a transition of a Picture.
type Edge struct {
	From   int    `json:"from"`
	To     int    `json:"to"`
	Step   string `json:"step"`
	Hidden string `json:"hidden,omitempty"`
	Guard  string `json:"guard,omitempty"`
}

// edgesPerState bounds the edges of a picture, by the states that it may have.
const edgesPerState = 3

// add puts in an edge if there is room, and otherwise marks its source.
func (p *Picture) add(e Edge, most int) {
	if e.To > len(p.States) || e.To >= most || len(p.Edges) >= edgesPerState*most {
		p.States[e.From].Cut = true
		return
	}
	if p.Edges = append(p.Edges, e); e.To == len(p.States) {
		p.States = append(p.States, State{})
	}
}

func newPicture() *Picture { return &Picture{States: []State{{}}, Edges: []Edge{}} }

// Picture gives at most this many states. There may be infinitely many more.
func (s *Simulator) Picture(most int) *Picture {
	p, terms := newPicture(), []term.ID{s.start}
	for from := 0; from < len(p.States); from++ {
		p.States[from] = State{Keys: []Key{s.key(terms[from])}, Term: s.text(terms[from])}
		for _, m := range s.moves(terms[from]) {
			if m.To == term.Nil {
				p.States[from].Ends = true
				continue
			}
			to := slices.Index(terms, m.To)
			if to < 0 {
				to = len(terms)
			}
			if p.add(Edge{from, to, m.Label, m.Hidden, m.Guard}, most); len(terms) < len(p.States) {
				terms = append(terms, m.To)
			}
		}
	}
	return p
}

// ReducedPicture gives at most this many states of the quotient. It must explore the whole system.
func (s *Simulator) ReducedPicture(by sos.Equivalence, most int) *Picture {
	reduced, states, err := s.engine.Quotient(s.start, by)
	if err != nil {
		limit.Abort(err)
	}
	p := newPicture()
	for t := range reduced.Transitions() { // its states are numbered breadth first
		if t.From < len(p.States) {
			p.add(Edge{From: t.From, To: t.To, Step: strings.ReplaceAll(t.Label, "|", " || "), Guard: t.Guard}, most)
		}
	}
	for t, state := range states {
		if state < len(p.States) {
			p.States[state].Keys = append(p.States[state].Keys, s.key(t))
		}
	}
	for i := range p.States {
		slices.Sort(p.States[i].Keys)
		_, p.States[i].Ends = reduced.Terminates(i)
	}
	return p
}
