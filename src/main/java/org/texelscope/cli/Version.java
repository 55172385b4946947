package org.texelscope.cli;

import java.util.Optional;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into the module. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = Optional.ofNullable(Main.class.getModule().getDescriptor())
                .flatMap(module -> module.rawVersion())
                .orElse("(unpackaged)");
        return new String[] {"Texelscope " + version};
    }
}
