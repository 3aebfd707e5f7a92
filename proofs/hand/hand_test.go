package hand_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/examples"
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/hand"
	"github.com/aptc-prover/aptc/rewrite/term"
)

var models = flag.Int("models", 2, "the number of random models in each theory")

// person works on one claim of a model.
type person struct {
	t           *testing.T
	text, claim string
	hand.Proof
}

func (p *person) load(more string) (*grammar.Spec, error) {
	return grammar.Load("m", []byte(p.text+"\n"+more), grammar.Options{})
}

func (p *person) desk() *hand.Desk {
	spec, err := p.load("")
	require.NoError(p.t, err)
	desk, err := hand.NewDesk(spec, modeltest.Claim(p.t, spec, p.claim), p.Proof, p.load, limit.NewMeter(p.t.Context(), 0, nil))
	require.NoError(p.t, err)
	return desk
}

func (p *person) view() hand.View {
	view, err := p.desk().View()
	require.NoError(p.t, err)
	return view
}

// subterms lists the texts of a Piece and those within it, by their numbers less one.
func subterms(piece *hand.Piece) []string {
	list := []string{""}
	for _, part := range piece.Parts {
		text := part.Text
		if part.Subterm > 0 {
			within := subterms(part)
			text, list = within[0], append(list, within...)
		}
		list[0] += text
	}
	return list
}

func (p *person) offers(side int, subterm string) []hand.Offer {
	at := slices.Index(subterms(p.view().Ends[side]), subterm)
	require.GreaterOrEqual(p.t, at, 0, "there is no %s", subterm)
	offers, err := p.desk().Offers(side, at+1)
	require.NoError(p.t, err)
	return offers
}

func (p *person) take(side int, subterm, law string) {
	offers := p.offers(side, subterm)
	i := slices.IndexFunc(offers, func(o hand.Offer) bool { return o.Cites[0] == law })
	require.GreaterOrEqual(p.t, i, 0, "%s is not offered at %s", law, subterm)
	p.Steps[side] = append(p.Steps[side], offers[i].Step)
}

// handIn has the prover check the text, and gives the number of steps in it.
func (p *person) handIn() int {
	text := p.view().Text
	spec, err := p.load(text)
	require.NoError(p.t, err, text)
	claims := spec.Claims()
	for _, claim := range claims[len(claims)-strings.Count(text, "derive "):] {
		result := modeltest.Settle(p.t, spec, claim, false)
		assert.Equal(p.t, proofs.Proved, result.Verdict, "%s\n%s\n%s\n%v", p.text, text, result.Reason, result.Faults)
	}
	return len(p.Steps[0]) + len(p.Steps[1])
}

func TestAProofFromBothSides(t *testing.T) {
	p := &person{t: t, text: "act a, b, c; prove p: (b + a) . tau . c + delta . a = (a + b) . c;", claim: "p"}
	p.take(0, "delta . a", "A7")
	p.take(0, "(b + a) . tau . c + delta", "A6")
	p.take(0, "(b + a) . tau . c", "A4")
	p.take(0, "b . tau . c", "B1")
	p.take(0, "a . tau . c", "B1")
	assert.False(t, p.view().Finished)
	p.take(1, "(a + b) . c", "A4")
	assert.True(t, p.view().Finished)
	assert.Equal(t, `derive p_by_hand:
          (b + a) . tau . c + delta . a
  == [A7] (b + a) . tau . c + delta
  == [A6] (b + a) . tau . c
  == [A4] b . tau . c + a . tau . c
  =  [B1] b . c + a . tau . c
  =  [B1] b . c + a . c
  == [A1] a . c + b . c
  == [A4] (a + b) . c;
`, p.view().Text)
	p.handIn()
}

func TestWhatIsOffered(t *testing.T) {
	const model = `act a, b, c, d, s, r, m; comm s | r -> m; sort D; act in(D); proc P = b . P + a;
		prove swap: forall x, y . x . (y + y) == x . y; prove p: `
	for _, test := range []struct{ claim, subterm, offered, withheld string }{
		{"d + (c + a + b) . d + a == d", "(c + a + b) . d", "A4: d + c . d + a . d + b . d + a", ""},
		{"c + a + b + a == a", "c + a + b + a", "A3: c + a + b", ""},
		{"P . c == a", "P", "RDP: (b . P + a) . c", ""},
		{"a + b . P + c == P", "a + b . P + c", "RDP: P + c", ""},
		{"(a . b) . c == a", "(a . b) . c", "A5: a . b . c", ""},
		{"(a . b + c) . d == a", "(a . b + c) . d", "A4: a . b . d + c . d", ""},
		{"s . a | r . b == a", "s . a | r . b", "C14: m . (a & b)", ""},
		{"(a || b) . tau = a", "(a || b) . tau", "B1: a || b", ""},
		{"new(a) . b == a", "new(a) . b", "PC1: a & b", ""},
		{"a . c + b . c == a", "a . c + b . c", "A4: (a + b) . c", ""},
		{"a . (b + b) == a", "a . (b + b)", "swap: a . b", ""},
		{"forall x: Plain . x . tau = x", "x . tau", "B4: x", ""},
		{"forall n: Nat, e: D where n > 1 . in(e) . eps == a", "in(e) . eps", "A9: in(e)", ""},
		{"sum e: D . in(e) . eps == a", "in(e) . eps", "A9: sum e: D . in(e)", ""},
		{"forall l: List(D) . {l != []} . in(head(l)) == a", "{l != []}", "", "P9@22"},
		{"a . tau == a", "a . tau", "", "B1"},
		{"a . tau . b || c . d = a", "a . tau . b", "", "B1"},
		{"forall x . x . tau = x", "x . tau", "", "B4"},
	} {
		p := &person{t: t, text: model + test.claim + ";", claim: "p", Proof: hand.Proof{Lemmas: []string{"swap"}}}
		var listed []string
		for _, o := range p.offers(0, test.subterm) {
			assert.NotEqual(t, test.withheld, o.Cites[0], test.claim)
			if listed = append(listed, strings.Join(o.Cites, ", ")+": "+o.Term); listed[len(listed)-1] == test.offered {
				p.Steps[0] = []hand.Step{o.Step}
			}
		}
		if test.offered != "" && assert.Contains(t, listed, test.offered, test.claim) {
			p.handIn()
		}
	}
}

func TestNoLawReachesBeneathTheta(t *testing.T) {
	p := &person{t: t, text: "act a, b; prove p: theta(a + a) . b == a . b;", claim: "p"}
	assert.Equal(t, []string{"theta(a + a) . b", "theta(a + a)", "b"}, subterms(p.view().Ends[0]))
}

func TestALemmaMustBeKnownToHold(t *testing.T) {
	p := &person{t: t, text: "act a, b; prove wrong: a == b; prove p: a . a == b;", claim: "p"}
	for _, o := range p.offers(0, "a") {
		assert.NotEqual(t, "wrong", o.Cites[0])
	}
}

// click takes some offers at random, more often forwards than not.
func (p *person) click(random *rand.Rand, times int) {
	for range times {
		side := random.IntN(2)
		offers, err := p.desk().Offers(side, 1+random.IntN(len(subterms(p.view().Ends[side]))))
		require.NoError(p.t, err)
		if forward := slices.DeleteFunc(slices.Clone(offers), func(o hand.Offer) bool { return o.Backward }); len(forward) > 0 && random.IntN(4) > 0 {
			offers = forward
		}
		if len(offers) > 0 {
			p.Steps[side] = append(p.Steps[side], offers[random.IntN(len(offers))].Step)
		}
	}
}

func TestRandomClicksGiveTextThatIsProved(t *testing.T) {
	const claims, clicks = 3, 6
	random, tried, taken := rand.New(rand.NewPCG(1, 2)), 0, 0
	try := func(text, claim string) {
		p := &person{t: t, text: text, claim: claim}
		spec, err := p.load("")
		if err == nil && limit.Try(func() { spec.NewModel(nil).Equation(modeltest.Claim(t, spec, claim)) }) == nil {
			p.click(random, clicks)
			tried, taken = tried+clicks, taken+p.handIn()
		}
	}
	for theory := range term.NumTheories {
		for seed := range uint64(*models) {
			one := func(in int) bool { return random.IntN(in) == 0 }
			features := randterm.Features{Guards: one(3), Conflicts: one(4), Races: one(4), Shadows: one(4), Creation: one(4), Silent: one(3), Data: one(3), Renaming: one(4)}
			for i := range claims {
				try(randterm.Model(seed, theory, features, claims), fmt.Sprint("c", i))
			}
		}
	}
	for _, e := range examples.All() {
		spec, err := grammar.Load(e.Path, []byte(e.Text), grammar.Options{})
		if err == nil && (*models > 2 || slices.Contains([]string{"abp", "acp", "queues"}, e.Name)) {
			if i := slices.IndexFunc(spec.Claims(), func(c grammar.Claim) bool { return !c.IsQuestion() }); i >= 0 {
				try(e.Text, spec.Claims()[i].Name)
			}
		}
	}
	t.Logf("%d clicks, %d steps", tried, taken)
	assert.Greater(t, taken, tried*9/10)
}
