package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const bpelExamples = "../../examples/services/bpel/"

func TestBPELExamplesHold(t *testing.T) {
	code, stdout, stderr := execute(t, "", "prove", bpelExamples+"check.aptc")
	assert.Equal(t, statusOK, code, stdout)
	assert.Empty(t, stderr)
}

func TestOneProcessImportsTwiceUnderTwoNames(t *testing.T) {
	model := tempFile(t, "both.aptc", `import "A.aptc"; import "B.aptc";
		prove alike: hide(A_messages, A) = hide(B_messages, B);`)
	for _, name := range []string{"A", "B"} {
		code, stdout, stderr := execute(t, "", "import", bpelExamples+"trip.bpel", "--name", name, "-o", filepath.Join(filepath.Dir(model), name+".aptc"))
		require.Equal(t, statusOK, code, stderr)
		assert.Empty(t, stdout)
	}
	code, _, stderr := execute(t, "", "prove", model)
	assert.Equal(t, statusOK, code, stderr)
}

func TestImportWarnsOfItsBound(t *testing.T) {
	code, stdout, stderr := execute(t, `<process name="P" xmlns="http://docs.oasis-open.org/wsbpel/2.0/process/executable">
<forEach counterName="i" parallel="yes"><startCounterValue>1</startCounterValue><finalCounterValue>$n</finalCounterValue>
<scope><empty/></scope></forEach></process>`, "import", "-", "--instances", "3", "--data-faults")
	assert.Equal(t, statusOK, code)
	assert.Contains(t, stdout, "P_failed(subLanguageExecutionFault)")
	assert.Contains(t, stderr, ":2:1: warning: this parallel <forEach> has at most 3 branches")
}

func TestARefusedImportWritesNothing(t *testing.T) {
	input := tempFile(t, "page.xml", "\n<html/>")
	output := filepath.Join(filepath.Dir(input), "out.aptc")
	for want, args := range map[string][]string{
		"page.xml:2:1: cannot import <html>": {input, "-o", output},
		"absent.bpel:1:1: cannot read":       {"absent.bpel", "-o", output},
		"--instances must be at least 1":     {input, "--instances", "0", "-o", output},
	} {
		code, _, stderr := execute(t, "", append([]string{"import"}, args...)...)
		assert.Equal(t, statusBadInput, code)
		assert.Contains(t, stderr, want)
		assert.NoFileExists(t, output)
	}
}

func TestImportSparesItsInput(t *testing.T) {
	text, err := os.ReadFile(bpelExamples + "trip.bpel")
	require.NoError(t, err)
	input := tempFile(t, "trip.bpel", string(text))
	code, _, stderr := execute(t, "", "import", input, "-o", input)
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "also reads or writes it")
}
