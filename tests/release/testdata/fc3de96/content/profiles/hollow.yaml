name: hollow
title: Nowhere Hollow
description: The columns of an invented archive.
extends: dublin-core
open: false
separators: [";"]
breaks: ["||"]
detect: {sure: [Maker's Mark], hints: [Shelf, Ward]}
fields:
  - {label: Identifier, obligation: required, unique: site}
  - {label: Title, obligation: required, most: 1}
  - {label: Description, sentences: 3}
  - label: Maker's Mark
    spellings: [Mark]
    like: ["Stamp *"]
    help: The stamp on the back.
    example: Owl
    facet: makers-mark
    repeats: true
    separators: ["/"]
    terms: [Owl, Wren]
    aliases: {Barn owl: Owl}
    obligation: recommended
    when: {field: Type, is: [Still Image]}
    dc: description
    mods: note[type=mark]
  - {label: Engraver, role: contributor, form: name, relator: Engraver, whole: true, prefer: true, mods: "name[type=personal]"}
  - {label: Ward, terms_by: {field: Bank, groups: {East: [Millside], West: [Ferryside]}}}
  - {label: Bank, derive: {group_of: Ward}}
  - {label: Years, visibility: hidden, search: true, export: true, repeats: true, agrees_with: Date, derive: {years_of: Date, circa: 2, most: 10}}
  - {label: Credit, role: citation, derive: {template: "{Title}, {Ward}.", wording: {Millside: by the mill}}}
  - {label: Scanned, form: date, month_first: true, unless: [Date], obligation: recommended}
  - {label: Catalogue Number, address: "https://catalogue.example.org/{}", starts_with: Identifier}
  - {label: Spoken In, vocabulary: iso639-2}
  - {label: Shelf, visibility: private}
  - {label: Cleared, visibility: hidden, withhold_empty: true}
  - {label: Viewing, restricts: {closed: [closed], open: [open], except: [never closed]}}
other_fields:
  - {label: Old Number, visibility: hidden, retired: Use Identifier.}
rules:
  - name: shelf-mark
    fields: [Shelf]
    must: '^SECRET-\d$'
    as_typed: true
    severity: warning
    says: is not a shelf mark.
    fix: Write it as in "SECRET-1".
  - {name: no-shouting, fields: [Title], never: '!!', severity: error, says: shouts., fix: Use one mark.}
institutions:
  - {label: Opening Hours}
collections:
  - {label: Purchase Price, visibility: private}
