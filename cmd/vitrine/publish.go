package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"vitrine/cmd/vitrine/internal/wording"
	"vitrine/generator"
)

func publishCommand() *cobra.Command {
	var options generator.Options
	var to generator.PublishOptions
	command := &cobra.Command{
		Use: "publish [SOURCE]", Short: "Build the site, and send what has changed to your server", Args: atMost(1),
		Long: "Build the site, and make a server or a folder equal to it. Only what has changed is sent, and what the site no longer has is removed." + sourceHelp,
		Example: `  vitrine publish photos.xlsx --to sftp://ada@example.org/var/www/history
  vitrine publish --to ftps://ada@example.org/public_html --dry-run
  vitrine publish --to "s3://bucket/history?endpoint=https://storage.example.org"
  vitrine publish --to "git+https://github.com/NAME/history.git#gh-pages"`,
		RunE: func(command *cobra.Command, args []string) error {
			options.Source = argument(args, 0)
			ctx, out, bar := command.Context(), command.OutOrStdout(), newProgress()
			options.Progress, options.OCRProgress, to.Progress = bar.show, bar.showOCR, bar.showSending
			to.Planned = func(report *generator.Report) bool {
				bar.finish()
				return printPlan(out, report) == nil
			}
			if canAsk() {
				to.AskPassword = func(account string, wasWrong bool) (string, bool) { return askPassword(ctx, account, wasWrong) }
				to.TrustHost = func(host generator.NewHost) bool { return askAboutHost(ctx, host) }
				options.ConfirmLoss = func([]generator.Problem) bool {
					return askYes(ctx, os.Stdin, os.Stderr, "Nothing has been sent yet. Publish anyway?")
				}
			}
			options.ForgetRows = true
			report, err := generator.Publish(ctx, options, to)
			bar.finish()
			if err != nil {
				return printNotPublished(command.ErrOrStderr(), report, err)
			}
			printPublished(out, report.Publication)
			return nil
		},
	}
	command.Flags().StringVar(&to.To, "to", "", "the `TARGET` to publish to, if site.yaml does not name it")
	command.Flags().BoolVar(&to.DryRun, "dry-run", false, "say what would change, and send nothing")
	command.Flags().BoolVar(&to.Recheck, "recheck", false, "compare every file on the server, in case someone has changed them there")
	buildFlags(command, &options)
	return command
}

func printPlan(out io.Writer, report *generator.Report) error {
	if err := printFindings(out, report); err != nil {
		return err
	}
	plan := report.Publication
	fmt.Fprintf(out, "Built %s. %s.\n", itemsAndCollections(report), report.Tally())
	printRowsLeftOut(out, report)
	if plan.IsNew {
		fmt.Fprintf(out, "\nThis is the first copy in %s.\n", plan.Place)
	} else {
		fmt.Fprintf(out, "\nCompared with %s:\n", plan.Place)
	}
	printChanges(out, report.Changes)
	printFiles(out, plan.Files)
	fmt.Fprintf(out, "To send: %s.\n\n", plan.Size())
	for _, loss := range report.Losses {
		printProblem(out, loss)
	}
	return nil
}

func printProblem(out io.Writer, p generator.Problem) {
	fmt.Fprintf(out, "%s\n%s\n\n", wrap(p.Message), wrap(p.Fix))
}

func printPublished(out io.Writer, result *generator.Publication) {
	files := result.Files
	switch {
	case !result.Done:
		fmt.Fprintln(out, "This was a dry run, so nothing was sent.")
	case result.Bytes == 0 && files.Added+files.Changed+files.Removed == 0:
		fmt.Fprintf(out, "The site is up to date. It took %.2f s to find that out.\nIf files were changed or restored on the server, add --recheck.\n", result.Took.Seconds())
	default:
		fmt.Fprintf(out, "Published: sent %s (%s) in %.2f s.\n", wording.Counted(files.Added+files.Changed, "file"), result.Size(), result.Took.Seconds())
		if files.Removed > 0 {
			fmt.Fprintln(out, wording.Removed(files.Removed))
		}
	}
}

func printNotPublished(out io.Writer, report *generator.Report, err error) error {
	switch {
	case errors.Is(err, context.Canceled):
		fmt.Fprint(out, "Stopped. ")
	case !errors.Is(err, generator.ErrStopped):
		return err
	case report.Publication != nil && report.Publication.Planned:
		// The rest was printed with the plan.
		for _, p := range report.Problems {
			if p.Severity == generator.SeverityFatal {
				printProblem(out, p)
			}
		}
	default:
		if err := report.Write(out, generator.FormatSummary); err != nil {
			return err
		}
	}
	fmt.Fprintln(out, wording.Unpublished(report, strings.ToUpper))
	return errReported
}
