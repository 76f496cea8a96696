package org.tunewright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.tunewright.formats.ReadOptions;
import org.tunewright.formats.internal.ImpedanceFiles;
import org.tunewright.formats.internal.Reading;

/** Reading large Touchstone files, beside splitting their lines and parsing the numbers with no check at all. */
@State(Scope.Benchmark)
@Measurement(iterations = 3, time = 1)
public class ReadingBenchmark {
    private Path small;
    private Path large;

    @Setup
    public void prepare() throws IOException, CoreException {
        Loads.startRegistry();
        small = write(100_000);
        large = write(1_000_000);
    }

    @TearDown
    public void clean() throws IOException {
        Files.delete(small);
        Files.delete(large);
    }

    @Benchmark
    public Reading read100000() {
        return ImpedanceFiles.read(small, ReadOptions.DEFAULT);
    }

    @Benchmark
    public Reading read1000000() {
        return ImpedanceFiles.read(large, ReadOptions.DEFAULT);
    }

    @Benchmark
    public double read1000000Unchecked() throws IOException {
        try (Stream<String> lines = Files.lines(large)) {
            return lines.skip(1)
                    .flatMap(line -> Arrays.stream(line.split(" ")))
                    .mapToDouble(Double::parseDouble)
                    .sum();
        }
    }

    private static Path write(int points) throws IOException {
        Stream<String> lines = IntStream.rangeClosed(0, points)
                .mapToObj(i -> i == 0
                        ? "# kHz S RI R 50"
                        : i + " " + (float) (Math.cos(i / 1e4) / 2) + " " + (float) (Math.sin(i / 1e4) / 2));
        return Files.write(Files.createTempFile("benchmark", ".s1p"), (Iterable<String>) lines::iterator);
    }
}
