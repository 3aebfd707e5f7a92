package compose

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// role is the part that a step plays in the argument.
type role uint8

const (
	helper     role = iota // a lemma that only shortens chains
	expansion              // the linear equation of a state
	cluster                // CFAR
	reduction              // an equation for RSP, after CFAR
	definition             // of new names
	solution               // that the other terms satisfy an equation
	uniqueness             // RSP
	conclusion
)

// item is a step that is stated on its own.
type item struct {
	step  uint32
	role  role
	stage role // its role; for a helper, that of the next item that has one
}

// plan finds the structure of a proof in its record.
type plan struct {
	items    []item
	states   []term.ID          // all that RSP and CFAR speak of, and those that they reach
	heads    map[term.ID]uint32 // the step that expands each state, or 0 if it is linear as it stands
	unhidden map[uint32]uint32  // by the step that expands hide(I, x), the one that expands the network x
	networks map[uint32]bool    // the latter
	mentions map[term.ID]int    // of each state; more than one for a side of the claim or a conclusion of RSP
	restated map[term.ID]bool   // the states that CFAR or another equation speaks of
}

func (c *claim) newPlan() *plan {
	p, roles := &plan{networks: map[uint32]bool{}}, map[uint32]role{}
	var roots []term.ID
	used := c.usedDefinitions()
	for n := range c.proof.Steps {
		switch premises := c.proof.Premises(n); c.proof.Step(n).Rule {
		case kernel.CFAR:
			roles[n] = cluster
			for _, m := range premises {
				roles[m], roots = expansion, append(roots, c.proof.Step(m).Left)
			}
		case kernel.RSP:
			roles[n] = uniqueness
			half := len(premises) / 2
			for i, m := range premises[:half] {
				roles[premises[half+i]], roles[m] = solution, expansion
				if roots = append(roots, c.proof.Step(m).Left); c.proof.Step(m).Relation != term.Strong {
					roles[m] = reduction
				}
			}
		default:
		}
	}
	for _, n := range c.chart() {
		roles[n], roots = expansion, append(roots, c.proof.Step(n).Left)
	}
	if sides := c.processes(); roots != nil {
		c.findStates(p, append(sides[:], roots...))
	}
	for _, n := range p.heads {
		roles[n] = expansion
	}
	for _, n := range p.unhidden {
		roles[n], p.networks[n] = expansion, true
	}
	c.surveyStates(p, roles)
	for n := range roles {
		if !c.unfoldsDefinition(n) {
			c.proof.SetApart(n)
		}
	}
	c.setLinksApart()
	c.proof.Cut()
	for n := range c.proof.Steps {
		if used[n] {
			p.items = append(p.items, item{step: n, role: definition})
		} else if c.proof.IsLemma(n) && (n != c.result.Last || c.result.Links != nil) {
			p.items = append(p.items, item{step: n, role: roles[n]})
		}
	}
	stage := conclusion
	for i, it := range slices.Backward(p.items) {
		if it.role != helper {
			stage = it.role
		}
		p.items[i].stage = stage
	}
	return p
}

// setLinksApart makes a lemma of each link of a derivation that was left to the prover.
func (c *claim) setLinksApart() {
	if c.result.Links == nil {
		return
	}
	for i, written := range c.result.Claim.Justifications() {
		if slices.Contains(written.Names, "auto") {
			c.proof.SetApart(c.result.Links[i])
		}
	}
}

// usedDefinitions leaves out those that only an abandoned attempt made.
func (c *claim) usedDefinitions() map[uint32]bool {
	home, used := map[term.ID]uint32{}, map[uint32]bool{}
	for n := range c.proof.Steps {
		if step := c.proof.Step(n); step.Rule == kernel.Definition {
			for pair := range slices.Chunk(c.proof.Terms(n), 2) {
				home[pair[0]] = n
			}
		} else if c.unfoldsDefinition(n) {
			used[home[step.Left]] = true
		}
	}
	return used
}

// findStates follows the linear equations from the roots. That of a term is the first step that
// equates it strongly with a linear sum, together with the tidying of that sum.
func (c *claim) findStates(p *plan, roots []term.ID) {
	linear := make([]bool, c.store.Len())
	for t := range term.ID(len(linear)) {
		op, left, right := c.store.Split(t)
		_, summand := c.store.Linear(t)
		linear[t] = summand || op == term.Delta || op == term.Choice && linear[left] && linear[right]
	}
	var heads term.Table[uint32]
	for n := range c.proof.Steps {
		step, premises := c.proof.Step(n), c.proof.Premises(n)
		if step.Relation != term.Strong || linear[step.Left] || !linear[step.Right] {
			continue
		}
		if head := heads.Get(step.Left); head == 0 ||
			step.Rule == kernel.Transitivity && premises[0] == head && c.tidies(premises[len(premises)-1]) {
			heads.Set(step.Left, n)
		}
	}
	p.heads, p.unhidden = map[term.ID]uint32{}, map[uint32]uint32{}
	for queue := roots; len(queue) > 0; queue = queue[1:] {
		t := queue[0]
		if _, seen := p.heads[t]; seen || heads.Get(t) == 0 && !linear[t] {
			continue
		}
		p.states, p.heads[t] = append(p.states, t), heads.Get(t)
		if c.store.Op(t) == term.Hide {
			if inner := heads.Get(c.store.Right(t)); inner != 0 && inner < p.heads[t] && c.expandsNetwork(inner) {
				p.unhidden[p.heads[t]] = inner
			}
		}
		for _, m := range c.summands(p, t) {
			if m.Step != term.Nil {
				queue = append(queue, m.Next)
			}
		}
	}
}

// expandsNetwork reports whether the linear equation of step n says more than a declaration does.
func (c *claim) expandsNetwork(n uint32) bool {
	step := c.proof.Step(n)
	return isNetwork(c.store.Op(step.Left)) || slices.ContainsFunc(c.store.Summands(nil, step.Right), func(t term.ID) bool {
		m, _ := c.store.Linear(t)
		return m.Step != term.Nil && isNetwork(c.store.Op(m.Next))
	})
}

// isNetwork reports whether an operator joins components, or stands around them.
func isNetwork(op term.Op) bool {
	return op.IsParallel() || op == term.Block || op == term.Run || op == term.Allow || op == term.Rename || op == term.Communicate
}

// tidies reports whether a step drops summands, or nests them anew. One that only sorts them comes later.
func (c *claim) tidies(n uint32) bool {
	step := c.proof.Step(n)
	if step.Rule != kernel.Rearrange {
		return false
	}
	summands := c.store.Summands(nil, step.Left)
	return c.store.Sum(summands) != step.Left || len(summands) != len(c.store.Summands(nil, step.Right))
}

// summands gives the right-hand side of a state's equation.
func (c *claim) summands(p *plan, state term.ID) (summands []term.Summand) {
	if head := p.heads[state]; head != 0 {
		state = c.proof.Step(head).Right
	}
	for _, t := range c.store.Summands(nil, state) {
		m, _ := c.store.Linear(t)
		summands = append(summands, m)
	}
	return summands
}
