package mixplan.cli;

import mixplan.job.Threads;
import mixplan.method.Progress;
import mixplan.text.Language;
import mixplan.text.Text;

/** Tells on standard error how far long work has come. Work that ends within two seconds prints nothing. */
final class ProgressLines implements Progress, AutoCloseable {
    private static final long EVERY_MILLIS = 2000;

    /** One long step is shown again after this many beats, as a sign of life. */
    private static final int BEATS_TO_REPEAT = 5;

    private final long started = System.nanoTime();
    private final Thread printer;
    private volatile Language language;
    private volatile Text step = Text.of("job.step.reading");

    ProgressLines(Language language) {
        this.language = language;
        printer = Threads.start("progress", this::print);
    }

    void speak(Language workbooks) {
        language = workbooks;
    }

    void show(Text now) {
        step = now;
    }

    @Override
    public void report(Text now, int done, int total) {
        show(Text.of("cli.step", now, Math.min(done + 1, total), total));
    }

    private void print() {
        Text shown = null;
        int beats = 0;
        try {
            while (true) {
                Thread.sleep(EVERY_MILLIS);
                if (!step.equals(shown) || ++beats == BEATS_TO_REPEAT) {
                    shown = step;
                    beats = 0;
                    Terminal.say(Text.of("cli.progress", Math.round((System.nanoTime() - started) / 1e9), shown)
                            .in(language));
                }
            }
        } catch (InterruptedException e) {
            // The work has ended.
        }
    }

    @Override
    public void close() {
        printer.interrupt();
        Threads.join(printer);
    }
}
