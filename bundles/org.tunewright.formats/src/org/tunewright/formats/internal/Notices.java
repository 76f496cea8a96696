package org.tunewright.formats.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;

/** Some notices, which are also the plain list of their wordings. Immutable. */
public final class Notices extends AbstractList<String> {
    private final List<Notice> notices;

    /** Copies the list. */
    public Notices(List<Notice> notices) {
        this.notices = List.copyOf(notices);
    }

    /** What to say of a sweep that comes straight from an analyser. */
    public static Notices ofSweep(boolean calibrated) {
        return new Notices(
                calibrated
                        ? List.of()
                        : List.of(new Notice(
                                Notice.Kind.UNCALIBRATED,
                                "The data are uncalibrated, so they hold the errors of the analyser and its cable.",
                                "")));
    }

    /** Whether one is of a kind. */
    public boolean has(Notice.Kind kind) {
        return notices.stream().anyMatch(notice -> notice.kind() == kind);
    }

    /** All but those of a kind. */
    public Notices without(Notice.Kind kind) {
        return new Notices(
                notices.stream().filter(notice -> notice.kind() != kind).toList());
    }

    /** Their wordings, with the remedies that a front end has for some kinds. */
    public List<String> worded(Map<Notice.Kind, String> remedies) {
        return notices.stream().map(notice -> notice.worded(remedies)).toList();
    }

    @Override
    public String get(int index) {
        return notices.get(index).worded(Map.of());
    }

    @Override
    public int size() {
        return notices.size();
    }
}
