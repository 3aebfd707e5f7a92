package kernel_test

import (
	"math"
	"regexp"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// The sorts overlap only in part, so that partners and messages can lie outside some of them.
const forgerDeclarations = `sort D = {d1, d2}; sort E = {d2, d3};
act a(0..1), b, c, s(0..2), r(1..3), m(1..2), put(D), post(E), get(E), flag(Bool);
var on: Bool = false; var n: 0..2 = 0; var last: D = d1;
proc N(i: 0..1) = a(i) + b . s(1);
proc P = b . P + s(1) . Q;
proc Q = r(1) . P + eps;
proc T = tau . T + c;
proc G(d: D) = {last == d} . put(d) . G(d) + {n == 0};
proc V = new(r(2)) . shadow(b);
`

var forgerFacts = []string{
	"comm s | r -> m", "comm s | r -> m; comm m | a -> s", "comm b | b -> c", "comm put | get -> post",
	"conflict a # b", "conflict a(0) # s", "conflict put # flag(true); conflict c # c",
	"order b < r", "order a < c; order c < m(1)",
	"race a # b", "race s(1) # r; race c # m",
	"mailbox put <= get; mailbox post <= get", "mailbox a <= r", "mailbox b <= c",
	"effect a(v): n := v; effect b: n := (n + 1) mod 3", "effect flag(v): on := v; effect put(d): last := d, on := not on",
	"effect s(v): n := (v * n + 1) mod 3; effect m: on := n == 0",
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
}

var word = regexp.MustCompile(`\w+`)

func (f *forger) drawStock(facts []string) stock {
	s := stock{outside: map[term.Event]bool{}, hostile: f.oneIn(2), plain: f.oneIn(4)}
	narrow := f.oneIn(3) // only the actions of one fact, each with the values at which partners meet
	words := word.FindAllString(facts[0], -1)
	if !narrow {
		words = append(words, word.FindAllString(pick(f, facts), -1)...)
	}
	for index, action := range f.Store.Signature().Actions {
		if !slices.Contains(words, action.Name) && (narrow || !f.oneIn(10)) {
			continue
		}
		add := func(args []int64, inside bool) {
			e := f.Store.Event(index, args...)
			s.events, s.outside[e] = append(s.events, e), !inside
		}
		add(slices.Repeat([]int64{1}, len(action.Params)), true) // every sort has this value
		if len(action.Params) > 0 && !narrow {
			add(f.values(action.Params, false))
		}
		if s.hostile && (len(action.Params) > 0 && f.oneIn(2) || f.oneIn(10)) {
			add(f.values(action.Params, true))
		}
	}
	return s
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
		if sort.Kind == term.Symbol {
			values = append(values, pick(f, sort.Members))
		} else {
			values = append(values, sort.Low+f.Int64N(sort.High-sort.Low+1))
		}
	}
	switch {
	case !spoilt:
	case len(sorts) == 0 || f.oneIn(8):
		values = append(values, 0)
	default:
		i := f.IntN(len(sorts))
		if values[i] = pick(f, []int64{sorts[i].Low - 1, sorts[i].High + 1, 99}); sorts[i].Kind == term.Symbol {
			values[i] = (sorts[i].Members[1] + 1) % 3
		}
	}
	return values, !spoilt
}

// draw gives a term for a variable, or an operand, of this kind.
func (f *forger) draw(kind term.Op) term.ID {
	if f.cheats() {
		kind = pick(f, []term.Op{term.None, term.Step, term.Guard, term.Set, term.State, term.Filter})
	}
	switch kind {
	case term.Step:
		return f.step(pick(f, []int{0, 1, 1, 1, 1, 1, 2, 2, 3}))
	case term.Guard:
		x, flawed := f.expr(f.IntN(3))
		return f.mark(f.Store.Guard(x), flawed)
	case term.Set:
		return f.set()
	case term.State:
		return f.state()
	case term.Filter:
		set, state := f.draw(term.Set), pick(f, []term.ID{term.Nil, f.draw(term.State)})
		fits := f.Store.Op(set) == term.Set && (state == term.Nil || f.Store.Op(state) == term.State)
		return f.mark(f.Store.Filter(set, state), !fits || f.isFlawed(set) || f.isFlawed(state))
	default:
		return f.process(pick(f, []int{0, 1, 1, 1, 2, 2, 3}))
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
	return f.mark(f.Store.Step(events...), flawed)
}

func (f *forger) set() term.ID {
	var actions []int64
	var events []term.Event
	for range f.IntN(4) {
		e := pick(f, f.stock.events)
		if action, _ := f.Store.EventParts(e); f.oneIn(4) {
			actions = append(actions, int64(action))
		} else {
			events = append(events, e)
		}
	}
	undeclared := f.cheats()
	if undeclared {
		actions = append(actions, 99)
	}
	set := f.Store.Set(actions, events)
	_, listed := f.Store.SetParts(set)
	return f.mark(set, undeclared || slices.ContainsFunc(listed, func(e term.Event) bool { return f.stock.outside[e] }))
}

func (f *forger) state() term.ID {
	sig := f.Store.Signature()
	var sorts []term.Sort
	for _, v := range sig.Variables {
		sorts = append(sorts, v.Sort)
	}
	values, sound := f.values(sorts, f.cheats())
	var mail []term.Event
	for range f.IntN(5) {
		e := pick(f, f.stock.events)
		switch action, args := f.Store.EventParts(e); {
		case f.cheats():
			mail, sound = append(mail, pick(f, []term.Event{e.Shadow(), f.Store.Event(action, 99)})), false
		case sig.Actions[action].Sends != term.NoMailbox && !f.stock.outside[e]:
			mail = append(mail, f.Store.Event(sig.Actions[action].Sends, args...))
		}
	}
	return f.mark(f.Store.State(values, mail), !sound)
}

// expr draws without regard to types, as a certificate may.
func (f *forger) expr(depth int) (x term.Expr, flawed bool) {
	var n term.ExprNode
	switch {
	case depth > 0:
		n.Op = term.ExprNot + term.ExprOp(f.IntN(int(term.ExprIf+1-term.ExprNot)))
		for i := range n.Op.Arity() {
			operand, bad := f.expr(f.IntN(depth))
			n.Operands[i], flawed = operand, flawed || bad
		}
	case f.cheats():
		n, flawed = term.ExprNode{Op: pick(f, []term.ExprOp{term.ExprVariable, term.ExprSymbol}), Number: pick(f, []int64{-1, 3})}, true
	case f.oneIn(3):
		n = term.ExprNode{Op: pick(f, []term.ExprOp{term.ExprInt, term.ExprBool}), Number: pick(f, []int64{0, 0, 1, 1, 2, -1, math.MaxInt64})}
	default:
		n = term.ExprNode{Op: pick(f, []term.ExprOp{term.ExprVariable, term.ExprVariable, term.ExprVariable, term.ExprSymbol}), Number: f.Int64N(3)}
	}
	return f.Store.Expr(n), flawed
}

func (f *forger) name() term.ID {
	procs := f.Store.Signature().Procs
	proc := f.IntN(len(procs))
	args, inside := f.values(procs[proc].Params, f.cheats())
	return f.mark(f.Store.Name(proc, args...), !inside)
}

func (f *forger) variable() term.ID { return f.Store.Var(pick(f, []string{"x", "y"})) }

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
		return f.fresh()
	default:
		return f.draw(term.Step)
	}
}

func (f *forger) operator() term.Op {
	if f.stock.plain || f.oneIn(2) {
		return pick(f, []term.Op{term.Choice, term.Choice, term.Seq, term.Seq, term.Seq, term.Merge, term.Par, term.New})
	}
	return slices.DeleteFunc(allOps(), func(op term.Op) bool { return op.IsLeaf() || op >= term.Rename && op < term.Choice })[f.IntN(18)]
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

// isFlawed is the forger's own account, which does not ask the store.
func (f *forger) isFlawed(t term.ID) bool {
	op, left, right := f.Store.Split(t)
	if f.flawed[t] || op.IsLeaf() {
		return f.flawed[t]
	}
	isProcess := func(t term.ID) bool {
		return !slices.Contains([]term.Op{term.None, term.Set, term.State, term.Filter}, f.Store.Op(t))
	}
	fits := isProcess(right) && (op.IsBinary() && isProcess(left) || !op.IsBinary() && f.Store.Op(left) == op.Parameter())
	return !fits || f.isFlawed(left) || f.isFlawed(right)
}

// closedValue gives a process that a variable may stand for.
func (f *forger) closedValue() term.ID {
	for {
		if t := f.process(f.IntN(2)); f.Store.IsProcess(t) && f.Store.IsClosed(t) && !f.isFlawed(t) && !f.Kernel.Context().Creates(t) {
			return t
		}
	}
}

func allOps() (ops []term.Op) {
	for op := range term.NumOps {
		ops = append(ops, op)
	}
	return ops
}
