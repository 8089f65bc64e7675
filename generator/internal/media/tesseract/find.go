// Package tesseract finds the OCR program of that name, and has it read a page.
package tesseract

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// Variable may name the program, in place of the search for it.
const Variable = "VITRINE_TESSERACT"

// errMissing is given where the program is not installed.
var errMissing = errors.New("Tesseract is not installed")

// Program is an installed Tesseract. It may be used from many goroutines.
type Program struct {
	path      string
	installed []string // the codes of its languages
	timeLimit time.Duration
}

// Find gives the first Tesseract that runs.
func Find(ctx context.Context) (*Program, error) {
	places, failure := usualPlaces(runtime.GOOS, os.Getenv), errMissing
	if named := os.Getenv(Variable); named != "" {
		places, failure = []string{named}, fmt.Errorf("%s names %s, where there is no program", Variable, named)
	}
	for _, place := range places {
		path, err := exec.LookPath(place)
		if err != nil {
			continue
		}
		program := &Program{timeLimit: pageTimeLimit}
		if program.path, err = filepath.Abs(path); err != nil {
			continue
		}
		listed, err := program.run(ctx, "", time.Minute, "--list-langs")
		if err != nil {
			failure = fmt.Errorf("%s does not work (%w)", path, err)
			continue
		}
		_, codes, _ := strings.Cut(string(listed), "\n") // after a heading
		program.installed = strings.Fields(codes)
		return program, nil
	}
	return nil, failure
}

// usualPlaces starts with PATH. But the installer for Windows does not add to that, and
// a program that is started by a double-click on a Mac does not get Homebrew's part of it.
func usualPlaces(system string, variable func(string) string) []string {
	places := []string{"tesseract"}
	add := func(root, rest string) {
		if folder := variable(root); folder != "" {
			places = append(places, folder+rest)
		}
	}
	switch system {
	case "windows":
		// UB Mannheim's installer, which winget and Chocolatey run too.
		for _, root := range []string{"ProgramW6432", "ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"} {
			add(root, `\Tesseract-OCR\tesseract.exe`)
		}
		add("LOCALAPPDATA", `\Programs\Tesseract-OCR\tesseract.exe`)
		add("LOCALAPPDATA", `\Microsoft\WinGet\Links\tesseract.exe`)
		const scooped = `\apps\tesseract\current\tesseract.exe`
		add("SCOOP", scooped)
		add("USERPROFILE", `\scoop`+scooped)
		add("ProgramData", `\scoop`+scooped)
		add("ChocolateyInstall", `\bin\tesseract.exe`)
	case "darwin":
		places = append(places, "/opt/homebrew/bin/tesseract", "/usr/local/bin/tesseract", "/opt/local/bin/tesseract")
	default:
		places = append(places, "/usr/bin/tesseract", "/usr/local/bin/tesseract", "/home/linuxbrew/.linuxbrew/bin/tesseract")
		add("HOME", "/.local/bin/tesseract")
	}
	return places
}

// HowToInstall is advice for a system, as runtime.GOOS names it.
func HowToInstall(system string) string {
	switch system {
	case "windows":
		return `Install it from https://github.com/UB-Mannheim/tesseract/wiki, or with "winget install UB-Mannheim.TesseractOCR".`
	case "darwin":
		return `Install it with "brew install tesseract", or with "sudo port install tesseract tesseract-eng".`
	}
	return `Install it with "sudo apt install tesseract-ocr", or with "sudo dnf install tesseract".`
}

// HowToAdd is advice on getting one more language.
func HowToAdd(system, code string) string {
	switch system {
	case "windows":
		return fmt.Sprintf(`Run Tesseract's installer again and tick it under "Additional language data", or save https://github.com/tesseract-ocr/tessdata_fast/raw/main/%s.traineddata in Tesseract's tessdata folder.`, code)
	case "darwin":
		return fmt.Sprintf(`Add it with "brew install tesseract-lang", or with "sudo port install tesseract-%s".`, strings.ReplaceAll(code, "_", "-"))
	}
	return fmt.Sprintf(`Add it with "sudo apt install tesseract-ocr-%s", or with "sudo dnf install tesseract-langpack-%s".`, strings.ReplaceAll(code, "_", "-"), code)
}
