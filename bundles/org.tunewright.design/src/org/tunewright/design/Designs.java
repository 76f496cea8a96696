package org.tunewright.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tunewright.compute.InputException;
import org.tunewright.compute.Unit;
import org.tunewright.compute.circuit.Ladder;
import org.tunewright.compute.circuit.Part;
import org.tunewright.compute.goal.Goal;
import org.tunewright.compute.goal.StandardValues;
import org.tunewright.compute.sweep.Band;
import org.tunewright.compute.sweep.FeedLine;
import org.tunewright.formats.FileException;
import org.tunewright.model.Antenna;
import org.tunewright.model.Design;
import org.tunewright.model.DesignFactory;
import org.tunewright.model.Element;
import org.tunewright.model.PortExtension;
import org.tunewright.model.TargetBand;
import org.tunewright.model.io.DamagedDesignException;
import org.tunewright.model.io.DesignFiles;
import org.tunewright.model.io.SafeFile;

/** Creates, loads, checks and changes designs. */
public final class Designs {
    private Designs() {}

    /** A design without a network. */
    public static Design create(String name, Antenna antenna, Goal goal, double sourceResistance) {
        Design design = DesignFactory.eINSTANCE.createDesign();
        design.setName(plainText(name));
        design.setAntenna(antenna);
        design.setPortExtension(DesignFactory.eINSTANCE.createPortExtension());
        design.setSourceResistance(sourceResistance);
        setGoal(design, goal);
        return design;
    }

    /**
     * Loads a design and checks its values. It does not look at the antenna's file.
     *
     * @throws FileException if it is missing, damaged or of a newer format
     */
    public static Design load(Path file) {
        try {
            Design design = DesignFiles.load(file);
            Optional<String> fault = faultOf(design);
            if (fault.isPresent()) {
                throw new FileException(file, 0, "The design is damaged. " + fault.get());
            }
            return design;
        } catch (IOException failure) {
            throw failure instanceof DamagedDesignException damaged
                    ? new FileException(file, damaged.line(), damaged.getMessage())
                    : new FileException(file, 0, "The file cannot be read. Check its permissions.");
        }
    }

    /**
     * Saves a design safely.
     *
     * @throws FileException if that fails; an old file is then whole
     */
    public static void save(Design design, Path file) {
        try {
            DesignFiles.save(design, file);
        } catch (IOException failure) {
            throw new FileException(
                    file, 0, "The design was not saved: " + SafeFile.reasonOf(failure) + ". Choose another place.");
        }
    }

    /** Whether a file is a design, by its name. */
    public static boolean isDesign(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + DesignFiles.EXTENSION);
    }

    /** A file's name without its extension. */
    public static String nameOf(Path file) {
        return plainText(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    /** A text on one line, without the characters that XML cannot hold. */
    public static String plainText(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ")
                .strip();
    }

    /** The goal: its bands or, without any, the widest band around its centre. */
    public static Goal goalOf(Design design) {
        InputException.requireVswrLimit(design.getVswrLimit());
        return design.getBands().isEmpty()
                ? new Goal.Widest(design.getCenter(), design.getVswrLimit())
                : new Goal.Cover(design.getBands().stream()
                        .map(band -> new Goal.Target(
                                new Band(band.getLow(), band.getHigh()),
                                band.getVswrLimit() == 0 ? design.getVswrLimit() : band.getVswrLimit()))
                        .toList());
    }

    /** Replaces the goal. */
    public static void setGoal(Design design, Goal goal) {
        List<Goal.Target> targets = goal instanceof Goal.Cover cover ? cover.targets() : List.of();
        if (targets.stream().noneMatch(target -> target.vswrLimit() == design.getVswrLimit())) {
            design.setVswrLimit(goal.vswrLimit());
        }
        design.setCenter(goal instanceof Goal.Widest ? goal.center() : 0);
        design.getBands().clear();
        for (Goal.Target target : targets) {
            TargetBand band = DesignFactory.eINSTANCE.createTargetBand();
            band.setLow(target.band().low());
            band.setHigh(target.band().high());
            band.setVswrLimit(target.vswrLimit() == design.getVswrLimit() ? 0 : target.vswrLimit());
            design.getBands().add(band);
        }
    }

    /** The feed line that is removed from the antenna's data. */
    public static FeedLine feedLineOf(Design design) {
        PortExtension line = design.getPortExtension();
        return new FeedLine(line.getDelay(), line.getLoss(), line.getLossFrequency(), line.getImpedance());
    }

    /** Replaces the feed line. */
    public static void setFeedLine(Design design, FeedLine feedLine) {
        PortExtension line = design.getPortExtension();
        line.setDelay(feedLine.delay());
        line.setLoss(feedLine.lossDb());
        line.setLossFrequency(feedLine.lossFrequency());
        line.setImpedance(feedLine.impedance());
    }

    /** The values that the design is built from, if they are limited to some. */
    public static Optional<StandardValues> standardValuesOf(Design design) {
        return Optional.of(design.getStandardValues())
                .filter(text -> !text.isBlank())
                .map(StandardValues::parse);
    }

    /** The elements that are not bypassed, from the antenna to the source. */
    public static List<Element> activeElements(Design design) {
        return design.getElements().stream()
                .filter(element -> !element.isBypassed())
                .toList();
    }

    /** The network of the {@link #activeElements}. */
    public static Ladder ladderOf(Design design) {
        return new Ladder(activeElements(design).stream().map(Elements::toPart).toList());
    }

    /** The indices of the locked parts in the {@link #ladderOf network}. */
    public static Set<Integer> lockedOf(Design design) {
        List<Element> active = activeElements(design);
        return IntStream.range(0, active.size())
                .filter(i -> active.get(i).isLocked())
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Replaces the network. A locked element that the new one holds unchanged stays, with its name and its ratings. */
    public static void setLadder(Design design, Ladder ladder) {
        List<Element> locked = new ArrayList<>(
                activeElements(design).stream().filter(Element::isLocked).toList());
        List<Element> elements = new ArrayList<>();
        for (Part part : ladder.parts()) {
            Element element = locked.stream()
                    .filter(held -> Elements.toPart(held).equals(part))
                    .findFirst()
                    .orElseGet(() -> Elements.toElement(part));
            locked.remove(element);
            elements.add(element);
        }
        elements.stream()
                .filter(element -> element.getName().isEmpty())
                .forEach(element -> element.setName(Elements.freeName(element, elements)));
        ECollections.setEList(design.getElements(), elements);
    }

    /** Gives the active elements the values of a ladder of the same form. */
    public static void setValues(Design design, Ladder ladder) {
        List<Element> active = activeElements(design);
        for (int i = 0; i < active.size(); i++) {
            if (!Elements.toPart(active.get(i)).equals(ladder.parts().get(i))) {
                Elements.setValues(active.get(i), ladder.parts().get(i));
            }
        }
    }

    /** Gives a design all the content of another. */
    public static void replace(Design design, Design other) {
        Design copy = EcoreUtil.copy(other);
        design.eClass()
                .getEAllStructuralFeatures()
                .forEach(feature -> design.eSet(
                        feature, copy.eGet(feature) instanceof List<?> many ? List.copyOf(many) : copy.eGet(feature)));
    }

    /** What is wrong with a design's own values. A goal that does not suit the antenna's data is not counted here. */
    public static Optional<String> faultOf(Design design) {
        String place = "";
        try {
            goalOf(design);
            feedLineOf(design);
            standardValuesOf(design);
            Antennas.check(design.getAntenna());
            InputException.requirePositive("source resistance", design.getSourceResistance());
            InputException.requireNotNegative("transmit power", design.getTransmitPower());
            for (Element element : design.getElements()) {
                place = element.getName() + ": ";
                check(element);
            }
            return Optional.empty();
        } catch (InputException fault) {
            return Optional.of(place + fault.getMessage());
        }
    }

    private static void check(Element element) {
        for (double value : Elements.toPart(element).values()) {
            if (value < 1e-24 || value > 1e15) {
                throw new InputException(Unit.NONE.format(value) + " is no value of a real part. Check the unit.");
            }
        }
        if (!(element.getTolerance() >= 0 && element.getTolerance() < 100)) {
            throw new InputException("The tolerance must be from 0 to below 100 %.");
        }
        DoubleStream.of(element.getVoltageRating(), element.getCurrentRating(), element.getPowerRating())
                .forEach(rating -> InputException.requireNotNegative("rating", rating));
    }
}
