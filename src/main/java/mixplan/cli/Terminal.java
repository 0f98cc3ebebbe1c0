package mixplan.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import mixplan.job.Log;
import mixplan.text.Text;

/** Standard output, which carries only what a caller may parse, and standard error, which carries the rest. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Terminal() {}

    /** Makes both streams UTF-8, whatever the locale. */
    static void claim() {
        System.setOut(new PrintStream(
                new BufferedOutputStream(new FileOutputStream(output())), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    }

    /**
     * Native code prints to descriptor 1, out of Java's reach. So the start script points that at standard error, and
     * hands over the caller's standard output under another number.
     */
    private static FileDescriptor output() {
        Integer number = Integer.getInteger("mixplan.stdout");
        if (number == null) {
            return FileDescriptor.out;
        }
        try {
            Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
            byNumber.setAccessible(true);
            return byNumber.newInstance(number);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This Java cannot open a descriptor by its number", e);
        }
    }

    static void say(Text text) {
        say(text.in(Log.language()));
    }

    /** One line on standard error. Users' text in it cannot steer the terminal. */
    static void say(String line) {
        System.err.println(CONTROL.matcher(line).replaceAll(" "));
    }
}
