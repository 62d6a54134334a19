package org.bcoloring.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.bcoloring.site.pictures.Pictures;

/** Writes the book. Contracts must be on, since the pictures come from audited runs. */
public final class Book {
    private Book() {
    }

    /** Takes the project's root and the directory to write to. */
    public static void main(String[] args) throws IOException {
        Path site = Path.of(args[1]).toAbsolutePath();
        CompletableFuture<Pictures> pictures = CompletableFuture.supplyAsync(() -> Pictures.draw(site));
        Project project = Project.read(Path.of(args[0]).toAbsolutePath());
        Press press = Press.open(project, pictures.join(), site);
        new Chapters(project, pictures.join(), press).write();
        new HypothesesPage(project, press).write();
        new Appendices(project, press).write();
        press.close();
        System.out.println("The book is at " + site.resolve("index.html"));
    }
}
