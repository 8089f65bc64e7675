package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"vitrine": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("VITRINE_CACHE", filepath.Join(env.WorkDir, ".cache"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "picture": picture, "listing": listing},
	})
}

// exits runs a program, and asserts its exit status: "exits 2 vitrine frobnicate".
func exits(script *testscript.TestScript, _ bool, args []string) {
	status := 0
	var exit *exec.ExitError
	if err := script.Exec(args[1], args[2:]...); errors.As(err, &exit) {
		status = exit.ExitCode()
	} else {
		script.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		script.Fatalf("the exit status is %d", status)
	}
}

// picture writes a small PNG file.
func picture(script *testscript.TestScript, _ bool, args []string) {
	var data bytes.Buffer
	name := script.MkAbs(args[0])
	script.Check(png.Encode(&data, image.NewGray(image.Rect(0, 0, 40, 30))))
	script.Check(errors.Join(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, data.Bytes(), 0o644)))
}

// listing writes the name, time and checksum of each file in a folder to a file: "listing public before".
func listing(script *testscript.TestScript, _ bool, args []string) {
	var list []byte
	script.Check(filepath.Walk(script.MkAbs(args[0]), func(name string, info fs.FileInfo, err error) error {
		if err == nil && !info.IsDir() {
			list = fmt.Appendf(list, "%s %v %x\n", name, info.ModTime(), sha256.Sum256([]byte(script.ReadFile(name))))
		}
		return err
	}))
	script.Check(os.WriteFile(script.MkAbs(args[1]), list, 0o644))
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for _, command := range newRoot().Commands() {
		var help strings.Builder
		root := newRoot()
		root.SetOut(&help)
		root.SetArgs([]string{command.Name(), "--help"})
		if err := root.Execute(); err != nil || !strings.Contains(help.String(), "Examples:\n  vitrine "+command.Name()) {
			t.Errorf("the help for %s is %q (%v)", command.Name(), help.String(), err)
		}
	}
}
