package org.tunewright.compute.circuit;

import java.util.List;
import java.util.Optional;

/**
 * A piece of the board in the signal path, such as a track, a two-port or a footprint that holds no part. It has no value to tune, and is not counted as a part.
 *
 * @param twoPort its physics; it is not for plug-ins, which see it through a {@link Ladder} of this block
 */
public record Block(TwoPort twoPort) implements Part {
    /** A plain wire. In a network on a board it marks a footprint that stays unused. */
    public static final Block VACANT = of("", Ladder.EMPTY);

    /** A plain wire too. At a port of the antenna it marks a site that holds a link. */
    public static final Block LINK = of("link", Ladder.EMPTY);

    /** Some parts that act as one block, such as the pads and the link of a footprint. */
    public static Block of(String label, Ladder parts) {
        return new Block(new Parts(label, parts));
    }

    /** The parts that it was made of, if it was. */
    public Optional<Ladder> parts() {
        return twoPort instanceof Parts made ? Optional.of(made.ladder) : Optional.empty();
    }

    @Override
    public Connection connection() {
        return Connection.SERIES;
    }

    @Override
    public boolean lossless() {
        return twoPort.lossless();
    }

    @Override
    public List<Part> components() {
        return List.of();
    }

    Block mirrored() {
        return new Block(new Mirrored(twoPort));
    }

    private record Parts(String label, Ladder ladder) implements TwoPort {
        @Override
        public ChainMatrix at(double hertz) {
            return ladder.chainMatrix(hertz);
        }

        @Override
        public boolean lossless() {
            return ladder.lossless();
        }
    }

    private record Mirrored(TwoPort original) implements TwoPort {
        @Override
        public ChainMatrix at(double hertz) {
            return original.at(hertz).mirrored();
        }

        @Override
        public String label() {
            return original.label();
        }

        @Override
        public boolean lossless() {
            return original.lossless();
        }
    }
}
