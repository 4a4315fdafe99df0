"""The first page: how good each text was in its own time, and a way into the other pages."""

from siddhanta_web.call import Call
from siddhanta_web.page import Page

PAGE = Page(
    name="home",
    title="Sanskrit astronomy, measured against the sky",
    purpose="Each text computes by its own rules, and shows its steps beside their verses.",
    calls=lambda values: {"summary": Call.of("summary")},
)
