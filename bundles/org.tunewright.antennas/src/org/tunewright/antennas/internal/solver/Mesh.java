package org.tunewright.antennas.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.tunewright.compute.InputException;

/**
 * The segments of a profile and the triangle functions on them. Segments are short at edges, corners and the gap, where the
 * charge gathers, and grow from there up to a share of the wavelength and of the body.
 */
final class Mesh {
    private static final int PER_WAVELENGTH = 28;
    private static final int PER_RADIUS = 9;
    private static final double LONGEST_TURN = Math.toRadians(6);
    private static final double GROWTH = 0.55;
    private static final int MOST_SEGMENTS = 600;

    final List<Segment> segments = new ArrayList<>();

    /** For each segment, the functions that rise towards one of its ends. */
    final List<List<Half>> halves = new ArrayList<>();

    /** The first so many segments lie in the gap. */
    final int gapSegments;

    private int functions;

    /** A density of 2 halves every segment. */
    Mesh(Profile profile, double wavelength, double density) {
        double longest = Math.min(wavelength / PER_WAVELENGTH, profile.radius() / PER_RADIUS);
        double shortest = Math.min(profile.gapHeight() / 3, profile.radius() / 400);
        List<Profile.Piece> pieces = profile.pieces();
        divide(pieces.getFirst(), shortest, longest, density);
        gapSegments = segments.size();
        pieces.stream()
                .skip(1)
                .forEach(piece -> divide(
                        piece,
                        shortest,
                        piece.turn() == 0 ? longest : Math.min(longest, piece.length() * LONGEST_TURN / piece.turn()),
                        density));
        if (segments.size() > MOST_SEGMENTS) {
            throw new InputException("The antenna needs more than " + MOST_SEGMENTS
                    + " segments. Make it thicker, or lower the highest frequency.");
        }
        connect(shortest / density / 100);
    }

    int functions() {
        return functions;
    }

    private void divide(Profile.Piece piece, double shortest, double longest, double density) {
        List<Double> half = new ArrayList<>(List.of(0.0));
        while (half.getLast() < piece.length() / 2) {
            half.add(half.getLast() + Math.min(longest, shortest + GROWTH * half.getLast()) / density);
        }
        double[] shares = IntStream.range(0, 2 * half.size() - 1)
                .mapToDouble(i -> i < half.size()
                        ? half.get(i) / half.getLast() / 2
                        : 1 - half.get(2 * half.size() - 2 - i) / half.getLast() / 2)
                .toArray();
        for (int i = 1; i < shares.length; i++) {
            segments.add(new Segment(piece.at().apply(shares[i - 1]), piece.at().apply(shares[i])));
            halves.add(new ArrayList<>());
        }
    }

    /** Where n segments meet, n - 1 functions carry current from the first into each of the others. A free end carries none. */
    private void connect(double nearness) {
        // The image supplies the other half of the function at the feed.
        halves.getFirst().add(new Half(functions++, 0, 1));
        List<Vector2D> ends = segments.stream()
                .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                .toList();
        for (int end = 1; end < ends.size(); end++) {
            int first = 0;
            while (ends.get(first).distance(ends.get(end)) > nearness) {
                first++;
            }
            if (first < end) {
                halves.get(first / 2).add(new Half(functions, first % 2, first % 2 == 1 ? 1 : -1));
                halves.get(end / 2).add(new Half(functions++, end % 2, end % 2 == 0 ? 1 : -1));
            }
        }
    }

    /**
     * One side of a triangle function.
     *
     * @param function its number
     * @param peak the end of the segment at which it is 1: 0 or 1
     * @param sign 1 if the current flows along the segment, and -1 against it
     */
    record Half(int function, int peak, int sign) {}
}
