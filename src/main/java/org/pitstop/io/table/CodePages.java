package org.pitstop.io.table;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.pitstop.document.Names;
import org.pitstop.io.Encodings;

/** Text that is not Unicode is read as Windows-1252. Where that gives nonsense, the user is asked for its code page. */
final class CodePages {
    private static final List<String> USUAL = List.of(
            "windows-1252",
            "UTF-8",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "GBK",
            "Shift_JIS",
            "EUC-KR",
            "Big5");

    private CodePages() {}

    /** It makes no difference while the columns that are used hold only ASCII. */
    static boolean matter(Layout layout) {
        return layout.columns().isEmpty()
                || layout.rows().stream()
                        .anyMatch(line -> layout.columns().values().stream()
                                .anyMatch(
                                        column -> line.at(column).text().chars().anyMatch(c -> c > 127)));
    }

    static Optional<Doubt> doubt(byte[] content, Optional<String> given) {
        if (Encodings.isUnicode(content)) {
            return Optional.empty();
        }
        String western = Encodings.decode(content);
        MatchResult odd = Encodings.nonsenseIn(western).orElse(null);
        if (odd == null) {
            return Optional.empty();
        }
        int start = odd.start();
        while (start > 0 && odd.start() - start < 20 && western.charAt(start - 1) >= 'A') {
            start--;
        }
        byte[] sample = Arrays.copyOfRange(content, start, Math.min(content.length, odd.end() + 8));
        Function<String, String> read = name -> Entry.clean(new String(sample, Charset.forName(name)));
        return Optional.of(new Doubt(
                Topic.ENCODING,
                "The text is not valid Unicode, and does not look like Windows-1252 either: "
                        + Names.quote(read.apply(USUAL.get(0))) + ".",
                Stream.concat(USUAL.stream(), given.stream())
                        .distinct()
                        .filter(Charset::isSupported)
                        .map(name -> new Doubt.Option(name, Names.quote(read.apply(name))))
                        .toList()));
    }
}
