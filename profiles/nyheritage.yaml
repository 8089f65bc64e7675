name: nyheritage
title: New York Heritage
description: The New York Heritage Metadata Dictionary, version 4. Rows that share an Identifier are one compound item.
detect:
  sure: [Hidden Date, Library Council, Format of Digital, Date of Digital, Publisher of Digital, Publisher of Original]
  hints: [Collection ID, Date of Original, Physical Format, Holding Institution, Digital Collection, Local Location, Citation Information, Technical Data, Contact Information]
fields:
  - label: Title
    help: A short name that no other item has. Leave out a first "The" or "A", and put no brackets round a title that you made up.
    example: Harwick Mill from the towpath, 1912
    role: title
    obligation: required
    unique: collection
    dc: title
    mods: titleInfo/title
  - label: Description
    help: What the item itself shows or says, with any caption. Background belongs in Notes.
    example: The mill in winter, with two boats frozen in at its wharf.
    role: description
    obligation: recommended
    form: prose
    dc: description
    mods: abstract
  - label: Creator
    spellings: [Creators]
    help: Who made the original, surname first, with a role in brackets if it is not obvious. Type "unknown" if nobody knows.
    example: Quill, Ada, 1871-1950
    role: creator
    obligation: recommended
    repeats: true
    form: name
    facet: creator
    dc: creator
    mods: name
    relator: Creator
  - label: Subject
    spellings: [Subjects]
    like: ["Subject.*", Subject LCSH, Subject TGM, Subject AAT, Subject MeSH, Subject LCNAF, Subject VIAF, Subject Local]
    help: What the item is about, in terms from a vocabulary. Give each vocabulary its own column, such as Subject.LCSH and Subject.TGM.
    example: Mills; Canals
    role: subject
    obligation: recommended
    repeats: true
    facet: subject
    dc: subject
    mods: subject/topic
  - label: Location
    spellings: [Locations]
    help: The place that the item shows or is about, as town - county - state.
    example: Harwick - Madison County - New York
    role: location
    repeats: true
    facet: location
    dc: coverage
    mods: subject/geographic
  - label: Contributors
    spellings: [Contributor]
    help: Others who had a hand in the original, each with a role in brackets.
    example: Marsh, Tobias (Printer)
    role: contributor
    repeats: true
    form: name
    vocabulary: marc-relators
    dc: contributor
    mods: name
    relator: Contributor
  - label: Publisher of Original
    help: Who published the original, if it was published.
    role: publisher
    repeats: true
    dc: publisher
    mods: originInfo/publisher
  - label: Date of Original
    help: When the original was made, as 1912-07-04, 1912-07, 1912, 1912? or 1907-1915. Type "unknown" if nobody knows.
    example: "1912"
    role: date
    obligation: recommended
    form: date
    mods: originInfo/dateCreated
  - label: Hidden Date
    help: The same date for sorting and browsing, as 1912-07-04, 1912-07 or 1912. A range such as 1934-1939 stands for each of its years. Leave it empty if the date is unknown.
    example: "1912"
    role: machine-date
    obligation: recommended
    when: {field: Date of Original}
    agrees_with: Date of Original
    lists_years: true
    repeats: true
    form: date
    visibility: hidden
    search: true
    export: true
    dc: date
  - label: Physical Format
    help: One term from the list, which must go with the Type.
    example: Black-and-white photographs
    role: format
    obligation: recommended
    most: 1
    terms_by:
      field: Type
      groups:
        Image: [Architectural drawings (visual works), Atlases, Charts and graphs, Drawings, Ephemera (images), Maps, Paintings, Prints, Woodcuts (visual works)]
        Moving Image: [Born digital, Home movies, Independent films, Newsreels, Television programs]
        Sound: [Born digital, Broadcasts, Music (audio), Oral histories, Speeches (audio)]
        Still Image: [Aerial photographs, Albumen prints, Black-and-white photographs, Born digital, Cabinet cards, Cartes-de-visite (card photographs), Collodion prints, Color photographs, Contact prints, Cyanotypes, Daguerreotypes, Gelatin silver prints, Lantern slides, Negatives (photographic), Panoramas, Photocopies, Photograph albums, Photographs, Postcards, Posters, Scrapbooks, Sepia photographs, Sketchbooks, Slides (photographs), Stereographs, Studio portraits (photographs), Tintypes, Yearbooks]
        Physical Object: [Ammunition and weapons, Art and decorative works, Coins (money), Containers, Costume, Equipment and tools, Flags, Furniture, Games and toys, Transportation vehicles]
        Text: [Advertisements, Announcements and press releases, Articles, Books, Born digital, Broadsides, Calendars, Catalogs, Certificates, Correspondence, Diaries, Directories, Ephemera (text), Financial documents, Finding aids, Genealogical tables, Greeting cards, Illuminated manuscripts, Instructional materials, Journals and magazines (periodicals), Law and legal documents, Manuscripts, Meeting minutes, Memorandums, Menus, Music (text), Newsletters, Newspapers, Pamphlets, Petitions, Photocopies, Report cards, Reports, Schedules (time plans), Signs, Speeches (text), Telegrams, Transcripts]
    facet: format
    dc: format
    mods: genre[authority=aat]
  - label: Physical Description
    help: What the original is made of, and its size in inches and centimeters or its length.
    example: photograph; b&w; 5 x 7 in. (13 x 18 cm.)
    obligation: recommended
    search: false
    dc: source
    mods: physicalDescription/extent
  - label: Local Location
    help: Where the original is shelved. To keep this off the site, name it under Private Fields in the institutions sheet.
    example: Quill Papers, Box 2
    search: false
    mods: location/shelfLocator
  - label: Relation
    help: The name of something related, then a semicolon and its web address.
    repeats: true
    form: link
    search: false
    dc: relation
    mods: relatedItem/titleInfo/title
  - label: Type
    help: The broad kind of thing. A photograph or postcard is a Still Image; a map or drawing is an Image.
    example: Still Image
    role: type
    obligation: recommended
    repeats: true
    terms: [Collection, Dataset, Event, Image, Interactive Resource, Moving Image, Physical Object, Service, Software, Sound, Still Image, Text]
    aliases: {Interactive Resources: Interactive Resource}
    facet: type
    dc: type
    mods: typeOfResource
  - label: Language
    help: The three-letter code of each language in the item.
    example: eng
    role: language
    repeats: true
    form: language
    vocabulary: iso639-2
    facet: language
    dc: language
    mods: language/languageTerm
  - label: Format of Digital
    help: The media type of the file that goes on the site.
    example: image/jpeg
    role: media-type
    obligation: recommended
    repeats: true
    vocabulary: media-types
    agrees_with: File Name
    aliases: {audio/mp3: audio/mpeg}
    mods: physicalDescription/internetMediaType
  - label: Identifier
    help: A code that no other item has, best of letters and digits, or an accession number. All the rows of a compound item have the same one.
    example: hpl0001
    role: identifier
    obligation: recommended
    unique: site
    compound: true
    mods: identifier[type=local]
  - label: Collection ID
    help: The code that your council gave to the collection.
    example: HPL001
    role: collection-id
    obligation: required
    visibility: hidden
    search: true
    export: true
    dc: identifier
  - label: Holding Institution
    help: Who keeps the original, spelled the same way in every row. Type "Private Collection" for an owner who is not to be named.
    example: Harwick Public Library
    role: institution
    anonymous: [Private Collection]
    obligation: recommended
    mods: note[type=ownership]
  - label: Contact Information
    help: How to reach the holder. Type <br> to start a new line.
    example: Harwick Public Library<br>history@example.org
    role: contact
    obligation: recommended
    form: prose
    search: false
    mods: note[type=contact]
  - label: Publisher of Digital
    help: Who scanned the item and put it online.
    example: Harwick Public Library
    obligation: recommended
    repeats: true
    mods: note[displayLabel=Publisher of Digital]
  - label: Date of Digital
    help: When the item was scanned, as 2019-03-14, 2019-03 or 2019.
    example: "2019-03-14"
    obligation: recommended
    form: date
    visibility: private
  - label: Digital Collection
    help: The name of the collection on the site.
    example: Harwick Canal Photographs
    role: collection
    obligation: recommended
    dc: relation
    mods: relatedItem[type=host]/titleInfo/title
  - label: Library Council
    help: The full name of the holder's council.
    example: Central New York Library Resources Council
    role: council
    obligation: recommended
    terms: [Capital District Library Council, Central New York Library Resources Council, Long Island Library Resources Council, Northern New York Library Network, Rochester Regional Library Council, South Central Regional Library Council, Western New York Library Resources Council]
    mods: note[displayLabel=Library Council]
  - label: Notes
    spellings: [Note]
    help: Background that helps a visitor to understand the item. It is shown on the site.
    form: prose
    mods: note
  - label: Rights
    help: One of the eight statements in the list, then a semicolon and its address. Credits belong in Citation Information.
    example: No Copyright - United States; http://rightsstatements.org/vocab/NoC-US/1.0/
    exact: true
    role: rights
    obligation: required
    form: rights
    terms: [In Copyright, In Copyright - Educational Use Permitted, In Copyright - Non-Commercial Use Permitted, In Copyright - Rights-holder(s) Unlocatable or Unidentifiable, No Copyright - United States, Copyright Not Evaluated, Copyright Undetermined, No Known Copyright]
    search: false
    facet: rights
    dc: rights
    mods: accessCondition[type=use and reproduction]
  - label: Citation Information
    help: Any credit line, then the address of the page that says how to cite the item.
    example: https://example.org/citing.html
    role: citation
    obligation: recommended
    search: false
    mods: note[type=preferred citation]
  - label: Technical Data
    help: The scanner, software and settings that were used.
    example: Overhead camera; 400 dpi; greyscale
    obligation: recommended
    search: false
    mods: physicalDescription/note
  - label: Transcript
    spellings: [Transcription]
    help: The item's own words, or the name of a .txt file that has them.
    role: transcript
    form: prose
  - label: Latitude
    help: Of the place shown, in decimal degrees with no symbols. It goes with Longitude.
    example: "43.07861"
    role: latitude
    dc: coverage
  - label: Longitude
    help: Of the place shown, in decimal degrees with no symbols; west is negative. It goes with Latitude.
    example: "-75.75139"
    role: longitude
    dc: coverage
  - label: File Name
    help: The file's name with its extension. No two rows may have the same one.
    example: hpl0001.jpg
    role: file
    obligation: required
    repeats: true
    unique: site
    ascending: true
    visibility: hidden
    search: true
other_fields:
  - label: NY Heritage Topic
    spellings: [New York Heritage Topic]
    retired: Give the topics in the collections sheet instead.
    repeats: true
    mods: subject/topic
  - label: Time Period
    retired: Time periods now come from Hidden Date.
    repeats: true
    mods: subject/temporal
rules:
  - name: title-article
    fields: [Title]
    never: '^(The|THE|An|A) [\pL\d"“‘''(]'
    says: starts with an article.
    fix: Leave out the first "The", "An" or "A", so that titles sort well.
  - name: title-brackets
    fields: [Title]
    never: '^\[[^\]]*\]$'
    says: is in square brackets.
    fix: Take the brackets off; a title that you made up needs none.
  - name: separator
    fields: [Creator, Subject, Location, Contributors, Type, Language, Hidden Date, Publisher of Original, Publisher of Digital, Format of Digital, Technical Data]
    as_typed: true
    never: '(^|[^&#\w])\w*;\S'
    says: has a semicolon with no space after it.
    fix: Put a semicolon and one space between values.
  - name: line-break
    fields: [Title, Description, Creator, Subject, Location, Contributors, Publisher of Original, Date of Original, Hidden Date, Physical Format, Physical Description, Local Location, Relation, Type, Language, Format of Digital, Identifier, Collection ID, Holding Institution, Contact Information, Publisher of Digital, Date of Digital, Digital Collection, Library Council, Notes, Rights, Citation Information, Technical Data]
    as_typed: true
    never: '[\n\t]'
    says: has a line break or a tab in it.
    fix: Keep the cell to one line. In Contact Information, type <br> to start a new line.
  - name: location-form
    fields: [Location]
    # A heading such as "Utica (N.Y.)" is allowed too, and a river or a country has no town.
    never: '^[^-(]+, [^-(]+$'
    says: has commas between its parts.
    fix: Write town - county - state, as in "Harwick - Madison County - New York", or abroad town - country.
  - name: location-form
    fields: [Location]
    # A hyphen within a name, as in "Hastings-on-Hudson", and the two of a subject heading are right.
    never: '(County|[^ -]-[^-]*County)-[^-]|[^ -]-New York$|[^ -]- | -[^ -]|[–—]'
    says: does not have a space, a hyphen and a space between its parts.
    fix: Write it as in "Harwick - Madison County - New York".
  - name: unknown-value
    fields: [Location, Contributors, Publisher of Original, Technical Data]
    never: '(?i)^\[?(unknown|n/a|none)\]?\.?$'
    says: stands for no value.
    fix: Leave the cell empty. Only Creator and Date of Original take "unknown".
  - name: honorific
    fields: [Creator, Contributors]
    never: '^(Mr|Mrs|Ms|Dr|Rev|Reverend|Prof)\.? '
    says: starts with a title.
    fix: Put the surname first. Add a title after it only if the name is unclear without one.
  - name: narrator
    fields: [Creator]
    when: {field: Physical Format, is: [Oral histories]}
    must: '(?i)\(Narrator\)|^unknown$'
    says: names no narrator, though the item is an oral history.
    fix: Name the person who was interviewed, as in "Quill, Ada (Narrator)". The interviewer goes under Contributors.
  - name: relator
    fields: [Contributors]
    must: '\)\.?$'
    says: does not say what the contributor did.
    fix: Add a role in brackets, as in "Marsh, Tobias (Printer)".
  - name: date-form
    fields: [Date of Original]
    never: '(?i)^\[?(n\.? ?d|s\. ?d|undated|no date|not dated|date unknown|n/a)\.?\]?$'
    says: is not the word for an unknown date.
    fix: Type "unknown".
  - name: date-form
    fields: [Date of Original]
    never: '(?i)^\d\d?/\d\d?/\d+$|^(\d\d? [a-z]{3,9}\.?|[a-z]{3,9}\.? \d\d?),? \d{4}$'
    says: is a day, but is not written as YYYY-MM-DD.
    fix: Put the year first, as in "1912-07-04".
  - name: date-form
    fields: [Hidden Date]
    must: '^\d{4}(-(0[1-9]|1[0-2])(-\d\d)?|-\d{4})?$'
    says: is not written as YYYY, YYYY-MM or YYYY-MM-DD.
    fix: List a range year by year, as in "1934; 1935". Words and question marks belong in Date of Original.
  - name: date-form
    fields: [Date of Digital]
    must: '^\d{4}(-\d\d){0,2}$'
    says: is not written as YYYY, YYYY-MM or YYYY-MM-DD.
    fix: Write it as in "2019-03-14".
  - name: identifier-form
    fields: [Identifier]
    # Punctuation is allowed, because a local convention such as an accession number is.
    must: '^\S{1,29}$'
    says: has a space in it, or 30 characters or more.
    fix: New identifiers are best short and plain, as in "hpl0001". Keep those that people already cite.
  - name: collection-id-form
    fields: [Collection ID]
    must: '^[A-Za-z0-9]+$'
    says: is not made of letters and digits alone.
    fix: Use the code that your council gave, as in "HPL001".
  - name: leading-zeros
    fields: [Identifier, File Name]
    never: '^[A-Za-z]+[1-9]\d?(\.\w+)?$'
    says: has a number without leading zeros.
    fix: Number from 001, not from 1, so that the names sort in order.
  - name: file-name-form
    fields: [File Name]
    must: '^(https?://.*|(.*[/\\])?[A-Za-z0-9_-]{1,29}\.[A-Za-z0-9]{3,4})$'
    says: is not a short, plain name with an extension.
    fix: Use fewer than 30 letters, digits, hyphens and underscores, then the extension, as in "hpl0001.jpg".
  - name: coordinate-form
    fields: [Latitude, Longitude]
    as_typed: true
    never: '[°NSEWnsew ]'
    says: has a symbol, a letter or a space in it.
    fix: Give decimal degrees alone, with a minus sign for south and west.
  - name: semicolon-after-address
    fields: [Rights, Citation Information, Contact Information]
    as_typed: true
    never: '(https?://|www\.)[^\s<]+;(\s|$)'
    says: has a semicolon after a web address.
    fix: Put the address last, with nothing after it.
  - name: citation-address
    fields: [Citation Information]
    never: 'https?://\S*[^\s;]\s+\S'
    says: has more text after its web address.
    fix: Put any credit line first and the address last.

# What the dictionary adds to the two context sheets of a site that uses it.
institutions:
  - {label: Contact Person, obligation: recommended}
  - {label: Contact Phone, obligation: recommended}
  - {label: Contact Email, obligation: recommended}
  - {label: Address1, obligation: recommended}
  - {label: City, obligation: recommended}
  - {label: State, obligation: recommended}
  - {label: Zip, obligation: recommended}
  - {label: Phone, obligation: recommended}
  - {label: Website, obligation: recommended}
  - {label: Proxy Member, not_in_template: false}
  - label: County
    obligation: required
    not_in_template: false
    terms_by:
      field: Library Council
      groups:
        Capital District Library Council: [Albany, Fulton, Hamilton, Montgomery, Rensselaer, Saratoga, Schenectady, Schoharie, Warren, Washington]
        Central New York Library Resources Council: [Herkimer, Madison, Oneida, Onondaga]
        Long Island Library Resources Council: [Nassau, Suffolk]
        Northern New York Library Network: [Clinton, Essex, Franklin, Jefferson, Lewis, Oswego, St. Lawrence]
        Rochester Regional Library Council: [Livingston, Monroe, Ontario, Wayne, Wyoming]
        South Central Regional Library Council: [Allegany, Broome, Cayuga, Chemung, Chenango, Cortland, Delaware, Otsego, Schuyler, Seneca, Steuben, Tioga, Tompkins, Yates]
        Western New York Library Resources Council: [Cattaraugus, Chautauqua, Erie, Genesee, Niagara, Orleans]
    # The counties that none of the seven councils serves.
    terms: [Bronx, Columbia, Dutchess, Greene, Kings, New York, Orange, Putnam, Queens, Richmond, Rockland, Sullivan, Ulster, Westchester]
  - label: Library Council
    not_in_template: false
    derive: {group_of: County}
collections:
  - {label: Historical Context, obligation: recommended}
  - {label: Dates of Original, form: date}
  - {label: Scope and Content, paragraphs: 3}
  - {label: Yearbook Title, not_in_template: false}
  - {label: School Name, not_in_template: false}
  - {label: School City, not_in_template: false}
  - label: New York Heritage Topic
    not_in_template: false
    obligation: recommended
    terms: [Agriculture, Architecture, Arts & Entertainment, Business & Industry, Community & Events, Daily Life, Education, Environment & Nature, Ethnic Groups, Geography & Maps, "Government, Law & Politics", "Medicine, Science & Technology", Military & War, People, Philosophy & Religion, Recreation & Sports, Transportation, Work & Labor]
