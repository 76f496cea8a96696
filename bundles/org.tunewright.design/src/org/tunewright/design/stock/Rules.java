package org.tunewright.design.stock;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tunewright.compute.InputException;
import org.tunewright.compute.circuit.Loss;
import org.tunewright.compute.goal.AllowedParts;
import org.tunewright.compute.goal.DirectCurrent;
import org.tunewright.compute.goal.ValueRange;
import org.tunewright.compute.internal.goal.Allowance;
import org.tunewright.model.PartRules;

/** Turns the part rules of a design into what the engine may build with. */
public final class Rules {
    private Rules() {}

    /**
     * The rules but for the stock and the locked parts.
     *
     * @throws InputException if a value is not valid
     */
    public static AllowedParts allowed(PartRules rules) {
        Allowance any = Allowance.behind(AllowedParts.DEFAULT);
        return (rules.getMostCoupling() == 0 ? any : any.withMostCoupling(rules.getMostCoupling()))
                .withTransformer(rules.isTransformer())
                .withTraps(rules.isTraps())
                .withLines(rules.isLines())
                .withLosses(inductorLoss(rules), capacitorLoss(rules))
                .withLimits(
                        range(rules.getLeastInductance(), rules.getMostInductance()),
                        range(rules.getLeastCapacitance(), rules.getMostCapacitance()))
                .withDirectCurrent(directCurrent(rules));
    }

    private static Set<DirectCurrent> directCurrent(PartRules rules) {
        return Stream.of(DirectCurrent.values())
                .filter(demand -> demand == DirectCurrent.BLOCK ? rules.isDcBlock() : rules.isDcGround())
                .collect(Collectors.toSet());
    }

    /** The loss of a new inductor. */
    public static Loss inductorLoss(PartRules rules) {
        return Losses.loss(rules.getInductorQ(), rules.getInductorLossFrequency(), rules.getInductorEsr());
    }

    /** The loss of a new capacitor. */
    public static Loss capacitorLoss(PartRules rules) {
        return Losses.loss(rules.getCapacitorQ(), rules.getCapacitorLossFrequency(), rules.getCapacitorEsr());
    }

    /** Sets the losses of new parts. */
    public static void setLosses(PartRules rules, Loss inductors, Loss capacitors) {
        rules.setInductorQ(Losses.storedQ(inductors));
        rules.setInductorLossFrequency(inductors.frequency());
        rules.setInductorEsr(inductors.esr());
        rules.setCapacitorQ(Losses.storedQ(capacitors));
        rules.setCapacitorLossFrequency(capacitors.frequency());
        rules.setCapacitorEsr(capacitors.esr());
    }

    private static ValueRange range(double least, double most) {
        return new ValueRange(least, most == 0 ? Double.POSITIVE_INFINITY : most);
    }
}
