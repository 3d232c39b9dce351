// Keeps a form, its answer and the address in step while htmx updates them. The pages work without it.
"use strict";

const byId = (id) => document.getElementById(id);
const isJob = (event) => event.target.closest?.("#job");
let shownQuery = location.search;
let editing = null;
let lastRecorded = null;
let superseded = false;

// An answer must not be read, or sent to a report, beside inputs that it was not worked from.
function setStale(stale) {
  byId("workspace").classList.toggle("stale", stale);
  for (const id of ["answer", "tabs"]) byId(id)?.toggleAttribute("inert", stale);
  if (stale) byId("summary").textContent = "Calculating…";
}

function showFields() {
  for (const field of byId("job").querySelectorAll(".field")) {
    const control = field.querySelector("select, input[type=text]");
    const wrong = Boolean(field.querySelector(".errorlist"));
    control?.setAttribute("aria-invalid", wrong);
    if (wrong || field.querySelector(".needed")) field.closest("details")?.setAttribute("open", "");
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
  const address = byId("answer").querySelector("[data-address]").dataset.address;
  if (address === location.pathname + location.search) return;
  history[editing && editing === lastRecorded ? "replaceState" : "pushState"](null, "", address);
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

document.addEventListener("input", (event) => {
  if (!isJob(event) || !window.htmx) return;
  superseded = true;
  editing = event.target.type === "text" ? event.target.name : null;
  showUnit(event.target.closest(".field"));
  setStale(true);
});

// htmx sends one request at a time. Its reply is dropped if the form has changed since, as another will follow.
document.addEventListener("htmx:beforeSend", (event) => {
  if (isJob(event)) superseded = false;
});
document.addEventListener("htmx:beforeOnLoad", (event) => {
  if (isJob(event) && superseded) event.preventDefault();
});

document.addEventListener("submit", (event) => {
  if (event.target.id === "job") byId("answer").scrollIntoView({ block: "nearest" });
});

document.addEventListener("htmx:afterSwap", (event) => {
  if (!["answer", "workspace"].includes(event.target.id)) return;
  setStale(false);
  showFields();
  recordAddress();
});

for (const name of ["htmx:responseError", "htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(name, showFailure);
}

addEventListener("popstate", () => {
  if (location.search === shownQuery) return;
  setStale(true);
  location.reload();
});

document.body.classList.toggle("live", Boolean(window.htmx));
showFields();
