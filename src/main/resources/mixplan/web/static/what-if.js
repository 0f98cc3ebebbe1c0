// Tries changes without leaving the page. Every form here also works as a plain one.
"use strict";

(() => {
  const section = document.getElementById("what-if");
  if (section === null) {
    return;
  }
  const changes = document.getElementById("changes");
  const tried = document.getElementById("tried");
  const language = document.documentElement.lang;
  let latest = 0;

  function say(text, className) {
    const line = document.createElement("p");
    line.textContent = text;
    line.className = className;
    tried.replaceChildren(line);
  }

  /** The answer's HTML; of a refusal that came as a whole page, just its message. */
  async function partOf(response) {
    const html = await response.text();
    if (response.ok || response.status === 422) {
      return html;
    }
    const message = new DOMParser().parseFromString(html, "text/html").querySelector("main p");
    message.className = "alert";
    return message.outerHTML;
  }

  function attend(form) {
    tried.scrollIntoView({ block: "nearest" });
    if (form !== changes) {
      tried.focus({ preventScroll: true });
    }
  }

  /** Only a try's first answer moves the page and the focus: by a later one the planner is at work again. */
  function show(html, form) {
    const answered = tried.querySelector(".gives") !== null;
    const focused = tried.contains(document.activeElement);
    tried.innerHTML = html;
    if (focused) {
      tried.focus({ preventScroll: true });
    }
    if (!answered && tried.querySelector(".gives, :scope > :not([data-again])") !== null) {
      attend(form);
    }
  }

  /** Sends a form, and shows the try until it has ended. Of several under way, the last one wins. */
  async function send(form) {
    const mine = ++latest;
    say(section.dataset.working, "muted");
    tried.scrollIntoView({ block: "nearest" });
    try {
      let request = fetch(`${form.action}&inline=1`, { method: "POST", body: new URLSearchParams(new FormData(form)) });
      let shown = "";
      while (request !== null) {
        const html = await partOf(await request);
        if (mine !== latest) {
          return;
        }
        if (html !== shown) {
          show(html, form);
          shown = html;
        }
        const waiting = tried.querySelector("[data-again]");
        request = waiting === null ? null : fetch(waiting.dataset.again);
      }
    } catch (failure) {
      if (mine === latest) {
        say(section.dataset.failed, "alert");
        attend(form);
      }
    }
  }

  function markChanged(input) {
    input.classList.toggle("changed", input.value !== input.defaultValue);
  }

  /** The slider types a round figure into the target's field, never one beyond the best. */
  function enhanceSlider(slider) {
    const field = slider.closest("td").previousElementSibling.firstElementChild;
    const scale = "share" in slider.dataset ? 100 : 1;
    const exponent = Math.floor(Math.log10((scale * (Number(slider.max) - Number(slider.min))) / 100));
    const towardsWorst = slider.dir === "rtl" ? Math.ceil : Math.floor;
    slider.hidden = false;
    slider.addEventListener("input", () => {
      const figure = towardsWorst((scale * slider.valueAsNumber) / 10 ** exponent) * 10 ** exponent;
      const digits = { useGrouping: false, maximumFractionDigits: Math.min(20, Math.max(0, -exponent)) };
      field.value = figure.toLocaleString(language, digits) + (scale === 1 ? "" : "%");
      slider.setAttribute("aria-valuetext", field.value);
      markChanged(field);
    });
    field.addEventListener("input", () => {
      const typed = language === "ru" ? field.value.replace(",", ".") : field.value;
      const figure = parseFloat(typed.replace(/[\s,]/g, ""));
      if (Number.isFinite(figure)) {
        slider.value = figure / scale;
      }
    });
  }

  /** Shows the rows that were found, and keeps those in which something has been typed. */
  function mergeRows(found) {
    for (const table of changes.querySelectorAll("#change-orders, #change-resources, #change-products")) {
      const other = found.getElementById(table.id);
      table.open = true;
      table.querySelector(".shown").textContent = other.querySelector(".shown").textContent;
      table.querySelectorAll("tbody").forEach((body, index) => {
        const key = (row) => row.querySelector("input").name;
        const kept = Array.from(body.rows).filter((row) => row.querySelector(".changed") !== null);
        const fresh = Array.from(other.querySelectorAll("tbody")[index].rows);
        body.replaceChildren(...kept, ...fresh.filter((row) => !kept.some((own) => key(own) === key(row))));
      });
    }
  }

  function enhanceSearch(form) {
    let asked = 0;
    const search = async (event) => {
      event.preventDefault();
      const mine = ++asked;
      const html = await fetch(`${form.action}?${new URLSearchParams(new FormData(form))}`)
        .then((response) => (response.ok ? response.text() : null))
        .catch(() => null);
      if (mine === asked && html === null) {
        say(section.dataset.failed, "alert");
      } else if (mine === asked) {
        mergeRows(new DOMParser().parseFromString(html, "text/html"));
      }
    };
    form.addEventListener("input", search);
    form.addEventListener("submit", search);
  }

  document.addEventListener("submit", (event) => {
    if (event.target.matches("[data-try]")) {
      event.preventDefault();
      send(event.target);
    }
  });
  changes.addEventListener("input", (event) => event.target.name && markChanged(event.target));
  changes.addEventListener("reset", () => changes.querySelectorAll(".changed").forEach((input) => input.classList.remove("changed")));
  changes.querySelectorAll("input[type=range]").forEach(enhanceSlider);
  section.querySelectorAll("form.find").forEach(enhanceSearch);
})();
