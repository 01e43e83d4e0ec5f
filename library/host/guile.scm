;; Guile would warn of each import that it has a name for already, and follow the locale.
(%cond-expand
  (guile
   (eval-when (expand load eval)
     (default-duplicate-binding-handler 'last)
     (print-enable 'r7rs-symbols)
     (fluid-set! %default-port-encoding "UTF-8")
     (set-port-encoding! (current-input-port) "UTF-8")
     (set-port-encoding! (current-output-port) "UTF-8")))
  (else))
