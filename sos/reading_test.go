package sos

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// reading is a transition system by the naive rules, in the words that a witness uses. It follows
// the manual's definitions one data state at a time, and shares no code with the witnesses.
type reading struct {
	data  []string // all the data states
	arcs  map[term.ID][]arc
	weak  bool
	blind bool // to hidden events, as a bare transition system is
}

// arc is a transition in one data state. Termination is an arc "eps" to the same state.
type arc struct {
	Step
	to term.ID
}

// read gives false if the roots reach more states than this.
func read(n naive, valuations [][]int64, most int, roots ...term.ID) (reading, bool) {
	r := reading{arcs: map[term.ID][]arc{}}
	for _, values := range valuations {
		r.data = append(r.data, valuesText(n.Store, values))
	}
	text := func(events []term.Event) string { return strings.Join(eventTexts(n.Store, events), " || ") }
	for ; len(roots) > 0 && len(r.arcs) <= most; roots = roots[1:] {
		state := roots[0]
		if _, known := r.arcs[state]; known {
			continue
		}
		r.arcs[state] = nil
		for i, values := range valuations {
			for _, m := range n.moves(state, values) {
				step := Step{Tau, text(m.hidden), r.data[i]}
				if len(m.events) > 0 {
					step.Label = text(m.events)
				}
				r.arcs[state], roots = append(r.arcs[state], arc{step, m.next}), append(roots, m.next)
			}
			if n.ends(state, values) {
				r.arcs[state] = append(r.arcs[state], arc{Step{"eps", "", r.data[i]}, state})
			}
		}
	}
	return r, len(roots) == 0
}

// next gives where the steps with this label lead, in a data state or, for "", in any.
func (r reading) next(states []term.ID, label, data string) (targets []term.ID) {
	for _, state := range states {
		for _, a := range r.arcs[state] {
			if a.Label == label && (data == "" || a.Data == data) && !slices.Contains(targets, a.to) {
				targets = append(targets, a.to)
			}
		}
	}
	return targets
}

// settle adds the states that overlooked steps lead to.
func (r reading) settle(states []term.ID, data string) []term.ID {
	states = slices.Clone(states)
	for i := 0; r.weak && i < len(states); i++ {
		for _, to := range r.next(states[i:i+1], Tau, data) {
			if !slices.Contains(states, to) {
				states = append(states, to)
			}
		}
	}
	return states
}

func (r reading) overlooks(label string) bool { return r.weak && label == Tau }

func (r reading) dead(state term.ID) bool { return len(r.arcs[state]) == 0 }

func (r reading) stuck(state term.ID) bool {
	return !slices.ContainsFunc(r.settle([]term.ID{state}, ""), func(s term.ID) bool {
		return slices.ContainsFunc(r.arcs[s], func(a arc) bool { return !r.overlooks(a.Label) })
	})
}

// take gives where exactly these steps lead. One without a data state must be possible in all.
func (r reading) take(state term.ID, steps ...Step) []term.ID {
	states := []term.ID{state}
	for _, step := range steps {
		var next []term.ID
		for _, from := range states {
			var targets []term.ID
			where := map[string]bool{}
			for _, a := range r.arcs[from] {
				if a.Label == step.Label && (r.blind || a.Hidden == step.Hidden) && (step.Data == "" || a.Data == step.Data) {
					targets, where[a.Data] = append(targets, a.to), true
				}
			}
			if step.Data != "" || len(where) == len(r.data) {
				next = append(next, targets...)
			}
		}
		slices.Sort(next)
		states = slices.Compact(next)
	}
	return states
}

func (r reading) visible(steps []Step) []Step {
	return slices.DeleteFunc(slices.Clone(steps), func(s Step) bool { return r.overlooks(s.Label) })
}

// mimic gives where all the runs lead that look like these steps.
func (r reading) mimic(state term.ID, steps []Step) []term.ID {
	states := r.settle([]term.ID{state}, "")
	for _, step := range r.visible(steps) {
		states = r.settle(r.next(states, step.Label, step.Data), "")
	}
	return states
}

// offers gives, for all that the states can do without silent steps, the data states in which they
// can. Being stuck is "delta".
func (r reading) offers(data []string, states func(data string) []term.ID) map[string][]string {
	offers := map[string][]string{}
	for _, d := range data {
		add := func(label string) {
			if !slices.Contains(offers[label], d) {
				offers[label] = append(offers[label], d)
			}
		}
		for _, state := range states(d) {
			for _, a := range r.arcs[state] {
				if a.Data == d && !r.overlooks(a.Label) {
					add(a.Label)
				}
			}
			if r.stuck(state) {
				add("delta")
			}
		}
	}
	return offers
}

// bisimilar decides the relation, with the root condition or without, by striking out pairs.
func (r reading) bisimilar(p, q term.ID, rooted bool) bool {
	apart := map[[2]term.ID]bool{}
	answers := func(r reading, s, t term.ID) bool {
		return !slices.ContainsFunc(r.arcs[s], func(a arc) bool {
			if r.overlooks(a.Label) && !apart[[2]term.ID{a.to, t}] {
				return false
			}
			starts := slices.DeleteFunc(r.settle([]term.ID{t}, a.Data), func(u term.ID) bool { return apart[[2]term.ID{s, u}] })
			return !slices.ContainsFunc(r.next(starts, a.Label, a.Data), func(u term.ID) bool {
				return a.Label == "eps" || !apart[[2]term.ID{a.to, u}]
			})
		})
	}
	for changed := true; changed; {
		changed = false
		for s := range r.arcs {
			for t := range r.arcs {
				if !apart[[2]term.ID{s, t}] && !answers(r, s, t) {
					apart[[2]term.ID{s, t}], apart[[2]term.ID{t, s}], changed = true, true, true
				}
			}
		}
	}
	r.weak = false
	return !apart[[2]term.ID{p, q}] && (!rooted || answers(r, p, q) && answers(r, q, p))
}

// formulaReader gives a printed formula the meaning that its legend does.
type formulaReader struct {
	reading
	lines []string
	rest  string
}

type property func(state term.ID) bool

func (r reading) satisfies(state term.ID, lines []string) bool {
	return (&formulaReader{r, lines, lines[0]}).formula()(state)
}

func (p *formulaReader) skip(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *formulaReader) formula() property {
	always := func(term.ID) bool { return true }
	switch {
	case p.skip("true"):
		return always
	case p.skip("not "):
		f := p.formula()
		return func(state term.ID) bool { return !f(state) }
	case p.skip("F"):
		rest := strings.TrimLeft(p.rest, "0123456789")
		head := "where F" + strings.TrimSuffix(p.rest, rest) + " = "
		line := p.lines[slices.IndexFunc(p.lines, func(line string) bool { return strings.HasPrefix(line, head) })]
		p.rest = rest
		return (&formulaReader{p.reading, p.lines, line[len(head):]}).formula()
	case p.skip("("):
		parts := []property{p.formula()}
		for p.skip(" and ") {
			parts = append(parts, p.formula())
		}
		all := func(state term.ID) bool {
			return !slices.ContainsFunc(parts, func(f property) bool { return !f(state) })
		}
		if p.skip(")"); strings.HasPrefix(p.rest, " <<") {
			p.skip(" ")
			return p.modality(all)
		}
		return all
	default:
		return p.modality(always)
	}
}

func (p *formulaReader) modality(before property) property {
	r := p.reading
	p.skip("<")
	r.weak = p.skip("<")
	step, rest, _ := strings.Cut(p.rest, ">")
	label, data, _ := strings.Cut(strings.TrimSuffix(step, "]"), " [where ")
	p.rest = strings.TrimLeft(rest, "> ")
	after := p.formula()
	return func(state term.ID) bool {
		return slices.ContainsFunc(r.settle([]term.ID{state}, data), func(start term.ID) bool {
			ends := r.next([]term.ID{start}, label, data)
			return before(start) && (slices.ContainsFunc(ends, after) || r.overlooks(label) && after(start))
		})
	}
}
