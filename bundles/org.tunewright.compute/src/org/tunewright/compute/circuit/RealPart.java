package org.tunewright.compute.circuit;

/** A part with parasitics beyond its loss. What a schematic shows of it is its {@link #nominal()} part. */
public non-sealed interface RealPart extends Part {
    @Override
    Part withValue(int index, double value);
}
