import pytest
from hypothesis import given
from hypothesis import strategies as st

from tui_graph.base.text.printable import printable, width
from tui_graph.base.text.short_labels import shortened

PIECES = [*"ab漢\u0301\u200d\n/.:@- ", "long", ".py", "v1.2"]


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=12).map("".join), max_size=30), st.integers(7, 10))
def test_names_fit_and_stay_distinct_and_short_labels_stay_whole(labels, room):
    labels = list(map(printable, labels))
    names = shortened(labels, room, "…")
    assert len(set(names)) == len(labels)
    assert all(width(f"({name})") == width(name) + 2 <= room + 2 for name in names)
    assert {label for label in labels if label.isascii() and len(label) <= room} <= set(names)


@pytest.mark.parametrize(
    "names",
    [
        {"golang.org/x/text@v0.7.0": "text", "github.com/go-chi/chi/v5@v5.0.8": "chi"},
        {"golang.org/x/sys@v0.5.0": "sys…5.0", "golang.org/x/sys@v0.1.0": "sys…1.0"},
        {"golang.org/x/text": "x/text", "text": "text"},
        {"com.google.guava:guava:31.1-jre": "guava", "junit:junit:jar:4.13:test": "junit"},
        {"org.acme:spring-core:5.3": "…core", "org.acme:spring-context:5.3": "context"},
        {"//src/main:lib": "main", "//src/util:lib": "util", "@abseil//absl/base:log": "log"},
        {"src/ui/index.js": "ui", "src/core/index.js": "core", "C:\\work\\lexer.cpp": "lexer"},
        {"src/parser.c": "parse…c", "src/parser.h": "parse…h"},
        {
            "django.http": "http",
            "www.python.org": "python",
            "@babel/core@7.1.0": "core",
            "six==1.16.0": "six",
        },
        {"station north": "…north", "station south": "…south", "St. Mary's gate": "St. Ma…"},
        {"3.14159265": "3.1415…", "192.168.10.1": "192.1…1", "192.168.10.2": "192.1…2"},
    ],
)
def test_a_name_keeps_what_a_person_would_say_and_what_tells_it_from_the_others(names):
    assert shortened(list(names), 7, "…") == list(names.values())
