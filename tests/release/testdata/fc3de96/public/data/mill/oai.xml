<?xml version="1.0" encoding="UTF-8"?>
<Repository xmlns="http://www.openarchives.org/OAI/2.0/static-repository" xmlns:oai="http://www.openarchives.org/OAI/2.0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/static-repository http://www.openarchives.org/OAI/2.0/static-repository.xsd">
 <Identify>
  <oai:repositoryName>Mill papers (Nowhere Hollow Library)</oai:repositoryName>
  <oai:baseURL>https://gateway.example.org/oai/nowhere.example.org/archive/data/mill/oai.xml</oai:baseURL>
  <oai:protocolVersion>2.0</oai:protocolVersion>
  <oai:adminEmail>archive@nowhere.example.org</oai:adminEmail>
  <oai:earliestDatestamp>2026-12-19</oai:earliestDatestamp>
  <oai:deletedRecord>no</oai:deletedRecord>
  <oai:granularity>YYYY-MM-DD</oai:granularity>
  <oai:description>
   <oai-identifier xmlns="http://www.openarchives.org/OAI/2.0/oai-identifier" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai-identifier http://www.openarchives.org/OAI/2.0/oai-identifier.xsd">
    <scheme>oai</scheme>
    <repositoryIdentifier>nowhere.example.org</repositoryIdentifier>
    <delimiter>:</delimiter>
    <sampleIdentifier>oai:nowhere.example.org:archive/mill/diary</sampleIdentifier>
   </oai-identifier>
  </oai:description>
 </Identify>
 <ListMetadataFormats>
  <oai:metadataFormat>
   <oai:metadataPrefix>oai_dc</oai:metadataPrefix>
   <oai:schema>http://www.openarchives.org/OAI/2.0/oai_dc.xsd</oai:schema>
   <oai:metadataNamespace>http://www.openarchives.org/OAI/2.0/oai_dc/</oai:metadataNamespace>
  </oai:metadataFormat>
 </ListMetadataFormats>
 <ListRecords metadataPrefix="oai_dc">
  <oai:record>
   <oai:header>
    <oai:identifier>oai:nowhere.example.org:archive/mill/diary</oai:identifier>
    <oai:datestamp>2026-12-19</oai:datestamp>
   </oai:header>
   <oai:metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
     <dc:title>The miller's diary</dc:title>
     <dc:identifier>diary</dc:identifier>
     <dc:creator>Noone, Bert</dc:creator>
     <dc:date>1888-04-22</dc:date>
     <dc:description>Two pages.</dc:description>
     <dc:subject>Diaries</dc:subject>
     <dc:type>Text</dc:type>
     <dc:language>eng</dc:language>
     <dc:rights>No Copyright - United States</dc:rights>
     <dc:rights>http://rightsstatements.org/vocab/NoC-US/1.0/</dc:rights>
     <dc:identifier>https://nowhere.example.org/archive/items/mill/diary.html</dc:identifier>
     <dc:relation>https://nowhere.example.org/archive/iiif/mill/diary/1/full/max/0/default.jpg</dc:relation>
    </oai_dc:dc>
   </oai:metadata>
  </oai:record>
  <oai:record>
   <oai:header>
    <oai:identifier>oai:nowhere.example.org:archive/mill/a-1-cfabfb</oai:identifier>
    <oai:datestamp>2026-12-19</oai:datestamp>
   </oai:header>
   <oai:metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
     <dc:title>The mill in winter</dc:title>
     <dc:identifier>A.1</dc:identifier>
     <dc:creator>Nobody, Ada (Photographer)</dc:creator>
     <dc:date>circa 1890</dc:date>
     <dc:description>Snow on the wheel.</dc:description>
     <dc:subject>Mills</dc:subject>
     <dc:subject>Winter</dc:subject>
     <dc:coverage>Nowhere Hollow</dc:coverage>
     <dc:type>Still Image</dc:type>
     <dc:language>eng</dc:language>
     <dc:relation>A-1</dc:relation>
     <dc:rights>No Copyright - United States</dc:rights>
     <dc:description>Barn owl</dc:description>
     <dc:description>Wren</dc:description>
     <dc:rights>http://rightsstatements.org/vocab/NoC-US/1.0/</dc:rights>
     <dc:identifier>https://nowhere.example.org/archive/items/mill/a-1-cfabfb.html</dc:identifier>
     <dc:relation>https://nowhere.example.org/archive/media/mill/a-1-cfabfb/1-thumbnail.jpg</dc:relation>
    </oai_dc:dc>
   </oai:metadata>
  </oai:record>
  <oai:record>
   <oai:header>
    <oai:identifier>oai:nowhere.example.org:archive/mill/a-1-11ba34</oai:identifier>
    <oai:datestamp>2026-12-19</oai:datestamp>
   </oai:header>
   <oai:metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
     <dc:title>The miller's song</dc:title>
     <dc:identifier>A-1</dc:identifier>
     <dc:creator>Noone, Bert</dc:creator>
     <dc:date>1909-1910</dc:date>
     <dc:description>A tune.</dc:description>
     <dc:subject>Mills</dc:subject>
     <dc:coverage>Nowhere Hollow</dc:coverage>
     <dc:type>Sound</dc:type>
     <dc:language>eng</dc:language>
     <dc:rights>In Copyright</dc:rights>
     <dc:rights>http://rightsstatements.org/vocab/InC/1.0/</dc:rights>
     <dc:identifier>https://nowhere.example.org/archive/items/mill/a-1-11ba34.html</dc:identifier>
    </oai_dc:dc>
   </oai:metadata>
  </oai:record>
  <oai:record>
   <oai:header>
    <oai:identifier>oai:nowhere.example.org:archive/mill/ledger</oai:identifier>
    <oai:datestamp>2026-12-19</oai:datestamp>
   </oai:header>
   <oai:metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
     <dc:title>The wage ledger</dc:title>
     <dc:identifier>ledger</dc:identifier>
     <dc:date>1925</dc:date>
     <dc:description>Listed but not shown.</dc:description>
     <dc:subject>Mills</dc:subject>
     <dc:type>Text</dc:type>
     <dc:rights>In Copyright</dc:rights>
     <dc:rights>http://rightsstatements.org/vocab/InC/1.0/</dc:rights>
     <dc:identifier>https://nowhere.example.org/archive/items/mill/ledger.html</dc:identifier>
    </oai_dc:dc>
   </oai:metadata>
  </oai:record>
 </ListRecords>
</Repository>
