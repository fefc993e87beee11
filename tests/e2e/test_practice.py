import pytest
from playwright.sync_api import expect

MIDDLE = """async ([url, arc]) => {
  const { View } = await import("/static/js/stage/view.js");
  const { boxOf } = await import("/static/js/stage/curves.js");
  const { figure } = await (await fetch(url)).json();
  const drawing = document.querySelector(".exercise-drawing > svg");
  const view = View.fitting(boxOf(figure.curves), drawing.clientWidth, drawing.clientHeight);
  const [x0, y0, x1, y1] = figure.curves[arc];
  const [x, y] = view.toScreen([0.3 * x0 + 0.7 * x1, 0.3 * y0 + 0.7 * y1]);
  return { x, y };
}"""


def open_exercise(page, name, seed):
    page.goto(f"/practice/{name}?seed={seed}")
    page.wait_for_selector(".exercise-drawing > svg .line", state="attached")
    return page.request.get(f"/ui/practice/{name}?seed={seed}").json()


def button(page, text):
    return page.get_by_role("button", name=text, exact=True)


def test_a_mistake_is_explained_and_progress_is_kept(page, axe):
    (move,) = open_exercise(page, "useless-arcs", 1)["moves"]
    useful = next(option for option in move["options"] if not option["right"])
    feedback = page.locator(".exercise-feedback")
    spot = page.evaluate(MIDDLE, ["/ui/practice/useless-arcs?seed=1", useful["arcs"][0]])
    page.locator(".exercise-drawing > svg").click(position=spot)
    expect(button(page, useful["text"])).to_have_attribute("aria-pressed", "true")
    button(page, "Check").click()
    expect(feedback).to_contain_text(useful["why"]["text"])
    expect(feedback).to_contain_text("Your mark is wrong.")
    missing = sum(option["right"] for option in move["options"])
    expect(feedback).to_contain_text(f"Also, {missing} marks are missing.")
    expect(page.locator(".exercise-drawing > svg .band.s-wrong")).to_have_count(1)
    axe(page)

    for option in [useful, *(option for option in move["options"] if option["right"])]:
        button(page, option["text"]).click()
    button(page, "Check").click()
    expect(page.locator(".exercise-prompt")).to_have_text("Solved, after one mistake.")
    expect(page.locator(".progress")).to_have_text("1 solved, 0 without a mistake")

    page.goto("/practice")
    page.get_by_role("link").filter(has_text="1 solved").click()
    page.wait_for_url("**/practice/useless-arcs?seed=2")
    button(page, "Show the model answer").click()
    expect(feedback).to_contain_text("No simple path can take these arcs")
    button(page, "Another graph").click()
    page.wait_for_url("**?seed=3")
    expect(page.locator(".progress")).to_contain_text("1 solved")


def test_the_keyboard_is_enough_and_storage_is_not_needed(page):
    page.add_init_script("indexedDB.open = () => { throw new DOMException('', 'SecurityError') }")
    moves = open_exercise(page, "labels", 1)["moves"]
    page.get_by_role("textbox").fill("two")
    page.keyboard.press("Enter")
    expect(page.locator(".exercise-feedback")).to_have_text("Type a number.")
    for move in moves:
        expect(page.locator(".exercise-prompt")).to_have_text(move["prompt"])
        right = next(i for i, option in enumerate(move["options"]) if option["right"])
        if move["kind"] == "number":
            page.keyboard.type(move["options"][right]["text"])
        else:
            for _ in range(right + 1):
                page.keyboard.press("Tab")
        page.keyboard.press("Enter")
    expect(page.locator(".progress")).to_have_text("1 solved, 1 without a mistake")


def test_a_search_is_run_by_touch_on_a_phone(new_page):
    page = new_page(viewport={"width": 360, "height": 740}, has_touch=True)
    exercise = open_exercise(page, "right-first", 1)
    for move in exercise["moves"]:
        right = next(option for option in move["options"] if option["right"])
        if right["arcs"]:
            spot = page.evaluate(MIDDLE, ["/ui/practice/right-first?seed=1", right["arcs"][0]])
            page.locator(".exercise-drawing > svg").tap(position=spot)
        else:
            button(page, right["text"]).tap()
    expect(page.locator(".exercise-prompt")).to_have_text("Solved, without a mistake.")
    assert page.evaluate("document.documentElement.scrollWidth") == 360


@pytest.mark.parametrize(
    ("path", "status", "cause"),
    [("/practice/spiral", 404, "no exercise named"), ("/practice/humps?seed=x", 422, "seed")],
)
def test_a_bad_address_names_its_fault(page, path, status, cause):
    response = page.request.get(path)
    assert response.status == status and cause in response.text()


def test_a_lesson_hides_its_solution_and_ends_with_its_exercise(page):
    page.goto("/lessons/reachability")
    solution = page.get_by_text("It cannot be done.")
    expect(solution).to_be_hidden()
    page.get_by_text("Show the solution").click()
    expect(solution).to_be_visible()
    page.locator(".onward").scroll_into_view_if_needed()
    expect(page.locator(".exercise-prompt")).to_have_text("Mark every useless arc.")
