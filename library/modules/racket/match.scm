;;; racket/match.

(export == define-match-expander define/match exn:misc:match? failure-cont match match* match*/derived match-define
        match-define-values match-equality-test match-lambda match-lambda* match-lambda** match-let match-let* match-let*-values
        match-let-values match-letrec match-letrec-values match/derived match/values struct*)

(define-syntax-rule (match/values producer ((pattern ...) body ...) ...)
  (call-with-values (lambda () producer) (match-lambda** ((pattern ...) body ...) ...)))

(define-syntax-rule (match-define-values (pattern ...) producer)
  (match-define (list pattern ...) (%values->list producer)))

(define-syntax-rule (match-let-values (((pattern ...) producer) ...) body1 body ...)
  (match-let (((list pattern ...) (%values->list producer)) ...) body1 body ...))

(define-syntax-rule (match-let*-values (((pattern ...) producer) ...) body1 body ...)
  (match-let* (((list pattern ...) (%values->list producer)) ...) body1 body ...))
