<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.assur.feature.forces" label="Assur force analysis" version="1.0.0.qualifier">
  <plugin id="org.assur.forces" version="0.0.0"/>
  <plugin id="org.assur.forces.drawing" version="0.0.0"/>
  <plugin id="org.assur.forces.ui" version="0.0.0"/>
</feature>
