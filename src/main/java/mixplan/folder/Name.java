package mixplan.folder;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import mixplan.os.internal.OperatingSystem;

/**
 * The name of a user's file, kept as a file URI has it, with its percent escapes. That way a name survives being
 * taken apart and put together in any locale and any encoding, which a Java string of it does not.
 */
record Name(String stem, String extension) {
    /** Workbooks, and the files that people mistake for one and are best told so. */
    private static final Set<String> TAKEN =
            Set.of(".xlsx", ".xlsm", ".xls", ".xltx", ".xltm", ".xlam", ".xlsb", ".ods", ".csv");

    private static final Pattern LAST_LETTER = Pattern.compile("(%[C-F].(%[89AB].){1,3}|%..|.)$");

    static Name of(Path file) {
        String path = file.toUri().getRawPath();
        String name = path.substring(path.lastIndexOf('/') + 1);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? new Name(name, "") : new Name(name.substring(0, dot), name.substring(dot));
    }

    /** Not so for lock files, hidden files and the temporary names that programs use while they save. */
    boolean isWorkbook() {
        return TAKEN.contains(extension.toLowerCase(Locale.ROOT))
                && !stem.isEmpty()
                && !stem.startsWith(".")
                && !stem.startsWith("~");
    }

    /** This stem in a folder, with a number unless that is 1, and the given ending; shortened where it has to be. */
    Path in(Path folder, int number, String ending) {
        String tail = (number == 1 ? "" : "%20(" + number + ")") + ending;
        String head = stem;
        while (!OperatingSystem.CURRENT.nameFits(head + tail)) {
            head = LAST_LETTER.matcher(head).replaceFirst("");
        }
        return folder.resolve(Path.of(URI.create("file:///" + head + tail)).getFileName());
    }

    @Override
    public String toString() {
        return URLDecoder.decode((stem + extension).replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
