package mixplan.web;

import java.io.IOException;

/** Answers a request. */
@FunctionalInterface
interface Route {
    void answer(Call call) throws IOException;
}
