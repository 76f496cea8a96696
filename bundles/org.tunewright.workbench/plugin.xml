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
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.tunewright.workbench.projects" name="Projects" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/project.svg"
        class="org.tunewright.workbench.internal.projects.ProjectsView"/>
    <view id="org.tunewright.workbench.problems" name="Problems" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/problems.svg"
        class="org.tunewright.workbench.internal.projects.ProblemsView"/>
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
    <editor id="org.tunewright.workbench.startDesign" name="New Matching Design" extensions="s1p,s2p,cti,asd"
        icon="platform:/plugin/org.tunewright.ui/icons/antenna.svg"
        launcher="org.tunewright.workbench.internal.projects.Opener"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.tunewright.workbench.internal.projects.LinkKeeper"/>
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
</plugin>
