package release

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	helpCommand = regexp.MustCompile(`(?m)^  (\w+)  `)
	helpFlag    = regexp.MustCompile(`(?m)^ +(?:(-\w), )?(--[\w-]+).*?(\(default [^)]*\))?$`)
)

// commandsAndFlags reads the program's own help.
func commandsAndFlags(t *testing.T) (entries []string) {
	program := filepath.Join(t.TempDir(), "vitrine.exe")
	run := func(name string, args ...string) string {
		out, err := exec.Command(name, args...).CombinedOutput()
		if err != nil {
			t.Fatalf("%s %v: %v\n%s", name, args, err, out)
		}
		return string(out)
	}
	run("go", "build", "-buildvcs=false", "-o", program, "vitrine/cmd/vitrine")

	commands := []string{"vitrine"}
	for _, match := range helpCommand.FindAllStringSubmatch(run(program, "--help"), -1) {
		commands = append(commands, "vitrine "+match[1])
	}
	for _, command := range commands {
		entries = append(entries, command)
		help := run(program, append(strings.Fields(command)[1:], "--help")...)
		for _, match := range helpFlag.FindAllStringSubmatch(help, -1) {
			short, long, byDefault := match[1], match[2], match[3]
			entries = append(entries, strings.TrimSpace(command+" "+short), strings.TrimSpace(command+" "+long+" "+byDefault))
		}
	}
	return entries
}
