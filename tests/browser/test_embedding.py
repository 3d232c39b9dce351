"""A dealer's page on localhost holds Spanwise from 127.0.0.1. Those are two sites, with no third-party cookies."""

import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from tests.browser.test_fence_for_a_yard import ADD_TOWN, PHONE
from tests.support.accessibility import assert_sound
from tests.support.stack import ROOT

MANUAL = (ROOT / "docs/embedding.md").read_text()
SELECTOR, DECK_AND_PLAN, FENCE = re.findall(r"```html\n(.*?)```", MANUAL, re.DOTALL)
LISTENER, WHOLE_ANSWER = re.findall(r"```js\n(.*?)```", MANUAL, re.DOTALL)
RECORDER = """
window.heard = [];
document.addEventListener("spanwise:answer", ({ detail }) => heard.push(detail));
"""
PAGE = """<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>A dealer</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="stylesheet" href="/own.css">
<main><h1>A dealer</h1><input id="own" aria-label="Search" autofocus>{}<p id="end">The end</p></main>
<script src="/own.js"></script></html>"""
FAILED_REQUESTS = ("ERR_FAILED", "htmx:", "status of 4")


class Dealer(ThreadingHTTPServer):
    """Serves one page, under a policy that allows no more than the manual asks for."""

    def __init__(self, spanwise):
        super().__init__(("127.0.0.1", 0), Files)
        self.spanwise, self.url, self.files = spanwise, f"http://localhost:{self.server_port}", {}
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def show(self, page, html, script="", styles="", until="load"):
        html = PAGE.format(html.replace("https://spans.example.com", self.spanwise))
        self.files = {
            "/": ("text/html", html),
            "/own.js": ("text/javascript", RECORDER + script),
            "/own.css": ("text/css", f"body {{ margin: 0 }} #end {{ height: 100vh }} {styles}"),
        }
        page.goto(self.url, wait_until=until)
        return page.frame_locator("iframe").first

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()


class Files(BaseHTTPRequestHandler):
    def do_GET(self):
        kind, text = self.server.files.get(self.path, ("text/plain", ""))
        ours = self.server.spanwise
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header(
            "Content-Security-Policy",
            f"default-src 'self'; script-src 'self' {ours}; frame-src {ours}; connect-src {ours}; "
            "require-trusted-types-for 'script'",
        )
        self.end_headers()
        self.wfile.write(text.encode())

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def dealer(stack):
    listing = "from apps.operator.models import SiteSettings as S; S.objects.update_or_create(pk=1, defaults={})"
    with Dealer(stack.url) as server:
        stack.python(ADD_TOWN + listing.format({"embedding_sites": f"https://www.example.com\n{server.url}"}))
        yield server
    stack.python(listing.format({"embedding_sites": ""}))


def line(job):
    return f'<script async src="https://spans.example.com/static/embed.js" data-job="{job}"></script>'


def until(page, condition):
    """Playwright's own wait evaluates text in the page, which the dealer's policy forbids."""
    for _ in range(300):
        if page.evaluate(condition):
            return
        page.wait_for_timeout(50)
    pytest.fail(f"Never true: {condition}. The host last heard {page.evaluate('window.heard?.at(-1)')}")


def heard(page, state, on=""):
    until(page, f"heard.at(-1)?.state === '{state}' && heard.at(-1).page.startsWith('{on}')")
    return page.evaluate("heard.at(-1)")


def fitted_height(page, nth=0):
    """The frame's height, once it is that of its content."""
    frame = page.locator("iframe").nth(nth).element_handle().content_frame()
    until(frame, "Math.abs(innerHeight - document.body.offsetHeight) <= 1 && scrollY === 0")
    assert frame.evaluate("document.documentElement.scrollWidth <= innerWidth")
    return frame.evaluate("innerHeight")


def test_the_manuals_listener_hears_each_answer_and_each_loss_of_one(dealer, open_page):
    page = open_page(expected_errors=FAILED_REQUESTS)
    frame = dealer.show(page, FENCE, LISTENER)
    verdict, speed = page.locator("#verdict"), frame.get_by_role("textbox", name="Wind speed")
    expect(verdict).to_contain_text(": Works")
    probe = "document.cookie = 'probe=1; SameSite=None; Secure', document.cookie"
    assert page.frames[1].evaluate(probe) == "", "Third-party cookies are not blocked"
    steps = page.evaluate("history.length")

    speed.fill("150")
    expect(frame.locator("#site-line")).to_contain_text("Site: wind 150 mph")
    answer = heard(page, "answered")
    assert [each["state"] for each in page.evaluate("heard")[-3:]] == ["answered", "calculating", "answered"]
    assert [each["verdict"] for each in answer["results"]] == frame.locator(".choice h3 .badge").all_inner_texts()
    assert answer["results"][0]["inputs"]["wind_speed"] == "150 mph"
    assert page.evaluate("document.getElementById('fence').answer") == answer
    expect(frame.locator("#open-outside")).to_have_attribute("href", answer["page_url"])

    for typed, state in (("fast", "invalid"), ("", "incomplete")):
        speed.fill(typed)
        assert heard(page, state)["results"] == []
        expect(verdict).to_have_text("No answer yet")
    speed.fill("115")
    expect(verdict).to_contain_text(": Works")
    page.route("**/embed/?*", lambda route: route.abort())
    frame.get_by_role("textbox", name="Length of the run").fill("80")
    heard(page, "unavailable")
    expect(verdict).to_have_text("No answer yet")
    page.unroute_all()
    frame.get_by_role("button", name="Try again").click()
    expect(verdict).to_contain_text(": Works")
    assert page.evaluate("history.length") == steps
    assert page.context.cookies() == []
    page.goto("/embed/")
    assert page.evaluate(probe) == "probe=1", "The probe works where Spanwise is no third party"


def test_several_frames_fit_their_content_and_lead_to_the_apis_answer(dealer, open_page):
    page = open_page()
    dealer.show(page, SELECTOR + DECK_AND_PLAN, WHOLE_ANSWER, "main { width: 300px }")
    answers = "[...document.querySelectorAll('script[async]')].map((each) => each.answer)"
    until(page, f"{answers}.every((each) => each?.state === 'answered')")
    assert [each["page"] for each in page.evaluate(answers)] == ["selector", "deck", "plan"]
    assert len({each.get_attribute("title") for each in page.locator("iframe").all()} - {None, ""}) == 3
    assert page.evaluate("[scrollY, document.activeElement.id]") == [0, "own"]
    for nth, answer in enumerate(page.evaluate(answers)):
        result = answer["results"][0]
        assert page.evaluate("(result) => wholeAnswer(result)", result)["verdict"] == result["verdict"]
        page.locator("iframe").nth(nth).scroll_into_view_if_needed()
        closed = fitted_height(page, nth)
        fold = page.frame_locator("iframe").nth(nth).get_by_text("For the engineer")
        fold.click()
        assert fitted_height(page, nth) > closed + 100
        fold.click()
        assert fitted_height(page, nth) == closed
    for frame in page.frames:
        assert_sound(frame)


def test_on_a_phone_from_the_selector_to_a_plan_and_into_the_visitors_own_project(dealer, open_page):
    page = open_page(**PHONE)
    page.goto("/")
    page.get_by_role("button", name="Add to project").first.tap()
    page.wait_for_url("**/projects/*/")
    project = page.url

    frame = dealer.show(page, line("kind=fence&height=6ft&exposure=B&length=100"))
    heard(page, "incomplete")
    frame.get_by_text("Find it by town or ZIP").tap()
    frame.get_by_label("Town or ZIP code").fill("01720")
    frame.get_by_role("link", name="Use Acton, MA").tap()
    heard(page, "answered")
    frame.get_by_role("link", name="Add corners and gates").last.tap()
    heard(page, "answered", on="plan")
    expect(frame.get_by_role("heading", name="Plan the whole job")).to_be_in_viewport()
    expect(frame.locator("#site-line")).to_contain_text("Site: Acton, MA, wind 124 mph")

    frame.get_by_role("button", name="Add a side").tap()
    expect(frame.locator("#id_side2")).to_be_focused()
    frame.locator("#id_side2").fill("30")
    until(page, "heard.at(-1).results[0]?.api.body.sides[1]?.length.startsWith('30')")
    fitted_height(page)
    with page.context.expect_page() as opened:
        frame.get_by_role("link", name="Add to project").tap()
    tab = opened.value
    expect(tab.locator("#offered .badge")).to_have_text(heard(page, "answered")["results"][0]["verdict"])
    assert_sound(tab)
    tab.get_by_role("button", name="Add to this project").tap()
    expect(tab).to_have_url(project)
    expect(tab.locator(".item-heading h3").filter(has_text=": plan")).to_have_count(1)

    page.bring_to_front()
    frame.get_by_role("link", name="Back to the selector").tap()
    assert "site=" in heard(page, "answered", on="selector")["page_url"]
    page.evaluate("history.back()")
    assert "side2=30" in heard(page, "answered", on="plan")["page_url"]


def test_the_host_scrolls_to_what_the_frame_would_have_scrolled_to(dealer, open_page):
    page = open_page(**PHONE)
    sides = "&".join(f"side{n}=20ft&turn{n}={(-1) ** n * 90}" for n in range(2, 9))
    job = line(f"/plan/?product=wood-fence&height=6ft&wind_speed=115&exposure=B&side1=9ft&{sides}")
    frame = dealer.show(page, job, styles="h1 { position: sticky; top: 0; height: 72px; margin: 0; background: white }")
    heard(page, "answered")

    def is_under_the_header(selector):
        return frame.locator(selector).bounding_box()["y"] < 72

    steps, jump = page.evaluate("history.length"), frame.locator(".jump")
    frame.locator("#id_side6").evaluate("(field) => field.scrollIntoView({ block: 'center' })")
    expect(frame.locator("#plan-preview")).to_be_in_viewport(ratio=0.9)
    expect(jump).to_be_in_viewport(ratio=1)
    assert not is_under_the_header("#plan-preview")
    jump.tap()
    expect(frame.locator(".verdict .badge")).to_be_in_viewport()
    assert not is_under_the_header(".verdict .badge")

    frame.get_by_role("link", name="frost depth").tap()
    expect(frame.locator("#id_frost_depth")).to_be_focused()
    expect(frame.locator("#id_frost_depth")).to_be_in_viewport()
    assert not is_under_the_header("label[for=id_frost_depth]")
    frame.locator("#id_height").press("Enter")
    expect(frame.locator("#answer")).to_be_in_viewport()
    fitted_height(page)
    assert page.evaluate("history.length") == steps

    frame.get_by_text("For the engineer").tap()
    frame.get_by_role("link", name="Show the calculation").tap()
    expect(frame.get_by_role("heading", name="The calculation")).to_be_in_viewport()


def test_only_links_to_embedded_pages_are_followed_in_the_frame(dealer, open_page):
    page = open_page()
    dealer.show(page, FENCE + DECK_AND_PLAN)
    until(page, "heard.filter((each) => each.state === 'answered').length === 3")
    for frame in page.frames[1:]:
        followed = frame.evaluate("""() => {
          const found = [];
          addEventListener("click", (event) => {
            if (!event.defaultPrevented) found.push([event.target.href, event.target.target]);
            event.preventDefault();
          });
          for (const link of document.querySelectorAll("a[href]:not([data-sets])")) link.click();
          return found;
        }""")
        assert {(url.startswith(f"{dealer.spanwise}/embed/"), target) for url, target in followed} == {
            (True, ""),
            (False, "_blank"),
        }
    with page.expect_download() as download:
        page.reload()
        page.frame_locator("iframe").last.get_by_role("link", name="Download as CSV").click()
    assert download.value.suggested_filename.endswith(".csv")


@pytest.mark.parametrize(
    ("job", "words", "state"),
    [("kind=fence&hieght=6ft", "Did you mean", "invalid"), ("/plan/?product=gone", "named “gone”", "invalid")],
)
def test_a_bad_starting_job_shows_its_error(dealer, page, job, words, state):
    frame = dealer.show(page, line(job))
    expect(frame.get_by_text(words)).to_be_visible()
    assert heard(page, state)["results"] == []
    fitted_height(page)


def test_a_site_that_is_not_listed_gets_a_link_and_the_reason(dealer, open_page):
    page, said = open_page(expected_errors=("frame-ancestors", "Spanwise:", "postMessage")), []
    page.on("console", lambda message: said.append(message.text))
    with Dealer(dealer.spanwise) as stranger:
        stranger.show(page, FENCE)
        heard(page, "unavailable")
    assert any("frame-ancestors" in text for text in said)
    assert any(f"Ask its staff to list {stranger.url}" in text for text in said)
    assert not any(each["results"] for each in page.evaluate("heard"))
    expect(page.locator("iframe")).to_be_hidden()
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Product selector").click()
    expect(opened.value.get_by_role("textbox", name="Length of the run")).to_have_value(re.compile("100"))


def test_a_frame_that_cannot_reach_its_next_page_leaves_no_answer_behind(dealer, open_page):
    page = open_page(expected_errors=("Spanwise:", "postMessage", *FAILED_REQUESTS))
    frame = dealer.show(page, FENCE, LISTENER)
    job = heard(page, "answered")["page_url"]
    page.route("**/embed/plan/*", lambda route: route.abort())
    frame.get_by_role("link", name="Add corners and gates").first.click()
    heard(page, "unavailable")
    expect(page.locator("#verdict")).to_have_text("No answer yet")
    expect(page.get_by_role("link", name="Product selector")).to_have_attribute("href", job)
    page.get_by_role("button", name="Try again").click()
    assert heard(page, "answered")["page_url"] == job
    expect(page.get_by_role("button", name="Try again")).to_have_count(0)


@pytest.mark.parametrize(("role", "name"), [("button", "U shape"), ("link", "Railings")])
def test_a_tap_that_changes_the_job_takes_the_answer_away_at_once(dealer, page, role, name):
    frame = dealer.show(page, line("/products/wood-fence/layout/?height=6ft&wind_speed=115&exposure=B&length=40ft"))
    heard(page, "answered", on="plan")
    held = []
    page.route("**/embed/plan/*", lambda route: held.append(route))
    frame.get_by_role(role, name=name).click(no_wait_after=True)
    assert heard(page, "calculating")["results"] == []
    page.wait_for_timeout(0 if held else 1000)
    held[0].continue_()
    until(page, "heard.at(-1).state !== 'calculating'")


def test_removing_the_frame_takes_its_answer_away(dealer, page):
    dealer.show(page, f"<div id='app'>{line('kind=decking')}</div>")
    heard(page, "answered")
    page.evaluate("window.line = document.querySelector('#app script'); line.remove()")  # As a tag manager does.
    assert page.evaluate("line.answer.state") == "answered"
    page.evaluate("document.getElementById('app').replaceChildren()")
    assert heard(page, "removed")["results"] == [] == page.evaluate("line.answer.results")


def test_a_server_that_stays_silent_gives_way_to_a_link_until_it_answers(dealer, open_page):
    page, held = open_page(expected_errors=("Spanwise:",)), []
    page.route("**/embed/?*", lambda route: held.append(route))
    dealer.show(page, FENCE, until="domcontentloaded")
    heard(page, "unavailable")
    expect(page.get_by_role("link", name="Product selector")).to_be_visible()
    held[0].continue_()
    heard(page, "answered")
    expect(page.get_by_role("link", name="Product selector")).to_have_count(0)


def test_the_loader_believes_only_its_own_frame(dealer, page):
    dealer.show(page, line("kind=fence") + line("kind=decking"))
    answers = "[...document.querySelectorAll('script[async]')].map((each) => each.answer?.state)"
    until(page, f"{answers}.join() === 'incomplete,answered'")
    page.evaluate("""() => new Promise((done) => {
      addEventListener("message", ({ source }) => source === window && done());
      postMessage({ type: "answer", news: { state: "invalid" } }, location.origin);
    })""")
    assert page.evaluate(answers) == ["incomplete", "answered"]
