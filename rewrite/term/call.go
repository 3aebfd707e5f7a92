package term

// This file computes calls of functions. Whether one runs away must not depend on what the Store has
// computed before, or a proof would replay in one Store and not in another. So only outermost calls are
// remembered beyond an evaluation, and they cost it the same whether they are recalled or computed.

// worthRemembering is the work from which a call is remembered. To compute a cheaper one again takes
// less time than to look it up.
const worthRemembering = 64

// calls remembers the calls that took much work.
type calls struct {
	keys      tuples[int64] // the function, then its arguments
	outermost []outcome     // by key
}

// outcome is the value of an outermost call, and what it takes to compute. It is known if it has work.
type outcome struct {
	value       int64
	work, depth int
}

// call computes a call, whose arguments it puts on the stack of bound parameters.
func (ev *evaluation) call(n *ExprNode) int64 {
	d, base := ev.Function(int(n.Number)), len(ev.bound)
	if ev.push(n.Operands[0]); ev.failure == nil && d == nil {
		ev.fail(ev.spellCall(n.Number, base), errIllTyped)
	}
	var v int64
	if ev.failure == nil {
		v = ev.recalled(n.Number, d, base)
	}
	ev.bound = ev.bound[:base]
	return v
}

// push computes the items of a tuple. Until the call is entered, they belong to no parameter.
func (ev *evaluation) push(tuple Expr) {
	for ; ev.shapes[tuple].Op == ExprPair; tuple = ev.shapes[tuple].Operands[1] {
		v := ev.value(ev.shapes[tuple].Operands[0])
		ev.bound = append(ev.bound, bound{value: v})
	}
	if tuple == Unit {
		return
	}
	if rest := ev.value(tuple); ev.failure == nil {
		ev.push(Expr(rest))
	}
}

func (ev *evaluation) callKey(function int64, base int, buffer []int64) []int64 {
	key := append(buffer, function)
	for _, b := range ev.bound[base:] {
		key = append(key, b.value)
	}
	return key
}

func (ev *evaluation) recalled(function int64, d *Definition, base int) int64 {
	if d.remembered {
		if v, known := ev.recall(function, base); known {
			return v
		}
	}
	work, isOutermost, known, results := ev.work, ev.active == nil, ev.known, ev.results
	if isOutermost {
		ev.known, ev.results, ev.deepest = nil, nil, ev.depth
	}
	v := ev.unfold(function, d, base)
	if isOutermost {
		ev.known, ev.results = known, results
	}
	if ev.work-work >= worthRemembering && ev.failure == nil {
		d.remembered = true
		ev.remember(function, base, outcome{v, ev.work - work, ev.deepest - ev.depth})
	}
	return v
}

// recall, remember, enter and leave stand apart from the recursion, whose frames must stay small.
func (ev *evaluation) recall(function int64, base int) (v int64, known bool) {
	var buffer [16]int64
	key, found := ev.calls.keys.find(ev.callKey(function, base, buffer[:0]))
	if !found {
		return 0, false
	}
	if v, known = ev.results[key]; known || ev.active != nil {
		return v, known
	}
	o := ev.calls.outermost[key]
	if o.work == 0 || ev.work+o.work > maxEvalWork || ev.depth+o.depth > maxEvalDepth {
		return 0, false
	}
	ev.work += o.work
	ev.noteResult(key, o.value)
	return o.value, true
}

func (ev *evaluation) remember(function int64, base int, o outcome) {
	var buffer [16]int64
	key := ev.calls.keys.intern(ev.callKey(function, base, buffer[:0]))
	if int(key) == len(ev.calls.outermost) {
		ev.calls.outermost = append(ev.calls.outermost, outcome{})
	}
	if ev.noteResult(key, o.value); ev.active == nil {
		ev.calls.outermost[key] = o
	}
}

func (ev *evaluation) noteResult(key uint32, v int64) {
	if ev.results == nil {
		ev.results = map[uint32]int64{}
	}
	ev.results[key] = v
}

func (ev *evaluation) unfold(function int64, d *Definition, base int) int64 {
	if !ev.enter(function, d, base) {
		return 0
	}
	caller, callerBase := ev.active, ev.base
	ev.active, ev.base = d, base
	v := ev.value(d.Body)
	ev.active, ev.base = caller, callerBase
	ev.leave(function, d, base, v)
	return v
}

func (ev *evaluation) enter(function int64, d *Definition, base int) bool {
	for i, sort := range d.sorts[:len(d.Params)] {
		b := &ev.bound[base+i]
		if b.parameter = d.Params[i]; !ev.liesIn(sort, b.value) {
			f := &ev.sig.Functions[function]
			ev.fail(ev.spellCall(function, base), &Outside{ev.Literal(f.Params[i].Kind, b.value), f.Params[i], f.Name})
			return false
		}
	}
	return true
}

func (ev *evaluation) leave(function int64, d *Definition, base int, v int64) {
	if ev.failure == nil && !ev.liesIn(d.sorts[len(d.Params)], v) {
		f := &ev.sig.Functions[function]
		ev.fail(ev.spellCall(function, base), &Outside{ev.Literal(f.Result.Kind, v), f.Result, "the result of " + f.Name})
	}
}

// spellCall gives the call whose arguments start at this place on the stack.
func (ev *evaluation) spellCall(function int64, base int) Expr {
	var args []Expr
	for i, sort := range ev.sig.Functions[function].Params {
		args = append(args, ev.Literal(sort.Kind, ev.bound[base+i].value))
	}
	return ev.Expr(Numbered(ExprCall, function, ev.Tuple(args...)))
}
