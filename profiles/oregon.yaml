name: oregon
title: University of Oregon
description: The data dictionary of the University of Oregon Libraries for archival documents. Rows that share a Document Title are one compound item.
detect:
  sure: [Ambrosia Folder, LC Subject, TGM Subject, Catalogers Notes, Cataloging status, Image Scanner, Image Editor]
  hints: [Item Title, Document Title, Date-Digital, Processing History, Place Names, Corporate Names, Metadata Creator, Collection Identifier]
fields:
  - label: Identifier
    help: The name of the item's file, without its extension.
    example: HC_012_Quill1
    role: identifier
    obligation: required
    dc: identifier
    mods: identifier[type=local]
  - label: Item Title
    spellings: [Title]
    help: What the document calls itself at its front, after a word such as "Brochure:" if that helps.
    example: "Memo from Ada Quill to Tobias Marsh: Library hours"
    role: title
    obligation: required
    dc: title
    mods: titleInfo/title
  - label: Alternative Title
    help: Other titles that people may search for. They are not shown.
    repeats: true
    visibility: hidden
    search: true
  - label: Document Title
    help: The title of a whole document of several pages. Rows that share one become a single item, unless their originals are filed apart.
    compound: true
    within: [Repository, Collection Title, Collection Identifier, Box Number, Folder Number]
    dc: relation
    mods: relatedItem[type=host][displayLabel=Document]/titleInfo/title
  - label: Description
    help: A short account of what the item is and what it was for.
    example: A typed memo that asks for longer opening hours.
    role: description
    form: prose
    dc: description
    mods: abstract
  - label: Number of pages
    help: How many pages the item has, if more than one.
    search: false
    dc: description
    mods: physicalDescription/extent
  - label: LC Subject
    help: Subject headings of the Library of Congress, with " -- " before a subdivision.
    example: Academic libraries -- Hours of service
    role: subject
    obligation: required
    repeats: true
    facet: subject
    dc: subject
    mods: subject[authority=lcsh]/topic
  - label: TGM Subject
    help: Terms from the Thesaurus for Graphic Materials.
    role: subject
    repeats: true
    facet: subject
    dc: subject
    mods: subject[authority=lctgm]/topic
  - label: Theme
    help: The broad category that the item falls in.
    role: subject
    repeats: true
    facet: subject
    dc: subject
    mods: subject[authority=local]/topic
  - label: People
    help: People in the item, surname first.
    role: subject
    repeats: true
    facet: subject
    dc: subject
    mods: subject/name[type=personal]/namePart
  - label: Corporate Names
    help: Organizations in the item.
    role: subject
    repeats: true
    facet: subject
    dc: subject
    mods: subject/name[type=corporate]/namePart
  - label: Place Names
    help: The main places in the item.
    role: location
    repeats: true
    facet: location
    dc: subject
    mods: subject/geographic
  - label: Author
    spellings: [Creator]
    help: Who wrote the original, surname first.
    example: Quill, Ada, 1921-1999
    role: creator
    repeats: true
    form: name
    facet: creator
    dc: creator
    mods: name
    relator: Author
  - label: Contributors
    spellings: [Contributor]
    help: Others who had a hand in the original.
    role: contributor
    repeats: true
    form: name
    dc: contributor
    mods: name
    relator: Contributor
  - label: Date of Original
    help: The date on the item, as 1969-10-14 or 1969. Add a question mark to a guess.
    example: "1969"
    role: date
    form: date
    search: false
    dc: date
    mods: originInfo/dateCreated
  - label: Rights
    help: The copyright, and how the item may be used.
    example: In Copyright - Educational Use Permitted
    role: rights
    obligation: required
    form: rights
    search: false
    facet: rights
    dc: rights
    mods: accessCondition[type=use and reproduction]
  - label: Repository
    help: Who keeps the original.
    example: Harwick College Archives
    role: institution
    obligation: required
    dc: relation
    mods: note[type=ownership]
  - label: Collection Title
    help: The name of the physical collection.
    example: Ada Quill Papers
    obligation: required
    dc: relation
    mods: relatedItem[type=original]/titleInfo/title
  - label: Collection Identifier
    help: The number of the physical collection.
    example: 2001-012
    obligation: required
    dc: relation
    mods: relatedItem[type=original]/identifier[type=local]
  - label: Box Number
    help: The box that the original is in.
    example: "2"
    obligation: required
    dc: relation
    mods: note[displayLabel=Box Number]
  - label: Folder Number
    help: The folder that the original is in.
    example: "3"
    obligation: required
    dc: relation
    mods: note[displayLabel=Folder Number]
  - label: Ambrosia Folder
    help: The folder that holds the scans.
    example: Quill1
    obligation: required
  - label: Type
    help: One of the DCMI types.
    example: Text
    role: type
    obligation: required
    most: 1
    terms: [Collection, Dataset, Event, Image, Interactive Resource, Moving Image, Physical Object, Service, Software, Sound, Still Image, Text]
    aliases: {InteractiveResource: Interactive Resource, MovingImage: Moving Image, PhysicalObject: Physical Object, StillImage: Still Image}
    search: false
    facet: type
    dc: type
    mods: typeOfResource
  - label: Format
    help: The media type of the file. A slash and the file's extension may follow, as in image/jpeg/jpg.
    example: image/jpeg
    role: media-type
    obligation: required
    most: 1
    vocabulary: media-types
    with_extension: true
    agrees_with: File Name
    search: false
    dc: format
    mods: physicalDescription/internetMediaType
  - label: Language
    help: The name of the item's main language, written out.
    example: English
    role: language
    repeats: true
    form: language
    vocabulary: language-names
    search: false
    facet: language
    dc: language
    mods: language/languageTerm
  - label: Full Text
    spellings: [Transcript]
    help: The words of a text, as read by OCR.
    example: Please keep the library open until ten.
    role: transcript
    obligation: recommended
    when: {field: Type, is: [Text]}
    form: prose
    dc: description
  - label: Date-Digital
    help: When the item was scanned, as month/day/year.
    example: 03/14/2019
    obligation: required
    form: date
    month_first: true
    dc: date
    mods: originInfo/dateCaptured
  - label: Processing History
    help: How the item was scanned, and what was done to the scan.
    form: prose
    dc: format
    mods: physicalDescription/note
  - label: Metadata Creator
    help: The initials of whoever wrote this row.
    example: aq
    obligation: required
  - label: Image Scanner
    help: The initials of whoever scanned the item.
    example: tm
    obligation: required
  - label: Image Editor
    help: The initials of whoever edited the scan.
    example: tm
    obligation: recommended
    visibility: private
  - label: Cataloging status
    help: Whether the item is cataloged, uncataloged or in between. It is searched but not shown.
    visibility: hidden
    search: true
  - label: Catalogers Notes
    help: Questions and remarks for other catalogers. They stay off the site.
    form: prose
    visibility: private
  - label: Publisher
    help: Who puts the item online.
    example: Harwick College Library
    role: publisher
    obligation: required
    search: false
    dc: publisher
    mods: originInfo/publisher
  - label: Digital Collection
    help: The name of the collection on the site.
    example: Harwick College Memos
    role: collection
    obligation: required
    dc: relation
    mods: relatedItem[type=host]/titleInfo/title
other_fields:
  - {label: Additional Physical Formats Held by UO, spellings: [Additional Physical Formats, Physical Formats Held by UO], retired: Leave it empty in new rows., search: false, dc: relation, mods: "note[type=additional physical form]"}
  - {label: Capture method, retired: Put this in Processing History., form: prose, search: false, dc: format, mods: physicalDescription/note}
  - {label: File size, retired: Leave it empty in new rows., search: false, dc: format, mods: physicalDescription/extent}
  - {label: Image Width, retired: Leave it empty in new rows., visibility: private}
  - {label: Image Height, retired: Leave it empty in new rows., visibility: private}
  - {label: Color Space, retired: Put this in Processing History., search: false, dc: format, mods: physicalDescription/note}
  - {label: Resolution, retired: Put this in Processing History., visibility: private}
  - {label: Load Date, retired: Leave it empty in new rows., visibility: hidden, search: true}
rules:
  - name: date-form
    fields: [Date of Original]
    must: '^\d{4}(-\d\d){0,2}\??$'
    says: is not written as YYYY-MM-DD or YYYY.
    fix: Write it as in "1969-10-14" or "1969", with a question mark after a guess.
  - name: date-form
    fields: [Date-Digital]
    # A cell that Excel holds as a date arrives as YYYY-MM-DD, however it was typed.
    must: '^((0?[1-9]|1[0-2])/\d\d?/\d{4}|\d{4}-\d\d-\d\d)$'
    says: is not written as MM/DD/YYYY.
    fix: Put the month first and the year in full, as in "03/14/2019".
  - name: subdivision
    fields: [LC Subject]
    never: '\S--|--\S'
    says: has no spaces round the two hyphens of a subdivision.
    fix: Write it as in "Libraries -- History".
  - name: number
    fields: [Number of pages]
    must: '^\d+$'
    says: is not a number.
    fix: Give the number alone, as in "3".
  - name: one-value
    fields: [Identifier, Repository, Collection Identifier, Publisher]
    never: '; '
    says: has several values, but takes only one.
    fix: Keep the one that fits best.
