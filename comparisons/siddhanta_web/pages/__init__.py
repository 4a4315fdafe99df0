"""The pages, in the order of the menu. Each is a module here and a template of the same name."""

from siddhanta_web.pages import (
    canon,
    check,
    compare,
    day,
    eclipse,
    eclipses,
    explain,
    fit,
    home,
    identify,
    sources,
    sphere,
    texts,
)

PAGES = {
    page.name: page
    for page in (
        home.PAGE,
        compare.PAGE,
        explain.PAGE,
        day.PAGE,
        eclipses.PAGE,
        eclipse.PAGE,
        sphere.PAGE,
        sources.PAGE,
        check.PAGE,
        identify.PAGE,
        fit.PAGE,
        texts.PAGE,
        texts.ONE_TEXT,
        canon.PAGE,
    )
}
