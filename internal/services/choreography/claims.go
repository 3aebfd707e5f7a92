package choreography

import (
	"fmt"
	"maps"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// fixedHelpers, each after a choreography's name, are the names that a conformance block relies on.
var fixedHelpers = []string{"ends", "marked", "roles"}

// requireInterleaving refuses the other theories. In lockstep nobody waits, so roles that never meet
// would keep in step, and an unrealisable choreography could be proved.
func requireInterleaving(block grammar.Block) {
	if block.Theory != term.Interleaving {
		limit.Abort(block.Place.Errorf("%s needs \"theory interleaving;\", and the theory is %s", block.Name, block.Theory))
	}
}

func system(subject string, parties []string) string {
	return "block(" + subject + "_ends, " + strings.Join(parties, " & ") + ")"
}

func (c *cast) claims() string {
	var definitions, claims strings.Builder
	claim := func(about, left, right string) {
		verb := "prove"
		if c.doubted[about] {
			verb = "refute"
		}
		// The tau lifts the root condition: a role may start with a silent step.
		claims.WriteString(declaration(
			fmt.Sprintf("%s %s_%s: tau . %s = tau . %s", verb, c.Name, about, left, right)))
	}
	var parties []string
	for _, r := range c.roles {
		party := r.projection
		if r.player != "" {
			party = c.renamed(r, &definitions)
			claim(r.name, party, r.projection)
		}
		parties = append(parties, party)
	}
	if c.isPlayed() {
		claim(together, system(c.subject, parties), c.subject)
	}
	claim(realisable, c.subject+"_roles", c.subject+"_marked")
	return definitions.String() + claims.String()
}

// renamed gives a role's player in the choreography's words. The language has no operator for that,
// so a partner that is always ready turns each action into its new name. That would lose a step with
// two such actions, so a further claim says that there is none: it would meet a double probe.
func (c *cast) renamed(r *role, definitions *strings.Builder) string {
	if r.renamings == nil {
		return r.player
	}
	stem := c.Name + "_" + r.name
	fmt.Fprintf(definitions, "act %[1]s_probe, %[1]s_two_at_once;\n", stem)
	var blocked, offers []string
	for i, pair := range r.renamings {
		partner := fmt.Sprintf("%s_name%d", stem, i+1)
		fmt.Fprintf(definitions, "act %[1]s;\ncomm %[2]s | %[1]s -> %[3]s, %[2]s | %[4]s_probe -> %[4]s_two_at_once;\n",
			partner, pair.own.GetText(), pair.end.GetText(), stem)
		blocked, offers = append(blocked, pair.own.GetText(), partner), append(offers, partner+" . "+stem+"_names")
	}
	definitions.WriteString(declaration("proc " + stem + "_names = " + strings.Join(offers, " + ") + " + eps"))
	definitions.WriteString(declaration(
		fmt.Sprintf("proc %[1]s_renamed = block({%[2]s}, %[3]s & %[1]s_names)", stem, strings.Join(blocked, ", "), r.player)))
	definitions.WriteString(declaration(fmt.Sprintf(
		"prove %[1]s_renamable: block({%[1]s_probe}, %[2]s & (%[1]s_probe || %[1]s_probe)) == block({}, %[2]s & delta)", stem, r.player)))
	return stem + "_renamed"
}

func (c *choreography) checkRenamings() {
	for _, r := range c.roles {
		ends := map[string]bool{}
		for _, m := range c.messages {
			if m.from == r {
				ends[m.sent] = true
			} else if m.to == r {
				ends[m.received] = true
			}
		}
		for _, pair := range r.renamings {
			if name := pair.end.GetText(); !ends[name] {
				c.fail(pair.end, "%s is not a send or a receive of %s%s", name, r.name, source.Suggest(name, maps.Keys(ends)))
			}
		}
	}
}
