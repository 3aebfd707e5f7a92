package term

// This file computes calls of functions. Whether one runs away must not depend on what the Store has
// computed before, or a proof would replay in one Store and not in another. So only outermost calls are
// remembered beyond an evaluation, and they cost it the same whether they are recalled or computed.

// outcome is the value of an outermost call, and what it takes to compute.
type outcome struct {
	value       int64
	work, depth int
}

func (ev *evaluation) call(function int64, args Expr) int64 {
	at := ev.Expr(Numbered(ExprCall, function, args))
	v, known := ev.known[at]
	switch {
	case known:
		return v
	case ev.function == nil:
		v = ev.outermost(at, function, args)
	default:
		v = ev.unfold(at, function, args)
	}
	ev.note(at, v)
	return v
}

func (ev *evaluation) outermost(at Expr, function int64, args Expr) int64 {
	if o, known := ev.calls[at]; known && ev.work+o.work <= maxEvalWork && ev.depth+o.depth <= maxEvalDepth {
		ev.work += o.work
		return o.value
	}
	known, work := ev.known, ev.work
	ev.known, ev.deepest = nil, ev.depth
	v := ev.unfold(at, function, args)
	if ev.known = known; ev.failure == nil {
		ev.calls[at] = outcome{v, ev.work - work, ev.deepest - ev.depth}
	}
	return v
}

func (ev *evaluation) unfold(at Expr, function int64, args Expr) int64 {
	caller, outer := ev.function, len(ev.bound)
	body, ok := ev.enter(at, function, args)
	if !ok {
		return 0
	}
	v := ev.value(body)
	callee := ev.function
	ev.function, ev.bound = caller, ev.bound[:outer]
	ev.leave(at, callee, v)
	return v
}

// enter and leave stand apart from the recursion, whose frames must stay small.
func (ev *evaluation) enter(at Expr, function int64, args Expr) (body Expr, ok bool) {
	const workOfACall = 8 // it makes expressions that stay
	f, d, values := &ev.sig.Functions[function], ev.Function(int(function)), ev.Items(args)
	if err := ev.outside(f.Params, values, f.Name); err != nil {
		ev.fail(at, err)
	} else if d == nil {
		ev.fail(at, errIllTyped)
	}
	if !ev.spend(at, workOfACall) {
		return False, false
	}
	for i, value := range values {
		ev.bound = append(ev.bound, bound{d.Params[i], value})
	}
	ev.function = f
	return d.Body, true
}

func (ev *evaluation) leave(at Expr, f *Function, v int64) {
	if ev.failure != nil {
		return
	}
	if result := ev.Literal(f.Result.Kind, v); !ev.holds(f.Result, result) {
		ev.fail(at, &Outside{result, f.Result, "the result of " + f.Name})
	}
}
