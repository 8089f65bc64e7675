package main

import (
	"context"
	"fmt"
	"io"

	"vitrine/generator"
)

// askAboutLoss is true only of a plain yes.
func askAboutLoss(ctx context.Context, in io.Reader, out io.Writer, losses []generator.Problem) bool {
	for _, loss := range losses {
		fmt.Fprintf(out, "%s\n\n", wrap(loss.Message))
	}
	return askYes(ctx, in, out, "Nothing has been changed yet. Build the site anyway?")
}

// printLosses has the last word on a build that went on with nobody to ask.
func printLosses(out io.Writer, losses []generator.Problem) {
	if len(losses) == 0 {
		return
	}
	heading := "LARGE LOSS"
	if losses[0].Code == "no-longer-private" {
		heading = "NO LONGER PRIVATE"
	}
	fmt.Fprintf(out, "\n%s: CHECK THE SITE BEFORE YOU UPLOAD IT.\n", heading)
	for _, loss := range losses {
		fmt.Fprintln(out, wrap(loss.Message))
	}
	fmt.Fprintln(out, wrap("The site was built all the same. To undo this, put back what is missing and build again. With --strict, such a build stops."))
}
