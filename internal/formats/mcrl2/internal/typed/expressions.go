package typed

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
)

func someFits(have []*Sort, want *Sort) bool {
	return slices.ContainsFunc(have, func(s *Sort) bool { return fits(s, want) })
}

// joins gives the sorts that a value of one of the first and a value of one of the second can share.
func (c *checker) joins(first, second []*Sort) (joined []*Sort) {
	for _, a := range first {
		for _, b := range second {
			if s := c.join(a, b); s != nil && !slices.Contains(joined, s) {
				joined = append(joined, s)
			}
		}
	}
	return joined
}

// sorts gives the narrowest sorts that x could have. There is at least one.
func (c *checker) sorts(x *read.Expr) []*Sort {
	if c.possible[x] == nil {
		all := c.allSorts(x)
		for i, s := range all {
			wider := func(other *Sort) bool { return fits(other, s) && !fits(s, other) }
			if !slices.Contains(all[:i], s) && !slices.ContainsFunc(all, wider) {
				c.possible[x] = append(c.possible[x], s)
			}
		}
	}
	return c.possible[x]
}

func (c *checker) allSorts(x *read.Expr) (sorts []*Sort) {
	switch x.Form {
	case read.Number:
		if strings.Trim(x.Text, "0") == "" {
			return []*Sort{NatSort}
		}
		return []*Sort{PosSort}
	case read.Identifier:
		for _, s := range c.meanings(x) {
			sorts = append(sorts, s.result)
		}
	case read.Application:
		for _, s := range c.applicable(x, unknownSort) {
			sorts = append(sorts, s.result)
		}
	case read.Update:
		for _, f := range c.sorts(x.Args[0]) {
			if f.Kind == Function && len(f.Parts) == 1 {
				for _, result := range c.joins([]*Sort{f.Result}, c.sorts(x.Args[2])) {
					sorts = append(sorts, c.made(Function, f.Parts, result))
				}
			}
		}
		if sorts == nil {
			failf(x.Place, "a value of %s cannot be updated with one of %s", either(c.sorts(x.Args[0])), either(c.sorts(x.Args[2])))
		}
	case read.List, read.Set, read.Bag:
		return c.enumerationSorts(x)
	case read.Forall, read.Exists:
		return []*Sort{BoolSort}
	default:
		c.within(c.boundBy(x), func() { sorts = c.binderSorts(x, c.sorts(x.Args[0])) })
	}
	return sorts
}

func (c *checker) enumerationSorts(x *read.Expr) (sorts []*Sort) {
	elements := []*Sort{unknownSort}
	for i, element := range x.Args {
		if x.Form == read.Bag && i%2 == 1 {
			continue
		}
		before := elements
		if elements = c.joins(before, c.sorts(element)); elements == nil {
			failf(start(element), "this is a value of %s, but those before it are of %s", either(c.sorts(element)), either(before))
		}
	}
	for _, element := range elements {
		sorts = append(sorts, c.collection(List+Kind(x.Form-read.List), element))
	}
	return sorts
}

// boundBy gives the variables of a binder, the same each time.
func (c *checker) boundBy(x *read.Expr) []*Symbol {
	if c.bound[x] == nil && x.Form != read.Where {
		c.bound[x] = c.variables(x.Variables)
	} else if c.bound[x] == nil {
		for i, d := range x.Variables {
			c.bound[x] = append(c.bound[x], &Symbol{Name: d.Name, Sort: c.settled(c.sorts(x.Args[i+1])[0])})
		}
	}
	return c.bound[x]
}

func (c *checker) binderSorts(x *read.Expr, body []*Sort) (sorts []*Sort) {
	switch bound := c.bound[x]; {
	case x.Form == read.Where:
		return body
	case x.Form == read.Lambda:
		for _, result := range body {
			sorts = append(sorts, c.made(Function, SortsOf(bound), result))
		}
		return sorts
	case someFits(body, BoolSort):
		return []*Sort{c.collection(Set, bound[0].Sort)}
	default:
		return []*Sort{c.collection(Bag, bound[0].Sort)}
	}
}

// SortsOf gives the sort of each symbol.
func SortsOf(symbols []*Symbol) (sorts []*Sort) {
	for _, s := range symbols {
		sorts = append(sorts, s.Sort)
	}
	return sorts
}

// meanings gives those of a name that is not applied. That of a built-in function has its params.
func (c *checker) meanings(x *read.Expr) (found []signature) {
	if v := c.variable(x.Text); v != nil {
		return []signature{{result: v.Sort, symbol: v}}
	}
	for _, s := range c.symbols[x.Text] {
		found = append(found, signature{result: s.Sort, symbol: s})
	}
	for _, s := range builtins()[x.Text] {
		if len(s.params) == 0 {
			found = append(found, s)
		} else if !slices.ContainsFunc(s.params, isGeneric) {
			found = append(found, signature{params: s.params, result: c.made(Function, s.params, s.result)})
		}
	}
	if found == nil {
		c.undeclared(x.Name)
	}
	return found
}

func (c *checker) undeclared(name read.Name) {
	if builtins()[name.Text] != nil {
		failf(name.Place, "%s needs its arguments here", name.Text)
	}
	failf(name.Place, "%s is not declared as a variable, a map or a constructor%s", name.Text, suggest(name.Text, c.symbols))
}

// applicable gives the signatures that suit the arguments of an application. There is at least one.
func (c *checker) applicable(x *read.Expr, want *Sort) []signature {
	args := c.sortsOfEach(x.Args[1:])
	all := c.signatures(x.Args[0], args, want)
	if found := suited(all, args); found != nil {
		return found
	}
	what := "this"
	if x.Args[0].Form == read.Identifier {
		what = x.Text
	}
	failf(x.Place, "%s cannot be applied to %s%s", what, describeArguments(args), takes(all))
	return nil
}

func (c *checker) sortsOfEach(list []*read.Expr) [][]*Sort {
	sorts := make([][]*Sort, len(list))
	for i, x := range list {
		sorts[i] = c.sorts(x)
	}
	return sorts
}

func suited(all []signature, args [][]*Sort) (found []signature) {
	for _, s := range all {
		if slices.EqualFunc(args, s.params, someFits) {
			found = append(found, s)
		}
	}
	return found
}

func (c *checker) signatures(function *read.Expr, args [][]*Sort, want *Sort) (all []signature) {
	add := func(sort *Sort, symbol *Symbol) {
		if sort.Kind == Function {
			all = append(all, signature{sort.Parts, sort.Result, symbol})
		}
	}
	if function.Form != read.Identifier {
		for _, sort := range c.sorts(function) {
			add(sort, nil)
		}
		return all
	}
	v, declared, builtIn := c.variable(function.Text), c.symbols[function.Text], builtins()[function.Text]
	switch {
	case v != nil && v.Sort.Kind == Function:
		declared, builtIn = []*Symbol{v}, nil
	case v == nil && declared == nil && builtIn == nil:
		c.undeclared(function.Name)
	}
	for _, s := range declared {
		add(s.Sort, s)
	}
	for _, s := range builtIn {
		if len(s.params) == len(args) {
			all = append(all, c.instances(s, args, want)...)
		}
	}
	return all
}

// narrowest gives the position of the signature that widens its arguments least. Those that are
// declared must leave no doubt.
func narrowest(found []signature, name read.Name) int {
	narrower := func(a, b signature) bool { return slices.EqualFunc(a.params, b.params, fits) }
	best := 0
	for i, s := range found {
		if narrower(s, found[best]) && !narrower(found[best], s) {
			best = i
		}
	}
	for _, s := range found {
		if s.symbol != nil && found[best].symbol != nil && !narrower(found[best], s) {
			failf(name.Place, "%s is ambiguous here: it may take %s, or %s", name.Text, product(found[best].params), product(s.params))
		}
	}
	return best
}

// expression gives x its meaning as a value of the wanted sort, of which nothing is unknown.
func (c *checker) expression(x *read.Expr, want *Sort) *Expr {
	if !someFits(c.sorts(x), want) {
		failf(start(x), "this is a value of %s, but one of %s is needed here", either(c.sorts(x)), want)
	}
	y := c.narrowed(x, want)
	switch y.Place = x.Place; {
	case want.Kind == Real && y.Sort.Kind != Real:
		return &Expr{Form: Builtin, Op: "Int2Real", Sort: want, Args: []*Expr{y}, Place: x.Place}
	case innermost(want).Kind == Real && innermost(y.Sort).Kind != Real:
		failf(start(x), "this is a value of %s, but one of %s is needed here", y.Sort, want)
	}
	return y
}

func innermost(s *Sort) *Sort {
	for s.Parts != nil {
		s = cmp.Or(s.Result, s.Parts[0])
	}
	return s
}

// narrowed is expression, but the result may be of a narrower sort.
func (c *checker) narrowed(x *read.Expr, want *Sort) *Expr {
	misfits := func(s signature) bool { return !fits(s.result, want) }
	switch x.Form {
	case read.Number:
		value, err := strconv.ParseInt(x.Text, 10, 64)
		if err != nil {
			failf(x.Place, "this number does not fit in 64 bits")
		}
		return &Expr{Form: Number, Sort: c.sorts(x)[0], Value: value}
	case read.Identifier:
		found := slices.DeleteFunc(c.meanings(x), misfits)
		return name(x.Name, found[max(slices.IndexFunc(found, func(s signature) bool { return s.result == want }), 0)])
	case read.Application:
		found := slices.DeleteFunc(c.applicable(x, want), misfits)
		return c.application(x, found[narrowest(found, x.Name)])
	case read.Update:
		return &Expr{Form: Builtin, Op: Update, Sort: want, Args: c.expressions(x.Args, []*Sort{want, want.Parts[0], want.Result})}
	case read.List, read.Set:
		return &Expr{Form: Builtin, Op: [...]string{ListOf, SetOf}[x.Form-read.List], Sort: want, Args: c.expressions(x.Args, slices.Repeat(want.Parts, len(x.Args)))}
	case read.Bag:
		return &Expr{Form: Builtin, Op: BagOf, Sort: want, Args: c.expressions(x.Args, slices.Repeat([]*Sort{want.Parts[0], NatSort}, len(x.Args)/2))}
	default:
		return c.binder(x, want)
	}
}

// name makes a lambda of a built-in function that is not applied.
func name(written read.Name, meaning signature) *Expr {
	if meaning.symbol != nil {
		return Ref(meaning.symbol, written.Place)
	}
	body := &Expr{Form: Builtin, Op: written.Text, Sort: resultOf(meaning.result), Place: written.Place}
	if len(meaning.params) == 0 {
		return body
	}
	whole := &Expr{Form: Lambda, Sort: meaning.result, Args: []*Expr{body}}
	whole.Bound, body.Args = Variables(meaning.params, written.Place)
	return whole
}

// Variables gives a new variable of each sort, and the expression that names it.
func Variables(sorts []*Sort, place source.Place) (variables []*Symbol, names []*Expr) {
	for _, sort := range sorts {
		v := &Symbol{Name: read.Name{Text: "x", Place: place}, Sort: sort}
		variables, names = append(variables, v), append(names, Ref(v, place))
	}
	return variables, names
}

func (c *checker) expressions(list []*read.Expr, sorts []*Sort) []*Expr {
	checked := make([]*Expr, len(list))
	for i, x := range list {
		checked[i] = c.expression(x, c.settled(sorts[i]))
	}
	return checked
}

func (c *checker) application(x *read.Expr, s signature) *Expr {
	function, y := x.Args[0], &Expr{Form: Application, Sort: c.settled(s.result), Args: c.expressions(x.Args[1:], s.params)}
	switch {
	case s.symbol != nil:
		y.Args = slices.Insert(y.Args, 0, Ref(s.symbol, function.Place))
	case function.Form == read.Identifier:
		y.Form, y.Op = Builtin, function.Text
	default:
		y.Args = slices.Insert(y.Args, 0, c.expression(function, c.made(Function, s.params, y.Sort)))
	}
	return y
}

func (c *checker) binder(x *read.Expr, want *Sort) *Expr {
	y, body := &Expr{Sort: want, Bound: c.boundBy(x)}, BoolSort
	switch x.Form {
	case read.Forall:
		y.Form = Forall
	case read.Exists:
		y.Form = Exists
	case read.Lambda:
		y.Form, body = Lambda, want.Result
	case read.Where:
		y.Form, body, y.Args = Where, want, c.expressions(x.Args[1:], SortsOf(y.Bound))
	default:
		if y.Form, y.Sort = Comprehension, c.sorts(x)[0]; want.Kind == Bag {
			body = NatSort
		}
	}
	c.within(y.Bound, func() { y.Args = slices.Insert(y.Args, 0, c.expression(x.Args[0], body)) })
	return y
}
