package media

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/media/picture"
	"vitrine/generator/internal/problem"
)

// finding is a problem that has no place yet. In its message, {name} stands for the file's
// name and {column} for the header above it.
type finding struct {
	severity     problem.Severity
	code         problem.Code
	message, fix string
}

const checkName = "Check its spelling, or put the file in the media folder."

var (
	missingFile     = finding{problem.Error, problem.MissingFile, `The file "{name}" is named, but is not in the media folder.`, checkName}
	missingOriginal = finding{problem.Warning, problem.MissingFile,
		`The file "{name}" is named, but is not in the media folder. A small picture or a link stands in for it.`, checkName}
	missingPreview = finding{problem.Warning, problem.MissingPreview, `The column "{column}" names a picture, but it is not in the media folder.`,
		"Put it there, or put the item's scan there, and Vitrine will make its own small pictures."}
	missingTranscript = finding{problem.Error, problem.MissingTranscript, `The transcript "{name}" is named, but is not in the media folder.`, checkName}
	noMedia           = finding{problem.Warning, problem.NoMedia, "", "Put the files in the media folder, or name their folder with --media."}
	notFileNames      = finding{problem.Warning, problem.NotFileNames, "This column does not seem to hold the names of files.",
		`Type each file's name, such as "mill-001.jpg", or give the column another heading.`}
	ambiguous = finding{problem.Error, problem.AmbiguousFile, "More than one file could be meant, so none of them is shown.", ""}
	outside   = finding{problem.Error, problem.OutsideFolder, "The path, or a link on it, leads out of the media and content folders, so it is not followed.",
		"Copy the file into the media folder, and give only its name."}
	outsideFolder = finding{problem.Warning, problem.OutsideFolder, "This folder is a link that leads out of the media folder, so it is not searched.",
		"Copy the files into the media folder, or name their own folder with --media."}
	heldBack = finding{problem.Warning, problem.WithheldFile, "A file that matches this row is left out, because it also matches a row that is withheld or restricted.",
		"If it belongs to this row, type its whole name in the file column."}
	shared = finding{problem.Warning, problem.SharedFile, "The file is published, although it also matches a row that is withheld or restricted.",
		"If it must stay off the site, remove its name from here."}
	badAddress = finding{problem.Error, problem.BadAddress, "The address cannot be used.",
		"Give a public address that starts with https://, with no user name or password in it."}
	activeFile = finding{problem.Error, problem.UnsafeFile, "A browser could run this kind of file, so it is not published.",
		"Save it as a PDF or as a picture, or put it in a ZIP file."}
	unknownFormat = finding{problem.Error, problem.UnsupportedFile, "Vitrine does not publish this kind of file.",
		"Save it as a picture, PDF, MP3 or MP4, or put it in a ZIP file."}
	notAPicture   = finding{problem.Error, problem.UnsupportedFile, "The file is not a picture.", "Name a PNG, JPEG or SVG file."}
	unsafeDrawing = finding{problem.Error, problem.UnsafeFile, "The SVG file is damaged, or holds scripts or links to other files, so it is not published.",
		"Save it as a plain SVG or as a PNG."}
	captionsAlone = finding{problem.Warning, problem.CaptionsAlone, "The row names captions, but no recording to go with them.", "Add the recording's name to the row."}
	noTranscript  = finding{problem.Warning, problem.NoTranscript, "The recording has no transcript or captions, so some visitors cannot use it.",
		"Fill in the transcript column, or put a .txt or .vtt file of the same name beside the recording."}
	locatedMaster = finding{problem.Warning, problem.MasterLocation, "The published master may say where it was taken.",
		"Remove the location from the file's properties, or turn masters off."}
	pageCount = finding{problem.Warning, problem.PageCount, "The item's scans cannot be matched to its page rows, so they are left out.",
		"Give each scan one page row, and type its file's name there."}
	unnamed = finding{problem.Warning, problem.UnnamedFile, `No row names "{name}", so it is not published.`,
		"Type its name in a row's file column, or name it after the row's identifier."}
	unreadableFolder = finding{problem.Warning, problem.UnreadableFile, "This folder could not be opened.", "Check that you have permission to read it."}
	noCache          = finding{problem.Warning, problem.NoCache, "The cache folder cannot be written to, so every build reads every picture again.",
		"Set VITRINE_CACHE to a folder that you may write to."}
)

// fault is why a file gave nothing, or less than it should. It is kept in the cache.
type fault string

const (
	damaged     fault = "damaged"
	partly      fault = "partly"
	tooLarge    fault = "too-large"
	tooLong     fault = "too-long"
	unsupported fault = "unsupported"
	locked      fault = "locked"
	tooSlow     fault = "too-slow"
	unreadable  fault = "unreadable"
)

var faults = map[fault]finding{
	damaged: {problem.Error, problem.DamagedFile, "The file is damaged, or is not what its name says.", "Check that it opens, then copy or scan it again."},
	partly:  {problem.Error, problem.DamagedFile, "Some of the file's pages cannot be read, and are left out.", "Check that every page opens, then save the file again."},
	tooLarge: {problem.Error, problem.FileTooLarge,
		fmt.Sprintf("The picture is above the limit of %d megapixels, or %d,000 pixels on a side.", picture.MaxPixels/1_000_000, picture.MaxSide/1000),
		"Save a smaller copy, and name that."},
	tooLong:     {problem.Error, problem.FileTooLarge, "The text is above the limit of 20 MB.", "Divide it among the item's pages."},
	unsupported: {problem.Error, problem.UnsupportedFile, "The picture is stored in a way that Vitrine cannot read.", "Save a copy as a JPEG, or as an RGB TIFF with LZW compression."},
	locked:      {problem.Warning, problem.LockedFile, "The PDF needs a password, so it has no picture and is not searched.", "Save a copy with no password."},
	tooSlow:     {problem.Error, problem.DamagedFile, "The file took more than ten minutes to read, and is left out.", "Save it again in a simpler form, or in several parts."},
	unreadable:  {problem.Error, problem.UnreadableFile, "The file could not be opened.", "Check that you have permission to read it, and that no other program is using it."},
}

func (f finding) at(place problem.Place, value string) problem.Problem {
	message := f.message
	if before, after, found := strings.Cut(message, "{name}"); found {
		message = before + value + after
	} else if before, after, found := strings.Cut(message, "{column}"); found {
		message = before + strings.TrimSpace(place.Column) + after
	}
	return problem.Problem{Place: place, Severity: f.severity, Code: f.code, Value: value, Message: message, Fix: f.fix}
}
