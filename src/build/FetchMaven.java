import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Fetches the pinned Maven once, checks its SHA-512, and prints its folder. Both mvnw scripts run this file from
 * source, so they need nothing but the JDK. MVNW_URL, MVNW_SHA512 and MVNW_HOME override the defaults.
 */
@SuppressWarnings("DefaultPackage") // A script, not a part of the program.
final class FetchMaven {
    private static final String ARCHIVE =
            "https://archive.apache.org/dist/maven/maven-3/3.9.16/binaries/apache-maven-3.9.16-bin.zip";
    private static final String SHA512 = "ed41650d42485cfc243fad22158caf9cbb5dc408ce7a09ddb94dd42a019de929"
            + "ca43065bfa450612cf12bf78b5cafa3884b96c090de326ff590448c933454af3";
    private static final int TIMEOUT_MILLIS = 60_000;

    private FetchMaven() {}

    public static void main(String[] args) throws NoSuchAlgorithmException {
        String url = setting("MVNW_URL", ARCHIVE);
        String checksum = setting("MVNW_SHA512", SHA512).toLowerCase(Locale.ROOT);
        Path cache = Path.of(setting("MVNW_HOME", System.getProperty("user.home") + "/.m2/texelscope"));
        Path maven = cache.resolve("maven-" + checksum.substring(0, Math.min(12, checksum.length())));
        try {
            if (!Files.isDirectory(maven)) {
                System.err.println("mvnw: fetching Maven from " + url);
                unpack(verified(download(url), checksum), maven);
            }
            System.out.println(maven);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("mvnw: could not fetch Maven: " + e.getMessage());
            System.err.println("Install Maven 3.8 or newer, or set MVNW_URL to a copy of " + ARCHIVE);
            System.exit(1);
        }
    }

    private static String setting(String name, String fallback) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? fallback : value;
    }

    private static byte[] download(String url) throws IOException {
        System.setProperty("java.net.useSystemProxies", "true");
        URLConnection connection = URI.create(url).toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        try (InputStream in = connection.getInputStream()) {
            return in.readAllBytes();
        }
    }

    private static byte[] verified(byte[] zip, String expected) throws IOException, NoSuchAlgorithmException {
        String actual =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(zip));
        if (!actual.equals(expected)) {
            throw new IOException("the download's checksum is " + actual + ", not " + expected);
        }
        return zip;
    }

    /** Unpacks beside the destination and then renames, so an interrupted run leaves no half a Maven in use. */
    private static void unpack(byte[] zip, Path destination) throws IOException {
        Path partial = Files.createTempDirectory(Files.createDirectories(destination.getParent()), "partial");
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String belowTopFolder =
                        entry.getName().substring(entry.getName().indexOf('/') + 1);
                Path file = partial.resolve(belowTopFolder).normalize();
                if (!entry.isDirectory() && file.startsWith(partial)) {
                    Files.createDirectories(file.getParent());
                    Files.copy(in, file);
                }
            }
        }
        if (!partial.resolve("bin/mvn").toFile().setExecutable(true)) {
            throw new IOException("the archive holds no bin/mvn");
        }
        Files.move(partial, destination);
    }
}
