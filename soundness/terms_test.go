package soundness

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file draws random terms of the example, each both in a Store and in Coq.

// twin is a term in both forms.
type twin struct {
	id  term.ID
	coq string
}

type termSource struct {
	*rand.Rand
	store    *term.Store
	on, off  term.ID
	events   []string  // the few that the term in hand uses, so that they meet
	ops      []term.Op // of the term in hand
	finite   bool      // the term is read as written, where the evaluator cannot follow a recursion
	variable term.Expr // that of the binder above, if there is one
	bound    bool
	choice   string // how Coq writes the value of that variable as a bool
}

func pick[T any](s *termSource, options ...T) T { return options[s.IntN(len(options))] }

func coqList[T any](items []T, text func(T) string) string {
	var texts []string
	for _, item := range items {
		texts = append(texts, text(item))
	}
	return "[" + strings.Join(texts, "; ") + "]"
}

var coqEvent = strings.NewReplacer("(", "", ")", "").Replace

func (s *termSource) draw() twin {
	s.ops, s.events = nil, strings.Fields(pick(s,
		"s r a", "s r m k", "s b r", "a k c", "a r b s", "flip raise a", "put(0) put(1) get(0) get(1)", "send take flip"))
	if s.IntN(8) == 0 {
		return s.probed()
	}
	return s.wrap(2 + s.IntN(4))
}

// probed draws a joint step beneath run, and then a choice that shows the data state after it.
func (s *termSource) probed() twin {
	s.events = strings.Fields(pick(s, "flip raise", "put(0) put(1)", "get(0) get(1)"))
	probe := s.make(term.Choice, twin{s.on, "(@Guard M id)"}, s.make(term.Choice, s.single("get(0)"), s.single("get(1)")))
	state, _ := s.state()
	return s.make(term.Run, state, s.make(term.Seq, s.make(term.Par, s.single(s.events[0]), s.leaf()), probe))
}

func (s *termSource) action(name string) int {
	name, _, _ = strings.Cut(name, "(")
	return slices.IndexFunc(s.store.Signature().Actions, func(a term.Action) bool { return a.Name == name })
}

func (s *termSource) event(name string) term.Event {
	if _, argument, has := strings.Cut(name, "("); has {
		return s.store.Event(s.action(name), int64(argument[0]-'0'))
	}
	return s.store.Event(s.action(name))
}

// some draws up to this many of the events.
func (s *termSource) some(most int, from []string) (events []term.Event, coq string) {
	var names []string
	for range s.IntN(most + 1) {
		name := pick(s, from...)
		events, names = append(events, s.event(name)), append(names, name)
	}
	return events, coqList(names, coqEvent)
}

func (s *termSource) step(events []term.Event, listed, shadows string) twin {
	return twin{s.store.Step(events...), fmt.Sprintf("(@Step M (step_of %s %s))", listed, shadows)}
}

func (s *termSource) single(name string) twin {
	return s.step([]term.Event{s.event(name)}, "["+coqEvent(name)+"]", "[]")
}

func (s *termSource) leaf() twin {
	name := pick(s, s.events...)
	switch roll := s.IntN(16); {
	case s.bound && !s.finite && roll < 8:
		action := pick(s, "put", "get")
		event := s.store.EventOf(s.action(action), []term.Expr{s.variable})
		return s.step([]term.Event{event}, fmt.Sprintf("[if %s then %s1 else %[2]s0]", s.choice, action), "[]")
	case roll == 0:
		return pick(s, twin{term.DeltaID, "(@Delta M)"}, twin{term.EpsID, "(@Eps M)"}, twin{term.EpsID, "(@Eps M)"})
	case roll == 1:
		return pick(s, twin{s.on, "(@Guard M id)"}, twin{s.off, "(@Guard M negb)"})
	case roll == 2 && !s.finite && s.IntN(2) == 0:
		return twin{s.store.Name(0), "(@Name M Loop)"}
	case roll == 2:
		return twin{s.store.Name(1), "(@Name M Clash)"}
	case roll == 3:
		return s.step([]term.Event{s.event(name).Shadow()}, "[]", "["+coqEvent(name)+"]")
	case roll < 7:
		events, coq := s.some(2, s.events)
		return s.step(events, coq, "[]")
	default:
		return s.single(name)
	}
}

func (s *termSource) make(op term.Op, left, right twin) twin {
	s.ops = append(s.ops, op)
	head := "@" + strings.Replace(strings.NewReplacer("Merge", "Parallel merge").Replace(constructors[op])+" ", " ", " M ", 1)
	if op == term.Par {
		head = "@Parallel M par "
	} else if wrappers[op] != "" {
		head, left.coq = "@Under M ", "(@"+wrappers[op]+" M "+left.coq+")"
	}
	return twin{s.store.Make(op, left.id, right.id), "(" + head + left.coq + " " + right.coq + ")"}
}

func (s *termSource) term(leaves int) twin {
	switch {
	case s.IntN(6) == 0:
		return s.wrap(leaves)
	case leaves == 1:
		return s.leaf()
	}
	op := pick(s, term.Merge, term.Seq, term.Choice+term.Op(s.IntN(int(term.NumOps-term.Choice))), pick(s, term.Choice, term.Par))
	size := 1 + s.IntN(leaves-1)
	left := s.term(size)
	if op == term.Unless {
		return s.make(op, left, s.written(leaves-size))
	}
	return s.make(op, left, s.term(leaves-size))
}

func (s *termSource) written(leaves int) twin {
	defer func(finite bool) { s.finite = finite }(s.finite)
	s.finite = true
	return s.term(leaves)
}

func (s *termSource) set() twin {
	events, coq := s.some(2, s.events)
	return twin{s.store.Set(nil, events), "(among " + coq + ")"}
}

func (s *termSource) state() (state twin, on bool) {
	on = s.IntN(2) == 0
	mail, coq := s.some(2, []string{"put(0)", "put(1)", "send"})
	value := map[bool]int64{true: 1}[on]
	return twin{s.store.State([]int64{value}, mail), fmt.Sprintf("(@State M %t %s)", on, coq)}, on
}

func (s *termSource) filter() twin {
	set, state, reading := s.set(), twin{}, "None"
	if s.IntN(2) == 0 {
		var on bool
		state, on = s.state()
		reading = fmt.Sprintf("(Some %t)", on)
	}
	return twin{s.store.Filter(set.id, state.id), fmt.Sprintf("(@Sieve M %s %s)", set.coq, reading)}
}

// plain draws an action without arguments.
func (s *termSource) plain() string {
	if name := pick(s, s.events...); !strings.Contains(name, "(") {
		return name
	}
	return "a"
}

func (s *termSource) renaming() twin {
	from, to := s.plain(), s.plain()
	return twin{s.store.Renaming(map[int]int{s.action(from): s.action(to)}), fmt.Sprintf("(λ e : action, if decide (e = %s) then %s else e)", from, to)}
}

func (s *termSource) bags() twin {
	one, two := s.plain(), []string{s.plain(), s.plain()}
	bags := [][]int64{{int64(s.action(one))}, {int64(s.action(two[0])), int64(s.action(two[1]))}}
	return twin{s.store.Bags(bags), fmt.Sprintf("(λ E, bool_decide (E ∈ [@list_to_set_disj action (gmultiset action) _ _ _ [%s]; list_to_set_disj %s]))", one, coqList(two, coqEvent))}
}

// communicating draws a comm of one rule, on a term beside the first two of its parties.
func (s *termSource) communicating(leaves int) twin {
	names, result := []string{s.plain(), s.plain(), s.plain()}[:pick(s, 2, 2, 3)], s.plain()
	rule := term.Communication{Result: int64(s.action(result))}
	for _, name := range names {
		rule.Parties = append(rule.Parties, int64(s.action(name)))
	}
	rules := twin{s.store.Communications([]term.Communication{rule}), fmt.Sprintf(
		"(λ e : action, if decide (e ∈ %s) then Some (@list_to_set_disj action (gmultiset action) _ _ _ %[1]s, %s) else None)", coqList(names, coqEvent), result)}
	return s.make(term.Communicate, rules, s.make(term.Par, s.make(term.Merge, s.single(names[0]), s.single(names[1])), s.term(max(leaves-2, 1))))
}

// binding draws a sum over 0..1, or a merge or par over none, one or both of those values.
func (s *termSource) binding(op term.Op, leaves int) twin {
	defer func() { s.bound = false }()
	var binder twin
	if s.bound = true; op == term.Sum {
		s.variable, s.choice = s.store.Parameter("i", s.store.SortID(s.store.Signature().Actions[s.action("put")].Params[0])), "i : bool"
		binder = twin{s.store.Binder(s.variable), "tt"}
	} else {
		low, high := pick[int64](s, 0, 0, 0, 1), pick[int64](s, 0, 1, 1, 1)
		s.variable, s.choice = s.store.Parameter("i", term.IntType), "Z.odd i"
		binder = twin{s.store.Span(s.variable, s.store.Int(low), s.store.Int(high)), fmt.Sprintf("(%d, %d)%%Z", low, high)}
	}
	body := s.term(min(leaves, 2))
	return s.make(op, binder, twin{body.id, "(λ i, " + body.coq + ")"})
}

// spine draws the operand of a Scope, with a New where it has a reach.
func (s *termSource) spine(leaves int) twin {
	if leaves == 1 {
		created := s.make(term.New, twin{}, s.leaf())
		return pick(s, created, s.leaf(), s.make(term.Par, created, s.make(term.New, twin{}, s.leaf())))
	}
	size := 1 + s.IntN(leaves-1)
	return s.make(pick(s, term.Seq, term.Seq, term.Choice), s.spine(size), s.spine(leaves-size))
}

func (s *termSource) wrap(leaves int) twin {
	op := pick(s, term.Run, term.Theta+term.Op(s.IntN(int(term.Choice-term.Theta))), term.Theta+term.Op(s.IntN(int(term.Choice-term.Theta))))
	var parameter twin
	switch op {
	case term.Sum, term.MergeAll, term.ParAll:
		if s.bound {
			return s.term(leaves)
		}
		return s.binding(op, leaves)
	case term.Theta:
		return s.make(op, parameter, s.written(leaves))
	case term.Scope:
		return s.make(op, parameter, s.spine(min(leaves, 3)))
	case term.Block, term.Hide:
		parameter = s.set()
	case term.Run:
		parameter, _ = s.state()
	case term.First:
		parameter = s.filter()
	case term.Rename:
		parameter = s.renaming()
	case term.Allow:
		parameter = s.bags()
	case term.Communicate:
		return s.communicating(leaves)
	default:
	}
	return s.make(op, parameter, s.term(leaves))
}
