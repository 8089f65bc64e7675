name: omeka
title: Omeka
description: An export from Omeka Classic, Omeka.net or Omeka S, or a sheet made for importing into one.
extends: dublin-core
breaks: ["^^", "||"]
detect:
  sure: ["Dublin Core:*", "Item Type Metadata:*", "o:*", Omeka ID, Omeka URL]
fields:
  - label: Identifier
    spellings: [ID, Item ID, Omeka ID]
  - label: File Name
    like: [Media URL, File URL, Media Full, Original URL, URL]
    separators: [","]
other_fields:
  - label: Public
    spellings: [Is Public]
    like: [Visibility]
    help: Omeka's own flag. A record that is not public, or whose cell is empty, is kept off the site.
    if_it_fits: false
    withhold_empty: true
  - label: Omeka Record
    like: ["@context", "@id", "@type", "o:created", "o:modified", "o:resource_class", "o:resource_template", "o:thumbnail", "o:item_set", "o:site", "o:media", "o:primary_media", Media Link, Thumbnail Display URLs, Item URI, Omeka URL, Featured, Added, Modified, Collection ID, Item Type ID]
    help: Omeka's own bookkeeping.
    visibility: hidden
  - label: Owner ID
    like: ["o:owner", Owner Name, Owner Email]
    help: The Omeka user who made the record.
    visibility: private
