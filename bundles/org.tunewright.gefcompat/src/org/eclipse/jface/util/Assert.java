package org.eclipse.jface.util;

/** The assertions that GEF 3.2 calls, passed on to where they live today. */
public final class Assert {
    private Assert() {}

    /** Fails unless the condition holds. */
    public static boolean isTrue(boolean condition) {
        return isTrue(condition, "");
    }

    /** Fails with a message unless the condition holds. */
    public static boolean isTrue(boolean condition, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(condition, message);
    }

    /** Fails for null. */
    public static void isNotNull(Object object) {
        isNotNull(object, "");
    }

    /** Fails with a message for null. */
    public static void isNotNull(Object object, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(object, message);
    }
}
