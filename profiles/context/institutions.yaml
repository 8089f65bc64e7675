name: institutions
title: Institutions
description: One row for each organization that holds collections.
# An element is the name by which the program asks for a column, whatever its label.
fields:
  - label: Institution ID
    element: id
    spellings: [ID, Institution Code, Institution Identifier]
    help: A short code for the institution. Its collections name it, and the address of its page is made from it.
    example: HPL001
    role: identifier
    unique: site
    visibility: hidden
  - label: Institution Name
    element: title
    spellings: [Name, Institution, Institutional Name, Organization Name]
    help: The name by which the public knows the organization.
    example: Harwick Public Library
    role: title
    obligation: required
  - label: Parent Organization
    element: parent-organization
    spellings: [Parent Organisation, Parent Institution]
    help: The larger body that the institution is part of.
    example: Tamarack Valley Library System
  - label: Department Name
    element: department
    spellings: [Department]
    help: The room or department that keeps the collections.
    example: Local History Room
  - label: Contact Person
    element: contact-person
    spellings: [Contact, Contact Name]
    help: Who answers questions about the collections.
    example: Ada Quill
  - label: Contact Phone
    element: contact-phone
    help: That person's telephone number, with any extension.
    example: 555-0142 x12
  - label: Contact Email
    element: contact-email
    spellings: [Email, Email Address]
    help: That person's email address.
    example: history@example.org
  - label: Address1
    element: address1
    spellings: [Address, Street, Street Address, Address Line 1]
    help: The street address.
    example: 4 Towpath Lane
  - label: Address2
    element: address2
    spellings: [Address Line 2]
    help: A second line of the address.
  - label: City
    element: city
    spellings: [Town]
    help: The city, town or village.
    example: Harwick
  - label: State
    element: state
    spellings: [Province]
    help: The state, written out.
    example: New York
  - label: Zip
    element: zip
    spellings: [Zip Code, Postal Code, Postcode]
    help: The postal code.
    example: "13000"
  - label: County
    element: county
    help: The county, without the word "County". Visitors browse institutions by it.
    example: Madison
    not_in_template: true
  - label: Phone
    element: phone
    spellings: [Telephone, Main Phone]
    help: The main telephone number.
    example: 555-0140
  - label: Fax
    element: fax
    help: The fax number.
  - label: Website
    element: website
    spellings: [URL, Web Address, Home Page]
    help: The address of the most useful page of the institution's own site.
    example: https://example.org/history
  - label: About
    element: about
    spellings: [Description]
    help: A few paragraphs on the organization and what it keeps. Markdown, or the name of a .md file.
    example: The library has collected the papers of its town since 1902.
    form: markdown
    obligation: required
  - label: Proxy Member
    element: proxy
    not_in_template: true
    help: For an organization that is not itself a council member, the Institution ID of the member it works through.
    visibility: hidden
  - label: Private Fields
    element: private-fields
    help: Item fields that this institution keeps off the site, with semicolons between them.
    example: Local Location
    repeats: true
    separators: [",", "\n"]
    visibility: hidden
  - label: Library Council
    element: council
    not_in_template: true
    spellings: [Council]
    help: The council that the institution belongs to.
    role: council
  - label: Logo
    element: logo
    help: The name of a picture in the media folder.
    visibility: hidden
  - label: Cover
    element: cover
    spellings: [Cover Image]
    help: The name of a picture in the media folder, for the top of the institution's page.
    visibility: hidden
  - label: Publish
    help: Type "no" to keep the institution off the site. An empty cell means yes.
    role: publish
    terms: ["yes", "no"]
    visibility: hidden
rules:
  - name: email
    fields: [Contact Email]
    must: '[^@\s]+@[^@\s]+\.[^@\s]+'
    says: is not an email address.
    fix: Type it in full, as in "history@example.org".
  - name: web-address
    fields: [Website]
    must: '(?i)^https?://\S+$'
    says: is not a full web address.
    fix: Start it with "https://", and leave out spaces.
