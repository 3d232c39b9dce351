// A file dropped anywhere on the page is compared at once. Without this, the form's own button does the same.
const form = document.querySelector("form.drop");

document.addEventListener("dragover", (event) => {
  event.preventDefault();
  form.classList.add("dragging");
});
document.addEventListener("dragleave", () => form.classList.remove("dragging"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  form.classList.remove("dragging");
  if (event.dataTransfer.files.length) {
    form.elements.pdf.files = event.dataTransfer.files;
    form.requestSubmit();
  }
});
