package org.tunewright.compute.strategy;

/** A strategy could not be loaded, or broke down. The message names it and its bundle. */
public final class StrategyFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StrategyFailure(InstalledStrategy strategy, Throwable cause) {
        super("The strategy \"" + strategy.id() + "\" from " + strategy.bundle() + " failed: " + cause, cause);
    }
}
