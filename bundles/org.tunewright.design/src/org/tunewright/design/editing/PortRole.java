package org.tunewright.design.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.internal.problem.Feed;
import org.tunewright.design.board.Boards;
import org.tunewright.design.goal.Feeds;
import org.tunewright.design.network.PortSites;
import org.tunewright.design.network.Sheet;
import org.tunewright.design.network.Wiring;
import org.tunewright.design.parts.Elements;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.RunItem;
import org.tunewright.model.SweepAntenna;
import org.tunewright.model.SwitchElement;

/** What a port of a multi-port is. */
public enum PortRole {
    /** It has a source and bands. */
    FEED("a feed"),
    /** It ends in a part, a link or nothing. */
    SITE("a site"),
    /** It goes to ground through a switch with a throw for each band. */
    SWITCH("a switch"),
    /** It ends in the antenna, which is a file of its own. */
    ANTENNA("the antenna"),
    /** It ends in the source's resistance, and what it takes is lost. */
    ENDED("ended");

    private final String label;

    PortRole(String label) {
        this.label = label;
    }

    /** The name in menus. */
    public String label() {
        return label;
    }

    /** Those of so many ports of a design. */
    public static List<PortRole> allOf(Design design, int ports) {
        int plain = design.getAntenna() instanceof SweepAntenna sweep ? sweep.getPort() : 1;
        return IntStream.rangeClosed(1, ports)
                .mapToObj(port -> {
                    if (Feeds.of(design).stream().anyMatch(feed -> (feed.port() == 0 ? plain : feed.port()) == port)) {
                        return FEED;
                    }
                    if (design.getBoard().getSites().stream().anyMatch(site -> site.getPort() == port)) {
                        return SITE;
                    }
                    if (Wiring.switchOf(design)
                            .filter(found -> found.getAperturePort() == port)
                            .isPresent()) {
                        return SWITCH;
                    }
                    return design.getBoard().getLoadPort() == port ? ANTENNA : ENDED;
                })
                .toList();
    }

    /**
     * Gives the ports of a design their roles. A new feed gets the bands of the first, and the parts of a port that changes its role go.
     *
     * @param load the antenna, if a port is that
     * @throws InputException if the roles make no design; nothing is changed then
     */
    public static void set(
            Design design, List<PortRole> roles, Map<Integer, String> names, Optional<SweepAntenna> load) {
        Function<PortRole, List<Integer>> ports = role -> IntStream.rangeClosed(1, roles.size())
                .filter(port -> roles.get(port - 1) == role)
                .boxed()
                .toList();
        List<Feed> old = Feeds.of(design);
        if (ports.apply(FEED).isEmpty() || old.getFirst().targets().isEmpty()) {
            throw new InputException("Make one port a feed, and give it a band.");
        }
        if (ports.apply(SWITCH).size() > 1 || ports.apply(ANTENNA).size() > 1) {
            throw new InputException("One port at most is a switch, and one is the antenna.");
        }
        if (!ports.apply(ANTENNA).isEmpty() && load.isEmpty()) {
            throw new InputException("Choose the file of the antenna at port "
                    + ports.apply(ANTENNA).getFirst() + ".");
        }
        List<Element> gone = IntStream.range(0, old.size())
                .filter(feed -> old.get(feed).port() > 0
                                && !ports.apply(FEED).contains(old.get(feed).port())
                        || Boards.itemsOf(design, feed).stream().allMatch(RunItem.class::isInstance)
                                && !ports.apply(SITE).isEmpty())
                .boxed()
                .flatMap(feed -> Wiring.ladderElements(design, feed).stream())
                .toList();
        Sheet.remove(design, gone);
        PortSites.set(design, ports.apply(SITE), port -> names.getOrDefault(port, ""));
        Feeds.set(
                design,
                ports.apply(FEED).stream()
                        .map(port -> new Feed(
                                port,
                                old.stream()
                                        .filter(feed -> feed.port() == port)
                                        .findFirst()
                                        .orElse(old.getFirst())
                                        .targets()))
                        .toList());
        setAperture(design, ports.apply(SWITCH).stream().findFirst());
        design.getBoard().setLoadPort(ports.apply(ANTENNA).stream().findFirst().orElse(0));
        ((SweepAntenna) design.getAntenna())
                .setLoad(load.filter(any -> design.getBoard().getLoadPort() > 0)
                        .map(EcoreUtil::copy)
                        .orElse(null));
    }

    private static void setAperture(Design design, Optional<Integer> port) {
        Optional<SwitchElement> present = Wiring.switchOf(design);
        if (port.isPresent()) {
            SwitchElement position = present.orElseGet(DesignFactory.eINSTANCE::createSwitchElement);
            position.setAperturePort(port.get());
            if (present.isEmpty()) {
                position.setName(Elements.freeName(position, design.getElements()));
                design.getElements().add(position);
            }
        } else {
            present.filter(Wiring::isAperture).ifPresent(found -> Sheet.remove(design, List.of(found)));
        }
    }
}
