package choreography

import (
	"maps"
	"slices"
)

// A send is blind if it is the first thing that its role does in one branch but not in another, and
// the role is not the one that picks the branch. With handshakes alone such a role would get by,
// since it could offer the message and see whether anybody takes it. A service cannot.

// end stands among the first steps for the end of the choreography.
var end = &step{kind: sequence}

// opening is how a step starts, for one role or for all.
type opening struct {
	first []*step
	empty bool // it may pass without any step
}

// viewpoint finds the openings of one role, or of all if role is nil.
type viewpoint struct {
	*choreography
	role     *role
	openings map[*step]opening
	work     *int
}

func (c *choreography) markBlindSends() {
	work := 0
	for _, r := range append([]*role{nil}, c.roles...) { // the first pass finds who picks each choice
		(&viewpoint{c, r, map[*step]opening{}, &work}).visit(c.root, []*step{end})
	}
}

func (v *viewpoint) takesPart(s *step) bool {
	return v.role == nil || s.actor == v.role || s.kind == send && s.message.to == v.role
}

func (v *viewpoint) spend(work int) {
	if *v.work += work; *v.work > maxComparison {
		v.failWhole("the branches have more first steps to compare than the limit of %d", maxComparison)
	}
}

func (v *viewpoint) union(a, b []*step) []*step {
	if len(a) == 0 {
		return b
	}
	v.spend(len(a) + len(b))
	return slices.Concat(a, b)
}

func (v *viewpoint) opening(s *step) opening {
	o, known := v.openings[s]
	if known {
		return o
	}
	switch {
	case slices.Contains([]kind{send, silent, decision, while}, s.kind) && v.takesPart(s):
		o.first = []*step{s}
	default:
		o.empty = s.kind != choice && s.kind != decision
		for _, operand := range s.operands {
			if s.kind == sequence && !o.empty {
				break
			}
			part := v.opening(operand)
			v.spend(len(part.first))
			o.first = append(o.first, part.first...)
			switch s.kind {
			case sequence, parallel:
				o.empty = o.empty && part.empty
			case choice, decision:
				o.empty = o.empty || part.empty
			case loop:
				o.empty = part.first == nil
			default:
			}
		}
	}
	v.openings[s] = o
	return o
}

// ahead gives the first steps of s, where next are those of what follows it.
func (v *viewpoint) ahead(s *step, next []*step) []*step {
	o := v.opening(s)
	if o.empty {
		return v.union(o.first, next)
	}
	return o.first
}

func (v *viewpoint) visit(s *step, next []*step) {
	switch s.kind {
	case sequence:
		for _, operand := range slices.Backward(s.operands) {
			v.visit(operand, next)
			next = v.ahead(operand, next)
		}
		return
	case choice, decision:
		branches := make([][]*step, len(s.operands))
		for i, operand := range s.operands {
			branches[i] = v.ahead(operand, next)
		}
		v.compare(s, branches)
	case while:
		again := v.ahead(s, next)
		v.compare(s, [][]*step{v.ahead(s.operands[0], again), next})
		next = again
	case loop:
		next = v.ahead(s, next)
	default:
	}
	for _, operand := range s.operands {
		v.visit(operand, next)
	}
}

// compare looks at the first steps of each branch of s.
func (v *viewpoint) compare(s *step, branches [][]*step) {
	for _, first := range branches {
		v.spend(len(first))
	}
	switch {
	case v.role == nil && s.kind == choice:
		s.actor = soleActor(slices.Concat(branches...))
	case v.role != nil && v.role != s.actor && !lookAlike(branches):
		for _, first := range slices.Concat(branches...) {
			if first.kind == send && first.actor == v.role {
				first.blind = true
			}
		}
	}
}

func soleActor(steps []*step) (sole *role) {
	for _, s := range steps {
		if s == end {
			continue
		}
		if sole != nil && sole != s.actor {
			return nil
		}
		sole = s.actor
	}
	return sole
}

// lookAlike reports whether all branches start with the same messages and the very same other steps.
func lookAlike(branches [][]*step) bool {
	type look struct {
		message *message
		other   *step
	}
	looks := func(first []*step) map[look]bool {
		set := map[look]bool{}
		for _, s := range first {
			if s.kind == send {
				set[look{message: s.message}] = true
			} else {
				set[look{other: s}] = true
			}
		}
		return set
	}
	model := looks(branches[0])
	return !slices.ContainsFunc(branches[1:], func(first []*step) bool { return !maps.Equal(model, looks(first)) })
}
