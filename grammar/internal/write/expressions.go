package write

import (
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// level is how tightly a data operator binds.
type level uint8

const (
	loosest level = iota
	disjunction
	conjunction
	negation
	comparison
	addition
	product
	sign
	power
	tightest
)

// exprForms has the level tightest for an operator that is written as a call, and loosest for a quantifier.
var exprForms = [term.NumExprOps]struct {
	form
	level level
}{
	term.ExprForall:       {form{"forall", "∀"}, loosest},
	term.ExprExists:       {form{ascii: "exists"}, loosest},
	term.ExprOr:           {form{"or", "∨"}, disjunction},
	term.ExprAnd:          {form{"and", "∧"}, conjunction},
	term.ExprNot:          {form{"not", "¬"}, negation},
	term.ExprEqual:        {form{ascii: "=="}, comparison},
	term.ExprUnequal:      {form{"!=", "≠"}, comparison},
	term.ExprLess:         {form{ascii: "<"}, comparison},
	term.ExprLessEqual:    {form{"<=", "≤"}, comparison},
	term.ExprSubset:       {form{"<=", "≤"}, comparison},
	term.ExprGreater:      {form{ascii: ">"}, comparison},
	term.ExprGreaterEqual: {form{">=", "≥"}, comparison},
	term.ExprMember:       {form{ascii: "in"}, comparison},
	term.ExprIs:           {form{ascii: "is"}, comparison},
	term.ExprAdd:          {form{ascii: "+"}, addition},
	term.ExprUnion:        {form{ascii: "+"}, addition},
	term.ExprSubtract:     {form{ascii: "-"}, addition},
	term.ExprDifference:   {form{ascii: "-"}, addition},
	term.ExprAppend:       {form{ascii: "++"}, addition},
	term.ExprMultiply:     {form{ascii: "*"}, product},
	term.ExprIntersection: {form{ascii: "*"}, product},
	term.ExprDiv:          {form{ascii: "div"}, product},
	term.ExprMod:          {form{ascii: "mod"}, product},
	term.ExprNegate:       {form{ascii: "-"}, sign},
	term.ExprPower:        {form{ascii: "^"}, power},
	term.ExprAbs:          {form{ascii: "abs"}, tightest},
	term.ExprMin:          {form{ascii: "min"}, tightest},
	term.ExprMax:          {form{ascii: "max"}, tightest},
	term.ExprLength:       {form{ascii: "len"}, tightest},
	term.ExprHead:         {form{ascii: "head"}, tightest},
	term.ExprTail:         {form{ascii: "tail"}, tightest},
	term.ExprElements:     {form{ascii: "elements"}, tightest},
}

// LeafOps gives the leaf that holds a value of each scalar kind.
var LeafOps = [...]term.ExprOp{term.Int: term.ExprInt, term.Bool: term.ExprBool, term.Symbol: term.ExprSymbol}

// typing says whether what surrounds an expression tells its type, as "[]" needs.
type typing bool

const (
	typed typing = true
	alone typing = false
)

func levelOf(n term.ExprNode) level {
	switch f := exprForms[n.Op]; {
	case n.Op == term.ExprInt && n.Number < 0:
		return sign
	case f.ascii == "":
		return tightest
	default:
		return f.level
	}
}

// expression writes x, in parentheses if it binds more loosely than least.
func (w *writer) expression(x term.Expr, least level, t typing) {
	if w.cut {
		return
	}
	n := w.store.ExprNode(x)
	switch f := exprForms[n.Op]; {
	case levelOf(n) < least:
		w.punctuation("(")
		w.expression(x, loosest, t)
		w.punctuation(")")
	case f.ascii == "":
		w.primary(x, n, t)
	case f.level == tightest:
		w.builtin(f.ascii)
		w.arguments(n.Operands[:n.Op.Arity()], alone)
	case f.level == loosest:
		w.quantifier(w.rebound(n))
	case n.Op == term.ExprIs:
		w.expression(n.Operands[0], addition, alone)
		w.infix(f.form)
		w.token(TokenValue, w.store.Signature().Constructors[n.Number].Name)
	case n.Op.Arity() == 1:
		w.symbol(TokenOperator, f.form)
		if n.Op == term.ExprNot && w.Unicode {
			f.level = sign // "¬n == 0" would look like a comparison of ¬n
		} else if n.Op == term.ExprNot {
			w.space()
		}
		w.expression(n.Operands[0], f.level, alone)
	default:
		w.binary(n, t)
	}
}

func (w *writer) binary(n term.ExprNode, t typing) {
	f := exprForms[n.Op]
	left, first, second := f.level, t, typed
	switch {
	case n.Op == term.ExprMember:
		left, first, second = addition, typed, alone
	case f.level == comparison:
		left, first = addition, alone
	case f.level == power:
		left = tightest
	}
	if w.store.TypeOf(n.Operands[0]) == w.store.TypeOf(n.Operands[1]) && w.isNamed(n.Operands[1]) {
		first = typed
	}
	w.expression(n.Operands[0], left, first)
	w.infix(f.form)
	w.expression(n.Operands[1], f.level+1, second)
}

// isNamed reports whether the text of x starts with a name whose declaration tells its type.
func (w *writer) isNamed(x term.Expr) bool {
	switch w.store.ExprNode(x).Op {
	case term.ExprVariable, term.ExprParameter, term.ExprConstant, term.ExprCall, term.ExprField:
		return true
	default:
		return false
	}
}

func (w *writer) primary(x term.Expr, n term.ExprNode, t typing) {
	sig, first := w.store.Signature(), n.Operands[0]
	switch n.Op {
	case term.ExprInt, term.ExprBool, term.ExprSymbol:
		w.token(TokenValue, Value(sig, term.Kind(slices.Index(LeafOps[:], n.Op)), n.Number))
	case term.ExprVariable:
		w.token(TokenVariable, sig.Variables[n.Number].Name)
	case term.ExprConstant:
		w.token(TokenVariable, sig.Constants[n.Number].Name)
	case term.ExprParameter:
		name, _ := w.store.ParameterParts(x)
		w.token(TokenVariable, name)
	case term.ExprIf:
		w.token(TokenKeyword, "if")
		w.list("(", len(n.Operands), func(i int) { w.expression(n.Operands[i], loosest, t || i == 2) }, ")")
	case term.ExprUnit, term.ExprPair:
		items := w.store.Items(x)
		if len(items) == 1 {
			w.builtin("tuple")
			t = alone
		}
		w.list("(", len(items), func(i int) { w.expression(items[i], loosest, t) }, ")")
	case term.ExprConstruct:
		w.call(TokenValue, sig.Constructors[n.Number].Name, w.store.Items(first))
	case term.ExprCall:
		w.call(TokenValue, sig.Functions[n.Number].Name, w.store.Items(first))
	case term.ExprField:
		w.field(n)
	case term.ExprWithin:
		w.builtin("within")
		w.punctuation("(")
		w.expression(first, loosest, typed)
		w.comma()
		w.sort(w.store.SortOf(term.SortID(n.Number)))
		w.punctuation(")")
	case term.ExprPart, term.ExprIndex, term.ExprUpdate:
		w.subscript(n, t)
	default:
		w.collection(x, n, t)
	}
}

func (w *writer) subscript(n term.ExprNode, t typing) {
	w.expression(n.Operands[0], tightest, t && n.Op == term.ExprUpdate)
	w.punctuation("[")
	if n.Op == term.ExprPart {
		w.token(TokenValue, strconv.FormatInt(n.Number, 10))
	} else {
		w.expression(n.Operands[1], loosest, typed)
	}
	if n.Op == term.ExprUpdate {
		w.infix(form{ascii: ":="})
		w.expression(n.Operands[2], loosest, typed)
	}
	w.punctuation("]")
}

// field writes a field by its name, unless it has none or another constructor of its sort has the same.
func (w *writer) field(n term.ExprNode) {
	index, position := n.Field()
	constructors := w.store.Signature().Constructors
	c := constructors[index]
	shares := func(other term.Constructor) bool {
		return other.Struct == c.Struct && other.Name != c.Name && slices.Contains(other.Fields, c.Fields[position])
	}
	if c.Fields[position] != "" && !slices.ContainsFunc(constructors, shares) {
		w.token(TokenValue, c.Fields[position])
		w.arguments(n.Operands[:1], alone)
		return
	}
	w.builtin("field")
	w.punctuation("(")
	w.expression(n.Operands[0], loosest, alone)
	w.comma()
	w.token(TokenValue, c.Name)
	w.comma()
	w.token(TokenValue, strconv.Itoa(position))
	w.punctuation(")")
}

// builtin writes the name of a built-in function, after "@" if the model has one of that name too.
func (w *writer) builtin(name string) {
	if w.vocabulary().called[name] {
		name = "@" + name
	}
	w.token(TokenKeyword, name)
}

func (w *writer) arguments(args []term.Expr, t typing) {
	w.list("(", len(args), func(i int) { w.expression(args[i], loosest, t) }, ")")
}

// call writes a declared name, with its arguments if it has any.
func (w *writer) call(kind TokenKind, name string, args []term.Expr) {
	switch w.token(kind, name); {
	case len(args) > 1 && (name == "rename" || name == "allow") && !w.store.IsPlain(args[0]):
		// With braces at its start, this would be read as the operator.
		w.punctuation("(")
		w.arguments(args[:1], typed)
		w.comma()
		w.list("", len(args)-1, func(i int) { w.expression(args[i+1], loosest, typed) }, ")")
	case len(args) > 0:
		w.arguments(args, typed)
	}
}

// list writes items with commas between them. The brackets may be empty.
func (w *writer) list(opening string, count int, item func(i int), closing string) {
	if opening != "" {
		w.punctuation(opening)
	}
	for i := 0; i < count && !w.cut; i++ {
		if i > 0 {
			w.comma()
		}
		item(i)
	}
	if closing != "" {
		w.punctuation(closing)
	}
}
