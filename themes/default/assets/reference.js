import { all, element } from "./element.js";

/**
 * What the page's head says of its item. What it does not say is "".
 * @typedef {object} Work
 * @property {string} key for citing it in LaTeX, and the name of the file
 * @property {string} type Zotero's name for it
 * @property {string} title
 * @property {string[]} creators each "Surname, Forename", or a whole name with a comma after it
 * @property {string} date in ISO 8601 if it is one sure year, month or day, and else as it was typed
 * @property {string} year the first that the date may mean
 * @property {string} medium
 * @property {string} collection
 * @property {string} holder
 * @property {string} identifier
 * @property {string} language
 * @property {string[]} subjects
 * @property {string} url
 */

/**
 * The contents of the meta tags with these names, each on one line: in RIS a new line starts a new field.
 * @param {...string} names
 */
function tags(...names) {
  return all(names.map((name) => `meta[name="${name}"]`).join(), document.head).map((tag) =>
    (tag.getAttribute("content") ?? "").replace(/[\s\p{Cc}]+/gu, " ").trim(),
  );
}

/** @returns {Work} */
function readWork() {
  const first = (/** @type {string} */ name) => tags(name)[0] ?? "";
  const described = JSON.parse(document.querySelector('script[type="application/ld+json"]')?.textContent ?? "{}");
  const url = new URL(described.url ?? location.origin + location.pathname);
  const [collection, page] = url.pathname.split("/").slice(-2);
  return {
    key: `${collection}-${page.replace(/\.html$/, "")}`.replace(/[^\w-]/g, ""),
    type: first("z:itemType"),
    title: first("DC.title"),
    creators: tags("bib:authors", "z:artists", "z:cartographers", "z:performers", "z:directors"),
    date: first("DC.date"),
    year: /^\d{4}/.exec(described.dateCreated ?? "")?.[0] ?? "",
    medium: first("dcterms.medium"),
    collection: first("z:archiveLocation"),
    holder: first("z:archive"),
    identifier: first("DC.identifier"),
    language: first("DC.language"),
    subjects: tags("DC.subject"),
    url: url.href,
  };
}

/**
 * The year, month and day of a sure date, as far as it gives them.
 * @param {Work} work
 */
function sureDate({ date, year }) {
  return year && /^\d{4}(-\d\d){0,2}$/.test(date) && date.startsWith(year) ? date.split("-") : undefined;
}

/** @type {Record<string, string>} */
const risTypes = {
  artwork: "ART",
  map: "MAP",
  audioRecording: "SOUND",
  videoRecording: "VIDEO",
  book: "BOOK",
  letter: "PCOMM",
};

/** @param {Work} work */
function ris(work) {
  const sure = sureDate(work);
  const [year = work.year, month = "", day = ""] = sure ?? [];
  const fields = [
    ["TY", risTypes[work.type] ?? "MANSCPT"],
    ["TI", work.title],
    ...work.creators.map((name) => ["AU", name]),
    ["PY", year],
    // The fourth part of a date is free text, in which a slash would start a fifth.
    ["DA", work.date && [year, month, day, sure ? "" : work.date.replaceAll("/", "-")].join("/")],
    // Under other types, Zotero takes this field for a DOI.
    ["M3", ["artwork", "map", "letter", "manuscript"].includes(work.type) ? work.medium : ""],
    ["DB", work.holder],
    ["AN", work.collection],
    ["CN", work.identifier],
    ["LA", work.language],
    ...work.subjects.map((subject) => ["KW", subject]),
    ["UR", work.url],
  ];
  return [...fields.filter(([, text]) => text), ["ER", ""]].map(([tag, text]) => `${tag}  - ${text}\r\n`).join("");
}

/**
 * Commands for the signs that a backslash alone does not make plain. BibTeX counts even an escaped brace.
 * @type {Record<string, string>}
 */
const texCommands = {
  "\\": "textbackslash",
  "{": "textbraceleft",
  "}": "textbraceright",
  "~": "textasciitilde",
  "^": "textasciicircum",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
  "`": "textasciigrave",
};

/**
 * Text that TeX prints as it stands.
 * @param {string} text
 */
function tex(text) {
  return text
    .replace(/[\\{}~^<>|`$&%#_]/g, (sign) => (sign in texCommands ? `{\\${texCommands[sign]}}` : `\\${sign}`))
    .replace(/([-',])(?=\1)/g, "$1{}"); // two of these would join as a dash or a quotation mark
}

/**
 * A name in braces where BibTeX would part it wrongly.
 * @param {string} name
 */
function texName(name) {
  return name.endsWith(",") || /\band\b/i.test(name) ? `{${tex(name.replace(/,$/, ""))}}` : tex(name);
}

/** @param {Work} work */
function bibtex(work) {
  const sure = sureDate(work);
  const fields = [
    ["author", work.creators.map(texName).join(" and ")],
    ["title", `{${tex(work.title)}}`], // the braces keep its capitals
    ["year", work.year],
    ["month", sure?.[1] ? String(Number(sure[1])) : ""],
    ["date", sure?.join("-")],
    ["howpublished", tex([work.collection, work.holder].filter(Boolean).join(", "))],
    ["note", tex([work.medium, sure ? "" : work.date, work.identifier].filter(Boolean).join(", "))],
    ["language", tex(work.language)],
    [
      "keywords",
      work.subjects.map((subject) => (subject.includes(",") ? `{${tex(subject)}}` : tex(subject))).join(", "),
    ],
    ["url", work.url], // read as it stands, and its braces are percent-encoded
  ];
  const lines = fields.filter(([, text]) => text).map(([name, text]) => `  ${name} = {${text}}`);
  return `@misc{${work.key},\n${lines.join(",\n")}\n}\n`;
}

const formats = {
  RIS: { write: ris, extension: "ris", type: "application/x-research-info-systems" },
  BibTeX: { write: bibtex, extension: "bib", type: "application/x-bibtex" },
};

/**
 * Saves the page's item as a file for a reference manager.
 * @param {keyof typeof formats} format
 */
export function save(format) {
  const { write, extension, type } = formats[format];
  const work = readWork();
  const href = URL.createObjectURL(new Blob([write(work)], { type: `${type};charset=utf-8` }));
  element("a", { href, download: `${work.key}.${extension}` }).click();
}
