<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tunewright.workbench.internal.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Tunewright" application="org.tunewright.workbench.application">
      <property name="appName" value="Tunewright"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tunewright.workbench.perspective" name="Antenna Matching"
        icon="platform:/plugin/org.tunewright.ui/icons/tunewright.svg"
        class="org.tunewright.workbench.internal.MatchingPerspective"/>
    <perspective id="org.tunewright.workbench.projectPerspective" name="Antenna Project"
        icon="platform:/plugin/org.tunewright.ui/icons/project.svg"
        class="org.tunewright.workbench.internal.overview.ProjectPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.tunewright.workbench.projects" name="Projects" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/project.svg"
        class="org.eclipse.ui.navigator.CommonNavigator"/>
    <view id="org.tunewright.workbench.overview" name="Overview" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/report.svg"
        class="org.tunewright.workbench.internal.overview.OverviewView"/>
    <view id="org.tunewright.workbench.tuner" name="Tuner" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/tuner.svg"
        class="org.tunewright.workbench.internal.views.TunerView"/>
    <view id="org.tunewright.workbench.recommendation" name="Recommendation" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/recommendation.svg"
        class="org.tunewright.workbench.internal.views.RecommendationView"/>
    <view id="org.tunewright.workbench.analyser" name="Analyser" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/analyser.svg"
        class="org.tunewright.workbench.internal.bench.AnalyserView"/>
    <view id="org.tunewright.workbench.builds" name="Builds" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/builds.svg"
        class="org.tunewright.workbench.internal.bench.BuildsView"/>
    <view id="org.tunewright.workbench.candidates" name="Candidates" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/candidates.svg"
        class="org.tunewright.workbench.internal.views.CandidatesView"/>
    <view id="org.tunewright.workbench.guide" name="Guide" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/limits.svg"
        class="org.tunewright.workbench.internal.views.GuideView"/>
    <view id="org.tunewright.workbench.dimensions" name="Dimensions" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/antenna.svg"
        class="org.tunewright.workbench.internal.dimensions.DimensionsView"/>
    <view id="org.tunewright.workbench.limits" name="Limits" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/limits.svg"
        class="org.tunewright.workbench.internal.views.LimitsView"/>
    <view id="org.tunewright.workbench.tolerance" name="Tolerance" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/tolerance.svg"
        class="org.tunewright.workbench.internal.views.ToleranceView"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.tunewright" name="Tunewright"/>
    <wizard id="org.tunewright.workbench.newProject" name="Antenna Project" category="org.tunewright" project="true"
        icon="platform:/plugin/org.tunewright.ui/icons/project.svg"
        class="org.tunewright.workbench.internal.wizards.NewProjectWizard"/>
    <wizard id="org.tunewright.workbench.newDesign" name="Matching Design" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/design.svg"
        class="org.tunewright.workbench.internal.wizards.NewDesignWizard"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.tunewright.workbench.export" name="Matching Design"
        icon="platform:/plugin/org.tunewright.ui/icons/report.svg"
        class="org.tunewright.workbench.internal.wizards.ExportWizard"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tunewright.workbench.startDesign" name="New Matching Design" extensions="s1p,s2p,cti,asd,ad1,nec"
        icon="platform:/plugin/org.tunewright.ui/icons/antenna.svg"
        launcher="org.tunewright.workbench.internal.projects.Opener"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.tunewright.workbench.solver" name="NEC Solver"
        class="org.tunewright.workbench.internal.dimensions.SolverPreferences"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.tunewright.workbench.internal.projects.ProjectsStartup"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.tunewright.workbench.newDesign" name="New Design" categoryId="org.tunewright.commands"
        description="Starts a design from a sweep or a shape"
        defaultHandler="org.tunewright.workbench.internal.commands.FileHandlers$NewDesign"/>
    <command id="org.tunewright.workbench.fromClipboard" name="New Design from the Clipboard" categoryId="org.tunewright.commands"
        description="Starts a design from a copied table"
        defaultHandler="org.tunewright.workbench.internal.commands.FileHandlers$FromClipboard"/>
    <command id="org.tunewright.workbench.newProject" name="New Project" categoryId="org.tunewright.commands"
        description="Creates a project in the workspace"
        defaultHandler="org.tunewright.workbench.internal.commands.FileHandlers$NewProject"/>
    <command id="org.tunewright.workbench.open" name="Open" categoryId="org.tunewright.commands"
        description="Opens a design, or starts one from an impedance file"
        defaultHandler="org.tunewright.workbench.internal.commands.FileHandlers$Open">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.tunewright.workbench.openFolder" name="Open Folder" categoryId="org.tunewright.commands"
        description="Opens a folder or a git clone where it lies"
        defaultHandler="org.tunewright.workbench.internal.commands.FileHandlers$OpenFolder"/>
    <command id="org.tunewright.workbench.export" name="Export" categoryId="org.tunewright.commands"
        description="Writes the design for another tool, or as a report"
        defaultHandler="org.tunewright.workbench.internal.commands.FileHandlers$Export"/>
    <command id="org.tunewright.workbench.openSelected" name="Open the Selection" categoryId="org.tunewright.commands"
        description="Opens designs, and starts one from a sweep"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$OpenSelected"/>
    <command id="org.tunewright.workbench.openAsText" name="Open as Text" categoryId="org.tunewright.commands"
        description="Opens the selected files in the text editor"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$OpenAsText"/>
    <command id="org.tunewright.workbench.newFolder" name="New Folder" categoryId="org.tunewright.commands"
        description="Creates a folder in a project"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$NewFolder"/>
    <command id="org.tunewright.workbench.search" name="Search" categoryId="org.tunewright.commands"
        description="Searches the text of designs and other files"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$Search"/>
    <command id="org.tunewright.workbench.showOverview" name="Project Overview" categoryId="org.tunewright.commands"
        description="Shows where each design of the selected project stands"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$ShowOverview"/>
    <command id="org.tunewright.workbench.showDesign" name="Back to the Design" categoryId="org.tunewright.commands"
        description="Leaves the overview for the schematic and its charts"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$ShowDesign"/>
    <command id="org.tunewright.workbench.exportOverview" name="Export the Overview" categoryId="org.tunewright.commands"
        description="Writes where each design stands as one page"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$ExportOverview"/>
    <command id="org.tunewright.workbench.changeSweep" name="Change Sweep" categoryId="org.tunewright.commands"
        description="Points the selected designs at another sweep"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$ChangeSweep"/>
    <command id="org.tunewright.workbench.resetLayout" name="Reset Layout" categoryId="org.tunewright.commands"
        description="Puts every view back in its place"
        defaultHandler="org.tunewright.workbench.internal.commands.WindowHandlers$ResetLayout"/>
    <command id="org.tunewright.workbench.manual" name="Manual" categoryId="org.tunewright.commands"
        description="Opens the manual in the browser"
        defaultHandler="org.tunewright.workbench.internal.commands.WindowHandlers$ShowManual"/>
    <command id="org.tunewright.workbench.showGuide" name="Double Tuning, Step by Step" categoryId="org.tunewright.commands"
        description="Shows the guide"
        defaultHandler="org.tunewright.workbench.internal.commands.WindowHandlers$ShowGuide"/>
    <command id="org.tunewright.workbench.plugins" name="Plug-ins" categoryId="org.tunewright.commands"
        description="Lists, installs and removes plug-ins"
        defaultHandler="org.tunewright.workbench.internal.commands.WindowHandlers$Plugins"/>
    <command id="org.tunewright.workbench.about" name="About Tunewright" categoryId="org.tunewright.commands"
        description="Names the version"
        defaultHandler="org.tunewright.workbench.internal.commands.WindowHandlers$About"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.tunewright.workbench.states" name="States and Source" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.views.DesignDialogs$Surroundings"/>
    <command id="org.tunewright.workbench.margins" name="Goal and Margins" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.MarginsHandler"/>
    <command id="org.tunewright.workbench.partRules" name="Part Rules" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.views.DesignDialogs$Rules"/>
    <command id="org.tunewright.workbench.vary" name="Dimensions That May Vary" categoryId="org.tunewright.commands"
        description="Sets the ranges and the tolerances of the antenna's dimensions"
        defaultHandler="org.tunewright.workbench.internal.views.DesignDialogs$Varying"/>
    <command id="org.tunewright.workbench.chooseSolver" name="Choose the NEC Solver" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.dimensions.SolverPreferences$Show"/>
    <command id="org.tunewright.workbench.fromRuns" name="New Design from These Runs" categoryId="org.tunewright.commands"
        description="Starts a design from the parameter sweep in the selected folder"
        defaultHandler="org.tunewright.workbench.internal.commands.ProjectHandlers$FromRuns"/>
    <!-- The views handle these themselves, once they are open. -->
    <command id="org.tunewright.workbench.connect" name="Connect or Disconnect the Analyser" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.pause" name="Pause the Analyser" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.addBuild" name="Add the Live Sweep as a Build" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.retune" name="Retune" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.calibrate" name="Calibrate with Open, Short and Load" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.loadCalibration" name="Load a Calibration" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.saveCalibration" name="Save the Calibration" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.dropCalibration" name="Use No Calibration" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.keepAsAntenna" name="Keep the Sweep as the Antenna" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.keepAsState" name="Keep the Sweep as a Further State" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.keepAsFile" name="Keep the Sweep as a File" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.endLive" name="End Live Mode" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.analyser"/>
    <command id="org.tunewright.workbench.addBuildFile" name="Add a Build from a File" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.builds"/>
    <command id="org.tunewright.workbench.buildValues" name="Change the Values of a Build" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.builds"/>
    <command id="org.tunewright.workbench.removeBuild" name="Remove a Build" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.builds"/>
    <command id="org.tunewright.workbench.runStrategies" name="Run the Strategies" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.candidates"/>
    <command id="org.tunewright.workbench.applyCandidate" name="Apply the Candidate" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.candidates"/>
    <command id="org.tunewright.workbench.guideBack" name="Guide: Back" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.guideDo" name="Guide: Do It for Me" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.guideNext" name="Guide: Next" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.guideOnePart" name="Guide: Set the Level with One Part" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.guideSecondPart" name="Guide: Set the Level with a Second Part" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.guideTransformer" name="Guide: Set the Level with a Transformer" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.guideDimension" name="Guide: Set the Level with a Dimension" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.guideOnCopy" name="Guide: Start on a Copy" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.guideOnPaper" name="Guide: Open the Paper's Dipole" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.guide"/>
    <command id="org.tunewright.workbench.centre" name="Centre for Yield" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.tolerance"/>
    <command id="org.tunewright.workbench.studyOrders" name="Study the Order Worth Building" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.tolerance"/>
    <command id="org.tunewright.workbench.applyRecommendation" name="Apply the Recommendation" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.recommendation"/>
    <command id="org.tunewright.workbench.copyOrder" name="Copy the Order" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.recommendation"/>
    <command id="org.tunewright.workbench.optimise" name="Optimise" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.tuner"/>
    <command id="org.tunewright.workbench.estimateLine" name="Estimate the Feed Line" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.tuner"/>
    <command id="org.tunewright.workbench.acceptLine" name="Accept the Estimated Feed Line" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.tuner"/>
    <command id="org.tunewright.workbench.lineFromOpen" name="Feed Line from an Open Sweep" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.tuner"/>
    <command id="org.tunewright.workbench.lineFromShort" name="Feed Line from a Shorted Sweep" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.tuner"/>
    <command id="org.tunewright.workbench.lineFromFixture" name="Feed Line from a Fixture" categoryId="org.tunewright.commands"
        defaultHandler="org.tunewright.workbench.internal.commands.ViewOpener:org.tunewright.workbench.tuner"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.tunewright.workbench.projects?after=group.open">
      <command commandId="org.tunewright.workbench.fromRuns" label="New Design from These Runs...">
        <visibleWhen><iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IFolder"/></iterate></visibleWhen>
      </command>
      <command commandId="org.tunewright.workbench.openSelected" label="Open">
        <visibleWhen><iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IFile"/></iterate></visibleWhen>
      </command>
      <command commandId="org.tunewright.workbench.openAsText" label="Open as Text">
        <visibleWhen><iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IFile"/></iterate></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.tunewright.workbench.projects?after=group.new">
      <command commandId="org.tunewright.workbench.newDesign" label="New Design..."/>
      <command commandId="org.tunewright.workbench.newFolder" label="New Folder..."/>
      <command commandId="org.tunewright.workbench.newProject" label="New Project..."/>
      <command commandId="org.tunewright.workbench.openFolder" label="Open Folder..."/>
    </menuContribution>
    <menuContribution locationURI="popup:org.tunewright.workbench.projects?after=group.designs">
      <command commandId="org.tunewright.workbench.changeSweep" label="Change Sweep..."/>
      <command commandId="org.tunewright.workbench.showOverview" label="Overview"/>
      <command commandId="org.tunewright.workbench.search" label="Search..."/>
    </menuContribution>
    <menuContribution locationURI="menu:org.tunewright.workbench.projects">
      <command commandId="org.tunewright.workbench.showOverview" label="Overview"/>
      <command commandId="org.tunewright.workbench.newDesign" label="New Design..."/>
      <command commandId="org.tunewright.workbench.newProject" label="New Project..."/>
      <command commandId="org.tunewright.workbench.openFolder" label="Open Folder..."/>
    </menuContribution>
    <menuContribution locationURI="popup:org.tunewright.workbench.overview?before=additions">
      <command commandId="org.tunewright.workbench.openSelected" label="Open">
        <visibleWhen><iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IFile"/></iterate></visibleWhen>
      </command>
      <command commandId="org.tunewright.workbench.openAsText" label="Open as Text">
        <visibleWhen><iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IFile"/></iterate></visibleWhen>
      </command>
      <command commandId="org.tunewright.workbench.changeSweep" label="Change Sweep..."/>
      <command commandId="org.tunewright.workbench.exportOverview" label="Export the Overview..."/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.save" class="org.tunewright.workbench.internal.commands.FileHandlers$SaveEditor">
      <activeWhen><and>
        <with variable="activePartId"><equals value="org.tunewright.workbench.projects"/></with>
        <!-- A comparison handles the command itself. -->
        <not><with variable="activeEditorId"><equals value="org.eclipse.compare.CompareEditor"/></with></not>
      </and></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.tunewright.workbench.projects">
      <popupMenu id="org.tunewright.workbench.projects" allowsPlatformContributions="true">
        <insertionPoint name="group.open"/>
        <insertionPoint name="group.designs" separator="true"/>
        <insertionPoint name="additions"/>
        <insertionPoint name="group.edit" separator="true"/>
        <insertionPoint name="group.reorganize"/>
        <insertionPoint name="group.refresh"/>
        <insertionPoint name="group.new" separator="true"/>
      </popupMenu>
      <options>
        <property name="org.eclipse.ui.navigator.hideLinkWithEditorAction" value="true"/>
        <property name="org.eclipse.ui.navigator.hideCollapseAllAction" value="true"/>
        <property name="org.eclipse.ui.navigator.hideAvailableCustomizationsDialog" value="true"/>
      </options>
    </viewer>
    <viewerContentBinding viewerId="org.tunewright.workbench.projects">
      <includes>
        <contentExtension pattern="org.eclipse.ui.navigator.resourceContent"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.filters.startsWithDot"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.linkHelper"/>
        </includes>
    </viewerContentBinding>
    <viewerActionBinding viewerId="org.tunewright.workbench.projects">
      <includes>
        <actionExtension pattern="org.eclipse.ui.navigator.resources.UndoRedoActionProvider"/>
        <actionExtension pattern="org.tunewright.workbench.treeActions"/>
      </includes>
    </viewerActionBinding>
    <dragAssistant viewerId="org.tunewright.workbench.projects" class="org.eclipse.ui.navigator.resources.ResourceDragAdapterAssistant"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <actionProvider id="org.tunewright.workbench.treeActions" class="org.tunewright.workbench.internal.projects.TreeActions"
        overrides="org.eclipse.ui.navigator.resources.actions.EditActions">
      <enablement><or/></enablement>
    </actionProvider>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.tunewright.workbench.fileField" name="File" class="org.tunewright.workbench.internal.projects.FileField"/>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.tunewright.workbench.verdicts" label="Designs That Fail" lightweight="true" state="true" adaptable="true"
        class="org.tunewright.workbench.internal.overview.VerdictDecorator">
      <enablement><objectClass name="org.eclipse.core.resources.IResource"/></enablement>
    </decorator>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IWorkbenchWindow" class="org.tunewright.workbench.internal.projects.Opener$Drops">
      <adapter type="org.eclipse.swt.dnd.DropTargetListener"/>
    </factory>
  </extension>

  <extension id="nature" name="Antenna matching" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.tunewright.workbench.internal.projects.MatchingNature"/></runtime>
    <builder id="org.tunewright.workbench.builder"/>
  </extension>
  <extension id="builder" name="Design checker" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.tunewright.workbench.internal.projects.DesignBuilder"/></builder>
  </extension>
  <extension id="problem" name="Matching problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="standing" name="Where a design stands" point="org.eclipse.core.resources.markers">
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.tunewright.workbench.comparison" label="Design Compare" extensions="tune"
        class="org.tunewright.workbench.internal.compare.ComparisonViewer$Creator"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.tunewright.workbench.compareWithDesign" name="Compare with Another Design" categoryId="org.tunewright.commands"
        description="Shows what differs between two designs"
        defaultHandler="org.tunewright.workbench.internal.compare.CompareHandlers$WithDesign"/>
    <command id="org.tunewright.workbench.compareWithSave" name="Compare with a Local Save" categoryId="org.tunewright.commands"
        description="Shows what has changed in a design since an earlier save"
        defaultHandler="org.tunewright.workbench.internal.compare.CompareHandlers$WithSave"/>
    <command id="org.tunewright.workbench.compareWithCommit" name="Compare with a Git Commit" categoryId="org.tunewright.commands"
        description="Shows what has changed in a design since a commit"
        defaultHandler="org.tunewright.workbench.internal.compare.CompareHandlers$WithCommit"/>
    <command id="org.tunewright.workbench.takeBack" name="Take Back the Selected Change" categoryId="org.tunewright.commands"
        description="Gives the design the value that it is compared with"/>
    <command id="org.tunewright.workbench.takeBackAll" name="Take Back All Changes" categoryId="org.tunewright.commands"
        description="Makes the design as the one that it is compared with"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.tunewright.workbench.designsSelected">
      <iterate ifEmpty="false">
        <adapt type="org.eclipse.core.resources.IFile">
          <test property="org.eclipse.core.resources.extension" value="tune"/>
        </adapt>
      </iterate>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.tunewright.menu.Project?after=additions">
      <menu label="Compare Design With">
        <command commandId="org.tunewright.workbench.compareWithDesign" label="Another Design..."/>
        <command commandId="org.tunewright.workbench.compareWithSave" label="Local Save..."/>
        <command commandId="org.tunewright.workbench.compareWithCommit" label="Git Commit..."/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.tunewright.workbench.projects?endof=group.designs">
      <menu label="Compare Design With">
        <command commandId="org.tunewright.workbench.compareWithDesign" label="Another Design..."/>
        <command commandId="org.tunewright.workbench.compareWithSave" label="Local Save..."/>
        <command commandId="org.tunewright.workbench.compareWithCommit" label="Git Commit..."/>
        <visibleWhen><reference definitionId="org.tunewright.workbench.designsSelected"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.tunewright.workbench.overview?after=additions">
      <menu label="Compare Design With">
        <command commandId="org.tunewright.workbench.compareWithDesign" label="Another Design..."/>
        <command commandId="org.tunewright.workbench.compareWithSave" label="Local Save..."/>
        <command commandId="org.tunewright.workbench.compareWithCommit" label="Git Commit..."/>
        <visibleWhen><reference definitionId="org.tunewright.workbench.designsSelected"/></visibleWhen>
      </menu>
    </menuContribution>
  </extension>
</plugin>
