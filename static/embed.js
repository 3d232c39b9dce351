// Puts a page of this site into another site. Other sites name this file, so its address must never change.
// It runs under their content security policy: it writes no markup, and sets styles only through the DOM.
(() => {
  "use strict";

  const PAGES = new Map([
    ["selector", { path: "/", title: "Product selector" }],
    ["plan", { path: "/plan/", title: "Fence and railing planner" }],
    ["deck", { path: "/deck/", title: "Deck designer" }],
  ]);
  const SECONDS_TO_REPLY = 3;
  const script = document.currentScript;
  const origin = new URL(script.src).origin;

  // The job is a query, or a whole address, which then names its page too.
  const job = (script.dataset.job ?? "").trim();
  const given = new URL(/^(https?:\/)?\//i.test(job) ? job : `?${job.replace(/^\?/, "")}`, origin);
  const givenPath = given.pathname.replace(/^\/embed\//, "/");
  const name = script.dataset.page || [...PAGES.keys()].find((key) => PAGES.get(key).path === givenPath) || "selector";
  if (!PAGES.has(name)) {
    return console.error(`Spanwise: data-page is "${name}", and must be one of ${[...PAGES.keys()].join(", ")}.`);
  }
  const page = PAGES.get(name);
  const start = (name === "selector" && givenPath.startsWith("/products/") ? givenPath : page.path) + given.search;

  const frame = document.createElement("iframe");
  frame.title = script.dataset.title || page.title;
  frame.src = `${origin}/embed${start}`;
  Object.assign(frame.style, { display: "block", width: "100%", height: "600px", maxHeight: "none", padding: "0", border: "0" });
  const link = Object.assign(document.createElement("a"), { target: "_blank", rel: "noopener" });
  link.textContent = `${frame.title} (opens in a new tab)`;

  let last = { page: name, page_url: origin + start };
  let selectorAddress = "";
  let size = {};
  let silence;
  let hasReplied = false;

  const send = (message) => frame.contentWindow?.postMessage(message, origin);

  function announce(news) {
    last = { page: last.page, page_url: last.page_url, results: [], ...news };
    if (JSON.stringify(last) === JSON.stringify(script.answer)) return;
    script.answer = last;
    // A tag manager may have removed the script's own element.
    (script.isConnected ? script : frame).dispatchEvent(new CustomEvent("spanwise:answer", { detail: last, bubbles: true }));
  }

  // A browser does not say why a frame is empty, so one that does not reply is taken to have been refused.
  function giveUp() {
    console.error(
      `Spanwise: ${origin} did not appear in this page. Ask its staff to list ${location.origin} under "Sites that may ` +
        `embed". If it is listed, check that ${origin} is running and that this page's frame-src allows it.`,
    );
    link.href = last.page_url;
    frame.style.display = "none";
    frame.after(link);
    announce({ state: "unavailable" });
  }

  function fit({ width, height }) {
    // The host's scroll bar narrows the frame, which shortens its drawings, which could take the scroll bar away again.
    const couldFlicker = width !== size.width && height < size.height && height > size.height - 60;
    size = { width, height };
    if (height && !couldFlicker) frame.style.height = `${height}px`;
    sayWhatIsInView();
  }

  function sayWhatIsInView() {
    if (!hasReplied) return;
    const { top } = frame.getBoundingClientRect();
    const screenTop = (visualViewport?.offsetTop ?? 0) - top;
    send({ type: "view", top: screenTop, bottom: screenTop + (visualViewport?.height ?? innerHeight) });
  }

  // Only a visitor who is working in the frame is ever scrolled.
  function reveal({ top, ifOutOfView }) {
    if (frame.getRootNode().activeElement !== frame) return;
    const onScreen = frame.getBoundingClientRect().top + top;
    if (ifOutOfView && onScreen >= 0 && onScreen < innerHeight - 160) return;
    frame.style.scrollMarginTop = `${-top}px`;
    frame.scrollIntoView({ block: "start" });
    frame.style.scrollMarginTop = "";
  }

  frame.addEventListener("load", () => {
    hasReplied = false;
    announce({ state: "calculating" });
    clearTimeout(silence);
    silence = setTimeout(giveUp, SECONDS_TO_REPLY * 1000);
    send({ type: "hello", selectorAddress });
  });

  addEventListener("message", ({ source, origin: from, data }) => {
    if (source !== frame.contentWindow || from !== origin) return;
    hasReplied = true;
    if (data.type === "size") fit(data);
    if (data.type === "reveal") reveal(data);
    if (data.type !== "answer") return;
    clearTimeout(silence);
    link.remove();
    frame.style.display = "block";
    if (data.news.page === "selector") selectorAddress = data.address;
    announce(data.news);
  });

  for (const scrolled of [window, visualViewport]) {
    for (const type of ["scroll", "resize"]) scrolled?.addEventListener(type, sayWhatIsInView, { capture: true, passive: true });
  }

  if (!script.closest("head")) script.after(frame);
  else if (document.body) document.body.append(frame);
  else addEventListener("DOMContentLoaded", () => document.body.append(frame));
})();
