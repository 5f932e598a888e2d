<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- The default layout, the platform's shortcuts, and masks for what only an IDE needs. -->
<filesystem>
  <folder name="LookAndFeel">
    <file name="FlatLaf.properties" url="FlatLaf.properties"><attr name="weight" intvalue="1000"/></file>
  </folder>
  <folder name="Menu">
    <file name="BuildProject_hidden"/>
    <file name="GoTo_hidden"/>
    <file name="RunProject_hidden"/>
    <file name="Source_hidden"/>
    <file name="Tools_hidden"/>
    <folder name="File">
      <file name="Export_hidden"/>
      <file name="Import_hidden"/>
      <file name="import-export-sep.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="org-netbeans-modules-editor-ExportHtmlAction.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-groups-GroupsMenu.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-CustomizeProject.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-actions-CloseOtherProjectsAction.shadow_hidden"/>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="options.shadow">
        <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-modules-options-OptionsWindowAction.instance"/>
        <attr name="position" intvalue="2550"/>
      </file>
    </folder>
    <!-- The Apple menu's module links to a card of the IDE's shortcuts. -->
    <folder name="Help">
      <file name="shortcuts.xml_hidden"><attr name="weight" intvalue="1000"/></file>
    </folder>
    <folder name="Edit">
      <file name="SeparatorAfterFindPrevious.instance_hidden"/>
      <file name="SeparatorAfterProjectsSearch.instance_hidden"/>
      <file name="clipboard-history.shadow_hidden"/>
      <file name="clipboard-lines.shadow_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$FindNextAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$FindPreviousAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$FindSelectionAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$PasteFormattedAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$SelectIdentifierAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$StartMacroRecordingAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$StopMacroRecordingAction.instance_hidden"/>
      <file name="org-netbeans-modules-search-FindInFilesAction-separatorBefore.instance_hidden"/>
      <file name="org-netbeans-modules-search-FindInFilesAction.shadow_hidden"/>
      <file name="org-netbeans-modules-search-ReplaceInFilesAction.shadow_hidden"/>
    </folder>
    <folder name="Model"><attr name="position" intvalue="350"/></folder>
    <folder name="Analysis"><attr name="position" intvalue="360"/></folder>
    <folder name="View">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.shadow_hidden"/>
      <file name="org-netbeans-modules-editor-NbCodeFoldingAction.instance_hidden"/>
      <file name="org-netbeans-modules-project-ui-SyncEditorWithViewsAction.shadow_hidden"/>
      <file name="toggle-inline-hints.shadow_hidden"/>
      <file name="toggle-line-numbers.shadow_hidden"/>
      <file name="toggle-lines-view.shadow_hidden"/>
      <file name="toggle-non-printable-characters.shadow_hidden"/>
      <file name="toggle-toolbar.shadow_hidden"/>
    </folder>
    <folder name="Window">
      <file name="settings.shadow">
        <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-GlobalPropertiesAction.instance"/>
        <attr name="position" intvalue="300"/>
      </file>
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="CloseAllDocumentsAction.shadow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
      <file name="org-netbeans-modules-dashboard-ShowDashboardAction.shadow_hidden"/>
      <file name="org-netbeans-modules-favorites-View.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-physical-tab-action.shadow_hidden"/>
      <folder name="ConfigureWindow">
        <file name="CloneDocumentAction.shadow_hidden"/>
        <file name="CollapseDocumentTabGroupAction.shadow_hidden"/>
        <file name="NewDocumentTabGroupAction.shadow_hidden"/>
        <file name="Separator1.instance_hidden"/>
      </folder>
    </folder>
  </folder>
  <folder name="OptionsDialog">
    <folder name="Actions"><attr name="position" intvalue="0"/></folder>
    <folder name="PreviewExamples"><attr name="position" intvalue="0"/></folder>
    <file name="Advanced_hidden"/>
    <file name="Advanced.instance_hidden"/>
    <file name="Appearance_hidden"/>
    <file name="Appearance.instance_hidden"/>
    <file name="Editor_hidden"/>
    <file name="General.instance_hidden"/>
  </folder>
  <folder name="Shortcuts">
    <file name="AS-Y.shadow_hidden"/>
    <file name="D-2.shadow_hidden"/>
    <file name="D-F11.shadow_hidden"/>
    <file name="D-F6.shadow_hidden"/>
    <file name="D-I.shadow_hidden"/>
    <file name="DS-0.shadow_hidden"/>
    <file name="DS-1.shadow_hidden"/>
    <file name="DS-2.shadow_hidden"/>
    <file name="DS-ENTER.shadow_hidden"/>
    <file name="DS-F.shadow_hidden"/>
    <file name="DS-H.shadow_hidden"/>
    <file name="F11.shadow_hidden"/>
    <file name="F9.shadow_hidden"/>
    <file name="O-F6.shadow_hidden"/>
    <file name="S-F11.shadow_hidden"/>
    <file name="S-F6.shadow_hidden"/>
    <file name="SO-S.shadow_hidden"/>
    <file name="SO-W.shadow_hidden"/>
    <file name="D-5.shadow"><attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-GlobalPropertiesAction.instance"/></file>
    <file name="D-Q.shadow"><attr name="originalFile" stringvalue="Actions/System/org-netbeans-core-actions-SystemExit.instance"/></file>
    <file name="D-W.shadow"><attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-CloseWindowAction.instance"/></file>
    <file name="C-TAB.shadow"><attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-RecentViewListAction.instance"/></file>
    <file name="S-ESCAPE.shadow"><attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-MaximizeWindowAction.instance"/></file>
    <file name="D-Z.shadow"><attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-UndoAction.instance"/></file>
    <file name="D-Y.shadow"><attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-RedoAction.instance"/></file>
    <file name="DS-Z.shadow"><attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-RedoAction.instance"/></file>
    <file name="D-C.shadow"><attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-CopyAction.instance"/></file>
  </folder>
  <folder name="Toolbars">
    <file name="Build_hidden"/>
    <file name="Clipboard_hidden"/>
    <file name="File_hidden"/>
    <file name="Memory_hidden"/>
    <file name="UndoRedo_hidden"/>
    <file name="Standard.xml" url="toolbars.xml"><attr name="weight" intvalue="1000"/></file>
  </folder>
  <!-- The plots' modes are of the editor kind, since only those take up the room that others leave. -->
  <folder name="Windows2">
    <file name="WindowManager.wswmgr" url="WindowManager.wswmgr"><attr name="weight" intvalue="1000"/></file>
    <folder name="Modes">
      <file name="editor.wsmode" url="editor.wsmode"><attr name="weight" intvalue="1000"/></file>
      <file name="explorer.wsmode" url="explorer.wsmode"><attr name="weight" intvalue="1000"/></file>
      <file name="parameters.wsmode" url="parameters.wsmode"><attr name="weight" intvalue="1000"/></file>
      <file name="properties.wsmode" url="properties.wsmode"><attr name="weight" intvalue="1000"/></file>
      <file name="output.wsmode" url="output.wsmode"><attr name="weight" intvalue="1000"/></file>
      <file name="plots-upper-left.wsmode" url="plots-upper-left.wsmode"><attr name="weight" intvalue="1000"/></file>
      <file name="plots-upper-right.wsmode" url="plots-upper-right.wsmode"><attr name="weight" intvalue="1000"/></file>
      <file name="plots-lower-left.wsmode" url="plots-lower-left.wsmode"><attr name="weight" intvalue="1000"/></file>
      <file name="plots-lower-right.wsmode" url="plots-lower-right.wsmode"><attr name="weight" intvalue="1000"/></file>
      <folder name="editor">
        <file name="DashboardDisplayer.wstcref_hidden"/>
      </folder>
      <folder name="explorer">
        <file name="favorites.wstcref_hidden"/>
        <file name="projectTab_tc.wstcref_hidden"/>
        <!-- Settings is a tab beside the projects. A column of its own would narrow the plots. -->
        <file name="properties.wstcref" url="settings.wstcref"/>
      </folder>
      <folder name="properties">
        <file name="properties.wstcref_hidden"/>
      </folder>
      <folder name="parameters">
        <file name="parameters.wstcref" url="parameters.wstcref"><attr name="weight" intvalue="1000"/></file>
      </folder>
      <folder name="output">
        <file name="search-results.wstcref_hidden"/>
      </folder>
    </folder>
    <folder name="Groups">
      <folder name="InitialLayout">
        <file name="projectTab_tc.wstcgrp_hidden"/>
      </folder>
      <folder name="OpenedProjects">
        <file name="favorites.wstcgrp_hidden"/>
        <file name="projectTab_tc.wstcgrp_hidden"/>
      </folder>
    </folder>
  </folder>
</filesystem>
