package axioms

import (
	"strings"

	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// kind is the type of a part of a law. Those that a variable can have are the roots of its values.
type kind uint8

const (
	process  = kind(term.None)
	step     = kind(term.Step)
	guard    = kind(term.Guard)
	set      = kind(term.Set)
	state    = kind(term.State)
	filter   = kind(term.Filter)
	renaming = kind(term.Renaming)
	bags     = kind(term.Bags)
	comms    = kind(term.Communications)
	binder   = kind(term.Binder)
	span     = kind(term.Span)
	datum    = kind(term.Datum)
	truth    = kind(term.NumOps)     // eps or delta
	states   = kind(term.NumOps + 1) // a sum of data states
)

func (k kind) String() string {
	return map[kind]string{
		process: "a process", step: "a step", guard: "a guard", set: "a set", state: "a data state",
		filter: "a filter", truth: "a condition", states: "a range of data states",
		renaming: "a renaming", bags: "bags of actions", comms: "rules of comm", binder: "a bound variable", span: "a range", datum: "an expression",
	}[k]
}

// function is something that a law may call. Its result must not depend on the order in which
// terms were made, or on the release: a certificate is replayed in another Store, years later.
// Where it cannot be sure, as on a term with variables, it gives Nil.
type function struct {
	name    string
	params  []string // named as variables of their kinds
	result  kind
	meaning string
	eval    func(c *Context, a args) term.ID
}

type args = rewrite.Arguments

func define(call string, result kind, meaning string, eval func(c *Context, a args) term.ID) function {
	name, params, _ := strings.Cut(strings.TrimSuffix(call, ")"), "(")
	return function{name, strings.Split(params, ", "), result, meaning, eval}
}

var functions = []function{
	define("join(e1, e2)", step, "the step that holds both, less the shadows of its events",
		func(c *Context, a args) term.ID { return c.Join(a[0], a[1]) }),
	define("gamma(e1, e2)", process, "the sum of the steps in which events of e1 communicate with events of e2; delta if none do, or if the two race",
		func(c *Context, a args) term.ID { return c.gamma(a[0], a[1]) }),
	define("without(e, I)", step, "e without the events of I",
		func(c *Context, a args) term.ID { return c.without(a[0], a[1]) }),
	define("shadow(e)", step, "the shadow of e, which is one event",
		func(c *Context, a args) term.ID { return c.shadow(a[0]) }),
	define("meets(e, I)", truth, "e holds an event of I",
		func(c *Context, a args) term.ID { return c.meets(a[0], a[1]) }),
	define("passes(e, H)", truth, "e holds no event of H and no shadow",
		func(c *Context, a args) term.ID { return c.passes(a[0], a[1]) }),
	define("real(e)", truth, "e holds no shadow",
		func(c *Context, a args) term.ID { return c.passes(a[0], term.NoEvents) }),
	define("single(e)", truth, "e holds one event or shadow at most",
		func(c *Context, a args) term.ID { return c.single(a[0]) }),
	define("race(x, y)", truth, "x and y each start with a step, and an event of one races with an event of the other",
		func(c *Context, a args) term.ID { return c.onFirstSteps(a[0], a[1], c.racing) }),
	define("leads(x, y)", truth, "x and y each start with a step, and the order lets them join under <||",
		func(c *Context, a args) term.ID { return c.onFirstSteps(a[0], a[1], c.leading) }),
	define("conflict(e1, e2)", truth, "e1 and e2 are single events in declared conflict",
		func(c *Context, a args) term.ID { return c.onGround(a[0], a[1], c.conflict) }),

	define("union(H, K)", set, "the events of either",
		func(c *Context, a args) term.ID { return c.union(a[0], a[1]) }),
	define("subset(K, H)", truth, "every event of K is in H",
		func(c *Context, a args) term.ID { return onlyIf(c.subset(a[0], a[1])) }),
	define("disjoint(K, H)", truth, "no event is in both",
		func(c *Context, a args) term.ID { return onlyIf(c.disjoint(a[0], a[1])) }),

	define("ends(x)", truth, "x may terminate before any step; used only under \"not\"",
		func(c *Context, a args) term.ID { return onlyUnless(!c.active(a[0])) }),
	define("body(x)", process, "the right-hand side of the name x",
		func(c *Context, a args) term.ID { return c.Body(a[0]) }),
	define("conflicted(x)", truth, "two events written in x conflict",
		func(c *Context, a args) term.ID { return c.conflicted(a[0]) }),
	define("opposed(y)", set, "the events that conflict with one written in y, and all after those in the order",
		func(c *Context, a args) term.ID { return c.opposed(a[0]) }),
	define("associative(x, y, z)", truth, "there are no communications, and in lockstep no races; or there are no races, no result of a communication communicates, no shadow is written in x, y or z, and in interleaving none of them has a step with two events that have partners",
		func(c *Context, a args) term.ID { return onlyIf(c.regroups(a[0], a[1], a[2])) }),
	define("private(K, x, y)", truth, "no event of K can ever communicate with y, there are no races, no shadow is written in x or y, and in interleaving neither has a step with two events that have partners",
		func(c *Context, a args) term.ID { return onlyIf(c.private(a[0], a[1], a[2])) }),
	define("creates(x)", truth, "a new stands in x outside all operators but + and .",
		func(c *Context, a args) term.ID { return certain(c.Creates(a[0])) }),
	define("created(x)", process, "p1 & ... & pn, where x is new(p1) || ... || new(pn)",
		func(c *Context, a args) term.ID { return c.created(a[0]) }),

	define("not(phi)", guard, "written {not phi}",
		func(c *Context, a args) term.ID { return c.connect(term.ExprNot, a[0]) }),
	define("and(phi, psi)", guard, "written {phi and psi}",
		func(c *Context, a args) term.ID { return c.connect(term.ExprAnd, a[0], a[1]) }),
	define("or(phi, psi)", guard, "written {phi or psi}",
		func(c *Context, a args) term.ID { return c.connect(term.ExprOr, a[0], a[1]) }),
	define("plain(phi)", guard, "the canonical guard that holds in the same data states",
		func(c *Context, a args) term.ID { return c.plainGuard(a[0]) }),
	define("always(phi)", truth, "phi holds in every data state",
		func(c *Context, a args) term.ID { return c.holdsIn(a[0], logic.True) }),
	define("never(phi)", truth, "phi holds in no data state",
		func(c *Context, a args) term.ID { return c.holdsIn(a[0], logic.False) }),
	define("value(S, phi)", process, "eps if phi holds in S, otherwise delta; a value outside a variable's finite sort reads as the first within it",
		func(c *Context, a args) term.ID { return c.value(a[0], a[1]) }),
	define("after(S, e)", states, "the data states after e, one for each result of ordering its effects; none if mail that it takes is missing",
		func(c *Context, a args) term.ID { return c.after(a[0], a[1]) }),

	define("stopping(H)", filter, "the filter that stops the events of H",
		func(c *Context, a args) term.ID { return c.store.Filter(a[0], term.Nil) }),
	define("waiting(S, x)", filter, "the filter that stops the receives of x for which S has no mail, and reads guards in S",
		func(c *Context, a args) term.ID { return c.waiting(a[0], a[1]) }),
	define("also(F1, F2)", filter, "F1, stopping the events of F2 too",
		func(c *Context, a args) term.ID { return c.also(a[0], a[1]) }),
	define("except(F, I)", filter, "F, letting the events of I pass",
		func(c *Context, a args) term.ID { return c.except(a[0], a[1]) }),
	define("narrow(F, x)", filter, "F, cut down to what x may do first",
		func(c *Context, a args) term.ID { return c.narrow(a[0], a[1]) }),
	define("unpaired(F, y)", filter, "F, stopping only events that cannot communicate with a first step of y",
		func(c *Context, a args) term.ID { return c.Unpaired(a[0], a[1]) }),
	define("tested(F, phi)", process, "the value of phi in the data state of F, or phi if F has none",
		func(c *Context, a args) term.ID { return c.tested(a[0], a[1]) }),
	define("stops(F, e)", truth, "e holds an event that F stops",
		func(c *Context, a args) term.ID { return c.meets(a[1], c.stopped(a[0])) }),
	define("idle(F, x)", truth, "F changes nothing that x may do first",
		func(c *Context, a args) term.ID {
			return onlyIf(c.narrow(a[0], a[1]) == c.store.Filter(term.NoEvents, term.Nil))
		}),
	define("timely(F)", truth, "no race can put off an event that F stops",
		func(c *Context, a args) term.ID { return onlyIf(c.timely(a[0])) }),

	// Only the printed forms of the book's laws call these.
	define("same(e1, e2)", truth, "e1 and e2 are the same step",
		func(_ *Context, a args) term.ID { return certain(a[0] == a[1]) }),
	define("before(e1, e2)", truth, "e1 and e2 are single events, and e1 is strictly before e2 in the order",
		func(c *Context, a args) term.ID { return c.onGround(a[0], a[1], c.before) }),
	define("wp(e, phi)", guard, "the guard that holds where phi will hold after e, which is one event or tau",
		func(c *Context, a args) term.ID { return c.weakestPrecondition(a[0], a[1]) }),

	define("blocked(e, H)", process, "e without its shadows, behind the guard that it holds no event of H and that they vanish",
		func(c *Context, a args) term.ID { return c.sumOf([]variant{c.passing(a[0], a[1])}) }),
	define("hidden(e, I)", process, "the sum of what may be left of e without the events of I, each behind its guard",
		func(c *Context, a args) term.ID { return c.hidden(a[0], a[1]) }),
	define("unstopped(F, e)", process, "the guard that e holds no event that F stops",
		func(c *Context, a args) term.ID { return c.store.Test(c.avoids(a[1], c.stopped(a[0]))) }),
	define("running(S, e, x)", process, "the sum of e . run(S1, x) for each data state S1 after e, behind the guard that e takes the mail which S1 lacks",
		func(c *Context, a args) term.ID { return c.running(a[0], a[1], a[2]) }),

	define("free(i, x)", truth, "the variable i is free in x",
		func(c *Context, a args) term.ID { return certain(c.free(a[0], a[1])) }),
	define("inhabited(i)", process, "the guard that the sort of i has a value",
		func(c *Context, a args) term.ID {
			return c.store.Test(c.store.Inhabited(c.store.SortOf(c.sortOf(a[0]))))
		}),
	define("instance(i, t, x)", process, "x with t for i, behind the guard that t lies in the sort of i",
		func(c *Context, a args) term.ID { return c.instance(a[0], a[1], a[2]) }),
	define("instances(i, x)", process, "the choice between x for each value of i, if those are a million at most",
		func(c *Context, a args) term.ID { return c.instances(a[0], a[1]) }),
	define("rebound(i, j, x)", process, "x with j for i, if j has the same sort and is not free in x",
		func(c *Context, a args) term.ID { return c.rebound(a[0], a[1], a[2]) }),
	define("fixes(i, t, phi)", truth, "phi is i == t, and i is not free in t",
		func(c *Context, a args) term.ID { return onlyIf(c.fixes(a[0], a[1], a[2])) }),
	define("some(N)", process, "the guard that the range N is not empty",
		func(c *Context, a args) term.ID { return c.store.Test(c.some(a[0])) }),
	define("none(N)", process, "the guard that the range N is empty",
		func(c *Context, a args) term.ID { return c.store.Test(c.store.Not(c.some(a[0]))) }),
	define("shorter(N)", span, "N without its last value",
		func(c *Context, a args) term.ID { return c.shorter(a[0]) }),
	define("last(N, x)", process, "x for the last value of N",
		func(c *Context, a args) term.ID { return c.last(a[0], a[1]) }),
	define("counted(N, x)", span, "the range from 1 that is as long as N, if x does not use the variable of N",
		func(c *Context, a args) term.ID { return c.counted(a[0], a[1]) }),
	define("solitary(N, x)", truth, "x does not use the variable of N, cannot end before a step, cannot communicate with itself, and its merges are associative",
		func(c *Context, a args) term.ID { return onlyIf(c.solitary(a[0], a[1])) }),
	define("spare(S, x, y)", truth, "x cannot end before a step, the merges are associative, each component of y waits for mail, and x has a copy of it for each message in S that it could take",
		func(c *Context, a args) term.ID { return onlyIf(c.spare(a[0], a[1], a[2])) }),

	define("divided(N, t, x)", process, "the merge of x up to t and that beyond t, if t lies in N or just before it; the merges must be associative",
		func(c *Context, a args) term.ID { return c.divided(a[0], a[1], a[2]) }),
	define("indexed(N, x)", span, "N with the variable i, or i' if that is taken",
		func(c *Context, a args) term.ID { return c.store.Rebound(a[0], c.index(a[0], a[1])) }),
	define("reindexed(N, x)", process, "x with that variable for the one of N",
		func(c *Context, a args) term.ID { return c.with(a[0], c.index(a[0], a[1]), a[1]) }),
	define("singly(N, x)", process, "the sum over N of one instance ||_ the others, if x cannot end, its first steps cannot communicate with each other, and the merges are associative",
		func(c *Context, a args) term.ID { return c.singly(a[0], a[1]) }),
	define("halts(F, x)", truth, "x cannot end, there are no races, and each first step of x holds an event that F stops and that has no partner among those steps",
		func(c *Context, a args) term.ID { return onlyIf(c.halts(a[0], a[1])) }),
	define("settled(S, x)", process, "x with eps or delta for guards that are decided by variables which no effect can change from their values in S",
		func(c *Context, a args) term.ID { return c.withLasting(a[0], a[1]) }),
	define("hastened(x, t)", process, "tau and then the network x after the first step of its component number t, counted from 0: a hidden action without an effect, a hidden send, "+
		"a hidden receive whose mail is there and that nothing else can take, or a hidden communication of two blocked events that have no other partner",
		func(c *Context, a args) term.ID { return c.hastened(a[0], a[1]) }),

	define("renamed(R, e)", step, "e with the new names of its actions",
		func(c *Context, a args) term.ID { return c.store.StepOf(c.renamedEvents(a[0], c.store.Events(a[1]))) }),
	define("composed(R1, R2)", renaming, "the renaming that does R2 and then R1",
		func(c *Context, a args) term.ID { return c.composed(a[0], a[1]) }),
	define("unrenamed(F, R)", filter, "the filter that stops the events which F stops once R has renamed them",
		func(c *Context, a args) term.ID { return c.unrenamed(a[0], a[1]) }),
	define("allowed(A, e)", process, "e if it is tau, or has no shadow and its actions are a bag of A; otherwise delta",
		func(c *Context, a args) term.ID { return c.allowed(a[0], a[1]) }),
	define("common(A1, A2)", bags, "the bags that are in both",
		func(c *Context, a args) term.ID { return c.common(a[0], a[1]) }),
	define("singular(A, x)", truth, "each action of A is a bag on its own, and x is closed and holds no shadow and no ||",
		func(c *Context, a args) term.ID { return onlyIf(c.singular(a[0], a[1])) }),
	define("barred(A)", set, "the actions that are in no bag of A",
		func(c *Context, a args) term.ID { return c.barred(a[0]) }),

	define("event(x)", truth, "x is one event, or a variable for one",
		func(c *Context, a args) term.ID { return onlyIf(c.isEvent(a[0])) }),
	define("solid(x)", truth, "x terminates only after a step, and then with nothing else left to do",
		func(c *Context, a args) term.ID { return onlyIf(c.solid(a[0])) }),
	define("mute(x)", truth, "there are no communications; or x is y | z, no result of a communication communicates, and no step of y or z has two events with partners",
		func(c *Context, a args) term.ID { return onlyIf(c.mute(a[0])) }),

	define("communicated(C, e)", step, "e with as many groups of its events as possible replaced by their results under C, if it is known which of them have equal arguments",
		func(c *Context, a args) term.ID { return c.communicated(a[0], a[1]) }),
	define("unchained(C)", truth, "no result of C is a party of C",
		func(c *Context, a args) term.ID { return onlyIf(c.unchained(a[0])) }),
	define("uncommunicated(F, C)", filter, "F, stopping a party of C only if F stops its result too",
		func(c *Context, a args) term.ID { return c.uncommunicated(a[0], a[1]) }),
}

// certain is the result of a predicate that is decided exactly.
func certain(holds bool) term.ID {
	if holds {
		return term.EpsID
	}
	return term.DeltaID
}

// onlyIf is the result of a predicate that a test can confirm but not deny.
func onlyIf(confirmed bool) term.ID {
	if confirmed {
		return term.EpsID
	}
	return term.Nil
}

// onlyUnless is the result of a predicate that a test can deny but not confirm.
func onlyUnless(possible bool) term.ID {
	if possible {
		return term.Nil
	}
	return term.DeltaID
}

// Function describes something that a law may call.
type Function struct{ Name, Call, Meaning string }

// Functions lists what a law may call. The Index of a call's pattern is a position in this list.
func Functions() []Function {
	list := make([]Function, len(functions))
	for i, f := range functions {
		list[i] = Function{f.name, f.name + "(" + strings.Join(f.params, ", ") + ")", f.meaning}
	}
	return list
}
