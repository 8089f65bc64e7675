// Package generator builds a website from spreadsheets that describe a heritage collection.
//
//	report, err := generator.Build(ctx, generator.Options{Source: "photos.xlsx", Out: "public"})
//
// [Build], [Check] and [Publish] always return a [Report], whose problems say what was found.
// [Serve], [Find], [Init], [Profiles] and [DefaultTheme] do the work of the other commands.
// [Inspect], [ChangeSettings] and [ChangeColumn] are for a program that sets a site up.
package generator

import (
	"context"
	"errors"
)

// Options say what to read and where to write. The zero value builds ./content into ./public.
type Options struct {
	// Source is a content folder or a single spreadsheet.
	Source string
	// Out is the folder that Build writes.
	Out string
	// Zip, if set, is a file into which Build also packs the site.
	Zip string
	// BaseURL is the address at which the site will stand. It overrides site.yaml.
	BaseURL string
	// Profile names a profile, or its file, for every item sheet. It overrides site.yaml.
	Profile string
	// Media is the folder of scans and recordings, when it is not the source's own.
	Media string
	// Strict makes an error stop the build, as a fatal problem does.
	Strict bool
	// AcceptLoss agrees beforehand to a large loss of items or pictures, which is then only a warning.
	AcceptLoss bool
	// ConfirmLoss, if set, is asked about a large loss before anything is changed, unless Strict
	// or AcceptLoss has settled it. False stops the build. Without it the build goes on, with an error.
	ConfirmLoss func(losses []Problem) bool
	// CacheDir keeps work between builds, and may be deleted at any time. By default it
	// is the folder that VITRINE_CACHE names, or "vitrine" in the user's cache folder.
	CacheDir string
	// ForgetRows lets Build and Publish free the sheets' rows once they are read, which a very large site needs.
	// The Report can then be written only as text or JSON, and has no Sheets or Institutions.
	ForgetRows bool
	// Progress, if set, is told how many media files have been read, one call at a time.
	Progress func(done, total int)
	// OCRProgress, if set, is then told in the same way how many pages Tesseract has read.
	OCRProgress func(done, total int)
}

// ErrStopped is returned when a problem stops the work. The Report has the problem.
var ErrStopped = errors.New("stopped by a problem in the report")

// Build writes the site. If it fails, or ctx ends before the site is put in place, the output folder is left as it was.
func Build(ctx context.Context, options Options) (*Report, error) {
	return newRun(ctx, options).build()
}

func (r *run) build() (*Report, error) {
	defer r.release()
	return r.do(r.readSettings, r.checkZipName, r.loadTheme, r.prepareSite, r.confirmLoss, r.storeSite, r.keepReadings, r.writeZip)
}

// prepareSite works out the site, and what it would lose of the last one. Publish takes the same steps.
func (r *run) prepareSite() error {
	return r.take(
		r.readSheetsAndOpenOutput,
		r.untilStopped(r.readHistory, r.makeCatalog, r.review),
		r.tellReviewed,
		r.untilStopped(r.compareReadings),
		r.makeMedia,
		r.untilStopped(r.compareWithLastSite, r.findLosses, r.forgetRows),
	)
}

// storeSite puts the prepared site in the output folder.
func (r *run) storeSite() error { return r.take(r.stopIfStrict, r.untilStopped(r.writeSite), r.commit) }

// Check reads everything that Build would, reports every problem, and writes no site.
// Errors in the rows are not an error of Check's: see [Report.HasErrors].
func Check(ctx context.Context, options Options) (*Report, error) {
	options.Strict = false
	r := newRun(ctx, options)
	return r.do(
		r.readSettings,
		r.loadTheme,
		r.untilStopped(r.readSheets, r.readHistory, r.makeCatalog, r.review, r.reviewForHubs),
		r.checkMedia,
		r.untilStopped(r.compareWithLastSite, r.dryRun),
	)
}
