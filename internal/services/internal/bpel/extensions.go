package bpel

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// vendor is what is known of an engine's extensions. Any other element of it may affect control flow.
type vendor struct {
	namespace   string // or the start of several
	annotations string // elements that only concern data, tools or logging
	steps       string // activities of that kind
	controls    string // attributes that affect control flow
	harmless    bool   // all of it only concerns data
}

const oracle = "http://schemas.oracle.com/bpel/extension"

var vendors = []vendor{
	{
		namespace:   oracle,
		annotations: "annotation toProperties fromProperties inputProperty outputProperty property",
		steps:       "checkpoint dehydrate bindEntity createEntity removeEntity",
		controls:    "skipCondition for until",
	},
	{
		namespace:   "http://www.ibm.com/xmlns/prod/websphere/business-process/",
		annotations: "input output description annotation customProperty queryProperties",
		controls:    "sourceType targetType fault",
	},
	{namespace: "http://www.activebpel.org/2006/09/bpel/extension/query_handling", harmless: true},
	{namespace: "http://www.activebpel.org/", controls: "linksAreTransitions"},
	{namespace: "http://ode.apache.org/activityRecovery"},
	{namespace: "http://ode.apache.org/atomicScope", controls: "atomic scope"},
	{namespace: "http://www.sun.com/wsbpel/2.0/process/executable/SUNExtension/Trace", harmless: true},
	{namespace: "http://wso2.org/bps/monitoring/publisher", steps: "publish", harmless: true},
}

func vendorOf(namespace string) (v vendor, known bool) {
	for _, v := range vendors {
		if strings.HasPrefix(namespace, v.namespace) {
			return v, true
		}
	}
	return vendor{}, false
}

// annotates reports whether an element only concerns data, tools or logging. An <exec> without code declares an import.
func (v vendor) annotates(e *xmltree.Element) bool {
	return v.harmless || listed(v.annotations+" documentation", e.Name.Local) ||
		v.namespace == oracle && e.Name.Local == "exec" && e.Attr("import") != "" && e.Text == ""
}

func listed(words, word string) bool { return slices.Contains(strings.Fields(words), word) }

// extensions removes from a process what is not WS-BPEL, and refuses what may affect control flow.
type extensions struct {
	*reader
	optional  map[string]bool // the namespaces that the process allows to ignore
	inAssign  map[string]bool // those that it uses within an assign
	elsewhere map[string]bool // and in other places
}

func (r *reader) removeExtensions() {
	x := extensions{r, map[string]bool{}, map[string]bool{}, map[string]bool{}}
	declared := grandchildren(r.root, "extensions", "extension")
	for _, d := range declared {
		x.optional[d.Attr("namespace")] = d.Attr("mustUnderstand") == "no"
	}
	for e := range elements(r.root) {
		if x.attributes(e); !holdsData(e) {
			x.children(e)
		}
	}
	for _, d := range declared {
		if space := d.Attr("namespace"); d.Attr("mustUnderstand") == "yes" {
			if v, _ := vendorOf(space); v.harmless || x.inAssign[space] && !x.elsewhere[space] {
				r.notef(d, "the extension %q must be understood, but here it only concerns data", space)
			} else {
				r.refusef(d, "the <extension> %q must be understood, and is not supported", space)
			}
		}
	}
}

// use records where a namespace is used, and reports whether that is within an assign.
func (x extensions) use(space string, at *xmltree.Element) bool {
	if listed("assign copy from to extensionAssignOperation", at.Name.Local) {
		x.inAssign[space] = true
		return true
	}
	x.elsewhere[space] = true
	return false
}

func (x extensions) attributes(e *xmltree.Element) {
	e.Attributes = slices.DeleteFunc(e.Attributes, func(a xmltree.Attribute) bool {
		space := a.Name.Space
		if space == "" || space == Namespace || space == string(x.dialect) {
			return false
		}
		switch v, _ := vendorOf(space); {
		case strings.HasPrefix(space, "http://www.w3.org/"): // xml:lang, xsi:schemaLocation
		case !x.use(space, e) && !x.optional[space] && listed(v.controls, a.Name.Local) && a.Value != "no":
			x.refusef(e, "the extension attribute %s affects control flow, and is not supported", a.Name)
		default:
			x.ignoref(e, "the extension attribute %s is ignored", a.Name)
		}
		return true
	})
}

func (x extensions) children(e *xmltree.Element) {
	var kept []*xmltree.Element
	leading := true // where the schema has room for extensions
	for _, child := range e.Children {
		if child.Name.Space != Namespace {
			child = x.foreign(child, e, leading)
		} else if leading = leading && child.Name.Local == "documentation"; child.Name.Local == "extensionActivity" {
			child = x.activity(child)
		}
		if child != nil {
			kept = append(kept, child)
		}
	}
	e.Children = kept
}

// foreign gives what stands for an element of another namespace, which is mostly nothing.
func (x extensions) foreign(e, parent *xmltree.Element, leading bool) *xmltree.Element {
	space, local := e.Name.Space, e.Name.Local
	v, known := vendorOf(space)
	switch inAssign := x.use(space, parent); {
	case listed(v.steps, local):
		return x.asEmpty(e, e)
	case x.optional[space]:
		x.ignoref(e, "the optional extension <%s> is ignored%s", e.Name, lostActivities(e))
	case lostActivities(e) == "" && (inAssign || v.annotates(e) || !known && !x.mayBeBPEL(e, parent, leading)):
		if x.ignoref(e, "the extension <%s> is ignored", e.Name); local == "output" && known && parent.Name.Local == "invoke" {
			supply(parent, "outputVariable", opaque)
		}
	default:
		x.refuse(e)
	}
	return nil
}

// mayBeBPEL reports whether an unknown element may be meant as an activity, or as a word of the standard.
func (x extensions) mayBeBPEL(e, parent *xmltree.Element, leading bool) bool {
	_, isPart := parts[e.Name.Local]
	_, isStep := activities[e.Name.Local]
	if isPart || isStep || e.Name.Space == "" || slices.Contains(dialects, dialect(e.Name.Space)) {
		return true
	}
	q, takesActivity := quotas(x.shapeOf(parent).children)[anActivity]
	return takesActivity && (!slices.ContainsFunc(parent.Children, isActivity) || q.repeats && (!leading || x.dialect.isOlder()))
}

func lostActivities(e *xmltree.Element) string {
	if slices.ContainsFunc(e.Children, func(child *xmltree.Element) bool { return isActivity(child) || lostActivities(child) != "" }) {
		return ", with the activities in it"
	}
	return ""
}

// activity gives what stands for an <extensionActivity>.
func (x extensions) activity(wrapper *xmltree.Element) *xmltree.Element {
	inner := slices.DeleteFunc(slices.Clone(wrapper.Children), func(e *xmltree.Element) bool { return e.Name.Local == "documentation" })
	if len(inner) != 1 || inner[0].Name.Space == Namespace {
		x.refusef(wrapper, "<extensionActivity> needs one element of another namespace")
		return nil
	}
	e := inner[0]
	x.use(e.Name.Space, wrapper)
	if v, _ := vendorOf(e.Name.Space); !x.optional[e.Name.Space] && !listed(v.steps, e.Name.Local) {
		x.refuse(e)
		return nil
	}
	return x.asEmpty(wrapper, e)
}

// asEmpty rewrites an element to an <empty>, with what the extension has of every activity.
func (x extensions) asEmpty(e, extension *xmltree.Element) *xmltree.Element {
	x.notef(extension, "the extension <%s> counts as <empty>%s", extension.Name, lostActivities(extension))
	e.Attributes = slices.DeleteFunc(slices.Clone(extension.Attributes), func(a xmltree.Attribute) bool {
		return a.Name.Space != "" || !listed("name suppressJoinFailure joinCondition", a.Name.Local)
	})
	e.Children = slices.DeleteFunc(slices.Clone(extension.Children), func(child *xmltree.Element) bool {
		return child.Name.Space != Namespace || !listed("targets sources target source", child.Name.Local)
	})
	if e.Name, e.Text = (xmltree.Name{Space: Namespace, Local: "empty"}), ""; x.dialect.isOlder() {
		for inner := range elements(e) {
			x.modernise(inner)
		}
	}
	return e
}

func (x extensions) refuse(e *xmltree.Element) {
	x.refusef(e, "the extension <%s> of the namespace %q is not supported, and may affect control flow", e.Name.Local, e.Name.Space)
}
