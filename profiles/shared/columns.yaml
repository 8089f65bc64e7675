# Columns that every profile for items knows, unless it has its own of that name.
fields:
  - label: File Name
    spellings: [File, Files, File Names]
    help: The name of the item's file in the media folder, or its web address. Without one, files are found by the identifier.
    example: mill001.jpg
    role: file
    repeats: true
    visibility: hidden
  - label: Alt Text
    spellings: [Alternative Text, Image Alt Text, Alt, Image Alt]
    help: What the picture shows, in a sentence, for visitors who cannot see it.
    example: A three-storey brick mill beside a frozen canal.
    role: alt-text
    visibility: hidden
    search: true
  - label: Parent ID
    spellings: [Parent Identifier, Parent Object ID]
    help: The identifier of the item that a page belongs to, or of the series that an item is in.
    role: parent
    visibility: hidden
  - label: Publish
    spellings: [Publish Online, Publish to Web, Publish on Web, Publish to Site, Publish to Website, OK to Publish]
    help: Type "no" to keep the row off the site. An empty cell means yes.
    example: "yes"
    role: publish
    terms: ["yes", "no"]
    visibility: hidden
other_fields:
  - label: Private
    like: [Do Not Publish, Withhold, Suppress]
    help: A yes keeps the row off the site.
    role: withhold
    if_it_fits: true
    visibility: private
  - label: Access Rights
    help: Type "restricted" to publish the record without its files and transcript. This cell stays off the site.
    restricts:
      closed: [restricted, closed, confidential, staff only, embargoed]
      except: [not restricted, no longer restricted]
    visibility: private
  - label: Embargo Until
    help: Through this date the item is restricted, so its files and transcript stay off the site. This cell stays off it too.
    visibility: private
  - label: Content Warning
    spellings: [Content Warnings, Content Advisory, Trigger Warning, Sensitive Content Warning]
    help: A notice that stands before the item's media, which waits for a click. The item's picture is then shown nowhere else.
    role: content-warning
    form: prose
    search: false
  - label: Withdrawal Notice
    help: For a withheld row. Its address then shows this text, and nothing else.
    role: withdrawal-notice
    form: prose
    visibility: private
  - label: Former Identifiers
    spellings: [Former Identifier, Former ID, Former IDs]
    help: The identifiers that the item once had. Their addresses forward to it, and search finds it by them.
    role: former-identifier
    repeats: true
    visibility: hidden
    search: true
  - label: Former Address
    spellings: [Former Addresses, Former URL, Former URLs]
    help: The item's page on the site that Vitrine replaces. It forwards to the item, if it lies within the site.
    role: former-address
    if_it_fits: true
    repeats: true
    visibility: hidden
  - label: Collection ID
    help: The Collection ID of a row in the collections sheet.
    role: collection-id
    visibility: hidden
  - label: Vitrine Collection
    help: The collection's title, for a sheet that should not show it as a field. Vitrine's own items.csv uses it.
    role: collection
    visibility: hidden
  - label: Vitrine Institution
    help: The institution's name, likewise.
    role: institution
    visibility: hidden
  - label: Vitrine Depth
    help: 1 for a row at the top, 2 for an item within the last such row, and so on.
    role: depth
    visibility: hidden
