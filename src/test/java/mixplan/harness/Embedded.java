package mixplan.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import mixplan.job.Jobs;
import mixplan.job.Limits;
import mixplan.web.Access;
import mixplan.web.WebServer;

/** A server in the test's own process, with a real worker process. */
public record Embedded(Jobs jobs, WebServer server, Client client) implements AutoCloseable {
    public static Limits limits(int queue) {
        return new Limits(
                1, queue, 512, 2048, Duration.ofMinutes(5), Duration.ofMinutes(1), Duration.ofDays(7), Duration.ZERO);
    }

    public static Embedded start(Path data, Limits limits, Access access) throws IOException {
        Jobs jobs = new Jobs(data, limits);
        WebServer server = new WebServer(jobs, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), access);
        return new Embedded(jobs, server, new Client(server.address()));
    }

    @Override
    public void close() throws IOException {
        server.close();
        jobs.close();
    }
}
