/** Whether Alt, Ctrl, Shift or the Command key is held. Such a click or key is left to the browser. @param {MouseEvent | KeyboardEvent} event */
export const hasModifier = (event) => event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;

/** The step that leads to the right: 1, or -1 in a language that is read from right to left. */
export const rightward = () => (document.dir === "rtl" ? -1 : 1);
