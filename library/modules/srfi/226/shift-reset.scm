;;; (srfi 226 shift-reset).

(export reset reset-at shift shift-at)
