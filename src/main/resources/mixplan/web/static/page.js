// What every page shares. Each page also works without this script.
"use strict";

(() => {
  const POLL_MILLIS = 400;

  function showLocalTimes() {
    const format = new Intl.DateTimeFormat(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
    for (const time of document.querySelectorAll("time")) {
      time.textContent = format.format(new Date(time.dateTime));
    }
  }

  /** Takes a workbook dropped anywhere on the page, and refuses one that is too large before it is sent. */
  function enhanceUpload(form) {
    const input = form.querySelector("input[type=file]");
    const alert = form.querySelector(".alert");
    const button = form.querySelector("button");
    const fits = () => {
      const files = Array.from(form.querySelectorAll("input[type=file]"), (field) => field.files[0]);
      const tooLarge = files.reduce((sum, file) => sum + (file?.size ?? 0), 0) > Number(form.dataset.maxBytes);
      alert.textContent = tooLarge ? form.dataset.tooLarge : "";
      alert.hidden = !tooLarge;
      return !tooLarge;
    };
    form.addEventListener("change", fits);
    form.addEventListener("submit", (event) => {
      if (fits()) {
        button.disabled = true;
      } else {
        event.preventDefault();
      }
    });
    window.addEventListener("pageshow", () => {
      button.disabled = false;
    });
    document.addEventListener("dragover", (event) => {
      event.preventDefault();
      form.classList.add("dragging");
    });
    document.addEventListener("dragleave", () => form.classList.remove("dragging"));
    document.addEventListener("drop", (event) => {
      form.classList.remove("dragging");
      if (event.target.name === "previous") {
        return;
      }
      event.preventDefault();
      if (event.dataTransfer.files.length > 0) {
        const first = new DataTransfer();
        first.items.add(event.dataTransfer.files[0]);
        input.files = first.files;
        form.requestSubmit();
      }
    });
  }

  /** Shows a job's progress until it ends, and goes on trying while the service is away. */
  async function followProgress(box) {
    let shown = "";
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
      const response = await fetch(box.dataset.source).catch(() => null);
      const away = response === null || response.status >= 500;
      document.getElementById("offline").hidden = !away;
      if (!away) {
        if (response.status !== 200) {
          location.reload();
          return;
        }
        const html = await response.text().catch(() => shown);
        if (html !== shown) {
          box.innerHTML = html;
          document.getElementById("stop").hidden = !box.querySelector(".so-far") || !!box.querySelector(".stopping");
          shown = html;
        }
      }
    }
  }

  function askFirst(form) {
    form.addEventListener("submit", (event) => {
      if (!window.confirm(form.dataset.confirm)) {
        event.preventDefault();
      }
    });
  }

  function offerPrinting(button) {
    button.hidden = false;
    button.addEventListener("click", () => window.print());
  }

  showLocalTimes();
  document.querySelectorAll("[data-print]").forEach(offerPrinting);
  document.querySelectorAll("form.upload").forEach(enhanceUpload);
  document.querySelectorAll("form[data-confirm]").forEach(askFirst);
  document.querySelectorAll("#progress").forEach(followProgress);
})();
