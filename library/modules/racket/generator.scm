;;; racket/generator.

(export generator generator-state generator? in-generator infinite-generator sequence->generator sequence->repeated-generator
        yield)

;;; A generator has a tag of its own kind, so that it passes through any reset.

(define %generator-tag (make-continuation-prompt-tag 'generator))

(define-syntax-rule (generator formals body1 body ...)
  (%make-generator (lambda formals body1 body ...)))

(define-syntax-rule (infinite-generator body1 body ...)
  (generator () (let again () body1 body ... (again))))

;; Each round gives the results, the next state, and how to go on. When it is done, it gives its last
;; results again. Called with the tag, it tells its state.
(define (%make-generator start)
  (define state 'fresh)
  (define (finished results)
    (cons* results 'done (lambda arguments (finished results))))
  (define (next . arguments)
    (reset0-at %generator-tag (finished (apply start arguments))))
  (lambda arguments
    (cond ((and (pair? arguments) (eq? (car arguments) %generator-tag)) state)
          (else (set! state 'running)
                (let ((round (apply next arguments)))
                  (set! state (cadr round))
                  (set! next (cddr round))
                  (car round))))))

(define (generator-state generator) (generator %generator-tag))

(define (yield . results)
  (shift0-at %generator-tag k
    (cons* (apply values results)
           'suspended
           (lambda arguments (k (apply values arguments))))))

(define-syntax in-generator
  (syntax-rules ()
    ((_ #:arity count body1 body ...) (in-generator body1 body ...))
    ((_ body1 body ...) (%sequence (%producing (generator () body1 body ... %end))))))

(define (sequence->generator sequence) (generator () (for ((item sequence)) (yield item))))
(define (sequence->repeated-generator sequence) (sequence->generator (in-cycle sequence)))
