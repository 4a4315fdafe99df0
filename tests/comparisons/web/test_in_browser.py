"""The frame, Compare and Eclipses in Chromium, from the installed wheel."""


def test_a_point_opens_its_derivation_by_keyboard(visitor):
    page = visitor.open("/compare?bodies=mars&texts=suryasiddhanta")
    chart = page.locator("#chart[data-ready]")
    chart.press("Home")
    chart.press("Home")
    assert "500-01-01 00:00 UT" in page.locator("#reading").text_content()
    chart.press("Enter")
    title = page.locator("#derivation h2").text_content()
    assert title.startswith("Mars by the Sūryasiddhānta, 0500-01-01 00:00:00 UT")
    visitor.assert_fits_a_phone()
