// Package xmltest checks exported XML against the official schemas, for tests.
package xmltest

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator/internal/fixture"
)

func schemaFor(name string, data []byte) string {
	switch base := path.Base(name); {
	case base == "mods.xml":
		return "mods-3-8.xsd"
	case base == "oai.xml":
		return "driver-static-repository.xsd"
	case base == "ead.xml":
		return "ead2002.xsd"
	case strings.Contains(string(data[:min(len(data), 100)]), "<sitemapindex"):
		return "siteindex.xsd"
	}
	return "sitemap.xsd"
}

// Validate checks every XML file against its official schema. It is a test of
// its own, so that skipping it leaves the caller's other checks to run.
func Validate(t *testing.T, files map[string][]byte) {
	t.Run("schemas", func(t *testing.T) {
		schemas := fixture.Shared(t, "schemas")
		if _, err := exec.LookPath("xmllint"); err != nil && os.Getenv("CI") == "" {
			t.Skip("skipped: xmllint is not installed")
		}
		folder, bySchema := t.TempDir(), map[string][]string{}
		for name, data := range files {
			if path.Ext(name) != ".xml" {
				continue
			}
			file := filepath.Join(folder, strings.ReplaceAll(name, "/", "_"))
			if err := os.WriteFile(file, data, 0o600); err != nil {
				t.Fatal(err)
			}
			schema := schemaFor(name, data)
			bySchema[schema] = append(bySchema[schema], file)
		}
		if len(bySchema) == 0 {
			t.Fatal("there is no XML file to validate")
		}
		for schema, names := range bySchema {
			arguments := append([]string{"--nonet", "--noout", "--stream", "--schema", filepath.Join(schemas, schema)}, names...)
			xmllint := exec.CommandContext(t.Context(), "xmllint", arguments...)
			xmllint.Env = append(os.Environ(), "XML_CATALOG_FILES="+filepath.Join(schemas, "catalog.xml"))
			if said, err := xmllint.CombinedOutput(); err != nil {
				t.Errorf("%s: %v\n%.3000s", schema, err, said)
			}
		}
	})
}
