/** The build writes dictionary.js from the language's file, with keys such as "viewer.next". */
declare const dictionary: Record<string, string>;
export default dictionary;
