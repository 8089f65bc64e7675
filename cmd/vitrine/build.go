package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"vitrine/generator"
)

const sourceHelp = "\n\nSOURCE is a content folder or a single spreadsheet. Without it, the folder \"content\" is read."

func profileFlag(command *cobra.Command, options *generator.Options) {
	command.Flags().StringVar(&options.Profile, "profile", "", "the `NAME` or file of the profile that the item sheets follow")
}

func sourceFlags(command *cobra.Command, options *generator.Options) {
	profileFlag(command, options)
	command.Flags().StringVar(&options.Media, "media", "", "the `DIR` of scans and recordings, if it is not the source's own")
}

func buildFlags(command *cobra.Command, options *generator.Options) {
	command.Flags().StringVar(&options.Out, "out", "public", "the `DIR` to write the site into")
	command.Flags().StringVar(&options.BaseURL, "base-url", "", "the `URL` at which the site will stand")
	command.Flags().BoolVar(&options.Strict, "strict", false, "change nothing if there is any error")
	command.Flags().BoolVar(&options.AcceptLoss, "yes", false, "agree to a large loss of items or pictures, or to publishing what was private")
	sourceFlags(command, options)
}

func buildCommand() *cobra.Command {
	var options generator.Options
	command := &cobra.Command{
		Use: "build [SOURCE]", Short: "Write the site", Args: atMost(1),
		Long: "Write the site into a folder, ready to copy to any web server." + sourceHelp,
		Example: `  vitrine build photos.xlsx
  vitrine build content --out site --base-url https://history.example.org/`,
		RunE: func(command *cobra.Command, args []string) error {
			options.Source = argument(args, 0)
			bar := newProgress()
			options.Progress, options.OCRProgress = bar.show, bar.showOCR
			start := time.Now()
			if canAsk() {
				options.ConfirmLoss = func(losses []generator.Problem) bool {
					bar.finish()
					asked := time.Now()
					// The wait for an answer is no part of the build's time.
					defer func() { start = start.Add(time.Since(asked)) }()
					return askAboutLoss(command.Context(), command.InOrStdin(), command.ErrOrStderr(), losses)
				}
			}
			report, err := generator.Build(command.Context(), options)
			bar.finish()
			if err != nil {
				return printFailure(command.ErrOrStderr(), report, err)
			}
			defer printLosses(command.ErrOrStderr(), report.Losses)
			err = printBuilt(command.OutOrStdout(), report, cmp.Or(options.Out, "public"), time.Since(start))
			if options.Zip != "" {
				fmt.Fprintf(command.OutOrStdout(), "Packed it into %s.\n", options.Zip)
			}
			return err
		},
	}
	buildFlags(command, &options)
	command.Flags().StringVar(&options.Zip, "zip", "", "also pack the site into this `FILE`")
	return command
}

func printFailure(out io.Writer, report *generator.Report, err error) error {
	if errors.Is(err, context.Canceled) && report.Files != (generator.FileCounts{}) {
		return errors.New("Stopped. The site was built, but not packed.")
	}
	if !errors.Is(err, generator.ErrStopped) {
		return err
	}
	if err := report.Write(out, generator.FormatSummary); err != nil {
		return err
	}
	if report.Files != (generator.FileCounts{}) {
		return errReported // only its zip could not be written
	}
	fmt.Fprintf(out, "Nothing was built, and the last site is as it was. %s.\n", report.Tally())
	return errReported
}

func printBuilt(out io.Writer, report *generator.Report, dir string, took time.Duration) error {
	if err := printFindings(out, report); err != nil {
		return err
	}
	fmt.Fprintf(out, "Built %s into %s/ in %.1f s. %s.\n", itemsAndCollections(report), strings.TrimRight(filepath.ToSlash(dir), "/"), took.Seconds(), report.Tally())
	printRowsLeftOut(out, report)
	printChanges(out, report.Changes)
	printFiles(out, report.Files)
	return nil
}

func printFindings(out io.Writer, report *generator.Report) error {
	if err := report.Write(out, generator.FormatSummary); err != nil {
		return err
	}
	printNotices(out, report.Notices)
	return nil
}

func printNotices(out io.Writer, notices []string) {
	for _, notice := range notices {
		fmt.Fprintf(out, "%s\n\n", wrap(notice))
	}
}

func printRowsLeftOut(out io.Writer, report *generator.Report) {
	if report.Withheld+report.Skipped > 0 {
		english.Fprintf(out, "Rows left out: %d withheld, %d skipped.\n", report.Withheld, report.Skipped)
	}
}

func printFiles(out io.Writer, files generator.FileCounts) {
	english.Fprintf(out, "Files: %d added, %d changed, %d removed, %d unchanged.\n", files.Added, files.Changed, files.Removed, files.Unchanged)
}
