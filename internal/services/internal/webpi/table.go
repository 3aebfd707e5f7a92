package webpi

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// table numbers the continuations of a block, as the code that machine.aptc runs. Those that differ
// only in their names share an entry.
type table struct {
	prefix  string // of the machine's words
	entries map[string]int
	texts   []string
	width   int // the most slots of any entry
}

// entry gives the number of a soup whose first slots are for these names.
func (t *table) entry(s soup, given []name) int {
	slots := slotsOf(distinct(slices.Concat(given, mentioned(s.threads))))
	t.width = max(t.width, len(slots))
	text := t.threads(s.threads, slots)
	if _, ok := t.entries[text]; !ok {
		t.entries[text], t.texts = len(t.texts), append(t.texts, text)
	}
	return t.entries[text]
}

func slotsOf(names []name) map[name]int {
	slots := map[name]int{}
	for i, n := range names {
		slots[n] = i
	}
	return slots
}

func (t *table) threads(threads []thread, slots map[name]int) string {
	return list(threads, func(th thread) string {
		held := list(th.held, func(n name) string { return strconv.Itoa(slots[n]) })
		if th.guard == nil {
			return fmt.Sprintf("%smessage(%s)", t.prefix, held)
		}
		return fmt.Sprintf("%swaiter(%s, %d, %s, %s)", t.prefix, t.guard(th.guard, th.held), th.guard.time, held, t.threads(th.body, slots))
	})
}

func (t *table) guard(g *guard, held []name) string {
	slots, late := slotsOf(held), t.entry(g.late, held)
	ways := list(g.ways, func(w way) string {
		then := late
		if !w.aborts {
			then = t.entry(w.then, slices.Concat(held, w.params))
		}
		return fmt.Sprintf("%sway(%d, %d, %d)", t.prefix, slots[w.channel], len(w.params), then)
	})
	return fmt.Sprintf("%son(%s, %t, %d)", t.prefix, ways, g.lasts, late)
}

func list[T any](items []T, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

func numbers(names []name) string {
	return list(names, func(n name) string { return strconv.Itoa(int(n)) })
}
