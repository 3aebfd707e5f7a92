package cdl

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
)

const activities = "sequence parallel choice workunit interaction perform finalize assign silentAction noAction"

// schema gives the attributes and the children of each supported element. A child that ends in "?"
// may stand only once. Any element may also have a <description>.
var schema = map[string]struct{ attributes, children string }{
	"package": {"name author version targetNamespace",
		"informationType token tokenLocator roleType relationshipType participantType channelType choreography"},
	"informationType":  {"name type element", ""},
	"token":            {"name informationType", ""},
	"tokenLocator":     {"tokenName informationType part query", ""},
	"roleType":         {"name typeRef behavior", "behavior"},
	"behavior":         {"name interface", ""},
	"relationshipType": {"name", "roleType"},
	"participantType":  {"name", "roleType"},
	"channelType":      {"name usage action", "passing roleType? behavior? reference? identity"},
	"passing":          {"channel action new", ""},
	"reference":        {"", "token"},
	"identity":         {"type usage", "token"},

	"choreography":        {"name root isolation coordination", "relationship variableDefinitions? choreography exceptionBlock? finalizerBlock " + activities},
	"exceptionBlock":      {"name", "workunit"},
	"finalizerBlock":      {"name", activities},
	"relationship":        {"type", ""},
	"variableDefinitions": {"", "variable"},
	"variable":            {"name informationType channelType mutable free silent roleTypes", ""},

	"sequence":     {"", activities},
	"parallel":     {"", activities},
	"choice":       {"", activities},
	"workunit":     {"name guard repeat block", activities},
	"silentAction": {"roleType", ""},
	"noAction":     {"roleType", ""},
	"perform":      {"choreographyName choreographyInstanceId block", "bind choreography?"},
	"finalize":     {"name choreographyName choreographyInstanceId finalizerName", ""},
	"bind":         {"name", "this? free?"},
	"this":         {"variable roleType", ""},
	"free":         {"variable roleType", ""},
	"assign":       {"roleType", "copy"},
	"copy":         {"name causeException", "source? target?"},
	"source":       {"variable expression", ""},
	"target":       {"variable", ""},

	"interaction": {"name channelVariable operation align initiate", "participate? exchange record"},
	"participate": {"relationshipType fromRoleTypeRef toRoleTypeRef", ""},
	"exchange":    {"name faultName informationType channelType action", "send? receive?"},
	"send":        {"variable recordReference causeException", ""},
	"receive":     {"variable recordReference causeException", ""},
	"record":      {"name when", "source? target?"},
}

// unsupported says why an element or an attribute of the standard is refused.
var unsupported = map[string]string{
	"causeException": "put it on a <send>, a <receive> or a <copy>",
	"timeout":        "it can interrupt an interaction; write the late case as a branch of a <choice>",
	"complete":       "it ends a choreography by its data, which is left out",
	"CDLExtension":   "its meaning is not known",
}

// switches are the Boolean attributes of which only the default is supported.
var switches = []struct {
	element, attribute string
	supported          func(value string) bool
	why                string
}{
	{"choreography", "isolation", isFalse, "it orders choreographies by their data, which is left out"},
	{"choreography", "coordination", isFalse, "it needs a protocol that the choreography does not show"},
	{"workunit", "block", isBoolean, "it must be true or false"},
	{"perform", "block", isTrue, "write the two activities in a <parallel>"},
}

func isTrue(value string) bool  { return value == "true" || value == "1" }
func isFalse(value string) bool { return value == "false" || value == "0" }

func isBoolean(value string) bool { return isTrue(value) || isFalse(value) }

func validate(e *element, faults *source.Errors) {
	faults.Add(validateAttributes(e))
	allowed, seen := strings.Fields(schema[e.Name.Local].children), map[string]bool{}
	for _, child := range e.Children {
		name := child.Name.Local
		single := slices.Contains(allowed, name+"?")
		switch {
		case faults.Full():
			return
		case child.Name.Space != Namespace:
			faults.Add(child.Errorf("<%s> of the namespace %q is not supported", name, child.Name.Space))
		case name == "description":
		case unsupported[name] != "":
			faults.Add(child.Errorf("<%s> is not supported: %s", name, unsupported[name]))
		case single && seen[name]:
			faults.Add(child.Errorf("<%s> may have only one <%s>", e.Name.Local, name))
		case !single && !slices.Contains(allowed, name):
			known := strings.FieldsSeq(strings.ReplaceAll(schema[e.Name.Local].children, "?", ""))
			faults.Add(child.Errorf("<%s> is not supported in <%s>%s", name, e.Name.Local, source.Suggest(name, known)))
		default:
			seen[name] = true
			validate(child, faults)
		}
	}
}

func validateAttributes(e *element) error {
	tag, allowed := e.Name.Local, strings.Fields(schema[e.Name.Local].attributes)
	for _, a := range e.Attributes {
		switch name := a.Name.Local; {
		case a.Name.Space == Namespace:
			return e.Errorf("the attribute %s of <%s> must have no prefix", name, tag)
		case a.Name.Space != "": // the standard forbids an extension to change the meaning
		case slices.Contains(allowed, name), name == "causeException" && isFalse(e.Attr(name)):
		case unsupported[name] != "":
			return e.Errorf("the attribute %s of <%s> is not supported: %s", name, tag, unsupported[name])
		default:
			return e.Errorf("the attribute %s of <%s> is not supported%s", name, tag, source.Suggest(name, slices.Values(allowed)))
		}
	}
	for _, s := range switches {
		if value := e.Attr(s.attribute); s.element == tag && value != "" && !s.supported(value) {
			return e.Errorf("%s=%q on <%s> is not supported: %s", s.attribute, value, tag, s.why)
		}
	}
	if e.Text != "" {
		return e.Errorf("<%s> may hold no text; put it in a <description>", tag)
	}
	return nil
}
