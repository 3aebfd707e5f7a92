package main

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	serviceExamples = "../../examples/services"
	orderSystem     = serviceExamples + "/choreography/order.aptc"
)

func serviceFiles(t *testing.T, extension string) (paths []string) {
	t.Helper()
	require.NoError(t, filepath.WalkDir(serviceExamples, func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == extension {
			paths = append(paths, path)
		}
		return err
	}))
	require.NotEmpty(t, paths)
	return paths
}

func contentsOf(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}

func TestEveryServiceExampleIsProvedOrImported(t *testing.T) {
	var modules, imported []string
	for _, path := range serviceFiles(t, ".aptc") {
		// A module may rest on what its importer declares, and then does not load alone.
		spec := loadQuietly(t.Context(), path)
		if spec == nil || len(spec.Claims()) == 0 {
			modules = append(modules, path)
			continue
		}
		for _, other := range spec.Imports() {
			imported = append(imported, filepath.Clean(other))
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			code, stdout, stderr := execute(t, "", "prove", path)
			assert.Equal(t, statusOK, code, stdout+stderr)
		})
	}
	assert.Subset(t, imported, modules)
}

func TestChoreographyCertificatesReplay(t *testing.T) {
	for _, name := range []string{"choreography/order", "choreography/haggling", "buying_books/check"} {
		model, certificate := filepath.Join(serviceExamples, name+".aptc"), filepath.Join(t.TempDir(), "cert")
		for _, args := range [][]string{{"prove", model, "--cert", certificate}, {"check", model, certificate}, {"equiv", model}} {
			code, stdout, stderr := execute(t, "", args...)
			assert.Equal(t, statusOK, code, stdout+stderr)
		}
	}
}

func TestCertificateFailsOnceTheChoreographyChanges(t *testing.T) {
	certificate := filepath.Join(t.TempDir(), "cert")
	code, _, _ := execute(t, "", "prove", orderSystem, "--cert", certificate)
	require.Equal(t, statusOK, code)
	changed := strings.Replace(contentsOf(t, orderSystem), "Payment || Shipping", "Payment . Shipping", 1)
	code, _, _ = execute(t, "", "check", tempFile(t, "order.aptc", changed), certificate)
	assert.Equal(t, statusWrong, code)
}

func TestImportedChoreographiesAreFresh(t *testing.T) {
	for _, path := range serviceFiles(t, ".cdl") {
		code, stdout, stderr := execute(t, "", "import", path)
		require.Equal(t, statusOK, code, stderr)
		model := strings.TrimSuffix(path, ".cdl") + ".aptc"
		assert.Equal(t, contentsOf(t, model), stdout, "run aptc import %s -o %s", path, model)
	}
}

func TestTheBooksStoreLeavesTheAgentWaiting(t *testing.T) {
	_, stdout, _ := execute(t, "", "prove", serviceExamples+"/buying_books/check.aptc", "--claim", "Printed_together")
	assert.Contains(t, stdout, "UserAgent_BookStore_opRequestListofBooks\n  the left side can deadlock")
}

func TestProject(t *testing.T) {
	const seller = "// The projection of Order onto Seller.\n" +
		"proc Order_Seller = recv_purchaseOrder . (send_creditCheck & send_inventoryCheck);\n"
	code, stdout, _ := execute(t, "", "project", orderSystem, "--role", "Seller")
	assert.Equal(t, statusOK, code)
	assert.Equal(t, seller, stdout)

	_, stdout, _ = execute(t, "", "project", orderSystem)
	assert.Contains(t, stdout, seller)
	code, _, stderr := execute(t, stdout, "prove", "-", "-e", "Order_Credit == recv_creditCheck . send_creditStatement")
	assert.Equal(t, statusOK, code, stderr)

	_, stdout, _ = execute(t, "", "project", serviceExamples+"/buying_books/contract.aptc", "--claims")
	code, stdout, _ = execute(t, stdout, "prove", "-")
	assert.Equal(t, statusOK, code)
	assert.Contains(t, stdout, "BuyingBookWSC_realisable: proved")

	_, stdout, _ = execute(t, "", "project", orderSystem, "--json")
	var decoded struct {
		Choreographies []struct{ Projections []struct{ Text string } }
	}
	require.NoError(t, json.Unmarshal([]byte(stdout), &decoded))
	assert.Equal(t, seller, decoded.Choreographies[0].Projections[1].Text)

	for want, args := range map[string][]string{
		"did you mean Seller?": {orderSystem, "--role", "Seler"},
		"has no choreography":  {abp},
	} {
		code, _, stderr = execute(t, "", append([]string{"project"}, args...)...)
		assert.Equal(t, statusBadInput, code)
		assert.Contains(t, stderr, want)
	}
}

func TestServicesPageShowsModelsThatHold(t *testing.T) {
	_, rest, found := strings.Cut(contentsOf(t, "../../docs/guide/services.md"), "```\n")
	require.True(t, found)
	model, _, _ := strings.Cut(rest, "```")
	code, stdout, stderr := execute(t, model, "prove", "-")
	assert.Equal(t, statusOK, code, stdout+stderr)
}
