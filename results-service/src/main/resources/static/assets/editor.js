// The config editor: a problem's line number selects that line, and unsaved changes are not left by accident.

const editor = document.getElementById("config-text");
let saving = false;

document.addEventListener("click", (event) => {
  const line = Number(event.target.dataset.line);
  if (line) {
    const lines = editor.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
    editor.focus();
    editor.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
    editor.scrollTop = (line - 4) * parseFloat(getComputedStyle(editor).lineHeight);
  }
});

editor.form.addEventListener("submit", () => (saving = true));

addEventListener("beforeunload", (event) => {
  if (!saving && editor.value !== editor.defaultValue) {
    event.preventDefault();
  }
});
