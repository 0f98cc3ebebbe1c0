package mixplan.text;

import java.util.Locale;
import java.util.ResourceBundle;

/** Finds a key in the bundle that its first segment names. */
final class Bundles {
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private Bundles() {}

    static String pattern(String key, Language language) {
        String bundle = "mixplan.text." + key.substring(0, key.indexOf('.'));
        Locale locale = language == Language.EN ? Locale.ROOT : Locale.forLanguageTag(language.code());
        return ResourceBundle.getBundle(bundle, locale, NO_FALLBACK).getString(key);
    }
}
