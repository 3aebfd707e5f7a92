package bpel

import (
	"maps"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// shape lists what an element may have. A word is required once, unless it ends in "?" (at most
// once), "*" (any number) or "+" (at least once).
type shape struct{ attributes, children string }

const (
	anActivity = "activity"
	anything   = "..." // as the children: the content is data, and is not looked at

	addressed     = "partnerLink operation portType? "
	declarations  = "partnerLinks? messageExchanges? variables? correlationSets? faultHandlers? eventHandlers? activity "
	expressionOf  = "expressionLanguage? "
	inheritedFlag = "suppressJoinFailure? "
)

// activities have a name, suppressJoinFailure, targets and sources besides.
var activities = map[string]shape{
	"assign":          {"validate?", "copy* extensionAssignOperation*"},
	"compensate":      {},
	"compensateScope": {"target", ""},
	"empty":           {},
	"exit":            {},
	"flow":            {"", "links? activity+"},
	"forEach":         {"counterName parallel", "startCounterValue finalCounterValue completionCondition? scope"},
	"if":              {"", "condition activity elseif* else?"},
	"invoke":          {addressed + "inputVariable? outputVariable?", "correlations? catch* catchAll? compensationHandler? toParts? fromParts?"},
	"opaqueActivity":  {},
	"pick":            {"createInstance?", "onMessage+ onAlarm*"},
	"receive":         {addressed + "variable? createInstance? messageExchange?", "correlations? fromParts?"},
	"repeatUntil":     {"", "activity condition"},
	"reply":           {addressed + "variable? faultName? messageExchange?", "correlations? toParts?"},
	"rethrow":         {},
	"scope":           {"isolated? exitOnStandardFault?", declarations + "compensationHandler? terminationHandler?"},
	"sequence":        {"", "activity+"},
	"throw":           {"faultName faultVariable?", ""},
	"validate":        {"variables", ""},
	"wait":            {"", "for? until?"},
	"while":           {"", "condition activity"},
}

// parts are the other elements. One that is listed nowhere is an expression.
var parts = map[string]shape{
	"process":                  {"name targetNamespace? queryLanguage? exitOnStandardFault? " + expressionOf + inheritedFlag, declarations + "extensions? import*"},
	"branches":                 {expressionOf + "successfulBranchesOnly?", ""},
	"catch":                    {"faultName? faultVariable? faultMessageType? faultElement?", anActivity},
	"catchAll":                 {"", anActivity},
	"compensationHandler":      {"", anActivity},
	"completionCondition":      {"", "branches?"},
	"copy":                     {"keepSrcElementName? ignoreMissingFromData?", "from? to?"},
	"correlation":              {"set initiate? pattern?", ""},
	"correlations":             {"", "correlation*"},
	"correlationSet":           {"name properties?", ""},
	"correlationSets":          {"", "correlationSet*"},
	"else":                     {"", anActivity},
	"elseif":                   {"", "condition activity"},
	"eventHandlers":            {"", "onEvent* onAlarm*"},
	"eventHandlers/onAlarm":    {"", "for? until? repeatEvery? activity"},
	"extension":                {"namespace mustUnderstand", ""},
	"extensionAssignOperation": {},
	"extensions":               {"", "extension*"},
	"faultHandlers":            {"", "catch* catchAll?"},
	"from":                     {expressionOf + "variable? part? property? partnerLink? endpointReference?", anything},
	"fromPart":                 {"part toVariable", ""},
	"fromParts":                {"", "fromPart*"},
	"import":                   {"namespace? location? importType?", ""},
	"link":                     {"name", ""},
	"links":                    {"", "link*"},
	"messageExchange":          {"name", ""},
	"messageExchanges":         {"", "messageExchange*"},
	"onEvent":                  {addressed + "messageType? element? variable? messageExchange?", "correlations? fromParts? scope"},
	"onMessage":                {addressed + "variable? messageExchange?", "correlations? fromParts? activity"},
	"partnerLink":              {"name partnerLinkType? myRole? partnerRole? initializePartnerRole?", ""},
	"partnerLinks":             {"", "partnerLink*"},
	"pick/onAlarm":             {"", "for? until? activity"},
	"source":                   {"linkName", "transitionCondition?"},
	"sources":                  {"", "source*"},
	"target":                   {"linkName", ""},
	"targets":                  {"", "joinCondition? target*"},
	"terminationHandler":       {"", anActivity},
	"to":                       {expressionOf + "variable? part? property? partnerLink?", anything},
	"toPart":                   {"part fromVariable", ""},
	"toParts":                  {"", "toPart*"},
	"variable":                 {"name messageType? type? element?", "from?"},
	"variables":                {"", "variable*"},
}

var yesOrNo = strings.Fields("suppressJoinFailure exitOnStandardFault isolated createInstance parallel validate successfulBranchesOnly mustUnderstand")

func isActivity(e *xmltree.Element) bool {
	_, ok := activities[e.Name.Local]
	return ok && e.Name.Space == Namespace
}

func (r *reader) shapeOf(e *xmltree.Element) shape {
	if s := parts["onEvent"]; e.Name.Local == "onEvent" && r.dialect.isOlder() {
		return shape{s.attributes, strings.Replace(s.children, "scope", anActivity, 1)}
	}
	if s, ok := activities[e.Name.Local]; ok {
		return shape{s.attributes + " name? " + inheritedFlag, s.children + " targets? sources?"}
	}
	if s, ok := parts[e.Name.Local]; ok {
		return s
	}
	if s, ok := parts[e.Parent.Name.Local+"/"+e.Name.Local]; ok {
		return s
	}
	return shape{attributes: expressionOf}
}

// quota says how often an attribute or child may occur.
type quota struct{ required, repeats bool }

func quotas(words string) map[string]quota {
	all := map[string]quota{}
	for word := range strings.FieldsSeq(words) {
		all[strings.TrimRight(word, "?*+")] = quota{!strings.ContainsAny(word, "?*"), strings.ContainsAny(word, "*+")}
	}
	return all
}

// checkSchema refuses whatever the later passes would not look at, so that they drop nothing.
func (r *reader) checkSchema(e *xmltree.Element) {
	s := r.shapeOf(e)
	r.checkAttributes(e, quotas(s.attributes))
	if s.children != anything && !r.errs.Full() {
		r.checkChildren(e, quotas(s.children))
	}
	if e.Name.Local == "opaqueActivity" && r.dialect == executable {
		r.refusef(e, "<opaqueActivity> may stand only in an abstract process")
	}
	if e.Text != "" && s.children != "" && s.children != anything {
		r.refusef(e, "<%s> may not hold text", e.Name.Local)
	}
}

// isHarmless reports whether an attribute that the standard lacks cannot affect the control flow of one instance.
func isHarmless(e *xmltree.Element, a xmltree.Attribute) bool {
	return listed("copy from to fromPart toPart correlationSet partnerLink import", e.Name.Local) ||
		listed("name route ignoreUninitializedFromVariable", a.Name.Local) || listed("atomic validateXML", a.Name.Local) && a.Value == "no"
}

func (r *reader) checkAttributes(e *xmltree.Element, allowed map[string]quota) {
	for _, a := range e.Attributes {
		name, value := a.Name.Local, strings.TrimSpace(a.Value)
		switch _, known := allowed[name]; {
		case !known && a.Name.Space == "" && isHarmless(e, a):
			r.ignoref(e, "the attribute %s of <%s> is not in the standard, and is ignored", name, e.Name.Local)
		case !known || a.Name.Space != "":
			r.refusef(e, "the attribute %s of <%s> is not supported%s", a.Name, e.Name.Local, source.Suggest(name, maps.Keys(allowed)))
		case slices.Contains(yesOrNo, name) && value != "yes" && value != "no":
			r.refusef(e, "%s must be yes or no, not %q", name, value)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(allowed)) {
		if allowed[name].required {
			_, err := e.Require(name)
			r.errs.Add(err)
		}
	}
}

func (r *reader) checkChildren(e *xmltree.Element, allowed map[string]quota) {
	seen, refused := map[string]bool{}, false
	for _, child := range e.Children {
		word := child.Name.Local
		if _, named := allowed[word]; !named && isActivity(child) {
			word = anActivity
		}
		switch q, known := allowed[word]; {
		case word == "documentation":
		case e.Name.Local == "empty" && child.Name.Local == "empty" && child.Children == nil:
		case !known || child.Name.Local == anActivity:
			refused = true
			r.refusef(child, "<%s> is not supported in <%s>%s", child.Name.Local, e.Name.Local, source.Suggest(child.Name.Local, maps.Keys(activities)))
		case seen[word] && !q.repeats:
			r.refusef(child, "<%s> takes only one %s, so this <%s> is one too many", e.Name.Local, word, child.Name.Local)
		default:
			seen[word] = true
			r.checkSchema(child)
		}
	}
	for _, word := range slices.Sorted(maps.Keys(allowed)) {
		switch {
		case !allowed[word].required || seen[word] || refused:
		case listed("sequence flow else", e.Name.Local):
			r.notef(e, "this <%s> has no activity, and counts as <empty>", e.Name.Local)
			addChild(e, "empty")
		default:
			r.refusef(e, "<%s> lacks its %s", e.Name.Local, word)
		}
	}
}
