package org.tunewright.launcher;

import java.lang.reflect.Array;

/**
 * Gives the classes of Java 5 the stack maps of Java 6, and changes nothing else. JDK 25 caches no class without them, nor any that
 * depends on one, and picocli and Commons Math are built for Java 5. That is a fifth of a short command. The JDK's own class-file API
 * computes the maps. It came with Java 24, so it is called by reflection.
 */
final class OldClasses {
    /** The low byte of a class file's major version. */
    private static final int VERSION_AT = 7;

    private static final int JAVA_6 = 50;
    private static final String API = "java.lang.classfile.";

    private final ClassLoader hierarchy;

    /** The loader finds the classes that a map has to relate to each other. */
    OldClasses(ClassLoader hierarchy) {
        this.hierarchy = hierarchy;
    }

    /** Whether some first bytes are those of a class that this JDK could cache only when renewed. */
    static boolean isOne(byte[] start) {
        return Runtime.version().feature() >= 25 && start.length > VERSION_AT && start[VERSION_AT] < JAVA_6;
    }

    /** The class with its maps or, if they cannot be made, as it is. The JVM verifies it either way. */
    byte[] renewed(byte[] old) {
        byte[] relabelled = old.clone();
        // In a class of any later version the API would look for the branches' targets in the maps that are still
        // missing.
        relabelled[VERSION_AT] = JAVA_6;
        try {
            Class<?> api = Class.forName(API + "ClassFile");
            Class<?> resolvers = Class.forName(API + "ClassHierarchyResolver");
            Class<?> codeTransforms = Class.forName(API + "CodeTransform");
            Class<?> classTransforms = Class.forName(API + "ClassTransform");
            Object options = Array.newInstance(Class.forName(API + "ClassFile$Option"), 2);
            Array.set(
                    options,
                    1,
                    Class.forName(API + "ClassFile$StackMapsOption")
                            .getField("GENERATE_STACK_MAPS")
                            .get(null));
            Object resolver =
                    resolvers.getMethod("ofClassLoading", ClassLoader.class).invoke(null, hierarchy);
            Array.set(
                    options,
                    0,
                    Class.forName(API + "ClassFile$ClassHierarchyResolverOption")
                            .getMethod("of", resolvers)
                            .invoke(null, resolver));
            Object files = api.getMethod("of", options.getClass()).invoke(null, options);
            // Writing each method anew is what makes its map.
            Object rewriting = classTransforms
                    .getMethod("transformingMethodBodies", codeTransforms)
                    .invoke(null, codeTransforms.getField("ACCEPT_ALL").get(null));
            Object model = api.getMethod("parse", byte[].class).invoke(files, (Object) relabelled);
            return (byte[]) api.getMethod("transformClass", Class.forName(API + "ClassModel"), classTransforms)
                    .invoke(files, model, rewriting);
        } catch (ReflectiveOperationException unsuited) {
            return old;
        }
    }
}
