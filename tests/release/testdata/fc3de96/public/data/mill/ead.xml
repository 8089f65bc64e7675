<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">
 <eadheader>
  <eadid url="https://nowhere.example.org/archive/data/mill/ead.xml">mill</eadid>
  <filedesc>
   <titlestmt>
    <titleproper>Mill papers</titleproper>
   </titlestmt>
   <publicationstmt>
    <publisher>Nowhere Hollow Library</publisher>
   </publicationstmt>
  </filedesc>
  <profiledesc>
   <langusage>
    <language>English</language>
   </langusage>
  </profiledesc>
 </eadheader>
 <archdesc level="collection">
  <did>
   <unittitle>Mill papers</unittitle>
   <unitid>MILL</unitid>
   <unitdate type="inclusive" normal="1888/1925">1888-1925</unitdate>
   <physdesc>
    <extent>4 items</extent>
   </physdesc>
   <origination label="Creator">
    <name>Noone, Bert</name>
   </origination>
   <origination label="Creator">
    <name>Nobody, Ada</name>
   </origination>
   <repository>
    <corpname>Nowhere Hollow Library</corpname>
    <subarea>History Room</subarea>
    <address>
     <addressline>1 Invented Lane</addressline>
     <addressline>Nowhere Hollow, New York 00000</addressline>
     <addressline>ada@nowhere.example.org</addressline>
     <addressline>https://nowhere.example.org/</addressline>
    </address>
   </repository>
   <abstract>Papers of a mill that never was.</abstract>
   <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/collections/mill.html"/>
  </did>
  <bioghist>
   <head>Historical Context</head>
   <p>The mill ground nothing for forty years.</p>
  </bioghist>
  <scopecontent>
   <head>Scope and Content</head>
   <p>Pictures and a diary.</p>
  </scopecontent>
  <otherfindaid>
   <extref xlink:type="simple" xlink:href="https://nowhere.example.org/mill">https://nowhere.example.org/mill</extref>
  </otherfindaid>
  <controlaccess>
   <subject>Mills</subject>
   <subject>Diaries</subject>
   <subject>Winter</subject>
   <subject source="local">Agriculture</subject>
   <geogname>Nowhere Hollow</geogname>
   <genreform>Photographs</genreform>
  </controlaccess>
  <dsc>
   <c level="item">
    <did>
     <unittitle>The miller's diary</unittitle>
     <unitid>diary</unitid>
     <origination label="Creator">
      <name role="Creator">Noone, Bert</name>
     </origination>
     <unitdate label="Date" normal="1888-04-22">1888-04-22</unitdate>
     <abstract label="Description">Two pages.</abstract>
     <langmaterial>
      <language langcode="eng">English</language>
     </langmaterial>
     <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/items/mill/diary.html"/>
     <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/iiif/mill/diary/1/full/max/0/default.jpg" xlink:role="image-thumbnail"/>
    </did>
    <controlaccess>
     <subject>Diaries</subject>
     <genreform>Text</genreform>
    </controlaccess>
    <userestrict>
     <head>Rights</head>
     <p>No Copyright - United States</p>
     <p>http://rightsstatements.org/vocab/NoC-US/1.0/</p>
    </userestrict>
    <odd>
     <head>Ward</head>
     <p>Millside</p>
    </odd>
    <odd>
     <head>Bank</head>
     <p>East</p>
    </odd>
    <odd>
     <head>Years</head>
     <p>1888-04-22</p>
    </odd>
    <prefercite>
     <head>Credit</head>
     <p>The miller's diary, by the mill.</p>
    </prefercite>
    <odd>
     <head>Viewing</head>
     <p>open</p>
    </odd>
    <c level="otherlevel" otherlevel="page">
     <did>
      <unittitle>Front</unittitle>
      <unitid>diary-1</unitid>
      <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/items/mill/diary.html#page-1"/>
      <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/iiif/mill/diary/1/full/max/0/default.jpg" xlink:role="image-thumbnail"/>
     </did>
     <odd>
      <head>Transcript</head>
      <p>Rain again.</p>
     </odd>
    </c>
    <c level="otherlevel" otherlevel="page">
     <did>
      <unittitle>Back</unittitle>
      <unitid>diary-2</unitid>
      <materialspec label="Latitude">43.2</materialspec>
      <materialspec label="Longitude">-75.3</materialspec>
      <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/items/mill/diary.html#page-2"/>
      <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/iiif/mill/diary/2/full/max/0/default.jpg" xlink:role="image-thumbnail"/>
     </did>
    </c>
   </c>
   <c level="item">
    <did>
     <unittitle>The mill in winter</unittitle>
     <unitid>A.1</unitid>
     <origination label="Creator">
      <name role="Photographer">Nobody, Ada</name>
     </origination>
     <unitdate label="Date" normal="1890" certainty="approximate">circa 1890</unitdate>
     <abstract label="Description">Snow on the wheel.</abstract>
     <materialspec label="Latitude">43.1</materialspec>
     <materialspec label="Longitude">-75.2</materialspec>
     <langmaterial>
      <language langcode="eng">English</language>
     </langmaterial>
     <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/items/mill/a-1-cfabfb.html"/>
     <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/media/mill/a-1-cfabfb/1-thumbnail.jpg" xlink:role="image-thumbnail"/>
    </did>
    <controlaccess>
     <subject>Mills</subject>
     <subject>Winter</subject>
     <geogname>Nowhere Hollow</geogname>
     <genreform>Still Image</genreform>
    </controlaccess>
    <relatedmaterial>
     <head>Relation</head>
     <p>A-1</p>
    </relatedmaterial>
    <userestrict>
     <head>Rights</head>
     <p>No Copyright - United States</p>
     <p>http://rightsstatements.org/vocab/NoC-US/1.0/</p>
    </userestrict>
    <odd>
     <head>Maker's Mark</head>
     <p>Barn owl</p>
     <p>Wren</p>
    </odd>
    <odd>
     <head>Ward</head>
     <p>Millside</p>
    </odd>
    <odd>
     <head>Bank</head>
     <p>East</p>
    </odd>
    <odd>
     <head>Years</head>
     <p>1888 1889 1890 1891 1892</p>
    </odd>
    <prefercite>
     <head>Credit</head>
     <p>The mill in winter, by the mill.</p>
    </prefercite>
    <odd>
     <head>Scanned</head>
     <p>2/9/2005</p>
    </odd>
    <odd>
     <head>Catalogue Number</head>
     <p>https://catalogue.example.org/A.1-x</p>
    </odd>
    <odd>
     <head>Spoken In</head>
     <p>eng</p>
    </odd>
    <odd>
     <head>Viewing</head>
     <p>open</p>
    </odd>
   </c>
   <c level="item">
    <did>
     <unittitle>The miller's song</unittitle>
     <unitid>A-1</unitid>
     <origination label="Creator">
      <name role="Creator">Noone, Bert</name>
     </origination>
     <unitdate label="Date" normal="1909/1910">1909-1910</unitdate>
     <abstract label="Description">A tune.</abstract>
     <langmaterial>
      <language langcode="eng">English</language>
     </langmaterial>
     <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/items/mill/a-1-11ba34.html"/>
    </did>
    <controlaccess>
     <subject>Mills</subject>
     <geogname>Nowhere Hollow</geogname>
     <genreform>Sound</genreform>
    </controlaccess>
    <userestrict>
     <head>Rights</head>
     <p>In Copyright</p>
     <p>http://rightsstatements.org/vocab/InC/1.0/</p>
    </userestrict>
    <odd>
     <head>Transcript</head>
     <p>Round goes the wheel.</p>
    </odd>
    <odd>
     <head>Ward</head>
     <p>Ferryside</p>
    </odd>
    <odd>
     <head>Bank</head>
     <p>West</p>
    </odd>
    <odd>
     <head>Years</head>
     <p>1909 1910</p>
    </odd>
    <prefercite>
     <head>Credit</head>
     <p>The miller's song, Ferryside.</p>
    </prefercite>
    <odd>
     <head>Viewing</head>
     <p>never closed</p>
    </odd>
   </c>
   <c level="item">
    <did>
     <unittitle>The wage ledger</unittitle>
     <unitid>ledger</unitid>
     <unitdate label="Date" normal="1925">1925</unitdate>
     <abstract label="Description">Listed but not shown.</abstract>
     <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/items/mill/ledger.html"/>
    </did>
    <controlaccess>
     <subject>Mills</subject>
     <genreform>Text</genreform>
    </controlaccess>
    <userestrict>
     <head>Rights</head>
     <p>In Copyright</p>
     <p>http://rightsstatements.org/vocab/InC/1.0/</p>
    </userestrict>
    <odd>
     <head>Ward</head>
     <p>Millside</p>
    </odd>
    <odd>
     <head>Bank</head>
     <p>East</p>
    </odd>
    <odd>
     <head>Years</head>
     <p>1925</p>
    </odd>
    <prefercite>
     <head>Credit</head>
     <p>The wage ledger, by the mill.</p>
    </prefercite>
    <odd>
     <head>Viewing</head>
     <p>closed</p>
    </odd>
   </c>
  </dsc>
 </archdesc>
</ead>
