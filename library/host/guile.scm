;; Guile would warn of each import that it has a name for already, follow the locale, and
;; read and write its own notation.
(%cond-expand
  (guile
   (eval-when (expand load eval)
     (default-duplicate-binding-handler 'last)
     (print-enable 'r7rs-symbols)
     (read-enable 'r7rs-symbols)
     (read-enable 'r6rs-hex-escapes)
     (read-enable 'hungry-eol-escapes)
     (fluid-set! %default-port-encoding "UTF-8")
     (set-port-encoding! (current-input-port) "UTF-8")
     (set-port-encoding! (current-output-port) "UTF-8")))
  (else))
