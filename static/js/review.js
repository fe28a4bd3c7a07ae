// A code and an audit each bring fields of their own, so choosing one reads the form again.
"use strict";

document.addEventListener("change", (event) => {
  if (!["code", "audit"].includes(event.target.id)) return;
  const update = document.getElementById("update");
  update.formAction = `#${event.target.id}`;
  update.click();
});
