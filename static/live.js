// Keeps a form, its answer and the address in step while htmx updates them. The pages work without it.
"use strict";

const byId = (id) => document.getElementById(id);
const isJob = (event) => event.target.closest?.("#job");
const opened = new Map(); // Whether each disclosure is open, by its id, so that an update leaves it as it was.
// A frame shares its history with the page that holds it.
const keepsHistory = !document.documentElement.classList.contains("embedded");
let shownQuery = location.search;
let editing = null;
let lastRecorded = null;
let superseded = false;
let tappedId = "";

// An answer must not be read, or added to a project, beside inputs that it was not worked from.
function setStale(stale) {
  byId("workspace").classList.toggle("stale", stale);
  for (const id of ["answer", "tabs", "site-line"]) byId(id)?.toggleAttribute("inert", stale);
  if (stale) byId("summary").textContent = "Calculating…";
  document.dispatchEvent(new Event("answerchange"));
}

function reveal(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

function showFields() {
  for (const field of byId("job").querySelectorAll(".field")) {
    const control = field.querySelector("select, input[type=text]");
    const wrong = Boolean(field.querySelector(".errorlist"));
    control?.setAttribute("aria-invalid", wrong);
    if (wrong || field.querySelector(".needed")) reveal(field);
    showUnit(field);
  }
}

// A field's own unit applies only to a bare number.
function showUnit(field) {
  const unit = field?.querySelector(".unit");
  if (unit) unit.hidden = /[a-df-z'"‘’“”′″°]/i.test(field.querySelector("input").value);
}

// One step of history for each field that is changed, not for each keystroke.
function recordAddress() {
  const { address, site } = byId("answer").querySelector("[data-address]").dataset;
  for (const link of document.querySelectorAll("a[data-takes-site]")) link.search = site;
  if (address === location.pathname + location.search) return;
  history[!keepsHistory || (editing && editing === lastRecorded) ? "replaceState" : "pushState"](null, "", address);
  lastRecorded = editing;
  shownQuery = location.search;
}

function showFailure(event) {
  if (!isJob(event)) return;
  const message = byId("failure").content.cloneNode(true);
  const page = new DOMParser().parseFromString(event.detail.xhr.responseText, "text/html");
  const reason = page.getElementById("error-detail")?.textContent;
  if (reason) message.querySelector("[data-reason]").textContent = reason;
  byId("answer").replaceChildren(message);
  byId("summary").textContent = "No answer: the request failed";
  setStale(false);
}

// The bar at the foot of the screen repeats the verdict while the top of the answer is out of sight.
function placeJump() {
  const seen = window.partInView ?? { top: 0, bottom: innerHeight }; // In a frame, embedding/frame.js knows which.
  const top = byId("answer").getBoundingClientRect().top;
  const form = byId("job").getBoundingClientRect();
  const isBeside = top < form.bottom;
  const isNeeded = isBeside
    ? top < seen.top - 160 && form.bottom > (seen.top + seen.bottom) / 2
    : top > seen.bottom - 160 && form.top < seen.bottom - 160;
  byId("workspace").classList.toggle("answer-in-view", !isNeeded);
}

document.addEventListener("input", (event) => {
  if (!isJob(event) || !window.htmx) return;
  superseded = true;
  editing = event.target.type === "text" ? event.target.name : null;
  showUnit(event.target.closest(".field"));
  setStale(true);
});

// A one-tap choice sets its fields as if they had been typed. If the form lacks one, the link is followed instead.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-sets]");
  if (!link || !window.htmx || event.ctrlKey || event.metaKey) return;
  const fields = byId("job").elements;
  const changes = [...new URLSearchParams(link.dataset.sets)];
  if (!changes.every(([name]) => fields.namedItem(name))) return;
  event.preventDefault();
  for (const [name, value] of changes) fields.namedItem(name).value = value;
  if (link.closest("#site-search")) byId("site-search").open = false;
  tappedId = link.id;
  byId("job").dispatchEvent(new Event("input", { bubbles: true }));
});

// A link to a field opens the folds that hold it.
document.addEventListener("click", (event) => {
  const field = byId(event.target.closest("#answer a[href^='#']")?.hash.slice(1));
  if (!field?.closest("#job")) return;
  event.preventDefault();
  reveal(field);
  (field.querySelector("input") ?? field).focus();
});

document.addEventListener("toggle", (event) => event.target.id && opened.set(event.target.id, event.target.open), true);

// htmx sends one request at a time. Its reply is dropped if the form has changed since, as another will follow.
document.addEventListener("htmx:beforeSend", (event) => {
  if (isJob(event)) superseded = false;
});
document.addEventListener("htmx:beforeOnLoad", (event) => {
  if (!isJob(event)) return;
  if (superseded) return event.preventDefault();
  // A Wi-Fi sign-in page, or a reply that was cut short, is not an answer.
  if (!event.detail.xhr.responseText.includes("data-address")) {
    event.preventDefault();
    return showFailure(event);
  }
  // A reply holds only the errors and matches that there are now.
  for (const old of byId("job").querySelectorAll(".errors, #site-matches")) old.replaceChildren();
});

document.addEventListener("submit", (event) => {
  if (event.target.id === "job" && event.submitter?.name && window.htmx) setStale(true); // Its button changes the job.
  if (event.target.id !== "job" || event.submitter?.name || document.activeElement === byId("id_town")) return;
  byId("answer").scrollIntoView({ block: "nearest" });
});

document.addEventListener("htmx:afterSwap", (event) => {
  if (!["answer", "workspace"].includes(event.target.id)) return;
  setStale(false);
  for (const [id, open] of opened) if (open) byId(id)?.setAttribute("open", "");
  showFields();
  recordAddress();
  placeJump();
  byId(tappedId)?.focus({ preventScroll: true });
  tappedId = "";
});

for (const name of ["htmx:sendError", "htmx:timeout"]) document.addEventListener(name, showFailure);

addEventListener("online", () => byId("answer").querySelector("[data-reason]") && byId("job").requestSubmit());
for (const name of ["scroll", "resize", "toggle"]) addEventListener(name, placeJump, { capture: true, passive: true });

addEventListener("popstate", () => {
  if (location.search === shownQuery) return;
  setStale(true);
  location.reload();
});

document.body.classList.toggle("live", Boolean(window.htmx));
showFields();
placeJump();

// A page that took its site from memory puts it in its address, which then gives anyone the same answer.
const filledIn = document.querySelector("[data-filled-in]");
if (filledIn) {
  history.replaceState(null, "", filledIn.dataset.address + location.hash);
  shownQuery = location.search;
}
