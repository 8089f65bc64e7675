package desk

import (
	"regexp"
	"strings"
)

// rewordings put the desk's way of doing a thing where a message gives the command line's. They apply in order.
// A * stands for any text, which $1 or $2 repeats. A test holds them against the messages in package generator.
var rewordings = []rewording{
	replace(`change its header to "* (*)", or put "*" under columns in site.yaml`, "choose “$2” for it on the Columns page"),
	replace(`give it a header that ends in "(*)", or put "*" under columns in site.yaml`, "choose “$1” for it on the Columns page"),
	replace("choose “private” for it", "make it private"),
	replace("choose “shown” for it", "make it shown"),
	replace("choose “plain” for it", "choose “Plain text” for it"),
	replace("It is the profile's ", "Its header is a name for "),
	replace("Nothing suggests a role.", "Nothing suggests that it is more than plain text."),
	replace(`columns names "*", which is not a column of any sheet.`, `You made a choice for the column "$1", but no sheet has that header now.`),
	replace("Write the name as it stands in the sheet's header, or delete the line.", "If its header has changed, choose for it again on the Columns page, or it may be public. Then delete the old line in site.yaml."),
	replace(`base_url is "*", which is not`, `"$1" is not`),
	replace("There is no base_url, so the sitemap*", "The site’s web address is not filled in, so it has no sitemap and no files for harvesters. Its pages work without them."),
	replace("Look at it afresh, and try again.", "Reload this page to see it, and try again."),

	// A large loss.
	replace(" If you mean it, add --yes.", ""),
	replace("or name the folder of scans with --media, and * again.", "or put the scans back."),
	replace(", their folder moved, or --media forgotten.", ", or their folder moved."),
	replace("Name the folder in place of the sheet", "Open the whole folder in place of the sheet"),
	replace("name the folder in place of the sheet.", "open the folder in place of the sheet."),
	replace("Check which sheet or folder you named", "Check which sheet or folder you opened"),

	// The site's folder, which the desk chooses.
	replace("Choose a new or empty folder with --out, or ", "To go on, "),
	replace("Build into a new folder with --out, or empty this one", "To go on, empty that folder"),
	replace("Name a folder with --out, such as --out public.", "Move or rename that file, and try again."),
	replace("Choose a folder outside it, as in --out * Or move", "Move"),
	replace("Choose a separate folder for the site with --out.", "Move your sheets out of that folder."),
	// Any other second choice that needs a flag.
	{regexp.MustCompile(`,? or [^.,]* with --[a-z-]+`), ""},

	// The host.
	replace("Add --to sftp://*", "Fill in your host’s details on this page."),
	replace("Check the spelling of the address, and that its drive", "Check the folder’s spelling, and that its drive"),
	replace("Publish at a terminal, where Vitrine asks for it*", "Try again, and type it when Vitrine asks."),
	replace("publish once at a terminal, where you can accept it.", "try again and accept it."),
	replace("Take it out, as in sftp:*VITRINE_PASSWORD.", "Take it out, and type it only in the box for the password."),
	replace("Put the key's ID in the address, as in s3:*", "Fill in the access key ID."),
	replace("Check the address: that its start, such as sftp:// or ftps://, and its port are", "Check that the kind of host and the port are"),
	replace("Start the address with *, or correct its port.", "Choose that kind of host, or correct the port."),
	replace("the folder in the address is", "the folder is"),

	// Other commands.
	replace(`Name your spreadsheet or content folder, as in "vitrine build*`, "It may have been moved or renamed. Choose it again from the start page."),
	replace(` The templates that "vitrine init" writes have it as a drop-down.`, ""),
	replace(`, or start afresh with "vitrine init"`, ""),
	replace("To have one written, with a row for each scan, run: vitrine init*", "To have one written, choose the folder again from the start page."),
	replace(`To use what is there, name this folder after "vitrine build"*`, ""),
	replace(`the marked copy that "vitrine check" made`, "the marked copy that Vitrine made"),
	replace(", or run vitrine build and open index.html from the folder", ""),
}

type rewording struct {
	form *regexp.Regexp
	with string
}

func replace(text, with string) rewording {
	return rewording{regexp.MustCompile(strings.ReplaceAll(regexp.QuoteMeta(text), `\*`, "(.*)")), with}
}

func reword(text string) string {
	for _, r := range rewordings {
		text = r.form.ReplaceAllString(text, r.with)
	}
	return strings.TrimSpace(text)
}

// fatalLabel is in the errors that are laid out for a terminal.
var fatalLabel = regexp.MustCompile(`(?m)\n?^  fatal +`)

func errorInWords(err error) string {
	text := strings.TrimPrefix(fatalLabel.ReplaceAllString(err.Error(), ": "), ": ")
	return reword(strings.Join(strings.Fields(text), " "))
}
