package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	fencedBlock = regexp.MustCompile("(?s)```.*?```")
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)
	localLink   = regexp.MustCompile(`\]\(([^):#\s]*)(?:#([^)\s]+))?\)`)
	sourcePath  = regexp.MustCompile("[` ](?:\\./)?((?:axioms|cmd|docs|grammar|internal|normalform|proofs|rewrite|sos)/[\\w/.]+)[` ]")
)

func prose(t *testing.T, page string) string {
	t.Helper()
	return fencedBlock.ReplaceAllString(contentsOf(t, page), "")
}

// anchors gives those that GitHub makes of a page's headings.
func anchors(t *testing.T, page string) (found []string) {
	t.Helper()
	for _, h := range heading.FindAllStringSubmatch(prose(t, page), -1) {
		found = append(found, strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(h[1]), ""), " ", "-"))
	}
	return found
}

func TestDocsPointAtWhatExists(t *testing.T) {
	root, pages := manual(t)
	linked := map[string]bool{}
	for _, page := range pages {
		for _, link := range localLink.FindAllStringSubmatch(prose(t, page), -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
				linked[target] = linked[target] || filepath.Base(page) == "README.md"
			}
			if _, err := os.Stat(target); assert.NoError(t, err, page) && link[2] != "" {
				assert.Contains(t, anchors(t, target), link[2], "%s links to %s", page, link[0])
			}
		}
		for _, path := range sourcePath.FindAllStringSubmatch(prose(t, page), -1) {
			_, err := os.Stat(filepath.Join(root, path[1]))
			assert.NoError(t, err, page)
		}
	}
	require.NotEmpty(t, linked)
	for _, page := range pages {
		assert.True(t, linked[page] || filepath.Dir(page) == root, "the README does not list %s", page)
	}
}
