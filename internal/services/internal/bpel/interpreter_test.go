package bpel

import (
	"fmt"
	"slices"
	"strings"
)

// This file runs processes by the rules of the standard, and shares nothing with the translation.
// It really interrupts: terminating an activity replaces it with what must still run.

// program is an activity of a random process.
type program struct {
	kind  string // the name of its element
	name  string // of an operation, fault, scope or compensated scope
	parts []*program

	// Of a scope. A nil handler is the default.
	parent                                   *program
	catchF, catchAll, terminate, undo, alarm *program

	enclosed []*program // the scopes whose parent it is

	owner *program // of a compensate: the scope whose handler it is in
}

// task is what remains of a running activity. Nil has ended.
type task struct {
	phase string // "" before its first step
	of    *program
	fault string // being handled or passed on; for a program, the one that rethrow raises
	parts []*task
}

func (t *task) String() string {
	if t == nil {
		return "-"
	}
	return fmt.Sprintf("%s%p%s%v", t.phase, t.of, t.fault, t.parts)
}

// move is a transition of a task. Completed lists the installed scopes.
type move struct {
	label     string
	next      *task
	raised    string
	completed []*program
}

func compose(phase string, parts ...*task) *task {
	if parts = slices.DeleteFunc(slices.Clone(parts), func(t *task) bool { return t == nil }); len(parts) == 0 {
		return nil
	}
	if len(parts) == 1 && (phase == "sequence" || phase == "flow") {
		return parts[0]
	}
	return &task{phase: phase, parts: parts}
}

func begin(p *program, caught string) *task {
	if p.kind == "sequence" || p.kind == "flow" {
		return compose(p.kind, each(p.parts, func(part *program) *task { return begin(part, caught) })...)
	}
	return &task{of: p, fault: caught}
}

// handlerOrDefault starts a handler. The default compensates, and rethrows if there is a fault.
func handlerOrDefault(h, scope *program, caught string) *task {
	if h != nil {
		return begin(h, caught)
	}
	undo := &task{phase: "compensate", of: scope}
	if caught == "" {
		return undo
	}
	return compose("sequence", undo, &task{phase: "failing", fault: caught, parts: []*task{nil}})
}

// terminated gives what remains of a task after its forced termination.
func terminated(t *task) *task {
	if t == nil {
		return nil
	}
	switch t.phase {
	case "", "compensate", "armed":
		return nil
	case "due", "uninstalling":
		return &task{phase: "uninstalling", of: t.of}
	case "compensating":
		return &task{phase: t.phase, of: t.of, parts: each(t.parts, terminated)}
	case "sequence":
		return terminated(t.parts[0])
	case "flow":
		return compose("flow", each(t.parts, terminated)...)
	case "running":
		return &task{phase: "terminating", of: t.of, parts: []*task{terminated(compose("flow", t.parts...))}}
	default: // a handler that has begun may finish, but its fault comes too late
		return compose("muted", t)
	}
}

func (t *task) with(i int, part *task) *task {
	changed := *t
	changed.parts = slices.Clone(t.parts)
	changed.parts[i] = part
	return &changed
}

func (t *task) moves(completed []*program) (all []move) {
	silently := func(next *task, raised string) { all = append(all, move{"tau", next, raised, completed}) }
	switch t.phase {
	case "":
		return t.firstMoves(completed)
	case "compensate":
		return compensation(t.of, "").moves(completed)
	case "compensating":
		return t.compensations(completed)
	case "armed":
		silently(begin(t.of, t.fault), "")
		return all
	case "running":
		if alarm := t.parts[1]; t.parts[0] == nil && alarm == nil {
			return []move{{"tau", nil, "", append(slices.Clone(completed), t.of)}}
		} else if t.parts[0] == nil && alarm.phase == "armed" {
			silently(t.with(1, nil), "")
		}
	case "faulting", "terminating", "failing", "handling":
		if t.parts[0] == nil {
			silently(t.successor())
		}
	}
	for i, part := range t.parts {
		if part == nil || i > 0 && t.phase == "sequence" {
			continue
		}
		for _, m := range part.moves(completed) {
			m.next, m.raised = t.with(i, m.next).absorb(m.raised)
			all = append(all, m)
		}
	}
	return all
}

// successor gives what follows a phase whose task has ended.
func (t *task) successor() (next *task, raised string) {
	switch t.phase {
	case "faulting":
		h := t.of.catchAll
		if t.fault == "f" && t.of.catchF != nil {
			h = t.of.catchF
		}
		return compose("handling", handlerOrDefault(h, t.of, t.fault)), ""
	case "terminating":
		return compose("muted", compose("handling", handlerOrDefault(t.of.terminate, t.of, ""))), ""
	default:
		return nil, t.fault
	}
}

// absorb tidies a task after a step of one of its parts, and takes that step's fault if it should.
func (t *task) absorb(raised string) (*task, string) {
	switch {
	case t.phase == "sequence" || t.phase == "flow":
		return compose(t.phase, t.parts...), raised
	case t.phase == "muted":
		return compose(t.phase, t.parts...), ""
	case t.phase == "running" && raised != "":
		return &task{phase: "faulting", of: t.of, fault: raised, parts: []*task{terminated(compose("flow", t.parts...))}}, ""
	case t.phase == "handling" && raised != "":
		return &task{phase: "failing", fault: raised, parts: []*task{terminated(t.parts[0])}}, ""
	default:
		return t, ""
	}
}

func (t *task) firstMoves(completed []*program) []move {
	silently := func(next *task) move { return move{"tau", next, "", completed} }
	switch p := t.of; p.kind {
	case "invoke":
		return []move{{"$" + p.name, nil, "", completed}}
	case "exit":
		return []move{{"P_exit", nil, "", nil}}
	case "throw":
		return []move{{"tau", nil, p.name, completed}}
	case "rethrow":
		return []move{{"tau", nil, t.fault, completed}}
	case "if":
		return []move{silently(begin(p.parts[0], t.fault)), silently(begin(p.parts[1], t.fault))}
	case "while":
		return []move{silently(compose("sequence", begin(p.parts[0], t.fault), t)), silently(nil)}
	case "compensate":
		return compensation(p.owner, p.name).moves(completed)
	default:
		running := &task{phase: "running", of: p, parts: []*task{begin(p.parts[0], t.fault), nil}}
		if p.alarm != nil {
			running.parts[1] = &task{phase: "armed", of: p.alarm, fault: t.fault}
		}
		earlierRun := func(s *program) bool { return s == p || s.parent == p }
		return []move{{"tau", running, "", slices.DeleteFunc(slices.Clone(completed), earlierRun)}}
	}
}

// compensation has a part for each scope within the owner, which is due if the target covers it.
func compensation(owner *program, target string) *task {
	return &task{phase: "compensating", of: owner, parts: each(owner.enclosed, func(s *program) *task {
		if target != "" && target != s.name {
			return nil
		}
		return &task{phase: "due", of: s}
	})}
}

func (p *program) holds(inner *program) bool {
	return p == inner || slices.ContainsFunc(p.parts, func(part *program) bool { return part.holds(inner) })
}

// orders reports whether a sequence within p puts one activity before another.
func (p *program) orders(first, second *program) bool {
	return p.kind == "sequence" && p.parts[0].holds(first) && p.parts[1].holds(second) ||
		slices.ContainsFunc(p.parts, func(part *program) bool { return part.orders(first, second) })
}

// compensations starts the handler of any installed scope that has no later one left, and lets those
// that have started go on.
func (t *task) compensations(completed []*program) (all []move) {
	waits := func(part *task) bool { return part.phase == "due" || part.phase == "uninstalling" }
	left := func(i int) bool {
		return t.parts[i] != nil && (!waits(t.parts[i]) || slices.Contains(completed, t.parts[i].of))
	}
	scopes := t.of.enclosed
	for i, s := range scopes {
		blocked := false
		for j, later := range scopes {
			blocked = blocked || left(j) && t.of.orders(s, later)
		}
		switch part := t.parts[i]; {
		case !left(i):
		case !waits(part):
			for _, m := range part.moves(completed) {
				m.next = t.with(i, m.next)
				all = append(all, m)
			}
		case !blocked:
			var handler *task
			if part.phase == "due" {
				handler = handlerOrDefault(s.undo, s, "")
			}
			rest := slices.DeleteFunc(slices.Clone(completed), func(other *program) bool { return other == s })
			all = append(all, move{"tau", t.with(i, handler), "", rest})
		}
	}
	if all == nil {
		return []move{{"tau", nil, "", completed}}
	}
	return all
}

// behaviour gives the transition system of a process as a specification, unless it has too many states.
func behaviour(process *program, most int) (string, bool) {
	var out strings.Builder
	var queue []move
	numbers := map[string]int{}
	state := func(m move) string {
		if m.raised != "" {
			return "P_failed(" + m.raised + ")"
		} else if m.next == nil || m.label == "P_exit" {
			return "eps"
		}
		key := fmt.Sprint(m.next, slices.Sorted(slices.Values(each(m.completed, func(s *program) string { return s.name }))))
		if _, known := numbers[key]; !known {
			numbers[key], queue = len(queue), append(queue, m)
		}
		return fmt.Sprint("S", numbers[key])
	}
	out.WriteString(state(move{next: begin(process, "")}))
	for i := 0; i < len(queue) && i < most; i++ {
		steps := each(queue[i].next.moves(queue[i].completed), func(m move) string { return m.label + " . " + state(m) })
		fmt.Fprintf(&out, ";\nproc S%d = %s", i, strings.Join(steps, " + "))
	}
	return out.String(), len(queue) <= most
}
