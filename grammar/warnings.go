package grammar

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The warnings read the checked trees, not instances: an event counts wherever it is written.

type remark struct {
	place syntax.Place
	text  string
}

func (c *checker) remark(place syntax.Place, format string, args ...any) {
	c.remarks = append(c.remarks, remark{place, fmt.Sprintf(format, args...)})
}

func (c *checker) warn() {
	if len(c.declares) > 0 {
		var operandsOfRun []*node
		written := map[int][]*call{} // by action
		for _, root := range slices.Concat(c.bodies, c.sides) {
			root.walk(func(n *node) bool {
				if n.op == term.Run {
					operandsOfRun = append(operandsOfRun, n.operands[0])
				} else if n.isEvent() {
					written[n.call.index] = append(written[n.call.index], n.call)
				}
				return true
			})
		}
		underRun := c.survey(operandsOfRun)
		c.warnOfIdleDuties(underRun.actions)
		c.warnOfUnsentMail(written)
		c.warnOfErasedDuties(underRun.hides)
	}
	slices.SortFunc(c.remarks, func(a, b remark) int { return cmp.Or(a.place.Compare(b.place), cmp.Compare(a.text, b.text)) })
	c.warnings = convert(c.remarks, func(r remark) string { return fmt.Sprintf("%s: warning: %s", r.place, r.text) })
}

func (n *node) isEvent() bool { return n.op == term.Step && n.call != nil && !n.shadow }

// survey is what some terms hold, names followed, short of any further run.
type survey struct {
	actions map[int]bool // with the results of their communications
	hides   []*node
	size    int
}

func (c *checker) survey(roots []*node) survey {
	s, seen := survey{actions: map[int]bool{}}, map[int]bool{}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		queue[0].walk(func(n *node) bool {
			s.size++
			switch {
			case n.isEvent():
				s.actions[n.call.index] = true
			case n.op == term.Hide:
				s.hides = append(s.hides, n)
			case n.op == term.Name && !seen[n.call.index]:
				seen[n.call.index] = true
				queue = append(queue, c.bodies[n.call.index])
			}
			return n.op != term.Run
		})
	}
	c.addResults(s.actions)
	return s
}

// addResults closes a set of actions under communication, and gives the results.
func (c *checker) addResults(actions map[int]bool) map[int]bool {
	results := map[int]bool{}
	for queue := slices.Collect(maps.Keys(actions)); len(queue) > 0; queue = queue[1:] {
		for _, p := range c.sig.Actions[queue[0]].Partners {
			if actions[p.With] && !results[p.Result] {
				actions[p.Result], results[p.Result] = true, true
				queue = append(queue, p.Result)
			}
		}
	}
	return results
}

func (c *checker) warnOfIdleDuties(underRun map[int]bool) {
	busy := map[int]bool{} // by mailbox
	for action := range underRun {
		busy[c.sig.Actions[action].Sends], busy[c.sig.Actions[action].Receives] = true, true
	}
	for u, place := range c.declares {
		switch action := c.sig.Actions[u.action]; {
		case u.duty == assigning && !underRun[u.action]:
			c.remark(place, "no run reaches %s, so its effect never applies", action.Name)
		case u.duty == sending && action.Sends == u.action && !busy[u.action]:
			c.remark(place, "no run reaches the mailbox of %s, so it carries no mail", action.Name)
		}
	}
}

// warnOfUnsentMail finds receives that no send can feed. It compares arguments where all are fixed.
func (c *checker) warnOfUnsentMail(written map[int][]*call) {
	possible := map[int]bool{}
	for action := range written {
		possible[action] = true
	}
	communicated := c.addResults(possible)
	sent, anySent := map[string]bool{}, map[int]bool{}
	for mailbox, senders := range c.senders {
		for _, sender := range senders {
			anySent[mailbox] = anySent[mailbox] || possible[sender]
			if possible[sender] && communicated[sender] {
				sent[class{action: mailbox}.key()] = true
			}
			for _, send := range written[sender] {
				sent[class{mailbox, c.knownArguments(send)}.key()] = true
			}
		}
	}
	for receiver, receives := range written {
		action := c.sig.Actions[receiver]
		if action.Receives == term.NoMailbox || sent[class{action: action.Receives}.key()] {
			continue
		}
		for _, receive := range receives {
			args := c.knownArguments(receive)
			if !anySent[action.Receives] || args != nil && !sent[class{action.Receives, args}.key()] {
				sends := convert(c.senders[action.Receives], func(i int) string { return classText(&c.sig, class{i, args}) })
				c.remark(receive.place, "%s receives a message that is never sent: no process does %s",
					classText(&c.sig, class{receiver, args}), strings.Join(sends, " or "))
				break
			}
		}
	}
}

// knownArguments gives the arguments of an event, or nil if they depend on the instance.
func (c *checker) knownArguments(event *call) (args []int64) {
	if event.isOpen() || len(event.args) == 0 || limit.Try(func() { args = event.eventArguments(&c.sig, nil) }) != nil {
		return nil
	}
	return args
}

func (c *checker) warnOfErasedDuties(hidesUnderRun []*node) {
	work := 0
	for _, hide := range hidesUnderRun {
		var suspects []int
		work += hide.set.each(func(member *call) {
			if a := c.sig.Actions[member.index]; a.HasEffect || a.Sends != term.NoMailbox || a.Receives != term.NoMailbox {
				suspects = append(suspects, member.index)
			}
		})
		if suspects != nil {
			inside := c.survey(hide.operands)
			work += inside.size
			if i := slices.IndexFunc(suspects, func(action int) bool { return inside.actions[action] }); i >= 0 {
				c.remark(hide.place, "this hide erases %s before the run around it can apply its effect or mail; write hide(I, run(p))",
					c.sig.Actions[suspects[i]].Name)
			}
		}
		if work > maxWork {
			return
		}
	}
}
