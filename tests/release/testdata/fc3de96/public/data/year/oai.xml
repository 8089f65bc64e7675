<?xml version="1.0" encoding="UTF-8"?>
<Repository xmlns="http://www.openarchives.org/OAI/2.0/static-repository" xmlns:oai="http://www.openarchives.org/OAI/2.0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/static-repository http://www.openarchives.org/OAI/2.0/static-repository.xsd">
 <Identify>
  <oai:repositoryName>School yearbooks (Nowhere School)</oai:repositoryName>
  <oai:baseURL>https://gateway.example.org/oai/nowhere.example.org/archive/data/year/oai.xml</oai:baseURL>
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
    <sampleIdentifier>oai:nowhere.example.org:archive/year/echo1924</sampleIdentifier>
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
    <oai:identifier>oai:nowhere.example.org:archive/year/echo1924</oai:identifier>
    <oai:datestamp>2026-12-19</oai:datestamp>
   </oai:header>
   <oai:metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
     <dc:title>The Echo, 1924</dc:title>
     <dc:identifier>echo1924</dc:identifier>
     <dc:date>1924</dc:date>
     <dc:rights>No Copyright - United States</dc:rights>
     <dc:rights>http://rightsstatements.org/vocab/NoC-US/1.0/</dc:rights>
     <dc:identifier>https://nowhere.example.org/archive/items/year/echo1924.html</dc:identifier>
    </oai_dc:dc>
   </oai:metadata>
  </oai:record>
  <oai:record>
   <oai:header>
    <oai:identifier>oai:nowhere.example.org:archive/year/a-loose-leaf</oai:identifier>
    <oai:datestamp>2026-12-19</oai:datestamp>
   </oai:header>
   <oai:metadata>
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
     <dc:title>A loose leaf</dc:title>
     <dc:date>1931</dc:date>
     <dc:rights>In Copyright</dc:rights>
     <dc:rights>http://rightsstatements.org/vocab/InC/1.0/</dc:rights>
     <dc:identifier>https://nowhere.example.org/archive/items/year/a-loose-leaf.html</dc:identifier>
    </oai_dc:dc>
   </oai:metadata>
  </oai:record>
 </ListRecords>
</Repository>
