name: wax
title: Wax
description: The data file of a Wax exhibition. Files are found by each row's pid.
extends: dublin-core
detect:
  hints: [pid, label]
fields:
  - label: PID
    help: A code that no other item has, without spaces. The item's file, or its folder of pages, has the same name.
    example: mill001
    role: identifier
    prefer: true
    obligation: required
    dc: identifier
    mods: identifier[type=local]
  - label: Title
    spellings: [label]
    obligation: required
  - label: Identifier
    spellings: []
    like: []
    help: The holder's own number for the original.
    role: ""
    obligation: ""
    mods: identifier
  - label: Collection
    like: []
    help: Wax's own name for the data file. It is not shown.
    role: ""
    visibility: hidden
    dc: ""
    mods: ""
other_fields:
  - label: Full
    help: The large picture that Wax made.
    role: preview
    prefer: true
    visibility: hidden
  - label: Order
    like: [Manifest]
    visibility: hidden
rules:
  - name: identifier-form
    fields: [PID]
    never: '\s'
    says: has a space in it.
    fix: Use letters, digits, hyphens and underscores.
