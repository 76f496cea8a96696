<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tunewright.compute.antennas">
    <shape id="spherical-cap" name="Spherical-cap dipole"
        description="Two caps of a sphere on a centre-fed post, as in Lopez's paper."
        class="org.tunewright.antennas.internal.SphericalCap">
      <quantity id="radius" name="Radius" unit="metre" default="7.157cm" minimum="1um" maximum="1km"
          description="Of the sphere."/>
      <quantity id="cap-angle" name="Cap angle" unit="degree" default="61" minimum="2" maximum="87"
          description="From the axis to the rim, in degrees."/>
      <quantity id="post-diameter" name="Post diameter" unit="metre" default="1.453cm" minimum="1um" maximum="1km"
          description="Of the post."/>
      <flag id="monopole" name="Monopole" default="false"
          description="The upper half alone, over a perfect ground."/>
    </shape>
    <shape id="dipole" name="Dipole"
        description="A centre-fed cylinder."
        class="org.tunewright.antennas.internal.Dipole">
      <quantity id="length" name="Length" unit="metre" default="48cm" minimum="1um" maximum="1km"
          description="From end to end; for a monopole, the height."/>
      <quantity id="diameter" name="Diameter" unit="metre" default="2mm" minimum="1um" maximum="1km"
          description="Of the conductor."/>
      <flag id="monopole" name="Monopole" default="false"
          description="The upper half alone, over a perfect ground."/>
    </shape>
    <shape id="disc-loaded" name="Disc-loaded dipole"
        description="A dipole with a disc across each end."
        class="org.tunewright.antennas.internal.DiscLoadedDipole">
      <quantity id="length" name="Length" unit="metre" default="15cm" minimum="1um" maximum="1km"
          description="From end to end; for a monopole, the height."/>
      <quantity id="diameter" name="Diameter" unit="metre" default="5mm" minimum="1um" maximum="1km"
          description="Of the post."/>
      <quantity id="disc-diameter" name="Disc diameter" unit="metre" default="12cm" minimum="1um" maximum="1km"
          description="Of each disc."/>
      <flag id="monopole" name="Monopole" default="false"
          description="The upper half alone, over a perfect ground."/>
    </shape>
    <shape id="biconical" name="Biconical dipole"
        description="Two hollow cones, tip to tip."
        class="org.tunewright.antennas.internal.BiconicalDipole">
      <quantity id="length" name="Length" unit="metre" default="30cm" minimum="1um" maximum="1km"
          description="From end to end; for a monopole, the height."/>
      <quantity id="cone-angle" name="Cone angle" unit="degree" default="30" minimum="1" maximum="80"
          description="From the axis to the cone, in degrees."/>
      <quantity id="diameter" name="Feed diameter" unit="metre" default="5mm" minimum="1um" maximum="1km"
          description="Of the post between the cones."/>
      <flag id="monopole" name="Monopole" default="false"
          description="The upper half alone, over a perfect ground."/>
    </shape>
    <shape id="small-capacitor" name="Small electric antenna"
        description="Wheeler's capacitor with radiation resistance."
        class="org.tunewright.antennas.internal.SmallCapacitor">
      <quantity id="capacitance" name="Capacitance" unit="farad" default="2pF" minimum="1fF" maximum="1uF"
          description="Of the antenna."/>
      <quantity id="resistance" name="Resistance" unit="ohm" default="5" minimum="1e-6" maximum="1e6"
          description="The radiation resistance; it grows with the square of the frequency."/>
      <quantity id="frequency" name="Frequency" unit="hertz" default="300MHz" minimum="1kHz" maximum="1THz"
          description="Where the resistance holds."/>
    </shape>
    <shape id="small-inductor" name="Small magnetic antenna"
        description="Wheeler's inductor with radiation resistance."
        class="org.tunewright.antennas.internal.SmallInductor">
      <quantity id="inductance" name="Inductance" unit="henry" default="100nH" minimum="1pH" maximum="1H"
          description="Of the antenna."/>
      <quantity id="resistance" name="Resistance" unit="ohm" default="2" minimum="1e-6" maximum="1e6"
          description="The radiation resistance; it grows with the fourth power of the frequency."/>
      <quantity id="frequency" name="Frequency" unit="hertz" default="300MHz" minimum="1kHz" maximum="1THz"
          description="Where the resistance holds."/>
    </shape>
    <shape id="series-resonator" name="Series resonator"
        description="R, L and C in series."
        class="org.tunewright.antennas.internal.Resonator">
      <quantity id="frequency" name="Frequency" unit="hertz" default="300MHz" minimum="1kHz" maximum="1THz"
          description="The resonance."/>
      <quantity id="q" name="Q" unit="none" default="20" minimum="0.01" maximum="1e6"
          description="The quality factor."/>
      <quantity id="resistance" name="Resistance" unit="ohm" default="6" minimum="1e-6" maximum="1e6"
          description="At resonance."/>
    </shape>
    <shape id="parallel-resonator" name="Parallel resonator"
        description="R, L and C in parallel."
        class="org.tunewright.antennas.internal.Resonator:parallel">
      <quantity id="frequency" name="Frequency" unit="hertz" default="300MHz" minimum="1kHz" maximum="1THz"
          description="The resonance."/>
      <quantity id="q" name="Q" unit="none" default="20" minimum="0.01" maximum="1e6"
          description="The quality factor."/>
      <quantity id="resistance" name="Resistance" unit="ohm" default="300" minimum="1e-6" maximum="1e6"
          description="At resonance."/>
    </shape>
  </extension>
</plugin>
