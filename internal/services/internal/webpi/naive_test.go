package webpi_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// This file reads the rules of the calculus directly, on syntax trees and by substitution. Unlike
// the translation it keeps workunits nested, and keeps those that have finished or failed.

type operator uint8

const (
	parallel    operator = iota // of any number of kids; 0 has none
	output                      // subject<objects>
	input                       // subject(objects) . kid, within a choice or a replication
	choice                      // of inputs
	replication                 // of one input
	restriction                 // (new objects) kid
	workunit                    // <| kid ; kid |>subject^time
	timer                       // timer^time(choice, kid)
)

const forever = -1

type process struct {
	op      operator
	subject string
	objects []string
	time    int
	kids    []process
}

func (p process) String() string {
	var kids []string
	for _, kid := range p.kids {
		kids = append(kids, kid.String())
	}
	objects := strings.Join(p.objects, ", ")
	switch p.op {
	case output:
		return p.subject + "<" + objects + ">"
	case input:
		return p.subject + "(" + objects + ") . " + kids[0]
	case choice:
		return "(" + strings.Join(kids, " + ") + ")"
	case replication:
		return "!" + kids[0]
	case restriction:
		return "(new " + objects + ") " + kids[0]
	case workunit:
		return strings.TrimSuffix(fmt.Sprintf("<| %s ; %s |>%s^%d", kids[0], kids[1], p.subject, p.time), "^-1")
	case timer:
		return fmt.Sprintf("timer^%d(%s, %s)", p.time, kids[0], kids[1])
	}
	if kids == nil {
		return "0"
	}
	return "(" + strings.Join(kids, " | ") + ")"
}

func beside(ps ...process) process { return process{kids: ps} }

func (p process) with(i int, kid process) process {
	p.kids = slices.Clone(p.kids)
	p.kids[i] = kid
	return p
}

func (p process) binds() bool { return p.op == input || p.op == restriction }

// substitute captures nothing, since no binder is spelled like a free, private or guest name.
func (p process) substitute(by map[string]string) process {
	image := func(n string) string {
		if m, ok := by[n]; ok {
			return m
		}
		return n
	}
	p.subject, p.objects = image(p.subject), slices.Clone(p.objects)
	if p.binds() {
		by = maps.Clone(by)
		for _, n := range p.objects {
			delete(by, n)
		}
	}
	for i, n := range p.objects {
		p.objects[i] = image(n)
	}
	for i, kid := range p.kids {
		p = p.with(i, kid.substitute(by))
	}
	return p
}

// inp is the input predicate.
func (p process) inp() bool {
	return p.op == choice || p.op == replication || (p.op == parallel || p.op == restriction) && slices.ContainsFunc(p.kids, process.inp)
}

// xtr extracts the messages and workunits.
func (p process) xtr() process {
	switch p.op {
	case choice, replication:
		return process{}
	case parallel:
		for i, kid := range p.kids {
			p = p.with(i, kid.xtr())
		}
	}
	return p
}

func (p process) failed() bool { return p.op == workunit && p.time == 0 && p.kids[0].inp() }

// running gives the kids in which something may happen.
func (p process) running() []process {
	switch {
	case p.op == parallel, p.failed():
		return p.kids
	case p.op == workunit:
		return p.kids[:1]
	}
	return nil
}

// phi lets one unit of time pass.
func (p process) phi() process {
	if p.op == timer && p.time == 1 {
		return p.kids[1]
	}
	for i, kid := range p.running() {
		p = p.with(i, kid.phi())
	}
	if p.time > 0 {
		p.time--
	}
	return p
}

// all gives the running subterms.
func (p process) all() []process {
	found := []process{p}
	for _, kid := range p.running() {
		found = append(found, kid.all()...)
	}
	return found
}

// names gives the names in a term, but for those in the parts that can never run.
func (p process) names() []string {
	switch {
	case p.failed():
		return beside(p.kids[0].xtr(), p.kids[1]).names()
	case p.op == workunit && !p.kids[0].inp():
		return p.kids[0].names()
	}
	found := append([]string{p.subject}, p.objects...)
	for _, kid := range p.kids {
		found = append(found, kid.names()...)
	}
	return found
}

type sent struct{ message, rest process }

// messages gives each message that can float out, with what it leaves.
func (p process) messages() (found []sent) {
	if p.op == output {
		return []sent{{p, process{}}}
	}
	for i, kid := range p.running() {
		for _, s := range kid.messages() {
			found = append(found, sent{s.message, p.with(i, s.rest)})
		}
	}
	return found
}

type result struct {
	rule string
	process
}

// receive gives what a term can become by a reduction with a message beside it. It is deaf in the
// body of a failed workunit.
func (p process) receive(m process, deaf bool) (found []result) {
	served := func(in process, rule string, stays ...process) {
		if !deaf && in.subject == m.subject && len(in.objects) == len(m.objects) {
			by := map[string]string{}
			for i, n := range in.objects {
				by[n] = m.objects[i]
			}
			found = append(found, result{rule, beside(append(stays, in.kids[0].substitute(by))...)})
		}
	}
	switch p.op {
	case choice:
		for _, in := range p.kids {
			served(in, "com")
		}
	case replication:
		served(p.kids[0], "rep", p)
	case timer:
		for _, in := range p.kids[0].kids {
			served(in, "stop")
		}
	case workunit:
		if p.subject == m.subject && len(m.objects) == 0 && p.kids[0].inp() {
			if p.time == forever {
				found = append(found, result{"fail", process{op: workunit, time: forever, kids: []process{beside(p.kids[0].phi().xtr(), p.kids[1]), {}}}})
			} else if p.time > 0 {
				found = append(found, result{"timed fail", process{op: workunit, kids: []process{p.kids[0].phi(), p.kids[1]}}})
			}
		}
	}
	for i, kid := range p.running() {
		if p.op == workunit {
			deaf = p.time == 0 && i == 0
		}
		for _, r := range kid.receive(m, deaf) {
			found = append(found, result{r.rule, p.phi().with(i, r.process)})
		}
	}
	return found
}

// open gives each running restriction a private name, which starts with "#", and drops each 0.
func (p process) open(count *int) process {
	if p.op == restriction {
		by := map[string]string{}
		for _, n := range p.objects {
			*count++
			by[n] = fmt.Sprint("#fresh", *count)
		}
		return p.kids[0].substitute(by).open(count)
	}
	for i, kid := range p.running() {
		p = p.with(i, kid.open(count))
	}
	if p.op != parallel {
		return p
	}
	var flat []process
	for _, kid := range p.kids {
		if kid.op == parallel {
			flat = append(flat, kid.kids...)
		} else {
			flat = append(flat, kid)
		}
	}
	slices.SortStableFunc(flat, func(a, b process) int { return strings.Compare(a.String(), b.String()) })
	return beside(flat...)
}

func private(names []string) (found []string) {
	for _, n := range names {
		if strings.HasPrefix(n, "#") && !slices.Contains(found, n) {
			found = append(found, n)
		}
	}
	return found
}

// state is a process, the count of guests, and the messages that the outside may still send.
type state struct {
	process
	guests, credit int
}

type step struct {
	rule, label string
	to          state
}

func guest(i int) string { return fmt.Sprint("new", i) }

func label(action string, m process) string {
	return fmt.Sprintf("W_%s(%s, [%s])", action, m.subject, strings.Join(m.objects, ", "))
}

func (s state) steps(free []string) (found []step) {
	for _, m := range s.messages() {
		for _, r := range m.rest.receive(m.message, false) {
			found = append(found, step{r.rule, "tau", state{r.process, s.guests, s.credit}})
		}
		if !strings.HasPrefix(m.message.subject, "#") {
			told, rule := map[string]string{}, "output"
			for i, n := range private(m.message.objects) {
				told[n], rule = guest(s.guests+i+1), "extrusion"
			}
			found = append(found, step{rule, label("out", m.message.substitute(told)), state{m.rest.substitute(told).phi(), s.guests + len(told), s.credit}})
		}
	}
	if slices.ContainsFunc(s.all(), func(p process) bool { return p.op == timer }) {
		found = append(found, step{"idle", "tau", state{s.phi(), s.guests, s.credit}})
	}
	public := func(guests int) []string {
		all := slices.Clone(free)
		for i := range guests {
			all = append(all, guest(i+1))
		}
		return all
	}
	var offer func(m process, guests int)
	offer = func(m process, guests int) {
		for _, r := range s.receive(m, false) {
			found = append(found, step{"input", label("in", m), state{r.process, guests, s.credit - 1}})
		}
		if len(m.objects) < maxArity {
			for i, n := range public(guests + 1) {
				offer(process{subject: m.subject, objects: append(slices.Clone(m.objects), n)}, max(guests, i+1-len(free)))
			}
		}
	}
	if s.credit != 0 {
		for _, channel := range public(s.guests) {
			offer(process{subject: channel}, s.guests)
		}
	}
	return found
}

// settled opens the restrictions and numbers the private names, so that a loop can close.
func (s state) settled() state {
	s.process = s.open(new(int))
	by := map[string]string{}
	for i, n := range private(strings.FieldsFunc(s.String(), func(r rune) bool { return strings.ContainsRune(" ,()<>^!", r) })) {
		by[n] = fmt.Sprint("#", i)
	}
	s.process, s.credit = s.substitute(by), max(s.credit, -1)
	return s
}
