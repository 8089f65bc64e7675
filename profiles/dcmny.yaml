name: dcmny
title: DCMNY
description: The metadata guidelines of Digital Culture of Metropolitan New York, which map each column to MODS.
detect:
  sure: [Owning Institution, Owning Institution/Held By, Subject-Personal Name, Subject-Corporate Name, Subject-Name-Personal, Subject-Name-Corporate, Name-Personal, Name-Corporate, Creator-Personal, Creator-Corporate]
  hints: [Digital Origin, Digital Format, Subject-Topic, Personal Name, Corporate Name, Collection Description, Type of Resource, Related Resource]
fields:
  - label: Identifier
    spellings: [Local Identifier]
    help: Your own code for the item, without a file extension.
    example: hpl_mill_001
    role: identifier
    obligation: required
    repeats: true
    dc: identifier
    mods: identifier[type=local]
  - label: Title
    help: The title on the item, or a short one that describes it.
    example: Harwick Mill from the towpath
    role: title
    obligation: required
    dc: title
    mods: titleInfo/title
  - label: Personal Name
    spellings: [Name-Personal]
    help: A person connected with the item, surname first, with dates if known. Say how under Role.
    example: Quill, Ada, 1871-1950
    role: creator
    repeats: true
    form: name
    facet: creator
    dc: creator
    role_decides: true
    mods: name[type=personal][authority=naf]
  - label: Corporate Name
    spellings: [Name-Corporate]
    help: An organization connected with the item. Say how under Role.
    role: creator
    repeats: true
    form: name
    facet: creator
    dc: creator
    role_decides: true
    mods: name[type=corporate][authority=naf]
  - label: Role
    help: What the named person or organization did, as a MARC relator term with a capital letter. One who did not make the item, such as a Donor, is not cited as its creator.
    example: Photographer
    role: name-role
    vocabulary: marc-relators
    repeats: true
  - label: Subject-Topic
    spellings: [Subject]
    help: What the item is about, in FAST terms with semicolons between them.
    example: Mills; Canals
    role: subject
    obligation: recommended
    repeats: true
    facet: subject
    dc: subject
    mods: subject[authority=fast]/topic
  - label: Subject-Personal Name
    spellings: [Subject-Name-Personal]
    like: [Subject-Name]
    help: People whom the item is about, surname first.
    role: subject
    repeats: true
    facet: subject
    dc: subject
    mods: subject[authority=fast]/name[type=personal]/namePart
  - label: Subject-Corporate Name
    spellings: [Subject-Name-Corporate]
    help: Organizations that the item is about.
    role: subject
    repeats: true
    facet: subject
    dc: subject
    mods: subject[authority=fast]/name[type=corporate]/namePart
  - label: Location
    spellings: [Subject-Geographic]
    help: The places that the item is about, not where it is kept.
    example: New York (State)--Harwick
    role: location
    obligation: recommended
    repeats: true
    facet: location
    dc: coverage
    mods: subject[authority=fast]/geographic
  - label: Time Period
    spellings: [Subject-Temporal]
    help: The time that the item is about, as a FAST term or an EDTF date.
    example: Nineteen tens
    obligation: recommended
    repeats: true
    dc: coverage
    mods: subject[authority=fast]/temporal
  - label: Coordinates
    help: One point, as latitude, a comma, and longitude.
    example: 43.07861,-75.75139
    role: coordinates
    repeats: true
    search: false
    dc: coverage
    mods: subject/cartographics/coordinates
  - label: Date Created
    help: When an unpublished original was made, as 1912-07-04, 1912, 1910-1915, circa 1912, 1912? or [1912].
    example: circa 1912
    role: date
    obligation: recommended
    unless: [Date Issued]
    repeats: true
    form: date
    dc: date
    mods: originInfo/dateCreated
  - label: Date Issued
    help: When a published original came out, in the same forms as Date Created.
    role: date
    repeats: true
    form: date
    dc: date
    mods: originInfo/dateIssued
  - label: Publisher
    help: Who published the original, not who scanned it.
    role: publisher
    repeats: true
    dc: publisher
    mods: originInfo/publisher
  - label: Place of Publication
    help: Where the original was published.
    repeats: true
    mods: originInfo/place/placeTerm[type=text]
  - label: Description
    spellings: [Abstract]
    help: A summary of what the item shows or says.
    example: The mill in winter, with two boats frozen in at its wharf.
    role: description
    obligation: recommended
    repeats: true
    form: prose
    dc: description
    mods: abstract
  - label: Note
    spellings: [Notes]
    help: Anything that fits nowhere else, such as who scanned the item.
    repeats: true
    form: prose
    dc: description
    mods: note
  - label: Type
    spellings: [Type of Resource]
    help: One or more of the MODS types, in small letters.
    example: still image
    role: type
    obligation: required
    repeats: true
    terms: [text, cartographic, notated music, sound recording, sound recording-musical, sound recording-nonmusical, still image, moving image, three dimensional object, "software, multimedia", mixed material]
    facet: type
    dc: type
    mods: typeOfResource
  - label: Genre
    help: What the original is, in AAT terms and small letters.
    example: black-and-white photographs
    role: format
    obligation: recommended
    repeats: true
    facet: format
    dc: type
    mods: genre[authority=aat]
  - label: Extent
    help: How many pieces there are, and their size or length.
    example: 1 print; 5in x 7in
    repeats: true
    whole: true
    dc: format
    mods: physicalDescription/extent
  - label: Form
    help: The material, texture or color.
    example: black and white
    repeats: true
    dc: format
    mods: physicalDescription/form
  - label: Language
    help: The three-letter code of each language in the item.
    role: language
    obligation: recommended
    when: {field: Type, is: [text]}
    repeats: true
    form: language
    vocabulary: iso639-2
    facet: language
    dc: language
    mods: language/languageTerm
  - label: Related Resource
    spellings: [Relation]
    help: The title of something related, other than the item's collection.
    repeats: true
    dc: relation
    mods: relatedItem/titleInfo/title
  - label: Rights
    help: How the item may be used, best as a statement from RightsStatements.org. A link to your own policy may follow.
    example: No Copyright - United States
    role: rights
    obligation: required
    repeats: true
    form: rights
    vocabulary: rights-statements
    aliases: {cannot be identified or cannot be located: In Copyright - Rights-holder(s) Unlocatable or Unidentifiable}
    search: false
    facet: rights
    dc: rights
    mods: accessCondition[type=use and reproduction]
  - label: Owning Institution
    spellings: [Owning Institution/Held By, Held By]
    help: Who keeps the original, spelled the same way in every row.
    example: Harwick Public Library
    role: institution
    obligation: required
    mods: note[type=ownership]
  - label: Digital Format
    help: The media type of the file.
    example: image/jpeg
    role: media-type
    obligation: required
    most: 1
    vocabulary: media-types
    agrees_with: File Name
    dc: format
    mods: physicalDescription/internetMediaType
  - label: Digital Origin
    help: How the item came to be digital. A scan of an original is "reformatted digital".
    example: reformatted digital
    obligation: required
    most: 1
    terms: [born digital, reformatted digital, digitized microfilm, digitized other analog]
    search: false
    mods: physicalDescription/digitalOrigin
  - label: Collection
    spellings: [Collection Title]
    help: The collection that the item is part of.
    example: Harwick Canal Photographs
    role: collection
    obligation: required
    dc: relation
    mods: relatedItem[type=host][displayLabel=Collection]/titleInfo/title
  - label: Collection Description
    help: A few sentences on the whole collection, for its page.
    role: collection-abstract
    form: prose
    search: false
    mods: relatedItem[type=host][displayLabel=Collection]/abstract
other_fields:
  - {label: Creator-Personal, spellings: [Personal Creator], help: A person who made the original., role: creator, repeats: true, form: name, facet: creator, dc: creator, mods: "name[type=personal][authority=naf]", relator: Creator}
  - {label: Creator-Corporate, spellings: [Corporate Creator], help: An organization that made the original., role: creator, repeats: true, form: name, facet: creator, dc: creator, mods: "name[type=corporate][authority=naf]", relator: Creator}
  - {label: Contributor-Personal, spellings: [Personal Contributor], help: A person who had a hand in it., role: contributor, repeats: true, form: name, dc: contributor, mods: "name[type=personal][authority=naf]", relator: Contributor}
  - {label: Contributor-Corporate, spellings: [Corporate Contributor], help: An organization that had a hand in it., role: contributor, repeats: true, form: name, dc: contributor, mods: "name[type=corporate][authority=naf]", relator: Contributor}
rules:
  - name: identifier-form
    fields: [Identifier]
    never: '(?i)\.(jpe?g|jp2|png|gif|tiff?|pdf|mp3|mp4|wav|mov)$'
    says: ends in a file extension.
    fix: Take the extension off, and give the file's whole name under File Name.
  - name: letter-case
    fields: [Role]
    never: '^\p{Ll}'
    says: starts with a small letter.
    fix: Start the term with a capital, as in "Photographer".
  - name: letter-case
    fields: [Genre]
    never: '^\p{Lu}'
    says: starts with a capital.
    fix: Write AAT terms in small letters, as in "postcards".
  - name: date-form
    fields: [Date Created, Date Issued]
    must: '(?i)^(unknown|undated|(circa )?\[?\d{4}(-\d\d){0,2}\??([-/]\d{4}(-\d\d){0,2}\??)?\]?)$'
    says: is not in one of the recommended forms.
    fix: Write 1912-07-04, 1912, circa 1912, 1912? or [1912]. Give a decade or a century as a range, as in 1860-1869.
  - name: one-value
    fields: [Owning Institution]
    never: '; '
    says: has several values, but takes only one.
    fix: Name the one institution that keeps the original. Credit others under Note.
  - name: name-order
    fields: [Personal Name, Subject-Personal Name, Creator-Personal, Contributor-Personal]
    never: '^[^,(]+ [^,( ]+$'
    says: does not have the surname first.
    fix: Write it as in "Quill, Ada", unless the authority file has it this way.
