package org.tunewright.compute.circuit;

/**
 * A part with parasitics beyond its loss. What a schematic shows of it is its {@link #nominal()} part.
 *
 * @since 1.1
 */
public sealed interface RealPart extends Part
        permits Part.Real, RealReactor, RealTrap, RealResistor, RealTransformer, Mounted, Made {}
