package org.tunewright.instruments.internal.host;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.apache.commons.math3.complex.Complex;

/** A NanoVNA V2. Writing its sweep takes it off its screen, and only register 26 brings it back. */
final class FakeRegisters extends Fake {
    private final ByteBuffer registers =
            ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN).put(0xf0, new byte[] {2, 1, 3, 1, 0});
    private final StringBuilder command = new StringBuilder();

    FakeRegisters() {
        settings.put("screen", "on");
    }

    @Override
    String hear(char next) {
        char code = command.append(next).charAt(0);
        int length = switch (code) {
            case 0x10 -> 2;
            case 0x18 -> 3;
            case 0x20, 0x21, 0x22, 0x23 -> 2 + (1 << code - 0x20);
            default -> 1;
        };
        if (command.length() < length) {
            return "";
        }
        String whole = command.toString();
        command.setLength(0);
        if (code >= 0x20 && length > 1) {
            registers.put(whole.charAt(1), whole.substring(2).getBytes(StandardCharsets.ISO_8859_1));
            settings.put("screen", whole.charAt(1) == 0x26 && whole.charAt(2) == 2 ? "on" : "off");
        }
        return switch (code) {
            case 0x0d -> "2";
            case 0x10 -> Character.toString(registers.get(whole.charAt(1)));
            case 0x18 -> records(whole.charAt(2));
            default -> "";
        };
    }

    /** The sweep runs freely, so the records start in its middle. The forward wave has a phase of its own. */
    private String records(int count) {
        ByteBuffer records = ByteBuffer.allocate(32 * count).order(ByteOrder.LITTLE_ENDIAN);
        Complex forward = new Complex(3e8, -4e8);
        for (int i = 0; i < count; i++) {
            int index = (i + 7) % registers.getShort(0x20);
            Complex back = reflection(registers.getLong(0) + index * registers.getLong(0x10))
                    .multiply(forward);
            records.position(32 * i)
                    .putInt((int) forward.getReal())
                    .putInt((int) forward.getImaginary())
                    .putInt((int) back.getReal())
                    .putInt((int) back.getImaginary())
                    .putLong(0)
                    .putShort((short) (garbled ? 9999 : index));
        }
        return new String(records.array(), StandardCharsets.ISO_8859_1);
    }
}
