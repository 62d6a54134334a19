package org.bcoloring.site.pictures;

import java.util.List;

/**
 * Drawings that stand side by side, with their caption.
 *
 * @param statement where it goes, such as {@code Definition 4.22}; empty in the tour
 * @param title Markdown
 * @param key HTML that explains the marks of the panels; or empty
 * @param caption Markdown
 * @param link to a step of an audit page, from the site's root; or empty
 */
public record Figure(String statement, String title, List<Panel> panels, String key, String caption, String link) {
}
