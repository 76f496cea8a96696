package org.tunewright.formats.internal;

/**
 * What the user vouches for in a file that would otherwise be refused or left as it is.
 *
 * @param referenceGiven whether {@link ReadOptions#reference()} is the user's word even if it is the usual 50 ohms
 * @param restoreSign whether the reactance has lost its sign, and is to get it back
 */
public record Assurances(boolean referenceGiven, boolean restoreSign) {
    /** Nothing. */
    public static final Assurances NONE = new Assurances(false, false);
}
