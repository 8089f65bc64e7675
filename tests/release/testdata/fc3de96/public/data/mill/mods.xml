<?xml version="1.0" encoding="UTF-8"?>
<modsCollection xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-8.xsd">
 <mods version="3.8">
  <identifier type="local">diary</identifier>
  <titleInfo>
   <title>The miller's diary</title>
  </titleInfo>
  <name>
   <namePart>Noone, Bert</namePart>
   <role>
    <roleTerm authority="marcrelator" type="text">Creator</roleTerm>
   </role>
  </name>
  <originInfo>
   <dateCreated encoding="w3cdtf" keyDate="yes">1888-04-22</dateCreated>
  </originInfo>
  <abstract>Two pages.</abstract>
  <subject>
   <topic>Diaries</topic>
  </subject>
  <typeOfResource>text</typeOfResource>
  <language>
   <languageTerm authority="iso639-2b" type="code">eng</languageTerm>
  </language>
  <accessCondition type="use and reproduction" xlink:href="http://rightsstatements.org/vocab/NoC-US/1.0/">No Copyright - United States</accessCondition>
  <note displayLabel="Ward">Millside</note>
  <note displayLabel="Bank">East</note>
  <note displayLabel="Years">1888-04-22</note>
  <note type="preferred citation">The miller's diary, by the mill.</note>
  <note displayLabel="Viewing">open</note>
  <note type="ownership">Nowhere Hollow Library</note>
  <relatedItem displayLabel="Collection" type="host">
   <titleInfo>
    <title>Mill papers</title>
   </titleInfo>
  </relatedItem>
  <location>
   <url access="object in context" usage="primary display">https://nowhere.example.org/archive/items/mill/diary.html</url>
   <url access="preview">https://nowhere.example.org/archive/iiif/mill/diary/1/full/max/0/default.jpg</url>
  </location>
  <relatedItem type="constituent" xlink:href="https://nowhere.example.org/archive/items/mill/diary.html#page-1">
   <identifier type="local">diary-1</identifier>
   <titleInfo>
    <title>Front</title>
   </titleInfo>
   <note displayLabel="Transcript">Rain again.</note>
  </relatedItem>
  <relatedItem type="constituent" xlink:href="https://nowhere.example.org/archive/items/mill/diary.html#page-2">
   <identifier type="local">diary-2</identifier>
   <titleInfo>
    <title>Back</title>
   </titleInfo>
   <subject>
    <cartographics>
     <coordinates>43.2,-75.3</coordinates>
    </cartographics>
   </subject>
  </relatedItem>
 </mods>
 <mods version="3.8">
  <identifier type="local">A.1</identifier>
  <titleInfo>
   <title>The mill in winter</title>
  </titleInfo>
  <name>
   <namePart>Nobody, Ada</namePart>
   <role>
    <roleTerm authority="marcrelator" type="text">Photographer</roleTerm>
   </role>
  </name>
  <originInfo>
   <dateCreated encoding="w3cdtf" keyDate="yes" qualifier="approximate">1890</dateCreated>
  </originInfo>
  <abstract>Snow on the wheel.</abstract>
  <subject>
   <topic>Mills</topic>
  </subject>
  <subject>
   <topic>Winter</topic>
  </subject>
  <subject>
   <geographic>Nowhere Hollow</geographic>
  </subject>
  <subject>
   <cartographics>
    <coordinates>43.1,-75.2</coordinates>
   </cartographics>
  </subject>
  <typeOfResource>still image</typeOfResource>
  <language>
   <languageTerm authority="iso639-2b" type="code">eng</languageTerm>
  </language>
  <relatedItem>
   <titleInfo>
    <title>A-1</title>
   </titleInfo>
  </relatedItem>
  <accessCondition type="use and reproduction" xlink:href="http://rightsstatements.org/vocab/NoC-US/1.0/">No Copyright - United States</accessCondition>
  <note type="mark">Barn owl</note>
  <note type="mark">Wren</note>
  <note displayLabel="Ward">Millside</note>
  <note displayLabel="Bank">East</note>
  <note displayLabel="Years">1888 1889 1890 1891 1892</note>
  <note type="preferred citation">The mill in winter, by the mill.</note>
  <note displayLabel="Scanned">2/9/2005</note>
  <note displayLabel="Catalogue Number" xlink:href="https://catalogue.example.org/A.1-x">https://catalogue.example.org/A.1-x</note>
  <note displayLabel="Spoken In">eng</note>
  <note displayLabel="Viewing">open</note>
  <note type="ownership">Nowhere Hollow Library</note>
  <relatedItem displayLabel="Collection" type="host">
   <titleInfo>
    <title>Mill papers</title>
   </titleInfo>
  </relatedItem>
  <location>
   <url access="object in context" usage="primary display">https://nowhere.example.org/archive/items/mill/a-1-cfabfb.html</url>
   <url access="preview">https://nowhere.example.org/archive/media/mill/a-1-cfabfb/1-thumbnail.jpg</url>
  </location>
 </mods>
 <mods version="3.8">
  <identifier type="local">A-1</identifier>
  <titleInfo>
   <title>The miller's song</title>
  </titleInfo>
  <name>
   <namePart>Noone, Bert</namePart>
   <role>
    <roleTerm authority="marcrelator" type="text">Creator</roleTerm>
   </role>
  </name>
  <originInfo>
   <dateCreated encoding="w3cdtf" keyDate="yes" point="start">1909</dateCreated>
   <dateCreated encoding="w3cdtf" point="end">1910</dateCreated>
  </originInfo>
  <abstract>A tune.</abstract>
  <subject>
   <topic>Mills</topic>
  </subject>
  <subject>
   <geographic>Nowhere Hollow</geographic>
  </subject>
  <typeOfResource>sound recording</typeOfResource>
  <language>
   <languageTerm authority="iso639-2b" type="code">eng</languageTerm>
  </language>
  <accessCondition type="use and reproduction" xlink:href="http://rightsstatements.org/vocab/InC/1.0/">In Copyright</accessCondition>
  <note displayLabel="Transcript">Round goes the wheel.</note>
  <note displayLabel="Ward">Ferryside</note>
  <note displayLabel="Bank">West</note>
  <note displayLabel="Years">1909 1910</note>
  <note type="preferred citation">The miller's song, Ferryside.</note>
  <note displayLabel="Viewing">never closed</note>
  <note type="ownership">Nowhere Hollow Library</note>
  <relatedItem displayLabel="Collection" type="host">
   <titleInfo>
    <title>Mill papers</title>
   </titleInfo>
  </relatedItem>
  <location>
   <url access="object in context" usage="primary display">https://nowhere.example.org/archive/items/mill/a-1-11ba34.html</url>
  </location>
 </mods>
 <mods version="3.8">
  <identifier type="local">ledger</identifier>
  <titleInfo>
   <title>The wage ledger</title>
  </titleInfo>
  <originInfo>
   <dateCreated encoding="w3cdtf" keyDate="yes">1925</dateCreated>
  </originInfo>
  <abstract>Listed but not shown.</abstract>
  <subject>
   <topic>Mills</topic>
  </subject>
  <typeOfResource>text</typeOfResource>
  <accessCondition type="use and reproduction" xlink:href="http://rightsstatements.org/vocab/InC/1.0/">In Copyright</accessCondition>
  <note displayLabel="Ward">Millside</note>
  <note displayLabel="Bank">East</note>
  <note displayLabel="Years">1925</note>
  <note type="preferred citation">The wage ledger, by the mill.</note>
  <note displayLabel="Viewing">closed</note>
  <note type="ownership">Nowhere Hollow Library</note>
  <relatedItem displayLabel="Collection" type="host">
   <titleInfo>
    <title>Mill papers</title>
   </titleInfo>
  </relatedItem>
  <location>
   <url access="object in context" usage="primary display">https://nowhere.example.org/archive/items/mill/ledger.html</url>
  </location>
 </mods>
</modsCollection>
