// Puts a page of this site into another site. Other sites name this file, so its address must never change.
// It runs under their content security policy: it writes no markup, and sets styles only through the DOM.
(() => {
  "use strict";

  const PAGES = new Map([
    ["selector", { path: "/", title: "Product selector" }],
    ["plan", { path: "/plan/", title: "Fence and railing planner" }],
    ["deck", { path: "/deck/", title: "Deck designer" }],
  ]);
  const SECONDS_TO_LOAD = 10;
  const SECONDS_TO_REPLY = 3;
  const script = document.currentScript;
  const origin = new URL(script.src).origin;

  // The job is a query, or a whole address, which then names its page too.
  const job = (script.dataset.job ?? "").trim();
  const isAnAddress = /^(https?:\/)?\//i.test(job);
  const given = new URL(isAnAddress ? job : `?${job.replace(/^\?/, "")}`, origin);
  const givenPath = given.pathname.replace(/^\/embed\//, "/");
  const isOfAProduct = givenPath.startsWith("/products/");
  const named = [...PAGES.keys()].find((key) => PAGES.get(key).path === givenPath);
  const ofTheAddress = isOfAProduct ? (givenPath.endsWith("/layout/") ? "plan" : "selector") : isAnAddress && named;
  const name = ofTheAddress || script.dataset.page?.trim().toLowerCase() || "selector";
  if (!PAGES.has(name)) {
    return console.error(`Spanwise: data-page is "${name}", and must be one of ${[...PAGES.keys()].join(", ")}.`);
  }
  const page = PAGES.get(name);
  const start = (isOfAProduct ? givenPath : page.path) + given.search;

  const frame = document.createElement("iframe");
  frame.title = script.dataset.title || page.title;
  frame.src = `${origin}/embed${start}`;
  Object.assign(frame.style, { display: "block", width: "100%", height: "600px", maxHeight: "none", padding: "0", border: "0" });
  const link = Object.assign(document.createElement("a"), { target: "_blank", rel: "noopener" });
  link.textContent = `${frame.title} (opens in a new tab)`;
  const retry = Object.assign(document.createElement("button"), { type: "button", textContent: "Try again" });
  const fallback = document.createElement("p");

  let last = { page: name, page_url: origin + start };
  let selectorAddress = "";
  let size = {};
  let silence;
  let hasReplied = false;
  let hasWorked = false;

  const send = (message) => frame.contentWindow?.postMessage(message, origin);

  function announce(news) {
    last = { page: last.page, page_url: last.page_url, results: [], ...news };
    if (JSON.stringify(last) === JSON.stringify(script.answer)) return;
    script.answer = last;
    // A tag manager may have removed the script's own element, or the page all of this.
    for (const target of new Set([script, [script, frame, document].find((each) => each.isConnected)])) {
      target.dispatchEvent(new CustomEvent("spanwise:answer", { detail: last, bubbles: true }));
    }
  }

  const removal = new MutationObserver(() => {
    if (frame.isConnected) return;
    removal.disconnect();
    clearTimeout(silence);
    announce({ state: "removed" });
  });

  function awaitReply(seconds) {
    clearTimeout(silence);
    silence = setTimeout(giveUp, seconds * 1000);
    removal.observe(document, { childList: true, subtree: true });
  }

  // A browser does not say why a frame is empty, so one that does not reply is taken to have been refused.
  function giveUp() {
    console.error(
      `Spanwise: ${origin} did not appear in this page. Ask its staff to list ${location.origin} under "Websites that ` +
        `may embed". If it is listed, check that ${origin} is running and that this page's frame-src allows it.`,
    );
    link.href = last.page_url;
    fallback.replaceChildren(...(hasWorked ? ["The page could not be reached. ", retry, " "] : []), link);
    frame.style.display = "none";
    frame.after(fallback);
    announce({ state: "unavailable" });
  }

  retry.addEventListener("click", () => {
    const { pathname, search } = new URL(last.page_url);
    frame.contentWindow.location.replace(`${origin}/embed${pathname}${search}`);
  });

  // How much of the screen's top the host keeps for itself: what it declares, or else a header that is stuck there.
  function keptAtTop() {
    const declared = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
    const { left, width } = frame.getBoundingClientRect();
    let covered = declared;
    for (let each = document.elementFromPoint(left + width / 2, 1); each && !each.contains(frame); each = each.parentElement) {
      const { bottom } = each.getBoundingClientRect();
      if (/fixed|sticky/.test(getComputedStyle(each).position) && bottom < innerHeight / 2) covered = Math.max(covered, bottom);
    }
    return { declared, covered };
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
    send({ type: "view", top: screenTop + keptAtTop().covered, bottom: screenTop + (visualViewport?.height ?? innerHeight) });
  }

  // Only a visitor who is working in the frame is ever scrolled.
  function reveal({ top, ifOutOfView }) {
    if (frame.getRootNode().activeElement !== frame) return;
    const onScreen = frame.getBoundingClientRect().top + top;
    const { declared, covered } = keptAtTop();
    if (ifOutOfView && onScreen >= covered && onScreen < innerHeight - 160) return;
    frame.style.scrollMarginTop = `${covered - declared - top}px`;
    frame.scrollIntoView({ block: "start" });
    frame.style.scrollMarginTop = "";
  }

  frame.addEventListener("load", () => {
    hasReplied = false;
    announce({ state: "calculating" });
    awaitReply(SECONDS_TO_REPLY);
    send({ type: "hello", selectorAddress });
  });

  addEventListener("message", ({ source, origin: from, data }) => {
    if (source !== frame.contentWindow || from !== origin) return;
    hasReplied = true;
    if (data.type === "size") fit(data);
    if (data.type === "reveal") reveal(data);
    if (data.type !== "answer") return;
    clearTimeout(silence);
    hasWorked = true;
    fallback.remove();
    frame.style.display = "block";
    if (data.news.page === "selector") selectorAddress = data.address;
    announce(data.news);
  });

  for (const scrolled of [window, visualViewport]) {
    for (const type of ["scroll", "resize"]) scrolled?.addEventListener(type, sayWhatIsInView, { capture: true, passive: true });
  }

  function insert() {
    if (script.closest("head")) document.body.append(frame);
    else script.after(frame);
    awaitReply(SECONDS_TO_LOAD);
  }

  if (document.body) insert();
  else addEventListener("DOMContentLoaded", insert);
})();
