<?xml version="1.0" encoding="UTF-8"?>
<modsCollection xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-8.xsd">
 <mods version="3.8">
  <identifier type="local">echo1924</identifier>
  <titleInfo>
   <title>The Echo, 1924</title>
  </titleInfo>
  <originInfo>
   <dateCreated encoding="w3cdtf" keyDate="yes">1924</dateCreated>
  </originInfo>
  <accessCondition type="use and reproduction" xlink:href="http://rightsstatements.org/vocab/NoC-US/1.0/">No Copyright - United States</accessCondition>
  <name type="personal">
   <namePart>Naught, Cy</namePart>
   <role>
    <roleTerm authority="marcrelator" type="text">Engraver</roleTerm>
   </role>
  </name>
  <note displayLabel="Years">1924</note>
  <note type="preferred citation">The Echo, 1924.</note>
  <note type="ownership">Nowhere School</note>
  <relatedItem displayLabel="Collection" type="host">
   <titleInfo>
    <title>School yearbooks</title>
   </titleInfo>
  </relatedItem>
  <location>
   <url access="object in context" usage="primary display">https://nowhere.example.org/archive/items/year/echo1924.html</url>
  </location>
 </mods>
 <mods version="3.8">
  <titleInfo>
   <title>A loose leaf</title>
  </titleInfo>
  <originInfo>
   <dateCreated encoding="w3cdtf" keyDate="yes">1931</dateCreated>
  </originInfo>
  <accessCondition type="use and reproduction" xlink:href="http://rightsstatements.org/vocab/InC/1.0/">In Copyright</accessCondition>
  <note displayLabel="Years">1931</note>
  <note type="preferred citation">A loose leaf.</note>
  <note type="ownership">Nowhere School</note>
  <relatedItem displayLabel="Collection" type="host">
   <titleInfo>
    <title>School yearbooks</title>
   </titleInfo>
  </relatedItem>
  <location>
   <url access="object in context" usage="primary display">https://nowhere.example.org/archive/items/year/a-loose-leaf.html</url>
  </location>
 </mods>
</modsCollection>
