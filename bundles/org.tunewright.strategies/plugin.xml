<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tunewright.compute.strategies">
    <strategy id="single-tuned-midband" name="Single-tuned, mid-band"
        description="A perfect match at the centre frequency."
        class="org.tunewright.strategies.internal.MidBandStrategy"/>
    <strategy id="single-tuned-edgeband" name="Single-tuned, edge-band"
        description="Mismatched at the centre, to gain at the band edges."
        class="org.tunewright.strategies.internal.EdgeBandStrategy"/>
    <strategy id="double-tuned" name="Double-tuned"
        description="Wheeler's second tuned circuit: 2.3 times the single-tuned band at VSWR 2."
        class="org.tunewright.strategies.internal.DoubleTunedStrategy"/>
    <strategy id="n-tuned" name="Multiple-tuned"
        description="Fano's optimum for any number of tuned circuits."
        class="org.tunewright.strategies.internal.MultipleTunedStrategy">
      <count id="order" name="Order" default="3" minimum="1" maximum="8"
          description="Tuned circuits, the antenna's own included."/>
      <flag id="beyond-fano" name="Beyond Fano" default="false"
          description="Refine even where Fano's network fits exactly; uneven ripple gains about 1 %."/>
    </strategy>
    <strategy id="search" name="Search"
        description="Tries every ladder: for any antenna, several bands and lossy parts."
        class="org.tunewright.strategies.internal.SearchStrategy">
      <count id="parts" name="Parts" default="4" minimum="1" maximum="8"
          description="The most parts; a trap counts as two, a transformer as none."/>
    </strategy>
  </extension>
</plugin>
