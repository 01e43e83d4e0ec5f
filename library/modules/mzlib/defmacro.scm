;;; mzlib/defmacro.

(export-all (compatibility defmacro))
