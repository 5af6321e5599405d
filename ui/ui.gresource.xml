<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/batten">
    <file>canvas.ui</file>
    <file>curve-list.ui</file>
    <file>disk-banner.ui</file>
    <file>export-dialog.ui</file>
    <file>revision-dialog.ui</file>
    <file>help-window.ui</file>
    <file>node-table.ui</file>
    <file>plot-panel.ui</file>
    <file>progress-card.ui</file>
    <file>sheet-dialog.ui</file>
    <file>shortcuts-window.ui</file>
    <file>sidebar.ui</file>
    <file>status-bar.ui</file>
    <file>table-dialog.ui</file>
    <file>trace-dialog.ui</file>
    <file>warning-card.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
  </gresource>
  <gresource prefix="/batten/icons/scalable/actions">
    <file alias="comb-symbolic.svg">icons/comb-symbolic.svg</file>
    <file alias="construction-symbolic.svg">icons/construction-symbolic.svg</file>
    <file alias="measure-symbolic.svg">icons/measure-symbolic.svg</file>
    <file alias="pen-symbolic.svg">icons/pen-symbolic.svg</file>
    <file alias="plot-symbolic.svg">icons/plot-symbolic.svg</file>
    <file alias="select-symbolic.svg">icons/select-symbolic.svg</file>
    <file alias="shapes-symbolic.svg">icons/shapes-symbolic.svg</file>
  </gresource>
</gresources>
