;;; An older name of racket/control.

(export-all (racket control))
