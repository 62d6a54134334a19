package org.bcoloring.site.pictures;

import java.util.List;

/**
 * A page that follows one run, stop by stop.
 *
 * @param section of the paper, whose algorithm runs
 */
public record Walkthrough(String page, String title, String section, List<Figure> stops) {
}
