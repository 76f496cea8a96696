package org.tunewright.workbench.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.tunewright.ui.Failures;
import org.tunewright.workbench.internal.projects.ExampleProject;

/** Turns the manual that is installed with the product into web pages, and opens them in the user's browser. */
public final class Manual {
    private static final String STYLE =
            "body{font:16px/1.5 system-ui,sans-serif;max-width:54rem;margin:2rem auto;padding:0 1rem}img{max-width:100%}"
                    + "table{border-collapse:collapse}td,th{border-bottom:1px solid #8884;padding:.3rem .6rem;text-align:left}pre{background:#8882;padding:.7rem;overflow:auto}";

    private static final Pattern PAGE_LINK = Pattern.compile("(href=\"[^\":#]+)\\.md(?=[\"#])");
    private static final Pattern HEADING = Pattern.compile("<(h[1-6])>(.*?)</\\1>");
    private static final String TO_CONTENTS = "<nav><a href=\"../README.html#the-manual\">Contents</a></nav>\n";

    private Manual() {}

    /** Opens its first page. */
    public static void open(Shell shell) {
        open(shell, "");
    }

    /** Opens the page that has some words most often. */
    static void open(Shell shell, String words) {
        Failures.report(shell, "Manual", () -> {
            Path start = pageWith(
                    words,
                    render(
                            ExampleProject.installation(),
                            Platform.getStateLocation(FrameworkUtil.getBundle(Manual.class))
                                    .toPath()
                                    .resolve("manual")));
            if (!Program.launch(start.toString())) {
                MessageDialog.openInformation(
                        shell, "Manual", "No web browser was found. The manual is at " + start + ".");
            }
        });
    }

    /** The first page stands in if no other has them. */
    static Path pageWith(String words, Path first) throws IOException {
        Pattern wanted = Pattern.compile(Pattern.quote(words.strip()), Pattern.CASE_INSENSITIVE);
        Path best = first;
        long most = 0;
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(first.resolveSibling("docs"), "*.html")) {
            for (Path page : pages) {
                long count = words.isBlank()
                        ? 0
                        : wanted.matcher(Files.readString(page)).results().count();
                if (count > most) {
                    most = count;
                    best = page;
                }
            }
        }
        return best;
    }

    /** Points the links at the rendered pages, and gives each heading the anchor that the links know it by. */
    private static String linked(String body) {
        return HEADING.matcher(PAGE_LINK.matcher(body).replaceAll("$1.html")).replaceAll(heading -> {
            String anchor = heading.group(2)
                    .replaceAll("<[^>]*>|&\\w+;", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            return "<$1 id=\"" + anchor + "\">$2</$1>";
        });
    }

    /** Returns the first page. */
    static Path render(Path installation, Path target) throws IOException {
        List<Extension> tables = List.of(TablesExtension.create());
        Files.createDirectories(target.resolve("docs"));
        try (Stream<Path> docs = Files.list(installation.resolve("docs"))) {
            for (Path source : Stream.concat(Stream.of(installation.resolve("README.md")), docs)
                    .toList()) {
                Path page = target.resolve(
                        installation.relativize(source).toString().replaceFirst("\\.md$", ".html"));
                if (source.toString().endsWith(".md")) {
                    String body = HtmlRenderer.builder()
                            .extensions(tables)
                            .build()
                            .render(Parser.builder().extensions(tables).build().parse(Files.readString(source)));
                    Files.writeString(
                            page,
                            "<!DOCTYPE html><meta charset=\"utf-8\"><meta name=\"color-scheme\" content=\"light dark\"><title>Tunewright</title><style>"
                                    + STYLE + "</style>\n" + (page.getParent().equals(target) ? "" : TO_CONTENTS)
                                    + linked(body));
                } else {
                    Files.copy(source, page, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        return target.resolve("README.html");
    }
}
