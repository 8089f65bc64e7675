// Pictures for the tests, made in code.
import { crc32, deflateSync } from "node:zlib";

function chunk(type, data) {
  const made = Buffer.alloc(data.length + 12);
  made.writeUInt32BE(data.length);
  made.write(type, 4);
  made.set(data, 8);
  made.writeUInt32BE(crc32(made.subarray(4, -4)), data.length + 8);
  return made;
}

/** A PNG of one shade of grey, from 0 to 255. */
export function png(width, height, shade = 160) {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header[8] = 8; // bits in a pixel
  const rows = Buffer.alloc((width + 1) * height, shade);
  for (let row = 0; row < height; row++) rows[row * (width + 1)] = 0; // no filter
  const signature = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
  return Buffer.concat([signature, chunk("IHDR", header), chunk("IDAT", deflateSync(rows)), chunk("IEND", [])]);
}

/** Waits until the middle of the zoom dialog shows a shade, which tells one picture from another. */
export function zoomShows(page, shade) {
  return page.waitForFunction((shade) => {
    const canvas = document.querySelector(".zoom canvas");
    const pixel = canvas?.width && canvas.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
    return pixel && pixel[3] === 255 && Math.abs(pixel[0] - shade) < 4;
  }, shade);
}
