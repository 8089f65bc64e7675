// Package message holds the words of every problem with media.
package message

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/media/picture"
	"vitrine/generator/internal/problem"
)

// Message is a problem that has no place yet. In its Text, {name} stands for the file's
// name and {column} for the header above it. A % verb is filled in by the caller.
type Message struct {
	Severity  problem.Severity
	Code      problem.Code
	Text, Fix string
}

// With fills in the % verbs of its Text.
func (m Message) With(values ...any) Message {
	m.Text = fmt.Sprintf(m.Text, values...)
	return m
}

// At makes the problem, about the file of the given name.
func (m Message) At(place problem.Place, name string) problem.Problem {
	text := m.Text
	if before, after, found := strings.Cut(text, "{name}"); found {
		text = before + name + after
	} else if before, after, found := strings.Cut(text, "{column}"); found {
		text = before + strings.TrimSpace(place.Column) + after
	}
	return problem.Problem{Place: place, Severity: m.Severity, Code: m.Code, Value: name, Message: text, Fix: m.Fix}
}

const (
	checkName = "Check its spelling, or put the file in the media folder."
	ownFolder = "Put this row's file in a folder named after its institution or collection, or type the file's whole path in the file column."
	namePages = "If it is a page of this item, name it in the file column, with the item's other files."
)

// What can be wrong with a name, a row or a folder.
var (
	MissingFile     = Message{problem.Error, problem.MissingFile, `The file "{name}" is named, but is not in the media folder.`, checkName}
	MissingOriginal = Message{problem.Warning, problem.MissingFile,
		`The file "{name}" is named, but is not in the media folder. A small picture or a link stands in for it.`, checkName}
	MissingPreview = Message{problem.Warning, problem.MissingPreview, `The column "{column}" names a picture, but it is not in the media folder.`,
		"Put it there, or put the item's scan there, and Vitrine will make its own small pictures."}
	MissingTranscript = Message{problem.Error, problem.MissingTranscript, `The transcript "{name}" is named, but is not in the media folder.`, checkName}
	NoMedia           = Message{problem.Warning, problem.NoMedia, "None of the %d files that %s names is in the media folder.",
		"Put the files in the media folder, or name their folder with --media."}
	NotFileNames = Message{problem.Warning, problem.NotFileNames, "This column does not seem to hold the names of files.",
		`Type each file's name, such as "mill-001.jpg", or give the column another heading.`}
	AmbiguousFile = Message{problem.Error, problem.AmbiguousFile, "More than one file could be meant, so none of them is shown.",
		`Type the whole path of the right one, such as "%s" or "%s", or rename the other.`}
	AmbiguousElsewhere = Message{problem.Error, problem.AmbiguousFile, AmbiguousFile.Text, ownFolder}
	ContestedFile      = Message{problem.Error, problem.AmbiguousFile,
		`A row of another collection or institution could also mean the file for "{name}", and its folder does not say whose it is, so it is not shown.`, ownFolder}
	AnothersFile = Message{problem.Error, problem.MissingFile, `The file "{name}" is named, but is found only in the folder of another collection or institution.`,
		"Put this row's file in its own folder. If the other is meant, type its whole path."}
	DoubtfulPage          = Message{problem.Warning, problem.DoubtfulPage, `"{name}" is left out, because it may be another item and not a page of this one.`, namePages}
	DoubtfulPageElsewhere = Message{problem.Warning, problem.DoubtfulPage,
		`A file called "{name}" and a number is left out, because it may be another item and not a page of this one.`, namePages}
	MayHoldPage = Message{problem.Warning, problem.WithheldFile, `"{name}" is left out, because it may hold a page of this item that is withheld or restricted.`,
		"If it holds nothing of that page, give it a page row of its own, and name it there and nowhere else."}
	WarnedCover = Message{problem.Warning, problem.WarnedCover, `"{name}" is the picture of an item with a content warning, so it is not used as a cover or logo.`,
		"Name another picture here, or empty that item's Content Warning."}
	UnlistedFiles = Message{problem.Warning, problem.UnlistedFiles, "Some files here are not named by this sheet. They are not listed, because they may be another institution's.",
		"To list them, check the whole content folder, or keep this sheet's files in a folder named after it or its institution."}
	OutsideFolder = Message{problem.Error, problem.OutsideFolder, "The path, or a link on it, leads out of the media and content folders, so it is not followed.",
		"Copy the file into the media folder, and give only its name."}
	LinkedFolder = Message{problem.Warning, problem.OutsideFolder, "This folder is a link that leads out of the media folder, so it is not searched.",
		"Copy the files into the media folder, or name their own folder with --media."}
	HeldBack = Message{problem.Warning, problem.WithheldFile, "A file that matches this row is left out, because it also matches a row that is withheld or restricted.",
		"If it belongs to this row, type its whole name in the file column."}
	SharedFile = Message{problem.Warning, problem.SharedFile, "The file is published, although it also matches a row that is withheld or restricted.",
		"If it must stay off the site, remove its name from here."}
	BadAddress = Message{problem.Error, problem.BadAddress, "The address cannot be used.",
		"Give a public address that starts with https://, with no user name or password in it."}
	ExecutableFile = Message{problem.Error, problem.UnsafeFile, "A browser could run this kind of file, so it is not published.",
		"Save it as a PDF or as a picture, or put it in a ZIP file."}
	UnknownFormat = Message{problem.Error, problem.UnsupportedFile, "Vitrine does not publish this kind of file.",
		"Save it as a picture, PDF, MP3 or MP4, or put it in a ZIP file."}
	NotAPicture = Message{problem.Error, problem.UnsupportedFile, "The file is not a picture.", "Name a PNG, JPEG or SVG file."}
	UnsafeSVG   = Message{problem.Error, problem.UnsafeFile, "The SVG file is damaged, or holds scripts or links to other files, so it is not published.",
		"Save it as a plain SVG or as a PNG."}
	CaptionsAlone = Message{problem.Warning, problem.CaptionsAlone, "The row names captions, but no recording to go with them.", "Add the recording's name to the row."}
	NoTranscript  = Message{problem.Warning, problem.NoTranscript, "The recording has no transcript or captions, so some visitors cannot use it.",
		"Fill in the transcript column, or put a .txt or .vtt file of the same name beside the recording."}
	TimePastTheEnd = Message{problem.Warning, problem.TranscriptTime, "The transcript has the time %s, but the recording ends at %s, so that time is not a link.",
		"Correct the time, or check that this is the whole recording. Times count from its start."}
	TimeOutOfOrder = Message{problem.Warning, problem.TranscriptTime, "The transcript's time %s is out of order, so its passage is not followed as the recording plays.",
		"Correct the time."}
	TimesUnshared = Message{problem.Warning, problem.TranscriptTime, "The transcript's times cannot be matched to the item's recordings, so they are not links.",
		"Give each recording a .txt file of the same name, with its own part of the transcript."}
	MasterLocation = Message{problem.Warning, problem.MasterLocation, "The published master may say where it was taken.",
		"Remove the location from the file's properties, or turn masters off."}
	PageCount = Message{problem.Warning, problem.PageCount, "The item's scans cannot be matched to its page rows, so they are left out.",
		"Give each scan one page row, and type its file's name there."}
	UnnamedFile = Message{problem.Warning, problem.UnnamedFile, `No row names "{name}", so it is not published.`,
		"Type its name in a row's file column, or name it after the row's identifier."}
	UnnamedPoster = Message{problem.Warning, problem.UnnamedFile, `The picture "{name}" is named like a recording, but no row names it, so it is not published.`,
		"To show it before the recording plays, name both in the row's file column, as in talk.mp3; talk.jpg."}
	NotNamedAfterRow = Message{problem.Error, problem.FileNameStart, `The name of the file "{name}" does not start with the row's identifier.`,
		"Rename it with the identifier exactly as it is typed, then any page number."}
	UnreadableFolder = Message{problem.Warning, problem.UnreadableFile, "This folder could not be opened.", "Check that you have permission to read it."}
	NoCache          = Message{problem.Warning, problem.NoCache, "The cache folder cannot be written to, so every build reads every picture again.",
		"Set VITRINE_CACHE to a folder that you may write to."}
)

// What can be wrong with the content of a file.
var (
	Damaged       = Message{problem.Error, problem.DamagedFile, "The file is damaged, or is not what its name says.", "Check that it opens, then copy or scan it again."}
	PartlyDamaged = Message{problem.Error, problem.DamagedFile, "Some of the file's pages cannot be read, and are left out.", "Check that every page opens, then save the file again."}
	TooLarge      = Message{problem.Error, problem.FileTooLarge,
		fmt.Sprintf("The picture is above the limit of %d megapixels, or %d,000 pixels on a side.", picture.MaxPixels/1_000_000, picture.MaxSide/1000),
		"Save a smaller copy, and name that."}
	TooLong    = Message{problem.Error, problem.FileTooLarge, "The text is above the limit of 20 MB.", "Divide it among the item's pages."}
	Incomplete = Message{problem.Warning, problem.DamagedFile, "Part of the picture's data is missing or damaged. What is left of it is shown.",
		"Look at the picture on the site. If it is spoilt, copy or scan it again."}
	AllBlack = Message{problem.Warning, problem.BlackPicture, "The picture, or one of its pages, comes out all black.",
		"If it looks right in another program, save it from there as a JPEG. Otherwise scan it again."}
	Locked     = Message{problem.Warning, problem.LockedFile, "The PDF needs a password, so it has no picture and is not searched.", "Save a copy with no password."}
	TooSlow    = Message{problem.Error, problem.DamagedFile, "The file took more than ten minutes to read, and is left out.", "Save it again in a simpler form, or in several parts."}
	Unreadable = Message{problem.Error, problem.UnreadableFile, "The file could not be opened.", "Check that you have permission to read it, and that no other program is using it."}
)
