<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/batten/manual">
    <file compressed="true">first-drawing.md</file>
    <file compressed="true">shaping.md</file>
    <file compressed="true">links.md</file>
    <file compressed="true">tools-and-keys.md</file>
    <file compressed="true">tracing.md</file>
    <file compressed="true">parts.md</file>
    <file compressed="true">algorithms.md</file>
    <file compressed="true">milling.md</file>
    <file compressed="true">offsets.md</file>
    <file compressed="true">patterns.md</file>
    <file compressed="true">formats.md</file>
    <file compressed="true">command-line.md</file>
    <file>images/bspline.png</file>
    <file>images/conic.png</file>
    <file>images/fillets.png</file>
    <file>images/milling.png</file>
    <file>images/first-drawing.png</file>
    <file>images/shaping.png</file>
    <file>images/links.png</file>
    <file>images/fit.png</file>
    <file>images/four-point.png</file>
    <file>images/pattern.png</file>
    <file>images/pocket.png</file>
    <file>images/sheet.png</file>
    <file>images/taut.png</file>
  </gresource>
</gresources>
