package org.texelscope;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs mvnw with a PATH of its own, against a stand-in Maven that is served on loopback. */
@DisabledOnOs(OS.WINDOWS)
class MavenWrapperTest {
    private record Result(int status, String output) {}

    @TempDir
    Path folder;

    private final AtomicInteger downloads = new AtomicInteger();
    private HttpServer server;
    private String checksum;

    @BeforeEach
    void serveMaven() throws IOException, NoSuchAlgorithmException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("apache-maven/bin/mvn"));
            zip.write("#!/bin/sh\necho \"fetched maven: $1|$2\"\n".getBytes(StandardCharsets.UTF_8));
        }
        checksum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(bytes.toByteArray()));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            downloads.incrementAndGet();
            exchange.sendResponseHeaders(200, bytes.size());
            bytes.writeTo(exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        script("dirname", "echo .");
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void usesAnInstalledMavenThatIsNewEnough() throws Exception {
        script("mvn", "echo \"Apache Maven 3.10.1 installed: $1\"");

        assertThat(mvnw(checksum).output()).contains("installed: verify");
        assertThat(downloads).hasValue(0);
    }

    @Test
    void fetchesOnceWhenTheInstalledMavenIsTooOld() throws Exception {
        script("mvn", "echo Apache Maven 3.6.3");

        assertThat(mvnw(checksum).output()).contains("fetched maven: verify|two words");
        assertThat(mvnw(checksum).output()).contains("fetched maven");
        assertThat(downloads).hasValue(1);
    }

    @Test
    void refusesADownloadThatIsNotThePinnedOne() throws Exception {
        Result result = mvnw("");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).contains("checksum").doesNotContain("fetched maven");
        assertThat(folder.resolve("cache with spaces")).doesNotExist();
    }

    private void script(String name, String body) {
        assertThat(Fixtures.write(folder.resolve("bin/" + name), "#!/bin/sh\n" + body + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Result mvnw(String expectedChecksum) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "mvnw", "verify", "two words").redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "PATH", folder.resolve("bin").toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "MVNW_HOME", folder.resolve("cache with spaces").toString(),
                        "MVNW_URL", "http://127.0.0.1:" + server.getAddress().getPort() + "/maven.zip",
                        "MVNW_SHA512", expectedChecksum));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), output);
    }
}
