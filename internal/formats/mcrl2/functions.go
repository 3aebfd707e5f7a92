package mcrl2

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// The ordinary language has no functions as values. So a function sort becomes a struct with a
// constructor for each lambda of the model, which holds the values of that lambda's free variables,
// and one function applies them all. One more constructor holds such a value and a map of the
// arguments at which it has been updated to something else. As in mCRL2, the order of updates then
// leaves no trace, and neither does one that is undone.

// functionSort is the translation of the function sorts that differ only in their sorts of integers.
type functionSort struct {
	*typed.Sort
	key, name string
	scope     *scope // binds the function, and then its arguments
	params    []code
	closures  []closure

	applier, updater, changed string // empty until they are needed
}

// closure is a lambda. Its texts are in the scope of its sort.
type closure struct {
	key, name     string
	fields        []code
	defined, body code
}

// self stands for the name of a closure while that is not yet known.
const self = "\x03"

func (t *translator) functionSort(s *typed.Sort) *functionSort {
	var parts []string
	for _, part := range s.Inner() {
		parts = append(parts, t.erased(part))
	}
	key := strings.Join(parts, " ")
	if i := slices.IndexFunc(t.functionSorts, func(f *functionSort) bool { return f.key == key }); i >= 0 {
		return t.functionSorts[i]
	}
	f := &functionSort{Sort: s, key: key, name: t.invent(strings.Join(parts[:len(parts)-1], "_") + "_to_" + parts[len(parts)-1])}
	t.functionSorts = append(t.functionSorts, f)
	variables, _ := typed.Variables(append([]*typed.Sort{s}, s.Parts...), s.Place)
	variables[0].Text = "f"
	f.scope, f.params = t.bindAll(nil, variables, t.erased)
	return f
}

// names gives those of the function and its arguments.
func (f *functionSort) names() (names []code) {
	for s := f.scope; s != nil; s = s.outer {
		names = append(names, s.code)
	}
	slices.Reverse(names)
	return names
}

func (f *functionSort) apply(t *translator) string {
	if f.applier == "" {
		f.applier = t.invent("apply_" + f.name)
	}
	return f.applier
}

func (f *functionSort) update(t *translator) string {
	if f.updater == "" {
		f.updater, f.changed = t.invent("update_"+f.name), t.invent("updated_"+f.name)
		f.apply(t)
	}
	return f.updater
}

func (t *translator) closure(s *scope, lambda *typed.Expr) code {
	if update := asUpdate(lambda); update != nil {
		return t.data(s, update)
	}
	f, free := t.functionSort(lambda.Sort), lambda.Free()
	inner, names, made := f.scope, f.names(), closure{defined: yes}
	for i, v := range lambda.Bound {
		inner = inner.with(v, names[i+1])
	}
	for i, v := range free {
		inner, made.fields = inner.with(v, wordf("field(%s, %s, %d)", names[0], self, i)), append(made.fields, word(t.erased(v.Sort)))
	}
	body, like := lambda.Args[0], "lambda"
	made.body = t.data(inner, body)
	if head, layers := body.Spine(); head.Symbol != nil && head.Symbol.Role == typed.Map && len(layers) > 0 {
		if like = head.Symbol.Text; len(layers) == t.depth(head.Symbol) {
			made.defined = t.applies(head.Symbol, t.all(inner, slices.Concat(layers...)))
		}
	}
	made.key = commas(made.fields) + ";" + unmarked(made.body.text, nil)
	i := slices.IndexFunc(f.closures, func(c closure) bool { return c.key == made.key })
	if i < 0 {
		made.name = t.invent(like + "_function")
		made.body.text, made.defined.text = strings.ReplaceAll(made.body.text, self, made.name), strings.ReplaceAll(made.defined.text, self, made.name)
		i, f.closures = len(f.closures), append(f.closures, made)
	}
	return call(f.closures[i].name, t.values(s, free)...)
}

// asUpdate gives f[k -> v] for "lambda x . if(x == k, v, f(x))", and nil for any other lambda. As a
// closure, it would hold every function that came before it.
func asUpdate(lambda *typed.Expr) *typed.Expr {
	x, body := lambda.Bound[0], lambda.Args[0]
	if len(lambda.Bound) > 1 || !body.Is("if") || !body.Args[0].Is("==") || x.Sort.Holds(isFunction) {
		return nil
	}
	test, value, rest := body.Args[0], body.Args[1], body.Args[2]
	key := test.Args[0]
	if key.Symbol == x {
		key = test.Args[1]
	} else if test.Args[1].Symbol != x {
		return nil
	}
	if rest.Form != typed.Application || len(rest.Args) != 2 || rest.Args[1].Symbol != x || rest.Args[0].Sort != lambda.Sort ||
		key.Sort.Kind > x.Sort.Kind || key.Mentions(x) || value.Mentions(x) || rest.Args[0].Mentions(x) {
		return nil
	}
	return builtin(typed.Update, lambda.Sort, rest.Args[0], key, value)
}

// agree gives whether two functions that are written differently are equal. Over an infinite sort,
// that is known only if they are updates of the same function.
func (f *functionSort) agree(t *translator, s *scope, x, y code, place source.Place) code {
	variables, _ := typed.Variables(f.Parts, place)
	inner, generators := t.bindAll(s, variables, t.sort)
	at := func(function code) code {
		return call(f.apply(t), append([]code{function}, t.values(inner, variables)...)...)
	}
	same := t.equal(f.Result, at(x), at(y), place)
	if !slices.ContainsFunc(f.Parts, func(part *typed.Sort) bool { return !isFinite(part) }) {
		return code{"forall " + commas(generators) + " . " + same.text, quantification}
	}
	undefined := t.undefined(typed.BoolSort)
	if len(f.Parts) > 1 || f.Parts[0].Holds(isFunction) {
		return undefined
	}
	f.update(t)
	keys := infix(call("elements", f.changes(t, x)), "++", addition, call("elements", f.changes(t, y)))
	return allOf(code{"forall " + inner.text + " in " + keys.text + " . " + same.text, quantification}, anyOf(compare(f.base(x), "==", f.base(y)), undefined))
}

// base gives the closure beneath the updates of a function.
func (f *functionSort) base(function code) code {
	return wordf("if(%s is %s, field(%[1]s, %[2]s, 0), %[1]s)", function, f.changed)
}

func (f *functionSort) changes(t *translator, function code) code {
	return wordf("if(%s is %s, field(%[1]s, %[2]s, 1), ({}: %s))", function, f.changed, f.mapSort(t))
}

func (f *functionSort) mapSort(t *translator) string {
	return "Map(" + t.erased(f.Parts[0]) + ", " + t.erased(f.Result) + ")"
}

// declareFunctionSorts comes last, when all the closures are known.
func (t *translator) declareFunctionSorts() {
	for _, f := range t.functionSorts {
		if f.closures == nil {
			f.closures = []closure{{name: t.invent("no_" + f.name), defined: no, body: t.undefined(f.Result)}}
		}
		var (
			variants        []code
			values, defined []branch
		)
		names := f.names()
		if f.updater != "" {
			changes := wordf("field(%s, %s, 1)", names[0], f.changed)
			variants = append(variants, call(f.changed, word(f.name), word(f.mapSort(t))))
			values = append(values, branch{compare(names[0], "is", word(f.changed)),
				wordf("if(%s in %s, %[2]s[%[1]s], %[3]s(field(%s, %s, 0), %[1]s))", names[1], changes, f.applier, names[0], f.changed)})
		}
		for _, c := range f.closures {
			test := compare(names[0], "is", word(c.name))
			variants, values = append(variants, call(c.name, c.fields...)), append(values, branch{test, c.body})
			if c.defined != yes {
				defined = append(defined, branch{test, c.defined})
			}
		}
		t.write(sortsPart, "sort %s = struct %s;", f.name, joined(variants, " | ", 0))
		if f.applier != "" {
			t.function(helpersPart, f.applier, f.params, t.erased(f.Result), exhaustive(values))
		}
		if f.updater != "" {
			t.declareUpdate(f, cases(defined, yes))
		}
	}
}

// declareUpdate is given the condition on which a closure has a value.
func (t *translator) declareUpdate(f *functionSort, defined code) {
	names, amend := f.names(), t.invent("amend_"+f.name)
	variables, _ := typed.Variables([]*typed.Sort{f.Result, f.Result}, f.Place)
	variables[0].Text, variables[1].Text = "value", "changes"
	s, more := t.bindAll(f.scope, variables[:1], t.erased)
	function, key, value, changes := names[0], names[1], s.code, t.bind(s, variables[1]).code
	params := slices.Concat(f.params, more)
	t.function(helpersPart, f.updater, params, f.name, call(amend, f.base(function), key, value, f.changes(t, function)))
	rest := wordf("%s - {%s}", changes, key)
	t.function(helpersPart, amend, append(params, word(changes.text+": "+f.mapSort(t))), f.name, cases([]branch{
		{not(allOf(defined, compare(call(f.applier, function, key), "==", value))), call(f.changed, function, wordf("%s[%s := %s]", changes, key, value))},
		{compare(call("len", rest), ">", word("0")), call(f.changed, function, rest)},
	}, function))
}
