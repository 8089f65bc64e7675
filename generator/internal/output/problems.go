package output

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// reason is the system's own few words, without Go's account of the call.
func reason(err error) string {
	if number, is := errors.AsType[syscall.Errno](err); is {
		err = number
	}
	return strings.TrimSuffix(err.Error(), ".")
}

func (s *Site) cannotWrite(path string, err error) error {
	name := phrase.Path(s.displayName(path))
	switch {
	case IsFull(err):
		return problem.Stop(problem.DiskFull, "There is no room on the disk for "+name+".",
			"Free some space, or choose a folder on another disk with --out. Changed files need room beside the old ones until the build ends.")
	case isBusy(err):
		return problem.Stop(problem.OutputInUse, name+" is open in another program, or you are not allowed to change it.",
			"Close it in Excel or wherever it is open, check that it is not read-only, and build again.")
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		return problem.Stop(problem.OutputNotAllowed, "You are not allowed to write to "+name+".",
			"Ask for permission to change that folder, or choose another with --out.")
	}
	return problem.Stop(problem.OutputFailed, fmt.Sprintf("%s could not be written (%s).", name, reason(err)),
		"Check that the folder's name is right and its disk is connected, or choose another folder with --out.")
}

func (s *Site) cannotRead(path string, err error) error {
	return problem.Stop(problem.OutputUnreadable, fmt.Sprintf("%s could not be read (%s).", phrase.Path(s.displayName(path)), reason(err)),
		"Check that you are allowed to open it, or choose another folder with --out.")
}

func cannotCopy(source string, err error) error {
	return problem.Stop(problem.FileUnreadable, fmt.Sprintf("%s could not be read (%s).", phrase.Path(source), reason(err)),
		"Check that the file is there, that you are allowed to open it, and that no other program is holding it.")
}

func notAFile(source string) error {
	return problem.Stop(problem.FileUnreadable, phrase.Path(source)+" is not an ordinary file, so it cannot be copied into the site.",
		"Move it out of the content, or put a real file in its place.")
}

func (s *Site) notAFolder() error {
	return problem.Stop(problem.OutputNotFolder, phrase.Path(s.name)+" is a file, and the site needs a folder.",
		"Name a folder with --out, such as --out public.")
}

func (s *Site) locked() error {
	return problem.Stop(problem.OutputLocked, "Another build is writing to "+phrase.Path(s.name)+" at this moment.",
		"Wait until it has finished, then build again.")
}

func (s *Site) insideInput(input string) error {
	beside := filepath.Join(input, "..", "public")
	if within(resolve(beside), resolve(input)) {
		beside += "-site"
	}
	if home, err := os.UserHomeDir(); err == nil && within(resolve(beside), resolve(input)) {
		beside = filepath.Join(home, "public") // a whole drive has nothing beside it
	}
	return problem.Stop(problem.OutputOverlapsContent,
		fmt.Sprintf("The site would be written to %s, inside the folder that it is made from, %s.", phrase.Path(s.name), phrase.Path(input)),
		fmt.Sprintf("Choose a folder outside it, as in --out %s. Or move your sheets and media into a folder of their own, named content.", phrase.Path(beside)))
}

func (s *Site) holdsInput(input string) error {
	return problem.Stop(problem.OutputOverlapsContent,
		fmt.Sprintf("The site would be written to %s, where its own content, %s, is kept. That would publish your sheets, private columns included.", phrase.Path(s.name), phrase.Path(input)),
		"Choose a separate folder for the site with --out.")
}

func (s *Site) otherSite(example string) error {
	return problem.Stop(problem.OutputNotOurs,
		fmt.Sprintf("The folder %s holds files that Vitrine did not write, such as %s. They may be someone else's site.", phrase.Path(s.name), phrase.Path(example)),
		"Choose a new or empty folder with --out, or move those files away and build again.")
}

func (s *Site) damagedFileList() error {
	return problem.Stop(problem.OutputRecordDamaged,
		fmt.Sprintf("Vitrine's list of the files that it wrote, %s, is damaged, so it cannot tell them from yours.", phrase.Path(s.displayName(FileListName))),
		"Build into a new folder with --out, or empty this one and build again. CNAME, and names that start with a full stop, can stay.")
}

// BuiltByNewer is the error for a folder with a list in a format that this version does not know.
func (s *Site) BuiltByNewer() error {
	return problem.Stop(problem.OutputRecordNewer, "The site in "+phrase.Path(s.name)+" was built by a newer version of Vitrine.",
		"Use that version, or choose a new folder with --out.")
}

func (s *Site) inTheWay(path string) error {
	message := " is in the way of the site, and Vitrine did not write it."
	if info, err := os.Lstat(s.live(path)); err == nil && info.IsDir() {
		message = " is a folder that is in the way of the site, and it is not Vitrine's to remove."
	} else if err == nil && !info.Mode().IsRegular() {
		message = " is a link that is in the way of the site. Vitrine writes nothing through links."
	}
	return problem.Stop(problem.OutputInTheWay, phrase.Path(s.displayName(path))+message, "Move it or rename it, then build again.")
}

// halfPublished adds to a commit's failure that the last site could not be put back.
func halfPublished(cause error) error {
	found, _ := errors.AsType[problem.Problem](cause)
	found.Message += " The last site could not be put back, so some pages are old and some new until the next build."
	return found
}

func badPath(path, fault string) error {
	return problem.Stop(problem.PathUnusable, fmt.Sprintf("The site cannot have a file named %q, because %s.", path, fault),
		"Rename the file or page that it comes from.")
}

const clashFix = "Rename the one that you added, in the static or pages folder."

func clash(path, other string) error {
	if path == other {
		return problem.Stop(problem.PathClash, "Two files of the site are both named "+phrase.Path(path)+".", clashFix)
	}
	first, second := min(path, other), max(path, other) // so that the message is the same whichever was written first
	return problem.Stop(problem.PathClash,
		fmt.Sprintf("The site would have both %s and %s, which are one name on Windows and macOS.", phrase.Path(first), phrase.Path(second)), clashFix)
}

func fileAndFolder(path string) error {
	return problem.Stop(problem.PathClash, "The site would have both a file and a folder named "+phrase.Path(path)+".", clashFix)
}

func alreadyEnded() error {
	return problem.Stop(problem.OutputClosed, "The build has already ended, so nothing more can be written.", "Build again.")
}
