package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/dustin/go-humanize/english"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/sos"
)

// claimJSON is one claim in the output of --json.
type claimJSON struct {
	Name           string            `json:"name"`
	File           string            `json:"file,omitempty"`
	Expected       proofs.Verdict    `json:"expected"`
	Verdict        proofs.Verdict    `json:"verdict"`
	HoldsFor       []string          `json:"holdsFor,omitempty"` // of a general claim that is proved
	Instance       map[string]string `json:"instance,omitempty"` // of one that is refuted
	Fair           bool              `json:"fair,omitempty"`     // the proof leaves a silent loop by CFAR
	Hints          []string          `json:"hints,omitempty"`
	Steps          int               `json:"steps"`
	Rules          map[string]int    `json:"rules"`
	States         int               `json:"states,omitempty"`
	Witness        string            `json:"witness,omitempty"`
	Counterexample *sos.Witness      `json:"counterexample,omitempty"`
	Reason         string            `json:"reason,omitempty"`
	Error          string            `json:"error,omitempty"` // the first of Errors
	Errors         []string          `json:"errors,omitempty"`
	Derivation     []stepJSON        `json:"derivation,omitempty"`
}

// stepJSON is one step of a derivation.
type stepJSON struct {
	Place  string       `json:"place"`
	Cites  []string     `json:"cites"`
	Result proofs.Grade `json:"result"`
	Reason string       `json:"reason,omitempty"`
}

// verdicts reports claims as they are settled, and sums them up.
type verdicts struct {
	*app
	json   bool
	quiet  bool // standard output holds something else
	files  int
	claims []claimJSON
	count  map[proofs.Verdict]int
	wrong  int
}

func (a *app) newVerdicts(files int, asJSON, quiet bool) *verdicts {
	return &verdicts{app: a, files: files, json: asJSON, quiet: quiet, count: map[proofs.Verdict]int{}}
}

func entryOf(r *driver.Result) claimJSON {
	entry := claimJSON{
		Name: r.Claim.Name, File: r.File, Expected: r.Expected(), Verdict: r.Verdict, Fair: r.Fair,
		Steps: r.Steps, Rules: r.Rules, States: r.States, Witness: r.Difference, Counterexample: r.Witness, Reason: r.Reason,
	}
	if entry.Instance, entry.Hints = r.Values, r.Hints(); r.Verdict == proofs.Proved {
		entry.HoldsFor = r.HoldsFor
	}
	if entry.Rules == nil {
		entry.Rules = map[string]int{}
	}
	for _, fault := range r.Faults {
		entry.Errors = append(entry.Errors, fault.Error())
	}
	for _, m := range r.Marks {
		reason, _, _ := strings.Cut(strings.TrimPrefix(m.Reason, m.Place.String()+": "), "\n") // the rest quotes the file
		entry.Derivation = append(entry.Derivation, stepJSON{m.Place.String(), m.Cites, m.Grade, reason})
	}
	entry.Error = cmp.Or(entry.Errors...)
	return entry
}

// add reports a result. How says by what means a claim was proved.
func (v *verdicts) add(r *driver.Result, how string) error {
	entry := entryOf(r)
	for _, fault := range entry.Errors {
		v.warnf("%s", fault)
	}
	if v.count[r.Verdict]++; r.Wrong() {
		v.wrong++
	}
	if !v.json && !v.quiet {
		v.print(entry, how)
	}
	v.claims = append(v.claims, entry)
	return v.stdout.Flush()
}

func (v *verdicts) print(c claimJSON, how string) {
	if v.files > 1 && (len(v.claims) == 0 || v.claims[len(v.claims)-1].File != c.File) {
		v.printf("%s\n", c.File)
	}
	v.printf("%s\n", c.describe(how))
}

// describe gives the verdict in a line, and beneath it the witness and the hints.
func (c claimJSON) describe(how string) (text string) {
	if c.HoldsFor != nil {
		how = "for " + english.WordSeries(c.HoldsFor, "and") + ", " + how
	}
	switch {
	case c.Verdict == proofs.Unknown && c.Error != "":
		text = fmt.Sprintf("%s: NOT derived: %s", c.Name, c.Reason)
	case c.Verdict == proofs.Unknown:
		text = fmt.Sprintf("%s: unknown: %s", c.Name, c.Reason)
	case c.Verdict == proofs.Proved && c.Expected == proofs.Proved:
		text = fmt.Sprintf("%s: proved %s", c.Name, how)
	case c.Verdict == proofs.Proved:
		text = fmt.Sprintf("%s: proved %s, AGAINST what the claim states", c.Name, how)
	case c.Expected == proofs.Refuted:
		text = fmt.Sprintf("%s: refuted, as stated\n%s", c.Name, indent(c.Witness))
	default:
		text = fmt.Sprintf("%s: refuted, AGAINST what the claim states\n%s", c.Name, indent(c.Witness))
	}
	for _, hint := range c.Hints {
		text += "\n  hint: " + hint
	}
	return text
}

func indent(text string) string { return "  " + strings.ReplaceAll(text, "\n", "\n  ") }

// finish gives the exit status, as an error unless it is 0.
func (v *verdicts) finish() error {
	switch {
	case v.json:
		writeJSON(v.stdout, struct {
			Claims []claimJSON `json:"claims"`
		}{v.claims})
	case !v.quiet && len(v.claims) > 1:
		v.printf("%s\n", v.summary())
	}
	switch {
	case v.wrong > 0:
		return statusWrong
	case v.count[proofs.Unknown] > 0:
		return statusUnknown
	default:
		return nil
	}
}

func (v *verdicts) summary() string {
	var parts []string
	for _, verdict := range []proofs.Verdict{proofs.Proved, proofs.Refuted, proofs.Unknown} {
		if v.count[verdict] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", v.count[verdict], verdict))
		}
	}
	line := fmt.Sprintf("%d claims: %s", len(v.claims), strings.Join(parts, ", "))
	switch {
	case v.wrong > 0:
		return fmt.Sprintf("%s; %d NOT as stated", line, v.wrong)
	case v.count[proofs.Unknown] == 0:
		return line + "; all as stated"
	default:
		return line
	}
}

// writeJSON writes one value on one line. The values here always encode, and the writer keeps its own error.
func writeJSON[T any](to io.Writer, value T) {
	encoder := json.NewEncoder(to)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
}
