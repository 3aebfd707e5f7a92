package webpi_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
	"github.com/aptc-prover/aptc/proofs"
)

func load(text string, options grammar.Options) (*grammar.Spec, error) {
	options.Notations = services.Notations()
	return grammar.Load("f.aptc", []byte(text), options)
}

func check(t *testing.T, text string, options grammar.Options) {
	t.Helper()
	spec, err := load(text, options)
	require.NoError(t, err)
	modeltest.CheckClaims(t, spec)
}

func TestStructuralLawsHoldStronglyInEveryTheory(t *testing.T) {
	for _, theory := range []string{"lockstep", "async", "interleaving"} {
		check(t, `webpi W { names 3;
			prove unused:   (new u) 0 == 0;
			prove swapped:  (new u) (new v) a<u, v> == (new v, u) a<u, v>;
			prove scope:    a() | (new u) b<u> == (new u) (a() | b<u>);
			prove in_unit:  <| (new z) a() . b<z> ; c<> |>x == (new z) <| a() . b<z> ; c<> |>x;
			prove finished: <| 0 ; c<> |>x == 0;
			prove nested:   <| <| a() ; b<> |>y | c() ; d<> |>x == <| a() ; b<> |>y | <| c() ; d<> |>x;
			prove floating: ⟨| a⟨b⟩ | c() ; d⟨⟩ |⟩x == a<b> | <|c();d<>|>x;
			prove nameless: <| a() ; b<> |> == (new z) <| a() ; b<> |>z;
			prove no_ways:  0 + 0 == 0;
			refute strong:  (new u) (u<> | u()) == 0;
		}`, grammar.Options{Theory: theory})
	}
}

func TestDefinitions(t *testing.T) {
	check(t, `webpi W { names 3;
		proc Send = x<>;
		proc Hide(P) = (new x) P;
		proc Pass(x) = Send;
		proc Fresh(y) = (new x) y<x>;
		proc Apply(F, u) = F(u);
		proc Pair(u, v) = a<u, v>;
		proc Shadow(Send) = Send | Other;
		proc Other = Send;
		proc Either(P, Q) = P + Q;

		prove use_is_captured:      (new x) Send = 0;
		prove input_captures:       a(x) . Send = a(u) . u<>;
		prove hole_is_captured:     Hide(x<>) = 0;
		prove nearest_written:      a(x) . Hide(x<>) = a(u) . u<>;
		prove parameter_binds_less: Pass(a) = x<>;
		prove name_is_not_captured: Fresh(x) = (new u) x<u>;
		prove partial:              Apply(Pair(b), c) = a<b, c>;
		prove passed_on:            Apply(Apply(Pair(b)), c) = a<b, c>;
		prove own_parameters:       Shadow(a<>) = a<> | x<>;
		prove choices_join:         Either(a() + b(), c() . x<>) == a() + b() + c() . x<>;
	}`, grammar.Options{})
}

func TestWhatTheOutsideCanDo(t *testing.T) {
	check(t, `webpi W { names 4;
		// It sends the names of both sides, new ones, and a new one twice.
		refute either_side: a(u) . (new t) (t<> | t()) | (new w) w() . b<> = a(u) . b<>;
		refute new_name:    a(u) . u<> refines a(u) . a<>;
		refute twice:       a(u, v) . (u<> | v() . b<>) = a(u, v) . (v<> | u() . b<>);
		refute told:        (new r) (a<r> | r() . b<>) = (new r) a<r>;
		prove  forgotten:   (new r) a<r> | (new s, w) w() . s<> = (new r) a<r>;
		// Inputs are seen, unlike in asynchronous bisimilarity.
		refute echo:        a() . a<> = 0;
	}
	webpi One { inputs 1; prove bounded: !a() . b<> = a() . b<>; }
	webpi Two { inputs 2; refute bounded: !a() . b<> = a() . b<>; prove same: !a() . b<> = a() . b<> | a() . b<>; }`, grammar.Options{})
}

// Random terms seldom start several things in one step.
func TestWhatOneStepStarts(t *testing.T) {
	check(t, `webpi W { names 4;
		proc Tell(x) = (new u) x<u>;
		proc Twice = (new w) (timer^1(w(), Tell(a)) | timer^1(w(), Tell(a)));
		prove two_timeouts: Twice = Tell(a) | Tell(a);
		prove timeout_and_input: (new w, g) (g<> | g() . Tell(a) | <| w() ; Tell(a) |>^1) = Tell(a) | Tell(a);
		prove inner_unit_is_young: (new w, g) (g<> | <| g() . <| w() ; late<> |>^1 ; 0 |>) = 0;
		prove last_moment: (new g) (g<> | <| g() . a<> ; late<> |>^1) = a<>;
		prove too_late: (new g) (g<> | <| g() . b() . a<> ; late<> |>^1) = late<>;
	}`, grammar.Options{})
}

func TestBlockStandsAmongOtherDeclarations(t *testing.T) {
	check(t, `
		const Pool = 0;
		sort Nat = {ts, o};
		fun len(n: Int): Int = n;
		act webpi;
		webpi W { names Pool; proc P = (new r) order<r, new1, names>; }
		webpi V { proc P = ts<names>; }
		prove w: W_P = tau . W_out(order_, [new1_2, new1, names]) . delta;
		prove v: V_P & webpi refines tau . V_out(ts, [names]) . delta & webpi;`,
		grammar.Options{Defines: map[string]int64{"Pool": 1}})
}

func TestNamesReturnToThePool(t *testing.T) {
	check(t, `webpi W { names 2; prove loop: (new t) (t<> | !t() . a() . (new z) (z<> | z() . t<>)) = !a(); }`, grammar.Options{})
}

// Good and Bad differ only after a third name or copy. Each claim is false, but would hold if
// running out were a deadlock, a silent loop or a step of its own.
func TestRunningOutGivesNoVerdict(t *testing.T) {
	for bound, step := range map[string]string{"names": "(new u, v, w) (u<v, w> | u(x, y) . P)", "copies": "(u<> | u<> | u<> | u() . P)"} {
		const model = `sort D; webpi W { %s %d; %s
			proc Late(P) = a() . a() . %s;
			proc Good = Late(good<>);
			proc Bad = Late(bad<>);
			prove weak: Good = Bad; prove strong: Good == Bad; prove traces: Bad refines Good; }
			prove outside: W_Good = W_Bad;
			prove hidden: hide({W_in}, W_Good) = hide({W_in}, W_Bad);
			prove composed: hide({W_in}, block({}, W_Good & W_Good)) = hide({W_in}, block({}, W_Good & W_Bad));
			prove absent: W_Bad never {W_out(bad, _)};
			prove general: forall d: D, n: Nat . {n >= 0 and d == d} . W_Good = W_Bad;
			prove contexts: forall x . W_Good + x = W_Bad + x;`
		for _, size := range []int{2, 3} {
			spec, err := load(fmt.Sprintf(model, bound, size, map[string]string{"copies": "names 1;"}[bound], step), grammar.Options{Theory: "interleaving"})
			require.NoError(t, err)
			for _, claim := range spec.Claims() {
				if claim.Name == "general" && bound == "copies" {
					continue // it is slow, and the same check serves both bounds
				}
				result, err := proofs.Prove(t.Context(), spec, claim, proofs.Options{})
				switch {
				case size == 3:
					require.NoError(t, err)
					assert.Equal(t, proofs.Refuted, result.Verdict, claim.Name)
				case err == nil:
					assert.Equal(t, proofs.Unknown, result.Verdict, claim.Name)
					assert.Contains(t, result.Reason, "W'has_run_out_of_"+bound, claim.Name)
				default:
					assert.ErrorContains(t, err, "f.aptc:1:15: the value 3 is outside the sort 0..2, which W'has_run_out_of_"+bound, claim.Name)
				}
			}
		}
	}
}

func TestEndlessGrowthIsReported(t *testing.T) {
	for _, server := range []string{"!a() . b<>", "<| !a() . b() ; 0 |>x"} {
		spec, err := load("webpi W { prove p: "+server+" = "+server+" | !a() }", grammar.Options{})
		require.NoError(t, err)
		_, err = modeltest.HoldsByRules(t, spec, spec.Claims()[0])
		assert.ErrorContains(t, err, "the value 11 is outside the sort 0..10, which W'has_run_out_of_copies", server)
	}
}

// The error must stand at the @.
func TestErrors(t *testing.T) {
	doubling := "proc D(P) = P | P; proc P = " + strings.Repeat("D(", 40) + "a<>" + strings.Repeat(")", 40)
	for text, want := range map[string]string{
		"proc P = (@x) x()":                             "x is followed by ')'; write x<> to send",
		"proc P = é<> |\n  // ü\n  é<a @":               "expected '>', found the end of the block",
		"proc P = x(@A)":                                "a message holds only names",
		"proc P = x<@1>":                                "a message holds only names",
		"proc @p = 0":                                   "expected a name that starts with a capital, found 'p'",
		"proc P = !@Q":                                  "expected a name that starts with a small letter",
		"proc P = <| x() @|>y":                          "expected ';' and the handler",
		"proc P = x() @& y()":                           "found the character '&'",
		"proc P = x<> |@| y<>":                          "expected a process",
		"@prov a: 0 = 0":                                "names, inputs, copies, proc, prove or refute",
		"prove @0 = 0":                                  "expected a name",
		"prove a: 0@":                                   "expected 'refines', '==' or '='",
		"proc P = @timer(x(), 0)":                       "a timer needs its time",
		"proc P = x<> @. y<>":                           "only an input may stand before '.'",
		"proc P = @1":                                   "the only number that is a process is 0",
		"proc P = x() + @y<>":                           "each side of '+' must start with a plain input",
		"proc P = x() + @!y()":                          "each side of '+'",
		"proc P = x() + @(y() | z())":                   "each side of '+'",
		"proc P = x() + @timer^1(y(), 0)":               "each side of '+'",
		"proc P = x() + @<| y() ; 0 |>":                 "each side of '+'",
		"names 1; proc P = @(new x) x() + y()":          "each side of '+'",
		"proc P = timer^1(@x<>, 0)":                     "the first operand of a timer",
		"proc P = <| a() . @timer^1(x(), 0) ; 0 |>":     "no rule covers a timer in the body of a workunit",
		"proc P = <| x() ; 0 |>s^@0":                    "this number must be from 1 to 10000",
		"names @99999999999999999999":                   "this number must be from 0 to 10000",
		"names @-1":                                     "expected a number or a constant",
		"names @N":                                      "N is not a constant with a value",
		"names 1; @names 2":                             "names is declared twice",
		"proc P = (new @x) 0":                           "x may need a name from the pool",
		"proc P = a(@x)":                                "x may need a name from the pool",
		"names 1; proc P = a(x, @x)":                    "x is declared twice",
		"proc P = 0; proc @P = 0":                       "P is declared twice",
		"proc P(a, @a) = 0":                             "a is declared twice",
		"prove a: 0 = 0; refute @a: 0 = 0":              "a is declared twice",
		"proc Server = 0; proc P = @Sever":              "Sever is not a process of this block; did you mean Server?",
		"proc Q(a) = 0; proc P = @Q":                    "Q takes 1 argument, and is given 0",
		"proc Q(a) = 0; proc P = Q(@0)":                 "Q takes a name for a, and this is a process",
		"proc Q(A) = 0; proc P = Q(@a)":                 "Q takes a process for A, and this is a name",
		"proc Q(A) = @A(x); proc P = Q(0)":              "A stands for a process that takes no arguments",
		"proc P = @P":                                   "a process may not use itself",
		"proc P = @" + strings.Repeat("x", 201) + "<>":  "longer than the limit of 200 characters",
		"proc P = " + strings.Repeat("(", 1000) + "@(0": "nested more deeply than the limit of 1000",
		"proc O(F) = F(F); proc P = O(O)":               "a process may not use itself",
		doubling:                                        "larger than the limit",
	} {
		text = "webpi W {" + text + "}"
		_, err := load(strings.Replace(text, "@", "", 1), grammar.Options{})
		var placed *source.Error
		require.ErrorAs(t, err, &placed, text)
		assert.ErrorContains(t, err, want, text)
		if before, _, marked := strings.Cut(text, "@"); marked {
			lines := strings.Split(before, "\n")
			assert.ErrorContains(t, err, fmt.Sprintf("f.aptc:%d:%d: ", len(lines), len([]rune(lines[len(lines)-1]))+1), text)
		}
	}
}

// Whatever is cut from a block, it loads, or fails with an error about the user's own text.
func TestDamagedBlocks(t *testing.T) {
	words := strings.Fields(`names 2 ; proc Q ( A , y ) = ( new r ) ( A ( r ) | ! r ( u ) . y < u > ) ; proc S ( r ) = r < r > ;
		prove c : <| a ( ) + b ( ) . 0 ; Q ( S , c ) |> x ^ 2 refines timer ^ 1 ( a ( ) , 0 )`)
	for i := range words {
		for _, rest := range [][]string{nil, words[i+1:]} {
			text := "webpi W { " + strings.Join(words[:i], " ") + " " + strings.Join(rest, " ") + " }"
			if _, err := load(text, grammar.Options{}); err != nil {
				assert.NotContains(t, err.Error(), "f.aptc:1:7:", text)
				assert.NotContains(t, err.Error(), "expected ,", text)
			}
		}
	}
}
