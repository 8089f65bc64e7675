// Command dist makes the release archives and their checksums. `make dist` runs it
// from the top of the checkout, once the browser libraries have been fetched, and passes
// on DISTFLAGS: make dist DISTFLAGS='-targets linux/amd64 -version 1.0.0'
package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const allTargets = "windows/amd64,windows/arm64,darwin/amd64,darwin/arm64,linux/amd64,linux/arm64"

type release struct {
	out      string
	version  string
	trimPath bool
}

func main() {
	var r release
	targets := flag.String("targets", allTargets, "systems to build for, with commas between")
	flag.StringVar(&r.out, "out", "dist", "folder for the archives")
	flag.StringVar(&r.version, "version", "", "version to stamp (default: git describe)")
	flag.BoolVar(&r.trimPath, "trimpath", true, "keep this machine's paths out of the program; false reuses the everyday build cache")
	flag.Parse()
	if err := r.make(strings.Split(*targets, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func (r release) make(targets []string) error {
	for _, target := range targets {
		if !slices.Contains(strings.Split(allTargets, ","), target) {
			return fmt.Errorf("%q is not one of %s", target, allTargets)
		}
	}
	if r.version == "" {
		described, _ := run(nil, "git", "describe", "--tags", "--always", "--dirty") // a source archive has no git
		r.version = cmp.Or(described, "dev")
	}
	if strings.ContainsAny(r.version, " \t'\"/\\:") {
		return fmt.Errorf("the version %q cannot be part of a file's name", r.version)
	}
	scratch, err := os.MkdirTemp("", "vitrine-dist")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	shared, err := sharedFiles(scratch)
	if err != nil {
		return err
	}
	if err := r.clear(); err != nil {
		return err
	}
	var checksums bytes.Buffer
	for _, target := range slices.Compact(slices.Sorted(slices.Values(targets))) {
		name, archive, err := r.archive(target, shared, scratch)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		if err := os.WriteFile(filepath.Join(r.out, name), archive, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Printf("%s  %.1f MB\n", filepath.Join(r.out, name), float64(len(archive))/1e6)
	}
	return os.WriteFile(filepath.Join(r.out, "checksums.txt"), checksums.Bytes(), 0o666)
}

// clear removes the last release, which the new checksums would not cover.
func (r release) clear() error {
	old, _ := os.ReadDir(r.out)
	for _, entry := range old {
		name := entry.Name()
		isArchive := strings.HasSuffix(name, ".zip") || strings.HasSuffix(name, ".tar.gz")
		if name == "checksums.txt" || isArchive && strings.HasPrefix(name, "vitrine_") {
			if err := os.Remove(filepath.Join(r.out, name)); err != nil {
				return err
			}
		}
	}
	return os.MkdirAll(r.out, 0o777)
}

// sharedFiles are those that every archive holds.
func sharedFiles(scratch string) (bundle, error) {
	files := bundle{}
	source := os.DirFS(".")
	for _, add := range []func() error{
		func() error { return files.addManual(source) },
		func() error { return files.addBrowserLicences(source) },
		func() error { return files.addPDFiumLicences(scratch) },
	} {
		if err := add(); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func (r release) archive(target string, shared bundle, scratch string) (name string, archive []byte, err error) {
	system, processor, _ := strings.Cut(target, "/")
	// Whatever could differ between two builders is set here.
	env := []string{"GOOS=" + system, "GOARCH=" + processor, "CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0", "GOFLAGS=-buildvcs=false"}
	program, pack, extension := "vitrine", bundle.tarGz, ".tar.gz"
	if system == "windows" {
		program, pack, extension = "vitrine.exe", bundle.zip, ".zip"
	}
	built := filepath.Join(scratch, program)
	if _, err := run(env, "go", "build", fmt.Sprint("-trimpath=", r.trimPath),
		"-ldflags=-s -w -buildid= -X main.version="+r.version, "-o", built, programPackage); err != nil {
		return "", nil, err
	}
	files := maps.Clone(shared)
	if files[program], err = os.ReadFile(built); err != nil {
		return "", nil, err
	}
	if err := files.addGoLicences(env, programPackage); err != nil {
		return "", nil, err
	}
	name = strings.Join([]string{"vitrine", r.version, system, processor}, "_")
	archive, err = pack(files, name)
	return name + extension, archive, err
}

const programPackage = "./cmd/vitrine"

// run returns what a command prints, and passes its error output on.
func run(env []string, name string, args ...string) (string, error) {
	command := exec.Command(name, args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w", name, args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}
