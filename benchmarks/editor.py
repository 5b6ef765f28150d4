"""How soon the editor's preview follows a keystroke, in a real browser, for a copy of sheet-roll.

    python benchmarks/editor.py

The time runs from the key's input event to the first frame that shows the new solution.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

KEYSTROKES = 27
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
FORMULA = "P * l_neck / (0."

SELECT_DIGIT = """(area, before) => {
  const at = area.value.indexOf(before) + before.length;
  area.focus();
  area.setSelectionRange(at, at + 1);
  window.delay = new Promise((resolve) => {
    let typed;
    area.addEventListener("input", (event) => (typed = event.timeStamp), { once: true });
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - typed)));
    });
    observer.observe(document.getElementById("document"), { childList: true, subtree: true });
  });
}"""


def delays(address):
    with sync_playwright() as playwright:
        program = next(filter(None, map(shutil.which, BROWSERS)), None)
        page = playwright.chromium.launch(executable_path=program).new_page()
        page.goto(f"{address}edit/my/roll.yaml?lang=ru")
        page.wait_for_selector("article")
        for number in range(KEYSTROKES):
            digit = str(number % 9 + 1)
            page.locator("#text").evaluate(SELECT_DIGIT, FORMULA)
            page.keyboard.type(digit)
            yield page.evaluate("window.delay")
            shown = page.locator('.equation[data-step="sigma_neck"]').first.text_content()
            assert f"0,{digit}" in shown, shown
            if digit == "9":
                # More digits follow it, so that no text comes twice and no cache has seen it.
                page.keyboard.type(str(number))
                page.wait_for_selector("#preview:not(.busy)")


def main():
    with TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "calcgraph"]
        copy = ["new", Path(folder, "roll.yaml"), "--from", "rolling-mill/sheet-roll"]
        subprocess.run([*command, *copy], check=True, capture_output=True)
        serve = [*command, "serve", folder, "--port", "0"]
        with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
            try:
                times = list(delays(server.stdout.readline().strip()))
            finally:
                server.terminate()
    print(f"keystroke to preview: median {median(times):.0f} ms, slowest {max(times):.0f} ms")


if __name__ == "__main__":
    main()
