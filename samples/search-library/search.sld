;;; Generators and backtracking search, for Schemes that have neither shift nor control0.
;;;
;;;   unshift compile --module guile search.sld -o search.scm

(define-library (search)
  (export same-fringe? solutions (rename leaves atoms) collect)
  (import (scheme base) (unshift control))
  (begin
    ;; A generator is a thunk that gives the next item, or an end-of-file object after the last.
    ;; `produce` is given the procedure that yields an item.
    (define (make-generator produce)
      (define (yield item)
        (control0 k (set! resume (lambda () (k #f))) item))
      (define (resume)
        (produce yield)
        (set! resume eof-object)
        (eof-object))
      (lambda () (prompt0 (resume))))

    ;; A generator of the atoms of a tree, from left to right.
    (define (leaves tree)
      (make-generator
       (lambda (yield)
         (let walk ((tree tree))
           (cond ((pair? tree) (walk (car tree)) (walk (cdr tree)))
                 ((not (null? tree)) (yield tree)))))))

    ;; Stops at the first difference, however large the trees are.
    (define (same-fringe? one other)
      (let ((left (leaves one)) (right (leaves other)))
        (let compare ()
          (let* ((a (left)) (b (right)))
            (and (eqv? a b) (or (eof-object? a) (compare)))))))

    ;; Every list of one choice from each list of options, whose beginnings the caller's test all accepts.
    (define (solutions acceptable? . options)
      (define (choose items)
        (control0 k (apply append (map (lambda (item) (prompt0 (k item))) items))))
      (if (not (procedure? acceptable?)) (error "solutions: expected a test, got" acceptable?))
      (prompt0
       (let extend ((chosen '()) (options options))
         (cond ((not (acceptable? (reverse chosen))) '())
               ((null? options) (list (reverse chosen)))
               (else (extend (cons (choose (car options)) chosen) (cdr options)))))))

    ;; (collect (item generator) expression) lists the value of the expression for each item.
    (define-syntax collect
      (syntax-rules ()
        ((_ (item generator) expression) (drain (lambda (item) expression) generator))))

    (define (drain f generator)
      (let ((item (generator)))
        (if (eof-object? item) '() (let ((result (f item))) (cons result (drain f generator))))))))
