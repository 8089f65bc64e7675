name: collectionbuilder
title: CollectionBuilder
description: The metadata sheet of a CollectionBuilder site, in its CSV, GH, Sheets or CONTENTdm form.
extends: dublin-core
detect:
  needs: [Object ID]
  hints: [Object ID, Identifier]
  sure: [object_location, image_small, image_thumb, display_template, image_alt_text, object_transcript, youtubeid, vimeoid, rightsstatement, cdmid]
  as_typed: [objectid, title]
fields:
  - label: Object ID
    help: A code that no other row has, in small letters, digits, hyphens and underscores. A row without one is kept off the site.
    example: mill001
    role: identifier
    prefer: true
    withhold_empty: true
    dc: identifier
    mods: identifier[type=local]
  - label: Identifier
    spellings: []
    like: []
    help: The holder's own number for the original.
    example: PH 12-3
    role: ""
    obligation: ""
    mods: identifier
  - label: Title
    obligation: required
other_fields:
  - label: Object Location
    help: The path or web address of the item's file.
    role: file
    prefer: true
    visibility: hidden
  - label: YouTube ID
    help: The code of a video on YouTube.
    role: file
    prefer: true
    address: https://www.youtube.com/watch?v={}
    visibility: hidden
  - label: Vimeo ID
    help: The number of a video on Vimeo.
    role: file
    prefer: true
    address: https://vimeo.com/{}
    visibility: hidden
  - label: Level of Description
    help: In CollectionBuilder any row with a parent is a page, whatever its level.
    role: ""
  - label: Build Files
    like: [Object OCR, Object hOCR, Pres File, Object Download]
    visibility: hidden
