package org.tunewright.formats;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tunewright.compute.InputException;
import org.tunewright.formats.internal.BoundedReader;

/** A text file of any usual encoding and line end, read as a stream so that its size costs no memory. */
public final class TextFile {
    /** The largest file that is read. */
    public static final long MOST_BYTES = 256L << 20;

    /** The longest line that is read. */
    public static final int LONGEST_LINE = 1_000_000;

    private static final int HEAD_BYTES = 1 << 17;
    private static final String BINARY =
            "This is a binary file, or text in an unknown encoding. Export the sweep as Touchstone (.s1p) or CSV, in UTF-8.";
    private static final String TOO_LONG =
            "The line is longer than the limit of a million characters. Check that this is an impedance file.";

    private final Path path;
    private final Charset charset;
    private final List<String> head;
    private final SubMonitor progress;

    private TextFile(Path path, byte[] start, SubMonitor progress) {
        this.path = path;
        this.progress = progress;
        CharsetMatch encoding = new CharsetDetector().setText(start).detect();
        if (encoding == null || !Charset.isSupported(encoding.getName())) {
            throw fault(0, BINARY);
        }
        charset = Charset.forName(encoding.getName());
        String text = new String(start, charset);
        head = text.lines().map(TextFile::cleaned).toList();
        if (head.stream().allMatch(String::isEmpty) && start.length < HEAD_BYTES) {
            throw fault(0, "The file is empty. Save or export the sweep again.");
        }
        // Any two bytes are a character of UTF-16, so text is also known by having some ASCII.
        if (text.chars().anyMatch(c -> c < '\t' || c > '\r' && c < 26)
                || text.chars().noneMatch(c -> c <= '~')) {
            throw fault(0, BINARY);
        }
    }

    /** Opens a file, or says why it cannot be an impedance file. */
    public static TextFile open(Path path) throws IOException {
        return open(path, new NullProgressMonitor());
    }

    /** Reading it then reports to the monitor, and stops when that is cancelled. */
    public static TextFile open(Path path, IProgressMonitor monitor) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new FileException(
                    path,
                    0,
                    Files.exists(path)
                            ? "This is not a file. Name an impedance file."
                            : "There is no such file. Check the name and the folder.");
        }
        if (Files.size(path) > MOST_BYTES) {
            throw new FileException(
                    path, 0, "The file is larger than the limit of 256 MB. Export fewer points or ports.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new TextFile(path, in.readNBytes(HEAD_BYTES), SubMonitor.convert(monitor, (int) Files.size(path)));
        }
    }

    /** The lines of the first 128 kB, without blanks around them; the last may be cut short. */
    public List<String> head() {
        return head;
    }

    /** Whether a line of the head holds a match of the pattern. */
    public boolean headHolds(Pattern pattern) {
        return head.stream().anyMatch(line -> pattern.matcher(line).find());
    }

    /** The whole text, a byte-order mark included. The caller closes it. */
    public Reader reader() throws IOException {
        InputStream watched = new FilterInputStream(Files.newInputStream(path)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                progress.checkCanceled();
                int count = in.read(buffer, offset, length);
                progress.worked(count);
                return count;
            }
        };
        return new InputStreamReader(watched, charset);
    }

    /**
     * Hands over each line with its number, without blanks around it but for tabs, which may mark empty cells. An {@link InputException} from the action becomes a {@link FileException} at that line.
     */
    public void forEachLine(ObjIntConsumer<String> action) throws IOException {
        int number = 1;
        try (BoundedReader text = new BoundedReader(reader(), TOO_LONG);
                BufferedReader lines = new BufferedReader(text)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                action.accept(cleaned(line), number);
                text.nextItem();
                number++;
            }
        } catch (FileException placed) {
            throw placed;
        } catch (InputException unplaced) {
            throw fault(number, unplaced.getMessage());
        }
    }

    /** An error at a line of this file, or at 0 for the whole of it. */
    public FileException fault(int line, String reason) {
        return new FileException(path, line, reason);
    }

    private static String cleaned(String line) {
        String plain = line.replace('\ufeff', ' ')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u001a', ' ')
                .replace('\u2212', '-');
        String stripped = plain.strip();
        return plain.startsWith("\t") && !stripped.isEmpty() ? plain.stripTrailing() : stripped;
    }
}
