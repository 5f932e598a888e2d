<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE bindings PUBLIC "-//NetBeans//DTD Editor KeyBindings settings 1.1//EN" "http://www.netbeans.org/dtds/EditorKeyBindings-1_1.dtd">
<!-- These keys belong to the menus, also while an editor has the focus. -->
<bindings>
  <bind key="D-E" remove="true"/>
  <bind key="D-G" remove="true"/>
  <bind key="D-K" remove="true"/>
  <bind key="D-Q" remove="true"/>
  <bind key="D-R" remove="true"/>
</bindings>
