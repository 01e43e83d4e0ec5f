;;; gauche.base: the forms of Gauche that no standard has.

(export ^ dec! define-constant dolist dotimes inc! let1 pop! print push! until while x->string)
