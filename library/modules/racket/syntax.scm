;;; racket/syntax.

(export current-recorded-disappeared-uses current-syntax-context define/with-syntax format-id format-symbol generate-temporary
        internal-definition-context-apply record-disappeared-uses syntax-local-eval syntax-local-value/record
        with-disappeared-uses with-syntax* wrong-syntax)

;; Each ~a of the text takes an identifier, a symbol, a string or a number.
(define (format-symbol text . parts) (string->symbol (apply format text (syntax->datum parts))))

(define (format-id model text . parts)
  (let next ((rest parts) (kept '()))
    (cond ((null? rest) (datum->syntax model (apply format-symbol text (reverse kept))))
          ((memq (car rest) '(#:source #:props #:cert #:subs?)) (next (cddr rest) kept))
          (else (next (cdr rest) (cons (car rest) kept))))))

(define (generate-temporary . hint) (car (generate-temporaries '(name))))

(define-syntax with-syntax*
  (syntax-rules ()
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ (binding more ...) body1 body ...) (with-syntax (binding) (with-syntax* (more ...) body1 body ...)))))
