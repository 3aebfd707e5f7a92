package aut

import (
	"slices"
	"strings"
)

// gate gives the name with which an event starts, whatever follows it: PUT for "PUT !1" and "PUT(1)".
func gate(event string) string {
	if end := strings.IndexFunc(event, func(r rune) bool { return !inName(r) && r != '\'' }); end > 0 {
		return event[:end]
	}
	return event
}

// names gives those by which an event can be hidden: its gate, and all that stands before its arguments.
func names(event string) []string {
	if action, _, ok := Parts(event); ok {
		return []string{gate(event), action}
	}
	return []string{gate(event)}
}

// Names gives those by which the events of the system can be hidden.
func (s *System) Names() (all []string) {
	for _, l := range s.Labels {
		if !l.Is(Terminate) {
			for _, event := range split(l.Text, "|") {
				all = append(all, names(event)...)
			}
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// Hide takes the events with these names out of every label. A label that is left with none is silent.
// It is written as given, and has no Text, so that SilenceOfI stays as the file shows it.
func (s *System) Hide(hidden []string, silentLabel string) {
	isHidden := func(event string) bool {
		return slices.ContainsFunc(names(event), func(name string) bool { return slices.Contains(hidden, name) })
	}
	without := func(text string) string { return strings.Join(slices.DeleteFunc(split(text, "|"), isHidden), "|") }
	for i, l := range s.Labels {
		if l.Is(Terminate) || !slices.ContainsFunc(split(l.Text, "|"), isHidden) {
			continue
		}
		if l.Text = without(l.Text); l.Is(Terminate) || l.Is(Internal) { // an action, now that it stands alone
			l.Text += "()"
		}
		if l.Written, l.Bare = `"`+l.Text+`"`, false; l.Text == "" {
			l.Written = silentLabel
		}
		s.Labels[i] = l
	}
}
