;;; (chicken port), of CHICKEN.

(export call-with-input-string call-with-output-string copy-port make-bidirectional-port make-broadcast-port
        make-concatenated-port make-input-port make-output-port port-fold port-for-each port-map port-name port-position
        set-buffering-mode! set-port-name! terminal-name terminal-port? terminal-size with-error-output-to-port
        with-error-output-to-string with-input-from-port with-input-from-string with-output-to-port with-output-to-string)
