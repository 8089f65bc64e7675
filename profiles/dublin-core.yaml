name: dublin-core
title: Dublin Core
description: For any sheet that follows no other profile. It knows the usual names of columns, and shows the rest as they are.
open: true
separators: [";", "|~|", "|"]
breaks: ["||"]
fields:
  - label: Identifier
    spellings: [ID, Item ID, Item Identifier, Object ID, Unique ID, Unique Identifier, Record ID, Local Identifier, Local ID, Digital ID, UUID]
    like: [PID, Accession Number, Accession No, Object Number, Item Number, Item No, Catalog Number, Catalogue Number, Inventory Number, Record Number, Reference Code, Reference Number, Ref No, Ref, Photo Number, Image Number, Image ID, Photo ID, ID Number, ID No, Source Identifier, Unit ID, Call Number, Shelfmark, Identifiant, Identificador, Identificativo, Identificatie, Inventarnummer, Inventarisnummer, Objektnummer, Objectnummer, Signatur, Signatura, Segnatura, Sygnatura, Cote, Código, Numéro d'inventaire, Идентификатор, Инвентарный номер, 識別子, 資料番号, 编号, Legacy ID, Ref ID, ARK, DOI, Handle, "No", Number, Nr, "* Identifier *", "* ID"]
    help: A code that no other item has. The address of the item's page is made from it, so do not change it later.
    example: mill001
    role: identifier
    obligation: recommended
    repeats: true
    dc: identifier
    mods: identifier[type=local]
  - label: Title
    spellings: [Item Title, Object Title, Main Title, Titles, Titre, Titel, Titulo, Titolo, Títol, Tittel, Tytuł, Název, Cím, Otsikko, Başlık, Judul, Τίτλος, Название, Заглавие, Назва, العنوان, כותרת, タイトル, 題名, 标题, 標題, 题名, 제목]
    like: [Title Info Title, Unit Title, Label, Item Name, Name, Caption, Headline, Heading, Intitulé, Légende, Nom, Nombre, Nome, Naam, Bezeichnung, Object Name, Obj Name, Objektbezeichnung, Item, "* Title", "Title *", 245a, 245ab]
    help: A short name for the item.
    example: Harwick Mill from the towpath
    role: title
    obligation: recommended
    dc: title
    mods: titleInfo/title
  - label: Creator
    spellings: [Creators, Creator(s), Creator Name]
    like: [Author, Authors, Author(s), Photographer, Photographers, Artist, Artists, Maker, Architect, Cartographer, Composer, Interviewee, Narrator, Artist Name, Artist Display Name, Author Name, Photographer Name, Photographer's Name, Author's Name, Artist's Name, Phtgrapher, Created By, Taken By, Linked Agent, Event Actors, Name Part, Name Name Part, Auteur, Auteurs, Photographe, Artiste, Autor, Autores, Autore, Créateur, Creador, Criador, Fotógrafo, Fotograf, Fotograaf, Artista, Urheber, Verfasser, Künstler, Hersteller, Vervaardiger, Twórca, Yazar, Автор, المؤلف, 作成者, 著者, 作者, Personal Name, Corporate Name, Personal Creator, Corporate Creator, Creator LCNAF, Creator Local, Creator Personal, Creator Corporate, Name Personal, Name Corporate, Contributor Author, Contributor Photographer, Contributor Artist, 100a, 110a]
    help: Who made the original, surname first. Put semicolons between names.
    example: Quill, Ada, 1871-1950
    role: creator
    repeats: true
    form: name
    facet: creator
    dc: creator
    mods: name
    relator: Creator
  - label: Date
    spellings: [Dates, Date(s), Item Date, Date of Original, Original Date, Date Original]
    like: [Datum, Datierung, Datering, Fecha, Data, Dato, Tarih, Дата, التاريخ, 日付, 年代, 日期, Date de création, Fecha de creación, Date Created, EDTF Date Created, Origin Info Date Created, EDTF Date, Creation Date, Date of Creation, Created, Display Date, Date Display, Date Text, Object Date, Date Taken, Date Made, Photo Date, Production Date, Date Expression, Expression, Unit Date, Event Dates, Date Range, Date Issued, EDTF Date Issued, Origin Info Date Issued, Issued, Publication Date, Date Published, Date of Publication, Year, Year Created, Year Published, Année, Año, Anno, Jahr, Jaar, Rok, Yıl, Год, Date Start, Start Date, Date Begin, Begin Date, Object Begin Date, Event Start Dates, Begin, Early Date, Earliest Date, Start Year, Year From, Date From, When, "Date *", "* Date", "Year *", "* Year", "* Date Created", "* Date Issued", "Fecha *", 260c, 264c]
    help: When the original was made, such as 1912, 1912-07-04, 1910-1915, 1920s or circa 1900.
    example: circa 1912
    role: date
    repeats: true
    form: date
    dc: date
    mods: originInfo/dateCreated
  - label: Description
    spellings: [Descriptions, Item Description]
    like: [Beschreibung, Beschrijving, Beskrivning, Descripción, Descrição, Descrizione, Opis, Açıklama, Описание, الوصف, 説明, 描述, Descrip, Description Long, Brief Description, Abstract, Description Abstract, Summary, Résumé, Resumen, Scope and Content, Scope Note, 520a]
    help: What the item shows or says.
    example: The mill in winter, with two boats frozen in at its wharf.
    role: description
    form: prose
    dc: description
    mods: abstract
  - label: Subject
    spellings: [Subjects, Subject(s)]
    like: [Sujet, Sujets, Mots-clés, Tema, Temas, Materia, Materias, Palabras clave, Assunto, Assuntos, Palavras-chave, Soggetto, Thema, Schlagwort, Schlagworte, Schlagwörter, Onderwerp, Trefwoorden, Konu, Тема, 主題, 主题, Keyword, Keywords, Search Terms, S Terms, Topic, Topics, Theme, Themes, Subject Title, Subject Name, "Subject *", "* Subject", "* Subjects", 650a, 600a, 610a, 653a]
    help: What the item is about. Put semicolons between subjects.
    example: Mills; Canals
    role: subject
    repeats: true
    facet: subject
    dc: subject
    mods: subject/topic
  - label: Location
    spellings: [Locations]
    like: [Lieu, Commune, Ville, Lugar, Ubicación, Ciudad, Localização, Luogo, Ort, Plaats, Miejsce, Место, 場所, 地点, Place Access Points, Based Near, Place, Places, Place Name, Place Names, Coverage, Spatial, Spatial Coverage, Coverage Spatial, Geographic Coverage, Geographic Location, Geographic Subject, Geographic Subjects, Subject Place, Subject Location, Location Depicted, Place Depicted, Geography, City, Town, Village, County, Country, Neighborhood, "Subject Geographic *", 651a]
    help: The places that the item shows or is about. Put semicolons between places.
    example: Harwick (N.Y.)
    role: location
    repeats: true
    facet: location
    dc: coverage
    mods: subject/geographic
  - label: Latitude
    spellings: [Lat, Decimal Latitude, GPS Latitude]
    like: [Breitengrad, Latitud, Latitudine, Enlem, "* Latitude", "* Lat", "Latitude *"]
    help: In decimal degrees; south is negative. It goes with Longitude.
    example: "43.07861"
    role: latitude
    search: false
  - label: Longitude
    spellings: [Long, Lng, Lon, Decimal Longitude, GPS Longitude]
    like: [Längengrad, Longitud, Longitudine, Boylam, "* Longitude", "* Lng", "* Lon", "Longitude *"]
    help: In decimal degrees; west is negative. It goes with Latitude.
    example: "-75.75139"
    role: longitude
    search: false
  - label: Contributor
    spellings: [Contributors, Contributor(s)]
    like: [Contributeur, Colaborador, Mitwirkende, Contributor Advisor, Contributor Editor, Contributor Illustrator, Contributor Other, Interviewer, Editor, Illustrator, Translator, Engraver, Printer, Recipient, Personal Contributor, Corporate Contributor, Contributor Personal, Contributor Corporate, 700a, 710a]
    help: Others who had a hand in the original.
    role: contributor
    repeats: true
    form: name
    dc: contributor
    mods: name
    relator: Contributor
  - label: Publisher
    spellings: [Publishers]
    like: [Publisher of Original, Original Publisher, Origin Info Publisher, Éditeur, Editorial, Editora, Editore, Verlag, Uitgever, 260b, 264b]
    help: Who published the original.
    role: publisher
    repeats: true
    dc: publisher
    mods: originInfo/publisher
  - label: Type
    spellings: [Types]
    like: [Resource Type, Type of Resource, DCMI Type, Type DCMI, Item Type, Tipo, Typ]
    help: The broad kind of thing, such as Still Image, Text, Sound or Moving Image.
    example: Still Image
    role: type
    repeats: true
    facet: type
    dc: type
    mods: typeOfResource
  - label: Format
    spellings: [Formats]
    like: [Genre, Genres, Form, Medium, Physical Format, Original Format, Format Medium, Object Type, Work Type, Material Type, Document Type, Genre Form, Genre Access Points, Formato, Physical Description Form]
    help: What the original is, such as a postcard or a map.
    example: Photographs
    role: format
    repeats: true
    facet: format
    dc: format
    mods: genre
  - label: Language
    spellings: [Languages, Language(s), Lang, Language Code]
    like: [Language ISO, Language Term, Langue, Idioma, Lingua, Sprache, Taal, Dil, Язык, 言語]
    help: The language of the item, as a name or a code.
    role: language
    repeats: true
    form: language
    facet: language
    dc: language
    mods: language/languageTerm
  - label: Source
    help: Where the original is kept, or what it was taken from.
    dc: source
    mods: note[type=source]
  - label: Relation
    like: [Related, Related Item, Related Items, Related Resource, Related Materials]
    help: The identifiers or addresses of related items.
    role: relation
    repeats: true
    dc: relation
    mods: relatedItem/titleInfo/title
  - label: Rights
    like: [Rights Statement, Rights URI, Rights URL, Standardized Rights, Copyright, Copyright Status, License, Licence, Usage Rights, Rights Management, Use and Reproduction, License URL, Licence URL, Rights License, Droits, Derechos, Direitos, Diritti, Rechte, Rechten, Lizenz, Licencia]
    help: How the item may be used. A statement from RightsStatements.org or a Creative Commons licence becomes a link.
    example: No Copyright - United States
    role: rights
    form: rights
    search: false
    facet: rights
    dc: rights
    mods: accessCondition[type=use and reproduction]
  - label: Collection
    like: [Collection Name, Collection Title, Colección, Coleção, Collezione, Collectie, Sammlung]
    help: The digital collection that the item is part of. If it is empty, the sheet's name is used.
    role: collection
    dc: relation
    mods: relatedItem[type=host]/titleInfo/title
  - label: Institution
    spellings: [Holding Institution, Owning Institution, Institution Name]
    like: [Contributing Institution, Repository, Holding Repository, Held By, Data Provider]
    help: Who holds the original.
    role: institution
    mods: note[type=ownership]
  - label: Transcript
    spellings: [Transcription, Object Transcript]
    like: [Full Text, OCR, OCR Text, Text]
    help: The item's own words, or the name of a .txt or .md file that has them.
    role: transcript
    form: prose
  - label: File Name
    spellings: [File, Files, File Names]
    like: [Object Location, File Path, File URL, File URI, Image File, Image File Name, Image URL, Media File, Media URL, Digital File, Image, Images, Photo, Picture, Scan, Media, PDF, Audio, Video, Digital Object Path, Digital Object URI, Remote Files, Datei, Dateiname, Fichier, Archivo, Arquivo, Path, URL, "* File Name", "* Filename", "* File", "File *"]
    help: The name of the item's file in the media folder, or its web address. Without one, files are found by the identifier.
    example: mill001.jpg
    role: file
    repeats: true
    visibility: hidden
other_fields:
  - label: Digital Collection
    spellings: [Digital Collection Name, Digital Collection Title]
    role: collection
    prefer: true
    dc: relation
    mods: relatedItem[type=host]/titleInfo/title
  - label: Alternative Title
    spellings: [Alternative, Alternate Title, Title Alternative, Alt Title]
    like: [Other Title, Subtitle, Translated Title, Uniform Title]
    dc: title
    mods: titleInfo[type=alternative]/title
  - label: Hidden Date
    like: [Index Date, Sort Date, Date Sort, Search Date, Date Search, Normalized Date, Machine Date]
    role: machine-date
    repeats: true
    form: date
    visibility: hidden
    search: true
  - label: End Date
    like: [Date End, Object End Date, Event End Dates, End, Late Date, Latest Date, End Year, Year To, Date To, "* End Date", "* Date End"]
    role: end-date
    repeats: true
    form: date
  - label: Date Is Approximate
    like: [Approximate, Circa]
    role: approximate
    search: false
  - label: Date Digitized
    like: ["Date Digital *", "Date of Digital *", "Date Digitised *", "Digital Date", "Digitization Date", "Digitisation Date", "Date Scanned", "Scan Date", "Scanning Date", "Date Captured"]
    search: false
    mods: originInfo/dateCaptured
  - label: Other Date
    like: ["* Modified *", "* Updated *", "* Added *", "* Uploaded *", "* Upload *", "* Entered *", "* Entry Date", "* Received *", "* Acquired *", "* Acquisition *", "* Accessioned *", "Accession Date", "Accession Year", "* Cataloged *", "* Catalogued *", "Catalog Date", "Load Date", "Record Date", "* Donated *", "Donation Date", "Date Available", "Public Date", "Cat Date", "Artist Begin Date", "Artist End Date", "Artist Dates", "Creator Dates", "Life Dates", "Date Submitted", "Date Accepted", "* Birth *", "* Death *", "Date Note *", "Note Date", "Date Qualifier"]
    mods: note
  - label: Time Period
    like: [Temporal, Temporal Coverage, Coverage Temporal, Subject Temporal, Chronological Subject, Period, Era]
    repeats: true
    dc: coverage
    mods: subject/temporal
  - label: Tags
    spellings: [Tag]
    role: subject
    repeats: true
    separators: [","]
    facet: subject
    dc: subject
    mods: subject/topic
  - label: Role
    like: ["* Role", "* Role Term", Relator]
    role: name-role
    repeats: true
  - label: Coordinates
    like: [Lat Long, Lat Lon, Lat Lng, Latitude Longitude, Geolocation, Geo, GPS, Coords, "* Coordinates *"]
    role: coordinates
    repeats: true
    search: false
    mods: subject/cartographics/coordinates
  - label: Place of Publication
    like: [Publication Place, Place of Origin, Place Term]
    repeats: true
    mods: originInfo/place/placeTerm[type=text]
  - label: Shelf Location
    like: [Physical Location, Storage Location, Location of Original, Shelf Locator, "Location Shelf *", "Location Storage *", "Location Physical *", "Location Box *", "Location Folder *"]
    mods: location/shelfLocator
  - label: Extent
    like: [Dimensions, Size, Duration, Physical Description, Format Extent, Format Original, Physical Dimensions, Physical Description Extent]
    dc: format
    mods: physicalDescription/extent
  - label: Media Type
    like: [MIME Type, File Type, File Format, Digital Format, Format of Digital, Format Digital, Internet Media Type]
    role: media-type
    repeats: true
    search: false
    dc: format
    mods: physicalDescription/internetMediaType
  - label: Notes
    like: [Note, Comments, Public Note, General Note, Provenance, Inscription, Table of Contents, "* Note", "* Notes"]
    form: prose
    mods: note
  - label: Citation
    like: [Preferred Citation, Bibliographic Citation, Citation Information, Cite As]
    role: citation
    search: false
    mods: note[type=preferred citation]
  - label: Contact Information
    role: contact
    form: prose
    search: false
  - label: Access Rights
    like: [Access Restrictions, Rights Access, Rights Access Rights, Access Status, Access Conditions]
    search: false
    restricts:
      closed: [restricted, closed, confidential, staff only, use only, embargoed]
      except: [not restricted, no longer restricted, educational use only, research use only, personal use only, private use only, commercial use only, noncommercial use only]
    dc: rights
    mods: accessCondition[type=restriction on access]
  - label: Part Of
    like: [Is Part Of, Series, Series Title, Series Name, Folder Title, Project Title, "* Series Title", "* Collection ID", Collection Identifier]
    dc: relation
    mods: relatedItem/titleInfo/title
  - label: Authority
    like: ["* URI *", "* Auth", "* Authority"]
    repeats: true
    search: false
  - label: Thumbnail
    like: [Image Small, Thumbnail Large, Thumbnail Medium, Thumbnail URL, Image Thumb, Thumb, Preview, Thumbnail Square]
    role: preview
    visibility: hidden
  - label: Parent
    like: [Parents, Parent Item, Parent Object]
    role: parent
    if_it_fits: true
    visibility: hidden
  - label: Sequence
    like: [Page Order, Field Weight]
    role: sequence
    visibility: hidden
  - label: Public
    like: [Is Public, Published, Publication Status, Visibility, Visible, Web Include, Include on Web, Show on Web, Show on Website, Show Online, Web Publish, Veröffentlichen, Publier, Publicar]
    role: publish
    if_it_fits: true
    visibility: hidden
  - label: Private
    like: [Is Private, Hide, Hidden, Suppress, Suppressed, Withhold, Do Not Publish, Restricted, Confidential, Internal, Staff Only]
    role: withhold
    if_it_fits: true
    visibility: private
  - label: Personal or Financial Details
    like: [Description Provenance, Uploader, Donor Address, Donor Contact, Donor Email, Donor Phone, Donor's Address, Donor's Email, Donor's Phone, Insurance Value, Insured Value, Ins Value, Cur Value, Appraised Value, Appraisal Value, Purchase Price]
    help: Such columns often hold people's addresses, or what an object is worth.
    visibility: private
  - label: Level of Description
    like: [Level, Description Level, Archival Level, Record Level, Niveau, Niveau de description, Nivel, Nivel de descripción, Nível de descrição, Livello, Livello di descrizione, Verzeichnungsstufe, Erschließungsstufe, Beschrijvingsniveau]
    help: Such as Series, File, Item or Page. The rows below a series stay items, and do not become its pages.
    role: level
  - label: Model
    role: level
    visibility: hidden
  - label: Display Template
    like: [Layout, Zoom Level, Map Type]
    visibility: hidden
