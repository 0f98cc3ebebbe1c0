package mixplan.web;

import io.undertow.util.StatusCodes;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mixplan.job.Job;
import mixplan.job.Jobs;
import mixplan.job.Json;
import mixplan.job.Outcome;
import mixplan.web.internal.Refused;
import mixplan.web.internal.addin.AddInFiles;

/** The files under {@code /add-in}, which hold no secret and need no token, and what the add-ins ask of a job. */
record AddInRoutes(Jobs jobs) {
    private static final String ROOT = "/add-in/";
    private static final String ANY_SITE = "Cross-Origin-Resource-Policy";
    private static final List<String> ICONS = List.of("icon-16.png", "icon-32.png", "icon-64.png", "icon-80.png");

    /** Office frames the pane, and office.js loads more scripts and sets styles of its own. */
    private static final String PANE_POLICY = "default-src 'none'; "
            + "script-src 'self' https://officeapis.public.onecdn.static.microsoft "
            + "https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com; "
            + "style-src 'self' 'unsafe-inline'; img-src 'self'; connect-src 'self'; form-action 'none'; base-uri 'none'; "
            + "frame-ancestors https://*.officeapps.live.com https://*.sharepoint.com https://onedrive.live.com "
            + "https://excel.cloud.microsoft";

    /** By path; each answers GET. */
    static Map<String, Route> files() {
        Map<String, Route> routes = new HashMap<>();
        routes.put(
                ROOT,
                call -> call.with("Content-Security-Policy", PANE_POLICY)
                        .with(ANY_SITE, "cross-origin")
                        .send("text/html; charset=utf-8", AddInFiles.pane(call.language())));
        routes.put(ROOT + "manifest.xml", call -> {
            call.attach("mixplan", "xml");
            call.send("application/xml", AddInFiles.manifest(address(call)));
        });
        routes.put(ROOT + "mixplan.oxt", call -> {
            call.attach("mixplan", "oxt");
            call.send("application/vnd.openofficeorg.extension", AddInFiles.extension(address(call)));
        });
        for (String name : List.of("pane.js", "service.js", "workbook.js", "sheets.js", "cells.js", "pane.css")) {
            String type = name.endsWith(".js") ? "text/javascript; charset=utf-8" : "text/css; charset=utf-8";
            routes.put(ROOT + name, call -> call.send(type, AddInFiles.file("excel/" + name)));
        }
        for (String name : ICONS) {
            routes.put(
                    ROOT + name,
                    call -> call.with("Cache-Control", "public, max-age=86400")
                            .with(ANY_SITE, "cross-origin")
                            .send("image/png", AddInFiles.file(name)));
        }
        return routes;
    }

    /** Whether this asks for a picture of the ribbon's button, which Office's own pages show. */
    static boolean isIcon(Call call) {
        return ICONS.stream().anyMatch(name -> call.path().equals(ROOT + name));
    }

    /** The service's origin, as its users see it. */
    static String address(Call call) {
        String given = call.access().publicOrigin();
        return given != null
                ? given
                : call.exchange().getRequestScheme() + "://" + call.exchange().getHostAndPort();
    }

    void brief(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        try {
            BriefJson brief = new BriefJson(job, JobLookup.outcome(job), call.language());
            call.send(Call.JSON, Json.MAPPER.writeValueAsBytes(brief.values()));
        } catch (NoSuchFileException removed) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noJob");
        }
    }

    void sheets(Call call) throws IOException {
        Job job = JobLookup.find(call, jobs);
        Outcome outcome = JobLookup.outcome(job);
        if (!outcome.solved()) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noResult");
        }
        try {
            if (!job.models().solved().isEmpty()) {
                throw new Refused(StatusCodes.NOT_FOUND, "addin.error.noSheets");
            }
            byte[] sheets = jobs.sheetsToInsert(job, outcome.language(), call.number("copy"))
                    .orElseThrow(() -> new Refused(StatusCodes.UNPROCESSABLE_ENTITY, "addin.error.tooLarge"));
            call.send(call.attach("sheets", "xlsx"), sheets);
        } catch (NoSuchFileException removed) {
            throw new Refused(StatusCodes.NOT_FOUND, "web.error.noJob");
        }
    }
}
