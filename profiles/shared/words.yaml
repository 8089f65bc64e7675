# Words that mean the same under every profile.

# Left off a header before it is matched, where punctuation sets them apart.
prefixes: [Dublin Core, DublinCore, Item Type Metadata, dcterms, dcterm, dct, dc, metadata, mods, field, o, bibo, foaf, schema, geolocation, edm, Scripto, PDF Text]
suffixes: [literal, uri, resource, none, "null", required, optional, recommended, mandatory, y/n, yes/no, true/false, yyyy, yyyy-mm-dd]

# A header with one of these is private under every profile.
private: [private, internal, staff, confidential, nonpublic, non public, not public, not for public, not for the public, not for display, not for web, do not show, do not share, unpublished note, unpublished notes, do not publish, not for publication, do not display, admin note, admin notes, administrative note, administrative notes, cataloger note, cataloger notes, catalogers notes, cataloger's note, cataloger's notes, cataloguer notes, cataloguers notes, cataloguer's notes, office use, interne, interner, internes, interno, interna, internas, vertraulich, privé, privée, privado, privada, confidentiel, confidencial]
# With one of these too, the header plainly means it. Of others, such as "Staff Pictured", the owner is told.
remarks: [note, notes, comment, comments, remark, remarks, only, use, id, do not, not, notiz, notizen, nota, notas]

# What a Publish cell, or another system's flag, may say.
"yes": ["yes", "y", "true", t, "1", "-1", x, ok, oui, si, ja, evet]
"no": ["no", "n", "false", f, "0", non, nein, hayır]
open: [public, publish, published, open, visible, show, live]
closed: [private, hide, hidden, withhold, withheld, draft, unpublished, restricted, closed, embargo, embargoed, suppress, suppressed, authenticated, do not publish, not public, confidential, sealed, internal, staff only]

# A column of recent dates just before a header with one of these is the record's date, not the item's.
changed: [modified, updated]

# Values that name nothing, and so are not browsed by.
unknown: [unknown, "null", inconnu, desconocido, unbekannt, unidentified, not known, anonymous, none, n/a, not applicable, creator unknown, unknown creator, photographer unknown, unknown photographer, author unknown, unknown author, artist unknown, unknown artist]

# Titles of pages. A number may follow.
pages: [page, p, pg, pp, side, leaf, folio, sheet, image, plate, part, scan, frame, view, front, back, recto, verso, obverse, reverse, cover, front cover, back cover, inside cover, inside front cover, inside back cover, title page, spine, envelope]
first_pages: [page 1, p 1, side 1, side a, sheet 1, image 1, part 1, front, recto, obverse, cover, front cover]

# Levels of description whose parts are items, and not pages.
groups: [collection, subcollection, fonds, subfonds, series, subseries, record group, recordgrp, subgroup, subgrp, admin set]

# The vocabularies that Islandora Workbench puts before a term, as in "relators:pht:person:Quill, Ada".
vocabularies: [person, family, corporate_body, subject, geo_location, temporal, genre, physical_form, language, resource_types]
relator_codes: {art: Artist, aut: Author, cmp: Composer, cre: Creator, crp: Correspondent, ctb: Contributor, ctg: Cartographer, dnr: Donor, edt: Editor, egr: Engraver, ill: Illustrator, ive: Interviewee, ivr: Interviewer, nrt: Narrator, pbl: Publisher, pht: Photographer, prt: Printer, rcp: Addressee, ths: Thesis advisor, trl: Translator}

# Tabs that hold no items. Those of Vitrine's own templates are left out without a word.
template_tabs: [Lists, Help]
report_tabs: [How it was read]
private_tabs: [private, internal, confidential, do not publish, not for publication, not public, staff only, withheld]

# The last word of a header such as Subject.LCSH, and the MODS authority that it names.
authorities: {lcsh: lcsh, lc: lcsh, tgm: lctgm, lctgm: lctgm, aat: aat, mesh: mesh, lcnaf: naf, naf: naf, viaf: viaf, fast: fast, tgn: tgn, ulan: ulan, local: local}

# Written in capitals in a label.
acronyms: [id, url, uri, dpi, ark, doi, isbn, issn, oclc, lccn, uuid, pid, pdf, ocr, lc, lcsh, tgm, aat, iiif, gps, edtf, mods]

# The last word of a name's relator term, as in "Lacey, Ann (Graphic Designer)".
relators: >-
  actor adapter addressee animator annotator applicant architect arranger artist associated attributed author
  binder bookseller broadcaster calligrapher cartographer cartoonist choreographer cinematographer client collector colorist
  commentator compiler composer conductor conservator consultant contractor contributor copyist correspondent creator curator
  dancer dedicatee delineator depicted depositor designer director distributor donor draftsman draughtsman editor engineer
  engraver etcher filmmaker funder honoree host illuminator illustrator inscriber instrumentalist interviewee interviewer
  inventor librettist lithographer lyricist maker manufacturer moderator musician narrator organizer originator owner painter
  panelist patron performer photographer poet presenter printer printmaker producer publisher recipient recordist reporter
  researcher reviewer scribe sculptor secretary sender signer singer sitter speaker sponsor storyteller surveyor teacher
  transcriber translator typographer videographer witness woodcutter writer
