package aptc_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/aptc-prover/aptc"
)

func Example() {
	ctx := context.Background()
	model, err := aptc.Load(ctx, "choice.aptc", []byte(`
		act a, b, c;
		prove  silent: a . tau . b = a . b;
		refute early:  a . (b + c) = a . b + a . c;`), aptc.LoadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	for _, claim := range model.Claims() {
		result, err := model.Prove(ctx, claim.Name, aptc.Options{})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(claim.Name, result.Verdict, result.AsStated())
	}
	// Output:
	// silent proved true
	// early refuted true
}

func ExampleError() {
	_, err := aptc.Load(context.Background(), "typo.aptc", []byte("act send;\nproc P = sned . P;"), aptc.LoadOptions{})
	if fault, ok := errors.AsType[*aptc.Error](err); ok {
		fmt.Printf("line %d, column %d: %s\n", fault.Place.Line, fault.Place.Column, fault.Message)
	}
	// Output: line 2, column 10: sned is not declared as an action or a process; did you mean send?
}

func ExampleModel_ProveEquation() {
	ctx := context.Background()
	for _, theory := range []aptc.Theory{aptc.Interleaving, aptc.Lockstep} {
		model, err := aptc.Load(ctx, "", nil, aptc.LoadOptions{Theory: theory})
		if err != nil {
			log.Fatal(err)
		}
		result, err := model.ProveEquation(ctx, "a & b = a . b + b . a", aptc.Options{})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(model.Theory(), result.Verdict)
	}
	// Output:
	// interleaving proved
	// lockstep refuted
}

func ExampleModel_Prove_forAllData() {
	ctx := context.Background()
	model, err := aptc.Load(ctx, "pairs.aptc", []byte(`
		sort D;
		act a(D);
		prove among: forall d: D . a(d) + sum e: D . a(e) == sum e: D . a(e);
		prove alone: forall d: D . a(d) == sum e: D . a(e);`), aptc.LoadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	for _, claim := range model.Claims() {
		result, err := model.Prove(ctx, claim.Name, aptc.Options{})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%s %q %v\n", result.Verdict, result.HoldsFor, result.Instance)
	}
	// Output:
	// proved ["every D" "every d: D"] map[]
	// refuted [] map[D:2 d:d1]
}

func ExampleModel_Normalize() {
	ctx := context.Background()
	model, err := aptc.Load(ctx, "", nil, aptc.LoadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	form, err := model.Normalize(ctx, "(b + a) . tau . c", aptc.NormalizeOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(form.Text)
	// Output: a . c + b . c
}

func ExampleModel_CheckCertificate() {
	ctx := context.Background()
	model, err := aptc.LoadFile(ctx, "examples/scheduler.aptc", aptc.LoadOptions{Constants: map[string]int64{"N": 3}})
	if err != nil {
		log.Fatal(err)
	}
	var results []*aptc.Result
	for _, claim := range model.Claims() {
		result, err := model.Prove(ctx, claim.Name, aptc.Options{KeepProof: true})
		if err != nil {
			log.Fatal(err)
		}
		results = append(results, result)
	}
	var certificate bytes.Buffer
	if err := model.WriteCertificate(ctx, &certificate, results...); err != nil {
		log.Fatal(err)
	}
	whole := certificate.Bytes()
	fmt.Println(model.CheckCertificate(ctx, bytes.NewReader(whole)))
	fmt.Println(errors.Is(model.CheckCertificate(ctx, bytes.NewReader(whole[:len(whole)/2])), aptc.ErrRejected))
	// Output:
	// <nil>
	// true
}
