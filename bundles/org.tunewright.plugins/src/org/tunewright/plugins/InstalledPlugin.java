package org.tunewright.plugins;

/**
 * A plug-in in the user's folder.
 *
 * @param name its symbolic name
 * @param version its version
 * @param working whether it finds all that it needs in this Tunewright
 */
public record InstalledPlugin(String name, String version, boolean working) {
    /** Whether it works, in words. */
    public String state() {
        return working ? "working" : "not working: it does not resolve in this Tunewright";
    }
}
