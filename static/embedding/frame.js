// The side of an embedded page that talks to embed.js, in the page that holds it. The server writes what it is told.
"use strict";

{
  const root = document.documentElement;
  const find = (id) => document.getElementById(id);
  const isInFrame = (link) => link.origin === location.origin && link.pathname.startsWith("/embed/");
  let host = null; // Its origin, once it has said hello from one that staff have listed.

  const send = (message) => host && parent.postMessage(message, host);
  const sendSize = () => send({ type: "size", width: innerWidth, height: Math.ceil(document.body.getBoundingClientRect().height) });

  const currentNews = () => {
    if (document.querySelector(".stale")) return { state: "calculating" };
    const written = document.querySelector("#answer [data-news]")?.dataset.news;
    return written ? JSON.parse(written) : { state: document.querySelector("[data-is-a-mistake]") ? "invalid" : "unavailable" };
  };

  const sendAnswer = () => {
    const news = currentNews();
    if (news.page_url) find("open-outside").href = news.page_url;
    send({ type: "answer", news, address: document.querySelector("[data-address]")?.dataset.address });
    sendSize(); // A browser may not run observers in a frame that is off the screen.
  };

  // The frame is as tall as its content, so it is the host that scrolls.
  const reveal = (element, ifOutOfView) => {
    sendSize();
    const top = element ? Math.max(element.getBoundingClientRect().top + scrollY - 16, 0) : 0;
    send({ type: "reveal", top, ifOutOfView });
  };

  const greet = ({ selectorAddress }) => {
    root.classList.add("fitted");
    if (selectorAddress && ["plan", "deck"].includes(currentNews().page)) {
      find("way-back").firstChild.search = new URL(selectorAddress, location).search;
      find("way-back").hidden = false;
    }
    sendAnswer();
    reveal(find(location.hash.slice(1)), true);
  };

  // What would be fixed or sticky on an ordinary page follows the part of the frame that is on the screen.
  const follow = ({ top, bottom }) => {
    window.partInView = { top, bottom };
    root.style.setProperty("--above-view", `${Math.max(top, 0)}px`);
    root.style.setProperty("--below-view", `${Math.max(document.body.offsetHeight - bottom, 0)}px`);
    dispatchEvent(new Event("scroll"));
  };

  addEventListener("message", ({ source, origin, data }) => {
    if (source !== parent || !root.dataset.hosts.split(" ").includes(origin)) return;
    if (data?.type === "view") follow(data);
    if (data?.type !== "hello") return;
    host = origin;
    greet(data);
  });
  document.addEventListener("answerchange", sendAnswer);
  // A browser refuses autofocus in another site's frame, so a side that has just been added is marked instead.
  document.addEventListener("htmx:afterSettle", ({ target }) => target.querySelector("[data-focus]")?.focus());
  new ResizeObserver(sendSize).observe(document.body);

  // This hears a click after live.js and showing.js have, and before the browser follows the link.
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (!link) return;
    if (!isInFrame(link)) {
      link.target = "_blank";
      link.relList.add("noopener");
    } else if (host && link.getAttribute("href").startsWith("#")) {
      const target = find(link.hash.slice(1));
      if (target && !event.defaultPrevented) {
        if (target.tabIndex < 0) target.tabIndex = -1;
        target.focus({ preventScroll: true });
      }
      event.preventDefault(); // It would be a step in the host's history.
      if (target) reveal(target.closest("#job .field") ?? target, false);
    } else if (new URLSearchParams(link.search).has("format")) {
      link.download = ""; // If it fails, the page stays.
    } else if (!(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
      if (!link.hash || link.search !== location.search) send({ type: "answer", news: { state: "calculating" } });
    }
  });
}
