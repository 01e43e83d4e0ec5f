;;; racket/generator.

(export generator generator-state generator? in-generator infinite-generator sequence->generator sequence->repeated-generator
        yield)

;;; A generator has a tag of its own kind, so that it passes through any reset.

(define %generator-tag (make-continuation-prompt-tag 'generator))

(define-syntax-rule (generator formals body1 body ...)
  (%make-generator (lambda formals body1 body ...)))

(define-syntax-rule (infinite-generator body1 body ...)
  (generator () (let again () body1 body ... (again))))

;; Each round gives the results, and how to go on or #f. When it is done, it gives its last results
;; again. Called with the tag, it tells its state.
(define (%make-generator start)
  (define state 'fresh)
  (define last (cons #f #f))
  (lambda arguments
    (cond ((and (pair? arguments) (eq? (car arguments) %generator-tag)) state)
          ((eq? state 'done) (car last))
          (else (set! state 'running)
                (let ((round (cond ((not (cdr last)) (reset0-at %generator-tag (cons (apply start arguments) #f)))
                                   ((null? arguments) ((cdr last) (values)))
                                   (else ((cdr last) (apply values arguments))))))
                  (set! state (if (cdr round) 'suspended 'done))
                  (set! last round)
                  (car round))))))

(define (generator-state generator) (generator %generator-tag))

(define yield
  (case-lambda
    ((result) (shift0-at %generator-tag k (cons result k)))
    (results (yield (apply values results)))))

(define-syntax in-generator
  (syntax-rules ()
    ((_ #:arity count body1 body ...) (in-generator body1 body ...))
    ((_ body1 body ...) (%sequence (%producing (generator () body1 body ... %end))))))

(define (sequence->generator sequence) (generator () (for ((item sequence)) (yield item))))
(define (sequence->repeated-generator sequence) (sequence->generator (in-cycle sequence)))
