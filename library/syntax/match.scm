;;; What the expander's `match` is written with, and the forms that are written with `match`.

(define-syntax-rule (%bind name value body)
  (let ((name value)) body))

(define-syntax-rule (%with-next-clause name rest attempt)
  (let ((name (lambda () rest))) attempt))

(define (%match-failed value)
  (raise (%make-error 'match "match: no matching clause for" (list value))))

;; Tries `each` on at least `least` items, and `then` on the rest of the list, which has at least
;; `after`. Gives a list of values for each of `width` variables, and then what `then` gave; or #f.
(define (%match-repeated each then items least after width)
  (define most
    (let count ((rest (if (circular-list? items) '() items)) (total (- after)))
      (if (pair? rest) (count (cdr rest) (+ total 1)) total)))
  (let next ((items items) (taken 0) (columns (make-list width '())))
    (or (let ((row (and (< taken most) (each (car items)))))
          (and row (next (cdr items) (+ taken 1) (map cons row columns))))
        (let ((later (and (>= taken least) (then items))))
          (and later (append (map reverse columns) later))))))

;; The same, for the first part of a tree that `then` takes, with `each` tried on the heads on the way.
(define (%match-tree each then tree width)
  (let search ((tree tree) (columns (make-list width '())))
    (cond ((then tree) => (lambda (later) (append (map reverse columns) later)))
          ((and (pair? tree) (each (car tree)))
           => (lambda (row)
                (let next ((rest (cdr tree)))
                  (and (pair? rest) (or (search (car rest) (map cons row columns)) (next (cdr rest)))))))
          (else #f))))

(define-syntax-rule (match-lambda clause ...)
  (lambda (value) (match value clause ...)))

(define-syntax-rule (match-lambda* clause ...)
  (lambda arguments (match arguments clause ...)))

(define-syntax-rule (match* (value ...) ((pattern ...) body ...) ...)
  (match (list value ...) (`(,pattern ...) body ...) ...))

(define-syntax-rule (match-lambda** ((pattern ...) body ...) ...)
  (match-lambda* (`(,pattern ...) body ...) ...))

(define-syntax define/match
  (syntax-rules ()
    ((_ (name parameter ...) clause ...) (define (name parameter ...) (match* (parameter ...) clause ...)))
    ((_ (name parameter ... . rest) clause ...)
     (define (name parameter ... . rest) (match* (parameter ... rest) clause ...)))))

(define-syntax match-let
  (syntax-rules ()
    ((_ ((pattern value)) body1 body ...) (match value (pattern body1 body ...)))
    ((_ ((pattern value) ...) body1 body ...) (match* (value ...) ((pattern ...) body1 body ...)))
    ((_ name ((pattern value) ...) body1 body ...)
     ((letrec ((name (match-lambda** ((pattern ...) body1 body ...)))) name) value ...))))

(define-syntax match-let*
  (syntax-rules ()
    ((_ () body1 body ...) (let () body1 body ...))
    ((_ ((pattern value) binding ...) body1 body ...)
     (match value (pattern (match-let* (binding ...) body1 body ...))))))

(define-syntax-rule (match-let1 pattern value body1 body ...)
  (match value (pattern body1 body ...)))

(define-syntax-rule (match-letrec ((pattern value) ...) body1 body ...)
  (let () (match-define pattern value) ... (let () body1 body ...)))
