<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="strategies" name="Matching strategies" schema="schema/strategies.exsd"/>
  <extension-point id="antennas" name="Antenna shapes" schema="schema/antennas.exsd"/>
  <extension-point id="parts" name="Two-ports with values" schema="schema/parts.exsd"/>
  <extension point="org.tunewright.compute.parts">
    <part id="coupled-coils" name="Coupled coils" designator="T" class="org.tunewright.compute.internal.devices.CoupledCoils"
        description="Two coils to ground that share some of their field, as in a link coupler or a double-tuned transformer.">
      <winding id="primary" name="Primary" default="100 nH" description="The coil on the source's side."/>
      <winding id="secondary" name="Secondary" default="100 nH" description="The coil on the antenna's side."/>
      <quantity id="coupling" name="Coupling" minimum="0.001" maximum="1" default="0.3"
          description="The mutual inductance over the geometric mean of the two."/>
    </part>
    <part id="tapped-coil" name="Tapped coil" designator="L" class="org.tunewright.compute.internal.devices.TappedCoil"
        description="A coil from the antenna's side to ground, with the source on its tap. Turned round, the antenna is on the tap.">
      <winding id="value" name="Inductance" default="100 nH" description="That of the whole coil."/>
      <quantity id="tap" name="Tap" minimum="0.01" maximum="0.99" default="0.3" description="The share of the turns between ground and the tap."/>
      <quantity id="coupling" name="Coupling" minimum="0.001" maximum="1" default="0.4"
          description="That between the turns below the tap and those above it."/>
    </part>
    <part id="balun" name="Balun" designator="B" class="org.tunewright.compute.internal.devices.LatticeBalun"
        description="A lattice of two coils and two capacitors, between a source with two pins and a single-ended network.">
      <inductor id="inductance" name="Inductance" pieces="2" default="10 nH" description="That of each of the two coils."/>
      <capacitor id="capacitance" name="Capacitance" pieces="2" default="3.3 pF" description="That of each of the two capacitors."/>
    </part>
  </extension>
</plugin>
