package bpel

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// risks lists the standard faults that bad data can cause at some point. The first stands for all
// those that no catch tells apart.
type risks []string

var (
	expressionRisks = risks(strings.Fields("subLanguageExecutionFault invalidExpressionValue uninitializedVariable selectionFailure"))
	assignRisks     = risks(strings.Fields(`selectionFailure mismatchedAssignmentFailure uninitializedVariable subLanguageExecutionFault
		invalidExpressionValue uninitializedPartnerRole unsupportedReference xsltInvalidSource xsltStylesheetNotFound`))
)

// expressions gives the risks of evaluating these elements, of which any may be nil.
func expressions(all ...*xmltree.Element) risks {
	if slices.ContainsFunc(all, func(e *xmltree.Element) bool { return truthOf(e) == either }) {
		return expressionRisks
	}
	return nil
}

func timer(e *xmltree.Element) risks {
	return expressions(e.Child("for"), e.Child("until"), e.Child("repeatEvery"))
}

func correlation(e *xmltree.Element) risks {
	if e.Child("correlations") == nil {
		return nil
	}
	return risks{"correlationViolation"}
}

func initialisation(scope *xmltree.Element) risks {
	for _, v := range grandchildren(scope, "variables", "variable") {
		if v.Child("from") != nil {
			return risks{"scopeInitializationFailure"}
		}
	}
	return nil
}

// failure gives an activity that may raise the faults that are modelled at e, or nil if none is.
func (r *reader) failure(e *xmltree.Element, possible risks) *activity {
	if len(possible) == 0 {
		return nil
	}
	a, expected, wantsOther := node(e, throw{optional: true}), r.expected(e), r.options.DataFaults
	for _, name := range possible {
		if f := standard(name); slices.Contains(expected, f) || name == "invalidVariables" {
			a.raises(f)
		} else if wantsOther {
			a.raises(f)
			wantsOther = false
		}
	}
	if !a.stops() {
		return nil
	}
	return a
}

// evaluating puts the faults of bad data before an activity.
func (r *reader) evaluating(e *xmltree.Element, possible risks, a *activity) *activity {
	if f := r.failure(e, possible); f != nil {
		return node(e, sequence{}, f, a)
	}
	return a
}

// thenEvaluating puts them after it.
func (r *reader) thenEvaluating(e *xmltree.Element, possible risks, a *activity) *activity {
	if f := r.failure(e, possible); f != nil {
		return node(e, sequence{}, a, f)
	}
	return a
}

// withDataFaults adds the faults that an activity can meet by reading data, once for each run of it.
func (r *reader) withDataFaults(e *xmltree.Element, a *activity) *activity {
	var possible risks
	switch e.Name.Local {
	case "assign":
		if possible = assignRisks; e.Attr("validate") == "yes" {
			possible = append(slices.Clip(possible), "invalidVariables")
		}
	case "validate":
		possible = risks{"invalidVariables", "uninitializedVariable"}
	case "if", "while":
		for _, branch := range append([]*xmltree.Element{e}, e.All("elseif")...) {
			if truthOf(branch.Child("condition")) == always {
				break
			}
			possible = append(possible, expressions(branch.Child("condition"))...)
		}
	case "wait", "pick":
		for _, alarm := range append(e.All("onAlarm"), e) {
			possible = append(possible, timer(alarm)...)
		}
	case "forEach":
		for _, bound := range append(grandchildren(e, "completionCondition", "branches"), e.Child("startCounterValue"), e.Child("finalCounterValue")) {
			if !countOf(bound).known {
				possible = expressionRisks
			}
		}
	case "scope":
		e, possible = e.Parent, initialisation(e) // the scope's own handlers are not yet installed
	case "reply":
		possible = append(risks{"uninitializedVariable"}, correlation(e)...)
	case "invoke":
		if !hasHandlers(e) {
			return r.invoking(e, a)
		}
	case "receive":
		return r.thenEvaluating(e, correlation(e), a)
	}
	return r.evaluating(e, possible, a)
}

// invoking adds the faults of an invoke's request, and those of its response.
func (r *reader) invoking(e *xmltree.Element, a *activity) *activity {
	if correlatesResponse(e) {
		a = r.thenEvaluating(e, correlation(e), a)
	}
	return r.evaluating(e, append(risks{"uninitializedVariable", "uninitializedPartnerRole"}, correlation(e)...), a)
}
