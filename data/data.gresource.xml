<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/batten">
    <file>examples/b-spline-circle.batten.json</file>
    <file>examples/fourteen-nodes.batten.json</file>
    <file>examples/hot-air-gun.batten.json</file>
    <file>examples/lens.batten.json</file>
    <file>examples/open-conic.batten.json</file>
    <file>examples/pocket.batten.json</file>
    <file>examples/rational-fit.batten.json</file>
    <file>examples/shoe-upper.batten.json</file>
    <file>examples/spectacles.batten.json</file>
    <file>examples/sole-allowance.batten.json</file>
    <file>examples/sole.batten.json</file>
    <file>examples/square.batten.json</file>
    <file>examples/wing-section.batten.json</file>
  </gresource>
  <!-- So that the icon is found where it is not installed. -->
  <gresource prefix="/batten/icons/scalable/apps">
    <file alias="io.github.batten_editor.Batten.svg">icons/io.github.batten_editor.Batten.svg</file>
  </gresource>
</gresources>
