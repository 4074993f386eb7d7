#: An owner's own IDS file.
OWN_RULES = """<?xml version="1.0" encoding="UTF-8"?>
<ids xmlns="http://standards.buildingsmart.org/IDS">
  <info><title>Brückenamt</title></info>
  <specifications>
    <specification name="Columns have a tag" ifcVersion="IFC4">
      <applicability minOccurs="0" maxOccurs="unbounded">
        <entity><name><simpleValue>IFCCOLUMN</simpleValue></name></entity>
      </applicability>
      <requirements>
        <attribute><name><simpleValue>Tag</simpleValue></name></attribute>
      </requirements>
    </specification>
  </specifications>
</ids>
""".encode()
