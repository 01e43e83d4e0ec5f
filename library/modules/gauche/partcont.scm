;;; gauche.partcont, of Gauche.

(export call/pc reset shift)
