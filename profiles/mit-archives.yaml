name: mit-archives
title: MIT Institute Archives
description: The guidelines for digital objects of the MIT Institute Archives and Special Collections. A restricted item keeps its record and loses its files.
detect:
  sure: [Digital Object Type, MODS Type, Local Type, History/Biography, Dimensions/Extent, Description/Abstract, Identifier (Digital Object), Rights Statement (Copyright), dc.identifier.none, dc.title.none]
  hints: [Access Rights, Repository, Project, Rights Statement, Rights Access, Publisher Institution]
fields:
  - label: Identifier
    spellings: [Identifier (Digital Object), Digital Object ID, Digital Object Identifier]
    help: The file's name without its extension. That is the collection number or project code, an underscore and six digits.
    example: MC0012_480213
    role: identifier
    obligation: required
    repeats: true
    unique: site
    dc: identifier
    mods: identifier[type=local]
  - label: Title
    help: The title on the item, or a short phrase that describes it.
    example: Notebook of wind tunnel trials
    role: title
    obligation: required
    dc: title
    mods: titleInfo/title
  - label: Alternative Title
    spellings: [Title Alternative]
    help: Another title, such as a caption or a translation.
    repeats: true
    whole: true
    dc: title
    mods: titleInfo[type=alternative]/title
  - label: Creator
    help: Who made the original, surname first. "unknown" is allowed.
    example: Quill, Ada, 1901-1980
    role: creator
    obligation: recommended
    repeats: true
    form: name
    facet: creator
    dc: creator
    mods: name/displayForm
    relator: Creator
  - label: Contributor
    help: Others who had a hand in the original.
    role: contributor
    repeats: true
    form: name
    dc: contributor
    mods: name/displayForm
    relator: Contributor
  - label: Date
    spellings: [Date Created, Date Expression]
    help: When the original was made, as 1931 June 16, 1930-1931 or circa 1930.
    example: 1930-1931
    role: date
    obligation: required
    form: date
    dc: date
    mods: originInfo/dateCreated
  - label: Description
    spellings: [Description/Abstract, Abstract]
    help: What the item holds, more fully than the title says.
    example: Daily readings and sketches from a winter of trials.
    role: description
    obligation: recommended
    form: prose
    dc: description
    mods: abstract
  - label: History/Biography
    spellings: [Description (Biographical/Historical), Biographical/Historical, Description Other]
    help: Background that a visitor needs to understand the item.
    repeats: true
    form: prose
    dc: description
    dc_qualifier: other
    mods: note[displayLabel=Biographical/Historical note]
  - label: Subject
    spellings: [Subjects]
    like: ["Subject.*"]
    help: The topics, people, places and periods in the item, best from a thesaurus.
    example: Wind tunnels; Aeronautics
    role: subject
    obligation: recommended
    repeats: true
    facet: subject
    dc: subject
    mods: subject/topic
  - label: Digital Object Type
    spellings: [MODS Type, Object Type, Type, Type of Resource]
    help: One of the MODS types.
    example: text
    role: type
    obligation: required
    most: 1
    terms: [text, cartographic, notated music, sound recording, sound recording-musical, sound recording-nonmusical, still image, moving image, three dimensional object, "software, multimedia", mixed material]
    aliases: {mixed materials: mixed material, sound recording – musical: sound recording-musical, sound recording – nonmusical: sound recording-nonmusical}
    facet: type
    dc: type
    mods: typeOfResource
  - label: Local Type
    spellings: [Type Other]
    help: One narrower term for what the original is.
    example: laboratory notebooks
    role: format
    obligation: recommended
    most: 1
    facet: format
    dc: type
    dc_qualifier: other
    mods: subject/genre
  - label: Format
    spellings: [Format (medium)]
    help: What the original is made of or recorded on.
    repeats: true
    dc: format
    dc_qualifier: medium
    mods: note[displayLabel=Material Specific Details]
  - label: Dimensions/Extent
    spellings: [Dimensions, Extent, Format Extent]
    help: The size, the number of pages or the running time.
    example: 96 pages
    repeats: true
    dc: format
    mods: physicalDescription/extent
  - label: Language
    help: The item's main language, if it is not English.
    role: language
    repeats: true
    form: language
    facet: language
    dc: language
    mods: language/languageTerm
  - label: Publisher
    help: Who published the original, if it was published.
    role: publisher
    most: 1
    dc: publisher
    mods: originInfo/publisher
  - label: Collection
    spellings: [Relation Is Part Of, Is Part Of]
    help: The name and number of the physical collection, with the box or folder. Citations name it, but it does not divide the sheet into collections.
    example: Ada Quill papers, MC.0012
    obligation: required
    cited: true
    dc: relation
    mods: relatedItem[type=host]/titleInfo/title
  - label: Location
    spellings: [Location of Originals]
    help: The box or folder that the original is in.
    example: Box 2
    mods: relatedItem[type=original]/location/shelfLocator
  - label: Project
    help: The project that the item was scanned for.
    repeats: true
    whole: true
    dc: relation
    dc_qualifier: ispartof
    mods: note[displayLabel=Project]
  - label: Relation
    spellings: [Related Materials, Related Archival Materials]
    help: The identifiers of closely related items. Each item's page links to the other.
    role: relation
    repeats: true
    dc: relation
    mods: relatedItem/identifier
  - label: Repository
    spellings: [Publisher Institution]
    help: Who keeps the original.
    example: Harwick Institute Archives
    role: institution
    obligation: required
    dc: publisher
    mods: note[displayLabel=Digital object made available by]
  - label: Rights Statement
    spellings: [Rights Statement (Copyright), Rights, Copyright]
    help: Whether the item may be copied, quoted or published.
    example: No Copyright - United States
    role: rights
    obligation: required
    form: rights
    search: false
    facet: rights
    dc: rights
    mods: accessCondition[type=useAndReproduction]
  - label: Access Rights
    spellings: [Rights Access, Access, Access Note]
    help: Who may see the item. Unless this says that it is open, its files and transcript stay off the site. An empty cell means open.
    example: This item is open for research.
    obligation: recommended
    search: false
    restricts:
      closed: [restricted, restriction, restrictions, only, closed, sealed, embargo, embargoed, confidential, not open, not public, not available, not freely, not be, no access, no public]
      open: [open, freely, public, publicly, unrestricted, none]
      except: [not restricted, no longer restricted, no restriction, no restrictions, no known restrictions, no access restrictions, without restriction, without restrictions, permission must be received for subsequent distribution]
    dc: rights
    mods: accessCondition[type=restrictionOnAccess]
  - label: Citation
    spellings: [Preferred Citation, Identifier Citation]
    help: How the item should be cited. If it is empty it is made from the title, collection and repository. "[URI]" stands for the item's address.
    role: citation
    repeats: true
    whole: true
    search: false
    derive:
      template: "{Title}, {Collection}. {Repository}. [URI]"
      wording:
        Massachusetts Institute of Technology. Institute Archives and Special Collections: Massachusetts Institute of Technology, Institute Archives and Special Collections, Cambridge, Massachusetts
    mods: note[type=citation]
  - label: Transcript
    spellings: [Transcription, Full Text]
    help: The item's own words, or the name of a .txt file that has them.
    role: transcript
    form: prose
  - label: File Name
    spellings: [File, Files, File Names, File Version]
    help: The item's files, each named with its identifier. If it is empty, they are found by the identifier.
    example: MC0012_480213.pdf
    role: file
    repeats: true
    starts_with: Identifier
    unique: site
    visibility: hidden
rules:
  - name: file-name-form
    fields: [File Name]
    severity: error
    must: '^(https?://.*|(.*[/\\])?[A-Za-z][A-Za-z0-9_.-]*[A-Za-z0-9_-]\.[A-Za-z0-9]{3,4})$'
    says: breaks the rules for naming files.
    fix: Start with a letter, use only plain letters, digits, hyphens, underscores and periods, and end with the extension, as in "MC0012_480213.tif".
  - name: page-number-form
    fields: [File Name]
    never: '_\d{6}_(\d\d?|\d{4,})\.'
    says: has a page number that is not three digits long.
    fix: Number the pages as in "MC0012_480213_001.tif".
  - name: identifier-form
    fields: [Identifier]
    must: '^[A-Za-z][A-Za-z0-9]*_[A-Za-z0-9_-]+$'
    says: is not a collection number or project code, an underscore and a number.
    fix: Use the file's name without its extension, as in "MC0012_480213".
  - name: one-value
    fields: [Repository]
    never: '; '
    says: has several values, but takes only one.
    fix: Name the one repository that keeps the original.

  - name: citation-blanks
    fields: [Citation]
    never: '(?i)\[(item title|collection name)'
    says: still has a blank of the dictionary's pattern.
    fix: Put the title and the collection in its place, or empty the cell, and the citation is made for you.
