// Live results. The server renders the whole calculator, and the page is morphed to match, which keeps the focus.
"use strict";

(() => {
  let edits = 0;
  let editsWhenSent = 0;
  // A button's action stays here until an answer that includes it has been shown.
  let actions = [];

  function noteEdit() {
    edits += 1;
    document.getElementById("calculator").classList.add("stale");
  }

  function showFailure() {
    document.getElementById("offline").hidden = false;
  }

  htmx.defineExtension("morph", {
    isInlineSwap: (style) => style === "morph",
    handleSwap(style, target, fragment) {
      if (style !== "morph") return false;
      // Replacing the procedure's thousands of nodes is much quicker than matching them.
      document.getElementById("steps")?.replaceChildren();
      // What the user has unfolded stays so, and so do the assumptions if they were folded away.
      const beforeAttributeUpdated = (name, element, change) =>
        !(name === "open" && (change === "remove" || element.id === "assumptions"));
      return Idiomorph.morph(target, fragment.children, { ignoreActiveValue: true, callbacks: { beforeAttributeUpdated } });
    },
  });

  document.addEventListener("input", (event) => event.target.form?.id === "inputs" && noteEdit(), true);

  document.addEventListener("submit", (event) => {
    if (event.target.id !== "inputs") return;
    if (event.submitter?.name === "action") actions.push(event.submitter.value);
    noteEdit();
  }, true);

  document.addEventListener("htmx:configRequest", (event) => {
    editsWhenSent = edits;
    event.detail.formData.delete("action");
    for (const action of actions) event.detail.formData.append("action", action);
  });

  // An answer to older input would undo what was typed since. Another request is already on its way.
  document.addEventListener("htmx:beforeOnLoad", (event) => {
    if (editsWhenSent !== edits) return event.preventDefault();
    // Whatever else answers, such as a proxy's sign-in page, must not take the form's place.
    if (!event.detail.xhr.responseText.trimStart().startsWith('<div id="calculator"')) {
      event.preventDefault();
      showFailure();
    }
  });

  // A busy server sends the calculator too, with its reason.
  document.addEventListener("htmx:beforeSwap", (event) => Object.assign(event.detail, { shouldSwap: true, isError: false }));

  document.addEventListener("htmx:afterSwap", () => {
    document.getElementById("offline").hidden = true;
    for (const link of document.querySelectorAll("a.language")) {
      link.search = new URLSearchParams({ next: document.getElementById("calculator").dataset.link });
    }
    const [verb, subject] = (actions.at(-1) ?? "").split(":");
    actions = [];
    const layers = document.querySelector("input[name=layers]")?.value;
    const next = {
      show: `${subject}-title`,
      "add-layer": `layer${layers}_product`,
      "remove-layer": layers === "0" ? "calculate" : `layer${Math.min(subject, layers)}_product`,
    }[verb];
    const target = next && document.getElementById(next);
    target?.focus();
    if (verb === "show" && subject === "procedure") target?.scrollIntoView();
  });

  document.addEventListener("htmx:sendError", showFailure);
})();
