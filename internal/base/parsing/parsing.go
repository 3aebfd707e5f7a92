// Package parsing sets up an ANTLR parser as every reader here wants it: it predicts by SLL, which
// is fast, and never recovers, since a reader explains the first error in its own words.
package parsing

import "github.com/antlr4-go/antlr/v4"

// Prepare has p call stop at its first error, with what was Expected. Stop must not return.
func Prepare(p antlr.Parser, stop func(expected []int)) {
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	p.SetErrorHandler(&firstError{antlr.NewDefaultErrorStrategy(), stop})
}

type firstError struct {
	*antlr.DefaultErrorStrategy
	stop func(expected []int)
}

func (*firstError) Sync(antlr.Parser) {}

func (f *firstError) RecoverInline(p antlr.Parser) antlr.Token {
	f.ReportError(p, nil)
	return nil
}

func (f *firstError) ReportError(p antlr.Parser, _ antlr.RecognitionException) { f.stop(Expected(p)) }

// Expected gives the kinds of token that p could take next, in ascending order.
func Expected(p antlr.Parser) (kinds []int) {
	for _, interval := range p.GetExpectedTokens().GetIntervals() {
		for kind := interval.Start; kind < interval.Stop; kind++ {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}
