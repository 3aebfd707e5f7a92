package check

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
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
		var operandsOfRun []*tree.Node
		written := map[int][]*tree.Call{} // by action
		for _, root := range slices.Concat(c.Bodies, c.sides) {
			root.Walk(func(n *tree.Node) bool {
				if n.Op == term.Run {
					operandsOfRun = append(operandsOfRun, n.Operands[0])
				} else if isEvent(n) {
					written[n.Call.Index] = append(written[n.Call.Index], n.Call)
				}
				for _, action := range n.Results() {
					written[action] = append(written[action], &tree.Call{Index: action, Place: n.Place})
				}
				return true
			})
		}
		underRun := c.survey(operandsOfRun)
		c.warnOfIdleDuties(underRun.actions)
		c.warnOfUnsentMail(written)
		c.warnOfErasedDuties(underRun.hides)
	}
	c.warnOfPartials()
	slices.SortFunc(c.remarks, func(a, b remark) int { return cmp.Or(a.place.Compare(b.place), cmp.Compare(a.text, b.text)) })
	c.Warnings = lists.Map(c.remarks, func(r remark) string { return fmt.Sprintf("%s: warning: %s", r.place, r.text) })
}

func isEvent(n *tree.Node) bool { return n.Op == term.Step && n.Call != nil && !n.Shadow }

// survey is what some terms hold, names followed, short of any further run.
type survey struct {
	actions map[int]bool // with the results of their communications
	hides   []*tree.Node
	size    int
}

func (c *checker) survey(roots []*tree.Node) survey {
	s, seen := survey{actions: map[int]bool{}}, map[int]bool{}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		queue[0].Walk(func(n *tree.Node) bool {
			s.size++
			switch {
			case isEvent(n):
				s.actions[n.Call.Index] = true
			case n.Op == term.Hide:
				s.hides = append(s.hides, n)
			case n.Actions != nil:
				for _, action := range n.Results() {
					s.actions[action] = true
				}
			case n.Op == term.Name && !seen[n.Call.Index]:
				seen[n.Call.Index] = true
				queue = append(queue, c.Bodies[n.Call.Index])
			}
			return n.Op != term.Run
		})
	}
	c.addResults(s.actions)
	return s
}

// addResults closes a set of actions under communication, and gives the results.
func (c *checker) addResults(actions map[int]bool) map[int]bool {
	results := map[int]bool{}
	for queue := slices.Collect(maps.Keys(actions)); len(queue) > 0; queue = queue[1:] {
		for _, p := range c.Sig.Actions[queue[0]].Partners {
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
		busy[c.Sig.Actions[action].Sends], busy[c.Sig.Actions[action].Receives] = true, true
	}
	for u, place := range c.declares {
		switch action := c.Sig.Actions[u.action]; {
		case u.duty == assigning && !underRun[u.action]:
			c.remark(place, "no run reaches %s, so its effect never applies", action.Name)
		case u.duty == sending && action.Sends == u.action && !busy[u.action]:
			c.remark(place, "no run reaches the mailbox of %s, so it carries no mail", action.Name)
		}
	}
}

// warnOfUnsentMail finds receives that no send can feed. It compares arguments where all are fixed.
func (c *checker) warnOfUnsentMail(written map[int][]*tree.Call) {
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
				sent[tree.Class{Action: mailbox}.Key()] = true
			}
			for _, send := range written[sender] {
				sent[tree.Class{Action: mailbox, Args: c.knownArguments(send)}.Key()] = true
			}
		}
	}
	for receiver, receives := range written {
		action := c.Sig.Actions[receiver]
		if action.Receives == term.NoMailbox || sent[tree.Class{Action: action.Receives}.Key()] {
			continue
		}
		for _, receive := range receives {
			args := c.knownArguments(receive)
			if !anySent[action.Receives] || args != nil && !sent[tree.Class{Action: action.Receives, Args: args}.Key()] {
				sends := lists.Map(c.senders[action.Receives], func(i int) string { return write.Call(&c.Sig, i, args) })
				c.remark(receive.Place, "%s receives a message that is never sent: no process does %s",
					write.Call(&c.Sig, receiver, args), strings.Join(sends, " or "))
				break
			}
		}
	}
}

// knownArguments gives the arguments of an event, or nil if they depend on the instance.
func (c *checker) knownArguments(event *tree.Call) (args []int64) {
	if event.IsOpen() || !event.IsPlain() || len(event.Args) == 0 || limit.Try(func() { args = event.EventArguments(&c.Sig, nil) }) != nil {
		return nil
	}
	return args
}

func (c *checker) warnOfErasedDuties(hidesUnderRun []*tree.Node) {
	const mostWork = 10_000_000
	work := 0
	for _, hide := range hidesUnderRun {
		var suspects []int
		work += hide.Set.Each(func(action int, _ bool) {
			if a := c.Sig.Actions[action]; a.HasEffect || a.Sends != term.NoMailbox || a.Receives != term.NoMailbox {
				suspects = append(suspects, action)
			}
		})
		if suspects != nil {
			inside := c.survey(hide.Operands)
			work += inside.size
			if i := slices.IndexFunc(suspects, func(action int) bool { return inside.actions[action] }); i >= 0 {
				c.remark(hide.Place, "this hide erases %s before the run around it can apply its effect or mail; write hide(I, run(p))",
					c.Sig.Actions[suspects[i]].Name)
			}
		}
		if work > mostWork {
			return
		}
	}
}
