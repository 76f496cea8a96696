<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tunewright.compute.strategies">
    <strategy id="double-stub" name="Double-stub"
        description="Two shunt stubs, a fixed spacing apart."
        class="org.example.doublestub.DoubleStubStrategy">
      <quantity id="spacing" name="Spacing" default="0.125" minimum="0.02" maximum="0.48"
          description="Between the stubs, in wavelengths."/>
      <choice id="stubs" name="Stubs" default="shorted" words="shorted,open"
          description="How the stubs end."/>
      <quantity id="velocity-factor" name="Velocity" default="0.66" minimum="0.1" maximum="1"
          description="The velocity factor of the cable."/>
      <flag id="refine" name="Refine over the band" default="true"
          description="Otherwise only the centre is matched."/>
    </strategy>
  </extension>
</plugin>
