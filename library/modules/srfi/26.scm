;;; SRFI 26: `cut`.

(export cut cute)
