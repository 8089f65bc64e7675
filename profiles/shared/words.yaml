# Words that mean the same under every profile.

# Left off a header before it is matched, where punctuation sets them apart.
prefixes: [Dublin Core, DublinCore, Item Type Metadata, dcterms, dcterm, dct, dc, metadata, mods, field, o, bibo, foaf, schema, geolocation, edm, Scripto, PDF Text]
suffixes: [literal, uri, resource, none, "null", required, optional, recommended, mandatory, y/n, yes/no, true/false, yyyy, yyyy-mm-dd]

# How a header names its column's language. "Title [es]" and "title@es" need no more. In "title_es" and "Spanish title"
# the codes and names below count beside any column of the same name, and other languages beside one that has these.
languages:
  codes: [ar, bg, ca, cs, cy, da, de, el, en, es, eu, fa, fi, fr, ga, gd, gl, he, hu, it, ja, ko, nb, nl, pl, pt, ro, ru, sk, sl, sv, tr, vi, yi, zh,
    ara, ces, chi, cym, cze, dan, deu, dut, ell, eng, fra, fre, ger, gle, gre, heb, hun, ita, jpn, kor, nld, pol, por, rus, spa, swe, tur, ukr, wel, yid, zho]
  names:
    ar: Arabic arabe Arabisch arabo عربي العربية
    ca: Catalan català
    cs: Czech česky čeština Tschechisch
    cy: Welsh Cymraeg
    da: Danish dansk Dänisch
    de: German Deutsch deutscher allemand alemán alemão tedesco Duits
    el: Greek grec griego Griechisch ελληνικά
    en: English anglais inglés anglès Englisch englischer inglese Engels engelsk engelska Saesneg Béarla
    es: Spanish español castellano castellà espagnol espanhol Spanisch spagnolo Spaans esp
    eu: Basque euskara euskera
    fa: Persian Farsi فارسی
    fi: Finnish suomi
    fr: French français francés Französisch francese Frans
    ga: Irish Gaeilge
    he: Hebrew hébreu Hebräisch עברית
    hi: Hindi
    hu: Hungarian magyar
    it: Italian italiano italien Italienisch
    ja: Japanese japonais japonés Japanisch 日本語 jp
    ko: Korean 한국어
    mi: Maori
    nl: Dutch Nederlands néerlandais Niederländisch
    "no": Norwegian norsk
    pl: Polish polski polonais Polnisch
    pt: Portuguese português portugais Portugiesisch
    ru: Russian russe ruso Russisch русский
    sv: Swedish svenska Schwedisch
    tr: Turkish Türkçe
    uk: Ukrainian українська
    vi: Vietnamese
    yi: Yiddish
    zh: Chinese chinois chino Chinesisch 中文
  # Left off before a language, as in "Title in Spanish".
  joining: [in, en, auf, em, lang]
  # Codes of languages that in a header mean something else, or that name no one language.
  never: [alt, art, cre, del, doi, inc, map, min, mis, mul, new, sum, und, zxx]
  only_as_tags: [id, to, or, as, in, lat]

# What a Publish cell, or another system's flag, may say.
"yes": ["yes", "y", "true", t, "1", "-1", x, ok, oui, si, sí, sì, sim, ja, evet, ✓, ✔, √, ☑]
"no": ["no", "n", "false", f, "0", non, nein, nee, nej, não, nao, hayır, ☐]
open: [public, publish, published, open, visible, show, live, released, cleared, approved]
closed: [private, hide, hidden, withhold, withheld, draft, unpublished, restricted, closed, embargo, embargoed, suppress, suppressed, authenticated, do not publish, not public, confidential, sealed, internal, staff only, withdrawn, taken down, on hold, not published, not released, not cleared, not approved]

# With those of "no", what a Content Warning cell says when its row needs none.
no_warning: [none, "null", n/a, na, not applicable, no warning, ninguna, ninguno]

# A column of recent dates just before a header with one of these is the record's date, not the item's.
changed: [modified, updated]

# Values that name nothing, and so are not browsed by.
unknown: [unknown, "null", inconnu, desconocido, unbekannt, unidentified, not known, anonymous, none, n/a, not applicable, creator unknown, unknown creator, photographer unknown, unknown photographer, author unknown, unknown author, artist unknown, unknown artist]

# Titles of pages. A number may follow.
pages: [page, p, pg, pp, side, leaf, folio, sheet, image, plate, part, scan, frame, view, front, back, recto, verso, obverse, reverse, cover, front cover, back cover, inside cover, inside front cover, inside back cover, title page, spine, envelope]
first_pages: [page 1, p 1, side 1, side a, sheet 1, image 1, part 1, front, recto, obverse, cover, front cover]

# Levels of description. A row may lie within one of a lower rank. Accents, spaces and hyphens do not count.
# What a level holds is "items", "mostly items" (unless they are plainly its pages), or "pages".
levels:
  - {name: repository, rank: 1, holds: items, words: [repository, admin set]}
  - {name: fonds, rank: 2, holds: items, words: [fonds, fond, fondo, fundo, bestand, archief, nachlass]}
  - {name: recordgrp, rank: 2, holds: items, words: [record group, recordgrp]}
  - {name: collection, rank: 2, holds: items, words: [collection, colección, coleção, colecção, collezione, raccolta, sammlung, collectie, verzameling]}
  - {name: subfonds, rank: 3, holds: items, words: [sub-fonds, sous-fonds, subfondo, subfundo, sottofondo, teilbestand, deelarchief]}
  - {name: subgrp, rank: 3, holds: items, words: [sub-group, subgrp, sub-collection, sous-collection, subcolección, subcoleção, sottocollezione, teilsammlung, deelcollectie, subcollectie]}
  - {name: division, rank: 4, holds: mostly items, words: [sección, secção, seção, sezione, abteilung, afdeling, rubriek, klassifikation]}
  - {name: series, rank: 5, holds: items, words: [series, serie, record series, reeks, reihe, aktengruppe]}
  - {name: serial, rank: 5, holds: mostly items, words: [newspaper, serial, periodical, journal, magazine, newspaper title, périodique, revue, periódico, revista, publicación periódica, jornal, zeitung, zeitschrift, krant, tijdschrift, giornale, rivista, testata]}
  - {name: subseries, rank: 6, holds: items, words: [sub-series, subserie, sous-série, sottoserie, unterserie, teilserie, subreeks, deelreeks]}
  - {name: subsubseries, rank: 7, holds: items, words: [sub-sub-series, subsubserie, sous-sous-série, sottosottoserie]}
  - {name: box, rank: 8, holds: mostly items, words: [box, carton, boîte, caja, legajo, caixa, karton, kasten, schachtel, doos, scatola, busta, faldone]}
  - {name: file, rank: 9, words: [file, file unit, folder, dossier, chemise, expediente, carpeta, unidad documental compuesta, processo, pasta, dossiê, documento composto, akte, mappe, omslag, fascicolo, unità archivistica]}
  - {name: volume, rank: 9, words: [volume, tome, tomo, volumen, band, jahrgang, jaargang, annata]}
  - {name: issue, rank: 10, holds: pages, words: [issue, publication issue, newspaper issue, numéro, livraison, ejemplar, edição, ausgabe, heft, aflevering, nummer]}
  - {name: item, rank: 11, holds: pages, words: [item, pièce, documento, unidad documental simple, documento simples, einzelstück, dokument, stuk, unità documentaria]}
  - {name: book, rank: 11, holds: pages, words: [book, monograph, paged content, compound object, livre, libro, livro, buch, boek]}
  - {name: page, rank: 12, holds: pages, words: [page, leaf, folio, página, seite, blatt, bladzijde, feuillet]}
# A level's word ends before one of these, or before a number, as in "Box of folders" and "Series 2".
level_ends: [level, of, with, avec, con, com, mit, met]
# The parts of one book, as a level or as the first word of a title.
chapters: [chapter, chap, ch, section, part, appendix, preface, foreword, introduction, contents, index, front matter, back matter, chapitre, partie, capítulo, parte, capitolo, kapitel, teil, abschnitt, hoofdstuk]
# Headers of a column whose numbers say how deep each row lies. Without a level column, "Depth" is a measurement.
depth_headers: [hierarchy, hierarchy level, hierarchy depth, hierarchical level, hierarchical relationship, outline level, indent, indent level, tree depth, hiérarchie, jerarquía, hierarquia, gerarchia]
doubtful_depth_headers: [depth, profondeur, profundidad, profundidade, tiefe, diepte, profondità]

# The vocabularies that Islandora Workbench puts before a term, as in "relators:pht:person:Quill, Ada".
vocabularies: [person, family, corporate_body, subject, geo_location, temporal, genre, physical_form, language, resource_types]
relator_codes: {art: Artist, aut: Author, cmp: Composer, cre: Creator, crp: Correspondent, ctb: Contributor, ctg: Cartographer, dnr: Donor, edt: Editor, egr: Engraver, ill: Illustrator, ive: Interviewee, ivr: Interviewer, nrt: Narrator, pbl: Publisher, pht: Photographer, prt: Printer, rcp: Addressee, ths: Thesis advisor, trl: Translator}

# Tabs that hold no items. Those of Vitrine's own templates are left out without a word.
template_tabs: [Lists, Help]
report_tabs: [How it was read]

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
