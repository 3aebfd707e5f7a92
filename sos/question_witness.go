package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// violationWitness confirms a violation, and describes the place where it ends.
func (in *inspection) violationWitness(v *violation) *Witness {
	w := &Witness{Side: Left, MayBeLonger: v.mayBeLonger, weak: true, asked: in.question.Property, origin: in.origin()}
	root, end := in.roots[Left], in.roots[Left]
	var trace []observation
	for _, h := range v.hops {
		if end = h.to; h.label != silent {
			trace = append(trace, observation{label: h.label})
		}
	}
	ev, hops := newEvaluator(in.g), v.hops
	confirmed := ev.walks(hops, root, end, trace, true)
	switch in.question.Property {
	case term.DeadlockFree:
		var data []int64
		if where := in.g.stuckWhere(end); where != logic.True {
			data = in.g.example(where)
		}
		confirmed = confirmed && !slices.ContainsFunc(in.g.out(end), func(e edge) bool { return in.g.enabled(e, data) })
		w.Kind, w.Data = DeadlockWitness, in.dataText(data)
		if in.describeStuck(w, Left, end); slices.ContainsFunc(w.Stuck, func(part string) bool { return part != deltaText }) {
			w.stuckAs = dead
		}
	case term.DivergenceFree:
		confirmed = confirmed && len(v.loop) > 0 && ev.walks(v.loop, end, end, nil, true)
		w.Kind, w.Loop = DivergenceWitness, in.steps(v.loop)
	default:
		last := hops[len(hops)-1]
		w.Kind, w.Only, hops = kindOf(last.label), new(in.step(in.pinned(last))), hops[:len(hops)-1]
		if in.question.Property == term.Never {
			confirmed = confirmed && in.forbids(last.label)
			break
		}
		t := &tracer{g: in.g, weak: true}
		confirmed = confirmed && !ev.shows(&difference{trace: trace}, in.roots[Right], true)
		w.Right = in.outlook(t, t.after(in.roots[Right], trace[:len(trace)-1]), nil, nil)
	}
	if !confirmed {
		limit.Fail("in the SOS engine, the run that was found does not show what it should")
	}
	w.Trace, w.visits[Left] = in.steps(hops), in.visits(root, slices.Concat(v.hops, v.loop))
	return w
}

// fault says what the process of a question can do after the trace.
func (w *Witness) fault() string {
	switch w.asked {
	case term.Refines:
		return w.contrast()
	case term.Never:
		return "it can do " + w.Only.String()
	case term.DivergenceFree:
		return "it can repeat these silent steps for ever"
	default:
		return Step{Label: "it can neither take a step nor terminate", Data: w.Data}.String()
	}
}

func (w *Witness) violationLines() []string {
	end, whose := ".", ""
	if w.Loop != nil {
		end = ":"
	}
	if w.asked == term.Refines {
		whose = " of the left side"
	}
	lines := []string{"At the start, " + w.fault() + end}
	if len(w.Trace) > 0 {
		lines = slices.Concat([]string{"After these steps" + whose}, numbered(w.Trace), []string{w.fault() + end})
	}
	lines = append(lines, numbered(w.Loop)...)
	if w.Right != nil {
		lines = append(lines, "What the right side might do there: "+w.Right.String())
	}
	if w.stuckAs != obvious {
		lines = slices.Concat(lines, []string{"It is stuck in:"}, w.stuckParts())
	}
	if w.MayBeLonger {
		lines = append(lines, "There are too many states to tell whether a shorter run shows this too.")
	}
	return lines
}
