package sos

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// How much of a long list the texts show.
const (
	mostLines   = 200
	mostOptions = 8
	mostSilent  = 8 // silent steps in a row; of more, only silentEnds at each end are shown
	silentEnds  = 2
	mostFolded  = 4 // different hidden steps named for those between
)

func (s Step) String() string {
	text := s.Label
	if s.Hidden != "" {
		text += " (hidden: " + s.Hidden + ")"
	}
	if s.Data != "" {
		text += " [where " + s.Data + "]"
	}
	return text
}

func (s Step) silent() bool { return s.Label == Tau }

// stretch is the text of the steps from first to last, counted from one.
type stretch struct {
	first, last int
	text        string
}

// fold gives each step a stretch, but for the middle of a long silent run or a very long trace.
func fold(trace []Step) (stretches []stretch) {
	for i := 0; i < len(trace); {
		end := i + 1
		for trace[i].silent() && end < len(trace) && trace[end].silent() {
			end++
		}
		for start := i; i < end; i++ {
			if end-start > mostSilent && i == start+silentEnds {
				stretches = append(stretches, stretch{i + 1, end - silentEnds, silentRunText(trace[i : end-silentEnds])})
				i = end - silentEnds
			}
			stretches = append(stretches, stretch{i + 1, i + 1, trace[i].String()})
		}
	}
	if len(stretches) <= mostLines {
		return stretches
	}
	head, tail := stretches[:mostLines/2], stretches[len(stretches)-mostLines/2+1:]
	first, last := head[len(head)-1].last+1, tail[0].first-1
	return slices.Concat(head, []stretch{{first, last, fmt.Sprintf("%d more steps", last-first+1)}}, tail)
}

func silentRunText(run []Step) string {
	var hidden []string
	seen := map[string]bool{"": true}
	for _, step := range run {
		if !seen[step.Hidden] {
			seen[step.Hidden], hidden = true, append(hidden, step.Hidden)
		}
	}
	text := fmt.Sprintf("%d more tau steps", len(run))
	if len(hidden) > 0 {
		text += " (hidden: " + strings.Join(shorten(hidden, mostFolded, "others"), ", ") + ")"
	}
	return text
}

// numbered gives the steps of a trace as an indented list.
func numbered(trace []Step) (lines []string) {
	width := len(fmt.Sprint(len(trace)))
	for _, s := range fold(trace) {
		number := fmt.Sprintf("%*d", width, s.first)
		if s.last > s.first {
			number += fmt.Sprint("-", s.last)
		}
		lines = append(lines, "  "+number+". "+s.text)
	}
	return lines
}

func inline(trace []Step) string {
	var texts []string
	for _, s := range fold(trace) {
		texts = append(texts, s.text)
	}
	return strings.Join(texts, "; ")
}

func (o *Outlook) String() string {
	later := cmp.Or(o.Later, &Outlook{})
	now := &Outlook{Terminates: o.Terminates && !later.Terminates, Deadlocks: o.Deadlocks && !later.Deadlocks}
	now.Steps = slices.DeleteFunc(slices.Clone(o.Steps), func(step string) bool {
		_, isLater := slices.BinarySearch(later.Steps, step)
		return isLater
	})
	switch first, then := o.options(now), o.options(later); {
	case o.Deadlocks && len(o.Steps) == 0 && !o.Terminates && o.restless:
		return "nothing but tau steps (" + o.ending() + ")"
	case o.Deadlocks && len(o.Steps) == 0 && !o.Terminates:
		return "nothing (" + o.ending() + ")"
	case first != "" && then != "":
		return first + "; after tau steps also " + then
	case first != "":
		return first
	case then != "":
		return "after tau steps, " + then
	case o.restless:
		return "nothing but tau steps, unless the data state changes"
	default:
		return "nothing in that data state"
	}
}

// options lists a part of the outlook.
func (o *Outlook) options(part *Outlook) string {
	var options []string
	add := func(key, text string) { options = append(options, Step{Label: text, Data: o.Where[key]}.String()) }
	for _, step := range part.Steps {
		add(step, step)
	}
	options = shorten(options, mostOptions, "more steps")
	if part.Terminates {
		add(epsText, "terminate")
	}
	if part.Deadlocks {
		add(deltaText, o.ending())
	}
	return strings.Join(options, ", ")
}

func (o *Outlook) ending() string {
	if o.Livelocks {
		return "livelock"
	}
	return "deadlock"
}

// shorten counts the items after the first few, if there are two or more.
func shorten(items []string, most int, noun string) []string {
	if len(items) <= most+1 {
		return items
	}
	return append(items[:most:most], fmt.Sprintf("and %d %s", len(items)-most, noun))
}

// abridge leaves out the middle of a very long list.
func abridge(lines []string) []string {
	if len(lines) <= mostLines {
		return lines
	}
	gap := fmt.Sprintf("... %d more ...", len(lines)-mostLines)
	return slices.Concat(lines[:mostLines/2], []string{gap}, lines[len(lines)-mostLines/2:])
}
