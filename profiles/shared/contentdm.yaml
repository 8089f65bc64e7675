name: contentdm
title: CONTENTdm
description: The columns that CONTENTdm adds to the end of an export. They are known under every profile.
detect:
  sure: [CONTENTdm number, CONTENTdm file name, CONTENTdm file path, cdmid, cdm file name, cdm file path]
  hints: [OCLC number, Date modified, Reference URL]
fields:
  - label: OCLC Number
    help: The record's number in WorldCat.
    visibility: hidden
  - label: Record Created
    spellings: [Date created]
    help: The day on which the record was made. It is never the item's date.
    before: Record Modified
    visibility: hidden
  - label: Record Modified
    spellings: [Date modified]
    help: The day on which the record was last changed.
    visibility: hidden
  - label: Reference URL
    help: The item's address on the server. Its picture is shown from there until the site has a file of its own.
    role: stored-page
    visibility: hidden
  - label: CONTENTdm Number
    spellings: [cdmid, cdm number, dmrecord]
    help: The identifier of a row that has no other. A visitor who types it finds the item.
    role: identifier
    visibility: hidden
    search: true
  - label: CONTENTdm File Name
    spellings: [cdm file name]
    help: The file's name on the server. One that ends in .cpd marks a compound item.
    role: stored-file
    visibility: hidden
  - label: CONTENTdm File Path
    spellings: [cdm file path]
    help: The file's path on the server.
    visibility: hidden
