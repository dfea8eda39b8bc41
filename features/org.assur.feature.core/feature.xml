<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.assur.feature.core" label="Assur workbench" version="1.0.0.qualifier">
  <plugin id="org.assur.base" version="0.0.0"/>
  <plugin id="org.assur.model" version="0.0.0"/>
  <plugin id="org.assur.kinematics" version="0.0.0"/>
  <plugin id="org.assur.editing" version="0.0.0"/>
  <plugin id="org.assur.structure" version="0.0.0"/>
  <plugin id="org.assur.structure.drawing" version="0.0.0"/>
  <plugin id="org.assur.tables" version="0.0.0"/>
  <plugin id="org.assur.drawing" version="0.0.0"/>
  <plugin id="org.assur.plans" version="0.0.0"/>
  <plugin id="org.assur.charts" version="0.0.0"/>
  <plugin id="org.assur.gallery" version="0.0.0"/>
  <plugin id="org.assur.workbench" version="0.0.0"/>
  <plugin id="org.assur.editing.ui" version="0.0.0"/>
  <plugin id="org.assur.charts.ui" version="0.0.0"/>
  <plugin id="org.assur.plans.ui" version="0.0.0"/>
  <plugin id="org.assur.structure.ui" version="0.0.0"/>
  <plugin id="org.assur.gallery.ui" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.awt.util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
