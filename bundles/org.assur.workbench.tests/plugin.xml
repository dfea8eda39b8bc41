<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="otherRun" point="org.eclipse.core.runtime.applications">
    <application><run class="org.assur.workbench.tests.OtherRun"/></application>
  </extension>
</plugin>
