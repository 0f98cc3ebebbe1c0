// A stand-in for office.js with just what the pane uses, as Microsoft's reference describes it: nothing happens before
// sync(), nothing can be read before it is loaded, and a failed call ends its batch. Tests set and read `excel`.
"use strict";

window.excel = {
  version: 13,
  platform: "PC",
  file: "",
  size: null,
  openFiles: 0,
  editing: false,
  refusesSheets: false,
  failsAfterSheets: null,
  writes: 0,
  browsed: null,
  sheets: [],
  active: null,
  selected: null,
  inserted: null,
  opened: null,
  add(name, cells = {}) {
    this.sheets.push({ name, cells, names: {}, visibility: "Visible", protected: false });
  },
  sheet(name) {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  },
};

{
  const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const fail = (code) => {
    throw Object.assign(new Error(code), { code });
  };
  const needs = (version) => excel.version >= version || fail("ApiNotFound");
  const answer = (done, value) => setTimeout(done, 0, { status: "succeeded", value });

  /** From the zip's own directory, which ends the file. */
  async function sheetNames(base64) {
    const zip = atob(base64);
    const view = new DataView(bytesOf(base64).buffer);
    const entry = zip.lastIndexOf("xl/workbook.xml") - 46;
    const header = view.getUint32(entry + 42, true);
    const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    const packed = new Blob([view.buffer.slice(start, start + view.getUint32(entry + 20, true))]);
    const xml = await new Response(packed.stream().pipeThrough(new DecompressionStream("deflate-raw"))).text();
    return [...xml.matchAll(/<sheet name="([^"]*)"/g)].map((found) => found[1]);
  }

  function newContext() {
    let queue = [];
    const later = (step) => void queue.push(step);

    function loadable(getters, members = {}) {
      const loaded = {};
      members.load = (list) => {
        later(() => list.split(",").forEach((path) => (loaded[path.split("/")[0]] = getters[path.split("/")[0]]())));
        return members;
      };
      for (const key of Object.keys(getters)) {
        const get = () => (key in loaded ? loaded[key] : fail("PropertyNotLoaded"));
        Object.defineProperty(members, key, { get, configurable: true });
      }
      return members;
    }

    /** Cells count from 0; in these tests no column is past Z. */
    const place = (cell) => [Number(cell.slice(1)) - 1, cell.charCodeAt(0) - 65];

    function addresses([top, left], [bottom, right]) {
      const row = (r) => Array.from({ length: right - left + 1 }, (_, c) => String.fromCharCode(65 + left + c) + (r + 1));
      return Array.from({ length: bottom - top + 1 }, (_, r) => row(top + r));
    }

    function range(sheet, address, corners) {
      const members = loadable(
        {
          formulas: () => addresses(...corners()).map((row) => row.map((cell) => sheet.cells[cell] ?? "")),
          rowIndex: () => corners()[0][0],
          columnIndex: () => corners()[0][1],
        },
        {
          select: () => later(() => (excel.selected = `${excel.active}!${address}`)),
          format: { protection: loadable({ locked: () => true }) },
        },
      );
      const fill = (rows) => {
        excel.writes++;
        const put = (cell, content) => content === null || (sheet.cells[cell] = content);
        addresses(...corners()).forEach((row, r) => row.forEach((cell, c) => put(cell, rows[r][c])));
      };
      const set = (rows) => later(() => (sheet.protected ? fail("AccessDenied") : fill(rows)));
      return Object.defineProperty(members, "formulas", { set });
    }

    function usedCorners(sheet) {
      const filled = Object.keys(sheet.cells).filter((cell) => sheet.cells[cell] !== "");
      const places = (filled.length ? filled : ["A1"]).map(place);
      return [Math.min, Math.max].map((end) => [0, 1].map((axis) => end(...places.map((one) => one[axis]))));
    }

    const nameList = (names, members) =>
      loadable({ items: () => Object.entries(names()).map(([name, value]) => ({ name, value, formula: `=${value}` })) }, members);

    /** It stays the same sheet under another name. */
    function worksheet(name) {
      const sheet = excel.sheet(name) ?? fail("ItemNotFound");
      let known = sheet.name;
      return {
        get name() {
          return known;
        },
        set name(next) {
          known = next;
          later(() => ((excel.sheet(next) ?? sheet) === sheet ? (sheet.name = next) : fail("ItemAlreadyExists")));
        },
        visibility: sheet.visibility,
        protection: loadable({ protected: () => sheet.protected }),
        activate: () => later(() => (excel.active = sheet.name)),
        delete: () => later(() => excel.sheets.splice(excel.sheets.indexOf(sheet), 1)),
        getRange: (address) => range(sheet, address, () => [address.split(":")[0], address.split(":").pop()].map(place)),
        getUsedRange: () => range(sheet, "", () => usedCorners(sheet)),
        names: nameList(() => sheet.names, {
          getItemOrNullObject(key) {
            const item = loadable({ value: () => sheet.names[key] });
            later(() => (item.isNullObject = !(key in sheet.names)));
            return item;
          },
          add(key, formula) {
            later(() => (key in sheet.names ? fail("ItemAlreadyExists") : (sheet.names[key] = JSON.parse(formula.slice(1)))));
            return {};
          },
        }),
      };
    }

    async function insert(base64) {
      needs(13);
      if (excel.refusesSheets || excel.platform === "OfficeOnline") {
        fail("UnsupportedFeature");
      }
      // What Excel does about a name that is taken is not documented.
      for (const [index, name] of (await sheetNames(base64)).entries()) {
        excel.sheet(name) ? fail("ItemAlreadyExists") : index === excel.failsAfterSheets ? fail("GeneralException") : excel.add(name);
      }
      excel.inserted = base64;
    }

    return {
      workbook: {
        worksheets: loadable({ items: () => excel.sheets.map((sheet) => worksheet(sheet.name)) }, { getItem: worksheet }),
        names: nameList(() => ({})),
        insertWorksheetsFromBase64: (base64) => later(() => insert(base64)),
      },
      async sync() {
        const batch = queue;
        queue = [];
        if (excel.editing) {
          fail("InvalidOperationInCellEditMode");
        }
        for (const step of batch) {
          await step();
        }
      },
    };
  }

  /** In slices far smaller than were asked for, so that a small workbook has several. */
  function getFileAsync(type, { sliceSize }, done) {
    if (type !== "compressed" || sliceSize > 4194304 || excel.openFiles >= 2 || !excel.file) {
      setTimeout(done, 0, { status: "failed", error: { message: "Internal Error" } });
      return;
    }
    const bytes = bytesOf(excel.file);
    excel.openFiles++;
    answer(done, {
      size: excel.size ?? bytes.length,
      sliceCount: Math.ceil(bytes.length / 4096),
      getSliceAsync: (index, then) => answer(then, { data: [...bytes.subarray(4096 * index, 4096 * (index + 1))] }),
      closeAsync: (then) => answer(then, void excel.openFiles--),
    });
  }

  window.Office = {
    AsyncResultStatus: { Succeeded: "succeeded" },
    FileType: { Compressed: "compressed" },
    HostType: { Excel: "Excel" },
    PlatformType: { Mac: "Mac", OfficeOnline: "OfficeOnline" },
    onReady: (ready) => setTimeout(ready, 0, { host: "Excel" }),
    context: {
      get platform() {
        return excel.platform;
      },
      requirements: { isSetSupported: (set, version) => set !== "ExcelApi" || version.split(".")[1] <= excel.version },
      ui: { openBrowserWindow: (address) => void (excel.browsed = address) },
      document: { url: "C:\\Plans\\План 100%.xlsx", getFileAsync },
    },
  };

  window.Excel = {
    ErrorCodes: { invalidOperationInCellEditMode: "InvalidOperationInCellEditMode" },
    WorksheetPositionType: { end: "End" },
    run: async (batch) => batch(newContext()),
    async createWorkbook(base64) {
      needs(8);
      excel.opened = base64;
    },
  };
}
