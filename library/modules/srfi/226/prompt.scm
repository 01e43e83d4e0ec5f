;;; (srfi 226 prompt).

(export-all (srfi 226 private violation))

(export abort-current-continuation call-with-continuation-prompt continuation-prompt-tag? default-continuation-prompt-tag
        make-continuation-prompt-tag)
