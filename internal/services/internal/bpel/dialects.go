package bpel

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// dialect is a version of the language, by its namespace. The reader knows the syntax of the
// executable one alone, so the others are first rewritten to that, in place.
type dialect string

const (
	executable dialect = Namespace
	abstract   dialect = "http://docs.oasis-open.org/wsbpel/2.0/process/abstract"
	draft      dialect = "http://schemas.xmlsoap.org/ws/2004/03/business-process/"
	bpel4ws    dialect = "http://schemas.xmlsoap.org/ws/2003/03/business-process/"
)

var dialects = []dialect{executable, abstract, draft, bpel4ws}

func (d dialect) isOlder() bool { return d == draft || d == bpel4ws }

// opaque is the value of an attribute that an abstract process hides.
const opaque = "##opaque"

func (r *reader) upgrade() {
	r.adoptNamespace(r.root)
	for e := range elements(r.root) {
		unwrap(e, "then")
		if r.dialect.isOlder() {
			r.modernise(e)
		} else if r.dialect == abstract {
			r.concretise(e)
		}
	}
}

func (r *reader) adoptNamespace(e *xmltree.Element) {
	if e.Name.Space == string(r.dialect) {
		e.Name.Space = Namespace
	}
	for _, child := range e.Children {
		r.adoptNamespace(child)
	}
}

// take removes an attribute, and gives its value.
func take(e *xmltree.Element, attribute string) string {
	value := e.Attr(attribute)
	e.Attributes = slices.DeleteFunc(e.Attributes, func(a xmltree.Attribute) bool { return a.Name == xmltree.Name{Local: attribute} })
	return value
}

// supply gives an element an attribute, unless it has that or the value is "".
func supply(e *xmltree.Element, attribute, value string) {
	if value != "" && e.Attr(attribute) == "" {
		take(e, attribute)
		e.Attributes = append(e.Attributes, xmltree.Attribute{Name: xmltree.Name{Local: attribute}, Value: value})
	}
}

func addChild(e *xmltree.Element, local string) *xmltree.Element {
	child := &xmltree.Element{Name: xmltree.Name{Space: Namespace, Local: local}, Place: e.Place, Parent: e}
	e.Children = append(e.Children, child)
	return child
}

// replace puts elements in the place of a child. They keep their parents, and so their prefixes.
func replace(e, child *xmltree.Element, with ...*xmltree.Element) {
	at := slices.Index(e.Children, child)
	e.Children = slices.Replace(e.Children, at, at+1, with...)
}

// unwrap puts the content of the first child of some name in its place.
func unwrap(e *xmltree.Element, local string) {
	if wrapper := e.Child(local); wrapper != nil && e.Name.Local == "if" {
		replace(e, wrapper, wrapper.Children...)
	}
}

// expressionOut turns attributes that hold expressions into children.
func expressionOut(e *xmltree.Element, attributes ...string) {
	for _, attribute := range attributes {
		if text := take(e, attribute); text != "" {
			addChild(e, attribute).Text = text
		}
	}
}

// modernise rewrites one element of BPEL4WS 1.1 or of the draft.
func (r *reader) modernise(e *xmltree.Element) {
	switch e.Name.Local {
	case "process":
		r.moderniseProcess(e)
	case "scope":
		supply(e, "isolated", take(e, "variableAccessSerializable"))
	case "switch":
		e.Name.Local = "if"
		for i, branch := range e.All("case") {
			if expressionOut(branch, "condition"); i > 0 {
				branch.Name.Local = "elseif"
			}
		}
		unwrap(e, "case")
	case "otherwise":
		e.Name.Local = "else"
	case "terminate":
		e.Name.Local = "exit"
	case "compensate":
		if supply(e, "target", take(e, "scope")); e.Attr("target") != "" {
			e.Name.Local = "compensateScope"
		}
	case "onMessage":
		if e.Parent.Name.Local == "eventHandlers" {
			e.Name.Local = "onEvent"
		}
	case "assign":
		supply(e, "validate", take(e, "validateXML"))
	case "while", "wait", "onAlarm", "source":
		expressionOut(e, "condition", "for", "until", "repeatEvery", "transitionCondition")
	}
	if isActivity(e) {
		wrapLinks(e)
	}
}

func (r *reader) moderniseProcess(e *xmltree.Element) {
	r.omitsData = take(e, "abstractProcess") == "yes"
	for _, attribute := range []string{"abstractProcessProfile", "variableAccessSerializable", "enableInstanceCompensation"} {
		take(e, attribute)
	}
	for _, partners := range e.All("partners") {
		replace(e, partners)
	}
	if h := e.Child("compensationHandler"); h != nil {
		r.notef(h, "the <compensationHandler> of the process is left out: only the engine can call it, after the process has ended")
		replace(e, h)
	}
}

// wrapLinks gathers the <source> and <target> children of an activity, and its join condition.
func wrapLinks(e *xmltree.Element) {
	for _, local := range []string{"source", "target"} {
		if ends := e.All(local); ends != nil {
			e.Children = slices.DeleteFunc(e.Children, func(child *xmltree.Element) bool { return child.Name == ends[0].Name })
			addChild(e, local+"s").Children = ends
		}
	}
	if join := take(e, "joinCondition"); join != "" && e.Child("targets") != nil {
		addChild(e.Child("targets"), "joinCondition").Text = join
	}
}

// controlling are the attributes that the model cannot do without.
var controlling = strings.Fields("partnerLink operation messageExchange faultName linkName target pattern")

// concretise rewrites one element of an abstract process, where what is left out counts as opaque.
func (r *reader) concretise(e *xmltree.Element) {
	take(e, "abstractProcessProfile")
	take(e, "opaque")
	switch e.Name.Local {
	case "process":
		r.omitsData = true
	case "opaqueFrom":
		e.Name.Local = "from"
	case "forEach":
		supply(e, "counterName", opaque)
	}
	for _, attribute := range controlling {
		if e.Attr(attribute) == opaque && !holdsData(e) {
			r.refusef(e, "an opaque %s on <%s> is not supported", attribute, e.Name.Local)
		}
	}
	children := quotas(r.shapeOf(e).children)
	for _, expression := range []string{"condition", "startCounterValue", "finalCounterValue"} {
		if children[expression].required && e.Child(expression) == nil {
			addChild(e, expression)
		}
	}
	if children[anActivity].required && !slices.ContainsFunc(e.Children, isActivity) && e.Child("extensionActivity") == nil {
		addChild(e, "opaqueActivity")
	}
}

// faultNamed gives the fault that an element names, with those of an older dialect as WS-BPEL 2.0 has them.
func (r *reader) faultNamed(e *xmltree.Element) xmltree.Name {
	name := r.qualified(e, "faultName")
	if !r.dialect.isOlder() || name.Space != string(r.dialect) {
		return name
	}
	if name.Local == "invalidReply" {
		return missingRequest.name
	} else if f := standard(name.Local); f.isStandard() {
		return f.name
	}
	return name
}

// isEngines reports whether a fault is one that no partner sends.
func (r *reader) isEngines(f fault) bool {
	return f.isStandard() || r.dialect.isOlder() && f.name.Space == string(r.dialect)
}

// terminationOf gives the handler that runs when a scope is terminated, or nil for the default. The older
// dialects raise forcedTermination instead, which in BPEL4WS a catchAll takes too.
func (r *reader) terminationOf(s *scope) *xmltree.Element {
	own, catches := s.element.Child("terminationHandler"), faultHandlersOf(s.element)
	if own != nil || !r.dialect.isOlder() || s.outer == nil {
		return own
	}
	for _, catch := range catches.All("catch") {
		if r.pattern(catch) == (fault{name: xmltree.Name{Space: string(r.dialect), Local: "forcedTermination"}}) {
			return catch
		}
	}
	if r.dialect == bpel4ws {
		return catches.Child("catchAll")
	}
	return nil
}

// checkRepeats refuses a handler of BPEL4WS that may compensate a scope twice, which is a fault there.
func (r *reader) checkRepeats(process *activity) {
	calls := map[*activity][]*activity{} // by their handlers
	process.walk(func(a *activity) {
		co, ok := a.form.(*compensate)
		if !ok || co.element == nil {
			return
		}
		h, repeats := a, false
		for ; !is[*handler](h); h = h.parent {
			repeats = repeats || is[loop](h) || is[*listener](h)
		}
		if repeats || slices.ContainsFunc(calls[h], func(earlier *activity) bool {
			other := earlier.form.(*compensate).target
			return (other == co.target || other == "" || co.target == "") && !excludes(earlier, a)
		}) {
			r.refusef(a.element, "this may compensate a scope a second time; the fault repeatedCompensation is not supported")
		}
		calls[h] = append(calls[h], a)
	})
}

// excludes reports whether two activities stand in different branches of a choice.
func excludes(a, b *activity) bool {
	for !a.contains(b) {
		a = a.parent
	}
	return is[choice](a)
}
