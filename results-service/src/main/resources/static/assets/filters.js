// The filter panel closes as a menu does, and refuses a period that ends before it starts.

const panel = document.querySelector(".filter-panel");
const form = panel.querySelector("form");

document.addEventListener("click", (event) => {
  if (!panel.contains(event.target)) {
    panel.open = false;
  }
});

panel.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    panel.open = false;
    panel.querySelector("summary").focus();
  }
});

form.addEventListener("input", () => (form.elements.to.min = form.elements.from.value));

// After Back, the browser would show the choices that led away from this page.
addEventListener("pageshow", (event) => event.persisted && form.reset());
