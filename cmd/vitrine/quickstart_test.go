package main

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestQuickStart(t *testing.T) {
	manual, err := os.ReadFile("../../docs/quick-start.md")
	if err != nil {
		t.Fatal(err)
	}
	dir, cache := t.TempDir(), t.TempDir()
	var ran []string
	for _, block := range regexp.MustCompile("(?s)```sh\r?\n(.*?)```").FindAllSubmatch(manual, -1) {
		for line := range strings.Lines(string(block[1])) {
			words := strings.Fields(line)
			if len(words) < 2 || words[0] != "vitrine" {
				continue
			}
			// TestMain has put the program on the path.
			command := exec.CommandContext(t.Context(), words[0], words[1:]...)
			command.Dir, command.Env = dir, append(os.Environ(), "VITRINE_CACHE="+cache)
			if ran = append(ran, words[1]); words[1] == "serve" {
				fetchPreview(t, command)
			} else if printed, err := command.CombinedOutput(); err != nil {
				t.Fatalf("%s: %v\n%s", line, err, printed)
			}
		}
	}
	if !slices.Contains(ran, "serve") {
		t.Errorf("the page has only the commands %q", ran)
	}
	for _, name := range []string{"public/index.html", "public/about.html", "public/sitemap.xml"} {
		if _, err := os.Stat(filepath.Join(dir, name)); err != nil {
			t.Error(err)
		}
	}
}

// fetchPreview starts a preview, reads its home page at the address that it prints, and stops it as Ctrl+C does.
func fetchPreview(t *testing.T, command *exec.Cmd) {
	printed, err := command.StdoutPipe()
	if err := errors.Join(err, command.Start()); err != nil {
		t.Fatal(err)
	}
	address, loopback := "", regexp.MustCompile(`http://(127\.0\.0\.1|localhost):\d+/`)
	for lines := bufio.NewScanner(printed); address == "" && lines.Scan(); {
		address = loopback.FindString(lines.Text())
	}
	response, err := http.Get(address)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if page, _ := io.ReadAll(response.Body); response.StatusCode != http.StatusOK || !bytes.Contains(page, []byte("Our Digital Collections")) {
		t.Errorf("the home page is %s: %s", response.Status, page)
	}
	if _, err := os.Stat(filepath.Join(command.Dir, "public")); err == nil {
		t.Error("the preview wrote into public")
	}
	if command.Process.Signal(os.Interrupt) != nil { // Windows has no such signal
		_ = errors.Join(command.Process.Kill(), command.Wait())
	} else if err := command.Wait(); err != nil {
		t.Errorf("the preview ended with %v", err)
	}
}
