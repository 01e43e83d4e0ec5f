#lang racket
;; Racket's phases, syntax parameters and syntax values. Oracle: Racket.
(require racket/control racket/stxparam (for-syntax racket/base racket/list racket/syntax))

(define (map . arguments) 'mine)
(define (size x) 'run-time)
(define-for-syntax (size x) (if (pair? x) (+ (part (car x)) (size (cdr x))) 0))
(define-for-syntax (part x) (if (pair? x) (size x) 1))
(begin-for-syntax
  (define uses 0)
  (struct info (fields))
  (set! uses 10))

(define-syntax (measure stx)
  (set! uses (add1 uses))
  (datum->syntax stx `(quote (,uses ,@(map part (rest (syntax->datum stx)))))))
(list (measure a (b (c d))) (measure) (size 1) (map 1))

(define-syntax (define-getter stx)
  (syntax-case stx ()
    [(_ name value) (with-syntax ([get (format-id #'name "get-~a" #'name)]) (syntax/loc stx (define (get) value)))]))
(define-getter answer 42)
(get-answer)

(define-syntax point (info '(x y)))
(define-syntax (fields-of stx) #`'#,(info-fields (syntax-local-value (cadr (syntax-e stx)))))
(fields-of point)

(define-syntax (backwards stx) #`(#,@(reverse (cdr (syntax->list stx)))))
(backwards 1 10 -)

(define-syntax-parameter yield (lambda (stx) (raise-syntax-error #f "outside a generator" stx)))
(define-syntax-rule (collect body ...)
  (let ([emit (lambda (x) (shift k (cons x (k #f))))])
    (reset (syntax-parameterize ([yield (make-rename-transformer #'emit)]) body ...) '())))
(collect (yield 1) (for-each yield (collect (yield 2) (yield 3))))

(define-syntaxes (one two) (values (lambda (stx) #'1) (lambda (stx) #'2)))
(+ one (two))

(define-syntax (shapes stx)
  (syntax-case stx ()
    [(_ a ...) #`'(#,(syntax? #'(a ...)) #,(pair? #'(a ...)) #,@(for/list ([x (syntax->list #'(a ...))]) (identifier? x)))]))
(shapes x 1 #:key)
