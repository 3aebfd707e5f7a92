package pes

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
)

// game decides hp and hhp bisimilarity. A position is an isomorphism between two configurations.
// An attack adds an event to one of them or, for hhp, takes a latest event back: a relation is
// downward closed just if it is closed under that. Each attack keeps one answer, and moves on to
// the next only when that is found to lose. What has not lost in the end is a bisimulation.
type game struct {
	sides     [2]*structure
	by        Equivalence
	meter     *limit.Meter
	positions map[string]*position
	pending   []attack
	coarse    *classifier
}

type position struct {
	partners string // for each left event, one more than its image; 0 if it has not happened
	defeat   *attack
	answers  []attack // the attacks that are at present answered by a move to here
}

// attack is a move from a position. It takes the event back if that has happened there.
type attack struct {
	from        *position
	side, event int
}

// matching is a position in both directions.
type matching struct {
	partners [2]marks
	configs  [2]events
}

func newGame(sides [2]*structure, by Equivalence, meter *limit.Meter) *game {
	return &game{sides: sides, by: by, meter: meter, positions: map[string]*position{}, coarse: newClassifier(sides, by, meter)}
}

func (g *game) play(reason *strategy) {
	start := g.position(g.key(marks{}))
	for len(g.pending) > 0 && start.defeat == nil {
		a := g.pending[0]
		if g.pending = g.pending[1:]; a.from.defeat == nil {
			g.defend(a)
		}
	}
	if start.defeat != nil {
		g.explain(reason, start, 0)
	}
}

// defend prefers a position that is already being defended to a new one.
func (g *game) defend(a attack) {
	open := slices.DeleteFunc(g.answers(a), func(key string) bool { return g.positions[key] != nil && g.positions[key].defeat != nil })
	if len(open) == 0 {
		a.from.defeat = &a
		g.pending, a.from.answers = append(g.pending, a.from.answers...), nil
		return
	}
	known := slices.IndexFunc(open, func(key string) bool { return g.positions[key] != nil })
	if to := g.position(open[max(known, 0)]); to.defeat == nil {
		to.answers = append(to.answers, a)
	} else {
		g.defend(a)
	}
}

// position finds a position, or adds it with its attacks.
func (g *game) position(key string) *position {
	if p := g.positions[key]; p != nil {
		return p
	}
	p := &position{partners: key}
	g.positions[key] = p
	g.meter.States(len(g.positions))
	m, before := g.matching(p), len(g.pending)
	for side, s := range g.sides {
		for e := range s.enabled(m.configs[side]).all() {
			g.pending = append(g.pending, attack{p, side, e})
		}
	}
	if a, found := g.evidentDefeat(&m, g.pending[before:]); found {
		p.defeat, g.pending = &a, g.pending[:before]
		return p
	}
	if g.by == HHP {
		for e := range g.sides[0].latest(m.configs[0]).all() {
			g.pending = append(g.pending, attack{p, 0, e})
		}
	}
	return p
}

// evidentDefeat finds an attack that has no answer, or only answers that lose even if history is
// ignored. Without this, a wrong answer among many equal labels would be defended at great length.
func (g *game) evidentDefeat(m *matching, attacks []attack) (attack, bool) {
	i := slices.IndexFunc(attacks, func(a attack) bool { return g.matches(m, a) == 0 })
	if classes := [2]uint32{}; i < 0 {
		for side, config := range m.configs {
			classes[side] = g.coarse.class(side, config)
		}
		i = slices.IndexFunc(attacks, func(a attack) bool {
			return classes[0] != classes[1] && !slices.Contains(g.coarse.outgoing[classes[1-a.side]],
				g.coarse.transition(a.side, m.configs[a.side], only(a.event)))
		})
	}
	if i < 0 {
		return attack{}, false
	}
	return attacks[i], true
}

func (g *game) matching(p *position) (m matching) {
	copy(m.partners[0][:], p.partners)
	m.partners[1] = inverse(m.partners[0][:len(p.partners)])
	for side, s := range g.sides {
		m.configs[side] = m.partners[side].marked(len(s.labels))
	}
	return m
}

func inverse(partners []uint8) (back marks) {
	for e, partner := range partners {
		if partner != 0 {
			back[partner-1] = uint8(e + 1)
		}
	}
	return back
}

// matches gives the other side's events that extend the isomorphism by the attack's event.
func (g *game) matches(m *matching, a attack) (found events) {
	own, other, config := g.sides[a.side], g.sides[1-a.side], m.configs[1-a.side]
	var causes events
	for e := range (own.earlier[a.event] & m.configs[a.side]).all() {
		causes |= only(int(m.partners[a.side][e] - 1))
	}
	for e := range other.enabled(config).all() {
		if other.labels[e] == own.labels[a.event] && other.earlier[e]&config == causes {
			found |= only(e)
		}
	}
	return found
}

// answers gives the keys of the distinct positions to which an attack can lead.
func (g *game) answers(a attack) (keys []string) {
	g.meter.Tick()
	m := g.matching(a.from)
	if m.configs[a.side].has(a.event) {
		m.partners[0][a.event] = 0
		return []string{g.key(m.partners[0])}
	}
	for e := range g.matches(&m, a).all() {
		var pair [2]int
		pair[a.side], pair[1-a.side] = a.event, e
		partners := m.partners[0]
		partners[pair[0]] = uint8(pair[1] + 1)
		if key := g.key(partners); !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}

// key exchanges equal operands on both sides, so that most isomorphic positions become the same.
// Where two do not, the game is only longer.
func (g *game) key(partners marks) string {
	left, right := g.sides[0], g.sides[1]
	var keys marks
	for e, partner := range partners[:len(left.labels)] {
		if partner != 0 {
			keys[e] = uint8(right.orbits[partner-1] + 1)
		}
	}
	left.arrange(&keys, &partners)
	back := inverse(partners[:len(left.labels)])
	keys = back
	right.arrange(&keys, &back)
	partners = inverse(back[:len(right.labels)])
	return string(partners[:len(left.labels)])
}

// explain follows the attacks that won. Each leads only to positions that had lost before, or
// whose defeat is evident.
func (g *game) explain(reason *strategy, p *position, depth int) {
	a, answers := *p.defeat, g.answers(*p.defeat)
	s, config := g.sides[a.side], g.matching(p).configs[a.side]
	what := "does " + s.labels[a.event]
	switch causes := s.earlier[a.event] & config; {
	case config.has(a.event):
		what = "takes back " + s.labels[a.event]
	case causes != 0:
		what += ", caused by " + s.pomset(causes)
	case config != 0:
		what += ", independently of " + s.pomset(config)
	}
	reason.move(depth, a.side, what, len(answers), func(answer, depth int) {
		g.explain(reason, g.position(answers[answer]), depth)
	})
}
