// A classic script in the head, so that the chosen theme is set before the first paint.
{
  const KEY = "arcsieve-theme";
  const page = document.documentElement;
  try {
    const chosen = localStorage.getItem(KEY);
    if (chosen) page.dataset.theme = chosen;
  } catch {
    // Storage may be barred in an iframe; the system's theme holds then.
  }
  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element && target.closest("#theme"))) return;
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    page.dataset.theme = (page.dataset.theme ?? system) === "dark" ? "light" : "dark";
    try {
      localStorage.setItem(KEY, page.dataset.theme);
    } catch {
      // The choice then lasts for this page only.
    }
  });
}
