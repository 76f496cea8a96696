package org.tunewright.compute.internal.board;

import java.util.Arrays;

/** The sizes of chip parts, with the pads and the spacing that they usually get. */
public enum ChipSize {
    /** 0.6 by 0.3 mm. */
    CHIP_0201(0.3e-3, 0.33e-3, 1e-3),
    /** 1 by 0.5 mm. */
    CHIP_0402(0.5e-3, 0.55e-3, 1.5e-3),
    /** 1.6 by 0.8 mm. */
    CHIP_0603(0.75e-3, 0.85e-3, 2.2e-3);

    /** In metres. */
    final double padLength;

    final double padWidth;
    private final double pitch;

    ChipSize(double padLength, double padWidth, double pitch) {
        this.padLength = padLength;
        this.padWidth = padWidth;
        this.pitch = pitch;
    }

    /** The usual metres from the middle of one footprint to that of its neighbour. */
    public double pitch() {
        return pitch;
    }

    /** The size that is nearest to a package of four digits. */
    public static ChipSize nearest(String size) {
        return Arrays.stream(values())
                .filter(each -> each.toString().compareTo(size) >= 0)
                .findFirst()
                .orElse(CHIP_0603);
    }

    /** Its usual name, such as 0402. */
    @Override
    public String toString() {
        return name().substring("CHIP_".length());
    }
}
