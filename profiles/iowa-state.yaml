name: iowa-state
title: Iowa State
description: The CONTENTdm data dictionary of Iowa State University Library, with its core and additional fields.
detect:
  sure: [Index Date, Identifier (DOI), Campus Landmarks, Historical Description, Hardware/Software]
  hints: [Call Number, Contributing Institution, Date Digital, File Type, Format-Medium, Format-Extent, Geographic Subject, Image Manipulation]
fields:
  - label: Title
    help: A title that describes the item, from its own words where it has any.
    example: Harwick Mill from the towpath, 1912
    role: title
    obligation: required
    dc: title
    mods: titleInfo/title
  - label: Annotation
    help: What is written on the item, copied exactly.
    dc: title
    mods: titleInfo[type=alternative]/title
  - label: Description
    help: A short account of the item.
    example: The mill in winter, with two boats frozen in at its wharf.
    role: description
    obligation: required
    form: prose
    dc: description
    mods: abstract
  - label: Creator
    help: Who made the original, or who sent a letter. Leave it empty if nobody knows.
    example: Quill, Ada (1871-1950)
    role: creator
    repeats: true
    form: name
    facet: creator
    dc: creator
    mods: name
    relator: Creator
  - label: Interviewee
    help: The person who was interviewed.
    repeats: true
    form: name
    mods: name[type=personal]
    relator: Interviewee
  - label: Interviewer
    help: The person who asked the questions.
    repeats: true
    form: name
    mods: name[type=personal]
    relator: Interviewer
  - label: Location of Interview
    help: Where the interview took place.
    repeats: true
    dc: coverage
    mods: originInfo/place/placeTerm[type=text]
  - label: Date
    help: When the original was made, as 1912-07-04, 1912, circa 1912, 1910s, 1905 - 1915 or Before 1912. Leave it empty if nobody knows.
    example: circa 1912
    role: date
    repeats: true
    form: date
    dc: date
    mods: originInfo/dateCreated
  - label: Index Date
    help: Each year of a range of up to ten, with spaces between them. If it is empty it is worked out from Date, with two years on each side of "circa".
    role: machine-date
    agrees_with: Date
    derive: {years_of: Date, circa: 2, most: 10}
    repeats: true
    form: date
    visibility: hidden
    search: true
  - label: Time Period
    help: The decade or era, in figures or in everyday words.
    example: 1910s
    obligation: recommended
    repeats: true
    facet: time-period
    dc: subject
    mods: subject/temporal
  - label: Subject
    help: What the item is about. Places, people, organizations, events and periods have columns of their own.
    example: Mills; Canals
    role: subject
    obligation: required
    repeats: true
    facet: subject
    dc: subject
    mods: subject/topic
  - label: Geographic Subject
    help: The places that the item is about, named fully enough for a reader abroad.
    example: Harwick, Iowa
    role: location
    obligation: recommended
    repeats: true
    facet: location
    dc: coverage
    mods: subject/geographic
  - label: People
    help: People whom the item shows or concerns, surname first.
    repeats: true
    facet: people
    mods: subject/name[type=personal]/namePart
  - label: Organizations
    help: Organizations that the item shows or concerns.
    repeats: true
    facet: organizations
    mods: subject/name[type=corporate]/namePart
  - label: Campus Landmarks
    help: Buildings and places on the campus that the item shows or concerns.
    repeats: true
    facet: campus-landmarks
    mods: subject[authority=local]/geographic
  - label: Events
    help: Events that the item is about.
    repeats: true
    mods: subject[authority=local]/topic
  - label: Historical Description
    help: The background of the whole collection, in brief. It is shown but not searched.
    obligation: recommended
    form: prose
    search: false
    dc: description
    mods: note[type=biographical/historical]
  - label: Transcription
    spellings: [Transcript]
    help: The item's own words.
    role: transcript
    form: prose
  - label: Type
    help: What a person would call the item. A scanned letter is Text, not Image.
    example: Image
    role: type
    obligation: required
    repeats: true
    terms: [Collection, Dataset, Event, Image, Interactive Resource, Moving Image, Physical Object, Service, Software, Sound, Still Image, Text]
    facet: type
    dc: type
    mods: typeOfResource
  - label: Format-Medium
    help: What the original is, in AAT terms.
    example: photographs
    role: format
    obligation: required
    repeats: true
    facet: format
    dc: format
    mods: physicalDescription/form
  - label: Format-Extent
    help: The number of pages, the size in centimeters, or the running time.
    example: 13 x 18 cm
    obligation: recommended
    repeats: true
    dc: format
    mods: physicalDescription/extent
  - label: Language
    help: The three-letter ISO 639-3 code of each language in a text.
    role: language
    obligation: recommended
    when: {field: Type, is: [Text]}
    repeats: true
    form: language
    vocabulary: iso639-3
    facet: language
    dc: language
    mods: language/languageTerm
  - label: Collection
    help: The physical collection, then a colon and its web address. Citations name it, but it does not divide the sheet into collections.
    example: "Ada Quill papers: https://example.org/quill"
    obligation: required
    form: link
    cited: true
    dc: relation
    mods: relatedItem[type=host]/titleInfo/title
  - label: Archival Series Title
    help: The series that the original is filed in.
    mods: relatedItem[type=series]/titleInfo/title
  - label: Folder Title
    help: What the original's folder is called.
    mods: note[displayLabel=Folder Title]
  - label: Call Number
    help: The number under which the original is shelved.
    example: MS 12 Box 2
    obligation: required
    dc: source
    mods: location/shelfLocator
  - label: Contributing Institution
    help: The name of whoever makes the item available, then a colon and their web address. Put the main one first.
    example: "Harwick College Archives: https://example.org/archives"
    role: institution
    obligation: required
    repeats: true
    form: link
    dc: publisher
    mods: note[type=ownership]
  - label: Rights
    help: How the item may be used.
    example: No Copyright - United States
    role: rights
    obligation: required
    form: rights
    facet: rights
    dc: rights
    mods: accessCondition[type=use and reproduction]
  - label: Identifier (DOI)
    spellings: [Identifier, DOI]
    help: The code that the item was given when it was scanned.
    example: 12-02_Quill_01-01
    role: identifier
    obligation: required
    dc: identifier
    mods: identifier[type=local]
  - label: Date Digital
    help: When the item was scanned, as 2019-03-14 or 2019.
    example: "2019-03-14"
    obligation: required
    form: date
    mods: originInfo/dateCaptured
  - label: File Type
    help: The media type of the file.
    example: image/jpeg
    role: media-type
    obligation: required
    most: 1
    vocabulary: media-types
    agrees_with: File Name
    dc: format
    mods: physicalDescription/internetMediaType
  - label: Hardware/Software
    help: The equipment and programs that were used to scan the item.
    repeats: true
    mods: physicalDescription/note
  - label: Image Manipulation
    help: What was done to the scan afterwards.
    repeats: true
    mods: physicalDescription/note
  - label: File Name
    help: The file's name. A compound item has one in each page's row, and none in its own.
    example: 12-02_Quill_01-01.jpg
    role: file
    obligation: required
    most: 1
    only_in_pages: true
    visibility: hidden
rules:
  - name: date-form
    fields: [Date, Index Date]
    never: '(?i)(^|[^a-z])(ca?\.|ca? ?\d|n\. ?d)|^(unknown|undated)$'
    says: has an abbreviation, or a word for no date.
    fix: Write "circa" in full, and type nothing for an undated item.
  - name: date-range
    fields: [Date]
    never: '\d{4}\??-\d{4}'
    says: has no spaces round the hyphen of its range.
    fix: Write it as in "1905 - 1915".
  - name: date-form
    fields: [Date, Index Date]
    never: '(?i)\d/\d\d?/\d|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b'
    says: is written with slashes or a month's name.
    fix: Put the year first, as in "1912-07-04".
  - name: date-form
    fields: [Date Digital]
    must: '^\d{4}(-\d\d){0,2}$'
    says: is not written as YYYY, YYYY-MM or YYYY-MM-DD.
    fix: Write it as in "2019-03-14".
  - name: time-period-form
    fields: [Time Period]
    never: '\?|(?i)^(eighteen|nineteen) \w+s$'
    says: has a question mark, or a decade in words.
    fix: Write it in figures with no question mark, as in "1930s".
  - name: unknown-value
    fields: [Creator]
    never: '(?i)^\[?(unknown|n/a|none)\]?\.?$'
    says: stands for no value.
    fix: Leave the cell empty if nobody knows.
  - name: colon-before-address
    fields: [Collection, Contributing Institution]
    never: '[^:\s]\s+https?://'
    says: has no colon between its name and its address.
    fix: 'Write it as in "Ada Quill papers: https://example.org/quill".'
  - name: metric
    fields: [Format-Extent]
    never: '(?i)^[^(]*\d ?(in|inch|inches|ft|feet|")\.?$'
    says: is not in metric units.
    fix: Give the size in centimeters, as in "13 x 18 cm".
  - name: medium-form
    fields: [Format-Medium]
    never: '(?i)^(application|audio|image|text|video)/|^(jpe?g|tiff?|pdf|mp[34])$'
    says: is a kind of file, not of original.
    fix: Say what was scanned, as in "photographs". The kind of file goes under File Type.
