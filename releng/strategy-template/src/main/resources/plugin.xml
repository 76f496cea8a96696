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

  <!-- The second example: a part, and a strategy that builds with it. -->
  <extension point="org.tunewright.compute.parts">
    <part id="bridged-t" name="Bridged T" designator="BT"
        description="A low-pass T with a capacitor across it, which gives it a notch."
        class="org.example.bridgedt.BridgedT">
      <inductor id="coil" name="Coil" pieces="2" default="5.6 nH"
          description="Each of the two coils."/>
      <capacitor id="shunt" name="Shunt" default="18 pF"
          description="From between the coils to ground."/>
      <capacitor id="bridge" name="Bridge" default="20 pF"
          description="Across both coils."/>
    </part>
  </extension>
  <extension point="org.tunewright.compute.strategies">
    <strategy id="notch" name="Match with a notch"
        description="A bridged T that matches the centre and traps a harmonic."
        class="org.example.bridgedt.NotchStrategy">
      <count id="harmonic" name="Harmonic" default="2" minimum="2" maximum="5"
          description="The one to trap."/>
    </strategy>
  </extension>
</plugin>
