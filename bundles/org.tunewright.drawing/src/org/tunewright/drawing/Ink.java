package org.tunewright.drawing;

import java.util.List;

/** What a mark means. Each has a colour for light and for dark ground; traces also differ in width or dash. */
public enum Ink {
    /** The ground itself. */
    PAPER(0xffffff, 0x1e2126),
    /** Wires, symbols and main text. */
    LINE(0x22272e, 0xdfe3e8),
    /** Text of the second rank, and bypassed parts. */
    MUTED(0x66707b, 0x98a2ad),
    /** The main grid. */
    GRID(0xd3d9df, 0x3c434c),
    /** A grid that is laid over the main one. */
    SECOND_GRID(0xc2ddd3, 0x2f4d45),
    /** The matched antenna, values and the selection. */
    ACCENT(0x0b6bcb, 0x5aabff),
    /** The antenna alone. */
    BARE(0x8a939d, 0x808a95),
    /** The VSWR limit, and errors. */
    LIMIT(0xc93c37, 0xff7b72),
    /** The ground of a band, or of a selected part. */
    SHADE(0xe9f2fc, 0x24303f),
    /** The spread of built units. */
    SPREAD(0xb9d6f5, 0x2f4f73),
    /** The spread of a first build, which lies under that of built units. */
    FIRST_BUILD(0xf8dfb0, 0x5a4624),
    /** A candidate that is previewed. */
    PREVIEW(0xd9730d, 0xffa657),
    /** Pinned traces. */
    PINNED(0x8250df, 0xc39bff),
    /** Guides, and the band that is reached. */
    GUIDE(0x1a7f5a, 0x56d39c),
    /** A second state, feed or throw. */
    SECOND(0xbf3989, 0xff9bce),
    /** A third. */
    THIRD(0x8a6100, 0xe3c25b),
    /** A fourth. */
    FOURTH(0x0a8f9e, 0x4fd6e0),
    /** Behind a stop band. */
    STOP_SHADE(0xfbe9e7, 0x3d2828);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** The colour as 0xRRGGBB. */
    public int rgb(boolean darkGround) {
        return darkGround ? dark : light;
    }

    /** The ink of one of several states, feeds or throws, counted from 0. */
    public static Ink ofSeries(int index) {
        List<Ink> inks = List.of(ACCENT, SECOND, THIRD, FOURTH, GUIDE, LINE);
        return inks.get(index % inks.size());
    }
}
