package mixplan.cli;

import java.io.IOException;
import mixplan.job.Threads;
import mixplan.method.Progress;
import mixplan.method.Result;
import mixplan.report.SoFar;
import mixplan.text.Language;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** Tells on standard error how far long work has come. Work that ends within two seconds prints nothing. */
final class ProgressLines implements Progress, AutoCloseable {
    private static final long EVERY_MILLIS = 2000;
    private static final int LOOKS_A_BEAT = 20;

    /** One long step is shown again after this many beats, as a sign of life. */
    private static final int BEATS_TO_REPEAT = 5;

    private final long started = System.nanoTime();
    private final Thread printer;
    private volatile Language language;
    private volatile @Nullable Text soFar;
    private volatile boolean taken;
    private volatile boolean listening;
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

    @Override
    public void draft(Result draft) {
        soFar = SoFar.of(draft);
    }

    @Override
    public boolean stopsAtDraft() {
        return taken;
    }

    /** From now on, a line on standard input takes the best plan so far.  */
    void listen() {
        listening = true;
    }

    private void pause() throws InterruptedException {
        for (int k = 0; k < LOOKS_A_BEAT; k++) {
            Thread.sleep(EVERY_MILLIS / LOOKS_A_BEAT);
            try {
                taken = taken || (listening && System.in.available() > 0 && System.in.read() == '\n');
            } catch (IOException closed) {
                listening = false;
            }
        }
    }

    private void print() {
        Text shown = null;
        Text told = null;
        int beats = 0;
        try {
            while (true) {
                pause();
                Text best = soFar;
                if (best != null && !best.equals(told)) {
                    Terminal.say((told == null && listening ? Text.of("cli.enterTakes", best) : best).in(language));
                    told = best;
                }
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
