package kernel_test

import (
	"regexp"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// madeUp is the process U, to whose instances the forger gives bodies.
const madeUp = 0

// The sorts overlap only in part, so that partners and messages can lie outside some of them.
const forgerDeclarations = `sort D = {d1, d2}; sort E = {d2, d3};
act a(0..1), b, c, s(0..2), r(1..3), m(1..2), put(D), post(E), get(E), flag(Bool);
act k(Int), w(Int), kw(Int), ask(Int), tell(Int, Bool), told(Int, Bool), row(List(Int)), give(Frame), take(Frame), gone(Frame);
sort Frame = struct data(payload: 0..2) | lost;
fun size(l: List(Int)): Int = if(l == [], 0, 1 + size(tail(l)));
var on: Bool = false; var n: 0..2 = 0; var last: D = d1;
proc U(number: 0..1000000, i: Int) = delta;
proc N(i: 0..1) = a(i) + b . s(1);
proc P = b . P + s(1) . Q;
proc Q = r(1) . P + eps;
proc T = tau . T + c;
proc G(d: D) = {last == d} . put(d) . G(d) + {n == 0};
proc V = new(r(2)) . shadow(b);
proc C(i: Int) = {i > 0} . k(i) . C(i - 1) + @sum j: 0..2 . {j != i} . w(j) . k(i + j);
proc M(j: Int) = hide({w(j)}, merge i: 1..j . w(i)) . block({k(i) for i: 0..j}, k(1) + {j > 1} . new(b) . c);
proc L(l: List(Int)) = {l != []} . k(head(l)) . L(tail(l)) + {exists i in l . i == len(l)} . row(l);
`

var forgerFacts = []string{
	"comm s | r -> m", "comm s | r -> m; comm m | a -> s", "comm b | b -> c", "comm put | get -> post",
	"conflict a # b", "conflict a(0) # s", "conflict put # flag(true); conflict c # c",
	"order b < r", "order a < c; order c < m(1)",
	"race a # b", "race s(1) # r; race c # m",
	"mailbox put <= get; mailbox post <= get", "mailbox a <= r", "mailbox b <= c",
	"effect a(v): n := v; effect b: n := (n + 1) mod 3", "effect flag(v): on := v; effect put(d): last := d, on := not on",
	"effect s(v): n := (v * n + 1) mod 3; effect m: on := n == 0",
	"comm k | w -> kw", "comm k | w -> kw; effect kw(v): n := v; effect k(v): on := v > n", "comm ask | tell -> told; mailbox k <= ask",
	"comm give | take -> gone; effect row(l): on := exists i in l . i == n", "comm tell | w -> k",
	"mailbox k <= w", "mailbox k <= w ordered", "mailbox k <= w ordered bound 2; effect w(v): n := v", "mailbox give <= take bound 1",
	"mailbox b <= c; effect c: on := true", "mailbox k <= w; mailbox k <= ask; effect r: on := true",
}

func (f *forger) drawFacts() (facts []string) {
	for _, i := range f.Perm(len(forgerFacts))[:1+f.IntN(5)] {
		facts = append(facts, forgerFacts[i])
	}
	return facts
}

// stock is what the terms of one round are made of: a few related events, so that they meet.
type stock struct {
	events  []term.Event
	outside map[term.Event]bool // those that lie outside their sorts
	hostile bool                // some of the terms are ill formed
	plain   bool                // the terms have no guards, shadows, unknowns or auxiliary operators
	open    bool                // the leaves have parameters

	parameters []term.Expr
}

var word = regexp.MustCompile(`\w+`)

func (f *forger) drawStock(facts []string) {
	f.stock = stock{outside: map[term.Event]bool{}, hostile: f.oneIn(2), plain: f.oneIn(4), open: !f.oneIn(3), parameters: f.drawParameters()}
	s := &f.stock
	narrow := f.oneIn(3) // only the actions of one fact, each with the values at which partners meet
	words := word.FindAllString(facts[0], -1)
	if !narrow {
		words = append(words, word.FindAllString(pick(f, facts), -1)...)
	}
	for index, action := range f.Store.Signature().Actions {
		if !slices.Contains(words, action.Name) && (narrow || !f.oneIn(16)) {
			continue
		}
		add := func(e term.Event, inside bool) { s.events, s.outside[e] = append(s.events, e), !inside }
		ground := func(args []int64, inside bool) { add(f.Store.Event(index, args...), inside) }
		ground(f.usual(action.Params), true)
		if len(action.Params) > 0 && !narrow {
			ground(f.values(action.Params, false))
		}
		for n := 0; n < 2 && s.open && len(action.Params) > 0; n++ {
			add(f.Store.EventOf(index, f.arguments(action.Params)), true)
		}
		if s.hostile && (len(action.Params) > 0 && f.oneIn(2) || f.oneIn(10)) {
			if f.oneIn(2) {
				ground(f.values(action.Params, true))
			} else {
				add(f.Store.EventOf(index, f.spoilt(f.arguments(action.Params))), false)
			}
		}
	}
}

// usual gives the values at which partners meet. Every sort of scalars has the value 1.
func (f *forger) usual(sorts []term.Sort) (values []int64) {
	for _, sort := range sorts {
		if values = append(values, 1); !sort.Kind.IsScalar() {
			values[len(values)-1] = int64(f.value(sort))
		}
	}
	return values
}

// cheats says whether to spoil the next thing.
func (f *forger) cheats() bool { return f.stock.hostile && f.oneIn(40) }

// mark notes a term that is ill formed on purpose, and requires any other to be well formed.
func (f *forger) mark(t term.ID, flawed bool) term.ID {
	if flawed {
		f.flawed[t] = true
	} else if f.Store.Flaw(t) != nil {
		f.admit("the store takes a well-formed term for an ill-formed one: " + f.Store.Flaw(t).Error())
	}
	return t
}

// values gives one for each sort, and whether all lie within. A spoilt list has one outside, or one too many.
func (f *forger) values(sorts []term.Sort, spoilt bool) (values []int64, inside bool) {
	for _, sort := range sorts {
		values = append(values, f.Store.Value(f.value(sort)))
	}
	if !spoilt {
		return values, true
	}
	if len(sorts) == 0 {
		return []int64{0}, false
	}
	switch i := f.IntN(len(sorts)); {
	case sorts[i].NoHigh || f.oneIn(8):
		values = append(values, 0)
	case sorts[i].Kind == term.Symbol:
		values[i] = (sorts[i].Members[1] + 1) % 3
	case sorts[i].Kind.IsScalar():
		values[i] = pick(f, []int64{sorts[i].Low - 1, sorts[i].High + 1, 99})
	default:
		values[i] = pick(f, []int64{-1, int64(term.True), 1 << 40})
	}
	return values, false
}

// draw gives a term for a variable, or an operand, of this kind.
func (f *forger) draw(kind term.Op) term.ID {
	if f.cheats() {
		kind = pick(f, []term.Op{term.None, term.Step, term.Guard, term.Set, term.State, term.Filter, term.Renaming, term.Bags, term.Communications, term.Binder, term.Span, term.Datum})
	}
	switch kind {
	case term.Step:
		return f.step(pick(f, []int{0, 1, 1, 1, 1, 1, 2, 2, 3}))
	case term.Guard:
		return f.guard()
	case term.Set:
		return f.set()
	case term.State:
		return f.state()
	case term.Filter:
		set, state := f.draw(term.Set), pick(f, []term.ID{term.Nil, f.draw(term.State)})
		fits := f.Store.Op(set) == term.Set && (state == term.Nil || f.Store.Op(state) == term.State)
		return f.mark(f.Store.Filter(set, state), !fits || f.isFlawed(set) || f.isFlawed(state))
	case term.Renaming:
		return f.renaming()
	case term.Bags:
		return f.bags()
	case term.Communications:
		return f.communications()
	case term.Binder, term.Span, term.Datum:
		return f.dataLeaf(kind)
	default:
		return f.process(pick(f, []int{0, 1, 1, 1, 2, 2, 3}))
	}
}

func (f *forger) guard() term.ID {
	switch {
	case f.stock.hostile && f.oneIn(10):
		guard := f.Store.Guard(f.wild())
		return f.mark(guard, f.Store.Flaw(guard) != nil)
	case f.stock.open && !f.oneIn(4):
		return f.mark(f.Store.Guard(f.datum(term.BoolType, 1+f.IntN(2), f.oneIn(3))), false)
	default:
		x, flawed := f.plainExpr(f.IntN(3))
		return f.mark(f.Store.Guard(x), flawed)
	}
}

func (f *forger) action() int {
	action, _ := f.Store.EventParts(pick(f, f.stock.events))
	return action
}

func (f *forger) renaming() term.ID {
	actions, to, flawed := f.Store.Signature().Actions, map[int]int{}, false
	for range 4 {
		from, other := f.action(), pick(f, []int{f.action(), f.action(), f.IntN(len(actions))})
		fits := slices.EqualFunc(actions[from].Params, actions[other].Params, term.Sort.SameType)
		if _, taken := to[from]; !taken && (fits || f.cheats()) {
			to[from], flawed = other, flawed || !fits
		}
	}
	if f.cheats() {
		to[99], flawed = 0, true
	}
	return f.mark(f.Store.Renaming(to), flawed)
}

func (f *forger) communications() term.ID {
	var rules []term.Communication
	actions, taken, flawed := f.Store.Signature().Actions, []int64{}, false
	for range 6 {
		first := f.action()
		rule := term.Communication{Parties: []int64{int64(first)}, Result: int64(pick(f, []int{f.action(), f.IntN(len(actions))}))}
		for range pick(f, []int{0, 1, 1, 1, 1, 1, 2}) {
			rule.Parties = append(rule.Parties, int64(pick(f, []int{first, f.action(), f.action()})))
		}
		misfits := len(rule.Parties) < 2 || slices.ContainsFunc(rule.Parties, func(party int64) bool {
			return slices.Contains(taken, party) || !slices.EqualFunc(actions[party].Params, actions[rule.Result].Params, term.Sort.SameType)
		})
		if !misfits || f.cheats() {
			rules, taken, flawed = append(rules, rule), append(taken, rule.Parties...), flawed || misfits
		}
	}
	if f.cheats() {
		rules, flawed = append(rules, term.Communication{Parties: []int64{99, 99}}), true
	}
	return f.mark(f.Store.Communications(rules), flawed)
}

func (f *forger) bags() term.ID {
	bags := make([][]int64, f.IntN(5))
	for i := range bags {
		for range pick(f, []int{0, 1, 1, 1, 2, 2}) {
			bags[i] = append(bags[i], int64(f.action()))
		}
	}
	undeclared := f.cheats()
	if undeclared {
		bags = append(bags, []int64{99})
	}
	return f.mark(f.Store.Bags(bags), undeclared)
}

// dataLeaf draws a Binder, a Span or a Datum.
func (f *forger) dataLeaf(kind term.Op) term.ID {
	s, bound, flawed := f.Store, f.parameter(term.IntType), f.cheats()
	if kind != term.Span && f.oneIn(6) {
		bound = pick(f, f.stock.parameters)
	}
	if flawed {
		bound = f.stateVariable(term.IntType)
	}
	switch {
	case kind == term.Binder:
		return f.mark(s.Binder(bound), flawed)
	case kind == term.Span:
		return f.mark(s.Span(bound, pick(f, []term.Expr{s.Int(1), f.number()}), f.number()), flawed)
	case flawed:
		return f.mark(s.Datum(bound), true)
	default:
		return f.mark(s.Datum(f.datum(s.TypeOf(bound), f.IntN(2), false)), false)
	}
}

func (f *forger) step(size int) term.ID {
	var events []term.Event
	flawed := false
	for range size {
		e := pick(f, f.stock.events)
		if flawed = flawed || f.stock.outside[e]; !f.stock.plain && f.oneIn(8) {
			e = e.Shadow()
		}
		if !slices.Contains(events, e^1) || f.stock.hostile {
			events, flawed = append(events, e), flawed || slices.Contains(events, e^1)
		}
	}
	if f.cheats() {
		events, flawed = append(events, f.Store.Family(f.action(), term.True)), true
	}
	return f.mark(f.Store.Step(events...), flawed)
}

func (f *forger) set() term.ID {
	var actions []int64
	var events []term.Event
	for range f.IntN(4) {
		e := pick(f, f.stock.events)
		switch action, _ := f.Store.EventParts(e); {
		case f.oneIn(4):
			actions = append(actions, int64(action))
		case f.Store.IsGround(e) || f.cheats():
			events = append(events, e)
		default:
			events = append(events, f.family(action))
		}
	}
	undeclared := f.cheats()
	if undeclared {
		actions = append(actions, 99)
	}
	set := f.Store.Set(actions, events)
	_, listed := f.Store.SetParts(set)
	return f.mark(set, undeclared || slices.ContainsFunc(listed, func(e term.Event) bool {
		_, isFamily := f.Store.FamilyCondition(e)
		return f.stock.outside[e] || !isFamily && !f.Store.IsGround(e)
	}))
}

func (f *forger) family(action int) term.Event {
	s := f.Store
	args, condition := s.Items(s.Placeholder(action)), term.True
	if len(args) > 0 && !f.oneIn(5) {
		condition = s.Equal(args[0], f.datum(s.TypeOf(args[0]), f.IntN(2), false))
	}
	if f.oneIn(4) {
		condition = s.Not(condition)
	}
	spoilt := f.cheats()
	if spoilt {
		condition = pick(f, []term.Expr{s.Int(1), f.stateVariable(term.BoolType)})
	}
	e := s.Family(action, condition)
	f.stock.outside[e] = spoilt
	return e
}

func (f *forger) state() term.ID {
	s := f.Store
	var sorts []term.Sort
	for _, v := range s.Signature().Variables {
		sorts = append(sorts, v.Sort)
	}
	mail, sound := f.mail()
	if spoilt := f.cheats(); f.stock.open && f.oneIn(2) {
		values := f.arguments(sorts)
		if spoilt {
			values = f.spoilt(values)
		}
		return f.mark(s.StateOf(values, mail), !sound || spoilt)
	}
	values, inside := f.values(sorts, f.cheats())
	return f.mark(s.State(values, mail), !sound || !inside)
}

func (f *forger) mail() (mail []term.Event, sound bool) {
	s, sound := f.Store, true
	for range f.IntN(7) {
		e := pick(f, f.stock.events)
		action, _ := s.EventParts(e)
		switch mailbox := s.Signature().Actions[action].Sends; {
		case f.cheats():
			mail, sound = append(mail, pick(f, []term.Event{e.Shadow(), s.Event(action, 99, 99, 99)})), false
		case mailbox != term.NoMailbox && !f.stock.outside[e]:
			mail = append(mail, s.MessageOf(mailbox, s.Arguments(e)))
		}
	}
	return mail, sound
}

func (f *forger) name() term.ID {
	procs := f.Store.Signature().Procs
	proc := madeUp + 1 + f.IntN(len(procs)-1)
	if f.stock.open && f.oneIn(2) {
		args, spoilt := f.arguments(procs[proc].Params), f.cheats()
		if spoilt {
			args = f.spoilt(args)
		}
		return f.mark(f.Store.NameOf(proc, args), spoilt)
	}
	args, inside := f.values(procs[proc].Params, f.cheats())
	return f.mark(f.Store.Name(proc, args...), !inside)
}

func (f *forger) variable() term.ID {
	return f.Store.Var(pick(f, []string{"x", "y", "x", "y", term.ActiveProcess.Label("x"), term.PlainProcess.Label("x"), term.PlainProcess.Label("y"), term.OneEvent.Label("x")}))
}

// valueIn gives a closed process of the class.
func (f *forger) valueIn(class term.Class) term.ID {
	for {
		if t := f.closedValue(); f.Kernel.Context().InClass(t, class) {
			return t
		}
	}
}

func (f *forger) hole() term.ID {
	args, spoilt := []term.Expr{f.number()}, f.cheats()
	if spoilt {
		args[0] = f.stateVariable(term.IntType)
	}
	return f.mark(f.Store.Hole(f.IntN(2), args), spoilt)
}

// fresh gives a name that is defined, or may be later. The forger's systems take those from FreshName.
func (f *forger) fresh() term.ID { return f.Store.Fresh(uint32(f.IntN(6))) }

func (f *forger) leaf() term.ID {
	switch n := f.IntN(20); {
	case n < 4:
		return []term.ID{term.DeltaID, term.EpsID, term.EpsID, term.TauID}[n]
	case n < 6:
		return f.name()
	case f.stock.plain || n > 11:
		return f.step(1)
	case n < 8:
		return f.draw(term.Guard)
	case n == 8:
		return f.variable()
	case n == 9:
		return pick(f, []func() term.ID{f.fresh, f.hole})()
	default:
		return f.draw(term.Step)
	}
}

func (f *forger) operator() term.Op {
	if f.stock.plain || f.oneIn(2) {
		return pick(f, []term.Op{term.Choice, term.Choice, term.Seq, term.Seq, term.Seq, term.Merge, term.Par, term.New})
	}
	if f.stock.open && f.oneIn(6) {
		return term.Sum
	}
	return term.Theta + term.Op(f.IntN(int(term.NumOps-term.Theta)))
}

func (f *forger) process(depth int) term.ID {
	if depth <= 0 {
		return f.leaf()
	}
	operand := func() term.ID { return f.process(depth - 1 - f.IntN(2)) }
	return f.around(f.operator(), operand(), operand)
}

// around applies an operator to a right operand, and draws whatever else it takes.
func (f *forger) around(op term.Op, right term.ID, other func() term.ID) term.ID {
	switch {
	case f.cheats():
		return f.make(op, pick(f, []term.ID{term.Nil, term.NoEvents, right}), pick(f, []term.ID{term.Nil, term.NoEvents, right}))
	case f.cheats(): // a leaf from the constructor of operators
		return f.mark(f.Store.Make(pick(f, []term.Op{term.Eps, term.Step, term.Name}), term.Nil, term.TauID), true)
	case op.IsBinary():
		return f.make(op, other(), right)
	case op.Parameter() == term.None:
		return f.make(op, term.Nil, right)
	default:
		return f.make(op, f.draw(op.Parameter()), right)
	}
}

func (f *forger) make(op term.Op, left, right term.ID) term.ID {
	t := f.Store.Make(op, left, right)
	return f.mark(t, f.isFlawed(t))
}

// isFlawed is the forger's own account. It asks the store only what is symbolic.
func (f *forger) isFlawed(t term.ID) bool {
	op, left, right := f.Store.Split(t)
	if f.flawed[t] || op.IsLeaf() {
		return f.flawed[t]
	}
	isProcess := func(t term.ID) bool {
		return !slices.Contains([]term.Op{term.None, term.Set, term.State, term.Filter, term.Renaming, term.Bags, term.Communications, term.Binder, term.Span, term.Datum}, f.Store.Op(t))
	}
	fits := isProcess(right) && (op.IsBinary() && isProcess(left) || !op.IsBinary() && f.Store.Op(left) == op.Parameter())
	return !fits || f.isFlawed(left) || f.isFlawed(right) || (op == term.Theta || op == term.Unless) && f.Store.IsSymbolic(right)
}

// closedValue gives a process that a variable may stand for.
func (f *forger) closedValue() term.ID {
	for {
		if t := f.process(f.IntN(2)); f.Store.IsProcess(t) && f.Store.IsClosed(t) && !f.isFlawed(t) {
			if t = f.Store.Instantiate(t, f.drawValues(f.Store.Free(t))); !f.Kernel.Context().Creates(t) {
				return t
			}
		}
	}
}
