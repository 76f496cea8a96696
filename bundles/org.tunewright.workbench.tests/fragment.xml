<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.tunewright.instruments.drivers">
    <driver id="stubborn" name="An analyser that keeps its settings" link="scpi"
        class="org.tunewright.workbench.internal.StubbornDriver"/>
  </extension>
</fragment>
