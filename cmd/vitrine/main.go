// Vitrine makes a website from the spreadsheets of a library, archive or historical society.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/spf13/cobra"
)

// version is set when a release is made.
var version = ""

// Exit statuses.
const (
	done       = 0
	failed     = 1
	wrongUsage = 2
)

// stopped is the answer to Ctrl+C.
const stopped = "Stopped. Nothing was changed."

// errReported ends a command whose failure has been printed already.
var errReported = errors.New("reported")

// usageError is a mistake on the command line that cobra cannot see.
type usageError struct{ error }

func main() {
	paceCollector()
	os.Exit(run())
}

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// A second Ctrl+C ends the program at once.
	context.AfterFunc(ctx, func() {
		stop()
		time.Sleep(time.Second)
		fmt.Fprintln(os.Stderr, "Tidying up. To leave at once, press Ctrl+C again.")
	})

	started := false
	root := newRoot()
	start := thisStart()
	if start.isClick() {
		return openByClick(ctx, start, os.Stdin, os.Stdout, launch)
	}
	if start.byExplorer {
		defer waitForEnter(ctx, os.Stdin, os.Stdout) // a shortcut gave a command
	}
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return done
	case !started || errors.As(err, new(usageError)):
		fmt.Fprintf(os.Stderr, "%v\nRun \"%s --help\" to see how it is used.\n", err, command.CommandPath())
		return wrongUsage
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(os.Stderr, stopped)
	case !errors.Is(err, errReported):
		fmt.Fprintln(os.Stderr, err)
	}
	return failed
}

func newRoot() *cobra.Command {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // run has seen to a double-click
	root := &cobra.Command{
		Use:   "vitrine",
		Short: "Vitrine makes a searchable website from the spreadsheets that describe your collections.",
		Example: `  vitrine open                 do it all in your browser
  vitrine serve photos.xlsx    look at the site on this computer
  vitrine check photos.xlsx    list what needs fixing
  vitrine build photos.xlsx    write the site into the folder "public"
  vitrine publish photos.xlsx --to sftp://ada@example.org/var/www/history`,
		Version:       versionText(),
		SilenceErrors: true, SilenceUsage: true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
	}
	root.SetVersionTemplate("vitrine {{.Version}}\n")
	root.AddCommand(openCommand(), buildCommand(), checkCommand(), serveCommand(), publishCommand(), initCommand(), findCommand(), profilesCommand(), themeCommand(), &cobra.Command{
		Use: "version", Short: "Say which version this is", Example: "  vitrine version", Args: atMost(0),
		Run: func(command *cobra.Command, _ []string) {
			fmt.Fprintln(command.OutOrStdout(), "vitrine", versionText())
		},
	})
	return root
}

func versionText() string {
	if info, known := debug.ReadBuildInfo(); known && info.Main.Version != "(devel)" {
		return cmp.Or(version, info.Main.Version, "development")
	}
	return cmp.Or(version, "development")
}
