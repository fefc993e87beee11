// A classic script, because browsers refuse to load modules into a page that is opened as a file.
if (location.protocol === "file:") {
  const warning = document.createElement("p");
  warning.className = "notice warning";
  warning.textContent =
    "The pictures need a web server. Copy this site to your web space, or run “python3 -m http.server -b 127.0.0.1” in its folder and open the address that it prints.";
  document.body.prepend(warning);
}
