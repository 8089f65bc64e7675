name: collections
title: Collections
description: One row for each digital collection.
# An element is the name by which the program asks for a column, whatever its label.
fields:
  - label: Collection ID
    element: id
    spellings: [ID, Collection Identifier]
    help: The code that the collection's items carry in their Collection ID column.
    example: HPL001
    role: identifier
    unique: site
    visibility: hidden
  - label: Institution ID
    element: institution
    spellings: [Institution Code, Institution Identifier]
    help: The Institution ID of the holder, from the institutions sheet.
    example: HPL001
    visibility: hidden
  - label: Collection Title
    element: title
    spellings: [Title, Name, Collection, Collection Name, Digital Collection]
    help: The collection's name, spelled as its items spell it.
    example: Harwick Canal Photographs
    role: title
    obligation: required
  - label: Abstract
    element: abstract
    spellings: [Summary]
    help: One or two sentences for lists of collections.
    example: Boats, locks and crews on the canal at Harwick.
    form: markdown
    obligation: required
    sentences: 2
  - label: Dates of Original
    element: dates
    spellings: [Dates, Date of Original, Date Range]
    help: When the originals were made. If it is empty, the span of the items is shown.
    example: 1880-1925
  - label: New York Heritage Topic
    element: topics
    not_in_template: true
    spellings: [Topic, Topics, New York Heritage Topics, NY Heritage Topic, NY Heritage Topics]
    help: Up to three broad topics, with semicolons between them.
    example: Transportation
    repeats: true
    most: 3
  - label: Historical Context
    element: history
    help: The background that a visitor needs. Markdown, or the name of a .md file.
    form: markdown
  - label: Scope and Content
    element: scope
    spellings: [Scope & Content, Description]
    help: What the collection holds, in up to three paragraphs. Markdown, or the name of a .md file.
    example: Forty photographs taken by a lock keeper, most of them of boats and their crews.
    form: markdown
    obligation: required
  - label: Publisher of Digital Collection
    element: publisher
    help: Who scanned and described the collection.
    form: markdown
  - label: Scope and Content of Source Collection
    element: source-scope
    help: Where only part of a collection was scanned, what the whole holds.
    form: markdown
  - label: Finding Aid URL
    element: finding-aid
    spellings: [Finding Aid]
    help: The web address of the finding aid.
  - label: Collection Type
    element: types
    spellings: [Type, Collection Types]
    help: The main format, where there is one. "Yearbooks" lists the collection on the yearbooks page.
    repeats: true
  - label: Yearbook Title
    element: yearbook-titles
    not_in_template: true
    spellings: [Yearbook Titles]
    help: The titles of one school's yearbooks, with commas between them.
    repeats: true
    separators: [","]
  - label: School Name
    element: school
    not_in_template: true
    spellings: [School]
    help: The school, college or district that published the yearbooks.
  - label: School City
    element: school-city
    not_in_template: true
    help: Where that school is.
  - label: Author of Metadata
    element: metadata-author
    help: Who wrote this row.
  - label: Logo
    element: logo
    help: The name of a picture in the media folder.
    visibility: hidden
  - label: Cover
    element: cover
    spellings: [Cover Image]
    help: The name of a picture in the media folder, to stand for the collection.
    visibility: hidden
  - label: Item Order
    element: item-order
    help: How the collection's items are listed. An empty cell means by Sequence if most items have their own number in such a column, and otherwise by date. "sheet" keeps the order of the rows.
    terms: [date, sheet, identifier, title, sequence]
    visibility: hidden
  - label: Publish
    help: Type "no" to keep the collection off the site. An empty cell means yes.
    role: publish
    terms: ["yes", "no"]
    visibility: hidden
other_fields:
  - {label: Extent, harvested: true, visibility: private}
  - {label: Time Periods, harvested: true, visibility: private}
  - {label: Creators, harvested: true, visibility: private}
  - {label: Subjects, harvested: true, visibility: private}
  - {label: Locations, harvested: true, visibility: private}
rules:
  - name: web-address
    fields: [Finding Aid URL]
    must: '(?i)^https?://\S+$'
    says: is not a full web address.
    fix: Start it with "https://", and leave out spaces.
