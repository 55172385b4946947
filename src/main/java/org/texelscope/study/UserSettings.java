package org.texelscope.study;

import com.google.gson.JsonObject;
import org.texelscope.figure.drawing.Theme;
import org.texelscope.support.Words;

/** What the student has chosen about the window. */
public record UserSettings(Theme theme) {
    /** settings.json. */
    public static final JsonFormat<UserSettings> FORMAT = new JsonFormat<>() {
        @Override
        public String fileName() {
            return "settings.json";
        }

        @Override
        public int version() {
            return 1;
        }

        @Override
        public UserSettings empty() {
            return new UserSettings(Theme.DARK);
        }

        @Override
        public UserSettings read(JsonObject json) {
            return new UserSettings(
                    Words.parse(Theme.class, "theme", json.get("theme").getAsString()));
        }

        @Override
        public void write(UserSettings settings, JsonObject json) {
            json.addProperty("theme", Words.of(settings.theme()));
        }
    };
}
