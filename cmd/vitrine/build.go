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
			options.ForgetRows = true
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
	const separator = string(filepath.Separator)
	dir = strings.TrimRight(filepath.FromSlash(dir), separator) + separator
	fmt.Fprintf(out, "Built %s into %s in %.1f s. %s.\n", itemsAndCollections(report), dir, took.Seconds(), report.Tally())
	printRowsLeftOut(out, report)
	printChanges(out, report.Changes)
	printFiles(out, report.Files)
	return nil
}
