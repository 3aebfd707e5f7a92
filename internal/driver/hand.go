package driver

import (
	"context"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/hand"
)

// ByHand hands work the Desk for a proof by hand of a task's claim. The task must be of the Source.
func ByHand[T any](ctx context.Context, r *Runner, s Source, task Task, proof hand.Proof, work func(*hand.Desk) (T, error)) (T, error) {
	return metered(ctx, r, task.Claim.Name, func(meter *limit.Meter) (none T, err error) {
		within := Runner{Waits: true} // this job has its limits already
		desk, err := hand.NewDesk(task.Spec, task.Claim, proof, func(more string) (*grammar.Spec, error) { return within.LoadSource(ctx, s, more) }, meter)
		if err != nil {
			return none, err
		}
		return work(desk)
	})
}
