;;; gauche.record, of Gauche.

(export define-record-type)
