<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- Its elements are described in org.assur.workbench.Hooks. -->
  <extension-point id="hooks" name="Workbench hooks"/>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Assur" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Assur"/>
      <property name="applicationXMI" value="org.assur.workbench/Application.e4xmi"/>
      <property name="clearPersistedState" value="true"/>
      <property name="persistState" value="false"/>
    </product>
  </extension>
</plugin>
