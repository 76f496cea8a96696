package org.tunewright.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Tells a text's encoding from its first bytes. */
final class Encodings {
    private Encodings() {}

    /** Numbers are ASCII in every 8-bit code page, so taking the Western one can only garble a comment or a title. */
    static Charset detect(byte[] start) {
        String first = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if ("fffe0000".equals(first) || "0000feff".equals(first)) {
            return Charset.forName("UTF-32");
        }
        if (first.matches("fffe.*|..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        if (first.matches("feff.*|00..00..")) {
            return StandardCharsets.UTF_16BE;
        }
        CoderResult result = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false);
        return result.isError() && !first.startsWith("efbbbf")
                ? Charset.forName("windows-1252")
                : StandardCharsets.UTF_8;
    }
}
