import { button } from "./element.js";
import { say } from "./words.js";

/** Line drawings on a 20 by 20 grid, by the name of the viewer's word for each. */
const drawings = {
  previous: "M13 3 6 10l7 7",
  next: "m7 3 7 7-7 7",
  zoom_in: "M3 10h14M10 3v14",
  zoom_out: "M3 10h14",
  fit: "M2 3h16v14H2zM6.5 7.5h7v5h-7z",
  rotate: "M16.5 11A6.5 6.5 0 1 1 15.5 7M16.5 2v5.5H11",
  full_screen: "M12 2h6v6M18 2l-6 6M8 18H2v-6M2 18l6-6",
  close: "m4 4 12 12M16 4 4 16",
};

/**
 * A button that shows a drawing, and gives its word on hover and to screen readers.
 * @param {keyof typeof drawings} name
 * @param {() => unknown} act
 */
export function iconButton(name, act) {
  const made = button("", act);
  made.classList.add("button-icon", name);
  made.title = made.ariaLabel = say(`viewer.${name}`);
  const [picture, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  picture.setAttribute("viewBox", "0 0 20 20");
  picture.setAttribute("aria-hidden", "true");
  path.setAttribute("d", drawings[name]);
  picture.append(path);
  made.append(picture);
  return made;
}
