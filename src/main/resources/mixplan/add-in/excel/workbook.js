// The open workbook as a whole, and what this Excel can do.

import { Refusal, say } from "./service.js";

const SLICE_BYTES = 4 << 20;

/** @type {(set: string, version: string) => boolean} */
export const has = (set, version) => Office.context.requirements.isSetSupported(set, version);

/** Excel on the web refuses sheets with charts. */
export const canInsert = () => has("ExcelApi", "1.13") && Office.context.platform !== Office.PlatformType.OfficeOnline;

export const canOpen = () => has("ExcelApi", "1.8");

/** On a Mac the pane can neither save a file nor open a window by itself. */
export const needsBrowser = () => Office.context.platform === Office.PlatformType.Mac && has("OpenBrowserWindowApi", "1.1");

/** @param {string} path */
export const browse = (path) => Office.context.ui.openBrowserWindow(new URL(path, location.href).href);

/** Excel hands an add-in the workbook without them. */
export const hasMacros = () => /\.xl(sm|sb|tm|am)$/i.test(name());

export function name() {
  const last = (Office.context.document.url ?? "").split(/[/\\]/).pop() ?? "";
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

/** @template T @param {(done: (result: Office.AsyncResult<T>) => void) => void} start @returns {Promise<T>} */
function awaited(start) {
  return new Promise((resolve, reject) =>
    start((result) => (result.status === Office.AsyncResultStatus.Succeeded ? resolve(result.value) : reject(result.error))),
  );
}

/** The open workbook as a file, with what has not been saved. @param {number} maxBytes */
export async function read(maxBytes) {
  /** @type {Office.File} */
  const file = await awaited((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  ).catch(() => {
    throw new Refusal(say("noFile"));
  });
  try {
    if (file.size > maxBytes) {
      throw new Refusal(say("tooLarge"));
    }
    const slices = [];
    for (let index = 0; index < file.sliceCount; index++) {
      /** @type {Office.Slice} */
      const slice = await awaited((done) => file.getSliceAsync(index, done));
      slices.push(new Uint8Array(slice.data));
    }
    return new Blob(slices);
  } finally {
    // Excel holds two such files at most.
    await new Promise((done) => file.closeAsync(done));
  }
}

/** @param {Excel.RequestContext} context */
export async function allSheets(context) {
  const sheets = context.workbook.worksheets.load("items/name,items/visibility");
  await context.sync();
  return sheets.items;
}

/** @param {string} name of a sheet @param {string | null} cell */
export function select(name, cell) {
  return Excel.run(async (context) => {
    const sheet = (await allSheets(context)).find((one) => one.name === name && one.visibility === "Visible");
    if (!sheet) {
      throw new Refusal(say("noPlace", name));
    }
    sheet.activate();
    if (cell) {
      sheet.getRange(cell).select();
    }
    await context.sync();
  });
}

/** @param {Blob} file @returns {Promise<string>} */
export function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1]);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** @param {Blob} file */
export async function open(file) {
  await Excel.createWorkbook(await base64(file));
}
