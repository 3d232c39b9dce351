// A keystroke asks only for what is being shown. The rest is fetched when a fold opens, or to print or turn the page.
"use strict";

{
  const narrow = matchMedia("screen and (max-width: 38rem)"); // As for .compact in spanwise.css.
  const answer = () => document.querySelector("#answer [data-address]");
  const openFolds = () => [...document.querySelectorAll("#answer details[id][open]")].map((fold) => fold.id);
  let openedToPrint = [];

  const complete = ({ mustWait = false } = {}) => {
    const partial = answer();
    if (!partial?.querySelector("[data-put-off]")) return;
    const request = new XMLHttpRequest();
    request.open("GET", partial.dataset.address, !mustWait);
    request.setRequestHeader("HX-Request", "true");
    request.onload = () => {
      const whole = new DOMParser().parseFromString(request.responseText, "text/html").querySelector("[data-address]");
      if (!whole || !partial.isConnected) return; // A later keystroke has replaced it.
      const focused = document.activeElement.closest("#answer details[id]")?.id;
      for (const elsewhere of whole.querySelectorAll("[hx-swap-oob]")) elsewhere.remove();
      for (const id of openFolds()) whole.querySelector(`details#${id}`)?.setAttribute("open", "");
      partial.replaceWith(whole);
      if (focused) whole.querySelector(`#${focused} > summary`)?.focus({ preventScroll: true });
    };
    request.send();
  };

  document.addEventListener("htmx:configRequest", (event) => {
    if (event.target.id !== "job") return;
    event.detail.headers.Showing = [narrow.matches ? "compact" : "roomy", ...openFolds()].join(" ");
  });
  document.addEventListener("toggle", ({ target }) => target.open && target.querySelector(":scope > [data-put-off]") && complete(), true);
  document.addEventListener("click", (event) => {
    const id = event.target.closest("#answer a[href^='#']")?.hash.slice(1);
    if (id) document.getElementById(id)?.closest("#answer details")?.setAttribute("open", "");
  });
  narrow.addEventListener("change", () => complete());

  // The browser lays the paper out as soon as this returns, so it cannot wait for a reply in the usual way.
  addEventListener("beforeprint", () => {
    complete({ mustWait: true });
    openedToPrint = [...document.querySelectorAll("#answer details.prints:not([open])")];
    for (const fold of openedToPrint) fold.open = true;
  });
  addEventListener("afterprint", () => openedToPrint.forEach((fold) => (fold.open = false)));
}
