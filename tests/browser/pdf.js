// Writes small PDFs by hand, for what no browser's printer makes.

const stream = (entries, data) => `<<${entries}/Length ${data.length}>>\nstream\n${data}\nendstream`;

/**
 * Each page has its `text`, and may have `entries` for its dictionary, a `picture` ({entries, data}) that
 * covers it, and so many bytes of `padding`.
 */
export function writePDF(pages, { catalog = "", trailer = "", width = 400, height = 600 } = {}) {
  const kids = pages.map((_, i) => `${4 + 3 * i} 0 R`).join(" ");
  const objects = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${kids}]>>`,
    "<</Type/Font/Subtype/Type1/BaseFont/Times-Roman>>",
    ...pages.flatMap(({ text, entries = "", picture, padding = 0 }, i) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${width} ${height}]/Contents ${5 + 3 * i} 0 R${entries}` +
        `/Resources<</Font<</F 3 0 R>>${picture ? `/XObject<</P ${6 + 3 * i} 0 R>>` : ""}>>>>`,
      stream(
        "",
        `${picture ? `q ${width} 0 0 ${height} 0 0 cm /P Do Q ` : ""}BT /F 24 Tf 40 520 Td (${text}) Tj ET${" ".repeat(padding)}`,
      ),
      picture ? stream(`/Subtype/Image${picture.entries}`, picture.data.toString("latin1")) : "null",
    ]),
  ];
  let [file, table] = ["%PDF-1.5\n", `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`];
  for (const [i, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + end, "latin1");
}

/** Pages that say "Leaf 1", "Leaf 2" and so on. */
export const leaves = (count, more) => Array.from({ length: count }, (_, i) => ({ text: `Leaf ${i + 1}`, ...more }));

const key = "ab".repeat(32);
export const lockedPDF = writePDF(leaves(1), {
  trailer: `/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<${key}>/U<${key}>>>/ID[<${key}><${key}>]`,
});
