;;; (srfi 226 continuation-mark).

(export-all (srfi 226 private violation))

(export call-with-immediate-continuation-mark continuation-mark-key? continuation-mark-set->iterator continuation-mark-set->list
        continuation-mark-set->list* continuation-mark-set-first continuation-mark-set? continuation-marks
        current-continuation-marks make-continuation-mark-key with-continuation-mark with-continuation-marks)

(define-syntax-rule (with-continuation-marks ((key value) ...) body1 body ...)
  (%with-marks (list (cons key value) ...) (lambda () body1 body ...)))
