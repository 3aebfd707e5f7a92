package transcript_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/proofs/transcript"
)

func TestQuestionsAreWrittenInEveryWay(t *testing.T) {
	for _, file := range []string{"../../testdata/cases/questions/small.aptc", "../testdata/questions.aptc"} {
		model, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, o := range []transcript.Options{
			{Detail: transcript.Outline}, {Detail: transcript.Steps, Format: transcript.HTML}, {Detail: transcript.Full, Format: transcript.LaTeX},
		} {
			text := write(t, "m", string(model), o)
			assert.GreaterOrEqual(t, strings.Count(text, "So "), 8, "%s %v", file, o)
			assert.NotContains(t, text, "By ,")
		}
	}
}

func TestATranscriptSaysWhatTheKernelInspected(t *testing.T) {
	model := strings.Replace(example(t, "philosophers"), "const N = 3", "const N = 8", 1)
	text := strings.Join(strings.Fields(write(t, "m", model, transcript.Options{Detail: transcript.Outline})), " ")
	inOrder(t, text, "Table is free of deadlock", "neither take a step nor terminate",
		"can come to a visible step", "What is hidden makes no difference", "So Mended is free of deadlock.",
		"Take the components from left to right", "no silent loop was left by CFAR", "So Mended is free of divergence.",
		"Pair each state", "refines OneAtATime.")
}
