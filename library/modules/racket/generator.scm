;;; racket/generator.

(export generator generator-state generator? in-generator infinite-generator sequence->generator sequence->repeated-generator
        yield)

(define %generator-tag (make-continuation-prompt-tag 'generator))

(define-syntax-rule (generator formals body1 body ...)
  (%make-generator (lambda formals body1 body ...)))

;; Each round gives the results, and how to go on. When it is done, it gives its last results again.
(define (%make-generator start)
  (define (finished results)
    (cons results (lambda arguments (finished results))))
  (define (next . arguments)
    (reset0-at %generator-tag (finished (apply start arguments))))
  (lambda arguments
    (let ((round (apply next arguments)))
      (set! next (cdr round))
      (car round))))

(define (yield . results)
  (shift0-at %generator-tag k
    (cons (apply values results)
          (lambda arguments (k (if (null? arguments) (void) (apply values arguments)))))))

(define-syntax-rule (in-generator body1 body ...)
  (%yielded (lambda () body1 body ...)))

;; As a stream.
(define (%yielded thunk)
  (let loop ((round (reset0-at %generator-tag (thunk) #f)))
    (if round (stream-cons (car round) (loop ((cdr round)))) '())))
