title: Nowhere Hollow Archive
description: An invented archive. None of its people or places exist.
base_url: https://nowhere.example.org/archive/
language: en
profile: hollow
contact_email: archive@nowhere.example.org
oai_gateway: https://gateway.example.org/oai/
logo: crest.png
colour: "#1f5c55"
footer: Kept by *nobody*.
menu:
  - collections
  - institutions
  - about
  - label: Library home
    link: https://library.example.org/
featured: [MILL]
facets: [subject, Maker's Mark]
map:
  tiles: https://tiles.example.org/{z}/{x}/{y}.png
  attribution: Tiles by [Example](https://tiles.example.org/)
media:
  tiles: true
  masters: true
exports: {csv: true, mods: true, oai: true, ead: true, geojson: true, iiif: true, sitemap: true, robots: true}
