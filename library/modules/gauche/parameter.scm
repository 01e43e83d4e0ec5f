;;; gauche.parameter, of Gauche.

(export make-parameter parameterize)
