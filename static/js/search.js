// Typing on a long select searches its choices. The select stays the form's control, so it works without this too.
"use strict";
(() => {
  const FRACTIONS = { "¼": " 1/4", "½": " 1/2", "¾": " 3/4" };
  let shown = null;

  const simplified = (text) =>
    text.replace(/[¼½¾]/g, (one) => FRACTIONS[one]).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase()
      .replace(/fiber/g, "fibre").replace(/(\d),(\d)/g, "$1.$2").replace(/\b(dn|nps)(?=\d)/g, "$1 ");
  const words = (text) => simplified(text).split(/[^\p{L}\d./]+/u).filter(Boolean);
  // A number must match whole, or 3/4 would find every size that has a 3.
  const finds = (wanted, word) => (/^[\d./]+$/.test(wanted) ? word === wanted : word.startsWith(wanted));

  function made(tag, attributes, text = "") {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.textContent = text;
    return element;
  }

  function close(refocus) {
    if (!shown) return;
    const { box, id } = shown;
    shown = null;
    box.remove();
    if (refocus) document.getElementById(id)?.focus();
  }

  function choose(item) {
    const select = document.getElementById(shown.id);
    select.value = item.dataset.value;
    close(true);
    select.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function highlight(item) {
    shown.list.querySelector("[aria-selected=true]")?.setAttribute("aria-selected", "false");
    item?.setAttribute("aria-selected", "true");
    item?.scrollIntoView({ block: "nearest" });
    shown.input.setAttribute("aria-activedescendant", item?.id ?? "");
  }

  function fill() {
    const select = document.getElementById(shown.id);
    const wanted = words(shown.input.value);
    const items = [...select.options].flatMap((option) => {
      const heading = option.parentElement.label ?? "";
      const known = words(`${heading} ${option.text}`);
      if (!wanted.every((one) => known.some((word) => finds(one, word)))) return [];
      const item = made("li", { id: `found-${option.index}`, role: "option", "data-value": option.value }, option.text);
      if (heading && !option.text.includes(heading)) item.append(made("small", {}, heading));
      return [item];
    });
    shown.list.replaceChildren(...items);
    shown.status.textContent = items.length ? "" : select.dataset.none;
    highlight((!wanted.length && items.find((item) => item.dataset.value === select.value)) || items[0]);
  }

  function open(select, typed = "") {
    close(false);
    const label = select.labels[0].textContent;
    const input = made("input", {
      role: "combobox", "aria-expanded": "true", "aria-controls": "found", "aria-autocomplete": "list",
      "aria-label": label, placeholder: select.dataset.search, autocomplete: "off",
    });
    const list = made("ul", { id: "found", role: "listbox", "aria-label": label });
    const status = made("p", { role: "status", class: "hint" });
    const box = made("div", { class: "search-box" });
    box.append(input, list, status);
    document.getElementById("main").append(box);
    const { left, top } = select.getBoundingClientRect();
    box.style.left = `${Math.max(0, Math.min(left, innerWidth - box.offsetWidth - 8)) + scrollX}px`;
    box.style.top = `${top + scrollY}px`;
    shown = { id: select.id, box, input, list, status };
    input.value = typed;
    input.focus();
    fill();
    input.addEventListener("input", fill);
    input.addEventListener("keydown", steer);
    input.addEventListener("blur", () => close(false));
    list.addEventListener("mousedown", (event) => event.preventDefault());
    list.addEventListener("click", (event) => event.target.closest("li") && choose(event.target.closest("li")));
  }

  function steer(event) {
    const active = shown.list.querySelector("[aria-selected=true]");
    const act = {
      ArrowDown: () => highlight(active?.nextElementSibling ?? active),
      ArrowUp: () => highlight(active?.previousElementSibling ?? active),
      Enter: () => active && choose(active),
      Escape: () => close(true),
      Tab: () => close(true),
    }[event.key];
    if (!act) return;
    if (event.key !== "Tab") event.preventDefault();
    act();
  }

  document.addEventListener("mousedown", (event) => {
    if (!event.target.matches?.("select[data-search]")) return;
    event.preventDefault();
    open(event.target);
  });

  document.addEventListener("keydown", (event) => {
    if (!event.target.matches?.("select[data-search]") || event.ctrlKey || event.metaKey) return;
    if (event.key.length !== 1 && !(event.altKey && event.key === "ArrowDown")) return;
    event.preventDefault();
    open(event.target, event.key.length === 1 ? event.key.trim() : "");
  });
})();
