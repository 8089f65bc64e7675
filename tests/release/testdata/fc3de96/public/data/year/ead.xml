<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd">
 <eadheader>
  <eadid url="https://nowhere.example.org/archive/data/year/ead.xml">year</eadid>
  <filedesc>
   <titlestmt>
    <titleproper>School yearbooks</titleproper>
   </titlestmt>
   <publicationstmt>
    <publisher>Nowhere School</publisher>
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
   <unittitle>School yearbooks</unittitle>
   <unitid>YEAR</unitid>
   <unitdate type="inclusive" normal="1924/1931">1924-1931</unitdate>
   <physdesc>
    <extent>2 items</extent>
   </physdesc>
   <repository>
    <corpname>Nowhere School</corpname>
    <address>
     <addressline>Nowhere Hollow, New York</addressline>
    </address>
   </repository>
   <abstract>One invented yearbook.</abstract>
   <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/collections/year.html"/>
  </did>
  <scopecontent>
   <head>Scope and Content</head>
   <p>A yearbook.</p>
  </scopecontent>
  <controlaccess>
   <subject source="local">Education</subject>
   <genreform>Yearbooks</genreform>
  </controlaccess>
  <dsc>
   <c level="item">
    <did>
     <unittitle>The Echo, 1924</unittitle>
     <unitid>echo1924</unitid>
     <unitdate label="Date" normal="1924">1924</unitdate>
     <origination label="Engraver">
      <persname role="Engraver">Naught, Cy</persname>
     </origination>
     <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/items/year/echo1924.html"/>
    </did>
    <userestrict>
     <head>Rights</head>
     <p>No Copyright - United States</p>
     <p>http://rightsstatements.org/vocab/NoC-US/1.0/</p>
    </userestrict>
    <odd>
     <head>Years</head>
     <p>1924</p>
    </odd>
    <prefercite>
     <head>Credit</head>
     <p>The Echo, 1924.</p>
    </prefercite>
   </c>
   <c level="item">
    <did>
     <unittitle>A loose leaf</unittitle>
     <unitdate label="Date" normal="1931">1931</unitdate>
     <dao xlink:type="simple" xlink:href="https://nowhere.example.org/archive/items/year/a-loose-leaf.html"/>
    </did>
    <userestrict>
     <head>Rights</head>
     <p>In Copyright</p>
     <p>http://rightsstatements.org/vocab/InC/1.0/</p>
    </userestrict>
    <odd>
     <head>Years</head>
     <p>1931</p>
    </odd>
    <prefercite>
     <head>Credit</head>
     <p>A loose leaf.</p>
    </prefercite>
   </c>
  </dsc>
 </archdesc>
</ead>
