package bpel

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// fault is all that decides which handler takes a fault.
type fault struct {
	name xmltree.Name
	data dataType
}

// dataType is the type of a fault's data. Its zero value is no data.
type dataType struct {
	kind dataKind
	name xmltree.Name
}

type dataKind int

const (
	noData dataKind = iota
	messageData
	elementData
	otherData
	anyMessage // of a type that only the WSDL knows
)

func standard(local string) fault { return fault{name: xmltree.Name{Space: Namespace, Local: local}} }

var (
	joinFailure                = standard("joinFailure")
	missingReply               = standard("missingReply")
	missingRequest             = standard("missingRequest")
	conflictingRequest         = standard("conflictingRequest")
	invalidBranchCondition     = standard("invalidBranchCondition")
	invalidExpressionValue     = standard("invalidExpressionValue")
	completionConditionFailure = standard("completionConditionFailure")
)

var standardFaults = strings.Fields(`ambiguousReceive completionConditionFailure conflictingReceive conflictingRequest
	correlationViolation invalidBranchCondition invalidExpressionValue invalidVariables joinFailure mismatchedAssignmentFailure
	missingReply missingRequest scopeInitializationFailure selectionFailure subLanguageExecutionFault uninitializedPartnerRole
	uninitializedVariable unsupportedReference xsltInvalidSource xsltStylesheetNotFound`)

// isStandard goes by the list, since any name without a prefix may land in the standard's namespace.
func (f fault) isStandard() bool {
	return f.name.Space == Namespace && slices.Contains(standardFaults, f.name.Local)
}

// mayExit reports whether exitOnStandardFault applies to the fault.
func (f fault) mayExit() bool { return f.isStandard() && f.name != joinFailure.name }

// typeIn gives the type that an element states in one of two attributes.
func (r *reader) typeIn(e *xmltree.Element, message, element string) dataType {
	switch {
	case e.Attr(message) == opaque, e.Attr(element) == opaque, e.Attr("type") == opaque:
		return dataType{kind: anyMessage}
	case e.Attr(message) != "":
		return dataType{messageData, r.qualified(e, message)}
	case e.Attr(element) != "":
		return dataType{elementData, r.qualified(e, element)}
	default:
		return dataType{kind: otherData}
	}
}

// variableType gives the type of the data of a throw.
func (r *reader) variableType(throw *xmltree.Element) dataType {
	name := throw.Attr("faultVariable")
	if name == "" {
		return dataType{}
	}
	data, declared := r.typeOf(name, throw.Parent)
	if !declared {
		r.refusef(throw, "the faultVariable %q is not declared", name)
	}
	return data
}

// typeOf gives the type of the variable that a name stands for at some place.
func (r *reader) typeOf(name string, at *xmltree.Element) (data dataType, declared bool) {
	for e := range at.Ancestry() {
		switch d := declaration(e, "variable", name); {
		case d != nil:
			return r.typeIn(d, "messageType", "element"), true
		case e.Name.Local == "catch" && e.Attr("faultVariable") == name:
			return r.pattern(e).data, true
		case e.Attr("counterName") == name:
			return dataType{kind: otherData}, true
		case e.Name.Local != "onEvent":
		case e.Attr("variable") == name && e.Attr("messageType")+e.Attr("element") != "":
			return r.typeIn(e, "messageType", "element"), true
		case e.Attr("variable") == name && !r.dialect.isOlder(), slices.ContainsFunc(grandchildren(e, "fromParts", "fromPart"),
			func(part *xmltree.Element) bool { return part.Attr("toVariable") == name }):
			return dataType{kind: anyMessage}, true
		}
	}
	return dataType{kind: anyMessage}, name == opaque
}

// pattern gives what a catch asks of a fault. The parts that it leaves open are zero.
func (r *reader) pattern(catch *xmltree.Element) fault {
	f, variable := fault{name: r.faultNamed(catch)}, catch.Attr("faultVariable")
	data := r.typeIn(catch, "faultMessageType", "faultElement")
	if variable != "" && data.kind == otherData && r.dialect != executable {
		data, _ = r.typeOf(variable, catch.Parent) // the older dialects declare it outside
		if data.kind == otherData {
			data.kind = anyMessage
		}
	}
	if data.kind == anyMessage {
		data.name.Local = variable // an unknown type, but that of no other catch
	}
	switch {
	case (variable != "") != (data.kind != otherData):
		r.refusef(catch, "a <catch> takes a faultVariable together with a faultMessageType or a faultElement")
	case variable != "":
		f.data = data
	case f.name.Local == "":
		r.refusef(catch, "a <catch> needs a faultName or a faultVariable")
	}
	return f
}

// takers gives the handlers that may take a fault, by the standard's order of preference. There are
// several where the choice rests on the WSDL. The last of all handlers takes any fault.
func takers(handlers []*handler, f fault) (found []*handler) {
	catches := handlers[:len(handlers)-1]
	for _, name := range []xmltree.Name{f.name, {}} {
		var possible []*handler
		var untyped *handler
		for _, h := range catches {
			switch wanted := h.pattern.data; {
			case h.pattern.name != name:
			case wanted.kind == noData:
				untyped = h
			case wanted == f.data:
				return append(found, h)
			case f.data.kind == anyMessage, wanted.kind == anyMessage && f.data.kind != noData,
				f.data.kind == messageData && wanted.kind == elementData:
				possible = append(possible, h)
			}
		}
		if found = append(found, possible...); untyped != nil {
			return append(found, untyped)
		}
	}
	return append(found, handlers[len(handlers)-1])
}

// expected gives the patterns of the catches that a fault at e can meet. A compensation handler
// runs where it is called, so from there any may be met.
func (r *reader) expected(e *xmltree.Element) []fault {
	var catches []*xmltree.Element
	var from *xmltree.Element
	for at := range e.Ancestry() {
		if at.Name.Local == "compensationHandler" {
			return each(r.catches, r.pattern)
		}
		if from == nil || !slices.Contains([]string{"faultHandlers", "catch", "catchAll", "terminationHandler"}, from.Name.Local) {
			if at.Name.Local != "faultHandlers" {
				catches = append(catches, faultHandlersOf(at).All("catch")...)
			}
		}
		from = at
	}
	return each(catches, r.pattern)
}

// throw raises one of its activity's faults. If it is optional, it may also raise none.
type throw struct{ optional bool }

func throwing(e *xmltree.Element, faults ...fault) *activity {
	a := node(e, throw{})
	a.raises(faults...)
	return a
}

func (th throw) translate(t *translator, a *activity, c context) term {
	ways := each(a.faults, func(f fault) term { return t.raise(c, f) })
	if th.optional {
		ways = append([]term{tau}, ways...)
	}
	return t.step(c, alt(ways...))
}

type rethrow struct{ of *handler }

func (re rethrow) analyse(_ *model, a *activity) { a.raises(re.of.caught...) }

func (re rethrow) translate(t *translator, a *activity, c context) term {
	if len(a.faults) == 1 {
		return t.step(c, t.raise(c, a.faults[0]))
	}
	return t.step(c, t.raiseAgain(c, re.of.source, a.faults))
}
