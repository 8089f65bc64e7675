# The words by which Vitrine tells what must stay off the site. They hold under every profile.
# Phrases are matched as whole words, in any letter case.

# A header with one of these is private. A phrase stands before its own words, so that it is cut out whole.
private_headers: [staff only, staff use only, internal only, internal use only, internal use, private, internal, staff, confidential, nonpublic, non public, not public, not for public, not for the public, not for display, not for web, do not show, do not share, unpublished note, unpublished notes, do not publish, not for publication, do not display, admin note, admin notes, administrative note, administrative notes, cataloger note, cataloger notes, catalogers notes, cataloger's note, cataloger's notes, cataloguer notes, cataloguers notes, cataloguer's notes, office use, intern, wewnętrzne, wewnętrzna, служебные, служебная, interne, interner, internes, interno, interna, internas, vertraulich, privé, privée, privado, privada, confidentiel, confidencial]
# With one of these too, the header plainly means it. Of others, such as "Staff Pictured", the owner is told.
remarks: [note, notes, comment, comments, remark, remarks, only, use, id, do not, not, notiz, notizen, nota, notas]

# A header that is one letter away from one of these, with a letter dropped, added or swapped, means it.
often_mistyped: [publish, published, public, online, access, rights, restricted, restriction, restrictions, confidential, embargo, embargoed, private, withhold, suppress, permission]

# These may stand in the header of a flag or of an access column without changing its meaning.
fillers: [is, to, on, in, for, from, of, the, be, can, may, should, make, keep, mark, as, ok, okay, ready, approved, cleared, allow, allowed, available, view, viewable, use, only, off, flag, status, level, type, "y", "n", "yes", "no", item, items, record, row, object, site, website, web, online, public, catalog, catalogue, opac, dc, dcterms, note, notes, condition, conditions, governing, rights, statement, info, information]

# A column of yes and no is a flag if its header has a sure word, or only fillers beside a likely one.
publish_flags:
  sure: [publish, veröffentlichen, publier, publicar, pubblicare, publiceren]
  likely: [public, publicly, published, publication, online, web, website, internet, display, show, visible, visibility, live, release, released, include, share, upload, post, cleared, opac, öffentlich, openbaar, público, publique]
withhold_flags:
  sure: [confidential, suppress, suppressed, withhold, withheld, staff only, internal only, takedown, take down, vertraulich, confidentiel, confidencial]
  likely: [private, hide, hidden, restricted, restrict, internal, sensitive, sealed, exclude, excluded, unpublished, nonpublic, offline, withdrawn, closed, draft, ferpa, hipaa, gdpr, pii, personal data, privé, privado, privat, gesperrt]
# Under one of these a few cells of any words are the reasons for withholding their rows.
reason_headers: [do not publish, withhold, withheld, suppress]
# These turn a flag about, as in "Do not display".
negations: [do not, "don't", dont, not, non, never]
# These are about the gallery, or the thing itself.
other_flags: [on display, on view, is on display, public use]

# A cell that says one of these keeps its row off the site, unless it goes on with a word under unless.
instructions:
  anywhere: [do not publish, "don't publish", dont publish, not to be published, must not be published, do not put online, do not display online, do not show online, do not share online, not be put online, not be posted, not be displayed online, not be shown online, not be shared online, not be published online, not go online, do not post, do not upload, do not make public, not for the web, not for web, not for website, not for the website, keep offline, keep off the site, keep off the web, keep private, nicht veröffentlichen, ne pas publier, no publicar]
  at_the_start: [not for publication, not for public, not public, do not display, do not show, do not share, do not release, staff only, staff use only, internal only, internal use only, for internal use only]
  unless: [without, elsewhere, commercially, sale]

# A cell that says only a word such as "Private" or "Draft" withholds its row, in a column with one of
# these headers, or in one that has nothing but such words.
status_headers: [status, state, workflow, visibility, privacy, audience, publication, sensitivity, confidentiality, security, clearance]
# Beside one of these, "Private" is a soldier.
ranks: [officer, nco, enlisted, corporal, sergeant, lieutenant, captain]
# Here "Private" and "Closed" describe the thing, and not its record.
descriptive_headers: [owner, ownership, rank, sector, type, kind, category, school, property, land, road, funding, control, collection, source, provenance, credit, form, genre, business, building, occupation, title]

access:
  # Under these headers, wording that is not plainly open holds the files back.
  headers: [access, restricted, restriction, restrictions, zugang, acceso, accès]
  # Under these, only closed wording does. They are as often about copying.
  loose_headers: [permission, permissions, availability, consent, release form, release signed, signed release, release on file, use restrictions, restrictions on use, usage restrictions, copyright restrictions]
  # Beside one of those, these make it a question about something else, as in "Permission required".
  other_questions: [required, needed, necessary, contact, planning, building, reproduce, reproduction, copy, copying, reuse, physical, original, originals, file]
  # Under a header with one of these, "yes" is closed and "no" is open.
  reversed: [restricted, restriction, restrictions]
  # These are open, though they have a closed word in them.
  except: [not restricted, no longer restricted, no longer closed, no longer embargoed, no embargo, embargo lifted, embargo ended, embargo expired, not confidential, no restriction, no restrictions, no known restriction, no known restrictions, no access restriction, no access restrictions, no known access restrictions, no special restrictions, without restriction, without restrictions, restrictions none, free of restrictions, educational use only, research use only, personal use only, private use only, commercial use only, noncommercial use only, scholarly use only, purposes only, private study, private research, private use, closed captions, closed captioning, closed stacks, family history, sin restricciones, sin restricción, sans restriction, sans restrictions, aucune restriction, sem restrições, senza restrizioni, ohne einschränkung, ohne einschränkungen, keine einschränkungen, geen beperkingen]
  closed: [restricted, closed, sealed, confidential, embargo, embargoed, private, withheld, withhold, suppressed, pending, denied, refused, not granted, not given, not signed, unsigned, not obtained, not released, withdrawn, revoked, declined, staff only, staff use, internal, use only, not open, not public, non public, nonpublic, not available, unavailable, not accessible, not online, not freely, not to be released, not for release, not for publication, no access, no public, no online, on site only, onsite only, reading room only, campus only, members only, login, log in, password, authenticated, gesperrt, vertraulich, restringido, confidencial, confidentiel, restreint]
  # These close a sentence too, unless it is about copying.
  doubtful: [only, not, until, after, restriction, restrictions, permission, approval, consent, appointment, request, limited, partly, partially, some, except, campus, members, staff, family, students, faculty, on site, onsite, in person, in house, reading room, search room, once, when, if, unless, upon, subject to, provided that, redact, redacted, redaction, must]
  # An item that is open "to" somebody is open only if one of these comes next.
  everybody: [public, all, any, anyone, anybody, everyone, everybody, world, researchers, research, scholars, users, readers, visitors, patrons, view, viewing, read, use, be, see, browse, search, download, access, consult, listen, watch]
  before_everybody: [the, general, whole]
  open: [open, openly, public, publicly, unrestricted, free, freely, none, n/a, all, anyone, everyone, world, worldwide, full, online, available, accessible, granted, given, obtained, cleared, ok, oa, standard, offen, frei, libre, abierto, público, ouvert, livre, aberto, openbaar]
  # A sentence with one of these is about copying, and leaves the item open to be seen.
  copying: [copyright, copyrighted, copyrights, rights, reproduce, reproduced, reproduction, reproductions, copies, copying, reuse, republish, commercial, noncommercial, educational, cite, citation, credit, credited, attribution, license, licence, licensed, creative commons, creativecommons, cc, rightsstatements, public domain, fair use, to publish, for publication, to use, to quote, used with, be used, courtesy, acknowledge, acknowledged, acknowledgement, acknowledgment, use of this, more information, further information]

# A header with one of these has the day until which an item is restricted.
embargo_headers: [embargo, embargoed, closed until, restricted until, sealed until, private until, withhold until, hold until, sperrfrist]
# So has one of these, where its date is still to come.
release_headers: [release date, date available, available from, available after, open from, open after, opening date, publish after, publish on, publish date]

# Columns that are held back. One is known by a phrase of its header (only beside a word of with, if
# there is that), by being all of its header (alone), or when its percent of cells have a phrase of cells
# or match the pattern. With both, the header and the cells must agree. Only cells that have a character of only_with, and are no longer than longest, count.
sensitive:
  - holds: telephone numbers
    headers: [phone, phones, telephone, tel, mobile number, mobile no, fax, téléphone, telefon, teléfono, telefoon, telefono]
    alone: [mobile, cell]
    except: [exchange, model, company, directory, book, accession, catalog, catalogue, inventory, identifier, isbn, negative]
    only_with: "0123456789"
    pattern: '(^|[^\w./-])(\(\d{3}\) ?\d{3}[-. ]\d{4}|(1-)?\d{3}[-. ]\d{3}[-. ]\d{4}|\+\d{1,3}[ -]\(?\d[\d ()-]{6,}\d|0\d{2,4} \d{3,4} ?\d{3,4}|555-01\d\d)($|[^\w./-]|\.( |$))'
    percent: 30
    contact: true
  - holds: email addresses
    headers: [email, e mail, emails]
    only_with: "@"
    longest: 70
    pattern: '[\w.+-]@[\w-]+\.[a-zA-Z]{2}'
    percent: 30
    contact: true
  - holds: people's addresses
    headers: [address, addresses, contact, street, postcode, zip, adresse, dirección]
    with: [home, mailing, postal, residential, billing, donor, donors, lender, depositor, owner, seller, vendor, patron, member, volunteer, interviewee, narrator, informant, submitter, contributor, requester, personal, family, kin]
    alone: [next of kin, emergency contact]
    except: [publisher, publication, place term, site, building, depicted]
    only_with: "0123456789"
    pattern: '(?i)\b\d+ [\w .]+ (st|street|ave|avenue|rd|road|lane|ln|drive|dr|blvd|way|court|ct|place|pl|terrace|close)\b.*(\b[a-z]{2},? \d{5}|\b[a-z]{1,2}\d[a-z\d]? \d[a-z]{2})\b'
    percent: 30
    contact: true
  - holds: numbers that identify people
    headers: [ssn, social security, national insurance, passport number, passport no, bank account, credit card, iban, tax id]
    only_with: "-"
    pattern: '(^|[^\w./-])\d{3}-\d{2}-\d{4}($|[^\w./-])'
    percent: 10
    always: true
  - holds: prices
    headers: [price, prices, cost, appraisal, appraised, valuation, amount paid, preis, prix, precio, prezzo, preço, prijs, pris, cena, цена, стоимость, versicherungswert]
    alone: [value, values, wartość, waarde, wert, valeur, insurance, insured, paid, worth, estimate]
    except: [cover, original, face, postage, fare, admission, denomination, construction]
    pattern: '^(US ?|USD ?|CA?D ?)?[$£€] ?\d[\d,.]*k?( .{0,30})?$|^\d[\d,.]* ?(€|USD|EUR|GBP|dollars)$|^(?i:bought|purchased|paid|valued|appraised|insured)\b.{0,40}[$£€] ?\d'
    percent: 50
  - holds: prices
    headers: [value, amount]
    with: [insurance, insured, ins, estimated, est, market, current, cur, replacement, purchase, acquisition, monetary, dollar, usd, gift, tax, assessed, total]
    except: [cover, original, face, postage, fare, admission, denomination]
  - holds: storage places
    headers: [storage, stored, shelf, shelving, vault, cabinet, drawer, rack, bin, home location, permanent location, temporary location, temp location, stack location, store location, standort, lagerort, standplaats, plassering, placering, object location]
    alone: [bay, aisle]
    except: [mark, marks, card, cards, list, life, medium, media, format, number]
    cells: [shelf, vault, cabinet, cupboard, closet, plan chest, drawer, aisle, rack, bin, map case, strongroom, strong room, storeroom, store room, storage]
    longest: 60
    percent: 50
  - holds: storage places
    headers: [location, locatie, localisation, ubicación, localização, loc]
    only_with: "0123456789"
    longest: 40
    pattern: '(?i)^[a-z][a-z./-]*\d[\w./-]*$|\b(store|depot|bay|room|case|stack|unit) [a-z]?\d*\b'
    percent: 80
    both: true
  - holds: people's dates of birth
    headers: [dob, birth, birthdate, birthday, born, geburtsdatum, geboortedatum, naissance, nacimiento]
    except: [artist, creator, author, maker, photographer]
    pattern: '\b\d{1,2}[/.-]\d{1,2}[/.-](19|20)\d\d|\b(19|20)\d\d-\d\d-\d\d'
    percent: 50
    both: true
  - holds: paths on your own disks
    only_with: '/\'
    pattern: '(?i)(^|[\s"(;|])([a-z]:[\\/][^/]|\\\\\w|file:/|smb://|/(users|home|volumes|mnt|srv|var)/)'
    percent: 10
    always: true
  - holds: remarks by staff
    headers: [note, notes, comment, comments, remark, remarks, nota, notas, observaciones, observações, remarques, bemerkung, bemerkungen, opmerking, opmerkingen]
    with: [processing, cataloging, cataloguing, cataloger, cataloguer, curator, archivist, registrar, admin, office, working, project, review, reviewer, qc, qa, scanning, scanner, digitization, digitisation, metadata, volunteer, donor, conservation, my, our, catalogación, catalogador, catalogação, catalogage, digitalización, intern]
    cells: [todo, fixme, rescan, re scan, rescanning, check with, confirm with, ask donor, ask the donor, ask the family, should we, we should check, we need to check, needs checking, needs review, needs to be checked, not checked, not reviewed, not verified yet, double check, do not tell, do not mention, do not contact, can we, do we, we need, need to add, not sure, unsure, not certain, i think, i am not, i could not, authority record, revisar, verificar, pendiente, volver a, à vérifier, à revoir, prüfen, nachscannen, controleren, da verificare]
    percent: 20
  - holds: a record of the staff's work
    headers: [workflow, to do, todo, requested by, entered by, updated by, modified by, checked by, reviewed by, assigned to, assignee, inserted by, indexed by, cataloged by, catalogued by, catby, login, registrert av, bearbeiter, qc, qa, problems, problemas, to fix, to resolve, follow up, action needed]
    alone: [cataloger, cataloguer]
  - holds: a record of the staff's work
    pattern: '(?i)^(completed?|done|finished|in progress|not started|to ?do|on hold|succeeded|failed|queued|ingested|uploaded|needs \w+|ready( (for|to) \w+)?)$'
    percent: 90
# A header with one of these gives the institution's own contact, which is meant to be public.
institution_words: [institution, repository, library, archive, archives, museum, society, department, reference, enquiries, inquiries]
# With one of these it is a person's, even if every row has the same.
person_words: [home, personal, donor, donors, lender, depositor, owner, seller, vendor, patron, member, volunteer, interviewee, narrator, informant, submitter, contributor, requester, family, kin, photographer, creator, author, artist, mobile, cell]

private_sheets:
  # One of these in the name of its tab, file or folder makes a sheet private.
  anywhere: [private, internal, confidential, do not publish, not for publication, not public, staff only, withheld]
  # These do so only where the rest of the name is fillers: "Closed items", but not "Closed mills".
  alone: [restricted, closed, withdrawn, embargoed, suppressed, sealed, hidden, unpublished, sensitive, excluded, offline, taken down, takedowns, not online, not cleared, on hold]
# A sheet with one of these names, and no look of a table of items, is a list of people.
people_lists: [donor, donors, members, membership, volunteers, contacts, mailing list, address book, addresses, patrons, lenders, depositors, trustees, subscribers, staff]
contact_headers: [phone, telephone, tel, mobile, email, e mail]
