// What `bundle.js` puts in.

/** The programs of `samples/`. */
declare const SAMPLES: Array<{ name: string } & import("./protocol.js").Texts>;

/** What each editor has at first. */
declare const WELCOME: { program: string; equations: string };
