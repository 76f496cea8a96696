package org.tunewright.cli.internal;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.tunewright.cli.internal.output.Terminal;

/** The headless application. */
public final class CommandLineApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        context.applicationRunning();
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Tunewright.execute(
                new Terminal(
                        new OutputStreamWriter(System.out, StandardCharsets.UTF_8),
                        new OutputStreamWriter(System.err, StandardCharsets.UTF_8),
                        System.console() != null),
                arguments);
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
