package org.pitstop.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of a text file into text. */
public final class Encodings {
    private Encodings() {}

    /** UTF-8, UTF-16 or UTF-32, with a byte-order mark or without; or else Windows-1252. */
    public static String decode(byte[] bytes) {
        String text;
        try {
            text = unicode(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            boolean marked = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB;
            text = new String(
                    bytes,
                    marked || !unicode(bytes).equals(StandardCharsets.UTF_8)
                            ? unicode(bytes)
                            : Charset.forName("windows-1252"));
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** Without a mark, the zero bytes of a first character in ASCII tell the width and the order. */
    private static Charset unicode(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }
}
