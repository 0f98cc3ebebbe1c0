package mixplan.web;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.SameThreadExecutor;
import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import mixplan.job.Log;
import mixplan.job.Outcome;
import mixplan.text.Text;
import mixplan.web.internal.Refused;

/** Runs a route, now or later. This is the one place where errors become answers. */
final class Answers {
    private Answers() {}

    /** Answers once the future completes, and holds no thread meanwhile. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static void after(Call call, CompletableFuture<?> future, Route route) {
        HttpServerExchange exchange = call.exchange();
        Runnable resume = () -> exchange.dispatch(exchange.getConnection().getWorker(), later -> guarded(call, route));
        exchange.dispatch(SameThreadExecutor.INSTANCE, () -> future.thenRun(resume));
    }

    static void guarded(Call call, Route route) {
        try {
            route.answer(call);
        } catch (Refused e) {
            refuse(call, e.status(), e.text());
        } catch (IOException | RuntimeException e) {
            if (!call.exchange().isResponseStarted()) {
                Log.fault(e);
            }
            refuse(call, StatusCodes.INTERNAL_SERVER_ERROR, Text.of("web.error.ours"));
        }
    }

    private static void refuse(Call call, int status, Text why) {
        HttpServerExchange exchange = call.exchange();
        try {
            if (exchange.isResponseStarted()) {
                exchange.getConnection().close();
                return;
            }
            exchange.getResponseHeaders().remove(Headers.CONTENT_LENGTH);
            call.status(status);
            if (status == StatusCodes.SERVICE_UNAVAILABLE) {
                call.with("Retry-After", "5");
            }
            if (forProgram(call)) {
                call.send(Call.JSON, Outcome.failed(why, call.language())::writeJson);
            } else {
                Html.page(call, "error", Text.of("web.error.title"), Map.of("message", why.in(call.language())));
            }
        } catch (IOException e) {
            // The client has gone, and nobody is left to tell.
        }
    }

    static boolean forProgram(Call call) {
        return call.path().startsWith("/api/") || call.path().equals("/healthz");
    }
}
