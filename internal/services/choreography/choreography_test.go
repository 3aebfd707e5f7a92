package choreography_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/services/choreography"
	"github.com/aptc-prover/aptc/proofs"
)

func load(text, theory string) (*grammar.Spec, error) {
	return grammar.Load("f.aptc", []byte(text), grammar.Options{Theory: theory, Notations: choreography.Notations()})
}

// settle gives the results by the names of the claims.
func settle(t *testing.T, text string) map[string]*proofs.Result {
	t.Helper()
	spec, err := load(text, "interleaving")
	require.NoError(t, err, text)
	results := map[string]*proofs.Result{}
	for _, claim := range spec.Claims() {
		results[claim.Name], err = proofs.Prove(t.Context(), spec, claim, proofs.Options{MaxStates: 100_000})
		require.NoError(t, err, text)
	}
	return results
}

func block(steps string) string { return "choreography X { role A, B, C, D; " + steps + " }\n" }

func TestProjections(t *testing.T) {
	// Each row gives the whole, and the projections onto A, B and C.
	for steps, want := range map[string][4]string{
		"A -> B: m":                         {"A_B_m", "send_m", "recv_m", "eps"},
		"A <- B: m":                         {"B_A_m", "recv_m", "send_m", "eps"},
		"A <-> B: m, n":                     {"A_B_m . B_A_n", "send_m . recv_n", "recv_m . send_n", "eps"},
		`silent A . B: x := "y + 1" . skip`: {"tau . tau", "tau", "tau", "eps"},
		"A → B: m · B → C: n ∥ A → C: o":        {"(A_B_m . B_C_n) & A_C_o", "send_m & send_o", "recv_m . send_n", "recv_n & recv_o"},
		"A -> B: m + A -> C: n || A -> B: o":    {"A_B_m + (A_C_n & A_B_o)", "send_m + (send_n & send_o)", "recv_m + recv_o", "eps + recv_n"},
		"if A { A -> B: m }":                    {"tau . A_B_m + tau", "tau . send_m + tau", "recv_m + eps", "eps"},
		"A -> B: order . A -> C: order":         {"A_B_order . A_C_order", "send_order_A_B . send_order_A_C", "recv_order_A_B", "recv_order_A_C"},
		"part P = A -> B: part; P . P":          {"A_B_part . A_B_part", "send_part . send_part", "recv_part . recv_part", "eps"},
		"while A { A -> B: m }":                 {"W; proc W = tau . A_B_m . W + tau", "V; proc V = tau . send_m . V + tau", "U; proc U = recv_m . U + eps", "eps"},
		"loop { A -> B: m . if B {B -> C: n} }": {"W; proc W = A_B_m . (tau . B_C_n + tau) . W", "V; proc V = send_m . V", "U; proc U = recv_m . (tau . send_n + tau) . U", "T; proc T = recv_n . T"},
		"if A { A -> B: m } else if A { A -> B: n } else { A -> C: o }": {
			"tau . A_B_m + tau . A_B_n + tau . A_C_o", "tau . send_m + tau . send_n + tau . send_o", "recv_m + recv_n + eps", "eps + recv_o"},
	} {
		text := block(steps)
		for i, name := range []string{"X", "X_A", "X_B", "X_C"} {
			text += fmt.Sprintf("prove p%d: %s == %s;\n", i, name, want[i])
		}
		results := settle(t, text)
		for i := range want {
			assert.Equal(t, proofs.Proved, results[fmt.Sprint("p", i)].Verdict, "%s: %s", steps, want[i])
		}
	}
}

func TestRealisable(t *testing.T) {
	for _, steps := range []string{
		"skip",
		"A -> B: m . C -> B: n",
		"A -> B: m || C -> D: n",
		"silent C . A -> B: m . D: x := 1",
		"A -> B: m + A -> C: n",
		"(A -> B: m + skip) . A -> B: n",
		"(A -> B: m + A -> B: n) . C -> B: o",
		"A -> B: m . C -> B: o + A -> B: n . C -> B: o",
		"if A { A -> B: m . B -> C: n } else { A -> C: o }",
		"if A { A -> B: m . if B { B -> C: n } }",
		"while A { A <-> B: m, n } . A -> B: o",
		"while A { A -> B: m . if B { B <-> C: n, o } . B -> A: p } . A -> B: q",
		"while A { while A { A -> B: m } . A -> B: n }",
		"while A {}",
		"loop { A <-> B: m, n }",
	} {
		assert.Equal(t, proofs.Proved, settle(t, block(steps))["X_realisable"].Verdict, steps)
	}
}

func TestUnrealisableComesWithATrace(t *testing.T) {
	for steps, culprit := range map[string]string{
		"A -> B: m . C -> D: n":                             "C_D_n",
		"(A -> B: m || C -> D: n) . A -> B: o":              "A_B_o",
		"A -> B: m + C -> D: n":                             "terminate",
		"A -> B: m + B -> A: n":                             "X_B_starts_n",
		"A -> C: m + B -> C: n":                             "X_B_starts_n",
		"(A -> B: m + skip) . C -> B: n":                    "X_A_starts_m",
		"A -> B: m . C -> B: o + A -> B: n . C -> B: p":     "X_C_starts_o",
		"(A -> B: m . B -> C: n + A -> B: o) . C -> B: p":   "X_C_starts_p",
		"A -> B: m . B -> A: n + A -> B: m . B -> A: o":     "deadlock",
		"if A { B -> C: m }":                                "X_B_starts_m",
		"if A: c { if B: d { B -> C: m } }":                 "X_B_decides_d",
		"if A { A -> B: m } . C -> B: n":                    "C_B_n",
		"while A { A -> B: m } . B -> A: n":                 "X_B_starts_n",
		"while A { B -> A: m }":                             "X_B_starts_m",
		"loop { A -> B: m } . C -> D: n":                    "C_D_n",
		"A -> B: m . B -> C: n . if A: early { A -> B: o }": "X_A_decides_early",
	} {
		result := settle(t, block(steps))["X_realisable"]
		require.Equal(t, proofs.Refuted, result.Verdict, steps)
		assert.Empty(t, result.Witness.Formula, steps)
		assert.Contains(t, result.Counterexample(), culprit, steps)
	}
}

func TestOtherTheoriesAreRefused(t *testing.T) {
	// In lockstep the two pairs would keep in step without ever meeting.
	const text = `choreography X { role A = P, B, C, D; (A -> B: m || C -> D: n) . (A -> B: o || C -> D: p) } proc P = send_m . send_o;`
	for _, theory := range []string{"", "lockstep", "async"} {
		_, err := load(text, theory)
		assert.ErrorContains(t, err, `f.aptc:1:14: X needs "theory interleaving;"`)
	}
}

func TestRenamingCannotHideAStepOfTwoActions(t *testing.T) {
	const model = `choreography X { role A = P with (a as send_m, b as send_n), B; A -> B: m . A -> B: n } act a, b; proc P = a . b + %s;`
	for extra, want := range map[string]proofs.Verdict{"delta": proofs.Proved, "a || b": proofs.Refuted, "a || a || b": proofs.Refuted} {
		assert.Equal(t, want, settle(t, fmt.Sprintf(model, extra))["X_A_renamable"].Verdict, extra)
	}
}

func TestPlayers(t *testing.T) {
	const model = `choreography X { role A, B; A -> B: m . if B { A <- B: yes } else { A <- B: no } }
		conformance Y { of X; role A, B = P %s; }
		act get, good, bad; proc P = %s;`
	for _, c := range []struct {
		renaming, process string
		role, together    proofs.Verdict
	}{
		{"", "recv_m . (tau . send_yes + tau . send_no)", proofs.Proved, proofs.Proved},
		{"", "tau . recv_m . tau . (tau . send_yes . tau + tau . send_no)", proofs.Proved, proofs.Proved},
		{"", "recv_m . send_yes", proofs.Refuted, proofs.Refuted},
		{"", "tau . recv_m . send_yes + tau . recv_m . send_no", proofs.Refuted, proofs.Refuted},
		{"", "recv_m . (tau . send_yes + tau . send_no) . delta", proofs.Refuted, proofs.Refuted},
		{"", "recv_m . (tau . send_yes + tau . send_no) . good", proofs.Refuted, proofs.Refuted},
		{"", "recv_m . (tau . send_yes + tau . send_no) + send_no", proofs.Refuted, proofs.Proved},
		{"with (get as recv_m, good as send_yes, bad as send_no)", "get . (tau . good + tau . bad)", proofs.Proved, proofs.Proved},
		{"with (get as recv_m, good as send_yes, bad as send_yes)", "get . (tau . good + tau . bad)", proofs.Refuted, proofs.Refuted},
		{"with (get as recv_m, good as send_yes)", "get . (tau . good + tau . bad)", proofs.Refuted, proofs.Refuted},
	} {
		results := settle(t, fmt.Sprintf(model, c.renaming, c.process))
		assert.Equal(t, c.role, results["Y_B"].Verdict, c)
		assert.Equal(t, c.together, results["Y_together"].Verdict, c)
	}
}

func TestRefuteTurnsOnlyTheNamedClaims(t *testing.T) {
	spec, err := load("choreography X { refute B, realisable; A -> B: m; role A = P, B = P } proc P = eps;", "interleaving")
	require.NoError(t, err)
	var claims []string
	for _, c := range spec.Claims() {
		claims = append(claims, c.Kind.String()+" "+c.Name)
	}
	assert.Equal(t, []string{"prove X_A", "refute X_B", "prove X_together", "refute X_realisable"}, claims)
}

// author writes random choreographies in which one token goes round, which makes them realisable.
type author struct {
	*rand.Rand
	messages int
}

func (a *author) message(from, to byte) string {
	a.messages++
	return fmt.Sprintf("%c -> %c: m%d", from, to, a.messages)
}

// round starts with a send of the holder, and leaves the token with it. Every other role that takes
// part receives before it sends.
func (a *author) round(holder byte, others string, depth int) string {
	at := a.IntN(len(others))
	partner, rest := others[at], others[:at]+others[at+1:]
	switch form := a.IntN(6); {
	case depth == 0 || rest == "" && form < 2:
		return a.message(holder, partner) + " . " + a.message(partner, holder)
	case form < 2:
		return a.message(holder, partner) + " . " + a.round(partner, rest, depth-1) + " . " + a.message(partner, holder)
	default:
		shape := []string{"(%[2]s + %[3]s)", "if %c { %s } else { %s }", "while %c { %s } . %s", "%[2]s . silent %[1]c . %[3]s"}[form-2]
		return fmt.Sprintf(shape, holder, a.round(holder, others, depth-1), a.round(holder, others, depth-1))
	}
}

func TestRandomChoreographies(t *testing.T) {
	for seed := range uint64(40) {
		a := &author{Rand: rand.New(rand.NewPCG(seed, 1))}
		steps := a.round('A', "BCD", 3)
		const players = "conformance Y { of X; role A = X_A, B = X_B, C = X_C, D = X_D }"
		for name, result := range settle(t, block(steps)+players) {
			assert.Equal(t, proofs.Proved, result.Verdict, "%s of %s", name, steps)
		}
		for _, broken := range []string{steps + " . E -> F: late", steps + " + B -> A: rival"} {
			result := settle(t, block("role E, F; "+broken))["X_realisable"]
			assert.Equal(t, proofs.Refuted, result.Verdict, broken)
		}
	}
}

func TestErrors(t *testing.T) {
	doubling := "part P0 = A -> B: m;"
	for i := range 40 {
		doubling += fmt.Sprintf("part P%d = P%d . P%[2]d;", i+1, i)
	}
	for text, want := range map[string]string{
		"choreography X { role Buyer, B;\n  Byuer -> B: m }": "2:3: Byuer is not a role; did you mean Buyer?",
		"choreography X { roles A, B; A -> B: m }":           "1:18: roles is not a keyword; did you mean role?",
		"choreography X { A -> B: m }":                       "1:14: this block has no roles",
		"choreography X { role A, if }":                      "1:26: expected a name, but 'if' is a reserved word",
		"choreography X { role ends; skip }":                 "ends cannot name a role",
		"conformance Y { role A = P }":                       "does not name its choreography",
		"conformance Y { of X; role A }":                     "no role has a process",
		"conformance Y { of X; of Z }":                       "already named",
		"conformance Y { of X; skip }":                       "holds only of, role and refute",
		block(""):                                            "has no steps",
		block("of Y; skip"):                                  "of belongs in a conformance block",
		block("role A; skip"):                                "the role A is already declared at f.aptc:1:23",
		block("A -> A: m"):                                   "needs two roles",
		block("A -> B"):                                      "expected ':', found the end of the block",
		block("A <-> B: m"):                                  "expected ','",
		block("A -> B: m ."):                                 "expected a step",
		block("A -> B: m(1)"):                                "carries no data",
		block("A -> B: m & A -> B: n"):                       "parallel is written ||",
		block("A -> B: m\nA -> B: n"):                        "2:1: expected '.', '+', '||' or ';' before 'A'",
		block("A -> B: m; A -> B: n"):                        "joined by '.'",
		block("if A { A -> B: m; A -> B: n }"):               "joined by '.'",
		block("if A: n > 0 { skip }"):                        "a condition as one name or in quotes",
		block("if A: \"n\n{ skip }"):                         "quote is not closed",
		block("if A {} else if B {}"):                        "A makes this decision",
		block("whlie A { skip }"):                            "did you mean while?",
		block("skip; prove together"):                        "made without asking",
		block("loop { skip }"):                               "no step to repeat",
		block("A"):                                           "A is a role, and no step",
		block("part Pay = skip; Pya"):                        "did you mean Pay?",
		block("part P = skip; skip"):                         "the part P is never used",
		block("part P = Q; part Q = P; P"):                   "the part P uses itself",
		block("part A = skip; skip"):                         "A is already declared",
		block("skip; refute realizable"):                     "did you mean realisable?",
		block("skip; refute together"):                       "no role has a process",
		block("skip; refute A"):                              "A has no process",
		block("role E = Absent; skip"):                       "1:14: ",

		block("role E = P with (a as recv_m); E -> A: m"):              "recv_m is not a send or a receive of E",
		block("role E = P with (a as send_m, a as send_m); E -> A: m"): "a is renamed twice",
		block("role E = P with (a as b, b as a); skip"):                "b is itself renamed",

		block(doubling + "P40"):                                     "more steps than the limit",
		block(strings.Repeat("(", 5000)):                            "nested more deeply than the limit",
		block("A -> B: " + strings.Repeat("m", 201)):                "longer than the limit",
		block(strings.Repeat("if B {A -> B: m} . ", 6000) + "skip"): "first steps to compare",
	} {
		_, err := load(text, "interleaving")
		assert.ErrorContains(t, err, want, "%.200s", text)
	}
}

func FuzzBlock(f *testing.F) {
	f.Add(`role A = X_A with (a as send_m), B; part P = A <-> B: m, n; while A: "c" { P } . (A <- B: o + skip || silent B); refute A`)
	f.Add(`role A, B, C; loop { if A: c { A -> B: m } else if A { C: x := 1 } else { while B { B -> C: m } } }`)
	f.Fuzz(func(t *testing.T, text string) {
		_, err := load("act a; choreography X {"+text+"\n}", "interleaving")
		if err != nil {
			require.Regexp(t, `^f\.aptc:\d+:\d+: `, err.Error())
			require.NotContains(t, err.Error(), "unguarded recursion: X_loop")
		}
	})
}
