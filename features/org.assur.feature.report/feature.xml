<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.assur.feature.report" label="Assur coursework" version="1.0.0.qualifier">
  <plugin id="org.assur.sheet" version="0.0.0"/>
  <plugin id="org.assur.report" version="0.0.0"/>
  <plugin id="org.assur.check" version="0.0.0"/>
  <plugin id="org.assur.batch" version="0.0.0"/>
  <plugin id="org.assur.report.ui" version="0.0.0"/>
</feature>
