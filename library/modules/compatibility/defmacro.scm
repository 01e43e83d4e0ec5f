;;; compatibility/defmacro.

(export define-macro defmacro)
