package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"vitrine/generator"
)

var formats = []generator.Format{generator.FormatText, generator.FormatJSON, generator.FormatHTML, generator.FormatXLSX}

func checkCommand() *cobra.Command {
	var options generator.Options
	var formatName, file, institution string
	command := &cobra.Command{
		Use: "check [SOURCE]", Short: "List everything that needs fixing", Args: atMost(1),
		Long: "List every problem in the sheets, with its place and its fix. Your files are never changed." + sourceHelp,
		Example: `  vitrine check photos.xlsx
  vitrine check content --format html --out report.html
  vitrine check photos.xlsx --format xlsx --out marked.xlsx`,
		RunE: func(command *cobra.Command, args []string) error {
			options.Source = argument(args, 0)
			format, err := chooseFormat(formatName, file)
			if err != nil {
				return usageError{err}
			}
			if format == generator.FormatXLSX && file == "" {
				file = generator.MarkedCopyName
			}
			if file != "" {
				if err := generator.ValidateReportFile(file, options); err != nil {
					return usageError{err}
				}
			}
			bar := newProgress()
			options.Progress = bar.show
			report, err := generator.Check(command.Context(), options)
			bar.finish()
			if err == nil && institution != "" {
				report, err = checkInstitution(command.Context(), report, institution)
			} else if errors.Is(err, generator.ErrStopped) && institution != "" {
				// The whole report is not for a member's eyes.
				_ = report.Write(command.ErrOrStderr(), generator.FormatSummary)
				return errors.New("An institution's report can be made once this is mended.")
			}
			if err != nil && !errors.Is(err, generator.ErrStopped) {
				return err
			}
			if format == generator.FormatText || file != "" {
				printNotices(command.OutOrStdout(), report.Notices)
			}
			if file == "" {
				err = writeReport(command.Context(), command.OutOrStdout(), report, format)
			} else if err = saveReport(command.Context(), report, format, file); err == nil {
				fmt.Fprintf(command.OutOrStdout(), "Wrote %s. %s.\n", file, report.Tally())
			}
			if err == nil && report.HasErrors() {
				return errReported
			}
			return err
		},
	}
	command.Flags().StringVar(&formatName, "format", "", "text, json, html or xlsx (default: by the ending of --out, or text)")
	command.Flags().StringVar(&file, "out", "", "the `FILE` to write the report to, in place of the screen")
	command.Flags().StringVar(&institution, "institution", "", "report only on the rows of the institution with this `NAME` or ID, to send to it")
	sourceFlags(command, &options)
	return command
}

func checkInstitution(ctx context.Context, whole *generator.Report, name string) (*generator.Report, error) {
	institution, err := whole.Institution(name)
	if err != nil {
		return nil, err
	}
	return institution.Check(ctx)
}

func chooseFormat(name, file string) (generator.Format, error) {
	if name == "" {
		if byEnding := generator.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(file), "."))); slices.Contains(formats, byEnding) {
			return byEnding, nil
		}
		return generator.FormatText, nil
	}
	if format := generator.Format(strings.ToLower(name)); slices.Contains(formats, format) {
		return format, nil
	}
	return "", fmt.Errorf("There is no format %q. Choose text, json, html or xlsx.", name)
}

func writeReport(ctx context.Context, out io.Writer, report *generator.Report, format generator.Format) error {
	return cmp.Or(await(ctx, func() error { return report.Write(out, format) }), ctx.Err())
}

func saveReport(ctx context.Context, report *generator.Report, format generator.Format, file string) error {
	var written bytes.Buffer
	if err := writeReport(ctx, &written, report, format); err != nil {
		return err
	}
	err := os.WriteFile(file, written.Bytes(), 0o644)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("The report could not be written to %s, because there is no folder %s.", file, filepath.Dir(file))
	case err != nil:
		return fmt.Errorf("The report could not be written to %s: %w.\nIf the file is open in another program, close it and try again.", file, errors.Unwrap(err))
	}
	return nil
}
