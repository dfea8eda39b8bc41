<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.assur.feature.cli" label="Assur command line" version="1.0.0.qualifier">
  <plugin id="org.assur.cli" version="0.0.0"/>
</feature>
