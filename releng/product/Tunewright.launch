<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="automaticAdd" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <booleanAttribute key="default" value="true"/>
  <stringAttribute key="location" value="${workspace_loc}/../tunewright-home/workspace"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-os ${target.os} -ws ${target.ws} -arch ${target.arch} -consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--enable-native-access=ALL-UNNAMED &quot;-Dtunewright.installation=${project_loc:tunewright-product}/../..&quot; &quot;-Dtunewright.home=${workspace_loc}/../tunewright-home&quot;"/>
  <stringAttribute key="product" value="org.tunewright.workbench.product"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <booleanAttribute key="useProduct" value="true"/>
</launchConfiguration>
