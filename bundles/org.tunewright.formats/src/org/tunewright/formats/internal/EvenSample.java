package org.tunewright.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Keeps a few items of a sequence of unknown length, evenly spaced over all of it. */
final class EvenSample<T> {
    /** Half as many stay at least. That is enough to follow a few loops, and few enough for a step to outweigh the noise. */
    private static final int MOST = 64;

    private final List<T> kept = new ArrayList<>();
    private long seen;
    private long stride = 1;

    /** The item is made only if it is kept. */
    void offer(Supplier<T> item) {
        if (seen++ % stride == 0) {
            kept.add(item.get());
        }
        if (kept.size() > MOST) {
            List<T> everyOther = IntStream.rangeClosed(0, MOST / 2)
                    .mapToObj(i -> kept.get(2 * i))
                    .toList();
            kept.clear();
            kept.addAll(everyOther);
            stride *= 2;
        }
    }

    List<T> items() {
        return List.copyOf(kept);
    }
}
