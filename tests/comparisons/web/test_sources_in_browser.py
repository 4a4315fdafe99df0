"""The pages Sources and Texts in Chromium, from the installed wheel."""

from siddhanta_web.uploads import LARGEST_FILE
from support.workbench import MARKUP


def follow(visitor, control):
    with visitor.page.expect_navigation():
        control.press("Enter")
    return visitor.settled()


def link(visitor, name):
    return visitor.page.get_by_role("link", name=name, exact=True).first


def test_a_date_is_typed_and_sent_with_enter(visitor):
    page = visitor.open("/sources?texts=suryasiddhanta")
    date = page.get_by_label("The date, as the edition prints it")
    date.fill("Valabhī 927\nPhālguna sudi 2, Monday")
    follow(visitor, date)
    assert page.locator(".answer h2").text_content() == "Monday 1246-02-19"  # Fleet's day
    assert page.locator(".words dt").count() == 6
    follow(visitor, link(visitor, "In Devanāgarī"))
    assert page.locator(".words dt").first.text_content() == "संवत्"
    visitor.assert_fits_a_phone()
    assert date.is_visible()


def test_an_upload_outlasts_a_wrong_place_and_a_file_that_is_too_large(visitor):
    page = visitor.open("/check?texts=suryasiddhanta")
    chooser = page.get_by_label("Dated records")
    large = {"name": "large.csv", "mimeType": "text/csv", "buffer": b" " * (LARGEST_FILE + 1)}
    chooser.set_input_files(large)
    assert "10 MB" in chooser.evaluate("input => input.validationMessage")
    content = "date\r\nValabhī 927 Phālguna sudi 2 Monday\r\n".encode("utf-16")
    chooser.set_input_files({"name": "Verāval.csv", "mimeType": "text/csv", "buffer": content})
    page.get_by_label("Place", exact=True).fill("Atlantis")
    visitor.submit()
    assert "Atlantis" in page.locator("#about-place").text_content()
    page.get_by_label("Place", exact=True).fill("20.91,70.37")
    visitor.submit()
    assert "1246-02-19" in page.locator("[data-result=verdicts]").text_content()
    assert "'Verāval.csv'" in page.locator(".command").text_content()
    visitor.assert_fits_a_phone()


def test_the_example_of_dates_has_its_figure(visitor):
    visitor.open("/check")
    page = follow(visitor, link(visitor, "Try the example"))
    assert page.locator("[data-result=support] img").evaluate("each => each.naturalWidth")
    visitor.assert_fits_a_phone()


def test_a_strangers_text_is_listed_as_text(visitor):
    page = visitor.open("/texts")
    visitor.assert_fits_a_phone()
    follow(visitor, link(visitor, MARKUP))
    assert page.locator(".book h2").text_content() == MARKUP
    assert "A file of corrections." in page.locator(".options").text_content()
    visitor.assert_fits_a_phone()


def test_a_mistake_is_marked_mended_and_the_file_saved(visitor):
    page = visitor.open("/canon")
    editor = page.locator("#typed-canon")
    long_comment = "# " + "a comment that is folded " * 20
    editor.fill(f'{long_comment}\nformat = 1\nextends = "ardharatrika"\n[manda]\nmoon = 3;6')
    with page.expect_navigation():
        editor.press("Control+Enter")
    visitor.settled()
    assert page.locator(".paper li.mistake span").text_content() == "moon = 3;6"
    # The numbered lines break where the text does.
    assert editor.evaluate("area => area.scrollHeight - area.clientHeight") <= 1
    editor.press("Control+Home")
    editor.press("Enter")
    assert page.locator(".paper li").nth(5).get_attribute("class") == "mistake"
    link(visitor, "Line 5").press("Enter")
    page.keyboard.press("Backspace")
    page.keyboard.press("Backspace")
    page.keyboard.type("6")
    assert page.locator(".paper aside").count() == 0
    assert editor.input_value().endswith("\nmoon = 36")
    with page.expect_download() as saved:
        page.get_by_role("button", name="Download the file").press("Enter")
    assert saved.value.path().read_text(encoding="utf-8") == editor.input_value()
    follow(visitor, page.get_by_role("button", name="Check"))
    assert "Moon, longitude" in page.locator(".errors").first.text_content()
    visitor.assert_fits_a_phone()


def test_a_file_of_longitudes_goes_from_identify_to_fit_to_the_editor(visitor):
    page = visitor.open("/identify?file=almanac.csv&files=example-longitudes&texts=suryasiddhanta")
    assert "bija=true" in page.locator(".conclusion").text_content()
    visitor.assert_fits_a_phone()
    follow(visitor, link(visitor, "Fit a canon"))
    visitor.assert_fits_a_phone()
    with page.expect_download() as saved:
        page.get_by_role("button", name="Download almanac-fitted.toml").press("Enter")
    follow(visitor, page.get_by_role("button", name="Open the fitted canon in the editor"))
    assert page.locator("#typed-canon").input_value() == saved.value.path().read_text("utf-8")
    assert "passes" in page.locator("[data-result=verify] h2").text_content()
