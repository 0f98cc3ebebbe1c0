package mixplan.web;

import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.PathTemplateMatcher;
import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import mixplan.job.Jobs;
import mixplan.web.internal.Refused;
import org.jspecify.annotations.Nullable;

/** Every request passes here: the guards and the table of routes. */
final class Routes implements HttpHandler {
    private static final String GET = "GET";
    private static final String POST = "POST";
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                            + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final PathTemplateMatcher<Map<String, Route>> table = new PathTemplateMatcher<>();
    private final Set<String> open = new HashSet<>(Set.of("/healthz", "/sign-in"));
    private final Access access;
    private final Origins origins;
    private final @Nullable SignIn signIn;

    Routes(Jobs jobs, InetSocketAddress bound, Access access) throws IOException {
        this.access = access;
        origins = new Origins(bound, access);
        signIn = access.token() == null ? null : new SignIn(access.token());
        Assets assets = new Assets();
        Pages pages = new Pages(jobs, assets);
        Api api = new Api(jobs);
        table.add("/", Map.of(GET, pages::home));
        table.add("/example", Map.of(POST, pages::example));
        table.add("/jobs", Map.of(POST, pages::upload));
        table.add("/jobs/{id}", Map.of(GET, pages::job));
        table.add("/jobs/{id}/progress", Map.of(GET, pages::progress));
        table.add("/jobs/{id}/model", Map.of(POST, pages::model));
        table.add("/jobs/{id}/products", Map.of(GET, pages::products));
        table.add("/jobs/{id}/point", Map.of(GET, pages::point));
        table.add("/jobs/{id}/what-if", Map.of(GET, pages.whatIf()::form, POST, pages.whatIf()::send));
        table.add("/jobs/{id}/trial", Map.of(GET, pages.whatIf()::trial));
        table.add("/jobs/{id}/stop", Map.of(POST, pages::stop));
        table.add("/jobs/{id}/remove", Map.of(POST, pages::remove));
        table.add("/templates/{file}", Map.of(GET, assets::template));
        table.add("/api/jobs", Map.of(POST, api::submit));
        table.add("/api/jobs/{id}", Map.of(GET, api::describe, "DELETE", api::remove));
        table.add("/api/jobs/{id}/result.xlsx", Map.of(GET, api::workbook));
        table.add("/api/jobs/{id}/result.json", Map.of(GET, api::json));
        table.add("/api/jobs/{id}/marked", Map.of(GET, api::marked));
        table.add("/api/jobs/{id}/stop", Map.of(POST, api::stop));
        table.add("/api/jobs/{id}/what-if", Map.of(POST, api::whatIf));
        table.add("/api/solve", Map.of(POST, api::solve));
        table.add("/healthz", Map.of(GET, api::health));
        CycleRoutes cycle = new CycleRoutes(jobs);
        table.add("/jobs/{id}/lists/{list}", Map.of(GET, cycle::page));
        table.add("/api/jobs/{id}/lists/{list}", Map.of(GET, cycle::csv));
        table.add("/api/jobs/{id}/next.xlsx", Map.of(GET, cycle::next));
        AddInRoutes addIn = new AddInRoutes(jobs);
        table.add("/api/jobs/{id}/brief.json", Map.of(GET, addIn::brief));
        table.add("/api/jobs/{id}/sheets.xlsx", Map.of(GET, addIn::sheets));
        AddInRoutes.files().forEach((path, route) -> {
            table.add(path, Map.of(GET, route));
            open.add(path);
        });
        assets.paths().forEach(path -> table.add(path, Map.of(GET, assets::file)));
        open.addAll(assets.paths());
        if (signIn != null) {
            table.add("/sign-in", Map.of(POST, signIn::signIn, GET, call -> call.redirect("/")));
            table.add("/sign-out", Map.of(POST, signIn::signOut));
        }
    }

    @Override
    public void handleRequest(HttpServerExchange exchange) {
        Call call = new Call(exchange, access);
        HEADERS.forEach(call::with);
        Answers.guarded(call, this::route);
    }

    private void route(Call call) throws IOException {
        origins.check(call);
        if (signIn != null && !open.contains(call.path()) && !signIn.admits(call)) {
            if (Answers.forProgram(call)) {
                call.with("WWW-Authenticate", "Bearer");
                throw new Refused(StatusCodes.UNAUTHORIZED, "web.error.token");
            }
            SignIn.ask(call, call.path(), false);
            return;
        }
        PathTemplateMatcher.PathMatchResult<Map<String, Route>> match = table.match(call.path());
        if (match == null) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noPage");
        }
        String method = call.exchange().getRequestMethod().toString();
        Route route = match.getValue().get(method.equals("HEAD") ? GET : method);
        if (route == null) {
            call.with("Allow", String.join(", ", new TreeSet<>(match.getValue().keySet())));
            throw new Refused(StatusCodes.METHOD_NOT_ALLOWED, "web.error.method");
        }
        match.getParameters().forEach(call.exchange()::addQueryParam);
        route.answer(call);
    }
}
