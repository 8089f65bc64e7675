package vocabulary

import (
	"maps"
	"slices"
	"strings"
	"sync"
)

// The terms of the MARC Code List for Relators, discontinued ones included. The list itself does
// not say which of them make a work: makers are those whom a citation would name first.
const (
	makers = `
architect; artist; attributed name; author; book artist; calligrapher; cartographer; choreographer; compiler; composer;
correspondent; creator; delineator; designer; director; dissertant; draftsman; dubious author; engraver; etcher; film director;
filmmaker; illustrator; interviewee; inventor; landscape architect; librettist; lithographer; lyricist; metal-engraver; narrator;
originator; photographer; printmaker; remix artist; reporter; screenwriter; sculptor; speaker; storyteller; surveyor;
videographer; wood engraver; woodcutter;`
	otherRelators = `
abridger; actor; adapter; addressee; analyst; animator; annotator; announcer; appellant; appellee; applicant; arranger;
art copyist; art director; artistic director; assignee; associated name; auctioneer; audio engineer; audio producer;
author in quotations or text abstracts; author of afterword, colophon, etc.; author of dialog; author of introduction, etc.;
autographer; bibliographic antecedent; binder; binding designer; blurb writer; book designer; book producer; bookjacket designer;
bookplate designer; bookseller; braille embosser; broadcaster; camera operator; caster; casting director; censor; cinematographer;
client; collaborator; collection registrar; collector; collotyper; colorist; commentator; commentator for written text;
complainant; complainant-appellant; complainant-appellee; compositor; conceptor; conductor; conservator; consultant;
consultant to a project; contestant; contestant-appellant; contestant-appellee; contestee; contestee-appellant;
contestee-appellee; contractor; contributor; copyright claimant; copyright holder; corrector; costume designer; court governed;
court reporter; cover designer; curator; dancer; data contributor; data manager; dedicatee; dedicator; defendant;
defendant-appellant; defendant-appellee; degree committee member; degree granting institution; degree supervisor; depicted;
depositor; distribution place; distributor; dj; donor; dubbing director; editor; editor of compilation;
editor of moving image work; editorial director; electrician; electrotyper; enacting jurisdiction; engineer; event place; expert;
facsimilist; field director; film distributor; film editor; film producer; first party; forger; former owner; founder; funder;
game developer; geographic information specialist; graphic technician; honoree; host; host institution; illuminator; inker;
inscriber; instrumentalist; interviewer; issuing body; judge; jurisdiction governed; laboratory; laboratory director; lead;
lender; letterer; libelant; libelant-appellant; libelant-appellee; libelee; libelee-appellant; libelee-appellee; licensee;
licensor; lighting designer; makeup artist; manufacture place; manufacturer; marbler; markup editor; medium; metadata contact;
minute taker; mixing engineer; moderator; monitor; music copyist; music programmer; musical director; musician; news anchor;
onscreen participant; onscreen presenter; opponent; organizer; other; owner; panelist; papermaker; patent applicant;
patent holder; patron; penciller; performer; permitting agency; place of address; plaintiff; plaintiff-appellant;
plaintiff-appellee; platemaker; praeses; presenter; printer; printer of plates; process contact; producer; production company;
production designer; production manager; production personnel; production place; programmer; project director; proofreader;
provider; publication place; publisher; publishing director; puppeteer; radio director; radio producer; rapporteur;
recording engineer; recordist; redaktor; renderer; repository; research team head; research team member; researcher; respondent;
respondent-appellant; respondent-appellee; responsible party; restager; restorationist; reviewer; rubricator; scenarist;
scientific advisor; scribe; second party; secretary; seller; set designer; setting; signer; singer; software developer;
sound designer; sound engineer; special effects provider; sponsor; stage director; stage manager; standards body; stereotyper;
supporting host; teacher; technical advisor; technical director; television director; television guest; television host;
television producer; television writer; thesis advisor; transcriber; translator; type designer; typographer; university place;
visual effects provider; vocalist; voice actor; witness; writer of accompanying material; writer of added commentary;
writer of added lyrics; writer of added text; writer of afterword; writer of film story; writer of foreword;
writer of intertitles; writer of introduction; writer of preface; writer of supplementary textual content;
writer of television story;`
)

// relators says of each term whether it is a maker's.
var relators = sync.OnceValue(func() map[string]bool {
	terms := map[string]bool{}
	for _, list := range []string{makers, otherRelators} {
		for term := range strings.SplitSeq(strings.TrimSuffix(list, ";"), ";") {
			terms[relatorKey(term)] = list == makers
		}
	}
	return terms
})

func relatorKey(term string) string { return strings.ToLower(strings.Trim(term, " .\n")) }

// Relators lists the MARC relator terms, in small letters.
func Relators() []string { return slices.Sorted(maps.Keys(relators())) }

// IsRelator reports whether a role is a MARC relator term, in any letter case.
func IsRelator(role string) bool {
	_, found := relators()[relatorKey(role)]
	return found
}

// OnlyContributes reports whether a role is a MARC relator term for someone who did not make the work.
func OnlyContributes(role string) bool {
	makes, found := relators()[relatorKey(role)]
	return found && !makes
}
