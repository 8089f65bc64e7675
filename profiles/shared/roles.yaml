# The words by which a header suggests a role, where an open profile does not list it. Capitals and
# accents do not count, and a word of five letters or more is also found at either end of a longer one.
#
# A sure word is enough if the values do not contradict it. A likely one needs values that bear it out.
# Better and worse words rank the candidates. A word under never says that the column is something else,
# and so does one under unless_sure beside a word that is only likely.

# These are found at either end of a longer word, though they are short.
short_stems: [date, year, jahr, jaar, name, naam, namn, navn, zeit, term, tags]

# Under these, a column is about the record, the scan or the staff, and has none of the roles below.
about_the_record: [digitized, digitised, digitization, digitisation, digitalisierung, digitalizacion, digitalizacao, numerisation, scanned, scanner, modified, modification, modificacion, updated, update, changed, entered, uploaded, upload, uploader, imported, import, exported, ingest, ingested, cataloged, catalogued, cataloger, cataloguer, catalogador, catalogacion, catalogacao, erfasst, erfasser, erfassung, bearbeiter, bearbeitung, geandert, gewijzigd, mutatie, invoer, invoerder, saisie, mise a jour, edited, editedby, inserted, indexed, indexer, transcribed, transcriber, registrert, borrowed, last seen, tool, software, writer editor, login, assignee, timestamp, checksum, status, user, username]

roles:
  - role: identifier
    sure: [identifier, identifiant, identificador, identificativo, identificatie, identifikator, identyfikator, accession, accessionnum, accno, acc no, acc num, acno, object number, object no, object num, objectnumber, objectno, objektnummer, objectnummer, objektnr, objnr, objectid, inventory, inventar, inventarnr, inventaire, inventario, inventaris, inwentarza, invno, invnr, inv, catalog number, catalogue number, catalog no, catalogue no, cat no, catno, registration number, reg no, regno, registro, registratienummer, tombo, signatur, signatuur, segnatura, sygnatura, cote, cota, shelfmark, reference code, reference number, ref no, refno, ark, pid, idno, museum number, museumsnummer, 登録番号, 資料番号, 編號, 编号, инвентарный]
    likely: [id, number, num, "no", nr, "n", nummer, numero, numer, code, codigo, codice, kod, ref, reference, referencia, referentie, key, uuid, guid, irn, priref, handle, doi, urn, barcode, tunnus, номер]
    better: [object, item, unique, local, digital, photo, image, record, primary]
    worse: [alt, alternative, alternate, other, outros, otros, original, legacy, system, internal, database, db, sort, file, filename, url, uri, link, call, negative, row, line, sequence, order]
    never: [parent, authority, title, collection, set, series, fonds, artist, creator, author, maker, photographer, constituent, person, people, agent, actor, subject, place, location, geonames, wikidata, viaf, ulan, department, institution, repository, owner, donor, type, model, category, classification, media, page, pages, box, folder, volume, issue, edition, lot, count, total, of images, of pages, of items, former, old, previous, ancien, alte, isbn, issn, date, year, method, language, country, postal, zip, phone, house, street, project, event, exhibition, description, related]

  - role: title
    sure: [title, titles, titr, titel, titre, titulo, titolo, titol, tittel, tytul, tytuł, nazev, otsikko, nimeke, pealkiri, naslov, cim, baslik, başlık, judul, intitule, τιτλος, название, заглавие, назва, العنوان, כותרת, タイトル, 題名, 题名, 标题, 標題, 作品名, 資料名, 名称, 名稱, 제목]
    likely: [name, nom, nombre, nome, naam, namn, navn, nazwa, nimi, caption, legende, didascalia, legenda, bijschrift, bildunterschrift, label, heading, headline, overskrift, rubrik, album, work, obra, oeuvre, opera, werk, artwork, bezeichnung, benennung, denomination, denominacion, denominacao, denominazione, designation, appellation, benaming, motiv, motif, sujet de, song, book, what, called, surname, last name, family name]
    better: [main, primary, preferred, display, object, item, supplied, work, obra, oeuvre, full]
    worse: [translated, translation, transliterated, original, short, brief, sort, attributed, english, generic]
    never: [alternative, alternate, alt, alternativ, alternatif, other, variant, former, previous, parallel, uniform, subtitle, untertitel, ondertitel, subtitulo, sottotitolo, sous, sub, series, serie, collection, coleccion, sammlung, collectie, fonds, project, journal, parent, host, related, exhibition, exhibicion, exposicion, exposicao, ausstellung, event, portfolio, file, filename, datei, dateiname, fichier, archivo, arquivo, bestand, bestandsnaam, folder, carpeta, artist, artista, artiste, author, autor, autore, auteur, creator, maker, photographer, fotograf, fotografo, person, people, agent, first, given, middle, vorname, nachname, donor, owner, publisher, institution, repository, museum, department, place, location, locacion, lugar, city, country, street, subject, type, note, notes, language, source, role, job, rights, credit, id, url, uri, dates]

  - role: date
    sure: [date, dates, dated, dating, datum, datierung, datering, datation, datazione, datacao, datacion, datowanie, datace, fecha, fechas, dato, tarih, tarihi, ajoitus, year, years, yr, jahr, jaar, jaartal, annee, ano, anno, any, rok, vuosi, yil, yıl, artal, arstall, ev, entstehung, entstehungszeit, millesime, cronologia, chronologie, дата, год, датировка, التاريخ, תאריך, 日付, 年代, 日期, 制作年, 年]
    likely: [data, ar, when, wann, mill, time, zeit, zeitraum, laufzeit, tijd, tid, aika, period, periode, periodo, epoch, epoque, epoche, epoca, era, decade, jahrzehnt, decennie, decada, century, jahrhundert, eeuw, siecle, siglo, seculo, secolo, created, creation, made, taken, produced, production, issued, published, expression, temporal, begin, start, from, von, earliest, early, inception, circa]
    better: [created, creation, creacion, criacao, made, taken, production, produccion, producao, vervaardiging, herstellung, aufnahme, prise, opname, toma, original, object, item, photo, material, display, text, execution]
    worse: [period, periode, periodo, epoch, epoque, epoche, epoca, era, decade, jahrzehnt, decennie, decada, century, jahrhundert, eeuw, siecle, siglo, seculo, secolo, temporal, subject, coverage, copyright, sort, search, begin, start, from, von, earliest, early, bulk, other, event, installed, construction]
    never: [accession, accessioned, acquisition, acquired, acq, acqd, adquisicion, aquisicao, acquisizione, ingreso, entrada, entree, erwerb, erwerbung, zugang, verwerving, aanwinst, purchase, donation, donated, received, credit, deaccession, birth, born, death, died, geburt, geboren, geboorte, sterbe, gestorben, tod, overlijden, naissance, deces, mort, nacimiento, muerte, nascimento, falecimento, nascita, morte, life, active, artist, artists, artista, artiste, creator, author, autor, auteur, maker, photographer, constituent, person, kunstler, digital, scan, captured, added, entry, record, registro, catalog, catalogue, review, revision, reviewed, checked, inventory, inventaire, inventario, inventar, valuation, loan, exhibition, embargo, available, release, access, accessed, submitted, accepted, identified, determined, 受入日, file, load, processed, duration, length]

  - role: end-date
    sure: [end, ended, ending, latest, late, last, final, finalizacion, fin, fine, fim, ende, bis, eind, einde, tot, slut, til, till, to, until, hasta, ate, max, maximum]
    never: [birth, death, life, active, artist, artista, creator, author, maker, constituent, person, embargo, loan, exhibition, page, folio]

  - role: creator
    sure: [creator, creators, createur, creador, criador, creatore, author, authors, auth, auteur, autor, autore, autori, autoria, auctor, artist, artists, artiste, artista, kunstler, kunstenaar, kunstner, konstnar, taiteilija, maker, makers, makare, vervaardiger, hersteller, urheber, verfasser, schopfer, photographer, photographers, photog, photographe, fotograf, fotograaf, fotografo, valokuvaaja, kuvaaja, tekija, upphovsman, opphav, forfatter, forfattare, tworca, yazar, painter, peintre, pintor, pittore, maler, sculptor, sculpteur, escultor, architect, architecte, architekt, arquitecto, cartographer, kartograph, composer, compositeur, compositor, komponist, designer, writer, interviewee, narrator, manufacturer, originator, productor, produtor, producteur, production person, production organisation, production organization, created by, made by, taken by, drawn by, written by, photo by, recorded by, by line, byline, who took, who made, who wrote, surveyor, sender, autr, автор, المؤلف, 作者, 作家, 著者, 作成者, 撮影者, 작가]
    likely: [name, names, naam, nom, nombre, nome, namn, navn, person, persons, people, persoon, agent, agents, actor, actors, attribution, attributed, constituent, constituents, by, who, wer, from, collector, origination, studio, alpha sort]
    better: [display, primary, main, principal, full, preferred, personal]
    worse: [sort, alpha, inverted, secondary, other, last, surname, lname, family, nachname, achternaam, apellido, apellidos, cognome]
    never: [id, ids, identifier, number, url, uri, link, authority, viaf, ulan, wikidata, qid, date, dates, year, years, birth, born, death, died, life, bio, biography, biografia, biografie, nationality, nationalite, nacionalidad, nationalitat, culture, gender, sex, sexe, genero, ethnicity, role, rol, rolle, function, qualifier, prefix, suffix, type, note, notes, statement, affiliation, institution, email, address, place, city, country, location, first, fname, mname, middle, given, forename, vorname, voornaam, prenom, initials, subject, subjects, depicted, pictured, sitter, mentioned, mencionadas, access, associated, related, donor, donated, gift, owner, lender, lent, your, is in, are in, identified, determined, line title, submitter, submitted, scientific, holder, rights, copyright, droits, derechos, direitos, credit, repository, collection, metadata, record, contributor]
    unless_sure: [alternate, alternative, other, former, variant, local, project, department, museum, file, filename, folder, object, item, title, work, site, building, monument, street, series, event, common, scientific, image, photo, foto, room, gallery, ship, school, company, species]

  - role: contributor
    sure: [contributor, contributors, contributeur, colaborador, mitwirkende, beteiligte, editor, illustrator, illustrateur, ilustrador, translator, engraver, graveur, grabador, stecher, lithographer, printer, imprimeur, impresor, drucker, drukker, interviewer, reviewer, recipient, addressee, correspondent, performer, director]
    never: [id, identifier, number, url, uri, authority, date, dates, birth, death, bio, nationality, gender, role, type, note, notes, email, address, place, institution, image, metadata, first, fname]

  - role: subject
    sure: [subject, subjects, subj, keyword, keywords, key words, topic, topics, topical, tag, tags, theme, themes, thema, themen, tema, temas, temi, tematica, sujet, sujets, mots cles, mot cle, motscles, descripteurs, descriptor, descriptors, descriptores, descritores, materia, materias, assunto, assuntos, palabras clave, palavras chave, soggetto, soggetti, parole chiave, schlagwort, schlagworte, schlagworter, stichwort, stichworte, stichworter, onderwerp, onderwerpen, trefwoord, trefwoorden, amnesord, emneord, nyckelord, sokord, motivord, stikkord, asiasanat, asiasana, aihe, słowa kluczowe, temat, konu, lcsh, iconography, ikonografie, ikonographie, iconographie, depicts, тема, ключевые, 主題, 主题, 件名, キーワード]
    likely: [category, categories, categorie, categoria, categorias, kategorie, kategori, term, terms, termen, headings, concept, concepts, access points]
    never: [id, ids, identifier, code, url, uri, link, authority, aat url, wikidata, note, notes, description, date, dates, temporal, chronological, period, time, geographic, geographical, geo, geografico, place, places, spatial, location, lugar, lugares, genre, form, type, count, role, rights, license, commons]

  - role: description
    sure: [description, descriptions, desc, descr, beschreibung, beschrijving, omschrijving, beskrivning, beskrivelse, descripcion, descricao, descrizione, descripcio, opis, popis, kuvaus, aciklama, abstract, summary, synopsis, resume, resumen, resumo, samenvatting, zusammenfassung, scope and content, scope content, scopecontent, alcance, ambito, inhoud, inhalt, contenido, conteudo, contenu, описание, 説明, 描述, 解説]
    likely: [caption, content, contents, about, story, narrative, commentary, label text, text]
    never: [physical, fisica, physique, technical, format, level, nivel, niveau, identifier, id, rules, condition, conservation, media, material, dimensions, rights, artist, creator, author, collection, series, type, source, language, date, warning, alt]

  - role: location
    sure: [place, places, placename, town, towns, city, cities, village, locality, municipality, geographic, geographical, geografico, spatial, lieu, lieux, commune, ville, lugar, lugares, ciudad, cidade, municipio, localidad, localidade, luogo, localita, comune, citta, ort, orte, stadt, aufnahmeort, entstehungsort, herstellungsort, plaats, plaatsnaam, gemeente, sted, plats, paikka, miejsce, miejscowosc, место, 場所, 地点]
    never: [id, code, url, uri, authority, publication, publisher, publishing, origin, birth, death, artist, creator, author, storage, shelf, current, holding, repository, conservation, museum, institution, donor, owner, coordinates, latitude, longitude, type, note, notes, acquisition]

  - role: format
    sure: [genre, medium, technique, technik, techniek, tecnica, object type, object name, objectname, objektbezeichnung, objektart, objekttyp, objectnaam, objectsoort, work type, document type, tipo de documento, tipologia, typologie, classification, denominacao, denomination]
    never: [id, code, url, uri, authority, aat, note, notes, digital, file]

  - role: rights
    likely: [rights, copyright, license, licence, licencia, licenca, licenza, lizenz, licentie, rechte, rechten, droits, derechos, direitos, diritti, reuse]
    never: [holder, owner, metadata, access]

  - role: language
    sure: [language, languages, lang, langue, idioma, idiomas, lingua, sprache, taal, sprak, kieli, jezyk]
    never: [description, cataloging, record, metadata]

  - role: parent
    sure: [parent, parents, padre, pai, ouder, ubergeordnet]
    likely: [part of, ispartof, member of, child of, belongs to]
    never: [title, name, type, collection]

  - role: file
    likely: [file, files, filename, image, images, photo, picture, scan, media, datei, dateiname, bild, fichier, archivo, arquivo, imagen, imagem, immagine, foto, bestand, afbeelding]
    never: [thumb, thumbnail, small, icon, logo]

# The parts of a name that is given in two columns.
surnames: [last, lname, lastname, surname, family, nachname, achternaam, apellido, apellidos, cognome, sobrenome, efternamn]
forenames: [first, fname, firstname, forename, forenames, given, vorname, voornaam, prenom, fornamn]
# With one of these, a recent date is the item's own, and not the day on which its record was typed.
makings: [taken, made, original, photo, photograph, picture, prise, aufnahme, opname, toma, production, produccion, producao, interview, recorded, recording, issued, published, publication, event, item, object]
# The first of two dates that make a span.
starts: [begin, beginning, start, from, earliest, early, first, initial, inicial, inicio, inizio, debut, von, anfang, beginn, van, desde, min]
