package org.tunewright.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.Problem;
import org.tunewright.compute.internal.strategy.Candidate;
import org.tunewright.compute.internal.strategy.Matching;
import org.tunewright.compute.internal.strategy.Strategies;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.Sweep;

/** The antennas of the benchmarks, and the extension registry outside OSGi. */
final class Loads {
    static final Band BAND = new Band(286.5e6, 313.5e6);

    private Loads() {}

    /** The paper's dipole, with so many points over a range. */
    static Problem dipole(Band range, int points) {
        return new Problem(
                Sweep.of(
                        range,
                        points,
                        hertz -> new Complex(
                                6.2052, 2 * Math.PI * hertz * 50.523e-9 - 1 / (2 * Math.PI * hertz * 4.4455e-12))),
                Goal.cover(2, BAND),
                50);
    }

    /** 40 ohms and 120 nH over 295 to 405 MHz: a load without a resonance, which needs all four parts. */
    static Problem coil(int points) {
        Band band = new Band(295e6, 405e6);
        return new Problem(
                Sweep.of(band, points, hertz -> new Complex(40, 2 * Math.PI * hertz * 120e-9)),
                Goal.cover(2, band),
                50);
    }

    static List<Candidate> run(Problem problem, String strategy, Map<String, String> texts) {
        return new Matching(problem)
                .with(Strategies.installed().get(strategy), texts)
                .run(candidate -> {}, new NullProgressMonitor())
                .candidates();
    }

    /** Fills the registry from the plugin.xml of Tunewright's jars on the class path. */
    static void startRegistry() throws IOException, CoreException {
        if (RegistryFactory.getRegistry() != null) {
            return;
        }
        IExtensionRegistry registry =
                RegistryFactory.createRegistry(new RegistryStrategy(null, null), Loads.class, null);
        for (URL url : Collections.list(Loads.class.getClassLoader().getResources("plugin.xml"))) {
            String bundle = url.getPath().replaceFirst(".*/([^/_]+)_[^/]*!.*", "$1");
            try (InputStream in = url.openStream()) {
                registry.addContribution(
                        in, ContributorFactorySimple.createContributor(bundle), false, bundle, null, Loads.class);
            }
        }
        RegistryFactory.setDefaultRegistryProvider(() -> registry);
    }
}
