package org.pitstop.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Turns the bytes of a text file into text. */
public final class Encodings {
    /** What other scripts, and UTF-8 with a stray byte, look like in Windows-1252, and Western text does not. */
    private static final String NONSENSE =
            "\\p{L}[¿¡¥¾¼¯]\\p{L}|\\p{L}(?<![mtn])[³¹](?!\\d)|[mtn][³¹]\\p{Ll}{2}|\\b[£¯Œ]\\p{Ll}(?<![kmuiu])\\p{L}|"
                    + "[ÃÂ][\\u0080-\\u00bf]|[^\\x00-\\x7f\\u00a0]{4}|[^\\x00-\\x7f\\u00a0][¨¹¸¯´¦¤¬¶ƒ†‡ˆ‰˜\\ufffd]|[¨¸¯¦¤¬¶ƒ†‡ˆ˜\\ufffd][^\\x00-\\x7f\\u00a0]";

    private Encodings() {}

    /** Where text that was read as Windows-1252 first shows that it is not. */
    public static Optional<MatchResult> nonsenseIn(String western) {
        return Pattern.compile(NONSENSE).matcher(western).results().findFirst();
    }

    /** UTF-8, UTF-16 or UTF-32, with a byte-order mark or without; or else Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, isUnicode(bytes) ? unicode(bytes) : Charset.forName("windows-1252"));
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** Whether {@link #decode} has no need to fall back on Windows-1252. */
    public static boolean isUnicode(byte[] bytes) {
        boolean marked = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB;
        if (marked || !unicode(bytes).equals(StandardCharsets.UTF_8)) {
            return true;
        }
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 13);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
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
