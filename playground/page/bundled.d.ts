// What `bundle.js` puts in.

/** The programs of `samples/`. */
declare const SAMPLES: Array<{ name: string } & import("./protocol.js").Texts>;

/** What a first visit shows. */
declare const WELCOME: string;
