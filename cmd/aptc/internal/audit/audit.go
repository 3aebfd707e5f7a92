// Package audit looks for counterexamples to laws. It instantiates a law's own patterns, evaluates
// its own side conditions, and leaves the verdict to the SOS engine, which knows no law. Nothing
// that it reports is stored, and nothing that it passes is thereby proved.
//
// Instances live in small worlds that differ in how their events communicate, conflict and race.
// A failing one is shrunk, written as a file, and judged once more from that text. The work is
// split into jobs that share no state and have seeds of their own, so scheduling changes nothing.
package audit

import (
	"cmp"
	"context"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/tools/pes"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Options says what to audit, and how hard. The zero value is the default audit.
type Options struct {
	Seed     uint64
	Effort   int              // multiplies the random instances and worlds
	Theories []term.Theory    // nil for all
	Names    []string         // of the laws and rules to audit; nil for all, and the congruences
	By       *pes.Equivalence // judges on event structures, where the theory plays no part
}

// Builtin audits the book's laws as printed, and everything that the kernel uses.
func Builtin(ctx context.Context, options Options) (*Report, error) {
	p := newPlan(options)
	if p.addBuiltin(); options.By == nil && options.Names == nil {
		if err := p.addCongruences(); err != nil {
			return nil, err
		}
	}
	return p.run(ctx)
}

// Laws audits a user's laws.
func Laws(ctx context.Context, laws []*axioms.Law, options Options) (*Report, error) {
	p := newPlan(options)
	p.addLaws(laws, User)
	return p.run(ctx)
}

// plan is a report with its evidence still to be found, and the tasks that find it.
type plan struct {
	Options
	report *Report
	tasks  []*task
	byKey  map[string]*task
}

// task is one search. The tables repeat many laws, so several results may wait for it.
type task struct {
	key     string
	theory  term.Theory
	work    func(*job, *Result)
	results []*Result
	subject *subject // if it is about a law
	job     *job
	found   Result
	err     error
}

func newPlan(options Options) *plan {
	if options.Effort = max(options.Effort, 1); options.Theories == nil {
		options.Theories = []term.Theory{term.Lockstep, term.Async, term.Interleaving}
	}
	return &plan{Options: options, report: &Report{By: options.By}, byKey: map[string]*task{}}
}

func (p *plan) task(key string, theory term.Theory, work func(*job, *Result)) *task {
	key = fmt.Sprint(theory, key)
	if p.byKey[key] == nil {
		p.byKey[key] = &task{key: key, theory: theory, work: work}
		p.tasks = append(p.tasks, p.byKey[key])
	}
	return p.byKey[key]
}

// add plans a result for each theory that is asked for, if its name is.
func (p *plan) add(r Result, holdsIn func(term.Theory) bool, s *subject, key string, work func(*job, *Result)) {
	if p.Names != nil && !slices.Contains(p.Names, r.Name) && !slices.Contains(p.Names, r.Name+"@"+r.Table) {
		return
	}
	for _, theory := range p.Theories {
		if result := r; holdsIn(theory) {
			result.Theory = theory
			t := p.task(key, theory, work)
			t.subject = s
			t.results, p.report.Laws = append(t.results, &result), append(p.report.Laws, &result)
			if p.By != nil {
				return
			}
		}
	}
}

func (p *plan) addBuiltin() {
	p.addLaws(axioms.Book(), Printed)
	p.addLaws(axioms.Used(), Used)
	if p.By == nil {
		p.addRules()
	}
}

func (p *plan) addLaws(laws []*axioms.Law, form Form) {
	for _, law := range laws {
		r := Result{Name: law.BookName(), Table: law.Table, Form: form, Statement: law.Statement(), Reason: law.Reason, Defines: law.Defines}
		switch form {
		case Used:
			r.Status, r.proved = law.Status.String(), axioms.IsProved(law.Name)
		case User:
			r.Name = law.Name
		case Printed:
		}
		if p.By != nil && !inFragment(law) {
			if form == User {
				p.report.Outside = append(p.report.Outside, law.Name)
			}
			continue
		}
		s, tableFour := lawSubject(law, form, p.By != nil), tableFourSubject(law)
		p.add(r, law.HoldsIn, s, fmt.Sprint(r.Statement, s.domain, law.Defines), func(j *job, found *Result) {
			if found.Evidence = j.search(s); tableFour != nil {
				found.TableFour = j.search(tableFour).Witness
			}
		})
	}
}

func (p *plan) addRules() {
	add := func(r Result, try rule, in domain) {
		p.add(r, func(term.Theory) bool { return true }, nil, r.Statement, func(j *job, found *Result) {
			found.Evidence, found.Refusals = j.try(try, in, cmp.Or(ruleQuotas[r.Name], ruleQuota))
		})
	}
	for _, r := range printedRules {
		add(Result{Name: r.name, Table: r.table, Form: Printed, Statement: r.statement}, r.rule, domain{events: true})
	}
	for _, r := range axioms.Principles() {
		add(Result{Name: r.Name, Table: r.Table, Form: Used, Statement: r.Statement, Status: r.Status.String(), Reason: r.Reason, proved: axioms.IsProved(r.Name)},
			usedRules[r.Name], domain{races: true})
	}
}

func (p *plan) addCongruences() error {
	for _, relation := range []term.Relation{term.Strong, term.Branching} {
		pairs, err := pairsRelatedBy(relation)
		if err != nil {
			return err
		}
		for _, place := range operands() {
			for _, theory := range p.Theories {
				result := &Congruence{Context: place.text, Relation: relation, Theory: theory}
				p.report.Congruences = append(p.report.Congruences, result)
				p.task(place.text+relation.String(), theory, func(j *job, _ *Result) { j.congruence(place, pairs, result) })
			}
		}
	}
	return nil
}

const randomWorldsPerEffort = 3

func (p *plan) run(ctx context.Context) (*Report, error) {
	var worlds [term.NumTheories][]*world
	for _, theory := range p.Theories {
		var err error
		if worlds[theory], err = newWorlds(theory, p.random(theory.String()), randomWorldsPerEffort*min(p.Effort, 20)); err != nil {
			return nil, err
		}
		if p.By != nil {
			worlds[theory] = []*world{worlds[theory][0].simplest(func(*world) bool { return true })}
		}
	}
	var next atomic.Int64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := next.Add(1); i <= int64(len(p.tasks)); i = next.Add(1) {
				t := p.tasks[i-1]
				t.job = &job{ctx: ctx, random: p.random(t.key), effort: p.Effort, by: p.By, worlds: worlds[t.theory]}
				t.run(t.work)
			}
		})
	}
	workers.Wait()
	for _, t := range p.tasks {
		if p.shareLeads(t); t.err != nil {
			return nil, t.err
		}
		for _, r := range t.results {
			r.Evidence, r.TableFour, r.Refusals = t.found.Evidence, t.found.TableFour, t.found.Refusals
		}
	}
	return p.report, nil
}

// shareLeads tries on a law that has passed what broke it in another theory or table.
func (p *plan) shareLeads(t *task) {
	for _, other := range p.tasks {
		if t.err == nil && t.subject != nil && t.found.Witness == "" && other.job.lead != nil && other.subject != nil &&
			other.results[0].Form == t.results[0].Form && other.results[0].Statement == t.results[0].Statement {
			t.run(func(j *job, found *Result) { j.follow(t.subject, other.job.lead, &found.Evidence) })
		}
	}
}

func (p *plan) random(key string) *rand.Rand {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(key)) // a hash takes everything
	return rand.New(rand.NewPCG(p.Seed, hash.Sum64()))
}

func (t *task) run(work func(*job, *Result)) {
	defer func() {
		if r := recover(); r != nil { // on this goroutine, the command could not report it
			t.err = &limit.InternalError{Err: fmt.Errorf("auditing %s: %v\n%s", t.key, r, debug.Stack())}
		}
	}()
	t.err = limit.Try(func() {
		limit.NewMeter(t.job.ctx, 0, nil).Poll()
		work(t.job, &t.found)
	})
}

// job is what one task works with.
type job struct {
	ctx    context.Context
	random *rand.Rand
	effort int
	by     *pes.Equivalence
	worlds []*world
	lead   *lead // what its search found
}

// benches gives a new bench for each world that is open, or is not, and has races only if that is allowed.
func (j *job) benches(open, races bool) (benches []*bench) {
	for _, w := range j.worlds {
		if w.open == open && (races || !w.spec.Signature().HasRaces) {
			benches = append(benches, newBench(j.ctx, w, j.by))
		}
	}
	return benches
}

// Names lists what Options.Names may hold for a user's laws, or for the built-in ones if there are none.
func Names(laws []*axioms.Law) (names []string) {
	p := newPlan(Options{})
	if p.addLaws(laws, User); laws == nil {
		p.addBuiltin()
	}
	for _, r := range p.report.Laws {
		names = append(names, r.Name, r.Name+"@"+r.Table)
	}
	return names
}
